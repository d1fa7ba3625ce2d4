"""Collects the rows under one header of an export, and finds the element and the load of each."""

import re
from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from haunch.members.reading.measures import Mark
from haunch.members.reading.tables.grids import (
    Cells,
    Grid,
    NumberedRow,
    Unreadable,
    cell_at,
    cell_text,
    is_blank,
    is_numeric,
    stands_for_a_number,
)
from haunch.members.reading.tables.sheet import decimal_mark_of
from haunch.members.reading.tables.totals import says_total

from .headers import ExportHeader

EXTREME = re.compile(r"(max|min)(imum)?\b", re.IGNORECASE)
_WHOLE = re.compile(r"[1-9]\d{0,8}\.0+|[1-9]\.\d{1,12}[eE]\+0\d")
_LABELS = ("story", "element", "unique", "load", "case_type", "stage", "step", "step_number")
_OF_THE_ELEMENT = ("story", "element", "unique")
_NO_NUMBER = re.compile(r"\s*([-+]?(nan|inf(inity)?)|n/?a|null|none|err(or)?|tbd|\?+|#+)\s*", re.IGNORECASE)
_SAMPLE = 100


class UnreadableLabel(ValueError):
    """A row may be the member's, but its element or load cannot be read."""


def label_text(cell: object) -> str:
    """Returns a label as text, with 11.0 as 11, since some programs store labels as numbers."""
    text = cell_text(cell)
    return cell_text(float(text)) if _WHOLE.fullmatch(text) else text


class Element(NamedTuple):
    story: str
    label: str
    unique: str

    @property
    def full_name(self) -> str:
        return f"{self.story}/{self.label}" if self.story else self.label

    @property
    def names(self) -> set[str]:
        return {self.label, self.full_name, self.unique or self.label}


def short_names(elements: list[Element]) -> dict[Element, str]:
    """Returns the shortest unambiguous name of each element."""
    uses = Counter(name for element in elements for name in element.names)
    return {
        element: next((name for name in (element.label, element.full_name) if uses[name] == 1), element.unique)
        or element.label
        for element in elements
    }


class LoadLabel(NamedTuple):
    load: str
    case_type: str
    stage: str
    step: str
    step_number: str


class Row(NamedTuple):
    number: int
    cells: Cells
    element: Element
    load: LoadLabel


class Block:
    """The rows under one header. Only the wanted elements' rows are kept, since a model may have half a million."""

    def __init__(self, header: ExportHeader, grid: Grid, titles: list[NumberedRow], load: str) -> None:
        self.header = header
        self.grid = grid
        self.titles = titles
        self.load = load
        """The load of rows that name none."""
        self.rows: list[Row] = []
        self.sample: list[NumberedRow] = []
        """The first rows, of any element. They help to show the decimal mark."""
        self.stations: dict[Element, set[object]] = {}
        self.loads: dict[LoadLabel, None] = {}
        self._position = header.places["x" if "x" in header.places else "point"]
        self._numbers = [column.index for column in header.numeric[::-1]]
        if "x" not in header.places:
            self._numbers.append(self._position)
        self._width = max(len(header.headings), 1)
        self._labels = {name: header.places[name] for name in _LABELS if name in header.places}
        self._written: list[object] | None = None
        self._last_position: object = None
        self._element = Element("", "", "")
        self._load = LoadLabel(load, "", "", "", "")
        self._is_wanted = False

    def holds(self, cells: Cells) -> bool:
        """Whether this row has numbers where this table has them."""
        count = 0
        for index in self._numbers:
            if index < len(cells) and (is_numeric(cells[index]) or isinstance(cells[index], Unreadable)):
                count += 1
                if count == 2:
                    return True
        return False

    def fits(self, cells: Cells) -> bool:
        """Whether a row from elsewhere in the file is as wide as this table, and has all its numbers."""
        is_filled = all(
            stands_for_a_number(cell_at(cells, column.index)) or is_blank(cell_at(self.sample[0][1], column.index))
            for column in self.header.numeric
        )
        return is_filled and self.holds(cells) and all(map(is_blank, cells[self._width :]))

    def is_damaged_row(self, cells: Cells) -> bool:
        """Whether a row with too few numbers is one of the table's all the same, and no title or remark."""
        filled = {index: cell for index, cell in enumerate(cells) if not is_blank(cell)}
        read = [cell for index, cell in filled.items() if index in self.header.places.values()]
        if any(isinstance(cell, Unreadable) and not cell.is_date for cell in read):
            return True
        numbers = [filled[index] for index in self._numbers if index in filled]
        if sum(bool(_NO_NUMBER.fullmatch(str(cell))) for cell in numbers) > 1:
            return True
        # In a printed table, the number of a page may stand anywhere.
        is_cut_short = self.grid.delimiter != " " and len(read) == len(filled) and len(numbers) == 1
        return is_cut_short and self._position > 0 and is_numeric(cell_at(cells, self._position))

    def mark(self) -> Mark:
        """Returns the block's decimal mark."""
        rows = [cells for _, cells in self.sample] + [row.cells for row in self.rows]
        return decimal_mark_of(
            (cells[each.index] for cells in rows for each in self.header.numeric), self.grid.delimiter
        )

    def rename_load(self, load: str) -> None:
        self._load, self._written = self._load._replace(load=load), None
        self.load = load

    def add(self, number: int, cells: Cells, wants: Callable[[Element], bool]) -> None:
        if len(cells) < self._width:
            cells = [*cells, *[None] * (self._width - len(cells))]
        if len(self.sample) < _SAMPLE:
            self._sample(number, cells)
        if is_blank(cells[self._position]):
            if any(map(says_total, cells)):
                return
            if "step" in self.header.places:
                # The Min row of an envelope may stand under its Max row's position.
                cells = [*cells[: self._position], self._last_position, *cells[self._position + 1 :]]
        written = [cells[index] for index in self._labels.values()]
        if written != self._written:
            self._written = written
            self._relabel(written, wants)
            self._check_labels(cells)
        self._last_position = cells[self._position]
        self.stations[self._element].add(self._last_position)
        if self._is_wanted:
            self.rows.append(Row(number, cells, self._element, self._load))

    def _check_labels(self, cells: Cells) -> None:
        for name, index in self._labels.items():
            cell, where = cells[index], f"column {self.header.headings[index] or index + 1}"
            if isinstance(cell, Unreadable) and (self._is_wanted or name in _OF_THE_ELEMENT):
                raise UnreadableLabel(f"{where}: {cell.reason}")
            if name == "element" and _NO_NUMBER.fullmatch(str(cell or "")) and not self.holds(cells):
                raise UnreadableLabel(f"{where}: the row has no label and no forces; restore them, or remove it")

    def _sample(self, number: int, cells: Cells) -> None:
        if not self.sample and "step" not in self.header.places:
            for index, heading in enumerate(self.header.headings):
                if not heading and isinstance(cells[index], str) and EXTREME.match(cells[index].strip()):
                    self._labels["step"] = self.header.places["step"] = index  # Some programs give it no heading.
        self.sample.append((number, cells))

    def _relabel(self, written: list[object], wants: Callable[[Element], bool]) -> None:
        """Fills blank labels from the row above. A new element or load also clears its id, stage and step."""
        new = {name: label_text(cell) for name, cell in zip(self._labels, written, strict=True) if not is_blank(cell)}
        element, load = self._element, self._load
        unique = new.get("unique", "" if "element" in new else element.unique)
        self._element = Element(new.get("story", element.story), new.get("element", element.label), unique)
        if "load" in new:
            load = LoadLabel(new["load"], "", "", "", "")
        self._load = LoadLabel(*(new.get(column, old) for column, old in zip(LoadLabel._fields, load, strict=True)))
        self.loads[self._load] = None
        if self._element != element or not self.stations:
            self.stations.setdefault(self._element, set())
            self._is_wanted = wants(self._element)
