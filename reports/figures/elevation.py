"""The member's elevation."""

from itertools import groupby

import numpy as np

from haunch.engine.notation import figures
from haunch.members.model import Member, Plate
from haunch.reports.words.numbers import Numbers

from .drafting import CHARACTER, Draft, Point, box
from .picture import COLOURS, GREY, INK, RED, WASH

CONCRETE = "#d8d2c6"
_LABELS = 14.0  # The height of a line of labels.
_SYMBOL = 8.0  # The height of a support or an arrow.
_KNEE = 14.0  # The width of a knee panel, which must fit in the margin.
_SHALLOWEST, _EXAGGERATED = 26.0, 44.0
"""In points. A member that would be drawn shallower than the first is stretched to about the second."""


class Elevation:
    """Fills the top of a draft from `left` to `right`, or less if it would be deeper than `deepest`."""

    def __init__(self, member: Member, numbers: Numbers, left: float, right: float, deepest: float) -> None:
        self.member, self.numbers, self.left = member, numbers, left
        self.labels_every_plate = True
        self._outlines = []
        for section in member.sections:
            inner = [run.start for run in member.depth if section.start < run.start < section.end]
            x = np.union1d(np.linspace(section.start, section.end, 40), inner)
            self._outlines.append((x, np.array([member.faces(section, place) for place in x]).T))
        slab = member.deck.haunch + member.deck.thickness if member.deck else 0.0
        self._top = max(max(z[0].max(), z[1].max() + slab) for _, z in self._outlines)
        depth = self._top - min(z[3].min() for _, z in self._outlines)
        self.scale = (right - left) / member.length
        drawn = depth * self.scale
        # A whole factor reads best. A short, deep member is flattened, to leave room for its diagrams.
        self.exaggeration = round(_EXAGGERATED / drawn) if drawn < _SHALLOWEST else 1.0
        if drawn > deepest:
            self.scale = max(deepest / depth, 0.6 * self.scale)
            self.exaggeration = min(1.0, float(f"{deepest / (depth * self.scale):.2g}"))
        self.right = self.x(member.length)
        above, below = (_SYMBOL * any(each.side == side for each in member.bearings) for side in (1, -1))
        self._margin = _LABELS + above
        self.height = depth * self.scale * self.exaggeration + 2 * _LABELS + above + below

    def x(self, along: float) -> float:
        return self.left + along * self.scale

    def _y(self, z: float) -> float:
        return float(self._margin + (self._top - z) * self.scale * self.exaggeration)

    def _faces(self, along: float) -> list[float]:
        member = self.member
        section = next(each for each in member.sections if each.end >= along - 1e-9 * member.length)
        return [self._y(z) for z in member.faces(section, along)]

    def _between(self, along: np.ndarray, upper: np.ndarray, lower: np.ndarray) -> list[Point]:
        there, back = ([(self.x(x), self._y(z)) for x, z in zip(along, line, strict=True)] for line in (upper, lower))
        return [*there, *reversed(back)]

    def draw(self, draft: Draft, governs: float | None) -> None:
        if deck := self.member.deck:
            under = [(x, z[1] + deck.haunch) for x, z in self._outlines]
            draft.area(*(self._between(x, z + deck.thickness, z) for x, z in under), fill=CONCRETE)
        draft.area(*(self._between(x, z[1], z[2]) for x, z in self._outlines), fill=WASH, edge=GREY)
        flanges = (self._between(x, z[face], z[face + 1]) for x, z in self._outlines for face in (0, 2))
        draft.area(*flanges, fill=INK, edge=INK)
        stiffened = [*self.member.kink_stiffeners, *(stiffener.at for stiffener in self.member.stiffeners)]
        draft.line(*([(self.x(x), y) for y in self._faces(x)[1:3]] for x in stiffened), colour=INK)
        if governs is not None:
            top, _, _, bottom = self._faces(governs)
            draft.line(
                [(self.x(governs), top - 5), (self.x(governs), bottom + 5)], colour=RED, weight=1.3, dash="3 1.5"
            )

        self._label_plates(draft)
        self._draw_bearings(draft)
        self._draw_knees_and_holes(draft)
        self._draw_braces(draft)

    def _draw_bearings(self, draft: Draft) -> None:
        for bearing in self.member.bearings:
            x, y = self.x(bearing.at), self._faces(bearing.at)[0 if bearing.side > 0 else 3]
            out = -bearing.side * _SYMBOL
            if bearing.is_support:
                draft.area([(x, y), (x - 4.5, y + out), (x + 4.5, y + out)], fill=GREY, edge=INK)
            else:
                draft.line([(x, y), (x, y + out)], colour=INK, weight=0.9)
                draft.area([(x, y), (x - 2, y + out / 2), (x + 2, y + out / 2)], fill=INK)

    def _draw_knees_and_holes(self, draft: Draft) -> None:
        for knee in self.member.knees:
            top, _, _, bottom = self._faces(knee.at)
            face = self.x(knee.at)
            back = face + (_KNEE if knee.at else -_KNEE)
            draft.area(box(face, top, back, bottom), fill=WASH, edge=INK)
            draft.line([(face, top), (back, bottom)], [(face, bottom), (back, top)])
        for holes in self.member.holes:
            x, y = self.x(holes.at), self._faces(holes.at)[1 if holes.side > 0 else 2] + 4 * holes.side
            draft.line([(x - 2, y - 2), (x + 2, y + 2)], [(x - 2, y + 2), (x + 2, y - 2)], colour=INK, weight=0.7)

    def _label_plates(self, draft: Draft) -> None:
        member = self.member
        if member.shape:
            draft.text(self.x(member.length / 2), _LABELS / 2 - 1, member.shape.name)
            return
        for name, y in (("top", _LABELS / 2 - 1), ("bottom", self.height - _LABELS / 2 + 1), ("web", 0.0)):
            for plate, group in groupby(member.sections, key=lambda section: getattr(section, name)):
                sections = list(group)
                start, end = sections[0].start, sections[-1].end
                text = plate_label(member, plate, self.numbers, is_web=name == "web")
                if name == "web":
                    self._label_web(draft, text, start, end)
                    continue
                if (end - start) * self.scale > 0.9 * CHARACTER * len(text):
                    draft.text(self.x((start + end) / 2), y, text)
                else:
                    self.labels_every_plate = False
                if start:
                    draft.line([(self.x(start), y - 4), (self.x(start), y + 4)])

    def _label_web(self, draft: Draft, text: str, start: float, end: float) -> None:
        _, top, bottom, _ = self._faces((start + end) / 2)
        x, y, half = self.x((start + end) / 2), (top + bottom) / 2, CHARACTER * len(text) / 2
        if bottom - top > 12 and (end - start) * self.scale > 2 * half:
            draft.line([(x - half, y), (x + half, y)], colour=WASH, weight=9)
            draft.text(x, y, text)
        else:
            self.labels_every_plate = False

    def _draw_braces(self, draft: Draft) -> None:
        member = self.member
        for brace in member.continuous_braces:
            along = np.linspace(brace.start, brace.end, 60)
            for side, face in ((1, 0), (-1, 3)):
                if brace.holds_side(side):
                    points = [(self.x(x), self._faces(x)[face] - 2 * side) for x in along]
                    draft.line(points, colour=COLOURS[0], weight=1.4, dash="1.4 1.4")
        ends = [(x, "both") for x, is_free in zip((0.0, member.length), member.free_ends, strict=True) if not is_free]
        held = [
            (self.x(x), self._faces(x)[face])
            for x, holds in (*ends, *member.braces)
            for flange, face in (("top", 0), ("bottom", 3))
            if holds in ("both", flange)
        ]
        draft.dots(held, 2.2 if len(held) < 30 else 1.4, fill="white", edge=COLOURS[0])


def plate_label(member: Member, plate: Plate, numbers: Numbers, is_web: bool) -> str:
    text = f"web {numbers.size(plate.t)}" if is_web else f"{numbers.size(plate.b)} × {numbers.size(plate.t)}"
    return f"{text}, Fy {figures(plate.Fy)}" if len(member.grades) > 1 else text
