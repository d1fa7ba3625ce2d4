"""Measures the knee panel at an end of a rafter."""

from collections.abc import Iterator
from typing import NamedTuple

from haunch.members.lengths import Case

from .point import Point, lies_in


class KneePanel(NamedTuple):
    at_knee: bool = False
    a_kp: float = 0.0
    t_kp: float = 0.0
    F_ykp: float = 0.0
    full_stiffener: bool = False


def knee_points(case: Case) -> Iterator[Point]:
    """Yields each knee, seen from the bottom flange, which a closing moment compresses."""
    for knee in case.member.knees:
        if lies_in(case, knee.at):
            yield Point(knee.at, -1, [KneePanel(True, *knee.panel, knee.full_stiffener)])
