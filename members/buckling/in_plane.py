"""Flexural buckling in the plane of the web, under a constant force between pinned ends."""

import numpy as np
from scipy.linalg import eigh_tridiagonal

from haunch.members.model import Member

from .profile import Profile

_INTERVALS = 200
_WINDOWS = 33


def equivalent_inertia(member: Member, length: float) -> float:
    """The I_x of the prismatic member that buckles at the same load.

    An effective length shorter than the member could lie anywhere along it, so the weakest such stretch counts.
    """
    if not length > 0:
        return np.nan
    if length >= member.length:
        return _of_stretch(member, 0.0, member.length)
    starts = np.linspace(0, member.length - length, _WINDOWS)
    joints = np.array([part.start for parts in (member.depth, member.sections) for part in parts])
    # Besides an even spread: those that begin, end or are centred at each step and kink.
    starts = np.unique(np.concatenate([starts, joints, joints - length / 2, joints - length]).clip(0, starts[-1]))
    return min(_of_stretch(member, start, start + length) for start in starts)


def _of_stretch(member: Member, start: float, end: float) -> float:
    """v″ + P·v/EI = 0 by central differences, with each node taking the flexibility of its own interval."""
    size = (end - start) / _INTERVALS
    halfway = start + size * (np.arange(_INTERVALS) + 0.5)
    edges = np.union1d(halfway, [part.start for part in member.sections if halfway[0] < part.start < halfway[-1]])
    x = (edges[:-1] + edges[1:]) / 2
    flexibility = np.bincount(np.searchsorted(halfway, x) - 1, np.diff(edges) / Profile(member, x, x).major_inertia())
    scale = (size * flexibility) ** -0.5
    lowest = eigh_tridiagonal(2 * scale**2, -scale[:-1] * scale[1:], eigvals_only=True, select="i", select_range=(0, 0))
    return float(lowest[0]) * ((end - start) / np.pi) ** 2
