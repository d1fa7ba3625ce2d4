"""Cuts a case into spans: stretches with one section, one run of depth and one sign of moment."""

from collections.abc import Iterable
from itertools import groupby, pairwise
from typing import NamedTuple

from .curves import Curve, clip, largest, locate
from .lengths import Case, landmarks
from .model import Section
from .shear import shear_of

SAME_PLACE = 1e-10
"""Positions closer than this share of the unbraced length coincide."""
_AT_A_ZERO = 1e-9
"""Where the diagram crosses zero, floats leave a moment of at most this share of the largest."""


def force_diagrams(case: Case) -> dict[str, tuple[Curve, ...]]:
    """Returns the force diagrams of the whole member, keyed by their names in the rules."""
    diagrams = {"M": case.load.moment, "V": shear_of(case.member, case.load)}
    diagrams["M_minor"] = case.load.minor_moment
    if case.load.p_delta:
        diagrams["M_before"] = case.load.first_order.moment
    if case.load.axial_varies:
        diagrams["P"] = case.load.axial
    if case.load.lateral_diagrams:
        diagrams["f_lx_top"], diagrams["f_lx_bottom"] = case.load.lateral_diagrams
    if case.load.composite:
        diagrams |= {"M_on_steel": case.load.on_steel, "M_long_term": case.load.long_term}
    diagrams |= case.load.fatigue or {}
    return {name: curves for name, curves in diagrams.items() if curves}


class Span(NamedTuple):
    start: float
    end: float
    depth: Curve
    forces: dict[str, Curve]
    section: Section
    side: int
    """The flange that it is seen from: 1 top, −1 bottom, 0 if there is no moment to choose one."""

    @property
    def moment(self) -> Curve:
        return self.forces["M"]

    def seen_from(self, side: int) -> "Span":
        return Span(self.start, self.end, self.depth, self.forces, self.section, side)


def spans_within(case: Case, marks: Iterable[float]) -> list[Span]:
    """Cuts the unbraced length into spans, seen from the compression flange. A span ends at each of `marks`."""
    member = case.member
    diagrams = {name: clip(curves, case.start, case.end) for name, curves in force_diagrams(case).items()}
    zero = _AT_A_ZERO * largest(diagrams["M"])
    spans = []
    for start, end in pairwise(_edges(case, diagrams, marks)):
        middle = (start + end) / 2
        forces = {name: curves[locate(curves, middle)].between(start, end) for name, curves in diagrams.items()}
        forces["M"] = _with_exact_zeros(forces["M"], zero)
        depth = member.depth[locate(member.depth, middle)].between(start, end)
        section = member.sections[locate(member.sections, middle)]
        spans.append(Span(start, end, depth, forces, section, _compressed_side(forces["M"])))
    spans = _without_round_off(spans, case.noise.moment)
    if case.load.shear or any(span.side for span in spans):
        return spans
    # The slope of round-off is no shear.
    return [_zeroed("V", span) for span in spans]


def spans_beyond(case: Case) -> list[Span]:
    """Cuts the rest of the member into spans with only axial force: from both flanges in its bay, else the top."""
    member = case.member
    edges = {0.0, member.length, case.start, case.end, case.bay.start, case.bay.end}
    edges.update(run.start for run in member.depth)
    edges.update(section.start for section in member.sections)
    names = force_diagrams(case).keys()
    axial = clip(case.load.axial, *case.bay.stretch) if "P" in names else ()
    edges.update(curve.start for curve in axial)
    spans = []
    for start, end in pairwise(sorted(edges)):
        if case.start < end and start < case.end:
            continue
        depth = member.depth[locate(member.depth, start)].between(start, end)
        forces = dict.fromkeys(names, Curve(start, end, 0.0, 0.0))
        if axial and case.bay.holds(start):
            forces["P"] = axial[locate(axial, start)].between(start, end)
        span = Span(start, end, depth, forces, member.sections[locate(member.sections, start)], side=1)
        spans.append(span)
        if case.bay.holds(start):
            spans.append(span.seen_from(-1))
    return spans


def _edges(case: Case, diagrams: dict[str, tuple[Curve, ...]], marks: Iterable[float]) -> list[float]:
    joints = {section.start for section in case.member.sections}
    kinks = [run.start for run in case.member.depth]
    places = [*marks, *joints, *kinks]
    places += [x for brace in case.bay.continuous for x in (brace.start, brace.end)]
    places += [curve.start for curves in diagrams.values() for curve in curves]
    places += [x for curve in diagrams["M"] for x in landmarks(curve)]
    same_place = SAME_PLACE * case.length
    edges = [case.start]
    for x in sorted(x for x in places if case.start < x < case.end - same_place):
        if x - edges[-1] > same_place:
            edges.append(x)
        elif x in joints and len(edges) > 1:
            # A mark or a zero that falls on a joint, but for rounding, gives way to the joint.
            edges[-1] = x
    return [*edges, case.end]


def _with_exact_zeros(moment: Curve, zero: float) -> Curve:
    if abs(moment.first) <= zero:
        moment = moment._replace(first=0.0)
    return moment._replace(last=0.0) if abs(moment.last) <= zero else moment


def _compressed_side(moment: Curve) -> int:
    total = moment.first + moment.last
    return 0 if total == 0 else 1 if total > 0 else -1


def _without_round_off(spans: list[Span], noise: float) -> list[Span]:
    """Zeroes the moment over each stretch of one sign in which it never exceeds the noise."""
    kept = []
    for _, group in groupby(spans, key=lambda span: span.side):
        lobe = list(group)
        if all(abs(span.moment.first) <= noise and abs(span.moment.last) <= noise for span in lobe):
            lobe = [_zeroed("M", span).seen_from(0) for span in lobe]
        kept += lobe
    return kept


def _zeroed(force: str, span: Span) -> Span:
    return span._replace(forces=span.forces | {force: Curve(span.start, span.end, 0.0, 0.0)})
