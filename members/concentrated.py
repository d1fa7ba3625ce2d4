"""Finds a load's forces on the supports and load points: as typed, or else from its shears."""

import re
from collections.abc import Iterable, Mapping, Sequence

from .curves import Curve, locate
from .model import Bearing, Concentrated, Load, Member
from .shear import convention_of, names_an_envelope, shear_of, slope_of

Typed = Mapping[tuple[float, int], float]
"""The forces that a load states, by position and flange."""

_NEAR = 0.1
"""A jump in shear belongs to a bearing within this share of the web's depth, since a table's stations are rounded."""
_HALF = re.compile(r"(max|min)(imum|ima)?(?![a-z])|(pos|neg)(itive|ative)?(?![a-z])|[+-]\s*$", re.IGNORECASE)


def is_concurrent(member: Member, load: Load) -> bool:
    """Whether the load's shears are signed, and act together with its moments."""
    return bool(convention_of(member, load)) if load.shear else not names_an_envelope(load.name)


def forces_on_bearings(member: Member, load: Load, typed: Typed, others: Sequence[Load]) -> tuple[Concentrated, ...]:
    """`others` are the file's loads, among which an envelope may have its other half."""
    concurrent = is_concurrent(member, load)
    halves = [load] if concurrent else _halves(member, load, others)
    found = []
    for bearing in member.bearings:
        x, side = bearing.at, bearing.side
        summed = False
        if (x, side) in typed:
            force = typed[x, side]
        elif concurrent:
            # What is not typed for the other flange balances the jump.
            force = typed.get((x, -side), 0.0) - side * upward_force(member, load, x)
        else:
            force, summed = _summed(member, halves, bearing), 0 < x < member.length
            force = _sense(member, load, bearing, len(halves) > 1) * force + typed.get((x, -side), 0.0)
        shares_its_place = any(each.at == x and each.side != side for each in member.bearings)
        if shares_its_place and not typed.keys() & {(x, side), (x, -side)}:
            force = max(force, 0.0)
        found.append(Concentrated(force, force, concurrent, summed and bool(force)))
    return tuple(found)


def combined(parts: Iterable[tuple[float, Load]]) -> tuple[Concentrated, ...]:
    """Adds factored forces. A sum of magnitudes is only a bound, so it never relieves the others."""
    factors, loads = zip(*parts, strict=True)
    found = []
    for forces in zip(*(load.concentrated for load in loads), strict=True):
        terms = [(factor * force.most, force.summed) for factor, force in zip(factors, forces, strict=True)]
        most = sum(max(value, 0.0) if summed else value for value, summed in terms)
        least = sum(min(value, 0.0) if summed else value for value, summed in terms)
        concurrent = all(force.concurrent for force in forces)
        found.append(Concentrated(most, least, concurrent, any(force.summed for force in forces)))
    return tuple(found)


def upward_force(member: Member, load: Load, x: float) -> float:
    """Returns the rise at x in the shear of a concurrent load, taking that shear as the slope of the moments."""
    sign = convention_of(member, load) if load.shear else 1
    return sign * _jump(member, shear_of(member, load), x)


def _jump(member: Member, shear: tuple[Curve, ...], x: float) -> float:
    return max((right - left for left, right in _sides(member, shear, x)), key=abs)


def _sides(member: Member, shear: tuple[Curve, ...], x: float) -> list[tuple[float, float]]:
    """Returns the shears on each side of x: at x itself, and beyond any joints of the diagram that are near it."""

    def left_of(place: float) -> float:
        return next((curve.at(place) for curve in shear if curve.start < place <= curve.end), 0.0)

    def right_of(place: float) -> float:
        return shear[locate(shear, place)].at(place) if place < member.length else 0.0

    near = [x, *(curve.start for curve in shear[1:] if abs(curve.start - x) <= _NEAR * member.depth_at(x))]
    return [(left_of(x), right_of(x)), (left_of(min(near)), right_of(max(near)))]


def _halves(member: Member, load: Load, others: Sequence[Load]) -> list[Load]:
    """Returns the loads that make one envelope with this one, such as "LL max" and "LL min", itself included."""
    stem = _HALF.sub("", load.name)
    alike = (each for each in others if each is not load and _HALF.sub("", each.name) == stem)
    return [load, *(each for each in alike if not is_concurrent(member, each))]


def _summed(member: Member, halves: Sequence[Load], bearing: Bearing) -> float:
    """One half of an envelope has the largest shear on the left of a support, and the other that on its right."""
    sides = [pair for load in halves for pair in _sides(member, shear_of(member, load), bearing.at)]
    return max(abs(left) for left, _ in sides) + max(abs(right) for _, right in sides)


def _sense(member: Member, load: Load, bearing: Bearing, is_envelope: bool) -> int:
    """Returns 1 for a push and −1 for a pull: by the kink in the moments if that can tell, or else as gravity acts."""
    push = -bearing.side * _jump(member, slope_of(member, load), bearing.at)
    if push and not (is_envelope or names_an_envelope(load.name)):
        return 1 if push > 0 else -1
    return 1 if bearing.is_support else bearing.side
