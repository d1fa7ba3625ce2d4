"""Lays the elements end to end, as one diagram for each load, and extends their forces over end offsets."""

import math
from collections import Counter
from itertools import accumulate, groupby, pairwise

from haunch.members.reading.positions import SNAP
from haunch.members.reading.tables.station_order import Point, greater_of

from .element_forces import ElementForces, Extent
from .envelopes import Envelope

_NEAREST = 0.1
"""A station nearer the face than this share of the offset gives no useful slope."""
_PRINTED = 1e-4
"""Two values at one station may differ by this share of the force's largest value through rounding alone."""


def join_elements(parts: list[ElementForces], name: str) -> Envelope:
    band = Envelope([], [])
    for part, left in zip(parts, joints_of(parts), strict=False):
        for whole, own in zip(band, part.bands[name], strict=True):
            whole += _placed(own, part.extent, left, part.chosen.backwards)
    return band


def joints_of(parts: list[ElementForces]) -> list[float]:
    """Returns the positions of the joints along the member, including both its ends."""
    return list(accumulate((part.extent.length for part in parts), initial=0.0))


def _placed(points: list[Point], extent: Extent, left: float, backwards: bool) -> list[Point]:
    before, after = extent.offsets
    start = [_extrapolated(points, extent.start)] if before else []
    end = [_extrapolated(points[::-1], extent.end)] if after else []
    points = [*start, *points, *end]
    shares = [0.0, *((point.x - extent.start) / (extent.end - extent.start) for point in points[1:-1]), 1.0]
    if backwards:
        # Turned end for end with its top still up, an element sags as before, but its shear changes sign.
        shares = [1 - share for share in reversed(shares)]
        points = [point._replace(V=-point.V, M_minor=-point.M_minor) for point in reversed(points)]
    return [point._replace(x=left + share * extent.length) for point, share in zip(points, shares, strict=True)]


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


def merge_stations(points: list[Point]) -> list[Point]:
    """Leaves one point at each station, or two where a force really jumps."""
    largest = [max(map(abs, values)) for values in zip(*points, strict=True)]
    diagram: list[Point] = []
    for point in points:
        if diagram and point.x - diagram[-1].x <= SNAP * points[-1].x:
            pairs = [_without_tiny_jump(a, b, size) for a, b, size in zip(diagram.pop(), point, largest, strict=True)]
            diagram += [Point(*side) for side in zip(*pairs, strict=True)]
        else:
            diagram.append(point)
    return _with_a_single_point([point for point, _ in groupby(diagram)])


def _without_tiny_jump(a: float, b: float, largest: float) -> tuple[float, float]:
    return (max(a, b, key=abs),) * 2 if abs(a - b) <= _PRINTED * largest else (a, b)


def _with_a_single_point(points: list[Point]) -> list[Point]:
    """Adds a point between stations if the forces jump at every one, which would look like an envelope."""
    counts = Counter(point.x for point in points[1:-1])
    if not counts or 1 in counts.values():
        return points
    middle = Point(*((a + b) / 2 for a, b in zip(points[0], points[1], strict=True)))
    return [points[0], middle, *points[1:]]
