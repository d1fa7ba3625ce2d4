"""Goes once through a file, finding its tables of forces among whatever else it holds."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import PurePath

from haunch.members.errors import InputError, quoted
from haunch.members.reading.measures import is_unit
from haunch.members.reading.messages import listing, quoted_list
from haunch.members.reading.tables.column_units import take_units, units_in
from haunch.members.reading.tables.grids import (
    Cells,
    Grid,
    NumberedRow,
    Unreadable,
    cell_at,
    cell_text,
    is_blank,
    is_heading_of,
    is_numeric,
    sheet_in,
    stands_for_a_number,
)
from haunch.members.reading.tables.table_file import TableFile

from .blocks import Block, Element, LoadLabel, UnreadableLabel
from .fixed_width import TITLE, printed_grid
from .headers import ExportHeader, Recogniser

_LEAST_HEADINGS = 2
_GLANCE = 50
"""Only this many rows are looked at on a sheet that is left out."""
_SNIFFED = 200_000
"""Delimiters are counted in this many characters, so that the likeliest is tried first."""


@dataclass
class Contents:
    blocks: list[Block] = field(default_factory=list)
    unknown_headers: list[Cells] = field(default_factory=list)
    """Rows of text above numbers that match no known layout."""
    warnings: list[str] = field(default_factory=list)
    other_sheets: list[str] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)
    """The sheets that hold forces, but are not the one that `sheet` names."""
    unmatched: dict[str, Cells] = field(default_factory=dict)
    """The header of each sheet that holds forces, but lacks a heading that `columns` names."""

    @property
    def elements(self) -> list[Element]:
        return list(dict.fromkeys(element for block in self.blocks for element in block.stations))

    @property
    def loads(self) -> list[LoadLabel]:
        return list(dict.fromkeys(load for block in self.blocks for load in block.loads))


def scan(file: TableFile, recogniser: Recogniser, wants: Callable[[Element], bool]) -> Contents:
    """Finds every table of forces in a file. Rows are kept only for the elements that `wants` accepts."""
    contents = Contents()
    hidden = []
    passed_over = []
    headless = []
    failure = None
    for grid in _grids(file, recogniser):
        if grid.left_out:
            glance = _Scanner(file, replace(grid, rows=islice(grid.rows, _GLANCE)), recogniser, lambda element: False)
            with suppress(InputError):
                glance.run()
            (contents.left_out if glance.blocks else contents.other_sheets).append(grid.sheet)
            headless += [(grid, row) for row in glance.headless]
            continue
        scanner = _Scanner(file, grid, recogniser, wants)
        try:
            scanner.run()
        except InputError as error:
            if not grid.hidden and (grid.sheet or scanner.blocks):
                raise
            # Split at the wrong delimiter, a sound file can look broken.
            failure = failure or (None if grid.hidden else error)
        contents.unknown_headers += scanner.unknown_headers
        if grid.sheet or scanner.blocks:
            passed_over += [(grid, cells) for cells in scanner.unknown_headers]
            headless += [(grid, row) for row in scanner.headless]
        if scanner.blocks and grid.hidden:
            hidden.append(quoted(grid.sheet))
        elif scanner.blocks:
            contents.blocks += scanner.blocks
            contents.warnings += scanner.warnings
            if not grid.sheet:
                break
        elif grid.sheet:
            contents.other_sheets.append(grid.sheet)
    if failure and not contents.blocks and not contents.unknown_headers:
        raise failure
    if hidden and not contents.blocks:
        raise InputError(file.source, f"the table is on a hidden sheet, {listing(hidden)}; unhide it")
    contents.warnings += [f"The sheet {name} holds forces, but is hidden and was not read." for name in hidden]
    if contents.blocks and not contents.elements:
        raise InputError(file.source, "there are no rows below the header; export the table with its results")
    if contents.blocks:
        _check_labelled(file, contents)
        contents.warnings += _unread_tables(contents, passed_over, recogniser)
    contents.blocks = [block for block in contents.blocks if block.stations]
    for grid, (number, cells) in headless:
        if first := next((block for block in contents.blocks if block.fits(cells)), None):
            contents.warnings.append(file.check_headless(grid, number, first.grid.sheet))
    return contents


def _check_labelled(file: TableFile, contents: Contents) -> None:
    """Refuses rows with no element label among labelled ones, since they may be the member's."""
    unlabelled = [block for block in contents.blocks if not all(element.label for element in block.stations)]
    if unlabelled and any(element.label for element in contents.elements):
        raise InputError(
            sheet_in(file.source, unlabelled[0].grid.sheet),
            f"the forces from row {unlabelled[0].sample[0][0]} name no element, though others do; "
            "restore their labels, and the heading above them",
        )


def _unread_tables(contents: Contents, passed_over: list[tuple[Grid, Cells]], recogniser: Recogniser) -> Iterator[str]:
    def where(grid: Grid) -> str:
        return f"A table on the sheet {quoted(grid.sheet)}" if grid.sheet else "Another table"

    blocks, usual = contents.blocks, Recogniser({}, recogniser.units)
    for grid, cells in passed_over:
        if usual.header(cells) and (absent := recogniser.missing(cells)):
            headings = quoted_list(recogniser.mapped[key] for key in absent)
            yield f"{where(grid)} holds forces, but lacks {headings} of `columns`, and was not read."
            if grid.sheet and not grid.hidden:
                contents.unmatched[grid.sheet] = cells
        elif recogniser.is_nearly_header(cells, blocks[0].header.layout):
            yield f"{where(grid)} holds forces, but lacks the distances or the moments, and was not read."
    for block in blocks:
        if block.load and not block.stations:
            yield f"{where(block.grid)} has no rows, so {quoted(block.load)} was not checked."


def _grids(file: TableFile, recogniser: Recogniser) -> Iterator[Grid]:
    if file.is_workbook:
        return file.grids()

    grids = list(file.grids())
    if len(grids) == 1:  # A program's own text, whose fields are known.
        return iter(grids)
    grids = [grid for grid in grids if grid.delimiter in file.text]
    grids.append(printed_grid(file.text, file.source, recogniser))
    start = file.text[:_SNIFFED]
    # Spaces are tried last, unless the file has too few of anything else.
    counts = {grid.delimiter: start.count(grid.delimiter) for grid in grids} | {" ": start.count("\n")}
    return iter(sorted(grids, key=lambda grid: -counts[grid.delimiter]))


class _Scanner:
    """Finds the tables of forces in one sheet, or in a text split at one delimiter."""

    def __init__(self, file: TableFile, grid: Grid, recogniser: Recogniser, wants: Callable[[Element], bool]) -> None:
        self.grid, self.recogniser, self.wants = grid, recogniser, wants
        self.source = sheet_in(file.source, grid.sheet)
        self.title = cell_text(grid.sheet or PurePath(file.name).stem)
        self.blocks: list[Block] = []
        self.unknown_headers: list[Cells] = []
        self.headless: list[NumberedRow] = []
        """The first row of each run of numbers that has no header."""
        self.warnings: list[str] = []
        self.open: Block | None = None
        self.texts: list[NumberedRow] = []
        """The latest rows of text since the last row of numbers."""
        self.is_headed = False
        """Whether a header of any kind has been seen since the last title."""
        self.header_at = 0
        self.header_as_found: object = None
        self.closed_at = 0
        """The row of unknown headings that ended the last table, if no title did."""

    def run(self) -> None:
        for number, cells in self.grid.rows:
            if self.open and not self.open.stations:
                self._check_units(number, cells, self.open.header)
            if self.open and self.open.holds(cells):
                self._add(self.open, number, cells)
                self.texts = []
            elif not self.open and self._is_data(cells):
                self._skip_numbers(number, cells)
            else:
                self._take_text(number, cells)
                self.texts = [*self.texts[-5:], (number, cells)]

    def _is_data(self, cells: Cells) -> bool:
        """Whether a row is one of numbers. A header may have a few beside it, from someone's working."""
        count = sum(map(stands_for_a_number, cells))
        return count >= 2 and not (len(cells) > 2 * count and self.recogniser.header(cells))

    def _add(self, block: Block, number: int, cells: Cells) -> None:
        try:
            block.add(number, cells, self.wants)
        except UnreadableLabel as error:
            raise InputError(self.source, f"row {number}, {error}") from None

    def _check_units(self, number: int, cells: Cells, header: ExportHeader) -> None:
        """Refuses a row of units with a cell that cannot be read."""
        below = [cell_at(cells, column.index) for column in header.numeric]
        if any(isinstance(cell, str) and is_unit(cell) for cell in below):
            self._refuse(number, [cell.reason for cell in below if isinstance(cell, Unreadable)][:1])

    def _skip_numbers(self, number: int, cells: Cells) -> None:
        headers = [text for _, text in self.texts if _count_texts(text) >= _LEAST_HEADINGS]
        if headers and len(self.unknown_headers) < 100:
            self.unknown_headers.append(max(headers, key=_count_texts))
        self.is_headed = self.is_headed or any(is_heading_of(text, cells) for _, text in self.texts)
        if not self.is_headed and len(self.headless) < _GLANCE and (self.texts or not self.headless):
            self.headless.append((number, cells))
        self.texts = []
        if not self.closed_at:
            return
        last = self.blocks[-1]
        if last.holds(cells) and is_numeric(cell_at(cells, last.header.places["M"])):
            raise InputError(
                self.source,
                f"row {self.closed_at} is not the table's header, yet forces seem to go on below it, in row {number}; "
                "remove that row, or the other table",
            )
        self.warnings.append(f"The rows below row {self.closed_at} stand under other headings, and were not read.")
        self.closed_at = 0

    def _take_text(self, number: int, cells: Cells) -> None:
        filled = [cell for cell in cells if not is_blank(cell)]
        if isinstance(filled[0], str) and TITLE.match(filled[0]):
            self.open, self.closed_at, self.is_headed = None, 0, False
        elif len(filled) >= _LEAST_HEADINGS and (header := self._header(cells)):
            self._begin(number, header)
        elif self.open:
            self._take_other(self.open, number, cells, filled)

    def _header(self, cells: Cells) -> ExportHeader | None:
        row, above = self.texts[-1] if self.texts else (0, ())
        return self.recogniser.header(cells, () if row == self.header_at else above)

    def _begin(self, number: int, header: ExportHeader) -> None:
        self.header_at, self.closed_at, self.is_headed = number, 0, True
        as_found = (header.headings, dict(header.places), [column.unit for column in header.numeric])
        if as_found != self.header_as_found:  # Otherwise the header is repeated on a new page.
            self.header_as_found = as_found
            above = units_in(self.texts[-1][1], header.numeric) if self.texts else None
            self._refuse(number, [*header.problems, *take_units(above or {}, header.numeric)])
            name = _load_in([self.title], header) or self.title
            self.blocks.append(Block(header, self.grid, self.texts, "" if "load" in header.places else name))
        self.open = self.blocks[-1]
        for _, cells in self.texts:
            if load := _load_in(cells, header):
                self.open.rename_load(load)

    def _take_other(self, block: Block, number: int, cells: Cells, filled: Cells) -> None:
        """Handles a row of text within a table: units, a load's title, a remark or another header."""
        header = block.header
        label = cell_text(cell_at(cells, header.places["element"])) if "element" in header.places else ""
        apart = [None if cell_text(cell) == cell_at(header.headings, n) else cell for n, cell in enumerate(cells)]
        if units := units_in(apart, header.numeric):
            if block.stations and any(column.unit != units.get(column.name, column.unit) for column in header.numeric):
                self._refuse(number, ["the units change here; export the whole table in one system of units"])
            self._refuse(number, list(take_units(units, header.numeric)))
        elif not block.stations and sum(is_unit(str(cell_at(apart, each.index))) for each in header.numeric) > 1:
            self._refuse(number, ["this row of units also holds a number; mend it"])
        elif load := _load_in(filled, header):
            block.rename_load(load)
        elif block.is_damaged_row(cells) or (len(set(filled)) > 2 and any(label == e.label for e in block.stations)):
            self._add(block, number, cells)  # If it is wanted, reading it will say what it lacks.
        elif _count_texts(cells) > 2 and block.stations:
            self.open, self.closed_at = None, number

    def _refuse(self, number: int, problems: list[str]) -> None:
        if problems:
            raise InputError(self.source, [f"row {number}: {problem}" for problem in problems])


def _count_texts(cells: Cells) -> int:
    return len({cell for cell in cells if isinstance(cell, str) and re.search(r"[^\W\d]", cell)})


def _load_in(cells: Cells, header: ExportHeader) -> str:
    """Returns the load that a title names, in a layout that has such titles, or else ""."""
    if header.layout.load_title and "load" not in header.places:
        for cell in cells:
            if isinstance(cell, str) and (found := re.match(header.layout.load_title, cell.strip())):
                return found[0]
    return ""
