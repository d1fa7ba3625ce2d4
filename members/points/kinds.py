"""Every kind of point but the braces, which a batch leaves out."""

from haunch.members.lengths import Case

from .braces import BraceGiven, BraceLoad
from .forces import Force, Sidesway, Stiffening, force_points
from .holes import NetSection, hole_points
from .knees import KneePanel, knee_points
from .point import Measured, Point

ABSENT: list[Measured] = [BraceLoad(), BraceGiven(), Force(), Stiffening(), Sidesway(), NetSection(), KneePanel()]
"""Each group of inputs, as it is at a station that does not have it."""


def points_of(case: Case) -> list[Point]:
    return [*force_points(case), *hole_points(case), *knee_points(case)]
