"""Finds each column's unit, and warns where a column without one may not be in the default unit."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from haunch.engine.quantity import FORCE, LENGTH, LINE_LOAD, MOMENT, Dimension, Units
from haunch.members.reading.measures import is_unclear_ton, is_unit, tidy, unit_factor, unit_typed_in
from haunch.members.reading.messages import listing

from .columns import BRACKETED, key_of
from .grids import Cells, NumberedRow, cell_at, is_blank, is_zero
from .number_formats import Formatted

FORCES = (MOMENT, FORCE, LINE_LOAD)
_MOMENTS_OF_BARE_FORCE = {"us": ("kip-in", "kip-ft"), "si": ("kN-m", "kN-cm")}


@dataclass
class NumberColumn:
    """A column of numbers, with the units found in its heading, its cells and their number formats."""

    name: str
    index: int
    dimension: Dimension
    unit: str
    """The unit in the heading, or in a row of units next to it."""
    from_row: bool = False
    cells: set[object] = field(default_factory=set)
    """The distinct values in the column."""
    typed_units: set[str] = field(default_factory=set)
    format_units: set[str] = field(default_factory=set)
    is_bare: bool = False
    """Whether some number that is not zero has no unit at all."""

    def survey(self, rows: list[NumberedRow]) -> None:
        """Collects the column's distinct cells, and the units typed in them or shown by their formats."""
        self.cells = {cells[self.index] for _, cells in rows if self.index < len(cells)}
        for cell in self.cells:
            if isinstance(cell, Formatted):
                self.format_units.add(cell.label)
            elif isinstance(cell, str) and (unit := unit_typed_in(cell)):
                # A word such as TBD is its own row's error, and says nothing of the column.
                if _means_a_unit(unit):
                    self.typed_units.add(unit)
            elif not (self.unit or self.is_bare or is_zero(cell)):
                self.is_bare = True

    @property
    def units_shown(self) -> list[str]:
        return sorted({self.unit, *self.typed_units, *self.format_units} - {""})

    @property
    def family(self) -> object:
        """A key shared by columns that are usually in one unit. Spans may be in feet, and plates in inches."""
        if self.dimension != LENGTH:
            return self.dimension
        if self.name in ("length", "stiffener_spacing") or self.name.startswith("x"):
            return "along"
        return "depths" if self.name.startswith("h_") else "plates"


def units_in(cells: Cells, columns: list[NumberColumn]) -> dict[str, str] | None:
    """Returns each column's unit if this is a row of units, or else None."""
    by_column = {column.name: cell_at(cells, column.index) for column in columns}
    filled = {name: cell for name, cell in by_column.items() if not is_blank(cell)}
    if not all(isinstance(cell, str) for cell in filled.values()):
        return None
    texts = {name: tidy(cell).strip("()[] ") for name, cell in filled.items()}
    units = {name: text for name, text in texts.items() if text != "-"}
    if not texts or any(re.match(r"[-+]?[.,]?\d", text) for text in units.values()):
        return None
    if units and not any(map(_means_a_unit, units.values())):
        return None
    return units


def _means_a_unit(text: str) -> bool:
    return is_unit(text) or (len(text) > 1 and " " not in text and is_unclear_ton(text))


def take_units(row: Mapping[str, str], columns: list[NumberColumn]) -> Iterator[str]:
    """Gives the columns the units of a row beside the header. Yields the problems."""
    for column in columns:
        if unit := row.get(column.name):
            if column.unit and key_of(column.unit) != key_of(unit):
                yield f"column {column.name} has one unit in the header and another in the next row; keep one"
            column.unit, column.from_row = unit, True


def take_group_units(above: Cells, columns: list[NumberColumn], units: Units) -> None:
    """Gives a column with no unit that of a heading above it, such as "Moments (kip-ft)"."""
    for column in columns:
        cell = cell_at(above, column.index)
        # What begins in the first column is a title, which may speak of anything.
        if column.unit or not isinstance(cell, str) or cell == above[0]:
            continue
        text = tidy(cell[:200])
        found = BRACKETED.fullmatch(text) or re.fullmatch(r"(\D*)(?:,| in) (\S+)", text)
        if found and _factor(found[2], column.dimension, units):
            column.unit, column.from_row = found[2], True


def wrong_units(columns: list[NumberColumn], units: Units) -> Iterator[str]:
    """Yields a problem for each column whose unit is unknown or of the wrong dimension."""
    for column in columns:
        try:
            if column.unit:
                unit_factor(column.unit, column.dimension, units)
        except ValueError as error:
            yield f"column {column.name}: {error}"


def _factor(unit: str, dimension: Dimension, units: Units) -> float | None:
    try:
        return unit_factor(unit, dimension, units)
    except ValueError:
        return None


def _other_than_default(shown: list[str], dimension: Dimension, units: Units) -> list[str]:
    """Returns those of the units that have this dimension, but differ from the system's default."""
    factors = {unit: _factor(unit, dimension, units) for unit in shown}
    return [unit for unit, factor in factors.items() if factor and not math.isclose(factor, units.scale(dimension))]


def check_bare_columns(
    columns: list[NumberColumn], titles: list[NumberedRow], units: Units
) -> tuple[list[str], list[str]]:
    """Returns the problems and the warnings about columns with no unit. `titles` are the rows above the header."""
    shown = [unit for column in columns for unit in column.units_shown] + _units_named(titles)
    problems, warnings = [], []
    for column in columns:
        if not column.is_bare:
            continue
        family = [each for each in columns if each.family == column.family]
        default = units.bare_label(column.dimension)
        if clash := _unit_conflict(column, family, units):
            problems.append(f"{clash}; put its unit in its heading, as in {column.name} ({default})")
        elif _is_in_doubt(column, family, shown, units):
            warnings.append(
                f"The unit of column {column.name} is not given, though other units are, "
                f"and was assumed to be {default}. Put it in the heading."
            )
    return problems, warnings


def _unit_conflict(bare: NumberColumn, family: list[NumberColumn], units: Units) -> str:
    """Says why the default unit cannot be assumed, if so. CSV saves a merged unit in its first cell only."""
    if formats := _other_than_default(sorted(bare.format_units), bare.dimension, units):
        return f"column {bare.name} shows {listing(formats)} through the number format of some cells, but not of all"
    for other in family:
        if other.from_row or other.dimension == MOMENT:
            stated = _other_than_default([other.unit, *sorted(other.format_units)], other.dimension, units)
            if stated:
                return f"column {other.name} is in {stated[0]}, but column {bare.name} has no unit"
    return ""


def _is_in_doubt(bare: NumberColumn, family: list[NumberColumn], shown: list[str], units: Units) -> bool:
    if any(_other_than_default(each.units_shown, each.dimension, units) for each in family):
        return True
    if bare.dimension == FORCE:
        # Moments in kip-ft leave no doubt that forces are in kips.
        agreeing = {unit_factor(unit, MOMENT, units) for unit in _MOMENTS_OF_BARE_FORCE[units.name]}
        moments = {_factor(unit, MOMENT, units) for unit in shown} - {None}
        return not moments <= agreeing if moments else bool(shown)
    if bare.name == "length":
        return bool(_other_than_default(shown, MOMENT, units))
    return bare.dimension in FORCES and bool(shown)


def _units_named(titles: list[NumberedRow]) -> list[str]:
    """Returns the units that the lines above the header mention, as in "All moments in kip-ft"."""
    texts = {tidy(cell[:200]) for _, cells in titles for cell in cells if isinstance(cell, str)}
    words = {word for text in texts for word in re.findall(r"[A-Za-z][\w·*/-]+", text)}
    return sorted(word for word in words if word.lower() != "in" and _means_a_unit(word))


def describe_units(columns: list[NumberColumn], units: Units) -> str:
    """Describes the columns' units, as in "x in ft, M in kip-ft"."""
    names: dict[str, list[str]] = {}
    for column in columns:
        if all(map(is_blank, column.cells)):
            continue
        bare = units.bare_label(column.dimension)
        used = column.units_shown or [bare]
        if column.is_bare and bare not in used:
            used.append(bare)
        names.setdefault(" or ".join(used[:4]), []).append(column.name)
    separator = "; " if any(len(each) > 1 for each in names.values()) else ", "
    return separator.join(f"{listing(each, most=len(each))} in {unit}" for unit, each in names.items())
