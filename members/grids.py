"""Reads the cells of a CSV or XLSX file, knowing nothing of what they mean."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, time, timedelta
from pathlib import Path
from typing import Any

from . import sizes
from .errors import InputError
from .files import decode, read_bytes
from .measures import DATE_ADVICE

Cells = Sequence[Any]


@dataclass(frozen=True)
class Unreadable:
    """A cell whose value is lost, with the reason and the cure."""

    reason: str


@dataclass(frozen=True)
class Grid:
    """One way to read a file: a worksheet, or its text split at one delimiter. Blank rows are left out."""

    sheet: str
    delimiter: str
    rows: Iterator[tuple[int, Cells]]


def read_grids(path: Path) -> Iterator[Grid]:
    data = read_bytes(path, sizes.TABLE_BYTES)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(str(path), "this is an old or password-protected Excel file; save it as plain XLSX or CSV")
    if data.startswith(b"PK\x03\x04"):
        yield from _worksheets(data, str(path))
        return
    text = decode(data, str(path))
    for delimiter in ",;\t|":
        yield Grid("", delimiter, _limited(_lines(text, delimiter, str(path)), str(path)))


def is_blank(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def _lines(text: str, delimiter: str, source: str) -> Iterator[tuple[int, Cells]]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t")
    line = 1
    try:
        for cells in reader:
            swallows = reader.line_num > line and any(cell.count(delimiter) > 2 and "\n" in cell for cell in cells)
            reason = "a quotation mark is left open, and swallows the next lines; close it"
            yield line, [Unreadable(reason)] * len(cells) if swallows else cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(source, f"row {line}: {error}; look for a quotation mark left open") from None


def _limited(rows: Iterable[tuple[int, Cells]], source: str) -> Iterator[tuple[int, Cells]]:
    filled = ((number, cells) for number, cells in rows if not all(map(is_blank, cells)))
    for count, (number, cells) in enumerate(filled):
        if count > sizes.ROWS + 2:
            raise InputError(source, f"the table has more than the limit of {sizes.ROWS} rows; split it")
        if len(cells) > sizes.COLUMNS and not all(map(is_blank, cells[sizes.COLUMNS :])):
            raise InputError(source, f"row {number} has more than the limit of {sizes.COLUMNS} columns; remove some")
        yield number, cells


def _damaged(source: str, error: Exception) -> InputError:
    return InputError(source, f"this is not a readable XLSX file ({error}); open it and save it again as XLSX or CSV")


def _worksheets(data: bytes, source: str) -> Iterator[Grid]:
    import openpyxl

    # openpyxl raises almost anything on a damaged file, and warns of features that do not matter here.
    warnings.filterwarnings("ignore", module="openpyxl")
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(part.file_size for part in archive.infolist()) > sizes.UNPACKED_BYTES:
            raise InputError(source, f"it unpacks past the limit of {sizes.UNPACKED_BYTES / 1e6:g} MB; split it")
        has_formulas = any(
            re.search(rb"<(\w+:)?f[ >/]", archive.read(name)) for name in archive.namelist() if "worksheets/" in name
        )
        # A program that writes formulas without working them out stores a zero, and asks for this.
        uncalculated = b'fullCalcOnLoad="1"' in archive.read("xl/workbook.xml")
        books = [
            openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=stored)
            for stored in (True, False)[: 1 + has_formulas]
        ]
    except InputError:
        raise
    except Exception as error:
        raise _damaged(source, error) from None
    for sheets in zip(*(book.worksheets for book in books), strict=True):
        if sheets[0].sheet_state == "visible":
            yield Grid(sheets[0].title, "", _limited(_cells(sheets, uncalculated, source), source))


def _cells(sheets: Sequence[Any], uncalculated: bool, source: str) -> Iterator[tuple[int, Cells]]:
    """`sheets` is a sheet's stored values and, if the book has any, its formulas."""
    # A sheet's stated size may be wrong, so it only serves to spot one that is formatted out to the last column.
    widest = sizes.COLUMNS + 1 if (sheets[0].max_column or 0) > sizes.COLUMNS else None
    for sheet in sheets:
        sheet.reset_dimensions()
    try:
        for number, rows in enumerate(zip(*(sheet.iter_rows(max_col=widest) for sheet in sheets), strict=True), 1):
            yield (
                number,
                [_value(stored, written, uncalculated) for stored, written in zip(rows[0], rows[-1], strict=True)],
            )
    except Exception as error:
        raise _damaged(source, error) from None


def _value(stored: Any, written: Any, uncalculated: bool) -> object:
    # A formula that gave empty text is stored with a text type, and is simply blank.
    if (
        stored.value in (None, 0 if uncalculated else None)
        and written.data_type == "f"
        and stored.data_type not in ("s", "str")
    ):
        return Unreadable("this formula has no stored value; open the file in a spreadsheet program and save it")
    if isinstance(stored.value, date | time | timedelta):
        return Unreadable(f"this cell holds a date ({str(stored.value)[:10]}). {DATE_ADVICE}")
    return stored.value
