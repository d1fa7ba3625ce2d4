"""Extends an element's forces over its end offsets, where the table gives none."""

import math
from itertools import pairwise

from haunch.members.reading.tables.station_order import Point, greater_of

_NEAREST = 0.1
"""A station nearer the face than this share of the offset gives no useful slope."""


def extend_over_offsets(points: list[Point], offsets: tuple[float, float]) -> list[Point]:
    before, after = offsets
    start = [_extrapolated(points, points[0].x - before)] if before else []
    end = [_extrapolated(points[::-1], points[-1].x + after)] if after else []
    return [*start, *points, *end]


def _extrapolated(inward: list[Point], x: float) -> Point:
    """Extends each force to x at its slope, never below its value at the face. `inward` starts at the face."""
    face = inward[0]
    reach = abs(x - face.x)
    inner = next((point for point in inward if abs(point.x - face.x) >= _NEAREST * reach), inward[-1])
    share = (x - face.x) / (face.x - inner.x)
    straight = Point(*(a + share * (a - b) for a, b in zip(face, inner, strict=True)))
    greater = greater_of(face, straight)
    # The moment steepens towards a support, so a chord alone would fall short.
    rise = reach * (abs(face.V) + abs(greater.V)) / 2
    moments = [greater.M, *(face.M + way * rise for way in _moment_directions(inward))]
    if not any(point.V for point in inward):
        moments.append(_on_parabola(inward, x))
    return greater._replace(x=x, M=max(moments, key=abs))


def _moment_directions(inward: list[Point]) -> list[float]:
    """Returns 1 if the moment rises beyond the face, -1 if it falls, or both if the table cannot tell."""
    face, inner = inward[:2]
    return [math.copysign(1, face.M - inner.M)] if face.V * inner.V > 0 and face.M != inner.M else [1, -1]


def _on_parabola(inward: list[Point], x: float) -> float:
    """Returns the moment at x on the parabola through the three nearest stations."""
    nearest = inward[:3]
    if len(nearest) < 3 or any(a.x == b.x for a, b in pairwise(nearest)):
        return 0.0
    return sum(a.M * math.prod((x - b.x) / (a.x - b.x) for b in nearest if b is not a) for a in nearest)
