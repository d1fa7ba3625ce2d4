"""Reads the rows of a long worksheet several times faster than openpyxl, which builds objects for every cell.

Only plain numbers are converted here. Any other cell goes to openpyxl, once for each different content.
"""

import re
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from typing import Any
from xml.etree.ElementTree import Element, fromstring

from openpyxl.utils import column_index_from_string
from openpyxl.xml.constants import SHEET_MAIN_NS

_ROW = re.compile(rb'<row r="(\d+)"([^>]*)>')
_CELL = re.compile(r'<c r="([A-Z]+)\d+"([^>/]*)>(?:<v>([-\d.eE+]+)</v>|(.*?))</c>', re.DOTALL)
_IRREGULAR = re.compile(rb'<(?:c(?:>|\s(?!r="))|row(?:>|\s(?!r="))|!)')
_ATTRIBUTE = re.compile(r"""(\w+)=["'](.*?)["']""")
_NOT_A_NUMBER = re.compile(r"""\bt=["'](?!n["'])""")


def is_regular(xml: bytes) -> bool:
    """Whether every row and cell begins with its place, as spreadsheet programs write them."""
    return b"<sheetData>" in xml and not _IRREGULAR.search(xml)


def rows_after(
    xml: bytes, last: int, value_of: Callable[[Element], object]
) -> Iterator[tuple[int, dict[str, str], list[Any]]]:
    """The number, attributes and cells of each row below row `last`. `value_of` gives None for a blank cell."""

    @lru_cache(maxsize=100_000)
    def converted(attributes: str, content: str) -> object:
        return value_of(fromstring(f'<c xmlns="{SHEET_MAIN_NS}" r="A1"{attributes}>{content}</c>'))

    @cache
    def is_plain(attributes: str) -> bool:
        """Whether cells of this type and style show a number as it is held."""
        return not _NOT_A_NUMBER.search(attributes) and all(
            converted(attributes, f"<v>{number}</v>") == number for number in (1.5, -1.5)
        )

    for row in _ROW.finditer(xml):
        number, settings = int(row[1]), row[2].decode()
        if number <= last or settings.endswith("/"):
            continue
        cells: list[Any] = []
        body = xml[row.end() : xml.index(b"</row>", row.end())].decode()
        for letters, attributes, digits, content in _CELL.findall(body):
            if digits:
                value = float(digits) if is_plain(attributes) else converted(attributes, f"<v>{digits}</v>")
            else:
                value = converted(attributes, content)
            if value is not None:
                skipped = column_index_from_string(letters) - len(cells) - 1
                if skipped < 0:
                    raise ValueError(f"the cells of row {number} are out of order")
                if skipped:
                    cells += [None] * skipped
                cells.append(value)
        yield number, _attributes(settings), cells


@lru_cache(maxsize=1000)
def _attributes(text: str) -> dict[str, str]:
    return dict(_ATTRIBUTE.findall(text))
