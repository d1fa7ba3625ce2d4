"""A stretch of a member in the plane of its web, as rigid bars joined by springs, under any diagram of axial force."""

import math

import numpy as np
import scipy

from haunch.engine.numeric import Array
from haunch.members.curves import Curve
from haunch.members.model import Member

from .eigen import lowest_factor
from .profile import Profile, sample

INTERVALS = 200


class Chain:
    """It lies between pins, unless `tip` names its free end, 0 left or 1 right. The other end is then fixed.

    The freedoms are the deflections of the nodes, counted from the root. Each node's spring has the flexibility of the
    half bars beside it, which makes this the method of central differences.
    """

    def __init__(
        self, member: Member, axial: tuple[Curve, ...], start: float, end: float, tip: int | None = None
    ) -> None:
        self.nodes = np.linspace(start, end, INTERVALS + 1)
        self.effective_length = (end - start) * (1 if tip is None else 2)
        self._size = (end - start) / INTERVALS
        self._from_root = slice(None, None, -1 if tip == 0 else 1)
        self._freedoms = INTERVALS - (tip is None)

        halfway = (self.nodes[:-1] + self.nodes[1:]) / 2
        joints = [part.start for parts in (member.sections, axial) for part in parts if start < part.start < end]
        edges = np.unique(np.concatenate([self.nodes, halfway, joints]))
        self.x = (edges[:-1] + edges[1:]) / 2
        """The middles of the cells over which the sections and the forces are summed."""
        self._node = np.searchsorted(halfway, self.x)
        self._cells = np.diff(edges) / (member.E * Profile.of(member, self.x, self.x).major_inertia())
        self._flexibility = np.bincount(self._node, self._cells)
        self._springs = 1 / self._flexibility[self._from_root]
        self._springs[-1] = 0
        if tip is None:
            self._springs[0] = 0
        bar = np.searchsorted(self.nodes[1:-1], self.x)
        impulse = np.bincount(bar, np.diff(edges) * sample(axial, self.x, self.x)[0])
        self._forces = impulse[self._from_root] / self._size

    def factor(self) -> float:
        """Returns the factor on the axial forces at buckling; infinity if it never buckles."""
        factor = lowest_factor(self._stiffness(), self._geometric(self._forces))
        return math.inf if math.isnan(factor) else factor

    def constant_load(self) -> float:
        """Returns the constant force at which it buckles."""
        return lowest_factor(self._stiffness(), self._geometric(np.ones(INTERVALS)))

    def added_moments(self, moments: Array, factor: float) -> Array:
        """Returns what P-delta adds at each node, under `factor` times the forces. `moments` are first-order, at x."""
        first = (np.bincount(self._node, self._cells * moments) / self._flexibility)[self._from_root]
        first[self._springs == 0] = 0
        loads = np.diff(np.append(first, 0), 2)[: self._freedoms] / self._size
        matrix = self._stiffness() + factor * self._geometric(self._forces)
        # There is one more node beyond each end, so that the end nodes have a kink too.
        deflections = np.zeros(INTERVALS + 3)
        deflections[2 : 2 + self._freedoms] = scipy.linalg.solveh_banded(matrix, loads, lower=True)
        return np.asarray(self._springs * np.diff(deflections, 2) / self._size - first)[self._from_root]

    def _stiffness(self) -> Array:
        springs = np.append(self._springs, 0) / self._size**2
        before, own, after = springs[:-2], springs[1:-1], springs[2:]
        return np.array([before + 4 * own + after, -2 * (own + after), after])[:, : self._freedoms]

    def _geometric(self, forces: Array) -> Array:
        after = np.append(forces[1:], 0)
        return np.asarray(np.array([-forces - after, after, 0 * after])[:, : self._freedoms] / self._size)
