"""The quick test of many plain lengths at once, as a batch has them: between forks, with no point load.

The lengths are laid end to end as one long member, and share the energy terms of the full analysis. Their elements
all have the same shape functions, so one matrix product assembles them all.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.linalg.lapack import dpbtrf

from haunch.engine.numeric import Array
from haunch.members.curves import Curve
from haunch.members.model import Load, Member, Section

from .mesh import COLUMN, FREEDOM_POWERS, GAUSS, ROW, ROW_POWERS, WEIGHTS, coarsest_nodes, unit_interpolation
from .out_of_plane import COARSE_MARGIN, bending_density, elastic_density, is_gentle, joints_of
from .profile import Profile, sample

_UNIT = unit_interpolation((1 + GAUSS) / 2)
_PRODUCTS = np.einsum("g,gia,gja->gija", WEIGHTS / 2, _UNIT[:, :, ROW], _UNIT[:, :, COLUMN]).reshape(-1, len(ROW))
"""From the densities at an element's Gauss points to the lower half of its matrix, if its length is 1."""
_AT_A_TIME = 64
"""Lengths. More would outgrow the processor's cache."""


class Trial(NamedTuple):
    member: Member
    load: Load
    torsion: bool
    factor: float


def is_plain(member: Member, load: Load) -> bool:
    """Of a member that is one unbraced length between forks."""
    if member.shape or member.braces or member.continuous_braces or load.composite or len(load.moment) > 1:
        return False
    # Each step and kink must have room for a node of its own.
    joints = sorted({*joints_of(member), member.length})
    return is_gentle(member) and all(b - a > 0.01 * member.length for a, b in pairwise(joints))


def surely_above(trials: Sequence[Trial]) -> list[bool]:
    """For each, whether it buckles above its factor, on the mesh and with the margin of `Problem.surely_above`."""
    alike: dict[object, list[int]] = {}
    for number, (member, load, _, _) in enumerate(trials):
        alike.setdefault((member.E, member.G, member.line, load.height), []).append(number)
    found = [False] * len(trials)
    for numbers in alike.values():
        for start in range(0, len(numbers), _AT_A_TIME):
            part = numbers[start : start + _AT_A_TIME]
            with np.errstate(all="ignore"):
                for number, is_stable in zip(part, _stable([trials[each] for each in part]), strict=True):
                    found[number] = is_stable
    return found


def _stable(trials: Sequence[Trial]) -> list[bool]:
    member, moments, coarse, counts = _end_to_end(trials)
    size = np.repeat(coarse[:, 1] - coarse[:, 0], 2) / 2
    left = np.column_stack([coarse[:, 0], coarse.mean(axis=1)]).ravel()
    owner = np.repeat(np.arange(len(trials)), counts)
    x = (left[:, None] + size[:, None] * (1 + GAUSS) / 2).ravel()
    torsion, factor, w = np.array([(t.torsion, t.factor, t.load.w) for t in trials])[owner.repeat(len(GAUSS))].T

    profile, factor = Profile(member, x, x), factor * COARSE_MARGIN
    density = elastic_density(member, profile, torsion)
    density += bending_density(factor * sample(moments, x, x)[0], factor * w, trials[0].load.height, profile)
    rows, freedoms = size[:, None] ** ROW_POWERS, size[:, None] ** FREEDOM_POWERS
    density = density.reshape(len(size), len(GAUSS), 6, 6) / (rows[:, None, :, None] * rows[:, None, None, :])
    local = density.reshape(len(size), -1) @ _PRODUCTS * (size[:, None] * freedoms[:, ROW] * freedoms[:, COLUMN])

    # Each length has one node more than it has elements, and at its two ends sway and twist are held.
    first_node = np.arange(len(size)) + owner
    ends = np.cumsum(counts + 1)
    free = np.ones((ends[-1], 4))
    free[ends - 1, ::2] = free[ends - counts - 1, ::2] = 0
    own = free.ravel()[4 * first_node[:, None] + np.arange(8)]
    local *= own[:, ROW] * own[:, COLUMN]
    place = (4 * first_node[:, None] + COLUMN) * 8 + (ROW - COLUMN)
    band = np.bincount(place.ravel(), local.ravel(), 8 * free.size).reshape(-1, 8)
    band[:, 0] += 1 - free.ravel()
    edges = [0, *(4 * ends).tolist()]
    finite = np.logical_and.reduceat(np.isfinite(band).ravel(), 8 * np.array(edges[:-1])).tolist()
    return [
        is_finite and not dpbtrf(band[first:last].T, lower=1, overwrite_ab=1)[1]
        for is_finite, (first, last) in zip(finite, pairwise(edges), strict=True)
    ]


def _end_to_end(trials: Sequence[Trial]) -> tuple[Member, list[Curve], Array, Array]:
    """The long member and its moments, the two ends of each coarse element, and each length's number of halved ones."""
    sections: list[Section] = []
    depth: list[Curve] = []
    moments: list[Curve] = []
    elements: list[tuple[float, float]] = []
    counts, at = [], 0.0
    for member, load, _, _ in trials:
        sections += [Section(each.start + at, each.end + at, *each.plates) for each in member.sections]
        depth += [Curve(start + at, end + at, *shape) for start, end, *shape in member.depth]
        moments += [Curve(start + at, end + at, *shape) for start, end, *shape in load.moment]
        nodes = [x + at for x in coarsest_nodes(0.0, member.length, [], joints_of(member), ())[0]]
        elements += pairwise(nodes)
        counts.append(2 * (len(nodes) - 1))
        at += member.length
    long = replace(trials[0].member, length=at, sections=tuple(sections), depth=tuple(depth))
    return long, moments, np.array(elements), np.array(counts)
