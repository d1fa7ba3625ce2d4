"""Gives a header and a row of units to two programs' text files, which have neither."""

import re
from collections.abc import Iterator

from haunch.members.errors import InputError

from .grids import Grid, NumberedRow, Unreadable, limited, lines_of, with_errors

KEYED = "="
"""The delimiter of a grid that was made from SAP2000's keyed text."""
_KEYED_TABLE = re.compile(r'^[ \t]*TABLE: *"[^\n]*\n\s*\w+=', re.MULTILINE)
_KEYED_FORCES = re.compile(r'\s*TABLE: *"ELEMENT FORCES - FRAMES"', re.IGNORECASE)
_KEYED_UNITS = re.compile(r'\bCurrUnits="(\w+), *(\w+)')
_PAIR = re.compile(r'(\w+)=("[^"]*"|\S*)')
_NOT_KEYED = Unreadable(
    "this line is not the table's list of Frame=, Station=, OutputCase= and forces; export it again"
)

_GASS_UNITS = re.compile(r"^UNITS +LENGTH:", re.MULTILINE)
_GASS_FORCES = "MEMBER INTERMEDIATE FORCES AND MOMENTS"
_GASS_ROW = re.compile(rf"^{_GASS_FORCES}\n *\d+,", re.MULTILINE)
_GASS_TITLE = re.compile(r"[A-Z][A-Z ]+")
_GASS_COLUMNS = {
    "Load Case": "",
    "Member": "",
    "Point No.": "",
    "Station Location": "LENGTH",
    "Axial Force": "FORCE",
    "Y-Axis Shear": "FORCE",
    "Z-Axis Shear": "FORCE",
    "X-Axis Torsion": "MOMENT",
    "Y-Axis Moment": "MOMENT",
    "Z-Axis Moment": "MOMENT",
}
"""Each field of a line, and the word for its unit in the file's UNITS."""
_NOT_GASS = Unreadable(
    f"a line of SPACE GASS's forces has {len(_GASS_COLUMNS)} fields, and this has not; export it again"
)


def program_grid(text: str, source: str) -> Grid | None:
    """Returns the forces in SAP2000's keyed text or in SPACE GASS's text, or None if the text is neither."""
    if "TABLE:" in text and _KEYED_TABLE.search(text):
        return Grid("", KEYED, limited(_keyed_rows(text, source), source))
    if ("LENGTH:" in text and _GASS_UNITS.search(text)) or (_GASS_FORCES in text and _GASS_ROW.search(text)):
        return Grid("", ",", limited(_space_gass_rows(text, source), source))
    return None


def _keyed_rows(text: str, source: str) -> Iterator[NumberedRow]:
    # A blank field is left out of its line, so the header is known only after a first pass.
    keys = list(dict.fromkeys(key for _, fields in _keyed_records(text) for key in fields))
    if not keys:
        raise InputError(
            source,
            "this is SAP2000's keyed text (.s2k), but it has no forces; "
            'run the analysis, and export the table "Element Forces - Frames" too',
        )
    yield 0, keys
    if found := _KEYED_UNITS.search(text):
        force, length = found.groups()
        units = dict.fromkeys(("P", "V2", "V3"), force) | dict.fromkeys(("T", "M2", "M3"), f"{force}-{length}")
        yield 0, [length if key == "Station" else units.get(key, "") for key in keys]
    for number, fields in _keyed_records(text):
        is_whole = all(fields.get(key) for key in ("Frame", "Station", "OutputCase"))
        yield number, with_errors([fields.get(key, "") for key in keys]) if is_whole else [_NOT_KEYED] * len(keys)


def _keyed_records(text: str) -> Iterator[tuple[int, dict[str, str]]]:
    """Yields each record of the table of forces. One goes on to the next line after an underscore."""
    is_inside, record, start = False, "", 0
    for number, ended in enumerate(lines_of(text), 1):
        line = ended.strip()
        if line.startswith(("TABLE:", "END TABLE DATA")):
            is_inside = bool(_KEYED_FORCES.match(line))
        elif is_inside and line:
            start = start if record else number
            record += f" {line}"
            if not line.endswith(" _"):
                pairs = _PAIR.findall(record)
                fields = {key: value.strip('"') for key, value in pairs}
                yield start, fields if len(fields) == len(pairs) else {}
                record = ""
    if record:
        yield start, {}


def _space_gass_rows(text: str, source: str) -> Iterator[NumberedRow]:
    if _GASS_FORCES not in text:
        raise InputError(
            source,
            "this is a SPACE GASS text file, but it has no forces along the members; "
            'run the analysis, and export it with "member intermediate forces and moments"',
        )
    units = dict(re.findall(r"\b(LENGTH|FORCE|MOMENT):(\w+)", text))
    is_inside = False
    for number, ended in enumerate(lines_of(text), 1):
        line = ended.strip()
        if _GASS_TITLE.fullmatch(line):
            is_inside = line == _GASS_FORCES
            if is_inside:
                yield number, list(_GASS_COLUMNS)
                yield number, [units.get(word, "") for word in _GASS_COLUMNS.values()]
        elif is_inside and line:
            cells = with_errors([cell.strip() for cell in line.split(",")])
            if not str(cells[0]).startswith("#"):  # A comment.
                yield number, cells if len(cells) == len(_GASS_COLUMNS) else [_NOT_GASS] * len(_GASS_COLUMNS)
