"""Measures each place where a concentrated force meets a flange: a support, a load point or a kink."""

from collections.abc import Iterator
from typing import NamedTuple

from haunch.members.curves import area_under, clip, locate
from haunch.members.lengths import Case
from haunch.members.model import SIDES, Bearing, Member

from .point import Point, lies_in


class Force(NamedTuple):
    at_force: bool = False
    bears: bool = False
    at_support: bool = False
    R_ac: float = 0.0
    R_at: float = 0.0
    R_an: float = 0.0
    l_b0: float = 0.0
    Delta_mc: float = 0.0
    Delta_mt: float = 0.0
    x_end: float = 0.0
    has_end: bool = False
    b_pl: float = 0.0
    t_pl: float = 0.0


class Stiffening(NamedTuple):
    has_bs: bool = False
    bs_sized: bool = False
    bs_paired: bool = False
    n_bs: int = 0
    s_bs: float = 0.0
    b_bs: float = 0.0
    t_bs: float = 0.0
    F_ybs: float = 0.0
    c_bs: float = 0.0


class Sidesway(NamedTuple):
    can_sway: bool = False
    rotation_held: bool = False
    L_sw: float = 0.0
    A_sw: float = 0.0


def force_points(case: Case) -> Iterator[Point]:
    """Yields each force, seen from the flange that it acts on."""
    member = case.member
    kinks = {x: change for x, change in member.kinks.items() if lies_in(case, x)}
    forces = dict(zip(member.bearings, case.load.concentrated, strict=True))
    applied = {(bearing.at, bearing.side): force.most for bearing, force in forces.items()}
    netted = {}
    for bearing, force in forces.items():
        x, side = bearing.at, bearing.side
        if not lies_in(case, x):
            continue
        own, other = _slope_changes(member, kinks.get(x, 0.0), side)
        if force.concurrent:
            netted[x, side] = force.most
        else:
            own = 0.0
        b_pl, t_pl = bearing.plate
        for R in dict.fromkeys([max(force.most, 0.0), min(force.least, 0.0)]):
            if R or force.most == force.least == 0:
                inputs = _force(member, x, own, other, applied.get((x, -side), 0.0))._replace(
                    bears=True, at_support=bearing.is_support, R_ac=R, l_b0=bearing.length, b_pl=b_pl, t_pl=t_pl
                )
                yield Point(x, side, (inputs, _stiffening(member, x, side, bearing.length), _sidesway(case, bearing)))
    for x, change in kinks.items():
        for side in SIDES.values():
            own, other = _slope_changes(member, change, side)
            if own:
                inputs = _force(member, x, own, other, applied.get((x, -side), 0.0))
                inputs = inputs._replace(R_an=netted.get((x, side), 0.0))
                length = max((each.length for each in member.bearings if each.at == x), default=0.0)
                yield Point(x, side, (inputs, _stiffening(member, x, side, length)))


def _slope_changes(member: Member, change: float, side: int) -> tuple[float, float]:
    """Shares a change in the slope of the depth between this flange and the other."""
    top, bottom = change * member.line, change * (1 - member.line)
    return (top, bottom) if side > 0 else (bottom, top)


def _force(member: Member, x: float, own: float, other: float, opposite: float) -> Force:
    ends = [away for away, goes_on in zip((x, member.length - x), member.continues, strict=True) if not goes_on]
    return Force(True, R_at=opposite, Delta_mc=own, Delta_mt=other, x_end=min(ends, default=0.0), has_end=bool(ends))


def _stiffening(member: Member, x: float, side: int, length: float) -> Stiffening:
    """Finds the stiffeners within the bearing, or a flange's thickness of x. Unlike ones all count as the weakest."""
    reach = max(length / 2, member.sections[locate(member.sections, x)].flange(side).t) * (1 + 1e-9)
    near = [each for each in member.stiffeners if abs(each.at - x) <= reach]
    sized = [each for each in near if each.plate.b and each.pair] or [each for each in near if each.plate.b]
    if not sized:
        return Stiffening(has_bs=bool(near) or x in member.kink_stiffeners)
    b, t, Fy = map(min, zip(*(each.plate for each in sized), strict=True))
    spread, clip_width = sized[-1].at - sized[0].at, max(each.clip for each in sized)
    return Stiffening(True, True, sized[0].pair, len(sized), spread, b, t, Fy, clip_width)


def _sidesway(case: Case, bearing: Bearing) -> Sidesway:
    member = case.member
    gaps = [_unbraced_around(case, bearing, flange) for flange in SIDES]
    if all(is_held for is_held, _ in gaps):
        return Sidesway()
    start, end = max((stretch for _, stretch in gaps), key=lambda stretch: stretch[1] - stretch[0])
    rotation_held = bearing.rotation_held or (case.load.composite and bearing.side > 0)
    return Sidesway(True, rotation_held, end - start, area_under(clip(member.depth, start, end)))


def _unbraced_around(case: Case, bearing: Bearing, flange: str) -> tuple[bool, tuple[float, float]]:
    """Tells whether a flange is held at a bearing, and returns its longer unbraced stretch there."""
    member, x = case.member, bearing.at
    along = (each for each in member.continuous_braces if each.holds_side(SIDES[flange]))
    if any(each.start <= x <= each.end for each in along) or (case.load.composite and flange == "top"):
        return True, (x, x)
    held = [brace.at for brace in member.braces if brace.holds in ("both", flange)]
    held += [end for end, is_free in zip((0.0, member.length), member.free_ends, strict=True) if not is_free]
    reach = bearing.length / 2
    before = max((at for at in held if at < x - reach), default=0.0)
    after = min((at for at in held if at > x + reach), default=member.length)
    if any(abs(at - x) <= reach for at in held):
        return True, (before, x) if x - before > after - x else (x, after)
    return False, (before, after)
