"""Lays the elements end to end, as one diagram for each load."""

from collections import Counter
from itertools import accumulate, groupby

from haunch.members.reading.positions import SNAP
from haunch.members.reading.tables.station_order import Point

from .element_forces import ElementForces
from .element_lengths import Extent
from .end_offsets import extend_over_offsets
from .envelopes import Envelope

_PRINTED = 1e-4
"""Two values at one station may differ by this share of the force's largest value through rounding alone."""


def join_elements(parts: list[ElementForces], extents: list[Extent], name: str) -> Envelope:
    band = Envelope([], [])
    for part, extent, left in zip(parts, extents, joints_of(extents), strict=False):
        for whole, own in zip(band, part.bands[name], strict=True):
            whole += _placed(extend_over_offsets(own, extent.offsets), extent, left, part.chosen.backwards)
    return band


def joints_of(extents: list[Extent]) -> list[float]:
    """Returns the positions of the joints along the member, including both its ends."""
    return list(accumulate((extent.length for extent in extents), initial=0.0))


def _placed(points: list[Point], extent: Extent, left: float, backwards: bool) -> list[Point]:
    shares = [0.0, *((point.x - extent.start) / (extent.end - extent.start) for point in points[1:-1]), 1.0]
    if backwards:
        # Turned end for end with its top still up, an element sags as before, but its shear changes sign.
        shares = [1 - share for share in reversed(shares)]
        points = [point._replace(V=-point.V, M_minor=-point.M_minor) for point in reversed(points)]
    return [point._replace(x=left + share * extent.length) for point, share in zip(points, shares, strict=True)]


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
    if abs(a - b) <= _PRINTED * largest:
        return (max(a, b, key=abs),) * 2
    return a, b


def _with_a_single_point(points: list[Point]) -> list[Point]:
    """Adds a point between stations if the forces jump at every one, which would look like an envelope."""
    counts = Counter(point.x for point in points[1:-1])
    if not counts or 1 in counts.values():
        return points
    middle = Point(*((a + b) / 2 for a, b in zip(points[0], points[1], strict=True)))
    return [points[0], middle, *points[1:]]
