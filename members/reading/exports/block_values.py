"""Reads the numbers in the chosen rows, and warns of columns that may hold unread forces."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from haunch.members.errors import quoted
from haunch.members.reading import sizes
from haunch.members.reading.messages import quoted_list
from haunch.members.reading.tables.column_units import NumberColumn, check_bare_columns, wrong_units
from haunch.members.reading.tables.columns import Column, key_of, looks_axial
from haunch.members.reading.tables.grids import is_blank, is_numeric, is_zero
from haunch.members.reading.tables.sheet import Header, trimmed
from haunch.members.reading.tables.station_order import Point

from .blocks import Block, Row, label_text
from .headers import bare_heading
from .layouts import MAPPED, OWN
from .request import Request

_MOST_PROBLEMS = 100
_IN_PARTS = re.compile(r"\bpart \d+ of \d+", re.IGNORECASE)
_CHECKED = ("P", "V", "M_minor")


class RowValues(NamedTuple):
    """The numbers of one row, in consistent units and the table's own signs."""

    row: Row
    place: str
    """The row and its sheet, for a message."""
    point: Point
    T: float
    mark: object
    """The point's label, such as I, 1/4 or J; None if the table has distances."""
    node: str


class BlockValues(NamedTuple):
    readings: list[RowValues]
    columns: list[NumberColumn]
    """The columns that are not blank."""
    warnings: list[str]

    def has(self, name: str) -> bool:
        return any(column.name == name for column in self.columns)


def read_block(request: Request, block: Block, rows: list[Row]) -> BlockValues:
    places, units = block.header.places, request.units
    sheet = f"sheet {quoted(block.grid.sheet)}, " if block.grid.sheet else ""
    numbered = [(row.number, row.cells) for row in rows]
    mark = block.mark()
    for column in block.header.numeric:
        column.survey(numbered)
    columns = [each for each in block.header.numeric if each.name in ("x", "M") or not all(map(is_blank, each.cells))]
    problems, warnings = check_bare_columns(columns, block.titles, units)
    problems += [*wrong_units(columns, units), *_missed_force_problems(request, block, rows)]
    if problems:
        raise request.refusal(*(f"{sheet}{problem}" for problem in problems))

    headings = {column.name: block.header.heading(column.name) for column in columns}
    if len(set(headings.values())) < len(headings):  # They differ only in their units.
        headings = {name: f"{text} ({name})" for name, text in headings.items()}
    width = max(len(cells) for _, cells in numbered) if block.grid.sheet else len(block.header.headings)
    reader = Header(
        {headings[column.name]: Column(column.dimension, "", required=True, role=column.name) for column in columns},
        {headings[column.name]: (column.index, column.unit) for column in columns},
        width,
        units,
        mark,
    )
    readings = []
    for row, (number, cells) in zip(rows, trimmed(numbered, width, block.grid), strict=True):
        read, wrong = reader.read(cells)
        problems += [f"{sheet}row {number}, {problem}" for problem in wrong]
        if len(problems) > _MOST_PROBLEMS:
            break
        values = {name: read[text] for name, text in headings.items() if abs(read.get(text, 0.0)) > sizes.LEAST}
        point = Point(*(values.get(name, 0.0) for name in Point._fields))
        written = None if "x" in places else cells[places["point"]] or ""
        node = label_text(cells[places["node"]] or "") if "node" in places else ""
        readings.append(RowValues(row, f"{sheet}row {number}", point, values.get("T", 0.0), written, node))
    if problems:
        raise request.refusal(*problems)
    if empty := [name for name in ("P", "M_minor") if name in places and name not in headings]:
        named = quoted_list(map(block.header.heading, empty))
        warnings.append(f"The member's rows are blank under {named}, which was taken as zero.")
    return BlockValues(readings, columns, [*warnings, *_missed_force_warnings(request, block, rows)])


def _absent_forces(request: Request, block: Block) -> list[str]:
    """Returns the forces that the table lacks, unless `columns` says that it lacks them."""
    return [name for name in _CHECKED if name not in block.header.places and name not in request.columns]


def _unread_numbers(block: Block, rows: list[Row]) -> list[str]:
    return [
        heading
        for index, heading in enumerate(block.header.headings)
        if heading and index not in block.header.places.values()
        if any(is_numeric(row.cells[index]) and not is_zero(row.cells[index]) for row in rows)
    ]


def _missed_force_problems(request: Request, block: Block, rows: list[Row]) -> Iterator[str]:
    absent = _absent_forces(request, block)
    if absent and any(_IN_PARTS.search(str(cell)) for _, cells in block.titles for cell in cells):
        yield "the table is printed in parts, with some forces in each; export it to XLSX or CSV, or print it wider"
    if absent and "?" in _unread_numbers(block, rows):
        yield f"the heading of column {block.header.headings.index('?') + 1} cannot be read; type it again"
    if "P" in absent:
        for heading in _unread_numbers(block, rows):
            if looks_axial(key_of(bare_heading(heading))) or looks_axial(key_of(heading.split()[0])):
                yield (
                    f"the column {quoted(heading)} looks like an axial force; add P = {quoted(heading)} to `columns`, "
                    'or P = "" if there is none'
                )


def _missed_force_warnings(request: Request, block: Block, rows: list[Row]) -> Iterator[str]:
    absent, layout = _absent_forces(request, block), block.header.layout
    if (absent or layout is MAPPED) and (unread := _unread_numbers(block, rows)):
        yield (
            f"The numbers under {quoted_list(unread)} were not read. "
            "If one is a force to be checked, name it in `columns` under [forces]."
        )
    if "P" in absent and layout is not OWN:
        yield 'The table has no axial force, and none was checked. If that is right, add P = "" to `columns`.'
