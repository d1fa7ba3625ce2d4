"""Loads, of two large libraries, only the parts that a check uses. The rest follows if anything asks for it.

This is for the command line's own process. A program that calls Haunch gets both libraries whole, as it expects.
"""

import importlib
import importlib.util
import sys
import threading
from collections.abc import Sequence
from typing import Any

_PARTS = {"sympy": ["core"], "scipy.linalg": ["blas", "lapack"]}


def load_lightly() -> None:
    for package, parts in _PARTS.items():
        if package not in sys.modules:
            _load_parts(package, parts)


def _load_parts(name: str, parts: Sequence[str]) -> None:
    """Puts off the package's own __init__, which would import all of it."""
    spec = importlib.util.find_spec(name)
    assert spec is not None and spec.loader is not None
    package, loader, lock = importlib.util.module_from_spec(spec), spec.loader, threading.RLock()

    def complete(attribute: str) -> Any:
        with lock:
            if vars(package).pop("__getattr__", None):
                package.__path__ = list(spec.submodule_search_locations or ())
                loader.exec_module(package)
        return getattr(package, attribute)

    sys.modules[name] = package
    for part in parts:
        importlib.import_module(f"{name}.{part}")
    # With no __path__, the import of any other part comes here too, and so follows the package's own order.
    del package.__path__
    vars(package)["__getattr__"] = complete
