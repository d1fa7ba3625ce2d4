"""Matches the headings of a table to the columns that Haunch reads."""

import difflib
import re
from collections.abc import Mapping
from typing import NamedTuple

from haunch.engine.quantity import Dimension
from haunch.members.errors import quoted
from haunch.members.reading.measures import is_unit, tidy

from .grids import Cells

AXIAL_ALIASES = ("axial", "P", "Pu", "axial force", "axial load")
SHEAR_ALIASES = ("shear", "Vu", "shear force")
BRACKETED = re.compile(r"(.*?) ?[(\[] ?(.*?) ?[)\]]")
_AXIS = re.compile(r"[MV][123]{1,2}|major|minor|strong|weak", re.IGNORECASE)
"""What follows a heading to name an axis. M2 and M3 would otherwise pass for powers of a metre."""
_MAYBE_AXIAL = re.compile(r"(n|p)(u|ed|x|r|a|max|min)?|fx|f1|axial.*|thrust|compression|tension|normal(force)?")


class Column(NamedTuple):
    dimension: Dimension | None
    """None for text."""
    meaning: str
    required: bool = False
    aliases: tuple[str, ...] = ()
    unless: str = ""
    """The column that takes the place of this required one."""
    is_recent: bool = False
    """Whether it was added after release 0.1.0. A merely similar heading is then ignored, so old tables still open."""
    role: str = ""
    """Haunch's name for it, if it goes by a program's."""


class Match(NamedTuple):
    places: dict[str, tuple[int, str]]
    """Each column found: its index and the unit in its heading."""
    ignored: dict[int, str]
    """The other headings, by index."""
    problems: list[str]


def key_of(text: str) -> str:
    """Reduces a heading to the form in which it is compared: lower case, with no separators."""
    return re.sub(r"[\s_.*-]", "", text.lower())


def is_unit_suffix(text: str) -> bool:
    return is_unit(text) and not _AXIS.fullmatch(text)


def without_axis_brackets(text: str) -> str:
    """Turns "Moment (M3)" into "Moment M3", so that only a unit is left in brackets."""
    return re.sub(rf" ?[(\[]({_AXIS.pattern})[)\]]", r" \1", text, flags=re.IGNORECASE)


def looks_axial(key: str) -> bool:
    return bool(_MAYBE_AXIAL.fullmatch(key))


class Headings:
    """Recognises the headings of one kind of table."""

    def __init__(self, columns: Mapping[str, Column]) -> None:
        self.columns = columns
        self.known = {key_of(alias): name for name, column in columns.items() for alias in (name, *column.aliases)}
        self.required = [name for name, column in columns.items() if column.required]

    def split(self, cell: object) -> tuple[str, str]:
        """Returns a heading's key and unit, from `length (ft)`, `length [ft]`, `length, ft` or `length_ft`."""
        text = tidy(cell[:200]).strip("\"'") if isinstance(cell, str) else ""
        text = without_axis_brackets(text)
        if found := BRACKETED.fullmatch(text):
            return key_of(found[1]), found[2]
        if key_of(text) not in self.known:
            for gap in re.finditer(r"[ ,_/]+", text):
                if key_of(text[: gap.start()]) in self.known and is_unit_suffix(text[gap.end() :]):
                    return key_of(text[: gap.start()]), text[gap.end() :]
        return key_of(text), ""

    def score(self, cells: Cells) -> int:
        """Counts the required columns that this row names."""
        named = {self.known.get(self.split(cell)[0]) for cell in cells}
        found = named.intersection(self.required)
        if len(found) >= 2:
            found |= {name for name in self.required if self.columns[name].unless in named}
        return len(found)

    def is_nearly_header(self, cells: Cells) -> bool:
        """Whether this row names two thirds of the required columns, and has enough cells for all."""
        texts = {cell for cell in cells if isinstance(cell, str) and cell.strip()}
        return len(texts) >= len(self.required) and 3 * self.score(cells) >= 2 * len(self.required)

    def match(self, heading: Cells) -> Match:
        places: dict[str, tuple[int, str]] = {}
        unknown, ignored, problems = {}, {}, []
        for index, cell in enumerate(heading):
            key, unit = self.split(cell)
            name = self.known.get(key)
            if name in places:
                problems.append(f"two columns are both {name}; remove one")
            elif name:
                places[name] = (index, "" if self.columns[name].dimension is None else unit)
            elif key:
                unknown[index] = key
        absent = {
            key: name for key, name in self.known.items() if name not in places and not self.columns[name].is_recent
        }
        for index, key in unknown.items():
            cell = quoted(heading[index])
            # Ignoring a misspelt optional column would silently drop a load or a step.
            if "axial" in absent and looks_axial(key):
                cure = f"if so, name it {absent['axial']}, with compression positive; if not, remove it"
                problems.append(f"the column {cell} looks like an axial force; {cure}")
            elif near := difflib.get_close_matches(key, absent, n=1, cutoff=0.75):
                problems.append(f'unknown column {cell}. Did you mean "{absent[near[0]]}"? Rename or remove it')
            else:
                ignored[index] = heading[index]
        missing = [name for name in self.required if name not in places and self.columns[name].unless not in places]
        for name in missing:
            other = self.columns[name].unless
            problems.append(f"the column {name} is missing; add it" + (f", or a column {other}" if other else ""))
        return Match(places, ignored, problems)
