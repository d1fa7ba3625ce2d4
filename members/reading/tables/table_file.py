"""Holds a table's bytes and its name, whether it was read from disk or uploaded."""

from collections.abc import Iterator
from functools import cached_property
from pathlib import Path, PurePath

from haunch.members.errors import InputError
from haunch.members.reading import sizes
from haunch.members.reading.text_files import check_size, decode, read_bytes

from .grids import Grid, delimited_rows, limited


class TableFile:
    def __init__(self, data: bytes, source: str) -> None:
        """`source` only names the file in messages."""
        check_size(data, sizes.TABLE_BYTES, source)
        if data.startswith(b"\xd0\xcf\x11\xe0"):
            raise InputError(source, "this is an old or password-protected Excel file; save it as plain XLSX or CSV")
        self.data = data
        self.source = source
        self.name = PurePath(source).name
        self.is_workbook = data.startswith(b"PK\x03\x04")

    @classmethod
    def at(cls, path: Path) -> "TableFile":
        return cls(read_bytes(path, sizes.TABLE_BYTES), str(path))

    @cached_property
    def text(self) -> str:
        return decode(self.data, self.source)

    def grids(self) -> Iterator[Grid]:
        """Yields each worksheet, or for a text file, the text split at each possible delimiter."""
        if self.is_workbook:
            from .workbooks import worksheets  # openpyxl is slow to import.

            return worksheets(self.data, self.source)
        text, source = self.text, self.source
        return (Grid("", each, limited(delimited_rows(text, each, source), source)) for each in ",;\t|")
