"""Measures the studs at a section, and in each region that must develop the deck."""

from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from haunch.members.curves import clip
from haunch.members.deck import bars_at
from haunch.members.lengths import Case, sections_between
from haunch.members.model import Member, Section, StudRegion, Studs

from .point import Point


class StudRow(NamedTuple):
    has_studs: bool = False
    p_sc: float = 0.0
    n_sc0: int = 0
    d_sc0: float = 0.0
    F_usc0: float = 0.0
    h_sc: float = 0.0


class Region(NamedTuple):
    at_region: bool = False
    x_from: float = 0.0
    x_to: float = 0.0
    to_pier: bool = False
    P_span: float = 0.0
    P_pier: float = 0.0
    N_sc: float = 0.0


class Detailing(NamedTuple):
    at_stud_row: bool = False


def studs_at(member: Member, x: float) -> StudRow:
    """The last row of a stretch also serves one pitch beyond it, as where the studs stop short of an end."""
    zones = member.deck.studs if member.deck else ()
    within = (each for each in zones if each.start <= x < each.end)
    beside = (each for each in zones if each.start - each.pitch <= x <= each.end + each.pitch)
    return next(map(_row, chain(within, beside)), StudRow())


def _row(studs: Studs) -> StudRow:
    return StudRow(True, studs.pitch, studs.per_row, studs.d, studs.Fu, studs.height)


def stud_points(case: Case) -> Iterator[Point]:
    """Each is seen from the top flange."""
    member, load = case.member, case.load
    if not (member.deck and load.composite and load.kind == "strength"):
        return
    for studs in member.deck.studs:
        start, end = max(studs.start, case.start), min(studs.end, case.end)
        for section in sections_between(member, start, end) if start < end else ():
            middle = (section.start + section.end) / 2
            if not bars_at(member.deck, middle).noncomposite:
                yield Point(middle, 1, [Detailing(True), _row(studs)], section.end)
    for region in load.stud_regions:
        middle = (region.start + region.end) / 2
        if case.start <= middle < case.end:
            yield Point(middle, 1, _region(member, region, member.deck.studs), case.end)


def _region(member: Member, region: StudRegion, zones: tuple[Studs, ...]) -> tuple[Region, StudRow]:
    """Unlike studs all count as the weakest. A part of the region with none listed is taken to have none."""
    within = {each: min(each.end, region.end) - max(each.start, region.start) for each in zones}
    within = {each: length for each, length in within.items() if length > 0}
    row = StudRow()
    if within:
        row = _row(min(within, key=lambda each: each.d))._replace(F_usc0=min(each.Fu for each in within))
    sections = sections_between(member, region.start, region.end)
    lightest = min(_yield_force(section, _least_depth(member, section)) for section in sections)
    at_pier = 0.0
    if region.pier is not None:
        at_pier = _yield_force(sections[0 if region.pier == region.start else -1], member.depth_at(region.pier))
    count = sum(each.per_row * length / each.pitch for each, length in within.items())
    return Region(True, region.start, region.end, region.pier is not None, lightest, at_pier, count), row


def _least_depth(member: Member, section: Section) -> float:
    return min(min(run.first, run.last) for run in clip(member.depth, section.start, section.end))


def _yield_force(section: Section, h: float) -> float:
    return sum(plate.Fy * plate.t * (plate.b or h) for plate in section.plates)
