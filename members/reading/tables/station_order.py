"""Sorts one load's rows of forces along the member, and refuses rows that do not make one diagram."""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from haunch.engine.quantity import Units
from haunch.members.reading import sizes
from haunch.members.reading.messages import rows_named
from haunch.members.reading.positions import check_jumps

from .grids import cell_text

_ROUNDING = 1e-4
"""An exported station this near an end, as a share of the length, is at the end."""
_COARSEST_DECIMALS = 0.01
_COARSEST_WHOLE = 0.0025
"""The largest gaps, as shares of the length, that rounding may explain. A whole number may well be exact."""
_PRINTED = re.compile(r"(\d[\d.,]*)([eE][-+]?\d+)?\s*[A-Za-z'\"]*")


class Point(NamedTuple):
    x: float
    M: float
    P: float
    V: float
    M_minor: float


class Station(NamedTuple):
    """A row of the table, in consistent units."""

    x: float
    M: float
    P: float | None
    V: float | None
    M_minor: float | None
    row: int
    printed_x: object
    labels: tuple[str, ...]
    """The row's value in each column that names a member."""
    R: float | None = None
    f_top: float | None = None
    f_bottom: float | None = None


def overlapping(stations: list[Station], place: int) -> tuple[str, str] | None:
    """Returns two members whose stations overlap, or None. `place` is an index into each station's labels."""
    positions: dict[str, list[float]] = {}
    for station in stations:
        positions.setdefault(station.labels[place], []).append(station.x)
    spans = sorted((min(xs), max(xs), label) for label, xs in positions.items() if min(xs) < max(xs))
    for (_, end, label), (start, _, other) in pairwise(spans):
        if end - start > _ROUNDING * abs(end):
            return label, other
    return None


def ascending_runs(points: list[Point]) -> list[list[Point]]:
    """Splits the points wherever x decreases."""
    runs = [points[:1]]
    for before, point in pairwise(points):
        if point.x < before.x:
            runs.append([])
        runs[-1].append(point)
    return runs


def _points(stations: list[Station]) -> list[Point]:
    return left_to_right(
        [Point(each.x, each.M, each.P or 0.0, each.V or 0.0, each.M_minor or 0.0) for each in stations]
    )


def left_to_right(points: list[Point]) -> list[Point]:
    """Reverses the points if they mostly run from right to left."""
    backward = sum(a.x > b.x for a, b in pairwise(points))
    return points[::-1] if backward > sum(a.x < b.x for a, b in pairwise(points)) else points


def has_several_diagrams(stations: list[Station]) -> bool:
    """Whether the rows look like different diagrams, one after another, rather than one shuffled."""
    return are_overlapping_diagrams({tuple(run) for run in ascending_runs(_points(stations))})


def are_overlapping_diagrams(runs: Iterable[Sequence[Point]]) -> bool:
    """Whether each run is long enough to be a diagram, and some cover the same stretch."""
    ordered = sorted(map(tuple, runs))
    return all(len(run) >= 3 for run in ordered) and any(a[-1].x > b[0].x for a, b in pairwise(ordered))


def greater_of(a: Point, b: Point) -> Point:
    """Returns a point with each force taken from whichever has the greater magnitude."""
    return Point(*(max(pair, key=abs) for pair in zip(a, b, strict=True)))


def in_order(stations: list[Station], length: float | None, units: Units) -> list[Point]:
    """Returns the stations as a diagram from end to end, or raises ValueError. `length` is None if unknown."""
    if len(stations) > sizes.POINTS:
        raise ValueError(f"has more than the limit of {sizes.POINTS} stations; use fewer")
    points = _points(stations)
    runs = ascending_runs(points)
    if len(runs) > 1:
        points = sorted(set(points))
        from_the_start = {tuple(run) for run in runs if run[0].x == points[0].x and len(run) > 1}
        if len({point.x for point in points}) < len(points) or len(from_the_start) > 1:
            raise ValueError(
                f"its stations are out of order and some repeat, as in {rows_named(_repeats(stations))}; "
                "keep one member's rows, measure x from its left end, "
                "list them left to right, and give the maximum and the minimum of an envelope different names"
            )
    points = [point for point, _ in groupby(points)]
    if tripled := [a.x for a, c in zip(points, points[2:], strict=False) if a.x == c.x]:
        rows = rows_named([station.row for station in stations if station.x == tripled[0]])
        raise ValueError(f"three different rows stand at x = {tripled[0]:g}, in {rows}; a jump takes two")
    for name in ("M", "P", "M_minor"):
        check_jumps([(point.x, getattr(point, name)) for point in points])
    if length is None:
        return points
    first, last = points[0].x, points[-1].x
    allowed = max(_ROUNDING * length, _printed_rounding(max(stations, key=lambda station: station.x), length))
    if abs(first) > _ROUNDING * length or abs(last - length) > allowed:
        raise ValueError(
            f"its stations run from {first:g} to {last:g} {units.length}, but the member from 0 to {length:g}; "
            "add the missing rows, or put the unit in the header, as in x (ft)"
        )
    ends = {last: length, first: 0.0}
    return [point._replace(x=ends.get(point.x, min(max(point.x, 0.0), length))) for point in points]


def _repeats(stations: list[Station]) -> list[int]:
    """Returns the rows at one station that lie furthest apart in the table."""
    rows: dict[float, list[int]] = {}
    for station in stations:
        rows.setdefault(station.x, []).append(station.row)
    return max(rows.values(), key=lambda same: same[-1] - same[0])


def _printed_rounding(station: Station, length: float) -> float:
    """Returns how far rounding may have moved a station: half a unit in its last printed digit."""
    found = _PRINTED.fullmatch(cell_text(station.printed_x))
    if not found or not (steps := int(re.sub(r"\D", "", found[1]))):
        return 0.0
    coarsest = _COARSEST_WHOLE if found[1].isdigit() else _COARSEST_DECIMALS
    # A hair more, so that 20.125 may be printed as 20.12 or as 20.13.
    return min(0.500001 * station.x / steps, coarsest * length)
