"""Recognises the header of an export: its layout, and the place and unit of each column."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate

from haunch.engine.quantity import Units
from haunch.members.errors import quoted
from haunch.members.reading.measures import tidy
from haunch.members.reading.tables.column_units import NumberColumn, take_group_units
from haunch.members.reading.tables.columns import BRACKETED, is_unit_suffix, key_of, without_axis_brackets
from haunch.members.reading.tables.grids import Cells, cell_at, cell_text, is_blank

from .layouts import DIMENSIONS, FORCES, LABELS, MAPPED, OTHER_AXIS, OWN, PROGRAMS, Layout, Names

_LAYOUTS = (*PROGRAMS, OWN, MAPPED)
_LEAST_KNOWN = 3
"""A layout is recognised by this many of its headings for forces and distances."""
_KeyAndUnit = tuple[str, str]
"""One way to read a heading: as a key and a unit."""


@dataclass
class ExportHeader:
    layout: Layout
    headings: list[str]
    places: dict[str, int]
    numeric: list[NumberColumn]
    problems: list[str]

    def heading(self, column: str) -> str:
        """Returns a column's heading without its unit."""
        return bare_heading(self.headings[self.places[column]])

    def unit(self, column: str) -> str:
        return next((each.unit for each in self.numeric if each.name == column), "")


def bare_heading(text: str) -> str:
    return _split(text)[0]


def _split(text: str) -> tuple[str, str]:
    """Returns a heading's name and unit, from `Fx (kip)`, `Fx[kip]`, `Fx kip` or `Fx_kip`."""
    text = without_axis_brackets(text)
    if found := BRACKETED.fullmatch(text):
        return found[1] or text, found[2]
    for gap in re.finditer(r"[ ,_]+", text):
        if gap.start() and is_unit_suffix(text[gap.end() :]):
            return text[: gap.start()], text[gap.end() :]
    return text, ""


@lru_cache(maxsize=10_000, typed=True)
def _text(cell: object) -> str:
    return "" if is_blank(cell) else tidy(cell_text(cell)[:200]).strip("\"'")


@lru_cache(maxsize=10_000)
def _keys_of(text: str) -> list[_KeyAndUnit]:
    name, unit = _split(text)
    return [(key_of(name), unit), (key_of(text), "")] if text else []


class Recogniser:
    def __init__(self, mapped: Mapping[str, str], units: Units) -> None:
        """`mapped` is the `columns` of [forces]."""
        self.mapped = mapped
        self.units = units
        moments = [name for layout in _LAYOUTS for name in layout.headings["M"]] + [mapped.get("M", "")]
        self._moment_keys = {key for name in moments for key, _ in _keys_of(tidy(name))}

    def header(self, cells: Cells, above: Cells = ()) -> ExportHeader | None:
        """Returns the header in this row, or None. `above` is the row before, which may begin each heading."""
        texts = [_text(cell) for cell in cells]
        if not any(key in self._moment_keys for text in texts for key, _ in _keys_of(text)):
            return None  # An early exit, since another table may have many rows of text.
        upper = [_text(cell_at(above, index)) for index in range(len(cells))]
        if len(set(upper) - {""}) < 2:
            upper = [""] * len(cells)  # A title.
        whole = [low if up == low else f"{up} {low}".strip() for up, low in zip(upper, texts, strict=True)]
        readings = [_keys_of(low) + _keys_of(both) for low, both in zip(texts, whole, strict=True)]
        found = [(layout, self._match(layout, readings)) for layout in _LAYOUTS]
        fitting = [(layout, matches) for layout, matches in found if self._fits(layout, matches)]
        if not fitting:
            return None
        layout, matches = max(fitting, key=lambda each: (each[0] is not MAPPED, len(each[1])))
        places = {column: hits[0][0] for column, hits in matches.items()}
        for index in places.values():
            if texts[index] in ("", "No."):
                texts[index] = whole[index]
        numeric = [
            NumberColumn(column, places[column], dimension, matches[column][0][1])
            for column, dimension in DIMENSIONS.items()
            if column in places
        ]
        # Blanks are filled from the left, since CSV saves a merged heading in its first cell only.
        groups = list(accumulate(upper, lambda left, text: text or left, initial=""))[1:]
        take_group_units(groups, numeric, self.units)
        problems = [
            f"two columns are headed {quoted(texts[hits[0][0]])}, numbers {hits[0][0] + 1} and {hits[1][0] + 1}; "
            "remove one, or if they are sets of forces side by side, put one set's rows below the other's"
            for column, hits in matches.items()
            if len(hits) > 1 and column in DIMENSIONS
        ]
        problems += self._take_stated_units(numeric)
        return ExportHeader(layout, texts, places, numeric, problems)

    def shared_headings(self) -> Iterator[str]:
        """Yields a problem for each heading that `columns` gives to two keys."""
        first: dict[str, str] = {}
        for column, heading in self.mapped.items():
            other = first.setdefault(key_of(heading), column)
            if heading and other != column:
                yield f"`columns` gives {quoted(heading)} to both {other} and {column}; give each key its own column"

    def missing(self, cells: Cells) -> list[str]:
        """Returns the keys of `columns` whose headings are not in this row."""
        keys = {key for cell in cells for key, _ in _keys_of(_text(cell))}
        wanted = {column: _keys_of(tidy(heading)) for column, heading in self.mapped.items() if heading}
        return [column for column, readings in wanted.items() if not any(key in keys for key, _ in readings)]

    def known_columns(self, cells: Cells, layout: Layout = MAPPED) -> dict[str, int]:
        """Returns the index of each column that this row names, though it may not be a whole header."""
        matches = self._match(layout, [_keys_of(_text(cell)) for cell in cells])
        return {column: hits[0][0] for column, hits in matches.items()}

    def is_nearly_header(self, cells: Cells, layout: Layout) -> bool:
        """Whether a row has headings for elements and for several of this layout's forces."""
        columns = self.known_columns(cells, layout)
        return "element" in columns and len(columns.keys() & FORCES) >= _LEAST_KNOWN

    def _names(self, layout: Layout) -> Names:
        """Returns the headings that each column may have. Those in `columns` come first, and so win."""
        usual = {**LABELS, **layout.headings}
        if _is_usual_heading(layout, "M_minor", self.mapped.get("M", "")):
            usual |= {column: layout.headings.get(other, ()) for column, other in OTHER_AXIS.items()}
        if self.mapped.get("x") or self.mapped.get("point"):
            usual |= {"x": (), "point": ()}
        stated = {column: (tidy(heading), bare_heading(tidy(heading))) for column, heading in self.mapped.items()}
        return stated | {column: names for column, names in usual.items() if column not in stated}

    def _match(self, layout: Layout, readings: list[list[_KeyAndUnit]]) -> dict[str, list[tuple[int, str]]]:
        """Returns, for each column, the index and the unit of every heading that matches it."""
        by_key: dict[str, dict[int, str]] = {}
        for index, ways in enumerate(readings):
            for key, unit in ways:
                by_key.setdefault(key, {}).setdefault(index, unit)
        matches = {}
        taken = set()
        for column, names in self._names(layout).items():
            for name in names:
                hits = [(index, unit) for index, unit in by_key.get(key_of(name), {}).items() if index not in taken]
                # An envelope names the governing load beside each force. None of them names the row's load.
                if hits and not (column == "load" and len(hits) > 2):
                    matches[column] = hits
                    taken.add(hits[0][0])
                    break
        return matches

    def _fits(self, layout: Layout, matches: Mapping[str, object]) -> bool:
        stated = {column for column, heading in self.mapped.items() if heading}
        if not ({"M", *stated} <= matches.keys() and matches.keys() & {"x", "point"}):
            return False
        if layout is MAPPED:
            return bool(stated)
        if layout is OWN:
            return "load" in matches and not stated & {"M", "x", "point"}
        renamed = {column for column in stated if not _is_usual_heading(layout, column, self.mapped[column])}
        return len((matches.keys() - renamed) & {*FORCES, "x", "point"}) >= _LEAST_KNOWN

    def _take_stated_units(self, numeric: list[NumberColumn]) -> Iterator[str]:
        for column in numeric:
            unit = _split(tidy(self.mapped.get(column.name, "")))[1]
            if unit and column.unit and key_of(unit) != key_of(column.unit):
                yield f"`columns` puts {column.name} in {unit}, but the table in {column.unit}; leave the unit out"
            column.unit = column.unit or unit


def _is_usual_heading(layout: Layout, column: str, heading: str) -> bool:
    return key_of(bare_heading(heading)) in map(key_of, layout.headings.get(column, ()))
