"""Lays a case out as pieces over which nothing changes abruptly, each seen from one flange.

Checked pieces are seen from the flange that the moment compresses. Others are there for reductions that
look further: the opposite flange under reverse curvature, the rest of a bay that is cut, and the rest of
the member under axial load. A piece of no length stands at each point that has checks of its own, such as a support.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from .curves import Curve, extremes, locate
from .deck import NO_BARS, Bars, bar_ends, bars_at
from .facts import Ruler, facts_of, step_groups, transverse_loads
from .lengths import Case
from .model import SIDES, Brace, ContinuousBrace, Section, Settings
from .panels import NO_PANEL, HalfPanel, Panels, panels_of
from .points.braces import loaded_braces
from .points.kinds import points_of
from .points.point import Measured, Point
from .spans import Span, force_diagrams, spans_beyond, spans_within


class StepLabel(NamedTuple):
    """The step at one end of a piece, and its group of close steps. Each field is an input of the rules."""

    step: int
    group: int


_NO_STEP = StepLabel(step=0, group=0)


class Piece(NamedTuple):
    depth: Curve
    forces: Mapping[str, Curve]
    """Keyed by their names in the rules, as are the `inputs`."""
    inputs: Mapping[str, float]
    """The inputs that are constant along it. Every piece has the same names, in the same order."""
    panel: HalfPanel
    step_at_start: StepLabel
    step_at_end: StepLabel
    continues: bool
    """Whether its first section is the previous piece's last, and so needs no station of its own."""
    checked: bool
    bars: Bars = NO_BARS
    point: Sequence[Measured] = ()


class Layout(NamedTuple):
    facts: dict[str, float]
    pieces: list[Piece]
    points: list[float]
    """Where the pieces are still to be cut, which is quicker done for many cases at once."""


def lay_out(case: Case, settings: Settings, ruler: Ruler, marks: Iterable[float] = ()) -> Layout:
    """Cuts a case into pieces. Each of the ruler's points gets a station, as does each position in `marks`."""
    sections = case.sections()
    loads = transverse_loads(case, sections)
    panels = panels_of(case.member, case.load)
    placed = [x for points in case.member.inputs.placed.values() for x, _ in points]
    spans = spans_within(case, [*marks, *placed, *panels.edges, *bar_ends(case.member.deck)])
    facts = facts_of(case, settings, sections, loads, spans, ruler)
    spans = _fill_in_sides(spans)
    maker = _PieceMaker(case, sections, loads, panels, ruler)
    checked = maker.along(spans, checked=True)
    unchecked = maker.along(_unchecked_spans(case, spans, facts), checked=False)
    braces = list(loaded_braces(case, facts["P_u"] > 0)) if settings.brace_needs else []
    facts["braces_loaded"] = bool(braces)
    at_points = [piece for point in (*braces, *points_of(case)) for piece in maker.at_point(point)]
    points = [case.start + case.length * share for share in ruler.points.values()]
    return Layout(facts, checked + unchecked + at_points, points)


def _fill_in_sides(spans: list[Span]) -> list[Span]:
    """Gives each span with no moment the flange that the largest moment compresses."""
    if all(span.side for span in spans):
        return spans
    least, most = extremes(tuple(span.moment for span in spans))
    main_side = 1 if most >= -least else -1
    return [span.seen_from(span.side or main_side) for span in spans]


def _unchecked_spans(case: Case, checked: list[Span], facts: Mapping[str, float]) -> list[Span]:
    spans = []
    if facts["inflections"] or facts["P_u"]:
        spans += [span.seen_from(-span.side) for span in checked]
    if facts["P_u"]:
        spans += spans_beyond(case)
    elif case.bay.side:
        spans += [span for span in spans_beyond(case) if span.side == case.bay.side and case.bay.holds(span.start)]
    return spans


class _PieceMaker:
    def __init__(
        self, case: Case, sections: list[Section], loads: list[tuple[float, float]], panels: Panels, ruler: Ruler
    ) -> None:
        self.case, self.panels = case, panels
        self.sections = tuple(sections)
        self.steps = step_groups(case, sections, ruler)
        braces: list[Brace | ContinuousBrace] = [*case.bay.braces, *case.bay.continuous]
        self.braced_sides = {SIDES[brace.holds] for brace in braces if brace.holds != "both"}
        self.load_sides = {1 if force > 0 else -1 for _, force in loads} if loads else {1, -1}

    def along(self, spans: list[Span], checked: bool) -> list[Piece]:
        pieces: list[Piece] = []
        previous, previous_view = None, None
        inputs: dict[str, float] = {}
        case, bay = self.case, self.case.bay
        for span in spans:
            start, end, depth, forces, section, side = span
            inside, in_bay, middle = case.start <= start < case.end, bay.holds(start), (start + end) / 2
            held = (bay.steadies(side, middle), bay.steadies(-side, middle))
            view = (section, side, inside, held)
            same_view = view == previous_view
            # Most pieces have the inputs of the one before, and a batch is faster for sharing them.
            if not same_view or in_bay != inputs["in_bay"]:
                inputs = self._inputs(span, inside, in_bay, held)
            panel, bars = self.panels.at(middle), bars_at(case.member.deck, middle)
            same_parts = same_view and panel is pieces[-1].panel and bars == pieces[-1].bars
            at_start, at_end = self._step_label(start, side), self._step_label(end, side)
            continues = same_parts and _joins_without_a_jump(previous, span)
            pieces.append(Piece(depth, forces, inputs, panel, at_start, at_end, continues, checked, bars))
            previous, previous_view = span, view
        return pieces

    @cached_property
    def _at_points(self) -> dict[str, tuple[Curve, ...]]:
        """The shear is left out, since no point reads it and it would make the two sides of each support differ."""
        return {name: curves for name, curves in force_diagrams(self.case).items() if name != "V"}

    def at_point(self, point: Point) -> list[Piece]:
        """Returns a piece of no length for each side of the point, or one if the two sides are alike."""
        case, member, x = self.case, self.case.member, point.x
        depth = Curve(x, x, member.depth_at(x), member.depth_at(x))
        diagrams = self._at_points if point.has_forces else {}
        pieces: list[Piece] = []
        for towards in case.stretch if point.towards is None else [point.towards]:
            beside = math.nextafter(x, towards)
            values = {name: curves[locate(curves, beside)].at(x) for name, curves in diagrams.items()}
            forces = {name: Curve(x, x, value, value) for name, value in values.items()}
            span = Span(x, x, depth, forces, member.sections[locate(member.sections, beside)], point.side)
            inputs = self._inputs(span, inside=False, in_bay=False, held=(False, False))
            bars = bars_at(member.deck, beside) if diagrams else NO_BARS
            # It `continues`, so that its two ends make one station.
            piece = Piece(depth, forces, inputs, NO_PANEL, _NO_STEP, _NO_STEP, True, False, bars, point.inputs)
            if towards != x and piece not in pieces:
                pieces.append(piece)
        return pieces

    def _step_label(self, x: float, side: int) -> StepLabel:
        if x not in self.steps:
            return _NO_STEP
        number, group = self.steps[x]
        # Labels are odd for the top flange, so that a group never mixes the two views of a section.
        flange = 1 if side > 0 else 0
        return StepLabel(step=2 * number + flange, group=2 * group + flange)

    def _inputs(self, span: Span, inside: bool, in_bay: bool, held: tuple[bool, bool]) -> dict[str, float]:
        section, side, line = span.section, span.side, self.case.member.line
        near, far = section.flange(side), section.flange(-side)
        L_run, share, share_c, share_t = self._extents(span) if inside else (0.0, 0.0, 0.0, 0.0)
        return {
            "inside": inside,
            "in_bay": in_bay,
            "held": held[0],
            "held_t": held[1],
            "side": side,
            "b_fc": near.b,
            "t_fc": near.t,
            "F_yc": near.Fy,
            "b_ft": far.b,
            "t_ft": far.t,
            "F_yt": far.Fy,
            "t_w": section.web.t,
            "F_yw": section.web.Fy,
            "line": line if side > 0 else 1 - line,
            "braced": side in self.braced_sides,
            "load_side": side in self.load_sides,
            "L_run": L_run,
            "share": share,
            "share_c": share_c,
            "share_t": share_t,
        }

    def _extents(self, span: Span) -> tuple[float, float, float, float]:
        """Returns the length of the span's section, and three shares of the unbraced length.

        They are where no plate is larger than the span's, and where its near, and its far, flange has the same size.
        """
        length = self.case.length
        if len(self.sections) == 1:
            return length, 1.0, 1.0, 1.0
        section = span.section
        no_larger = same_top = same_bottom = 0.0
        for other in self.sections:
            extent = other.length
            no_larger += extent * other.is_no_larger_than(section)
            same_top += extent * (other.top.b == section.top.b and other.top.t == section.top.t)
            same_bottom += extent * (other.bottom.b == section.bottom.b and other.bottom.t == section.bottom.t)
        near, far = (same_top, same_bottom) if span.side > 0 else (same_bottom, same_top)
        return self.sections[locate(self.sections, span.start)].length, no_larger / length, near / length, far / length


def _joins_without_a_jump(before: Span | None, after: Span) -> bool:
    if before is None or before.end != after.start:
        return False
    return all(curve.last == after.forces[name].first for name, curve in before.forces.items())
