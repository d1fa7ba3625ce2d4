"""Values that vary along a member, as a chain of lines and parabolas."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple, Protocol

_COLLINEAR = 1e-4
_START = attrgetter("start")


class Part(Protocol):
    @property
    def start(self) -> float: ...


class Curve(NamedTuple):
    """A straight line between two values, plus `bow`·(x − start)·(x − end)."""

    start: float
    end: float
    first: float
    last: float
    bow: float = 0.0

    def at(self, x: float) -> float:
        start, end, first, last, bow = self
        share = (x - start) / (end - start)
        return first * (1 - share) + last * share + bow * (x - start) * (x - end)

    def slope(self, x: float) -> float:
        return (self.last - self.first) / (self.end - self.start) + self.bow * (2 * x - self.start - self.end)

    def between(self, start: float, end: float) -> "Curve":
        if start == self.start and end == self.end:
            return self
        return Curve(start, end, self.at(start), self.at(end), self.bow)

    def turning_point(self) -> float | None:
        if self.bow:
            x = self.start - self.slope(self.start) / (2 * self.bow)
            if self.start < x < self.end:
                return x
        return None


def locate(parts: Sequence[Part], x: float) -> int:
    """Returns the index of the part that holds x; at a joint, the one on the right."""
    if len(parts) <= 1:
        return 0
    return max(bisect_right(parts, x, key=_START) - 1, 0)


def clip(curves: tuple[Curve, ...], start: float, end: float) -> tuple[Curve, ...]:
    if not curves or (start <= curves[0].start and curves[-1].end <= end):
        return curves
    return tuple(
        curve.between(max(start, curve.start), min(end, curve.end))
        for curve in curves[locate(curves, start) : locate(curves, end) + 1]
        if curve.start < end
    )


def depth_runs(points: list[tuple[float, float, bool]]) -> tuple[Curve, ...]:
    """Joins (position, depth, ends a parabola) points into curves, merging straight runs that are collinear."""
    runs: list[Curve] = []
    passed: list[tuple[float, float]] = []
    for (start, first, _), (end, last, parabola) in pairwise(points):
        bow = abs(last - first) / (end - start) ** 2 if parabola else 0.0
        run = Curve(start, end, first, last, bow)
        passed.append((start, first))
        if runs and not run.bow and not runs[-1].bow:
            joined = Curve(runs[-1].start, end, runs[-1].first, last)
            if all(abs(joined.at(x) - h) <= _COLLINEAR * h for x, h in passed):
                runs[-1] = joined
                continue
        runs.append(run)
        passed = []
    return tuple(runs)


def force_curves(points: list[tuple[float, float]], w: float = 0.0) -> tuple[Curve, ...]:
    """Joins (position, value) points with straight lines, and adds the parabola of a uniform load `w`."""
    if not points:
        return ()
    length = points[-1][0]
    totals = [(x, value + w * x * (length - x) / 2) for x, value in points]
    return tuple(Curve(a, b, first, last, -w / 2) for (a, first), (b, last) in pairwise(totals) if b > a)


def extremes(curves: tuple[Curve, ...]) -> tuple[float, float]:
    """Returns the least and the greatest value, counting zero."""
    least = most = 0.0
    for curve in curves:
        x = curve.turning_point() if curve.bow else None
        for value in (curve.first, curve.last) if x is None else (curve.first, curve.last, curve.at(x)):
            if value < least:
                least = value
            elif value > most:
                most = value
    return least, most


def largest(curves: tuple[Curve, ...]) -> float:
    """Returns the greatest magnitude."""
    least, most = extremes(curves)
    return most if most >= -least else -least


def area_under(curves: tuple[Curve, ...]) -> float:
    # Simpson's rule is exact for a line or a parabola.
    return sum((c.first + 4 * c.at((c.start + c.end) / 2) + c.last) * (c.end - c.start) / 6 for c in curves)
