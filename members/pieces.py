"""Splits a case into pieces over which nothing changes abruptly, each seen from one flange.

Checked pieces are seen from the flange that the moment compresses. Others are there for reductions that
look further: the opposite flange under reverse curvature, the rest of a bay that is cut, and the rest of
the member under axial load.
"""

from collections import defaultdict
from collections.abc import Iterable
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from .facts import brace_facts, load_facts, step_facts, step_groups, taper_facts, transverse_loads
from .lengths import Case, landmarks
from .model import Curve, Section, Settings, clip, extremes, locate

_SAME_PLACE = 1e-10
_AT_A_ZERO = 1e-9
"""Where the diagram crosses zero, floats leave a moment of at most this share of the largest."""


class Piece(NamedTuple):
    start: float
    end: float
    h_first: float
    h_last: float
    h_bow: float
    M_first: float
    M_last: float
    M_bow: float
    step_first: float
    step_last: float
    group_first: float
    group_last: float
    continues: float
    """Whether its first section is the previous piece's last, and so needs no station of its own."""
    checked: float
    # From here on, each field is an input of the rules under the same name.
    inside: float
    in_bay: float
    side: float
    b_fc: float
    t_fc: float
    F_yc: float
    b_ft: float
    t_ft: float
    F_yt: float
    t_w: float
    F_yw: float
    line: float
    braced: float
    load_side: float
    L_run: float
    share: float
    share_c: float
    share_t: float


PIECE_INPUTS = Piece._fields[Piece._fields.index("inside") :]


class Layout(NamedTuple):
    facts: dict[str, float]
    pieces: list[Piece]


class _Span(NamedTuple):
    moment: Curve
    depth: Curve
    section: Section
    side: int


def lay_out(case: Case, settings: Settings, marks: Iterable[float] = ()) -> Layout:
    """`marks` are further positions that must have a station."""
    member, sections, loads = case.member, case.sections(), transverse_loads(case)
    spans = _spans(case, marks)
    signs = [span.side for span in spans if span.side]
    facts = taper_facts(case) | step_facts(case, sections) | load_facts(case, loads, settings) | brace_facts(case)
    facts |= {
        "L_b": case.length,
        "E": member.E,
        "G": member.G,
        "rolled": member.rolled,
        "mid_straight": member.straight == "mid-depth",
        "bent": bool(signs),
        "cut": bool(signs and case.bay.side),
        "uniform_member": len({section.sizes for section in member.sections}) == 1 and member.depth_is_constant,
        "inflections": sum(left != right for left, right in pairwise(signs)),
        "straight_compressed": set(signs) == {{"top": 1, "bottom": -1}.get(member.straight)},
        "prismatic": not facts["tapers"] and not facts["steps"],
    }
    # Where there is no moment, a section is seen from the flange that the largest moment compresses.
    least, most = extremes(tuple(span.moment for span in spans))
    spans = [span if span.side else span._replace(side=1 if most >= -least else -1) for span in spans]
    pieces = _Pieces(case, sections, loads)
    for span in spans:
        pieces.add(span, checked=True)
    if facts["inflections"] or facts["P_u"]:
        for span in spans:
            pieces.add(span._replace(side=-span.side), checked=False)
    if facts["P_u"]:
        for span in _beyond(case):
            pieces.add(span, checked=False)
    elif case.bay.side:
        for span in _beyond(case):
            if span.side == case.bay.side and case.bay.start <= span.moment.start < case.bay.end:
                pieces.add(span, checked=False)
    return Layout(facts, pieces.found)


def _spans(case: Case, marks: Iterable[float]) -> list[_Span]:
    member, start, end, length = case.member, case.start, case.end, case.length
    moments = clip(case.load.moment, start, end)
    places = [start + length * quarter for quarter in (0.25, 0.5, 0.75)]
    places += [x for curve in moments for x in landmarks(curve)]
    places += [*marks, *(part.start for parts in (moments, member.depth, member.sections) for part in parts)]
    # A quarter point or a zero that falls on a joint, but for rounding, gives way to the joint.
    joints, edges = {part.start for part in member.sections}, [start]
    for x in sorted(x for x in places if start < x < end - _SAME_PLACE * length):
        if x - edges[-1] > _SAME_PLACE * length:
            edges.append(x)
        elif x in joints and len(edges) > 1:
            edges[-1] = x
    least, most = extremes(moments)
    noise = _AT_A_ZERO * max(most, -least)
    spans = []
    for left, right in pairwise([*edges, end]):
        middle = (left + right) / 2
        curve = moments[locate(moments, middle)]
        first, last = (value if abs(value) > noise else 0.0 for value in (curve.at(left), curve.at(right)))
        spans.append(
            _Span(
                Curve(left, right, first, last, curve.bow),
                member.depth[locate(member.depth, middle)].between(left, right),
                member.sections[locate(member.sections, middle)],
                (first + last > 0) - (first + last < 0),
            )
        )
    return _without_round_off(spans, case.noise.moment)


def _without_round_off(spans: list[_Span], noise: float) -> list[_Span]:
    """A stretch of one sign whose moment is negligible throughout has none."""
    kept = []
    for _, group in groupby(spans, key=lambda span: span.side):
        lobe = list(group)
        if max(max(abs(span.moment.first), abs(span.moment.last)) for span in lobe) <= noise:
            lobe = [span._replace(moment=Curve(span.moment.start, span.moment.end, 0.0, 0.0), side=0) for span in lobe]
        kept += lobe
    return kept


def _beyond(case: Case) -> list[_Span]:
    member = case.member
    edges = {0.0, member.length, case.start, case.end, *case.bay.stretch}
    edges |= {part.start for parts in (member.depth, member.sections) for part in parts}
    return [
        _Span(
            Curve(left, right, 0.0, 0.0),
            member.depth[locate(member.depth, left)].between(left, right),
            member.sections[locate(member.sections, left)],
            side,
        )
        for left, right in pairwise(sorted(edges))
        if right <= case.start or left >= case.end
        for side in ((1, -1) if case.bay.start <= left < case.bay.end else (1,))
    ]


class _Pieces:
    def __init__(self, case: Case, sections: list[Section], loads: list[tuple[float, float]]) -> None:
        self.case, self.sections = case, tuple(sections)
        self._sizes = np.array([section.sizes for section in sections])
        self._extents = np.array([section.end - section.start for section in sections])
        self._flange_extents: dict[tuple[int, tuple[float, float]], float] = defaultdict(float)
        for section in sections:
            for side in (1, -1):
                self._flange_extents[side, section.flange(side)[:2]] += section.end - section.start
        self.found: list[Piece] = []
        self.labels = step_groups(case, sections)
        self.braced = {1 if brace.holds == "top" else -1 for brace in case.bay.braces}
        self.load_sides = {1 if force > 0 else -1 for _, force in loads} or {1, -1}
        self._seen: dict[tuple[Section, int, bool], tuple[float, ...]] = {}
        self._previous: tuple[object, ...] = ()

    def add(self, span: _Span, checked: bool) -> None:
        moment, depth, section, side = span
        inside = self.case.start <= moment.start < self.case.end
        key = (section, side, inside)
        if key not in self._seen:
            self._seen[key] = self._section_inputs(span, inside)
        # Labels differ by flange, so that a group never mixes the two views of a section.
        first, last = (
            [2 * label + (side > 0) for label in self.labels[x]] if x in self.labels else (0, 0) for x in moment[:2]
        )
        continues = self._previous == (moment.start, moment.first, key, checked)
        self._previous = (moment.end, moment.last, key, checked)
        in_bay = self.case.bay.start <= moment.start < self.case.bay.end
        self.found.append(
            Piece(
                *depth,
                *moment[2:],
                first[0],
                last[0],
                first[1],
                last[1],
                continues,
                checked,
                inside,
                in_bay,
                *self._seen[key],
            )
        )

    def _section_inputs(self, span: _Span, inside: bool) -> tuple[float, ...]:
        section, side, line = span.section, span.side, self.case.member.line
        near, far = section.flange(side), section.flange(-side)
        run = share = share_c = share_t = 0.0
        if inside:
            own = self.sections[locate(self.sections, span.moment.start)]
            run = own.end - own.start
            share = float(self._extents[(self._sizes <= section.sizes).all(axis=1)].sum())
            share_c, share_t = self._flange_extents[side, near[:2]], self._flange_extents[-side, far[:2]]
        length = self.case.length
        return (
            *(side, *near, *far, *section.web[1:]),
            *(line if side > 0 else 1 - line, side in self.braced, side in self.load_sides),
            *(run, share / length, share_c / length, share_t / length),
        )
