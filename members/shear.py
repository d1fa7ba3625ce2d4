"""The shear diagram of a load: as given, or else the slope of its moments."""

from collections.abc import Iterator
from functools import lru_cache

from .curves import Curve, clip, largest
from .model import Load, Member

_STEEP = 0.1
"""A piece of the moment diagram is a jump if it is shorter than this share of the web's depth and of a neighbour."""
_SHORT_OF = 0.8
_SLIGHT = 0.1
"""A given shear is too low below _SHORT_OF of the slope, unless that slope is under _SLIGHT of the largest."""
_PARTS = 8


def shear_of(member: Member, load: Load) -> tuple[Curve, ...]:
    return load.shear or slope_of(member, load)


@lru_cache(maxsize=4)
def slope_of(member: Member, load: Load) -> tuple[Curve, ...]:
    slopes = []
    for number, curve in enumerate(load.moment):
        if _stands_for_a_jump(member, load.moment, number):
            slopes.append(Curve(curve.start, curve.end, 0.0, 0.0))
        else:
            slopes.append(Curve(curve.start, curve.end, curve.slope(curve.start), curve.slope(curve.end)))
    return tuple(slopes)


def _stands_for_a_jump(member: Member, moments: tuple[Curve, ...], number: int) -> bool:
    """Whether a curve is a jump that was written as two points a hair apart, so that its slope is not shear."""
    curve = moments[number]
    longest = max(each.end - each.start for each in moments[max(number - 1, 0) : number + 2])
    length = curve.end - curve.start
    return length < _STEEP * longest and length < _STEEP * member.depth_at(curve.start)


def shortfall(member: Member, load: Load) -> tuple[float, float, float] | None:
    """Returns (x, shear, slope) where a given shear is furthest below the moments' slope, if it is well below."""
    if not load.shear:
        return None
    slopes = slope_of(member, load)
    slight = _SLIGHT * largest(clip(slopes, 0, member.length))
    short = [(x, V, slope) for x, V, slope in _sampled(load.shear, slopes) if slope > slight and _SHORT_OF * slope > V]
    return max(short, key=lambda found: found[2] - found[1], default=None)


def _sampled(shears: tuple[Curve, ...], slopes: tuple[Curve, ...]) -> Iterator[tuple[float, float, float]]:
    """Yields (x, largest shear, mean slope) by interval. The shear must reach the mean slope somewhere in each."""
    for curve in slopes:
        count = 1 if curve.first == curve.last else _PARTS
        size = (curve.end - curve.start) / count
        for n in range(count):
            start = curve.start + n * size
            middle = start + size / 2
            yield middle, largest(clip(shears, start, start + size)), abs(curve.at(middle))
