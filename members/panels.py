"""Measures the panels of web between stiffeners. A panel may reach into several unbraced lengths."""

from bisect import bisect
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from .curves import clip, largest
from .lengths import sections_between
from .model import Load, Member, Stiffener
from .shear import shear_of

_STUB = 0.5
_SLIVER = 0.25
"""Shares of the depth below which bare web at an end, or a whole panel there, anchors no tension field."""


class HalfPanel(NamedTuple):
    """A panel, and the nearer of its two stiffeners. Each field is an input of the rules."""

    in_panel: bool = False
    end_panel: bool = False
    tapered_panel: bool = False
    uniform_panel: bool = False
    d_o: float = 0.0
    h_avg: float = 0.0
    h_pmin: float = 0.0
    h_pmax: float = 0.0
    d_avg: float = 0.0
    t_wp: float = 0.0
    F_ywp: float = 0.0
    A_fp: float = 0.0
    b_fp: float = 0.0
    V_up: float = 0.0
    h_st: float = 0.0
    sized: bool = False
    paired: bool = False
    b_st: float = 0.0
    t_st: float = 0.0
    F_yst: float = 0.0


NO_PANEL = HalfPanel()


class Panels(NamedTuple):
    edges: list[float]
    """The stiffeners, and the middles of the panels."""
    halves: list[HalfPanel]
    """What lies before each edge, and then after the last."""

    def at(self, x: float) -> HalfPanel:
        return self.halves[bisect(self.edges, x)]


_UNSTIFFENED = Panels([], [NO_PANEL])


def panels_of(member: Member, load: Load) -> Panels:
    return _measured(member, load) if len(member.stiffeners) > 1 else _UNSTIFFENED


@lru_cache(maxsize=4)
def _measured(member: Member, load: Load) -> Panels:
    edges, halves = [member.stiffeners[0].at], [NO_PANEL]
    for left, right in pairwise(member.stiffeners):
        panel = _panel(member, load, left.at, right.at)
        edges += [(left.at + right.at) / 2, right.at]
        halves += [_beside(stiffener, panel, member) for stiffener in (left, right)]
    return Panels(edges, [*halves, NO_PANEL])


def _panel(member: Member, load: Load, start: float, end: float) -> HalfPanel:
    """Each plate is taken at its smallest."""
    runs, sections = clip(member.depth, start, end), sections_between(member, start, end)
    depths = [h for run in runs for h in (run.first, run.last)]
    tapered = max(depths) > min(depths) * (1 + 1e-9)
    # Simpson's rule is exact for a line or a parabola.
    area = sum((run.first + 4 * run.at((run.start + run.end) / 2) + run.last) * (run.end - run.start) for run in runs)
    h_avg = area / (6 * (end - start)) if tapered else depths[0]
    flanges = [section.top for section in sections], [section.bottom for section in sections]
    return HalfPanel(
        in_panel=True,
        end_panel=_is_at_an_end(member, start, end),
        tapered_panel=tapered,
        uniform_panel=not tapered and len(sections) == 1,
        d_o=end - start,
        h_avg=h_avg,
        h_pmin=min(depths),
        h_pmax=max(depths),
        d_avg=h_avg + sum(min(plate.t for plate in plates) for plates in flanges),
        t_wp=min(section.web.t for section in sections),
        F_ywp=min(section.web.Fy for section in sections),
        A_fp=sum(min(plate.b * plate.t for plate in plates) for plates in flanges),
        b_fp=min(plate.b for plates in flanges for plate in plates),
        V_up=largest(clip(shear_of(member, load), start, end)),
    )


def _is_at_an_end(member: Member, start: float, end: float) -> bool:
    left = _STUB if start == member.stiffeners[0].at else _SLIVER
    right = _STUB if end == member.stiffeners[-1].at else _SLIVER
    at_left = start < left * member.depth_at(start)
    at_right = member.length - end < right * member.depth_at(end)
    return (at_left and not member.continues[0]) or (at_right and not member.continues[1])


def _beside(stiffener: Stiffener, panel: HalfPanel, member: Member) -> HalfPanel:
    b, t, Fy = stiffener.plate
    return panel._replace(
        h_st=member.depth_at(stiffener.at), sized=b > 0, paired=stiffener.pair, b_st=b, t_st=t, F_yst=Fy
    )
