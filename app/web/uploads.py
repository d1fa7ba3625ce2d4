"""Keeps the tables of forces that the page has sent, so that none is read again for each keystroke."""

import hashlib
from copy import deepcopy
from typing import Any

from haunch.engine.quantity import LENGTH, Units
from haunch.members.errors import InputError
from haunch.members.reading.member_files.forces_file import forces_from, survey
from haunch.members.reading.tables.force_table import ForceTable
from haunch.members.reading.tables.forces_schema import Forces

_KEPT = 4


class Upload:
    def __init__(self, data: bytes) -> None:
        self._data = data
        self._readings: dict[object, ForceTable | InputError] = {}

    def read(self, stated: Forces, units: Units, length: float | None, is_combined: bool) -> ForceTable:
        key = (stated.model_dump_json(), units.name, length, is_combined)
        if key not in self._readings:
            try:
                _keep(self._readings, key, forces_from(self._data, stated.file, stated, units, length, is_combined))
            except InputError as error:
                _keep(self._readings, key, error)
        found = self._readings[key]
        if isinstance(found, InputError):
            raise found.with_traceback(None)
        return deepcopy(found)

    def contents(self, name: str, units: Units, columns: dict[str, str], sheet: str = "") -> dict[str, Any]:
        found = survey(self._data, name, units, columns, sheet)
        unit = units.bare_label(LENGTH)
        elements = [[label, f"{last:g} {unit}" if last else ""] for label, last in found.elements.items()]
        return found._asdict() | {"elements": elements}


def add_upload(uploads: dict[str, Upload], data: bytes) -> str:
    """Keeps a table under its digest, which it returns."""
    digest = hashlib.sha256(data).hexdigest()
    _keep(uploads, digest, uploads.pop(digest, None) or Upload(data))
    return digest


def no_table(stated: Forces, units: Units, length: float | None, is_combined: bool) -> ForceTable:
    """Refuses a table that was not uploaded, since the page opens no file by name."""
    raise InputError(stated.file, "the page does not have this file; drop it on the page, or choose it here")


def _keep(kept: dict[Any, Any], key: object, value: object) -> None:
    kept[key] = value
    if len(kept) > _KEPT:
        del kept[next(iter(kept))]
