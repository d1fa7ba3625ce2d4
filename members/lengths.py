"""Cuts a member into unbraced lengths for a load."""

import math
from dataclasses import dataclass
from itertools import pairwise

from .model import Curve, Load, Member, Section, clip, extremes, locate
from .roundoff import Noise, noise_of


@dataclass(frozen=True, eq=False, slots=True)
class Case:
    """One unbraced length under one load. Its bay runs between braces that hold both flanges."""

    member: Member
    load: Load
    number: int
    start: float
    end: float
    bay: tuple[float, float]
    noise: Noise

    @property
    def length(self) -> float:
        return self.end - self.start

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
        Section(max(start, section.start), min(end, section.end), *section[2:])
        for section in member.sections[locate(member.sections, start) : locate(member.sections, end) + 1]
        if section.start < end
    ]


def cut(member: Member, load: Load) -> list[Case]:
    """A brace on one flange cuts a bay only if the moment compresses that flange alone over the whole bay."""
    cases: list[Case] = []
    noise = noise_of(member, load)
    for bay in pairwise([0.0, *(brace.at for brace in member.braces if brace.holds == "both"), member.length]):
        cuts = [brace for brace in member.braces if bay[0] < brace.at < bay[1]]
        if cuts:
            least, most = extremes(clip(load.moment, *bay))
            sagging, hogging = most > noise.moment, -least > noise.moment
            cuts = [brace for brace in cuts if sagging != hogging and sagging == (brace.holds == "top")]
        for start, end in pairwise([bay[0], *(brace.at for brace in cuts), bay[1]]):
            cases.append(Case(member, load, len(cases) + 1, start, end, bay, noise))
    return cases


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
    if discriminant > 0 and (pivot := -(slope + math.copysign(math.sqrt(discriminant), slope)) / 2):
        offsets += [pivot / curve.bow, curve.first / pivot]
    return [curve.start + offset for offset in offsets if 0 < offset < curve.end - curve.start]
