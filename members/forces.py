"""Reads the station forces that an analysis program exports, as the loads of a member file."""

from itertools import groupby, pairwise
from pathlib import Path
from typing import Any

from haunch.engine.quantity import FORCE, LENGTH, MOMENT, Units

from . import sizes
from .errors import InputError, quoted
from .schema import check_jumps
from .tables import AXIAL_ALIASES, Column, read_table

COLUMNS = {
    "load": Column(None, "The load's name", True, ("load case", "case", "combination", "load combination", "combo")),
    "x": Column(LENGTH, "Distance from the member's left end", True, ("station", "at", "position")),
    "M": Column(MOMENT, "Moment; positive compresses the top flange", True, ("moment",)),
    "P": Column(FORCE, "Axial force; compression is positive", False, AXIAL_ALIASES),
}
_ROUNDING = 1e-4
"""An exported station this near an end, as a share of the length, is at the end."""

Point = tuple[float, float, float]


def read_forces(path: Path, units: Units, length: float | None) -> tuple[list[dict[str, Any]], list[str]]:
    """The loads, with numbers in bare units, and any warnings."""
    sheet = read_table(path, COLUMNS, units)
    loads: dict[str, list[Point]] = {}
    problems = []
    for number, cells in sheet.rows:
        values, wrong = sheet.header.read(cells)
        problems += [f"row {number}, {problem}" for problem in wrong]
        if not wrong:
            loads.setdefault(values["load"], []).append((values["x"], values["M"], values.get("P", 0.0)))
        if len(problems) > 500:
            break
    if len(loads) > sizes.LOADS:
        problems.append(f"the table has more than the limit of {sizes.LOADS} loads; split it")
    for name in () if problems else loads:
        try:
            loads[name] = _in_order(loads[name], length, units)
        except ValueError as error:
            problems.append(f"load {quoted(name)}: {error}")
    if problems:
        raise InputError(str(path), problems)
    return [_load(name, points, units) for name, points in loads.items()], [f"{path.name}: {w}" for w in sheet.warnings]


def _in_order(points: list[Point], length: float | None, units: Units) -> list[Point]:
    if len(points) > sizes.POINTS:
        raise ValueError(f"has more than the limit of {sizes.POINTS} stations; use fewer")
    if all(a[0] >= b[0] for a, b in pairwise(points)):
        points = points[::-1]
    if any(a[0] > b[0] for a, b in pairwise(points)):
        if len({point[0] for point in points}) < len(set(points)):
            raise ValueError(
                "its stations are out of order and some repeat; measure x from the member's left end, list "
                "them left to right, and give the maximum and the minimum of an envelope different names"
            )
        points = sorted(set(points))
    points = [point for point, _ in groupby(points)]
    if tripled := [a[0] for a, c in zip(points, points[2:], strict=False) if a[0] == c[0]]:
        raise ValueError(f"three different rows stand at x = {tripled[0]:g}; a jump takes two")
    for column in (1, 2):
        check_jumps([(point[0], point[column]) for point in points])
    if length is None:
        return points
    first, last = points[0][0], points[-1][0]
    if max(abs(first), abs(last - length)) > _ROUNDING * length:
        raise ValueError(
            f"its stations run from {first:g} to {last:g} {units.length}, but the member from 0 to {length:g}; "
            "add the missing rows, or put the unit in the header, as in x (ft)"
        )
    return [(0.0 if x == first else length if x == last else min(max(x, 0.0), length), M, P) for x, M, P in points]


def _load(name: str, points: list[Point], units: Units) -> dict[str, Any]:
    load: dict[str, Any] = {"name": name, "moment": [{"at": x, "M": M / units.scale(MOMENT)} for x, M, _ in points]}
    if any(P for *_, P in points):
        load["axial"] = [{"at": x, "P": P / units.scale(FORCE)} for x, _, P in points]
    return load
