"""A member and its loads, in consistent units, and what can be measured on them."""

import operator
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal, NamedTuple, get_args

from .curves import Curve, clip, locate
from .display import Unit
from .shapes import RolledShape

FORMAT = 1
"""The format version of member files and saved results."""

Flange = Literal["top", "bottom"]
Holds = Literal["both", "top", "bottom"]
TypedKind = Literal["strength", "construction", "service"]
Kind = Literal[TypedKind, "fatigue"]
Straight = Literal["top", "bottom", "mid-depth"]
Height = Literal["mid-depth", "top", "bottom", "shear-center"]
End = Literal["fork", "warping-fixed", "lateral-fixed", "fixed", "free"]
BraceKind = Literal["point", "panel", "torsional"]
SecondOrder = Literal["included", "amplify"]

Diagram = tuple[Curve, ...]

SIDES = {"top": 1, "bottom": -1}
"""The number that stands for each flange: the sign of the moment that compresses it."""
LINES = {"top": 0.0, "mid-depth": 0.5, "bottom": 1.0}
_UNNAMED = Unit("", 1.0)
_NO_KINK = 1e-6
Category = Literal["A", "B", "B'", "C", "C'", "D", "E", "E'"]
CATEGORIES = get_args(Category)
DEFAULT_MODULI = {"us": (29000.0, 11200.0), "si": (200000.0, 77200.0)}


class Plate(NamedTuple):
    b: float
    t: float
    Fy: float


class Section(NamedTuple):
    """A stretch of unchanged plates. The web's `b` is unused, since its depth varies."""

    start: float
    end: float
    top: Plate
    bottom: Plate
    web: Plate

    @property
    def sizes(self) -> tuple[float, float, float, float, float]:
        return self.top.b, self.top.t, self.bottom.b, self.bottom.t, self.web.t

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def plates(self) -> tuple[Plate, Plate, Plate]:
        return self.top, self.bottom, self.web

    def is_no_larger_than(self, other: "Section") -> bool:
        return all(map(operator.le, self.sizes, other.sizes))

    def flange(self, side: float) -> Plate:
        return self.top if side > 0 else self.bottom


def join_plates(*layers: list[tuple[float, Plate]]) -> tuple[Section, ...]:
    """Builds sections from the top, bottom and web plates, each listed as (where it ends, plate)."""
    sections: list[Section] = []
    plate_ends = {to for layer in layers for to, _ in layer}
    for start, end in pairwise(sorted({0.0} | plate_ends)):
        top, bottom, web = [_plate_up_to(end, layer) for layer in layers]
        if sections and sections[-1].plates == (top, bottom, web):
            start = sections.pop().start
        sections.append(Section(start, end, top, bottom, web))
    return tuple(sections)


def _plate_up_to(end: float, layer: list[tuple[float, Plate]]) -> Plate:
    for to, plate in layer[:-1]:
        if to >= end:
            return plate
    return layer[-1][1]


class Brace(NamedTuple):
    at: float
    holds: Holds


class ContinuousBrace(NamedTuple):
    """A brace along a stretch. Its two ends are also listed as point braces."""

    start: float
    end: float
    holds: Holds

    def holds_side(self, side: int) -> bool:
        return self.holds == "both" or SIDES[self.holds] == side


def continuous_within(braces: tuple[ContinuousBrace, ...], start: float, end: float) -> tuple[ContinuousBrace, ...]:
    if not braces:
        return ()
    overlapping = (brace for brace in braces if brace.start < end and start < brace.end)
    return tuple(ContinuousBrace(max(brace.start, start), min(brace.end, end), brace.holds) for brace in overlapping)


class Stiffener(NamedTuple):
    """A full-depth transverse stiffener. Its plate is 0 by 0 if no size is given."""

    at: float
    plate: Plate
    pair: bool = False
    clip: float = 0.0
    """The width that is cut from each plate's corner, to clear the flange's weld."""


class Bearing(NamedTuple):
    """A support or a load point: a place where a concentrated force may act on one flange."""

    at: float
    side: int
    length: float
    is_support: bool
    rotation_held: bool = False
    plate: tuple[float, float] = (0.0, 0.0)
    """The width and thickness of the plate that delivers the force, if they are given."""


class Holes(NamedTuple):
    """The holes across one flange at one section."""

    at: float
    side: int
    number: int
    width: float
    """The sum of their diameters."""
    U: float
    """The shear lag factor; 0 if it is not given."""


class Knee(NamedTuple):
    """The panel of a column's web that one end of the member frames into."""

    at: float
    panel: Plate
    full_stiffener: bool


class BraceDetail(NamedTuple):
    """A brace's kind and what it provides. A strength or stiffness that is not given is 0."""

    at: float
    holds: Holds
    kind: BraceKind
    strength: float
    stiffness: float


class BarLayer(NamedTuple):
    start: float
    end: float
    area: float
    depth: float
    """Below the top of the slab."""
    Fy: float


class Studs(NamedTuple):
    start: float
    end: float
    pitch: float
    per_row: int
    d: float
    Fu: float
    height: float
    """Fu and the height are 0 if they are not given."""


class StudRegion(NamedTuple):
    """A stretch whose studs must develop the deck: from a peak of the live load's moment to an end or a pier."""

    start: float
    end: float
    pier: float | None


class Detail(NamedTuple):
    """A detail on a flange's outer face, to be checked for fatigue."""

    at: float
    side: int
    category: int
    """Its place in CATEGORIES, counted from 1."""


class Deck(NamedTuple):
    """A composite slab on the top flange, placed without shores."""

    width: float
    thickness: float
    haunch: float
    """From the top of the web to the underside of the slab."""
    fc: float
    n: float
    bars: tuple[BarLayer, ...]
    simple_span: bool
    noncomposite: tuple[tuple[float, float], ...] = ()
    """The stretches with no shear connectors."""
    studs: tuple[Studs, ...] = ()
    mean_thickness: float = 0.0
    """The whole deck's area over its width."""


class Inputs(NamedTuple):
    """Values that the rules read just as they were typed, keyed by their names in the rules."""

    whole: Mapping[str, float]
    placed: Mapping[str, Sequence[tuple[float, float]]]
    """The (position, value) pairs that replace the value in `whole` at those positions."""


@dataclass(frozen=True, slots=True, eq=False)
class Member:
    length: float
    depth: tuple[Curve, ...]
    sections: tuple[Section, ...]
    E: float
    G: float
    inputs: Inputs
    line: float = 0.0
    """How far the straight line lies below the top of the web, as a share of the web's depth."""
    rolled: bool = False
    braces: tuple[Brace, ...] = ()
    """The braces between the ends, and any on one flange at a free end, left to right."""
    continuous_braces: tuple[ContinuousBrace, ...] = ()
    free_ends: tuple[bool, bool] = (False, False)
    tips: tuple[bool, bool] = (False, False)
    """The ends that are free in the plane of the web, whatever braces hold them sideways."""
    kink_stiffeners: tuple[float, ...] = ()
    """Positions of stiffeners at kinks. They need reach only half the depth, so they bound no panel."""
    stiffeners: tuple[Stiffener, ...] = ()
    continues: tuple[bool, bool] = (False, False)
    """Whether the girder goes on beyond its left and its right end."""
    shape: RolledShape | None = None
    """For a rolled shape, `sections` holds its plates without the fillets."""
    deck: Deck | None = None
    doubted_ends: tuple[bool, bool] = (False, False)
    """The ends that are taken as forks, though the file puts a brace there on one flange only."""
    in_construction: "Member | None" = None
    """The same member without the continuous braces that do not act while it is built, if it has any."""
    bearings: tuple[Bearing, ...] = ()
    holes: tuple[Holes, ...] = ()
    knees: tuple[Knee, ...] = ()
    details: tuple[Detail, ...] = ()
    brace_details: tuple[BraceDetail, ...] = ()
    """Only for the braces that have more than a position. Of several on one flange at one place, the last counts."""
    along: Unit = _UNNAMED
    """The unit in which a message gives a position."""

    @property
    def grades(self) -> set[float]:
        return {plate.Fy for section in self.sections for plate in section.plates}

    @property
    def depth_is_constant(self) -> bool:
        return all(run.first == run.last for run in self.depth)

    @property
    def kinks(self) -> dict[float, float]:
        """Maps each place where the depth changes its slope to that change."""
        changes = ((b.start, b.slope(b.start) - a.slope(a.end)) for a, b in pairwise(self.depth))
        return {x: change for x, change in changes if abs(change) > _NO_KINK}

    def depth_at(self, x: float) -> float:
        return self.depth[locate(self.depth, x)].at(x)

    def faces(self, section: Section, x: float) -> tuple[float, float, float, float]:
        """Returns the heights above the straight line of the top face, the web's two edges and the bottom face."""
        h = self.depth_at(x)
        top = self.line * h
        return top + section.top.t, top, top - h, top - h - section.bottom.t


class Concentrated(NamedTuple):
    """The force of one load on a bearing. A push on the flange is positive."""

    most: float
    least: float
    """It differs from `most` only in a combination with a part that may or may not act."""
    concurrent: bool
    """Whether it acts together with the load's moments, as an envelope's does not."""
    summed: bool = False
    """Whether it is the sum of the magnitudes of the shears on its two sides."""


class PDelta(NamedTuple):
    """How a load's moments were amplified."""

    before: "Load"
    gamma_e: float
    """The factor on its axial forces at buckling in plane, with no sway of the frame."""
    whole: bool
    """Whether all its moments were amplified, and not only that of the uniform load."""


@dataclass(frozen=True, slots=True, eq=False)
class Load:
    name: str
    moment: tuple[Curve, ...]
    """Positive compresses the top flange. The uniform load is in the curves' bow."""
    axial: tuple[Curve, ...] = ()
    height: Height = "mid-depth"
    parent: str = ""
    """For a load that is not in the file, the name of the one that it was made from."""
    shear: tuple[Curve, ...] = ()
    """If empty, the shear is the slope of the moment."""
    minor_moment: tuple[Curve, ...] = ()
    kind: Kind = "strength"
    lateral_stress: tuple[float, float] = (0.0, 0.0)
    """First-order lateral bending stress in the top and the bottom flange; the largest, if it varies."""
    lateral_diagrams: tuple[Diagram, Diagram] | None = None
    """Its magnitude along each flange, if it varies."""
    kind_doubted: bool = False
    """Whether it is checked for strength by default, though its parts suggest construction."""
    composite: bool = False
    """Whether it acts after the deck has hardened."""
    on_steel: tuple[Curve, ...] = ()
    long_term: tuple[Curve, ...] = ()
    """The parts of the moment that the bare steel and the long-term section carry. The rest is short-term."""
    made_of: tuple["Load", ...] = field(default=(), compare=False, repr=False)
    """The loads that a combination adds up."""
    p_delta: PDelta | None = None
    concentrated: tuple[Concentrated, ...] = ()
    """The force on each of the member's bearings."""
    stud_regions: tuple[StudRegion, ...] = ()
    """Those whose peak this load gives."""
    fatigue: Mapping[str, Diagram] | None = None
    """For the fatigue load, its diagrams by their names in the rules. It has no forces for strength."""

    @property
    def typed_name(self) -> str:
        """Its name in the member file, or that of the load from which Haunch derived it."""
        return self.parent or self.name

    @property
    def first_order(self) -> "Load":
        """The load before Haunch amplified it. Its moments are the ones that tell of transverse loads."""
        return self.p_delta.before if self.p_delta else self

    def lateral_along(self, length: float) -> tuple[Diagram, Diagram]:
        top, bottom = ((Curve(0.0, length, stress, stress),) for stress in self.lateral_stress)
        return self.lateral_diagrams or (top, bottom)

    @property
    def w(self) -> float:
        return -2 * self.first_order.moment[0].bow

    @property
    def axial_varies(self) -> bool:
        forces = [P for curve in self.axial for P in (curve.first, curve.last)]
        return bool(forces) and max(forces) - min(forces) > 1e-9 * max(map(abs, forces))

    def point_loads(self, start: float, end: float) -> list[tuple[float, float]]:
        """Lists (position, downward force) strictly inside a stretch, from the kinks in the moment diagram."""
        loads = []
        for left, right in pairwise(clip(self.first_order.moment, start, end)):
            before, after = left.slope(left.end), right.slope(right.start)
            scale = max(abs(before), abs(after), abs(left.last) / (end - start))
            if abs(before - after) > 1e-9 * scale:
                loads.append((left.end, before - after))
        return loads

    def couples(self, start: float, end: float) -> list[tuple[float, float]]:
        """Lists (position, rise in moment) for each jump strictly inside a stretch."""
        pairs = pairwise(clip(self.moment, start, end))
        return [(a.end, b.first - a.last) for a, b in pairs if abs(b.first - a.last) > 1e-9 * abs(a.last)]


def moments_to_rest(member: Member, load: Load, start: float, end: float) -> tuple[Curve, ...]:
    """Returns a stretch's moments, extended level past a free end so that a tip load shows as a kink."""
    moments = clip(load.first_order.moment, start, end)
    length = end - start
    if member.free_ends[0] and start == 0:
        moments = (Curve(-length, start, moments[0].first, moments[0].first), *moments)
    if member.free_ends[1] and end == member.length:
        moments = (*moments, Curve(end, end + length, moments[-1].last, moments[-1].last))
    return moments


def tip_loads(member: Member, load: Load, start: float, end: float) -> list[tuple[float, float, float]]:
    """Lists (position, downward force, rise in moment) for each free end of a stretch."""
    first, last = load.first_order.moment[0], load.first_order.moment[-1]
    loads = []
    if member.free_ends[0] and start == 0:
        loads.append((start, -first.slope(start), load.moment[0].first))
    if member.free_ends[1] and end == member.length:
        loads.append((end, last.slope(end), -load.moment[-1].last))
    return loads


def load_lever(section: Section, h: float, height: Height) -> float:
    """Returns how far above the web's mid-depth a transverse load acts."""
    top, bottom = section.top, section.bottom
    if height == "shear-center":
        upper, lower = top.t * top.b**3, bottom.t * bottom.b**3
        return (upper * (h + top.t) - lower * (h + bottom.t)) / (2 * (upper + lower))
    return {"mid-depth": 0.0, "top": h / 2 + top.t, "bottom": -h / 2 - bottom.t}[height]


@dataclass(frozen=True, slots=True)
class Settings:
    """The choices of `[check]` that the rules and the analysis read."""

    units: str
    asd: bool = False
    ends: tuple[End, End] = ("fork", "fork")
    continuous: bool = False
    in_plane_length: float | None = None
    always_analyse: bool = True
    brace_needs: bool = True
    many_members: bool = False
    """Whether plain lengths are analysed together, which gives no buckled shape."""
    second_order: SecondOrder | None = None

    def in_plane(self, member: Member) -> float:
        """Returns the effective length in the plane of the web."""
        return self.in_plane_length or (2 * member.length if any(member.tips) else member.length)

    def modelled(self, member: Member, own: tuple[float, float]) -> tuple[float, float]:
        """Returns the stretch to analyse: the whole member if it is continuous, or else `own`."""
        return (0.0, member.length) if self.continuous else own

    def ends_of(self, member: Member, stretch: tuple[float, float]) -> tuple[End, End]:
        """Returns a stretch's end fixities. Those chosen apply only at the member's ends; others are forks."""
        left, right = ("free" if is_free else end for end, is_free in zip(self.ends, member.free_ends, strict=True))
        return left if stretch[0] == 0 else "fork", right if stretch[1] == member.length else "fork"
