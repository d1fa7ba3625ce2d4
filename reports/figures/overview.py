"""The elevation, with the forces and the ratios under it, all on one axis."""

import numpy as np

from haunch.engine.notation import figures, figures_against
from haunch.engine.numeric import Array
from haunch.engine.quantity import FORCE, MOMENT, Dimension
from haunch.members.exhibits import Band, Overview, Strip
from haunch.members.results import Calculation
from haunch.reports.words.numbers import Numbers
from haunch.reports.words.wording import capital

from .drafting import CHARACTER, Draft, Point
from .elevation import Elevation
from .picture import COLOURS, GREY, INK, RED, SLATE, Picture

_FORCE, _RATIO, _GRID = "#cfd9e5", "#9cc0de", "#e3e7ec"
_STRIP = 13.0
_WIDE, _BROAD = 496, 360
"""In points. The printed page gives each a little more, so that no label is scaled down."""


def overview_picture(calc: Calculation, overview: Overview, with_ratios: bool, is_judged: bool = True) -> Picture:
    numbers, member = Numbers(calc.display), calc.member
    draft = Draft(_WIDE if with_ratios else _BROAD)
    longest = max((len(strip.title) for strip in overview.strips), default=0)
    left, right = (max(104, 8 + 0.88 * CHARACTER * longest), 36) if with_ratios else (52, 18)
    elevation = Elevation(member, numbers, left, draft.width - right, deepest=56 if with_ratios else 92)
    rows = _Rows(draft, elevation, numbers)
    forces = [("Moment", overview.moment, MOMENT, 30.0), ("Shear", overview.shear, FORCE, 16.0)]
    if overview.axial:
        forces.append(("Axial force", overview.axial, FORCE, 12.0))
    strips = overview.strips if with_ratios else []
    stretch = 1.0 if with_ratios else 1.5
    top = elevation.height + 8
    bottom = top + sum(stretch * height + 21 for *_, height in forces) + _STRIP * len(strips)

    rows.axis(top - 8, bottom)
    elevation.draw(draft, overview.cut.x if is_judged and calc.governing().x is not None else None)
    for title, band, dimension, height in forces:
        rows.force(title, band, dimension, top + 6, stretch * height)
        top += stretch * height + 21
    for number, strip in enumerate(strips):
        rows.ratio(strip, top + _STRIP * number)
    caption = f"{_of_the_elevation(calc, elevation)} {_of_the_diagrams(calc, with_ratios)}"
    return Picture(
        draft.svg(bottom + (14 if member.shape else 24)), caption, labels_every_plate=elevation.labels_every_plate
    )


def elevation_picture(calc: Calculation, overview: Overview) -> Picture:
    """The elevation alone, for the first page of a member whose forces and ratios need more room."""
    numbers, draft = Numbers(calc.display), Draft(_WIDE)
    elevation = Elevation(calc.member, numbers, 44, draft.width - 18, deepest=56)
    _Rows(draft, elevation, numbers).axis(elevation.height, elevation.height + 2)
    elevation.draw(draft, overview.cut.x if calc.governing().x is not None else None)
    svg = draft.svg(elevation.height + (16 if calc.member.shape else 26))
    return Picture(svg, _of_the_elevation(calc, elevation), labels_every_plate=elevation.labels_every_plate)


def _of_the_elevation(calc: Calculation, elevation: Elevation) -> str:
    member = calc.member
    factor = elevation.exaggeration
    scale = "to scale" if factor == 1 else f"with its depth exaggerated {factor:g} times"
    if factor < 1:
        scale = f"with its depth drawn at {factor:g} of the scale"
    marks = ["Circles are braces"]
    marks += ["a dotted line a continuous one"] if member.continuous_braces else []
    marks += ["upright lines stiffeners"] if member.stiffeners else []
    marks += ["triangles supports"] if any(each.is_support for each in member.bearings) else []
    marks += ["arrows load points"] if any(not each.is_support for each in member.bearings) else []
    marks += ["crosses holes"] if member.holes else []
    marks += ["a crossed box a knee panel, not to scale"] if member.knees else []
    return f"Elevation {scale}; plates in {elevation.numbers.size_unit}. {', '.join(marks)}; the dashed line governs."


def _of_the_diagrams(calc: Calculation, with_ratios: bool) -> str:
    text = "Forces are the envelope of all loads. " if len(calc.loads) > 1 else ""
    text += "Positive moment compresses the top flange"
    text += "; compression is positive." if any(load.axial for load in calc.loads) else "."
    return text + (f" Ratios are by {calc.paths[0].title}; the red line is 1." if with_ratios else "")


class _Rows:
    def __init__(self, draft: Draft, elevation: Elevation, numbers: Numbers) -> None:
        self.draft, self.elevation, self.numbers = draft, elevation, numbers
        self.left, self.right = elevation.left, elevation.right
        self._labels: list[Point] = []

    def _points(self, x: Array, y: Array) -> list[Point]:
        return list(zip((self.left + x * self.elevation.scale).tolist(), y.tolist(), strict=True))

    def axis(self, top: float, y: float) -> None:
        """Draws the axis, and labels as many ends, kinks, steps and braces as fit."""
        draft, member, at = self.draft, self.elevation.member, self.elevation.x
        depths = [0.0, member.length, *sorted((run.start for run in member.depth[1:]), key=member.depth_at)[::-1]]
        places = [*depths, *(section.start for section in member.sections[1:]), *(brace.at for brace in member.braces)]
        named: list[float] = []
        for x in places:
            if all(abs(at(x) - at(other)) > CHARACTER * (len(self.numbers.position(x)) + 2.5) for other in named):
                named.append(x)
        draft.line(*([(at(x), top), (at(x), y)] for x in named), colour=_GRID)
        draft.line([(self.left, y), (self.right, y)], *([(at(x), y - 2), (at(x), y + 2)] for x in places))
        draft.text(self.left - 12, y + 8, f"x, {self.numbers.shown.along.label}", "end", SLATE)
        for x in named:
            draft.text(at(x), y + 8, self.numbers.position(x))
        if not member.shape:
            draft.text(self.left - 12, y + 18, f"web, {self.numbers.shown.units.length}", "end", COLOURS[0])
            for x in (x for x in named if x in depths):
                draft.text(at(x), y + 18, self.numbers.size(member.depth_at(x)), colour=COLOURS[0])

    def force(self, title: str, band: Band, dimension: Dimension, top: float, height: float) -> None:
        most, least = np.maximum(band.most, 0), np.minimum(band.least, 0)
        if title == "Shear":
            most, least = np.maximum(most, -least), 0 * least  # Only its magnitude is known.
        span = float(most.max() - least.min())
        scale = height / span if span else 0.0
        zero = top + (float(most.max()) * scale if span else height / 2)
        outline = [*self._points(band.x, zero - most * scale), *reversed(self._points(band.x, zero - least * scale))]
        self.draft.area(outline, fill=_FORCE, edge=SLATE)
        self.draft.line([(self.left, zero), (self.right, zero)], colour=INK)
        unit, middle = self.numbers.shown.unit(dimension).label, top + height / 2
        if self.left > 80:
            self.draft.text(self.left - 6, middle, f"{title}, {unit}", "end")
        else:
            self.draft.text(self.left - 6, middle - 4.5, title, "end")
            self.draft.text(self.left - 6, middle + 4.5, unit, "end", SLATE)
        for values, sign in ((most, 1), (least, -1)):
            labelled: dict[str, float] = {}
            for peak in (int((sign * values).argmax()), 0, -1):
                text = self.numbers.bare(values[peak], dimension).replace("-", "−")
                half = CHARACTER * len(text) / 2
                x = min(max(self.elevation.x(band.x[peak]), self.left + half), self.right - half)
                has_room = text not in labelled and all(abs(x - other) > 4 * half for other in labelled.values())
                if has_room and abs(values[peak]) > 0.02 * span:
                    labelled[text] = x
                    beneath = np.abs(self.left + band.x * self.elevation.scale - x) <= half + 1
                    self._label(x, zero - sign * (np.abs(values[beneath]).max() * scale + 5), text)

    def _label(self, x: float, y: float, text: str) -> None:
        """Writes a label, moved aside if it would run into another."""
        if any(abs(x - other) < 28 and abs(y - above) < 9 for other, above in self._labels):
            x += 34 if x + 50 < self.right else -34
        self._labels.append((x, y))
        self.draft.text(x, y, text)

    def ratio(self, strip: Strip, top: float) -> None:
        at, peak = strip.peak
        zero, scale = top + _STRIP - 2, (_STRIP - 3.5) / max(peak, 1)
        ends = [(self.right, zero), (self.left, zero)]
        fails = peak > 1 and figures_against(peak) != figures(1)
        if strip.at_points:
            tops = self._points(strip.x, zero - strip.ratios * scale)
            self.draft.line(*([(x, zero), (x, y)] for x, y in tops), colour=RED if fails else COLOURS[0], weight=1.6)
        else:
            if fails:
                self.draft.area([*self._points(strip.x, zero - strip.ratios * scale), *ends], fill=RED)
            self.draft.area([*self._points(strip.x, zero - np.minimum(strip.ratios, 1) * scale), *ends], fill=_RATIO)
        self.draft.line(ends, colour=GREY, weight=0.3)
        self.draft.line([(self.left, zero - scale), (self.right, zero - scale)], colour=RED, weight=0.3)
        self.draft.dots([(self.elevation.x(at), zero - peak * scale)], 1.3, fill=INK)
        self.draft.text(self.left - 6, zero - 5, capital(strip.title), "end")
        self.draft.text(self.right + 4, zero - 5, figures_against(peak), "start", RED if fails else INK, bold=fails)
