"""Reads a table's header, rows and decimal mark, and reports whatever it skips."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from typing import Any

from haunch.engine.quantity import Dimension, Units
from haunch.members.errors import InputError, quoted
from haunch.members.reading import sizes
from haunch.members.reading.measures import Mark, decimal_mark_in, measure
from haunch.members.reading.messages import listing, rows_named

from .column_units import (
    FORCES,
    NumberColumn,
    check_bare_columns,
    describe_units,
    take_group_units,
    take_units,
    units_in,
    wrong_units,
)
from .columns import Column, Headings
from .grids import Cells, Grid, NumberedRow, Unreadable, cell_at, cell_text, is_blank, is_numeric, is_zero, sheet_in
from .number_formats import Formatted
from .table_file import TableFile
from .table_search import Found, find_table
from .thousands import doubt_of
from .totals import without_totals


@dataclass(frozen=True)
class Header:
    """Reads the values of a row, by the columns and units found in the table's header."""

    columns: Mapping[str, Column]
    places: dict[str, tuple[int, str]]
    """Each column found: its index and its unit."""
    width: int
    units: Units
    mark: Mark

    def read(self, cells: Cells) -> tuple[dict[str, Any], list[str]]:
        """Returns a row's values in consistent units, and its problems."""
        values: dict[str, Any] = {}
        problems = []
        for name, (index, unit) in self.places.items():
            cell, column = cell_at(cells, index), self.columns[name]
            if not is_blank(cell):
                try:
                    values[name] = self._value(cell, column.dimension, unit)
                except ValueError as error:
                    problems.append(f"column {name}: {error}")
            elif name in self._needed and not self._has(cells, column.unless):
                problems.append(f"column {name}: the cell is empty; fill it in")
        if self.mark == "?":
            problems += self._doubts(cells, values)
        if len(cells) > self.width:
            problems = ["the row has more cells than the header; quote a value with a comma in it, or head the column"]
        return values, problems

    def _doubts(self, cells: Cells, values: Mapping[str, Any]) -> Iterator[str]:
        for name, value in values.items():
            cell, column = cells[self.places[name][0]], self.columns[name]
            if column.dimension is None or not isinstance(cell, str) or "." not in cell:
                continue
            if doubt := doubt_of(cell, column.role or name, column.dimension, value, values, self.units):
                yield f"column {name}: {doubt}"

    def _value(self, cell: object, dimension: Dimension | None, unit: str) -> float | str:
        if isinstance(cell, Unreadable):
            raise ValueError(cell.reason)
        if dimension is None:
            return cell_text(cell)
        if isinstance(cell, Formatted):
            return cell.measured(dimension, self.units, unit)
        return measure(cell, dimension, self.units, unit, self.mark)

    @cached_property
    def _needed(self) -> set[str]:
        """The columns that must be filled: each required one, or its substitute if the table lacks it."""
        return {name if name in self.places else each.unless for name, each in self.columns.items() if each.required}

    def _has(self, cells: Cells, name: str) -> bool:
        return name in self.places and not is_blank(cell_at(cells, self.places[name][0]))


@dataclass
class Sheet:
    header: Header
    rows: list[NumberedRow]
    warnings: list[str]
    """Assumptions and omissions that could affect a verdict."""
    notes: list[str]
    """Harmless remarks on what was read and what was skipped."""
    origin: str
    """The file, the sheet and the units, as in: f.xlsx, sheet "Forces": x in ft, M in kip-ft."""
    source: str
    """The file and the sheet, for messages."""
    titles: list[NumberedRow]
    heading: Cells
    ignored: dict[int, str]
    """The headings that are not Haunch's, by index."""


def read_table(path: Path, columns: Mapping[str, Column], units: Units) -> Sheet:
    """Reads a batch table, in which each row is a member and the first of `columns` is its name."""
    sheet = read_sheet(TableFile.at(path), columns, units)
    name_index = sheet.header.places[next(iter(columns))][0]
    sheet.rows, totals = without_totals(sheet.rows, name_index, lambda cells: sheet.header.read(cells)[0])
    if not sheet.rows:
        raise InputError(str(path), "there are no rows below the header but a total; add some")
    sheet.warnings += [*totals, *_blank_forces(sheet)]
    sheet.notes.insert(0, f"The rows were read from {sheet.origin}.")
    return sheet


def read_sheet(file: TableFile, columns: Mapping[str, Column], units: Units) -> Sheet:
    headings = Headings(columns)
    found = find_table(file, headings)
    grid, (line, heading) = found.grid, found.header
    source = sheet_in(file.source, grid.sheet)
    rows = [row for row in found.below if row[1] != heading]
    places, ignored, problems = headings.match(_without_merged_copies(heading, rows) if grid.sheet else heading)
    numeric = [
        NumberColumn(name, index, dimension, unit)
        for name, (index, unit) in places.items()
        if (dimension := columns[name].dimension) is not None
    ]
    rows, unit_problems = _take_unit_rows(found, rows, numeric, units)
    for column in numeric:
        column.survey(rows)
        places[column.name] = (column.index, column.unit)
    clashes, assumed = check_bare_columns(numeric, found.above, units)
    problems = [f"row {line}: {problem}" for problem in problems + unit_problems + clashes]
    problems += _unreadable_headings(found.header, rows)
    problems += _other_headers(found, rows, numeric, headings)
    if problems or not rows:
        raise InputError(source, problems or "there are no rows below the header; add some")

    width = max(len(heading), *(len(cells) for _, cells in rows)) if grid.sheet else len(heading)
    rows = trimmed(rows, width, grid)
    unknown = dict.fromkeys(map(quoted, ignored.values()))
    warnings = [f"The column {name} is not one that Haunch reads, and was ignored." for name in unknown]
    warnings += _unheaded(heading, width, rows)
    warnings += _above_header(found.above, [column.index for column in numeric if column.name in headings.required])
    warnings += found.warnings
    warnings += _hidden(grid, rows, places)
    warnings += assumed
    mark = decimal_mark_of((cell for column in numeric for cell in column.cells), grid.delimiter)
    header = Header(columns, places, width, units, mark)
    origin = f"{sheet_in(file.name, grid.sheet)}: {describe_units(numeric, units)}"
    return Sheet(header, rows, warnings, found.notes, origin, source, found.above, heading, ignored)


def _unreadable_headings(header: NumberedRow, rows: list[NumberedRow]) -> Iterator[str]:
    """Yields a problem for each column of numbers whose heading cannot be read, since it may be a force."""
    line, heading = header
    for index, cell in enumerate(heading):
        if isinstance(cell, Unreadable) and any(is_numeric(cell_at(cells, index)) for _, cells in rows):
            yield f"row {line}, the heading of column {index + 1}: {cell.reason}"


def _without_merged_copies(heading: Cells, rows: list[NumberedRow]) -> Cells:
    """Blanks the copies of a heading that is merged over several columns, unless their values differ."""
    single = list(heading)
    first = 0
    for index, cell in enumerate(heading[1:], 1):
        if cell != heading[first]:
            first = index
        elif cell and all(cell_at(cells, index) in (None, cell_at(cells, first)) for _, cells in rows):
            single[index] = None
    return single


def _without_headings(heading: Cells, cells: Cells) -> Cells:
    """Blanks the cells of a row next to the header that only repeat a heading merged into them."""
    return [None if cell == cell_at(heading, index) else cell for index, cell in enumerate(cells)]


def _take_unit_rows(
    found: Found, rows: list[NumberedRow], numeric: list[NumberColumn], units: Units
) -> tuple[list[NumberedRow], list[str]]:
    """Gives the columns the units above and below the header. Returns the other rows, and the problems."""
    heading = found.header[1]
    above = _without_headings(heading, found.above[-1][1]) if found.above else []
    problems: list[str] = []
    below = units_in(_without_headings(heading, rows[0][1]), numeric) if rows else None
    if below is not None:
        problems += take_units(below, numeric)
        # A printed table repeats its units with its header.
        rows = [row for row in rows if row[1] != rows[0][1]]
    problems += take_units(units_in(above, numeric) or {}, numeric)
    take_group_units(above, numeric, units)
    return rows, [*problems, *wrong_units(numeric, units)]


def _other_headers(
    found: Found, rows: list[NumberedRow], numeric: list[NumberColumn], headings: Headings
) -> Iterator[str]:
    """Yields a problem for each second header, and each row of units away from the header."""
    heading = found.header[1]
    second = "a second, different header begins here; give all the rows one header"
    for (number, cells), (_, following) in pairwise(found.above):
        if headings.is_nearly_header(cells) and any(map(is_numeric, following)):
            yield f"row {number}: {second}"
    first = min((column.index for column in numeric if column.name in headings.required), default=0)
    for number, cells in rows:
        if is_numeric(cell_at(cells, first)):
            continue
        if headings.is_nearly_header(cells):
            yield f"row {number}: {second}"
        elif units_in(_without_headings(heading, cells), numeric):
            yield f"row {number}: these units are not next to the header; give each column one unit, in its heading"


def _above_header(titles: list[NumberedRow], indices: list[int]) -> Iterator[str]:
    """Warns of rows above the header that look like data: they have a number at each of these indices."""
    numbers = []
    for number, cells in titles:
        texts = {cell_at(cells, index) for index in indices}
        is_merged_title = len(texts) == 1 and cells[0] in texts
        if all(map(is_numeric, texts)) and not is_merged_title:
            numbers.append(number)
    if numbers:
        yield f"Numbers stand above the header, in {rows_named(numbers)}, and were not read."


def _unheaded(heading: Cells, width: int, rows: list[NumberedRow]) -> Iterator[str]:
    for index in range(min(width, sizes.COLUMNS)):
        cell = cell_at(heading, index)
        is_headed = isinstance(cell, str) and cell.strip()
        if not is_headed and not all(is_blank(cell_at(cells, index)) for _, cells in rows):
            yield f"Column {index + 1} has no heading, and was ignored."


def _hidden(grid: Grid, rows: list[NumberedRow], places: Mapping[str, tuple[int, str]]) -> Iterator[str]:
    if numbers := [number for number, _ in rows if number in grid.hidden_rows]:
        yield f"Hidden rows were read like the others: {rows_named(numbers)}."
    if names := [name for name, (index, _) in places.items() if index in grid.hidden_columns]:
        yield f"Hidden columns were read like the others: {listing(names)}."


def _blank_forces(sheet: Sheet) -> Iterator[str]:
    for name, (index, _) in sheet.header.places.items():
        column = sheet.header.columns[name]
        if column.required or column.dimension not in FORCES:
            continue
        blank = [number for number, cells in sheet.rows if is_blank(cell_at(cells, index))]
        if not blank or all(is_zero(cell_at(cells, index)) for _, cells in sheet.rows):
            continue
        if name == "V":
            yield f"Column V is blank in {rows_named(blank)} but filled elsewhere; the moments' slope was used there."
        elif name != "M_mid":
            yield f"Column {name} is blank in {rows_named(blank)} but filled elsewhere, and was taken as zero there."
        elif 2 * len(blank) <= len(sheet.rows):
            # A moment between the ends is given only where it is needed, so only a rare blank is suspect.
            yield (
                f"Column {name} is blank in {rows_named(blank)} but filled elsewhere; "
                "the moment diagram was drawn without it there."
            )


def decimal_mark_of(cells: Iterable[object], delimiter: str) -> Mark:
    """Infers a table's decimal mark from its numbers, or else from its delimiter."""
    marked = {cell for cell in cells if isinstance(cell, str) and not cell.removeprefix("-").isdecimal()}
    shown = {decimal_mark_in(text) for text in marked if len(text) <= sizes.VALUE_CHARACTERS} - {""}
    if len(shown) == 1:
        return "," if "," in shown else "."
    if shown or delimiter == ";":
        return "unknown"
    return "." if delimiter == "," else "?"


def trimmed(rows: list[NumberedRow], width: int, grid: Grid) -> list[NumberedRow]:
    """Drops empty cells past the header, unless a comma inside a number may have pushed them there."""

    def is_padded(cells: Cells) -> bool:
        may_be_split = grid.delimiter == "," and any(
            re.fullmatch(r"-?\d{1,3},\d{3}(\.\d+)?", f"{a},{b}") for a, b in pairwise(cells)
        )
        return all(map(is_blank, cells[width:])) and not may_be_split

    return [(number, cells[:width] if len(cells) > width and is_padded(cells) else cells) for number, cells in rows]
