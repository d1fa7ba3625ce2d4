"""The shear diagram of a load: as it is given, or else the slope of its moments."""

from collections.abc import Iterator
from functools import lru_cache

from .curves import Curve, clip, largest
from .model import Load, Member

_STEEP = 0.1
"""A piece of the moment diagram is a jump if it is shorter than this share of the web's depth and of a neighbour."""
_SHORT_OF = 0.8
_SLIGHT = 0.1
"""A given shear falls short below the first share of the slope, unless that is under the second of the largest."""
_PARTS = 8


def shear_of(member: Member, load: Load) -> tuple[Curve, ...]:
    return load.shear or slope_of(member, load)


@lru_cache(maxsize=4)
def slope_of(member: Member, load: Load) -> tuple[Curve, ...]:
    return tuple(
        Curve(curve.start, curve.end, 0.0, 0.0)
        if _stands_for_a_jump(member, load.moment, number)
        else Curve(curve.start, curve.end, curve.slope(curve.start), curve.slope(curve.end))
        for number, curve in enumerate(load.moment)
    )


def _stands_for_a_jump(member: Member, moments: tuple[Curve, ...], number: int) -> bool:
    """People and programs often write a jump as two points a hair apart. Its slope is no shear."""
    curve = moments[number]
    longest = max(each.end - each.start for each in moments[max(number - 1, 0) : number + 2])
    length = curve.end - curve.start
    return length < _STEEP * longest and length < _STEEP * member.depth_at(curve.start)


def shortfall(member: Member, load: Load) -> tuple[float, float, float] | None:
    """Where a given shear is furthest below the slope of the moments, if well below: x, the shear and the slope."""
    if not load.shear:
        return None
    slopes = slope_of(member, load)
    slight = _SLIGHT * largest(clip(slopes, 0, member.length))
    short = [(x, V, slope) for x, V, slope in _sampled(load.shear, slopes) if slope > slight and _SHORT_OF * slope > V]
    return max(short, key=lambda found: found[2] - found[1], default=None)


def _sampled(shears: tuple[Curve, ...], slopes: tuple[Curve, ...]) -> Iterator[tuple[float, float, float]]:
    """Between two moments, only the mean slope is known, and the shear must reach it somewhere."""
    for curve in slopes:
        count = 1 if curve.first == curve.last else _PARTS
        size = (curve.end - curve.start) / count
        for n in range(count):
            start = curve.start + n * size
            middle = start + size / 2
            yield middle, largest(clip(shears, start, start + size)), abs(curve.at(middle))
