"""The shear diagram of a load: as given, or else the slope of its moments."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from .curves import Curve, clip, extremes, largest, locate
from .model import Load, Member

_STEEP = 0.1
"""A piece of the moment diagram is a jump if it is shorter than this share of the web's depth and of a neighbour."""
_SHORT_OF = 0.8
_SLIGHT = 0.1
"""A given shear is too low below _SHORT_OF of the slope, unless that slope is under _SLIGHT of the largest."""
_FOLLOWS = 0.02
_FOLLOWS_IF_POSITIVE = 0.005
"""A shear follows the slope within this share of its largest value. One that may be unsigned is held closer."""
_PARTS = 8
_ENVELOPE = re.compile(r"(max|min)(imum|ima)?(?![a-z])|(?<![a-z])env(elope)?(?![a-z])", re.IGNORECASE)


class Shortfall(NamedTuple):
    """Where a load's given shear is furthest below the slope of its moments."""

    load: Load
    x: float
    shear: float
    slope: float


def names_an_envelope(name: str) -> bool:
    return bool(_ENVELOPE.search(name))


def shear_of(member: Member, load: Load) -> tuple[Curve, ...]:
    return load.shear or slope_of(member, load.first_order)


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


def convention_of(member: Member, load: Load) -> int:
    """1 if the given shear is the slope of the moments, -1 if it is minus the slope, and 0 if it is neither.

    An envelope's is neither, even where the two happen to agree.
    """
    if names_an_envelope(load.name):
        return 0
    share = _FOLLOWS if extremes(load.shear)[0] < 0 else _FOLLOWS_IF_POSITIVE
    allowed = share * largest(load.shear)
    pairs = [(_mean(shears), slope) for _, shears, slope in _beside(member, load)]
    signs = [sign for sign in (1, -1) if all(abs(sign * V - slope) <= allowed for V, slope in pairs)]
    return signs[0] if len(signs) == 1 else 0


def shortfalls(member: Member, loads: Sequence[Load]) -> list[Shortfall]:
    """The loads whose given shear is well below the slope of their moments."""
    given = [load.first_order for load in loads if load.shear]
    short = [found for load in given if (found := _shortfall(member, load))]
    if not short:
        return []
    # An envelope's extremes do not act together, so its slope may be met by the shear of its other half.
    halves = [(load, largest(load.shear)) for load in given if not convention_of(member, load)]
    return [
        found
        for found in short
        if not any(_SHORT_OF * found.slope <= V and _are_one_envelope(found.load, load) for load, V in halves)
    ]


def _shortfall(member: Member, load: Load) -> Shortfall | None:
    """Between two moments, only the mean slope is known, and the shear must reach it somewhere."""
    slight = _SLIGHT * largest(clip(slope_of(member, load), 0, member.length))
    pieces = [Shortfall(load, x, largest(shears), abs(slope)) for x, shears, slope in _beside(member, load)]
    short = [each for each in pieces if each.slope > slight and _SHORT_OF * each.slope > each.shear]
    return max(short, key=lambda each: each.slope - each.shear, default=None)


def _are_one_envelope(a: Load, b: Load) -> bool:
    """By their names, or because the moments and the shears of one lie wholly to one side of the other's."""
    if names_an_envelope(a.name) and names_an_envelope(b.name):
        return True
    return largest(a.shear) > 0 and _never_cross(a.moment, b.moment) and _never_cross(a.shear, b.shear)


def _never_cross(first: tuple[Curve, ...], second: tuple[Curve, ...]) -> bool:
    middles = [(curve.start + curve.end) / 2 for curve in first]
    gaps = [curve.at(x) - second[locate(second, x)].at(x) for curve, x in zip(first, middles, strict=True)]
    return any(gaps) and (min(gaps) >= 0 or max(gaps) <= 0)


def _beside(member: Member, load: Load) -> Iterator[tuple[float, tuple[Curve, ...], float]]:
    """For each short stretch: its middle, the given shear along it, and the mean slope of the moments."""
    for number, curve in enumerate(load.moment):
        if _stands_for_a_jump(member, load.moment, number):
            continue
        count = _PARTS if curve.bow else 1
        size = (curve.end - curve.start) / count
        for n in range(count):
            start = curve.start + n * size
            middle = start + size / 2
            yield middle, clip(load.shear, start, start + size), curve.slope(middle)


def _mean(lines: tuple[Curve, ...]) -> float:
    area = sum((line.first + line.last) / 2 * (line.end - line.start) for line in lines)
    return area / (lines[-1].end - lines[0].start)
