"""The Jinja environment that every HTML page shares."""

from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined

from haunch.engine.notation import figures
from haunch.members.errors import printable

from . import maths, wording


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("haunch.reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "symbol": maths.symbol,
        "prose": maths.prose,
        "printable": lambda text: printable(str(text)),
        "figures": lambda value: "" if value is None else maths.number(figures(value)),
    }
    environment.globals["wording"] = wording
    return environment


def render(template: str, **context: object) -> str:
    return _environment().get_template(template).render({"for_print": False, **context})
