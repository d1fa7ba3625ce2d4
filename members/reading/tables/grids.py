"""Holds a table's raw cells, says what each holds, and splits delimited text into them."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from haunch.members.errors import InputError, clean_name, quoted
from haunch.members.reading import sizes
from haunch.members.reading.measures import is_unit

from .number_formats import Formatted

Cells = Sequence[Any]
NumberedRow = tuple[int, Cells]
_NUMERIC = re.compile(r"\s*[-+−(]?[.,]?\d")
_ZERO = re.compile(r"[-+−\s]*[0.,]*\s*|.*\d[eE]-0*([7-9]|[1-9]\d+)\s*")
_ERROR = re.compile(r"#[¡¿]?[^\W\d][\w/]*[!?]|#N/?[ABDV]|Err:\d{3}")
"""A spreadsheet's error, as text and in any language: #REF!, #DIV/0!, #BEZUG!, #N/A."""


@dataclass(frozen=True)
class Unreadable:
    """A cell whose value cannot be used. `reason` says why, and what to do."""

    reason: str
    is_date: bool = False


def error_cell(text: str) -> Unreadable:
    return Unreadable(f"this cell holds the error {quoted(text)}; mend its formula or link, or type the value")


def with_errors(cells: Cells) -> Cells:
    """Marks the cells whose text is a spreadsheet's error."""
    return [error_cell(c.strip()) if isinstance(c, str) and _ERROR.fullmatch(c.strip()) else c for c in cells]


@dataclass(frozen=True)
class Grid:
    """One way to read a file: a worksheet, or its text split at one delimiter. Blank rows are left out."""

    sheet: str
    delimiter: str
    rows: Iterator[NumberedRow]
    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    """Row numbers. This and the next are complete once the rows have been read."""
    hidden_columns: set[int] = field(default_factory=set)
    """Indices into a row's cells."""
    left_out: bool = False
    """Whether the member file names another sheet."""


def sheet_in(file: str, sheet: str) -> str:
    """Names a file, and its sheet if it has one, for a message."""
    return f"{file}, sheet {quoted(sheet)}" if sheet else file


def is_blank(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def is_numeric(cell: object) -> bool:
    if isinstance(cell, str):
        return bool(_NUMERIC.match(cell))
    return isinstance(cell, int | float | Formatted)


def stands_for_a_number(cell: object) -> bool:
    return is_numeric(cell) or isinstance(cell, Unreadable)


def is_zero(cell: object) -> bool:
    """Whether a cell is blank, zero or round-off, and so the same in any unit."""
    if isinstance(cell, str):
        return bool(_ZERO.fullmatch(cell[:100]))
    return cell is None or (isinstance(cell, int | float) and abs(cell) < 1e-6)


def cell_text(cell: object) -> str:
    if isinstance(cell, Unreadable):
        return "?"
    if isinstance(cell, Formatted):
        cell = cell.number
    text = str(int(cell)) if isinstance(cell, float) and cell.is_integer() else str(cell)
    return clean_name(text[: sizes.TEXT_CHARACTERS])


def is_heading_of(text: Cells, row: Cells) -> bool:
    """Whether a row of text has enough words, other than units, to head a row of numbers below it."""
    words = {cell for cell in text if isinstance(cell, str) and cell.strip() and not is_numeric(cell)}
    names = [word for word in words if not is_unit(word.strip("()[] ")) and word != "Text"]
    return len(names) >= max(2, sum(not is_blank(cell) for cell in row) / 2)


def cell_at(cells: Cells, index: int) -> Any:
    return cells[index] if index < len(cells) else None


def lines_of(text: str) -> Iterator[str]:
    """Yields lines lazily, since a copy of a large text for each delimiter would fill the memory."""
    return (found[0] for found in re.finditer(r".*\n|.+", text))


def delimited_rows(text: str, delimiter: str, source: str) -> Iterator[NumberedRow]:
    reader = csv.reader(lines_of(text), delimiter=delimiter, skipinitialspace=delimiter != "\t")
    line = 1
    may_have_errors = "#" in text or "Err:" in text
    try:
        for cells in reader:
            if reader.line_num > line and any(cell.count(delimiter) > 2 and "\n" in cell for cell in cells):
                lost = Unreadable("a quotation mark is left open, and swallows the next lines; close it")
                yield line, [lost] * len(cells)
            else:
                yield line, with_errors(cells) if may_have_errors else cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(source, f"row {line}: {error}; look for a quotation mark left open") from None


def limited(rows: Iterable[NumberedRow], source: str) -> Iterator[NumberedRow]:
    """Yields the rows that are not blank, and refuses a table that exceeds the size limits."""
    filled = ((number, cells) for number, cells in rows if not all(map(is_blank, cells)))
    for count, (number, cells) in enumerate(filled):
        if count > sizes.ROWS + 2:
            raise InputError(source, f"the table has more than the limit of {sizes.ROWS} rows; split it")
        if len(cells) > sizes.COLUMNS and not all(map(is_blank, cells[sizes.COLUMNS :])):
            raise InputError(source, f"row {number} has more than the limit of {sizes.COLUMNS} columns; remove some")
        yield number, cells
