"""Finds the header, the units and the decimal mark of a table, as people save them."""

import difflib
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from haunch.engine.quantity import Dimension, Units

from . import sizes
from .errors import InputError, clean_name, quoted
from .grids import Cells, Grid, Unreadable, is_blank, read_grids
from .measures import Mark, decimal_mark_in, is_unit, measure, tidy, unit_factor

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
    required = [name for name, column in columns.items() if column.required]
    found = sorted(_headers(path, known, len(required)), key=lambda each: -each[0])
    if not found or found[0][0] < 2:
        raise InputError(source, f"no header row was found; the table needs the columns {', '.join(required)}")
    score, grid, line, heading, rows = found[0]
    rows += grid.rows
    warnings = [
        f"Only the sheet {quoted(grid.sheet)} was read." for other in found[1:2] if grid.sheet and other[0] == score
    ]

    places: dict[str, tuple[int, str]] = {}
    strangers, problems = {}, []
    for index, cell in enumerate(heading):
        key, unit = _heading(cell, known)
        if key in known and known[key] in places:
            problems.append(f"row {line}: two columns are both {known[key]}; remove one")
        elif key in known:
            places[known[key]] = (index, "" if columns[known[key]].dimension is None else unit)
        elif key:
            strangers[key] = cell
    absent = {key: name for key, name in known.items() if name not in places}
    for key, cell in strangers.items():
        # A misspelt optional column, passed over, would drop a load or a step unseen.
        if near := difflib.get_close_matches(key, absent, n=1, cutoff=0.75):
            problems.append(
                f'row {line}: unknown column {quoted(cell)}. Did you mean "{absent[near[0]]}"? Rename or remove it'
            )
        else:
            warnings.append(f"The column {quoted(cell)} is not one that Haunch reads, and was ignored.")
    problems += [f"row {line}: the column {name} is missing; add it" for name in required if name not in places]

    numeric = {name: dimension for name in places if (dimension := columns[name].dimension) is not None}
    for name, unit in (_unit_row(rows, {name: places[name][0] for name in numeric}) or {}).items():
        if places[name][1] and _key(places[name][1]) != _key(unit):
            problems.append(f"column {name}: the header and the row below give different units; keep one")
        places[name] = (places[name][0], unit)
    for name, dimension in numeric.items():
        try:
            places[name][1] and unit_factor(places[name][1], dimension, units)
        except ValueError as error:
            problems.append(f"row {line}, column {name}: {error}")
    rows = [row for row in rows if row[1] != heading]
    if problems or not rows:
        raise InputError(source, problems or "there are no rows below the header; add some")
    mark = _mark(rows, [places[name][0] for name in numeric], grid.delimiter)
    return Sheet(Header(columns, places, len(heading), units, mark), _trimmed(rows, len(heading), grid), warnings)


def _headers(
    path: Path, known: Mapping[str, str], enough: int
) -> Iterator[tuple[int, Grid, int, Cells, list[tuple[int, Cells]]]]:
    """For each way to read the file: how many columns its best header names, that header, and the rows read past it."""
    failure = None
    for grid in read_grids(path):
        try:
            top = list(islice(grid.rows, _HEADER_WITHIN))
        except InputError as error:
            # Split at the wrong delimiter, a sound file can look broken.
            failure = failure or error
            continue
        scores = [len({known.get(_heading(cell, known)[0]) for cell in cells} - {None}) for _, cells in top]
        if scores and max(scores) >= min(enough, 2):
            best, failure = scores.index(max(scores)), None
            yield scores[best], grid, *top[best], top[best + 1 :]
            if grid.delimiter and scores[best] >= enough:
                return
    if failure:
        raise failure


def _unit_row(rows: list[tuple[int, Cells]], indices: Mapping[str, int]) -> dict[str, str] | None:
    """Removes a row of units from the top, and returns them."""
    cells = rows[0][1] if rows else []
    texts = {
        name: tidy(str(cells[i])).strip("()[] ")
        for name, i in indices.items()
        if i < len(cells) and not is_blank(cells[i])
    }
    dashed = set(texts.values()) == {"-"}
    texts = {name: text for name, text in texts.items() if text != "-"}
    if (dashed or any(map(is_unit, texts.values()))) and not any(
        re.match(r"[-+]?[.,]?\d", text) for text in texts.values()
    ):
        del rows[0]
        return texts
    return None


def _mark(rows: list[tuple[int, Cells]], indices: list[int], delimiter: str) -> Mark:
    texts = {cells[i] for _, cells in rows for i in indices if i < len(cells) and isinstance(cells[i], str)}
    shown = {decimal_mark_in(text) for text in texts if len(text) <= sizes.VALUE_CHARACTERS} - {""}
    if len(shown) == 1:
        return "," if "," in shown else "."
    return "unknown" if shown or delimiter == ";" else "." if delimiter == "," else "?"


def _trimmed(rows: list[tuple[int, Cells]], width: int, grid: Grid) -> list[tuple[int, Cells]]:
    """Drops empty cells past the header. In a CSV, one more than its fellows have may be a stray comma, so it stays."""
    usual = Counter(len(cells) for _, cells in rows).most_common(1)[0][0]
    return [
        (number, cells[:width])
        if len(cells) > width
        and (grid.sheet or (all(map(is_blank, cells[width:])) and len(cells) == usual and len(rows) > 1))
        else (number, cells)
        for number, cells in rows
    ]
