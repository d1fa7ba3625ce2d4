"""Reads the table of forces that a member file names, in Haunch's own layout or as a program's export."""

from collections.abc import Mapping
from pathlib import Path

from haunch.engine.quantity import Units
from haunch.members.reading.tables.force_table import ForceTable, Survey
from haunch.members.reading.tables.forces_schema import Forces
from haunch.members.reading.tables.own_layout import is_own_table, read_own_table
from haunch.members.reading.tables.table_file import TableFile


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


def _read(file: TableFile, stated: Forces, units: Units, length: float | None, is_combined: bool) -> ForceTable:
    describes_an_export = (
        stated.elements or stated.element_lengths or stated.upside_down or stated.columns.model_fields_set
    )
    if not describes_an_export and is_own_table(file):
        return read_own_table(file, stated, units, length)
    from haunch.members.reading.exports.reader import read_export

    return read_export(file, stated, units, length, is_combined)
