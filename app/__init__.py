"""Haunch checks tapered, haunched and stepped steel I-members, and shows how it reached every number."""

from importlib import import_module
from typing import TYPE_CHECKING

from .version import VERSION

if TYPE_CHECKING:
    from haunch.engine.expression import RuleError
    from haunch.members.errors import InputError

    from .checks import check
    from .custom import CustomPath, derive
    from .result import Result

__all__ = ["CustomPath", "InputError", "Result", "RuleError", "check", "derive"]
__version__ = VERSION

# Imported on first use, so that `haunch --help` loads no numerical library.
_HOMES = {
    "CustomPath": ".custom",
    "InputError": ".members.errors",
    "Result": ".result",
    "RuleError": ".engine.expression",
    "check": ".checks",
    "derive": ".custom",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'haunch' has no attribute {name!r}")
        return getattr(import_module(_HOMES[name], __name__), name)
