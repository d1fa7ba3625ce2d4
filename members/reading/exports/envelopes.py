"""Splits an envelope, whose largest forces need not act together, into loads that can be checked."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from haunch.members.reading.tables.station_order import Point

from .request import Request


class Envelope(NamedTuple):
    """The greatest and the least moment and axial force at each station. For an ordinary load they are the same."""

    high: list[Point]
    low: list[Point]

    @property
    def is_envelope(self) -> bool:
        return self.high != self.low

    @property
    def largest_moment(self) -> float:
        return max(abs(point.M) for point in (*self.high, *self.low))


def envelope_of(diagrams: list[list[Point]]) -> Envelope:
    """Returns the envelope of some diagrams. Equal ones, as a nonlinear analysis writes, make an ordinary load."""
    if all(diagram == diagrams[0] for diagram in diagrams):
        return Envelope(diagrams[0], diagrams[0])
    by_station = [{x: list(same) for x, same in groupby(each, key=lambda point: point.x)} for each in diagrams]
    if any(each.keys() != by_station[0].keys() for each in by_station):
        raise ValueError("the Max and the Min rows are at different stations; export both at every station")
    band = Envelope([], [])
    for x in by_station[0]:
        for side in (0, -1) if any(len(each[x]) > 1 for each in by_station) else (0,):
            _, M, P, V, M_minor = zip(*(each[x][side] for each in by_station), strict=True)
            worst_V, worst_minor = max(map(abs, V)), max(map(abs, M_minor))
            band.high.append(Point(x, max(M), max(P), worst_V, worst_minor))
            band.low.append(Point(x, min(M), min(P), worst_V, worst_minor))
    return band


def loads_of(name: str, band: Envelope, halves: set[str], request: Request) -> Iterator[tuple[str, list[Point]]]:
    """Yields each extreme moment with the worst compression, and tension if any. `halves` holds "Max" or "Min"."""
    if not band.is_envelope:
        yield name, band.high
        return
    compression = -1 if request.stated.axial_positive == "tension" else 1
    pushed, pulled = band if compression > 0 else (band.low, band.high)
    has_compression = any(compression * point.P > 0 for point in pushed)
    has_tension = any(compression * point.P < 0 for point in pulled)
    differ = any(a.P != b.P for a, b in zip(pushed, pulled, strict=True))
    # Added to other loads, even the least compression or tension may be the worst.
    if differ and (request.is_combined or (has_compression and has_tension)):
        pairings = {"": pushed, " with tension" if has_tension else " with least compression": pulled}
    else:
        pairings = {"": pulled if has_tension else pushed}
    for suffix, axial in pairings.items():
        for half, moments in (("Max", band.high), ("Min", band.low)):
            if half in halves:
                yield f"{name} {half}{suffix}", [a._replace(P=b.P) for a, b in zip(moments, axial, strict=True)]
