"""Reads the sheets of an XLSX file as a person sees them: merged, formatted or hidden."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from datetime import date, time, timedelta
from typing import Any, NamedTuple

from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.stylesheet import apply_stylesheet
from openpyxl.utils import range_boundaries
from openpyxl.worksheet._read_only import ReadOnlyWorksheet
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from haunch.members.errors import InputError, quoted
from haunch.members.reading import sizes
from haunch.members.reading.measures import DATE_ADVICE

from .grids import Grid, NumberedRow, Unreadable, cell_at, is_blank, limited
from .long_sheets import is_regular, rows_after
from .number_formats import shown_number, shown_text

_STRICT = b"purl.oclc.org/ooxml/spreadsheetml"
_SHORT = 200
"""Rows. The rest of a longer sheet is read the quick way."""
_MERGED = re.compile(rb"""mergeCell\s[^>]*?ref=["']([$A-Z]+[$\d]+:[$A-Z]+[$\d]+)""")


class _Merge(NamedTuple):
    top: int
    bottom: int
    columns: range


class _Parser(WorkSheetParser):  # type: ignore[misc]
    """openpyxl's public readers either fill in every empty cell up to the last, or leave out what is hidden."""

    def parse_cell(self, element: Any) -> Any:
        cell = super().parse_cell(element)
        cell["is_formula"] = element.find(FORMULA_TAG) is not None
        return cell


class _Sheet(ReadOnlyWorksheet):  # type: ignore[misc]
    def _get_size(self) -> None:
        """The size is not needed, and openpyxl parses a whole sheet to find that it does not state one."""


def _sheets(data: bytes) -> list[_Sheet]:
    reader = ExcelReader(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    reader.read_manifest()
    reader.read_strings()
    reader.read_workbook()
    apply_stylesheet(reader.archive, reader.wb)
    sheets = []
    for entry, part in reader.parser.find_sheets():
        if part.target in reader.valid_files and "chartsheet" not in part.Type:
            sheets.append(_Sheet(reader.wb, entry.name, part.target, reader.shared_strings))
            sheets[-1].sheet_state = entry.state
    return sheets


def worksheets(data: bytes, source: str) -> Iterator[Grid]:
    # openpyxl raises almost anything on a damaged file, and warns of features that do not matter here.
    warnings.filterwarnings("ignore", module="openpyxl")
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(part.file_size for part in archive.infolist()) > sizes.UNPACKED_BYTES:
            raise InputError(source, f"it unpacks past the limit of {sizes.UNPACKED_BYTES / 1e6:g} MB; split it")
        contents = archive.read("xl/workbook.xml")
        if _STRICT in contents:
            raise InputError(
                source, 'this is a Strict Open XML spreadsheet; save it as an "Excel Workbook (.xlsx)" or as CSV'
            )
        sheets = _sheets(data)
    except InputError:
        raise
    except Exception as error:
        raise _damaged(source, error) from None
    # A program that writes formulas without working them out stores a zero, and asks for this.
    uncalculated = b'fullCalcOnLoad="1"' in contents
    for sheet in sheets:
        reader = _SheetReader(sheet, uncalculated)
        rows = limited(reader.rows(source), f"{source}, sheet {quoted(sheet.title)}")
        yield Grid(sheet.title, "", rows, sheet.sheet_state != "visible", reader.hidden_rows, reader.hidden_columns)


def _damaged(source: str, error: Exception) -> InputError:
    return InputError(source, f"this is not a readable XLSX file ({error}); open it and save it again as XLSX or CSV")


class _SheetReader:
    def __init__(self, sheet: Any, uncalculated: bool) -> None:
        self.sheet = sheet
        self.uncalculated = uncalculated
        self.hidden_rows: set[int] = set()
        self.hidden_columns: set[int] = set()
        self.formats: dict[int, str] = {}

    def rows(self, source: str) -> Iterator[NumberedRow]:
        try:
            with self.sheet._get_source() as part:
                xml = part.read()
            # The merged ranges are listed after the cells, too late for a reader that goes row by row.
            yield from _spread(self._stored_rows(xml), _merges(xml))
        except Exception as error:
            raise _damaged(source, error) from None

    def _stored_rows(self, xml: bytes) -> Iterator[tuple[int, list[Any]]]:
        book = self.sheet.parent
        parser = _Parser(io.BytesIO(xml), self.sheet._shared_strings, True, book.epoch, book._date_formats)
        for count, (number, stored) in enumerate(parser.parse(), 1):
            values = {}
            for cell in stored:
                value = self._value(cell)
                if not is_blank(value):
                    values[cell["column"]] = value
            if _is_hidden(parser.row_dimensions.pop(str(number), {}), "ht"):
                self.hidden_rows.add(number)
            if values:
                yield number, [values.get(column) for column in range(1, max(values) + 1)]
            if count == _SHORT and is_regular(xml):
                yield from self._rest(xml, number, parser)
                break
        for columns in parser.column_dimensions.values():
            if _is_hidden(columns, "width"):
                self.hidden_columns.update(range(int(columns["min"]) - 1, min(int(columns["max"]), sizes.COLUMNS)))

    def _rest(self, xml: bytes, last: int, parser: _Parser) -> Iterator[tuple[int, list[Any]]]:
        def value_of(element: Any) -> object:
            value = self._value(parser.parse_cell(element))
            return None if is_blank(value) else value

        for number, attributes, cells in rows_after(xml, last, value_of):
            if _is_hidden(attributes, "ht"):
                self.hidden_rows.add(number)
            if cells:
                yield number, cells

    def _value(self, cell: dict[str, Any]) -> object:
        value = cell["value"]
        is_missing = value is None or (self.uncalculated and value == 0)
        # A formula that gave empty text is stored with a text type, and is simply blank.
        if cell["is_formula"] and is_missing and cell["data_type"] not in ("s", "str"):
            return Unreadable("this formula has no stored value; open the file in a spreadsheet program and save it")
        if value is None or isinstance(value, bool):
            return value
        if isinstance(value, date | time | timedelta):
            return Unreadable(f"this cell holds a date ({str(value)[:10]}). {DATE_ADVICE}")
        code = self._format(cell["style_id"] or 0)
        if code == "General":
            return value
        return shown_text(value, code) if isinstance(value, str) else shown_number(value, code)

    def _format(self, style: int) -> str:
        if style not in self.formats:
            try:
                self.formats[style] = ReadOnlyCell(self.sheet, 1, 1, None, style_id=style).number_format
            except IndexError:
                self.formats[style] = "General"  # As a spreadsheet shows a style that the file does not define.
        return self.formats[style]


def _is_hidden(attributes: dict[str, str], size: str) -> bool:
    return attributes.get("hidden") in ("1", "true") or attributes.get(size) in ("0", "0.0")


def _merges(xml: bytes) -> list[_Merge]:
    bounds = (range_boundaries(found.decode()) for found in _MERGED.findall(xml))
    return [_Merge(top, bottom, range(left - 1, min(right, sizes.COLUMNS))) for left, top, right, bottom in bounds]


def _spread(rows: Iterable[tuple[int, list[Any]]], merges: list[_Merge]) -> Iterator[NumberedRow]:
    """Copies a merged range's value to every cell that it covers. A row with nothing of its own stays left out."""
    waiting = sorted(merges, key=lambda merge: merge.top, reverse=True)
    covering: list[tuple[_Merge, object]] = []
    for number, cells in rows:
        while waiting and waiting[-1].top <= number:
            merge = waiting.pop()
            covering.append((merge, cell_at(cells, merge.columns.start) if merge.top == number else None))
        covering = [(merge, value) for merge, value in covering if merge.bottom >= number]
        for merge, value in covering:
            cells += [None] * (merge.columns.stop - len(cells))
            for index in merge.columns:
                cells[index] = value
        while cells and cells[-1] is None:
            cells.pop()
        yield number, cells
