"""Measures the length and the moment beside each point brace, for the brace requirements."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from haunch.members.curves import clip
from haunch.members.lengths import Case, cut_at_landmarks, landmarks
from haunch.members.model import SIDES, Brace, Load, Member, continuous_within

from .point import Point


class BraceLoad(NamedTuple):
    """The inputs of the rules for one flange of one brace, and the stretch on one side of it."""

    at_brace: bool = False
    one_flange: bool = False
    near_inflection: bool = False
    L_br: float = 0.0
    L_brc: float = 0.0
    M_br: float = 0.0
    M_br_least: float = 0.0


class BraceGiven(NamedTuple):
    """The inputs of the rules for a brace's kind, and what it provides."""

    panel_brace: bool = False
    torsional_brace: bool = False
    P_brg: float = 0.0
    beta_brg: float = 0.0
    M_brg: float = 0.0
    beta_Tg: float = 0.0
    web_bends: bool = False
    L_T: float = 0.0
    n_T: int = 0
    b_sT: float = 0.0
    t_sT: float = 0.0


def loaded_braces(case: Case, is_column: bool) -> Iterator[Point]:
    """Yields every brace of a column; otherwise each brace beside a stretch that compresses its flange."""
    member = case.member
    points = _point_braces(member, case.start, case.end)
    lateral = sorted({case.start, case.end, *(point.at for point in points)})
    for flange, side in SIDES.items():
        holding = {point.at: point for point in points if point.holds in ("both", flange)}
        for start, end in pairwise(sorted({case.start, case.end, *holding})):
            continuous = continuous_within(case.bay.continuous + case.bay.steadying, start, end)
            if any(each.holds_side(side) for each in continuous):
                continue
            moments = [side * M for M in _moments_at_ends_and_peaks(case.load, start, end)]
            for x, towards in ((start, end), (end, start)):
                # The brace at a free tip goes on the tension flange, which swings furthest.
                at_tip = x in (0, member.length) and member.free_ends[x > 0]
                moment = max(map(abs, moments)) if at_tip else max(moments)
                moment = moment if moment > case.noise.moment else 0.0
                if x not in holding or not (moment or is_column):
                    continue
                load = BraceLoad(
                    at_brace=True,
                    one_flange=holding[x].holds != "both",
                    near_inflection=(x, side) in _nearest_to_inflections(member, case.load, case.noise.moment),
                    L_br=end - start,
                    L_brc=abs(lateral[lateral.index(x) + (1 if towards > x else -1)] - x),
                    M_br=moment,
                    M_br_least=max(min(moments), 0.0),
                )
                yield Point(x, side, [load, *_detail(member, x, flange)], towards, has_forces=False)


def _detail(member: Member, x: float, flange: str) -> list[BraceGiven]:
    """Returns what the file says of the brace at x. A torsional one serves both flanges, whatever else is there."""
    here = [each for each in member.brace_details if each.at == x]
    torsional = [each for each in here if each.kind == "torsional"]
    if not torsional:
        own = [each for each in here if each.holds in ("both", flange)][-1:]
        return [BraceGiven(each.kind == "panel", P_brg=each.strength, beta_brg=each.stiffness) for each in own]
    supports = [each.at for each in member.bearings if each.is_support]
    start = max((at for at in supports if at < x), default=0.0)
    end = min((at for at in supports if at > x), default=member.length)
    stiffener = next((each for each in member.stiffeners if each.at == x), None)
    return [
        BraceGiven(
            torsional_brace=True,
            M_brg=torsional[-1].strength,
            beta_Tg=torsional[-1].stiffness,
            web_bends=torsional[-1].holds != "both",
            L_T=end - start,
            n_T=sum(start < each.at < end and each.holds == "both" for each in member.braces),
            b_sT=stiffener.plate.b * (2 if stiffener.pair else 1) if stiffener else 0.0,
            t_sT=stiffener.plate.t if stiffener else 0.0,
        )
    ]


def _point_braces(member: Member, start: float, end: float) -> list[Brace]:
    """Returns the point braces in a stretch, counting each end of the member that is not free."""
    ends = [Brace(x, "both") for x, is_free in zip((0.0, member.length), member.free_ends, strict=True) if not is_free]
    return [brace for brace in (*ends, *member.braces) if start <= brace.at <= end]


def _moments_at_ends_and_peaks(load: Load, start: float, end: float) -> list[float]:
    curves = clip(load.moment, start, end)
    return [curve.at(x) for curve in curves for x in (curve.start, curve.end, *landmarks(curve))]


@lru_cache(maxsize=4)
def _nearest_to_inflections(member: Member, load: Load, noise: float) -> set[tuple[float, int]]:
    """Returns (position, side) of the brace on each flange that is nearest to each inflection point."""
    points = _point_braces(member, 0.0, member.length)
    nearest = set()
    for x in _inflections(load, noise):
        for flange, side in SIDES.items():
            away = {point.at: abs(point.at - x) for point in points if point.holds in ("both", flange)}
            least = min(away.values()) + 1e-6 * member.length
            nearest |= {(at, side) for at, distance in away.items() if distance <= least}
    return nearest


def _inflections(load: Load, noise: float) -> Iterator[float]:
    """Yields where the moment changes sign, ignoring moments within `noise`."""
    clear_sign, crossing = 0, 0.0
    for curve in load.moment:
        for start, end in cut_at_landmarks(curve):
            moment = max(curve.at(start), curve.at(end), key=abs)
            sign = 1 if moment > 0 else -1
            if abs(moment) > noise and sign == -clear_sign:
                yield crossing
            if abs(moment) > noise:
                clear_sign = sign
            if sign == clear_sign:
                crossing = end
