"""The units and formats in which a summary shows its numbers."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from haunch.engine.notation import figures
from haunch.engine.quantity import MOMENT, POSITION, Dimension, Units

_THOUSANDS = re.compile(r"(?<![.\d])\d{4,}")


class Unit(NamedTuple):
    label: str
    scale: float
    """Consistent units in one of these."""

    def position(self, x: float) -> str:
        """Formats a position along the member, without its unit."""
        value = round(x / self.scale, 9)
        exact = figures(value, 6)
        text = exact if float(exact) == value == round(value, 3) else figures(value, 5 if value >= 100 else 4)
        return grouped(text) if self.label in ("in", "ft") else text

    def distance(self, x: float) -> str:
        return f"{self.position(x)} {self.label}".strip()

    def stretch(self, start: float, end: float) -> str:
        return f"{self.position(start)} to {self.distance(end)}"


def grouped(number: str) -> str:
    """Marks the thousands. It is for US units alone, since those who write SI may read a comma as the decimal mark."""
    return _THOUSANDS.sub(lambda found: f"{int(found[0]):,}", number)


@dataclass(frozen=True)
class Display:
    units: Units
    along: Unit
    """For positions and lengths along the member."""
    moment: Unit
    fractions: Mapping[float, str] = field(default_factory=dict)
    """The plate sizes that were typed as fractions."""

    @property
    def in_sentences(self) -> Units:
        """The units in which a broken limit is worded: the bare ones, but for positions and moments."""
        return replace(self.units, rescaled={**self.units.rescaled, POSITION: self.along, MOMENT: self.moment})

    def unit(self, dimension: Dimension) -> Unit:
        if dimension == MOMENT:
            return self.moment
        if dimension == POSITION:
            return self.along
        return Unit(self.units.bare_label(dimension), self.units.scale(dimension))
