"""Sorts the rows of one element under one load along it. Each fault raises ValueError."""

import re
from itertools import groupby, pairwise

from haunch.members.errors import quoted
from haunch.members.reading.messages import listing, rows_named
from haunch.members.reading.tables.grids import Unreadable, cell_text
from haunch.members.reading.tables.station_order import (
    Point,
    are_overlapping_diagrams,
    ascending_runs,
    greater_of,
    left_to_right,
)

from .block_values import RowValues
from .blocks import label_text

_END = re.compile(r"([IJ])(?:[- ]?end)? ?(?:\[ ?(\w+) ?\])?", re.IGNORECASE)
_SHARE = re.compile(r"(\d+(?:[.,]\d+)?) ?(?:(%)|/([1-9]\d*))?")
_DATE = re.compile(r"\d+[-. ]+[^\W\d]{3}.*|[^\W\d]{3,}[-. ]+\d+|\d+([-./])\d+\1\d+.*|\d+月\d+日")
_QUARTERS = [0.0, 0.25, 0.5, 0.75, 1.0]
_SAME = 0.01
"""Two moments at an element's end count as equal within this share of the largest."""


class _TwoDiagrams(ValueError):
    """The rows hold more than one set of forces."""


def in_order(readings: list[RowValues], sections: int) -> list[Point]:
    """Returns the diagram. Without distances, x runs from 0 to 1; `sections` is the highest point number."""
    points = [reading.point for reading in readings]
    if readings[0].mark is not None:
        points = [point._replace(x=x) for point, x in zip(points, _fractions(readings, sections), strict=True)]
    if len({point.x for point in points}) == 1:
        raise ValueError("there is only one station; export the forces along the whole element")
    try:
        stations = groupby(_sorted(points), key=lambda point: point.x)
        return _with_single_ends([point for _, same in stations for point in _jump(list(same))])
    except _TwoDiagrams:
        raise ValueError(
            f"more than one set of forces stands at the same station{_clashing_rows(readings, points)}. "
            "Remove any rows that repeat others. If they are an envelope, or of several loads, storeys or elements, "
            "export the column that tells them apart, and name it in `columns` as step, load, story or element"
        ) from None


def _clashing_rows(readings: list[RowValues], points: list[Point]) -> str:
    """Names the rows at one station that differ. Two rows together may be a mere jump, so others come first."""
    at: dict[float, list[int]] = {}
    for index, point in enumerate(points):
        at.setdefault(point.x, []).append(index)
    clashes = [same for same in at.values() if len({points[index] for index in same}) > 1]
    if not clashes:
        return ""
    same = next((each for each in clashes if each[-1] - each[0] > 1), clashes[0])
    if any(readings[index].place.startswith("sheet") for index in same):
        return f", in {listing([readings[index].place for index in same])}"
    return f", in {rows_named([readings[index].row.number for index in same])}"


def section_number(reading: RowValues) -> int:
    text = label_text(reading.mark)
    return int(text) if text.isdecimal() and len(text) < 6 else 0


def end_nodes(readings: list[RowValues]) -> tuple[str, str]:
    """Returns the node numbers at the element's start and end, or "" where the table has none."""
    ends = {}
    for reading in readings:
        if found := _END.fullmatch(cell_text(reading.mark)):
            ends[found[1].upper()] = found[2] or ""
    if readings[0].mark is None:
        places = [reading.point.x for reading in readings]
        numbered = {reading.point.x: reading.node for reading in readings if reading.node.isdecimal()}
        ends = {"I": numbered.get(min(places), ""), "J": numbered.get(max(places), "")}
    return ends.get("I", ""), ends.get("J", "")


def _fractions(readings: list[RowValues], sections: int) -> list[float]:
    numbers = [section_number(reading) for reading in readings]
    if all(numbers) and sections > 1:
        if missing := sorted(set(range(1, sections + 1)) - set(numbers)):
            raise ValueError(
                f"section {missing[0]} of {sections} is missing; export every section. "
                "If these are the numbers of nodes, the table holds end forces; export the forces along the members"
            )
        return [(number - 1) / (sections - 1) for number in numbers]
    marks = [reading.mark for reading in readings]
    # A spreadsheet turns 1/4, 2/4 and 3/4 into dates, but leaves them in order between the ends.
    if len(marks) == len(_QUARTERS) and all(map(_is_date, marks[1:-1])):
        marks[1:-1] = _QUARTERS[1:-1]
    shares = [_fraction(mark) for mark in marks]
    if (min(shares), max(shares)) != (0, 1):
        raise ValueError("the forces at one end are missing; export both ends, and the points between")
    return shares


def _is_date(mark: object) -> bool:
    return mark.is_date if isinstance(mark, Unreadable) else bool(_DATE.fullmatch(cell_text(mark)))


def _fraction(mark: object) -> float:
    if isinstance(mark, Unreadable):
        raise ValueError(mark.reason)
    text = cell_text(mark)
    if found := _END.fullmatch(text):
        return float(found[1].upper() == "J")
    if found := _SHARE.fullmatch(text):
        share = float(found[1].replace(",", ".")) / (100 if found[2] else float(found[3] or 1))
        if share <= 1:
            return share
    raise ValueError(f"{quoted(text)} is not a point along an element; write I, J, a fraction or a section's number")


def _sorted(points: list[Point]) -> list[Point]:
    """Sorts the points. Rows out of order may repeat others, as a summary does, but may not contradict them."""
    runs = ascending_runs(left_to_right(points))
    main = max(runs, key=len)
    others = set(points) - set(main)
    places = [point.x for point in others]
    is_another_diagram = bool(others) and are_overlapping_diagrams(runs)
    if is_another_diagram or len(set(places)) < len(places) or set(places) & {point.x for point in main}:
        raise _TwoDiagrams
    return sorted([*main, *others], key=lambda point: point.x)


def _jump(points: list[Point]) -> list[Point]:
    """Reduces the points at one station to one, or to one on each side of a jump."""
    distinct = [point for point, _ in groupby(points)]
    first, last = distinct[0], distinct[-1]
    for point in distinct[1:-1]:
        if any(not min(a, b) <= value <= max(a, b) for a, value, b in zip(first, point, last, strict=True)):
            raise _TwoDiagrams
    return [first] if first == last else [first, last]


def _with_single_ends(points: list[Point]) -> list[Point]:
    """Merges two points at an end into one, with the greater of each force."""
    largest = max(abs(point.M) for point in points)

    def merged(a: Point, b: Point) -> Point:
        if abs(a.M - b.M) > _SAME * largest:
            raise _TwoDiagrams
        return greater_of(a, b)

    inner = [point for point in points if points[0].x < point.x < points[-1].x]
    jumps = [abs(a.M - b.M) > _SAME * largest for a, b in pairwise(inner) if a.x == b.x]
    if len(jumps) >= 3 and all(jumps) and len(inner) == 2 * len(jumps):
        raise _TwoDiagrams  # An envelope of a span with pinned ends.
    if points[0].x == points[1].x:
        points = [merged(*points[:2]), *points[2:]]
    if points[-2].x == points[-1].x:
        points = [*points[:-2], merged(*points[-2:])]
    return points
