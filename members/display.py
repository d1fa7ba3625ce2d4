"""The units and formats in which a summary shows its numbers."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from haunch.engine.notation import figures
from haunch.engine.quantity import MOMENT, POSITION, Dimension, Units


class Unit(NamedTuple):
    label: str
    scale: float
    """Consistent units in one of these."""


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

    def distance(self, x: float) -> str:
        return f"{figures(x / self.along.scale, 5)} {self.along.label}"

    def unit(self, dimension: Dimension) -> Unit:
        if dimension == MOMENT:
            return self.moment
        if dimension == POSITION:
            return self.along
        return Unit(self.units.bare_label(dimension), self.units.scale(dimension))
