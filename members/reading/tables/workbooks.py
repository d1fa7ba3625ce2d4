"""Reads the sheets of an XLSX file as a person sees them: merged, formatted or hidden.

openpyxl reads the list of sheets, the shared strings and the styles. The cells are read here with ElementTree, because
openpyxl either builds every empty cell up to the last, or in read-only mode leaves out what is hidden or merged.
calamine is quicker, but reads an error, or a formula with no value, as a blank cell.
"""

import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser, fromstring

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.styles.stylesheet import Stylesheet
from openpyxl.utils import column_index_from_string, range_boundaries
from openpyxl.utils.datetime import from_excel, from_ISO8601
from openpyxl.xml.constants import ARC_STYLE, ARC_WORKBOOK, SHEET_MAIN_NS

from haunch.members.errors import InputError
from haunch.members.reading import sizes
from haunch.members.reading.measures import DATE_ADVICE

from .grids import Grid, NumberedRow, Unreadable, cell_at, error_cell, is_blank, limited, sheet_in, with_errors
from .number_formats import shown_number, shown_text

_STRICT = b"purl.oclc.org/ooxml/spreadsheetml"
_SHEET_DATA, _ROW, _COLUMN, _MERGE, _VALUE, _FORMULA, _INLINE, _RUN, _TEXT = (
    f"{{{SHEET_MAIN_NS}}}{tag}" for tag in ("sheetData", "row", "col", "mergeCell", "v", "f", "is", "r", "t")
)
_BYTES_AT_ONCE = 4096
_UNCALCULATED = re.compile(rb"""fullCalcOnLoad\s*=\s*["'](1|true)|calc(Completed|OnSave)\s*=\s*["'](0|false)""")
_NO_VALUE = Unreadable(
    "this formula has no stored value; open the file in a spreadsheet program, recalculate it and save it"
)


class _Merge(NamedTuple):
    top: int
    bottom: int
    columns: range


def worksheets(data: bytes, source: str) -> Iterator[Grid]:
    """Yields each worksheet of the file. `source` names the file in messages."""
    # openpyxl raises almost anything on a damaged file, and warns of features that do not matter here.
    warnings.filterwarnings("ignore", module="openpyxl")
    try:
        book = _Workbook(data, source)
    except InputError:
        raise
    except Exception as error:
        raise _damaged(source, error) from None
    for sheet, part in book.sheets:
        hidden_rows: set[int] = set()
        hidden_columns: set[int] = set()
        rows = limited(book.rows(part, hidden_rows, hidden_columns), sheet_in(source, sheet.name))
        yield Grid(sheet.name, "", rows, sheet.state != "visible", hidden_rows, hidden_columns)


def _damaged(source: str, error: Exception) -> InputError:
    return InputError(source, f"this is not a readable XLSX file ({error}); open it and save it again as XLSX or CSV")


class _Workbook:
    def __init__(self, data: bytes, source: str) -> None:
        self.source = source
        self.archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(part.file_size for part in self.archive.infolist()) > sizes.UNPACKED_BYTES:
            raise InputError(source, f"it unpacks past the limit of {sizes.UNPACKED_BYTES / 1e6:g} MB; split it")
        contents = self.archive.read(ARC_WORKBOOK)
        if _STRICT in contents:
            raise InputError(
                source, 'this is a Strict Open XML spreadsheet; save it as an "Excel Workbook (.xlsx)" or as CSV'
            )
        # A program that writes formulas without calculating them stores a placeholder, and says so or nothing.
        self.is_uncalculated = bool(_UNCALCULATED.search(contents)) or b"calcPr" not in contents
        reader = ExcelReader(io.BytesIO(data), read_only=True, keep_links=False)
        reader.read_manifest()
        reader.read_strings()
        reader.read_workbook()
        self.strings, self.epoch = reader.shared_strings, reader.wb.epoch
        self.sheets = [
            (sheet, part.target)
            for sheet, part in reader.parser.find_sheets()
            if part.target in reader.valid_files and "chartsheet" not in part.Type
        ]
        has_styles = ARC_STYLE in reader.valid_files
        styles = Stylesheet.from_tree(fromstring(self.archive.read(ARC_STYLE))) if has_styles else Stylesheet()
        codes = BUILTIN_FORMATS | styles.custom_formats
        self.formats = {index: codes.get(style.numFmtId, "General") for index, style in enumerate(styles.cellXfs.xf)}
        self.plain_styles = {str(index) for index, code in self.formats.items() if code == "General"}
        self.date_styles = styles.date_formats

    def rows(self, part: str, hidden_rows: set[int], hidden_columns: set[int]) -> Iterator[NumberedRow]:
        """Yields the rows of the sheet stored in `part`, and adds its hidden rows and columns to the two sets."""
        try:
            xml = self.archive.read(part)
            yield from _fill_merged(self._stored_rows(xml, hidden_rows, hidden_columns), _merged_ranges(xml))
        except Exception as error:
            raise _damaged(self.source, error) from None

    def _stored_rows(
        self, xml: bytes, hidden_rows: set[int], hidden_columns: set[int]
    ) -> Iterator[tuple[int, list[Any]]]:
        number = 0
        for element in _elements(xml):
            if element.tag == _ROW:
                number = int(float(element.get("r", number + 1)))
                if _is_hidden(element, "ht"):
                    hidden_rows.add(number)
                if cells := self._cells(element):
                    yield number, cells
            elif element.tag == _COLUMN and _is_hidden(element, "width"):
                first, last = int(element.attrib["min"]), int(element.attrib["max"])
                hidden_columns.update(range(first - 1, min(last, sizes.COLUMNS)))

    def _cells(self, row: Element) -> list[Any]:
        """Returns a row's values up to its last filled cell, with None for a blank one."""
        values: list[Any] = []
        column = 0
        for cell in row:
            address = cell.get("r")
            column = column_index_from_string(address.rstrip("0123456789")) if address else column + 1
            value = self._shown_value(cell)
            if not is_blank(value):
                while len(values) < column:
                    values.append(None)
                values[column - 1] = value
        return values

    def _shown_value(self, cell: Element) -> object:
        """Returns a cell's value with what its number format adds, or Unreadable for a date, error or lost formula."""
        kind = cell.get("t", "n")
        value = self._stored_value(cell, kind)
        if cell.find(_FORMULA) is not None and self._lacks_result(cell, kind, value):
            return _NO_VALUE
        if kind == "e":
            return error_cell(value or "#N/A")
        if isinstance(value, str) and value.startswith(("#", "Err:")):
            return with_errors([value])[0]
        if value and kind != "d" and cell.get("s", "0") in self.plain_styles:
            return value
        style = int(cell.get("s") or 0)
        if value is None or kind == "b":
            return value
        if kind == "d" or (kind == "n" and style in self.date_styles):
            try:
                date = from_ISO8601(value) if kind == "d" else from_excel(value, self.epoch)
            except (OverflowError, ValueError):
                return error_cell("#VALUE!")
            return Unreadable(f"this cell holds a date ({str(date)[:10]}). {DATE_ADVICE}", is_date=True)
        code = self.formats.get(style, "General")
        return shown_number(value, code) if kind == "n" else shown_text(value, code)

    def _lacks_result(self, formula: Element, kind: str, value: object) -> bool:
        if self.is_uncalculated:
            return is_blank(value) or value in (0, "0")
        # A formula that gave empty text stores an empty value of a text type, and is simply blank.
        return value is None and (kind not in ("s", "str") or formula.find(_VALUE) is None)

    def _stored_value(self, cell: Element, kind: str) -> Any:
        """`kind` is the cell's type in the file: "n" for a number, "s" for a shared string, "b" for a boolean."""
        if kind == "inlineStr":
            inline = cell.find(_INLINE)
            if inline is None:
                return None
            words = inline.findtext(_TEXT, "")
            for run in inline.findall(_RUN):
                words += run.findtext(_TEXT, "")
            return words
        text = cell.findtext(_VALUE)
        if not text:
            return None
        if kind == "n":
            return float(text) if "." in text or "e" in text.lower() else int(text)
        if kind == "s":
            return self.strings[int(text)]
        return bool(int(text)) if kind == "b" else text


def _elements(xml: bytes) -> Iterator[Element]:
    """Yields a sheet's rows as they are parsed, and then its other elements. iterparse takes twice as long."""
    builder = TreeBuilder()
    document = builder.start("document", {})  # The tree grows under this, where it can be read before it is whole.
    parser = XMLParser(target=builder)
    for start in range(0, len(xml), _BYTES_AT_ONCE):
        parser.feed(xml[start : start + _BYTES_AT_ONCE])
        if len(document) and (rows := document[0].find(_SHEET_DATA)) is not None:
            yield from rows[:-1]  # The last may be unfinished.
            del rows[:-1]
    parser.close()
    yield from document.iter()


def _is_hidden(row_or_column: Element, size: str) -> bool:
    """`size` names the attribute that holds the height or the width."""
    return row_or_column.get("hidden") in ("1", "true") or row_or_column.get(size) in ("0", "0.0")


def _merged_ranges(xml: bytes) -> list[_Merge]:
    """Finds a sheet's merged ranges. They are listed after the cells, so this takes a pass of its own."""
    merges = []
    for element in _elements(xml) if b"mergeCell" in xml else ():
        if element.tag == _MERGE and ":" in element.attrib["ref"]:
            left, top, right, bottom = range_boundaries(element.attrib["ref"])
            if left and top:
                merges.append(_Merge(top, bottom, range(left - 1, min(right, sizes.COLUMNS))))
    return merges


def _fill_merged(rows: Iterable[tuple[int, list[Any]]], merges: list[_Merge]) -> Iterator[NumberedRow]:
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
