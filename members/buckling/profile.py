"""The member's cross-section at many positions, as the buckling analysis sees it."""

from collections.abc import Sequence
from itertools import chain

import numpy as np

from haunch.engine.numeric import Array
from haunch.members.curves import Curve
from haunch.members.model import Member

_LINES = np.array([[0.0], [1.0], [0.5]])
"""How far down the web each plate is joined, as a share of its depth."""


def _columns(records: Sequence[Sequence[float]], near: Array) -> Array:
    """Returns, as columns, the record that holds each position. A record's first field is where it starts."""
    table = np.fromiter(chain.from_iterable(records), float).reshape(len(records), -1).T
    return np.asarray(table.take(table[0, 1:].searchsorted(near, side="right"), axis=1))


def sample(curves: Sequence[Curve], x: Array, near: Array) -> tuple[Array, Array]:
    """Returns values and slopes at x, on the curves that hold the positions `near`."""
    return on_curves(_columns(curves, near), x)


def on_curves(curves: Array, x: Array) -> tuple[Array, Array]:
    """Returns values and slopes at x. `curves` has a column of Curve fields for each position."""
    start, end, first, last, bow = curves
    chord = (last - first) / (end - start)
    return first + (x - start) * (chord + bow * (x - end)), chord + bow * (2 * x - start - end)


class Profile:
    """Arrays with a row for each of the top flange, the bottom flange and the web. z is up from the straight line."""

    @classmethod
    def of(cls, member: Member, x: Array, near: Array) -> "Profile":
        """`near` says which side of a step or kink each position is on."""
        sizes = [(section.start, *section.sizes) for section in member.sections]
        return cls(member.line, _columns(sizes, near)[1:], *sample(member.depth, x, near))

    def __init__(self, line: float, sizes: Array, h: Array, taper: Array) -> None:
        b_top, t_top, b_bottom, t_bottom, t_web = sizes
        share = line - _LINES
        self.width = np.array([b_top, b_bottom, t_web])
        self.height = np.array([t_top, t_bottom, h])
        self.z = share * h + self.height * (0.5 - _LINES)
        self.slope = share * taper
        # A sloping flange counts for less along the axis, by the cube of its cosine.
        squared_secant = 1 + self.slope[:2] ** 2
        self.area = self.width * self.height
        self.area[:2] /= squared_secant * np.sqrt(squared_secant)
        self.z_c = (self.area * self.z).sum(axis=0) / self.area.sum(axis=0)

    def face(self, flange: int) -> Array:
        """Returns the height of the outer face of the top (0) or the bottom (1) flange."""
        return np.asarray(self.z[flange] + self.height[flange] * (0.5 - flange))

    def level(self, height: str) -> Array:
        """Returns the height of a named line, such as "shear-center"."""
        if height == "shear-center":
            stiffness = (self.height * self.width**3)[:2]
            return np.asarray((stiffness * self.z[:2]).sum(axis=0) / stiffness.sum(axis=0))
        if height == "mid-depth":
            return np.asarray(self.z[2])
        return self.face(1 if height == "bottom" else 0)

    def wagner(self) -> Array:
        """Returns ∫σ(y² + z²)dA under a unit sagging moment."""
        arm, own = self.z - self.z_c, self.height**2 / 12
        inertia = (self.area * (arm**2 + own)).sum(axis=0)
        moment = self.area * (arm * (self.z**2 + self.width**2 / 12) + own * (arm + 2 * self.z))
        return np.asarray(-moment.sum(axis=0) / inertia)

    def polar_radius_squared(self) -> Array:
        """Returns the squared polar radius of gyration about the centroid."""
        spread = (self.z - self.z_c) ** 2 + (self.height**2 + self.width**2) / 12
        return np.asarray((self.area * spread).sum(axis=0) / self.area.sum(axis=0))

    def major_inertia(self) -> Array:
        """Returns I_x with no allowance for a flange's slope, as Design Guide 25 takes it."""
        area = self.width * self.height
        centroid = (area * self.z).sum(axis=0) / area.sum(axis=0)
        return np.asarray((area * ((self.z - centroid) ** 2 + self.height**2 / 12)).sum(axis=0))
