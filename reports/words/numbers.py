"""Numbers as a summary shows them: in the units that the user typed."""

import math

from haunch.engine.notation import display, figures, figures_against
from haunch.engine.quantity import FLAG, MOMENT, Dimension, Quantity
from haunch.members.display import Display, grouped
from haunch.members.results import BraceRow, Check, Place, SummaryRow


class Numbers:
    def __init__(self, shown: Display) -> None:
        self.shown = shown
        self.size_unit = "inches" if shown.units.name == "us" else shown.units.length

    def position(self, x: float) -> str:
        return self.shown.along.position(x)

    def distance(self, x: float) -> str:
        return self.shown.along.distance(x)

    def place(self, place: Place) -> str:
        return self.distance(place.x) + (f", {place.remark}" if place.remark else "")

    def bare(self, value: float, dimension: Dimension) -> str:
        return self._grouped(figures(value / self.shown.unit(dimension).scale))

    def moment(self, value: float) -> str:
        return self.bare(value, MOMENT)

    def aligned(self, value: float, largest: float, dimension: Dimension) -> str:
        """Formats a number for a column, with the decimals that give the column's largest four figures."""
        scale = self.shown.unit(dimension).scale
        decimals = min(max(3 - math.floor(math.log10(largest / scale)), 0), 6)
        return self._grouped(f"{round(value / scale, decimals) + 0.0:.{decimals}f}").replace("-", "−")

    def amount(self, quantity: Quantity, value: float) -> str:
        if quantity.dimension == FLAG:
            return display(quantity, value)
        return f"{self.bare(value, quantity.dimension)} {self.shown.unit(quantity.dimension).label}".strip()

    def brace(self, row: BraceRow) -> tuple[str, str]:
        """Formats the strength and the stiffness that a brace must have."""
        strength, stiffness = (
            f"{self.bare(value, dimension)} {self.shown.unit(dimension).label}"
            for value, dimension in zip((row.strength, row.stiffness), row.dimensions, strict=True)
        )
        return strength, stiffness + ("/rad" if row.kind == "torsional" else "")

    def size(self, value: float) -> str:
        """Formats a plate size, as a fraction if it was typed as one."""
        return self.shown.fractions.get(value) or figures(value)

    def sides(self, row: SummaryRow) -> tuple[str, str]:
        """Formats the demand and the capacity, with enough figures to tell them apart if the row fails."""
        scale = self.shown.unit(row.dimension).scale
        values = (row.demand.value / scale, row.capacity.value / scale)
        for digits in range(4, 11):
            demand, capacity = (figures(value, digits) for value in values)
            if row.holds is not False or float(demand) > float(capacity):
                break
        return self._grouped(demand), self._grouped(capacity)

    def _grouped(self, text: str) -> str:
        return grouped(text) if self.shown.units.name == "us" else text


def ratio_of(check: Check) -> str:
    return figures_against(check.values["ratio"]) if "ratio" in check.values else "none"


def figures_or_blank(value: float | None) -> str:
    return "" if value is None else figures(value)


def percent(share: float | None) -> str:
    return "" if share is None else f"{round(100 * share, 1) + 0.0:+.1f}%"
