"""Flexural buckling in the plane of the web, under a constant force or the real diagram."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import scipy

from haunch.engine.numeric import Array
from haunch.members.curves import Curve, extremes
from haunch.members.model import Member

from .chain import INTERVALS, Chain
from .profile import Profile

_WINDOWS = 33
_LEAST_FORCE = 0.01
"""Tension may keep a member from ever buckling, so the equivalent force is at least this share of the compression."""


def equivalent_inertia(member: Member, length: float) -> float:
    """Returns the I_x of the prismatic member that buckles at the same load.

    An effective length shorter than the member could lie anywhere along it, so the weakest such stretch counts.
    """
    if not length > 0:
        return np.nan
    tips = [end for end, is_free in enumerate(member.tips) if is_free]
    found = [_as_cantilever(member, tip) for tip in tips]
    if _may_span(member):
        found.append(_between_pins(member, length))
    return min(found)


def equivalent_force(member: Member, axial: tuple[Curve, ...], length: float) -> float:
    """Returns the constant force that buckles the member at the same factor as the diagram does."""
    if not length > 0:
        return np.nan
    tips = [end for end, is_free in enumerate(member.tips) if is_free]
    models = [chains_of(member, axial, length)]
    if not tips and length > 1.001 * member.length:
        # It sways, and Haunch is not told which end is held against rotation.
        models += [[Chain(member, axial, 0.0, member.length, tip)] for tip in (0, 1)]
    forces = [
        min(chain.constant_load() for chain in chains) / min(chain.factor() for chain in chains) for chains in models
    ]
    return max(*forces, _LEAST_FORCE * extremes(axial)[1])


def chains_of(member: Member, axial: tuple[Curve, ...], length: float) -> list[Chain]:
    """Returns each way in which the member may buckle: as a cantilever, or between pins `length` apart."""
    chains = [Chain(member, axial, 0.0, member.length, tip) for tip in (0, 1) if member.tips[tip]]
    if _may_span(member):
        jumps = [after.start for before, after in pairwise(axial) if before.last != after.first]
        chains += [Chain(member, axial, *window) for window in _windows(member, length, jumps)]
    return chains


def _may_span(member: Member) -> bool:
    """Haunch is not told which braces are supports too, so a member with braces may be a span with an overhang."""
    return not any(member.tips) or any(brace.holds == "both" for brace in member.braces)


def _as_cantilever(member: Member, tip: int) -> float:
    """Buckles the member and its mirror image together, between pins."""
    from_tip = _flexibility(member, 0.0, member.length)[:: -1 if tip else 1]
    return _inertia(np.concatenate([from_tip, from_tip[-1:], from_tip[::-1]]), 2 * member.length)


def _between_pins(member: Member, length: float) -> float:
    windows = _windows(member, length)
    return min(_inertia(_flexibility(member, *window), min(length, member.length)) for window in windows)


def _windows(member: Member, length: float, jumps: Sequence[float] = ()) -> list[tuple[float, float]]:
    length = min(length, member.length)
    starts = np.linspace(0, member.length - length, _WINDOWS)
    joints = np.array([*jumps, *(part.start for parts in (member.depth, member.sections) for part in parts)])
    # Besides an even spread: those that begin, end or are centred at each step and kink.
    starts = np.unique(np.concatenate([starts, joints, joints - length / 2, joints - length]).clip(0, starts[-1]))
    return [(start, start + length) for start in starts]


def _flexibility(member: Member, start: float, end: float) -> Array:
    """Returns ∫dx/I_x over the interval around each inner node."""
    size = (end - start) / INTERVALS
    halfway = start + size * (np.arange(INTERVALS) + 0.5)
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
