"""Every kind of point but the braces, which a batch leaves out."""

from haunch.members.lengths import Case

from .braces import BraceGiven, BraceLoad
from .fatigue import Cycles, FatigueDetail, fatigue_points
from .forces import Force, Sidesway, Stiffening, force_points
from .holes import NetSection, hole_points
from .knees import KneePanel, knee_points
from .point import Measured, Point
from .studs import Detailing, Region, StudRow, stud_points

ABSENT: list[Measured] = [BraceLoad(), BraceGiven(), Force(), Stiffening(), Sidesway(), NetSection(), KneePanel()]
ABSENT += [FatigueDetail(), Cycles(), StudRow(), Region(), Detailing()]
"""Each group of inputs, as it is at a station that does not have it."""


def points_of(case: Case) -> list[Point]:
    return [*force_points(case), *hole_points(case), *knee_points(case), *fatigue_points(case), *stud_points(case)]
