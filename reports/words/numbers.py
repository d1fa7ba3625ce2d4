"""Numbers as a summary shows them: in the units that the user typed."""

import re

from haunch.engine.notation import display, figures, figures_against
from haunch.engine.quantity import FLAG, Dimension, Quantity
from haunch.members.display import Display
from haunch.members.results import Check, Place, SummaryRow

_THOUSANDS = re.compile(r"(?<![.\d])\d{4,}")


class Numbers:
    def __init__(self, shown: Display) -> None:
        self.shown = shown
        self.size_unit = "inches" if shown.units.name == "us" else shown.units.length

    def position(self, x: float) -> str:
        """Without its unit."""
        value = round(x / self.shown.along.scale, 9)
        exact = figures(value, 6)
        return self._grouped(
            exact if float(exact) == value == round(value, 3) else figures(value, 5 if value >= 100 else 4)
        )

    def distance(self, x: float) -> str:
        return f"{self.position(x)} {self.shown.along.label}"

    def place(self, place: Place) -> str:
        return self.distance(place.x) + (f", {place.remark}" if place.remark else "")

    def bare(self, value: float, dimension: Dimension) -> str:
        return self._grouped(figures(value / self.shown.unit(dimension).scale))

    def measure(self, value: float, dimension: Dimension) -> str:
        return f"{self.bare(value, dimension)} {self.shown.unit(dimension).label}".strip()

    def amount(self, quantity: Quantity, value: float) -> str:
        return display(quantity, value) if quantity.dimension == FLAG else self.measure(value, quantity.dimension)

    def size(self, value: float) -> str:
        """Of a plate."""
        return self.shown.fractions.get(value) or figures(value)

    def sides(self, row: SummaryRow) -> tuple[str, str]:
        """The demand and the capacity, with enough figures to tell a demand that fails from its capacity."""
        scale = self.shown.unit(row.dimension).scale
        values = (row.demand.value / scale, row.capacity.value / scale)
        for digits in range(4, 11):
            demand, capacity = (figures(value, digits) for value in values)
            if row.holds is not False or float(demand) > float(capacity):
                break
        return self._grouped(demand), self._grouped(capacity)

    def _grouped(self, text: str) -> str:
        # Those who write SI may read a comma as the decimal mark.
        if self.shown.units.name != "us":
            return text
        return _THOUSANDS.sub(lambda found: f"{int(found[0]):,}", text)


def ratio_of(check: Check) -> str:
    return figures_against(check.values["ratio"]) if "ratio" in check.values else "none"


def percent(share: float | None) -> str:
    return "" if share is None else f"{round(100 * share, 1) + 0.0:+.1f}%"
