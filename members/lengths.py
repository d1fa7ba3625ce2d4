"""Cuts a member into unbraced lengths for a load."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from .curves import Curve, clip, extremes, locate
from .model import SIDES, Brace, ContinuousBrace, Load, Member, Section, continuous_within, moments_to_rest
from .roundoff import Noise, load_directions, noise_of

Stretch = tuple[float, float]


class Bay(NamedTuple):
    """The stretch between two braces that hold both flanges, under one load."""

    start: float
    end: float
    braces: tuple[Brace, ...]
    """The braces inside the bay, each of which holds one flange."""
    lengths: tuple[Stretch, ...]
    side: int
    """The flange whose braces cut it into those lengths: 1 top, −1 bottom, 0 if it is not cut."""
    pushed: bool
    """Whether a transverse load pushes the section towards that flange, and so helps to roll it over."""
    continuous: tuple[ContinuousBrace, ...] = ()
    steadying: tuple[ContinuousBrace, ...] = ()
    """The continuous braces that no load can roll the section about, and a hardened deck."""

    @property
    def stretch(self) -> Stretch:
        return self.start, self.end

    def holds(self, x: float) -> bool:
        """Whether x is in the bay. A brace's own position belongs to the bay on its right."""
        return self.start <= x < self.end

    def steadies(self, side: int, x: float) -> bool:
        """Whether this flange is held at x so that it cannot buckle sideways."""
        if not self.steadying:
            return False
        return any(brace.start <= x < brace.end and brace.holds_side(side) for brace in self.steadying)


@dataclass(frozen=True, eq=False, slots=True)
class Case:
    """One unbraced length under one load."""

    member: Member
    load: Load
    number: int
    start: float
    end: float
    bay: Bay
    noise: Noise

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def stretch(self) -> Stretch:
        return self.start, self.end

    @property
    def features(self) -> frozenset[str]:
        """The features, such as a deck, for which a path may add rules."""
        features = set(_features_of(self.member))
        if self.load.kind != "strength":
            features |= {"flanges", self.load.kind}
        if self.load.composite:
            features |= {"flanges", "deck"}
        if self.load.composite and self.member.deck and self.member.deck.noncomposite:
            features.add("noncomposite")
        if {"deck", "service"} <= features:
            features.add("deck in service")
        if {"deck", "fatigue"} <= features:
            features.add("deck in fatigue")
        if self.load.stud_regions or (self.load.composite and self.load.kind == "strength" and _has_studs(self.member)):
            features.add("studs")
        if any(self.load.lateral_stress):
            features |= {"flanges", "lateral stress"}
        if self.load.lateral_diagrams:
            features.add("varying lateral stress")
        if self.load.p_delta:
            features |= {"p-delta", "all amplified" if self.load.p_delta.whole else "w amplified"}
        return frozenset(features)

    @property
    def name(self) -> str:
        whole = self.length == self.member.length
        return self.load.name if whole else f"{self.load.name}, {self.member.along.stretch(*self.stretch)}"

    def loads_with_a_height(self) -> set[int]:
        """Returns the directions of the bay's transverse loads; none under a deck, where their height cannot matter."""
        if self.load.composite:
            return set()
        return load_directions(moments_to_rest(self.member, self.load, *self.bay.stretch), self.noise)

    def sections(self) -> list[Section]:
        """Returns the stretches of unchanged plate sizes in the length. A change of grade alone is not a step."""
        found: list[Section] = []
        for section in sections_between(self.member, self.start, self.end):
            if found and found[-1].sizes == section.sizes:
                section = found.pop()._replace(end=section.end)
            found.append(section)
        return found


@lru_cache(maxsize=4)
def _features_of(member: Member) -> frozenset[str]:
    details = member.brace_details
    rated = {
        (each.at, flange)
        for each in details
        for flange in SIDES
        if each.strength and each.stiffness and (each.holds in ("both", flange) or each.kind == "torsional")
    }
    held = {(brace.at, flange) for brace in member.braces for flange in SIDES if brace.holds in ("both", flange)}
    present = {
        "shape": member.shape,
        "point forces": member.bearings or member.kinks,
        "bearings": member.bearings,
        "supports": any(each.is_support for each in member.bearings),
        "curved flange": any(run.bow for run in member.depth),
        "holes": member.holes,
        "knees": member.knees,
        "brace details": details,
        "rated braces": any(each.strength or each.stiffness for each in details),
        "every brace rated": rated and held <= rated,
        "torsional braces": any(each.kind == "torsional" for each in details),
    }
    return frozenset(feature for feature, found in present.items() if found)


def _has_studs(member: Member) -> bool:
    return bool(member.deck and member.deck.studs)


def sections_between(member: Member, start: float, end: float) -> list[Section]:
    if start == 0 and end == member.length:
        return list(member.sections)
    return [
        Section(max(start, section.start), min(end, section.end), section.top, section.bottom, section.web)
        for section in member.sections[locate(member.sections, start) : locate(member.sections, end) + 1]
        if section.start < end
    ]


def has_free_end(member: Member, stretch: Stretch) -> bool:
    left, right = member.free_ends
    return (left and stretch[0] == 0) or (right and stretch[1] == member.length)


def cut(member: Member, load: Load) -> list[Case]:
    if load.kind == "construction":
        member = member.in_construction or member
    noise = noise_of(member, load)
    edges = [0.0, *(brace.at for brace in member.braces if brace.holds == "both"), member.length]
    cases: list[Case] = []
    for stretch in pairwise(edges):
        bay = _bay(member, load, stretch, noise)
        for start, end in bay.lengths:
            cases.append(Case(member, load, number=len(cases) + 1, start=start, end=end, bay=bay, noise=noise))
    return cases


def _bay(member: Member, load: Load, stretch: Stretch, noise: Noise) -> Bay:
    """A brace on one flange cuts a bay only if the moment compresses that flange alone over the whole bay."""
    start, end = stretch
    braces = tuple(brace for brace in member.braces if start < brace.at < end)
    continuous = continuous_within(member.continuous_braces, start, end)
    if not braces and not continuous and not load.composite:
        return Bay(start, end, braces, (stretch,), side=0, pushed=False)
    directions = load_directions(moments_to_rest(member, load, start, end), noise)
    pushed_to = [flange for flange, side in SIDES.items() if load.height != flange and -side in directions]
    steadying = tuple(brace for brace in continuous if brace.holds not in pushed_to)
    if load.composite:
        steadying += (ContinuousBrace(start, end, "top"),)
    whole = Bay(start, end, braces, (stretch,), side=0, pushed=False, continuous=continuous, steadying=steadying)

    least, most = extremes(clip(load.moment, start, end))
    sagging, hogging = most > noise.moment, -least > noise.moment
    flange = "top" if sagging else "bottom"
    cuts = [brace.at for brace in braces if brace.holds == flange]
    # Rolling about a continuous brace, like a free end, needs an analysis of the whole bay.
    can_roll = flange in pushed_to and any(brace.holds == flange for brace in continuous)
    if sagging == hogging or not cuts or can_roll or has_free_end(member, stretch):
        return whole
    return whole._replace(lengths=tuple(pairwise([start, *cuts, end])), side=SIDES[flange], pushed=flange in pushed_to)


def cut_at_landmarks(curve: Curve, places: Iterable[float] = ()) -> list[Stretch]:
    """Returns the stretches of a curve between its zeros, its peak and any of these places."""
    inside = (x for x in places if curve.start < x < curve.end)
    return list(pairwise(sorted({curve.start, curve.end, *landmarks(curve), *inside})))


def landmarks(curve: Curve) -> list[float]:
    """Returns the positions strictly inside a curve where it peaks or crosses zero."""
    if not curve.bow:
        if curve.first * curve.last >= 0:
            return []
        return [curve.start + (curve.end - curve.start) * curve.first / (curve.first - curve.last)]
    slope = curve.slope(curve.start)
    offsets = [-slope / (2 * curve.bow)]
    discriminant = slope**2 - 4 * curve.bow * curve.first
    # This form of the roots keeps its precision when the uniform load is slight.
    if discriminant > 0:
        pivot = -(slope + math.copysign(math.sqrt(discriminant), slope)) / 2
        offsets += [pivot / curve.bow, curve.first / pivot]
    return [curve.start + offset for offset in offsets if 0 < offset < curve.end - curve.start]
