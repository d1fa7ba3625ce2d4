"""Reads the table of forces that a member file names, in Haunch's own layout or as a program's export."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from haunch.engine.quantity import Units
from haunch.members.reading.tables.force_table import ForceTable, Survey
from haunch.members.reading.tables.forces_schema import Forces
from haunch.members.reading.tables.own_layout import is_own_table, read_own_table
from haunch.members.reading.tables.table_file import TableFile

if TYPE_CHECKING:
    from haunch.members.reading.exports.shared_scan import SharedScan


class SharedTable:
    """A table that is read once for all the members of a project. `elements` are those that any of them lists."""

    def __init__(self, path: Path, elements: Sequence[str]) -> None:
        self.path, self._elements = path, elements
        self._sheets: dict[str, tuple[TableFile, SharedScan]] = {}
        self.every_element: dict[str, None] = {}
        self.takers: dict[str, list[str]] = {}
        """For each element that is taken, the titles of its members."""

    def read(self, title: str, stated: Forces, units: Units, length: float | None, is_combined: bool) -> ForceTable:
        from haunch.members.reading.exports.shared_scan import SharedScan

        sheet = stated.sheet or ""
        if sheet not in self._sheets:
            self._sheets[sheet] = TableFile.at(self.path, sheet), SharedScan(self._elements)
        file, scan = self._sheets[sheet]
        table = _read(file, stated, units, length, is_combined, scan)
        self.every_element |= dict.fromkeys(table.every_element)
        for element in table.elements:
            self.takers.setdefault(element, []).append(title)
        return table


def read_forces(
    path: Path, stated: Forces, units: Units, length: float | None, is_combined: bool = False
) -> ForceTable:
    """Reads a table's loads. `stated` is [forces], and `is_combined` says that the file has combinations."""
    return _read(TableFile.at(path, stated.sheet or ""), stated, units, length, is_combined)


def forces_from(
    data: bytes, name: str, stated: Forces, units: Units, length: float | None, is_combined: bool = False
) -> ForceTable:
    """Does as `read_forces`, for an uploaded file. `length` is the member's, in inches or millimetres."""
    return _read(TableFile(data, name, stated.sheet or ""), stated, units, length, is_combined)


def survey(data: bytes, name: str, units: Units, columns: Mapping[str, str] | None = None, sheet: str = "") -> Survey:
    """Lists the layout, elements and loads of an uploaded table. `columns` and `sheet` are keys of [forces]."""
    from haunch.members.reading.exports.preview import survey_of

    return survey_of(TableFile(data, name, sheet), columns or {}, units)


def _read(
    file: TableFile,
    stated: Forces,
    units: Units,
    length: float | None,
    is_combined: bool,
    shared: "SharedScan | None" = None,
) -> ForceTable:
    describes_an_export = (
        stated.elements or stated.element_lengths or stated.upside_down or stated.columns.model_fields_set
    )
    if not describes_an_export and is_own_table(file):
        return read_own_table(file, stated, units, length)
    from haunch.members.reading.exports.reader import read_export
    from haunch.members.reading.exports.shared_scan import SharedScan

    return read_export(file, stated, units, length, is_combined, shared or SharedScan())
