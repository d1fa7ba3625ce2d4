"""Cuts a member into unbraced lengths for a load."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from .model import Brace, Curve, Load, Member, Section, clip, extremes, locate
from .roundoff import Noise, load_directions, noise_of

Stretch = tuple[float, float]


class Bay(NamedTuple):
    """The stretch between two braces that hold both flanges, under one load."""

    start: float
    end: float
    braces: tuple[Brace, ...]
    """Those within it, each of which holds one flange."""
    lengths: tuple[Stretch, ...]
    side: int
    """The flange whose braces cut it into those lengths: 1 top, −1 bottom, 0 if it is not cut."""
    pushed: bool
    """Whether a transverse load pushes the section towards that flange, and so helps to roll it over."""

    @property
    def stretch(self) -> Stretch:
        return self.start, self.end

    def holds(self, x: float) -> bool:
        """A brace's own position belongs to the bay on its right."""
        return self.start <= x < self.end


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
    def name(self) -> str:
        whole = self.length == self.member.length
        return self.load.name if whole else f"{self.load.name}, segment {self.number}"

    def sections(self) -> list[Section]:
        """The stretches of unchanged plate sizes within the length. A change of grade alone is no step."""
        found: list[Section] = []
        for section in sections_between(self.member, self.start, self.end):
            if found and found[-1].sizes == section.sizes:
                section = found.pop()._replace(end=section.end)
            found.append(section)
        return found


def sections_between(member: Member, start: float, end: float) -> list[Section]:
    return [
        Section(max(start, section.start), min(end, section.end), section.top, section.bottom, section.web)
        for section in member.sections[locate(member.sections, start) : locate(member.sections, end) + 1]
        if section.start < end
    ]


def cut(member: Member, load: Load) -> list[Case]:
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
    whole = Bay(start, end, braces, (stretch,), side=0, pushed=False)
    if not braces:
        return whole
    moments = clip(load.moment, start, end)
    least, most = extremes(moments)
    sagging, hogging = most > noise.moment, -least > noise.moment
    side, flange = (1, "top") if sagging else (-1, "bottom")
    cuts = [brace.at for brace in braces if brace.holds == flange]
    if sagging == hogging or not cuts:
        return whole
    pushed = load.height != flange and -side in load_directions(moments, noise)
    return Bay(start, end, braces, tuple(pairwise([start, *cuts, end])), side, pushed)


def landmarks(curve: Curve) -> list[float]:
    """Where a moment curve peaks or crosses zero, strictly inside it."""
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
