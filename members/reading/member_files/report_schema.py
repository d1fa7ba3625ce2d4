"""The [report] table, and the choice of units for a report where that table gives none."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import Annotated

from pydantic import AfterValidator, ValidationInfo

from haunch.engine.quantity import LENGTH, MOMENT, Dimension, Units
from haunch.members.display import Display, Unit
from haunch.members.reading.fields import Measured, Table, Text, context
from haunch.members.reading.measures import tidy, unit_factor, unit_typed_in

from .member_schema import Geometry

_USUAL = {
    LENGTH: ("in", "ft", "mm", "cm", "m"),
    MOMENT: ("kip-in", "kip-ft", "kN-m", "lb-in", "lb-ft", "N-mm", "N-m", "kN-mm", "kN-cm", "kgf-m", "tonf-m"),
}
"""The spelling that is shown for each unit, however it was typed."""
_FEET = re.compile(r"\d ?('(?!\d{3})|ft|feet|foot)", re.IGNORECASE)
_FRACTION = re.compile(r"""(?:(\d+)[ -]+)?(\d+/\d+) ?(?:"|in\.?)?""")


def _unit_of(dimension: Dimension) -> AfterValidator:
    def known(text: str, info: ValidationInfo) -> str:
        if text:
            unit_factor(text, dimension, context(info).units)
        return text

    return AfterValidator(known)


class Report(Table):
    length: Annotated[Text, _unit_of(LENGTH)] = ""
    """The unit of positions along the member, such as "ft"; that of `member.length` if left out."""
    moment: Annotated[Text, _unit_of(MOMENT)] = ""
    """The unit of moments, such as "kip-ft"; the one most typed if left out."""


def display_of(report: Report, member: Geometry, moments: Iterable[float], units: Units) -> Display:
    """Chooses the units to show. `moments` are the typed ones."""
    typed = Counter(_typed_unit(moment) for moment in moments if moment)
    length = report.length or ("ft" if _FEET.search(_typed(member.length)) else _typed_unit(member.length))
    # A beam under a uniform load alone has no moment typed.
    untyped = "kip-ft" if length == "ft" and units.name == "us" else ""
    moment = report.moment or next((unit for unit, _ in typed.most_common(1)), untyped)
    return Display(units, _unit(length, LENGTH, units), _unit(moment, MOMENT, units), _fractions(member, units))


def _typed(value: float) -> str:
    return tidy(value.typed) if isinstance(value, Measured) and isinstance(value.typed, str) else ""


def _typed_unit(value: float) -> str:
    return unit_typed_in(_typed(value))


def _unit(text: str, dimension: Dimension, units: Units) -> Unit:
    if not text:
        return Unit(units.bare_label(dimension), units.scale(dimension))
    scale = unit_factor(text, dimension, units)
    if text in _USUAL[dimension]:
        return Unit(text, scale)
    return Unit(next((each for each in _USUAL[dimension] if unit_factor(each, dimension, units) == scale), text), scale)


def _fractions(member: Geometry, units: Units) -> dict[float, str]:
    """Returns the text of each plate size that was typed as a fraction, by its value."""
    plates = [*member.web, *member.top_flange, *member.bottom_flange, *member.stiffeners, *member.web_depth]
    sizes = [getattr(plate, key, None) for plate in plates for key in ("b", "t", "h")]
    found = {float(size): _FRACTION.fullmatch(_typed(size)) for size in sizes if size and units.name == "us"}
    return {size: " ".join(filter(None, parts.groups())) for size, parts in found.items() if parts}
