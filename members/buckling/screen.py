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

from .mesh import COLUMN, ELEMENTS, FREEDOM_POWERS, GAUSS, ROW, ROW_POWERS, WEIGHTS, unit_interpolation
from .out_of_plane import COARSE_MARGIN, bending_density, elastic_density, is_gentle, joints_of
from .profile import Profile, sample

_UNIT = unit_interpolation((1 + GAUSS) / 2)
_PRODUCTS = np.zeros((6, 6, len(GAUSS), 64))
"""From a term of the density at an element's Gauss points to its matrix in band form, if its length is 1."""
_PRODUCTS[..., 8 * COLUMN + ROW - COLUMN] = np.einsum(
    "g,gia,gja->ijga", WEIGHTS / 2, _UNIT[..., ROW], _UNIT[..., COLUMN]
)
_POWERS = np.zeros(64, int)
"""Of an element's length, on each entry of that matrix."""
_POWERS[8 * COLUMN + ROW - COLUMN] = 1 + FREEDOM_POWERS[ROW] + FREEDOM_POWERS[COLUMN]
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
    member, moments, nodes, counts = _end_to_end(trials)
    size, owner = np.diff(nodes), np.repeat(np.arange(len(trials)), counts)
    x = (nodes[:-1, None] + size[:, None] * (1 + GAUSS) / 2).ravel()
    torsion, factor, w = np.array([(t.torsion, t.factor, t.load.w) for t in trials]).T.repeat(counts * len(GAUSS), 1)

    profile, factor = Profile(member, x, x), factor * COARSE_MARGIN
    density = elastic_density(member, profile, torsion)
    density += bending_density(factor * sample(moments, x, x)[0], factor * w, trials[0].load.height, profile)
    local = _element_matrices(density, size)

    # Each length has one node more than it has elements, and at its two ends sway and twist are held.
    first_node, ends = np.arange(len(size)) + owner, np.cumsum(counts + 1)
    by_node = np.zeros((ends[-1], 32))
    by_node[first_node] = local[:, :32]
    by_node[first_node + 1] += local[:, 32:]
    band = by_node.reshape(-1, 8)
    held = (4 * np.concatenate([ends - counts - 1, ends - 1])[:, None] + [0, 2]).reshape(-1, 1)
    band[(held - np.arange(8)).clip(0), np.minimum(held, np.arange(8))] = 0
    band[held[:, 0]] = np.eye(8)[0]

    edges = [0, *(4 * ends).tolist()]
    finite = np.logical_and.reduceat(np.isfinite(band).ravel(), 8 * np.array(edges[:-1])).tolist()
    return [
        is_finite and not dpbtrf(band[first:last].T, lower=1, overwrite_ab=1)[1]
        for is_finite, (first, last) in zip(finite, pairwise(edges), strict=True)
    ]


def _element_matrices(density: Array, size: Array) -> Array:
    """A row for each element. Most terms of the density are zero throughout, and are passed over."""
    i, j = np.nonzero(density.any(axis=0))
    powers = np.cumprod([np.ones_like(size), size, size, size, size], axis=0)
    terms = density.transpose(1, 2, 0)[i, j].reshape(len(i), len(size), -1)
    terms /= powers[ROW_POWERS[i] + ROW_POWERS[j], :, None]
    return np.asarray(
        terms.transpose(1, 0, 2).reshape(len(size), -1) @ _PRODUCTS[i, j].reshape(-1, 64) * powers[_POWERS].T
    )


def _end_to_end(trials: Sequence[Trial]) -> tuple[Member, list[Curve], Array, Array]:
    """The long member, its moments and its nodes, and each length's number of elements."""
    sections: list[Section] = []
    depth: list[Curve] = []
    moments: list[Curve] = []
    joints: list[float] = []
    edges = [0.0]
    for member, load, _, _ in trials:
        at = edges[-1]
        sections += [
            Section(start + at, end + at, top, bottom, web) for start, end, top, bottom, web in member.sections
        ]
        depth += [Curve(start + at, end + at, first, last, bow) for start, end, first, last, bow in member.depth]
        moments += [Curve(start + at, end + at, first, last, bow) for start, end, first, last, bow in load.moment]
        joints += [x + at for x in joints_of(member)]
        edges.append(at + member.length)
    long = replace(trials[0].member, length=edges[-1], sections=tuple(sections), depth=tuple(depth))
    return long, moments, *_halved_mesh(np.array(edges), np.union1d(joints, edges))


def _halved_mesh(edges: Array, joints: Array) -> tuple[Array, Array]:
    """As `coarsest_nodes` and one halving would give it, for lengths between `edges` with a node at every joint."""
    gaps, owner = np.diff(joints), edges.searchsorted(joints[:-1], side="right") - 1
    parts = 2 * np.ceil(gaps / np.diff(edges)[owner] * ELEMENTS - 1e-6).astype(int)
    nodes = np.interp(np.arange(parts.sum() + 1), [0, *parts.cumsum()], joints)
    return nodes, np.bincount(owner, parts).astype(int)
