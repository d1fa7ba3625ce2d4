"""Places a station at each detail that is checked for fatigue: those that the file implies, and those that it lists."""

import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from haunch.members.bridge_loads import is_pier, span_ends
from haunch.members.combinations import added
from haunch.members.curves import clip
from haunch.members.deck import bar_ends, bars_at
from haunch.members.lengths import Case, landmarks
from haunch.members.model import SIDES, Load, Member

from .point import Point, lies_in
from .studs import studs_at

_INTERVALS = 64
"""Along the whole member, for a detail that runs on. Each joint of the plates and the forces gets a station too."""


class FatigueDetail(NamedTuple):
    at_weld: bool = False
    at_plain: bool = False
    at_toe: bool = False
    at_splice: bool = False
    at_studs: bool = False
    i_cat: int = 0


class Cycles(NamedTuple):
    by_pier: bool = False
    x_pier: float = 0.0
    L_span: float = 0.0
    overhangs: bool = False


def fatigue_points(case: Case) -> Iterator[Point]:
    """Each detail is seen so that its flange is flange t."""
    if not case.load.fatigue:
        return
    member = case.member
    for x, flange, detail in _single_details(member):
        if lies_in(case, x):
            for towards in case.stretch:
                yield Point(x, -flange, [detail, _cycles(member, case.load, x, towards)], towards)
    running = FatigueDetail(at_plain=member.rolled, at_weld=not member.rolled)
    places, jumps = _places(case)
    for x in places:
        for towards in case.stretch if x in jumps else [case.end]:
            cycles, beside = _cycles(member, case.load, x, towards), math.nextafter(x, towards)
            yield from (Point(x, side, [running, cycles], towards) for side in SIDES.values())
            if member.deck and not bars_at(member.deck, beside).noncomposite:
                yield Point(x, -1, [FatigueDetail(at_studs=True), cycles, studs_at(member, beside)], towards)


def _single_details(member: Member) -> Iterator[tuple[float, int, FatigueDetail]]:
    """Yields (position, flange, detail). Each brace on both flanges is taken to have a connection plate."""
    ends = [x for x, is_free in zip((0.0, member.length), member.free_ends, strict=True) if not is_free]
    plates = {each.at for each in member.stiffeners} | {each.at for each in member.braces if each.holds == "both"}
    for side in SIDES.values():
        for x in sorted({*ends, *plates, *member.kink_stiffeners}):
            yield x, side, FatigueDetail(at_toe=True)
        for before, after in pairwise(member.sections):
            if before.flange(side) != after.flange(side):
                yield after.start, side, FatigueDetail(at_splice=True)
    for detail in member.details:
        yield detail.at, detail.side, FatigueDetail(i_cat=detail.category)


def _places(case: Case) -> tuple[list[float], set[float]]:
    """Returns the stations of a detail that runs on, and those of them at which something may jump."""
    member, diagrams = case.member, (case.load.fatigue or {}).values()
    jumps = {*case.stretch, *(each.start for each in member.sections), *bar_ends(member.deck)}
    jumps |= {x for each in (member.deck.studs if member.deck else ()) for x in (each.start, each.end)}
    jumps |= {b.start for curves in diagrams for a, b in pairwise(curves) if not math.isclose(a.last, b.first)}
    for start, end in pairwise(_spans(member, case.load)[0]):
        jumps |= {start + (end - start) / 10, end - (end - start) / 10}
    count = math.ceil(_INTERVALS * case.length / member.length)
    even = [case.start + case.length * n / count for n in range(1, count)]
    curves = [curve for each in diagrams for curve in clip(each, *case.stretch)]
    joints = [x for curve in curves for x in (curve.start, *(landmarks(curve) if curve.bow else ()))]
    places = {*jumps, *even, *joints, *(run.start for run in member.depth)}
    return sorted(x for x in places if lies_in(case, x)), jumps


@lru_cache(maxsize=2)
def _spans(member: Member, load: Load) -> tuple[list[float], set[float]]:
    """Returns the ends of the spans, and those of them that are piers."""
    diagrams = load.fatigue or {}
    permanent = added((1.0, diagrams[name]) for name in ("M_P1", "M_P2", "M_DW"))
    if not any(curve.first or curve.last or curve.bow for curve in permanent):
        permanent = diagrams["M_Tmin"]
    ends = span_ends(member, permanent)
    supports = [each.at for each in member.bearings if each.is_support]
    goes_on = {x for x, continues in zip((0.0, member.length), member.continues, strict=True) if continues}
    return ends, {x for x in ends if is_pier(permanent, x) or x in supports[1:-1] or x in goes_on & set(supports)}


def _cycles(member: Member, load: Load, x: float, towards: float) -> Cycles:
    ends, piers = _spans(member, load)
    beside = math.nextafter(x, towards)
    start, end = next(span for span in pairwise(ends) if span[0] <= beside <= span[1])
    away = [abs(x - edge) for edge in (start, end) if edge in piers]
    overhangs = (start == 0 and member.tips[0]) or (end == member.length and member.tips[1])
    # A length that is cut from a girder may hold only a part of its span.
    is_whole = all(0 < edge < member.length or _is_supported(member, load, edge) for edge in (start, end))
    return Cycles(bool(away), min(away, default=0.0), end - start if is_whole else 0.0, overhangs)


def _is_supported(member: Member, load: Load, end: float) -> bool:
    """Whether an end of the member is the end of a span: it has a support, or no moment."""
    diagrams = load.fatigue or {}
    moments = (diagrams[name][-1].last if end else diagrams[name][0].first for name in ("M_Tmax", "M_Tmin"))
    return any(each.is_support and each.at == end for each in member.bearings) or not any(moments)
