"""Writes a table as CSV or XLSX. Text stays text: nothing written can run as a formula."""

import csv
import io
import math
from collections.abc import Iterable, Sequence
from pathlib import Path

from haunch.members.errors import InputError, printable

Cell = str | float | None
_XLSX_ROWS = 1_048_576


def check_suffix(path: Path) -> None:
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise InputError(str(path), "a table is written as CSV or XLSX; end its name in .csv or .xlsx")


def is_csv(path: Path) -> bool:
    return path.suffix.lower() != ".xlsx"


def table_bytes(path: Path, head: Sequence[str], rows: Sequence[Sequence[Cell]]) -> bytes:
    if is_csv(path):
        return csv_bytes([head, *rows])
    if len(rows) >= _XLSX_ROWS:
        raise InputError(str(path), f"{len(rows)} rows do not fit in a worksheet; write CSV")
    return _xlsx(head, rows)


def csv_bytes(rows: Iterable[Sequence[Cell]]) -> bytes:
    def safe(cell: Cell) -> str:
        if not isinstance(cell, str):
            return f"{cell:.12g}" if cell is not None and math.isfinite(cell) else ""
        # Spreadsheets take a leading apostrophe to mean text.
        return "'" * cell.lstrip().startswith(("=", "+", "-", "@")) + printable(cell)

    text = io.StringIO()
    csv.writer(text).writerows(map(safe, row) for row in rows)
    return text.getvalue().encode()


def _xlsx(head: Sequence[str], rows: Iterable[Sequence[Cell]]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    sheet = book.create_sheet("results")
    sheet.freeze_panes = "A2"
    for number, name in enumerate(head, 1):
        sheet.column_dimensions[get_column_letter(number)].width = max(len(name) + 3, 16)

    def safe(cell: Cell) -> object:
        if not isinstance(cell, str):
            return cell if cell is not None and math.isfinite(cell) else None
        if not cell.startswith(("=", "#")):
            return printable(cell) or None
        text = WriteOnlyCell(sheet, printable(cell))
        text.data_type, text.quotePrefix = "s", True
        return text

    for row in (head, *rows):
        sheet.append([safe(cell) for cell in row])
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()
