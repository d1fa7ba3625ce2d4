"""The Jinja environment that every HTML page shares."""

from jinja2 import Environment, PackageLoader, StrictUndefined

from haunch.engine.notation import figures_against
from haunch.members.errors import printable
from haunch.reports.words import method_remarks, numbers, wording

from . import maths

_JINJA = Environment(
    loader=PackageLoader("haunch.reports"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_JINJA.filters |= {
    "symbol": maths.symbol,
    "prose": maths.prose,
    "capital": wording.capital,
    "against_one": figures_against,
    "printable": lambda text: printable(str(text)),
    "figures": lambda value: maths.number(numbers.figures_or_blank(value)),
}
_JINJA.globals |= {"maths": maths, "method_remarks": method_remarks, "wording": wording, "for_print": False}
_JINJA.globals |= {"ratio_of": numbers.ratio_of, "percent": numbers.percent}


def render(template: str, **context: object) -> str:
    return _JINJA.get_template(template).render(context)
