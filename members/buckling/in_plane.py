"""Flexural buckling in the plane of the web, under a constant force between pinned ends."""

import numpy as np
import scipy

from haunch.engine.numeric import Array
from haunch.members.model import Member

from .profile import Profile

_INTERVALS = 200
_WINDOWS = 33


def equivalent_inertia(member: Member, length: float) -> float:
    """Returns the I_x of the prismatic member that buckles at the same load.

    An effective length shorter than the member could lie anywhere along it, so the weakest such stretch counts.
    """
    if not length > 0:
        return np.nan
    tips = [end for end, is_free in enumerate(member.tips) if is_free]
    found = [_as_cantilever(member, tip) for tip in tips]
    # Haunch is not told which braces are supports too, so a member with braces may be a span with an overhang.
    if not tips or any(brace.holds == "both" for brace in member.braces):
        found.append(_between_pins(member, length))
    return min(found)


def _as_cantilever(member: Member, tip: int) -> float:
    """Buckles the member and its mirror image together, between pins."""
    from_tip = _flexibility(member, 0.0, member.length)[:: -1 if tip else 1]
    return _inertia(np.concatenate([from_tip, from_tip[-1:], from_tip[::-1]]), 2 * member.length)


def _between_pins(member: Member, length: float) -> float:
    length = min(length, member.length)
    starts = np.linspace(0, member.length - length, _WINDOWS)
    joints = np.array([part.start for parts in (member.depth, member.sections) for part in parts])
    # Besides an even spread: those that begin, end or are centred at each step and kink.
    starts = np.unique(np.concatenate([starts, joints, joints - length / 2, joints - length]).clip(0, starts[-1]))
    return min(_inertia(_flexibility(member, start, start + length), length) for start in starts)


def _flexibility(member: Member, start: float, end: float) -> Array:
    """Returns ∫dx/I_x over the interval around each inner node."""
    size = (end - start) / _INTERVALS
    halfway = start + size * (np.arange(_INTERVALS) + 0.5)
    edges = np.union1d(halfway, [part.start for part in member.sections if halfway[0] < part.start < halfway[-1]])
    x = (edges[:-1] + edges[1:]) / 2
    return np.bincount(np.searchsorted(halfway, x) - 1, np.diff(edges) / Profile.of(member, x, x).major_inertia())


def _inertia(flexibility: Array, length: float) -> float:
    """Solves v″ + P·v/EI = 0 by central differences, and returns the equivalent I_x."""
    size = length / (len(flexibility) + 1)
    scale = (size * flexibility) ** -0.5
    diagonal, beside = 2 * scale**2, -scale[:-1] * scale[1:]
    if not np.isfinite(diagonal).all():
        return np.nan
    lowest = scipy.linalg.eigh_tridiagonal(diagonal, beside, eigvals_only=True, select="i", select_range=(0, 0))[0]
    return float(lowest) * (length / np.pi) ** 2
