"""Holds a table's bytes and its name, whether it was read from disk or uploaded."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from pathlib import Path, PurePath

from haunch.members.errors import InputError, quoted
from haunch.members.reading import sizes
from haunch.members.reading.messages import quoted_list
from haunch.members.reading.text_files import check_size, decode, read_bytes

from .grids import Grid, delimited_rows, limited, sheet_in
from .program_texts import program_grid


class TableFile:
    def __init__(self, data: bytes, source: str, sheet: str | None = None) -> None:
        """`source` only names the file in messages. `sheet` is that key of [forces]: "" if unset, None in a batch."""
        check_size(data, sizes.TABLE_BYTES, source)
        if data.startswith(b"\xd0\xcf\x11\xe0"):
            raise InputError(source, "this is an old or password-protected Excel file; save it as plain XLSX or CSV")
        self.data = data
        self.source = source
        self.name = PurePath(source).name
        self.is_workbook = data.startswith(b"PK\x03\x04")
        self.sheet = sheet
        if sheet and not self.is_workbook:
            raise InputError(source, "this is a text file, which has no sheets; remove `sheet`")

    @classmethod
    def at(cls, path: Path, sheet: str | None = None) -> "TableFile":
        return cls(read_bytes(path, sizes.TABLE_BYTES), str(path), sheet)

    @cached_property
    def text(self) -> str:
        return decode(self.data, self.source)

    def grids(self) -> Iterator[Grid]:
        """Yields each worksheet, or for a text file, the text split at each possible delimiter."""
        if self.is_workbook:
            from .workbooks import worksheets  # openpyxl is slow to import.

            sheets = worksheets(self.data, self.source)
            return self._with_one_chosen(list(sheets), self.sheet) if self.sheet else sheets
        text, source = self.text, self.source
        if grid := program_grid(text, source):
            return iter([grid])
        return (Grid("", each, limited(delimited_rows(text, each, source), source)) for each in ",;\t|")

    def _with_one_chosen(self, grids: list[Grid], name: str) -> Iterator[Grid]:
        names = [grid.sheet for grid in grids]
        chosen = next((each for each in names if each.casefold().split() == name.casefold().split()), None)
        if chosen is None:
            raise InputError(
                self.source, f"`sheet` is {quoted(name)}, but the sheets are {quoted_list(names, 40)}; use one of those"
            )
        return (replace(each, hidden=False) if each.sheet == chosen else replace(each, left_out=True) for each in grids)

    def to_leave_out(self, sheet: str) -> str:
        """Says how to have other sheets than this one left out."""
        return "" if self.sheet is None else f", or write sheet = {quoted(sheet)} under [forces] to read that one alone"

    def check_headless(self, grid: Grid, number: int, first: str) -> str:
        """Refuses rows that seem to go on from the sheet `first`. Returns a warning if their sheet was set aside."""
        found = f"row {number} has no header above it, but looks like more of the table"
        if grid.hidden or grid.left_out:
            return f"On the sheet {quoted(grid.sheet)}, {found}. That sheet was not read."
        if grid.sheet in ("", first):
            raise InputError(sheet_in(self.source, grid.sheet), f"{found}; copy the header above it, or remove it")
        raise InputError(
            self.source,
            f"on the sheet {quoted(grid.sheet)}, {found} on {quoted(first)}; put all the rows under one header. "
            f"If they are no part of it, hide their sheet{self.to_leave_out(first)}",
        )
