"""Hermite beam elements for the buckling analysis: nodes, restraints, shape functions and assembly."""

import math
from bisect import bisect, insort
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from haunch.engine.numeric import Array
from haunch.members.model import Brace, End, Member, continuous_within

from .profile import Profile

U, U1, U2, PHI, PHI1, PHI2 = range(6)
"""Rows of the interpolation: sideways movement u and twist φ, each with two derivatives."""

ELEMENTS = 8
"""Elements per bay on the coarsest mesh."""
_SHORTEST = 3e-4
"""No element is shorter than this share of its bay, which keeps the matrices well conditioned."""
GAUSS, WEIGHTS = np.polynomial.legendre.leggauss(4)
_HERMITE = np.array([[1, 0, 0, 0], [0, 1, 0, 0], [-3, -2, 3, -1], [2, 1, -2, 1]], float)
_DERIVATIVE = np.diag([1.0, 2.0, 3.0], 1)
_BASES = np.hstack([_HERMITE, _DERIVATIVE @ _HERMITE, _DERIVATIVE @ _DERIVATIVE @ _HERMITE])
ROW, COLUMN = np.tril_indices(8)
_V, _V_SLOPE, _ROLL, _WARPING = range(4)
"""The freedoms of a node: v, v′, φ and φ′."""
_SWAY, _TWIST = [0, 1, 4, 5], [2, 3, 6, 7]
ROW_POWERS, FREEDOM_POWERS = np.tile([0, 1, 2], 2), np.tile([0, 1], 4)
"""The powers of an element's length that divide each row of its interpolation, and multiply each column."""


@dataclass(frozen=True)
class Mesh:
    """Each node has the freedoms v, v′, φ and φ′, where v = u + zφ is the movement at the node's `height`.

    A lateral brace is then one held freedom, and the matrices stay banded. Along a continuous brace, v′ follows
    the flange, whose slope is `rise`.
    """

    member: Member
    nodes: Array
    height: Array
    rise: Array
    free: Array
    shortest: Array
    """For each element, the least length that it may be cut to."""

    @classmethod
    def of(
        cls,
        member: Member,
        start: float,
        end: float,
        ends: tuple[End, End],
        joints: Iterable[float],
        loads: Iterable[float],
    ) -> "Mesh":
        """Nodes go at braces, then at `joints` and `loads` where there is room; the rest fall within elements."""
        braces = [brace for brace in member.braces if start <= brace.at <= end]
        between = [brace for brace in braces if start < brace.at < end]
        nodes, shortest = map(np.array, coarsest_nodes(start, end, between, joints, loads))
        height, free = _restraints(member, nodes, braces, ends)
        return cls._with_continuous_braces(member, nodes, height, free, shortest)

    @classmethod
    def _with_continuous_braces(
        cls, member: Member, nodes: Array, height: Array, free: Array, shortest: Array
    ) -> "Mesh":
        rise = np.zeros(len(nodes))
        nudge = 1e-9 * member.length
        for brace in continuous_within(member.continuous_braces, nodes[0], nodes[-1]):
            along = (brace.start <= nodes) & (nodes <= brace.end)
            free[along, _V] = free[along, _V_SLOPE] = 0
            if brace.holds == "both":
                free[along] = 0
                continue
            x, flange = nodes[along], 0 if brace.holds == "top" else 1
            sides = [
                Profile.of(member, x, (x + step).clip(brace.start + nudge, brace.end - nudge))
                for step in (-nudge, nudge)
            ]
            height[along] = sum(side.face(flange) for side in sides) / 2
            rise[along] = sum(side.slope[flange] for side in sides) / 2
        return cls(member, nodes, height, rise, free, shortest)

    def __len__(self) -> int:
        return len(self.nodes) - 1

    def halved(self) -> "Mesh":
        split = np.flatnonzero(np.diff(self.nodes) > 2 * self.shortest)
        nodes = np.concatenate([self.nodes, (self.nodes[split] + self.nodes[split + 1]) / 2])
        order = nodes.argsort()
        return self._with_continuous_braces(
            self.member,
            nodes[order],
            np.concatenate([self.height, np.zeros(len(split))])[order],
            np.concatenate([self.free, np.ones((len(split), 4))])[order],
            np.concatenate([self.shortest, [0], self.shortest[split]])[order][:-1],
        )

    def quadrature(self, breaks: Array) -> tuple[Array, Array]:
        """Returns Gauss points and weights, on cells cut at every node and break."""
        edges = np.union1d(self.nodes, breaks)
        half = np.diff(edges)[:, None] / 2
        return (edges[:-1, None] + half * (1 + GAUSS)).ravel(), (half * WEIGHTS).ravel()

    def interpolation(self, x: Array) -> tuple[Array, Array]:
        """Returns each point's element, and the 6 × 8 matrix from that element's freedoms to U, U1, ... PHI2."""
        element = np.minimum(np.searchsorted(self.nodes, x, side="right"), len(self)) - 1
        size = (self.nodes[element + 1] - self.nodes[element])[:, None]
        along = (x - self.nodes[element])[:, None] / size
        shapes = _shapes(along) / (size ** np.arange(3))[:, :, None]
        shapes[:, :, 1::2] *= size[:, :, None]
        matrix = np.zeros((len(x), 6, 8))
        matrix[:, :3, _SWAY] = matrix[:, 3:, _TWIST] = shapes
        matrix[:, :3, _TWIST] = -shapes * self.height[element[:, None] + [0, 0, 1, 1]][:, None, :]
        if self.member.continuous_braces:
            rise = self.rise[element[:, None] + [0, 1]][:, None, :]
            matrix[:, :3, _TWIST[::2]] -= shapes[:, :, 1::2] * rise
        return element, matrix * self.free.ravel()[4 * element[:, None] + np.arange(8)][:, None, :]

    def assemble(self, element: Array, matrix: Array, density: Array) -> Array:
        """Sums matrixᵀ·density·matrix over the points, in lower band form."""
        return self.summed(*self.terms(element, matrix, density))

    @staticmethod
    def terms(element: Array, matrix: Array, density: Array) -> tuple[Array, Array]:
        """Returns a row for each point: the places in the band of its matrixᵀ·density·matrix, and the values there."""
        local = (matrix.transpose(0, 2, 1) @ np.ascontiguousarray(density) @ matrix)[:, ROW, COLUMN]
        return (4 * element[:, None] + COLUMN) * 8 + (ROW - COLUMN), local

    def summed(self, place: Array, local: Array) -> Array:
        return np.bincount(place.ravel(), local.ravel(), 8 * self.free.size).reshape(-1, 8).T


def _shapes(along: Array) -> Array:
    """Evaluates the four cubics and their two derivatives along an element of length 1."""
    return np.asarray(along.reshape(-1, 1) ** np.arange(4) @ _BASES).reshape(-1, 3, 4)


def unit_interpolation(along: Array) -> Array:
    """Returns the interpolation matrices of an element of length 1, with nothing held."""
    matrix = np.zeros((len(along), 6, 8))
    matrix[:, :3, _SWAY] = matrix[:, 3:, _TWIST] = _shapes(along)
    return matrix


def coarsest_nodes(
    start: float, end: float, braces: list[Brace], joints: Iterable[float], loads: Iterable[float]
) -> tuple[list[float], list[float]]:
    """Returns the nodes, and the least length that each element may be cut to."""
    bays = [start, *(brace.at for brace in braces if brace.holds == "both"), end]
    keys = list(bays)

    def bay_length(x: float) -> float:
        index = bisect(bays, x)
        return bays[index] - bays[index - 1]

    def add(places: Iterable[float], room: float) -> None:
        for x in places:
            index = bisect(keys, x)
            if start < x < end and min(x - keys[index - 1], keys[index] - x) >= room * bay_length(x):
                insort(keys, x)

    add((brace.at for brace in braces), _SHORTEST)
    held = list(keys)
    add(joints, _SHORTEST)
    add(loads, 0.5 / ELEMENTS)
    nodes, shortest = [start], []
    for left, right in pairwise(keys):
        index, bay = bisect(held, left), bay_length(left)
        size = max(min(bay / ELEMENTS, (held[index] - held[index - 1]) / 3), 4 * _SHORTEST * bay)
        count = math.ceil((right - left) / size - 1e-6) or 1
        nodes += [left + (right - left) * k / count for k in range(1, count)]
        nodes.append(right)
        shortest += [_SHORTEST * bay] * count
    return nodes, shortest


def _restraints(member: Member, x: Array, braces: list[Brace], ends: tuple[End, End]) -> tuple[Array, Array]:
    """Returns the height at which each node's v is measured, and 1 for each free freedom or 0 for a held one."""
    length = x[-1] - x[0]
    height, free = np.zeros(len(x)), np.ones((len(x), 4))
    holds = {node: {"both"} for node, end in zip((0, len(x) - 1), ends, strict=True) if end != "free"}
    for brace in braces:
        nearest = int(np.abs(x - brace.at).argmin())
        holds.setdefault(nearest, set()).add(brace.holds)
    for node, kinds in holds.items():
        free[node, _V] = 0
        if kinds in ({"top"}, {"bottom"}):
            height[node] = _level(member, x[node], kinds.pop(), (-1, 1), length)
        else:
            free[node, _ROLL] = 0
    for node, inward, kind in ((0, 1, ends[0]), (-1, -1, ends[1])):
        if kind not in ("fork", "free"):
            height[node] = _level(member, x[node], "shear-center", (inward,), length)
            if kind in ("lateral-fixed", "fixed"):
                free[node, _V_SLOPE] = 0
            if kind in ("warping-fixed", "fixed"):
                free[node, _WARPING] = 0
    return height, free


def _level(member: Member, x: float, line: str, sides: tuple[int, ...], length: float) -> float:
    near = x + 1e-9 * length * np.array(sides)
    return float(Profile.of(member, np.full(len(sides), x), near).level(line).mean())
