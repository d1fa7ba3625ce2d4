"""Decides which forces are negligible, so that an analysis program's round-off changes no result."""

from itertools import pairwise
from typing import NamedTuple

from .curves import Curve, extremes, largest
from .model import Load, Member

SHARE = 0.005
"""A force below this share of the load's largest is noise."""
_RESIDUE = 1e-5
_MOST = 0.1
"""Shares of the weakest flange's yield force or moment: below the first is always noise, above the second never."""
_SAMPLES = 16


class Noise(NamedTuple):
    """The largest forces that count as zero."""

    moment: float
    axial: float
    residue: float
    """A moment that could not buckle any member, whatever the others."""


def noise_of(member: Member, load: Load) -> Noise:
    depths = [h for run in member.depth for h in (run.first, run.last)]
    flange = min(plate.b * plate.t * plate.Fy for section in member.sections for plate in (section.top, section.bottom))
    moment, force, compression = largest(load.moment), largest(load.axial), extremes(load.axial)[1]

    def bounded(own: float, yielding: float) -> float:
        return min(max(SHARE * own, _RESIDUE * yielding), _MOST * yielding)

    # The depth turns a force into a moment and back, each time on the side that neglects less.
    return Noise(
        moment=bounded(max(moment, compression * min(depths) / 4), flange * min(depths)),
        axial=bounded(max(force, moment / max(depths)), flange),
        residue=_RESIDUE * flange * min(depths),
    )


def bends_sideways(member: Member, minor_moments: tuple[Curve, ...]) -> bool:
    """Whether a minor-axis moment is more than noise beside what the weakest flange can take."""
    if not minor_moments:
        return False
    flanges = [plate for section in member.sections for plate in (section.top, section.bottom)]
    return largest(minor_moments) > SHARE * min(plate.Fy * plate.t * plate.b**2 / 6 for plate in flanges)


def load_directions(moments: tuple[Curve, ...], noise: Noise) -> set[int]:
    """Returns a set with 1 if downward loads bend the stretch by more than the noise, and −1 if upward ones do."""
    if len(moments) == 1 and not moments[0].bow:
        return set()
    points = []
    for curve in moments:
        count = _SAMPLES if curve.bow else 1
        for n in range(count + 1):
            x = curve.start + (curve.end - curve.start) * n / count
            points.append((x, curve.at(x)))
    return {sign for sign in (1, -1) if _rise([(x, sign * M) for x, M in points]) > noise.moment}


def _rise(points: list[tuple[float, float]]) -> float:
    """Returns the greatest height of a diagram above its lower convex hull."""
    string: list[int] = []

    def above(left: int, middle: int, right: int) -> float:
        (x_0, y_0), (x_1, y_1), (x_2, y_2) = points[left], points[middle], points[right]
        return y_1 - y_0 - (y_2 - y_0) * (x_1 - x_0) / (x_2 - x_0) if x_2 > x_0 else 0.0

    for n in range(len(points)):
        while len(string) > 1 and above(string[-2], string[-1], n) >= 0:
            string.pop()
        string.append(n)
    spans = pairwise(string)
    return max((above(left, n, right) for left, right in spans for n in range(left + 1, right)), default=0.0)
