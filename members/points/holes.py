"""Measures the holes across the flanges at a section."""

from collections.abc import Iterator
from typing import NamedTuple

from haunch.members.lengths import Case

from .point import Point, lies_in


class NetSection(NamedTuple):
    at_holes: bool = False
    n_ht: int = 0
    w_ht: float = 0.0
    n_hc: int = 0
    w_hc: float = 0.0
    U_0: float = 0.0


def hole_points(case: Case) -> Iterator[Point]:
    """Yields each flange's holes, seen so that theirs is the tension flange."""
    rows = {(each.at, each.side): each for each in case.member.holes if lies_in(case, each.at)}
    for (x, side), own in rows.items():
        other = rows.get((x, -side), own._replace(number=0, width=0.0))
        U = min((each.U for each in (own, other) if each.U), default=0.0)
        yield Point(x, -side, [NetSection(True, own.number, own.width, other.number, other.width, U)])
