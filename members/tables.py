"""Finds the header, the units and the decimal mark of a table, as people save them."""

import difflib
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import islice, pairwise
from pathlib import Path
from typing import Any, NamedTuple

from haunch.engine.quantity import Dimension, Units

from . import sizes
from .errors import InputError, clean_name, quoted
from .grids import Cells, Grid, Unreadable, is_blank, read_grids
from .measures import Mark, decimal_mark_in, is_unit, measure, tidy, unit_factor

AXIAL_ALIASES = ("axial", "P", "Pu", "axial force", "axial load")
_MAYBE_AXIAL = re.compile(r"(n|p)(u|ed|x|r|a|max|min)?|fx|f1|axial.*|thrust|compression|tension|normal(force)?")
_HEADER_WITHIN = 50
_BRACKETED = re.compile(r"(.*?) ?[(\[] ?(.*?) ?[)\]]")


class Column(NamedTuple):
    dimension: Dimension | None
    """None for text."""
    meaning: str
    required: bool = False
    aliases: tuple[str, ...] = ()


@dataclass(frozen=True)
class Header:
    columns: Mapping[str, Column]
    places: dict[str, tuple[int, str]]
    """Each column found: its index and its unit."""
    width: int
    units: Units
    mark: Mark

    def read(self, cells: Cells) -> tuple[dict[str, Any], list[str]]:
        """A row's values in consistent units, and its problems."""
        values: dict[str, Any] = {}
        problems = []
        for name, (index, unit) in self.places.items():
            cell, column = cells[index] if index < len(cells) else None, self.columns[name]
            if isinstance(cell, Unreadable):
                problems.append(f"column {name}: {cell.reason}")
            elif is_blank(cell):
                problems += [f"column {name}: the cell is empty; fill it in"] * column.required
            elif column.dimension is None:
                values[name] = _text(cell)
            else:
                try:
                    values[name] = measure(cell, column.dimension, self.units, unit, self.mark)
                except ValueError as error:
                    problems.append(f"column {name}: {error}")
        if len(cells) > self.width:
            problems = ["the row has more cells than the header; quote a value with a comma in it, or head the column"]
        return values, problems


@dataclass(frozen=True)
class Sheet:
    header: Header
    rows: list[tuple[int, Cells]]
    warnings: list[str]


def _text(cell: object) -> str:
    text = str(int(cell)) if isinstance(cell, float) and cell.is_integer() else str(cell)
    return clean_name(text[: sizes.TEXT_CHARACTERS])


def _key(text: str) -> str:
    return re.sub(r"[\s_.*-]", "", text.lower())


def _heading(cell: object, known: Mapping[str, str]) -> tuple[str, str]:
    """A header cell's key and unit, from `length (ft)`, `length [ft]`, `length, ft` or `length_ft`."""
    text = tidy(str(cell)[:200]).strip("\"'") if isinstance(cell, str) else ""
    if found := _BRACKETED.fullmatch(text):
        return _key(found[1]), found[2]
    if _key(text) not in known:
        for gap in re.finditer(r"[ ,_/]+", text):
            if _key(text[: gap.start()]) in known and is_unit(text[gap.end() :]):
                return _key(text[: gap.start()]), text[gap.end() :]
    return _key(text), ""


def read_table(path: Path, columns: Mapping[str, Column], units: Units) -> Sheet:
    source = str(path)
    known = {_key(alias): name for name, column in columns.items() for alias in (name, *column.aliases)}
    required = {name for name, column in columns.items() if column.required}
    found = sorted(_candidates(path, known, required), key=lambda each: -each.score)
    if not found:
        needed = ", ".join(name for name in columns if name in required)
        raise InputError(source, f"no header row was found; the table needs the columns {needed}")
    if len(whole := [quoted(each.grid.sheet) for each in found if each.score == len(required)]) > 1:
        raise InputError(source, f"the sheets {', '.join(whole)} each hold a table; join them, or hide all but one")
    _, grid, above, (line, heading), rows = found[0]
    rows = [row for row in (*rows, *grid.rows) if row[1] != heading]

    places, problems, warnings = _match(heading, columns, known)
    numeric = {name: dimension for name in places if (dimension := columns[name].dimension) is not None}
    indices = {name: places[name][0] for name in numeric}
    below = _units_in(rows[0][1], indices) if rows else None
    rows = rows[below is not None :]
    for name, unit in (below or _units_in(above, indices) or {}).items():
        if places[name][1] and _key(places[name][1]) != _key(unit):
            problems.append(f"column {name} has one unit in the header and another in the next row; keep one")
        places[name] = (places[name][0], unit)
    for name, dimension in numeric.items():
        try:
            if places[name][1]:
                unit_factor(places[name][1], dimension, units)
        except ValueError as error:
            problems.append(f"column {name}: {error}")
    problems = [f"row {line}: {problem}" for problem in problems]
    first = min(indices.values(), default=0)
    problems += [
        f"row {number}: a second, different header begins here; give all the rows one header"
        for number, cells in rows
        if str(cells[min(first, len(cells) - 1)])[:1].isalpha() and _named(cells, known) >= required
    ]
    if problems or not rows:
        raise InputError(source, problems or "there are no rows below the header; add some")
    if grid.sheet:
        heading = [*heading, *[None] * (max(len(cells) for _, cells in rows) - len(heading))]
    rows = _trimmed(rows, len(heading), grid)
    unheaded = {n for _, cells in rows[:1000] for n, cell in enumerate(cells) if not is_blank(cell)}
    unheaded -= {n for n, cell in enumerate(heading) if not is_blank(cell)}
    warnings += [f"Column {n + 1} has no heading, and was ignored." for n in sorted(unheaded) if n < len(heading)]
    mark = _mark(rows, list(indices.values()), grid.delimiter)
    return Sheet(Header(columns, places, len(heading), units, mark), rows, warnings)


def _match(
    heading: Cells, columns: Mapping[str, Column], known: Mapping[str, str]
) -> tuple[dict[str, tuple[int, str]], list[str], list[str]]:
    """Each known column's index and unit, then the header's problems and warnings."""
    places: dict[str, tuple[int, str]] = {}
    strangers, problems, warnings = {}, [], []
    for index, cell in enumerate(heading):
        key, unit = _heading(cell, known)
        if key in known and known[key] in places:
            problems.append(f"two columns are both {known[key]}; remove one")
        elif key in known:
            places[known[key]] = (index, "" if columns[known[key]].dimension is None else unit)
        elif key:
            strangers[key] = cell
    absent = {key: name for key, name in known.items() if name not in places}
    for key, cell in strangers.items():
        # An optional column under another name, passed over, would drop a load or a step unseen.
        if "axial" in absent and _MAYBE_AXIAL.fullmatch(key):
            cure = f"if so, name it {absent['axial']}, with compression positive; if not, remove it"
            problems.append(f"the column {quoted(cell)} looks like an axial force; {cure}")
        elif near := difflib.get_close_matches(key, absent, n=1, cutoff=0.75):
            problems.append(f'unknown column {quoted(cell)}. Did you mean "{absent[near[0]]}"? Rename or remove it')
        else:
            warnings.append(f"The column {quoted(cell)} is not one that Haunch reads, and was ignored.")
    problems += [
        f"the column {name} is missing; add it"
        for name, each in columns.items()
        if each.required and name not in places
    ]
    return places, problems, warnings


class _Candidate(NamedTuple):
    """One way to read a file. Its score is the number of required columns in its header."""

    score: int
    grid: Grid
    above: Cells
    header: tuple[int, Cells]
    rows: list[tuple[int, Cells]]
    """Those read so far."""


def _named(cells: Cells, known: Mapping[str, str]) -> set[str]:
    return {known[key] for cell in cells if (key := _heading(cell, known)[0]) in known}


def _candidates(path: Path, known: Mapping[str, str], required: set[str]) -> Iterator[_Candidate]:
    failure = None
    for grid in read_grids(path):
        try:
            top = list(islice(grid.rows, _HEADER_WITHIN))
        except InputError as error:
            if grid.sheet:
                raise
            # Split at the wrong delimiter, a sound file can look broken.
            failure = failure or error
            continue
        scores = [len(_named(cells, known) & required) for _, cells in top]
        if max(scores, default=0) >= 2:
            best, failure = scores.index(max(scores)), None
            yield _Candidate(scores[best], grid, top[best - 1][1] if best else [], top[best], top[best + 1 :])
            if grid.delimiter and scores[best] == len(required):
                return
    if failure:
        raise failure


def _units_in(cells: Cells, indices: Mapping[str, int]) -> dict[str, str] | None:
    """The columns' units, if this is a row of units."""
    filled = {name: cells[i] for name, i in indices.items() if i < len(cells) and not is_blank(cells[i])}
    texts = {name: tidy(str(cell)).strip("()[] ") for name, cell in filled.items()}
    units = {name: text for name, text in texts.items() if text != "-"}
    has_numbers = any(re.match(r"[-+]?[.,]?\d", text) for text in units.values())
    return units if texts and not has_numbers and (not units or any(map(is_unit, units.values()))) else None


def _mark(rows: list[tuple[int, Cells]], indices: list[int], delimiter: str) -> Mark:
    texts = {cells[i] for _, cells in rows for i in indices if i < len(cells) and isinstance(cells[i], str)}
    shown = {decimal_mark_in(text) for text in texts if len(text) <= sizes.VALUE_CHARACTERS} - {""}
    if len(shown) == 1:
        return "," if "," in shown else "."
    return "unknown" if shown or delimiter == ";" else "." if delimiter == "," else "?"


def _trimmed(rows: list[tuple[int, Cells]], width: int, grid: Grid) -> list[tuple[int, Cells]]:
    """Drops empty cells past the header, unless a comma inside a number may have pushed them there."""

    def is_padded(cells: Cells) -> bool:
        may_be_split = grid.delimiter == "," and any(
            re.fullmatch(r"-?\d{1,3},\d{3}(\.\d+)?", f"{a},{b}") for a, b in pairwise(cells)
        )
        return all(map(is_blank, cells[width:])) and not may_be_split

    return [(number, cells[:width] if len(cells) > width and is_padded(cells) else cells) for number, cells in rows]
