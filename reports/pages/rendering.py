"""The Jinja environment that every HTML page shares."""

from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined

from haunch.engine.notation import figures, figures_against
from haunch.members.errors import printable
from haunch.reports.words import numbers, wording

from . import maths


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("haunch.reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        optimized=False,  # A template is rendered once, so folding its constants costs more than it saves.
    )
    environment.filters |= {
        "symbol": maths.symbol,
        "prose": maths.prose,
        "capital": wording.capital,
        "against_one": figures_against,
        "printable": lambda text: printable(str(text)),
        "figures": lambda value: "" if value is None else maths.number(figures(value)),
    }
    environment.globals |= {"wording": wording, "ratio_of": numbers.ratio_of, "percent": numbers.percent}
    return environment


def render(template: str, **context: object) -> str:
    return _environment().get_template(template).render({"for_print": False, **context})
