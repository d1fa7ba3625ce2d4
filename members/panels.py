"""Measures the panels of web between stiffeners. A panel may reach into several unbraced lengths."""

import math
from bisect import bisect
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from .curves import area_under, clip, largest
from .lengths import sections_between
from .model import Load, Member, Stiffener
from .shear import shear_of


class HalfPanel(NamedTuple):
    """The inputs of the rules for a panel and the nearer of its two stiffeners."""

    in_panel: bool = False
    uniform_panel: bool = False
    d_o: float = 0.0
    A_side: float = 0.0
    h_pmin: float = 0.0
    h_pmax: float = 0.0
    t_wp: float = 0.0
    F_ywp: float = 0.0
    t_p_top: float = 0.0
    t_p_bot: float = 0.0
    A_p_top: float = 0.0
    A_p_bot: float = 0.0
    b_fp: float = 0.0
    V_up: float = 0.0
    a_left: float = 0.0
    a_right: float = 0.0
    h_left: float = 0.0
    h_right: float = 0.0
    first_panel: bool = False
    last_panel: bool = False
    continues_left: bool = False
    continues_right: bool = False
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
    """The half panel before each edge, then the one after the last."""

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
        halves += [_with_stiffener(stiffener, panel, member) for stiffener in (left, right)]
    return Panels(edges, [*halves, NO_PANEL])


def _panel(member: Member, load: Load, start: float, end: float) -> HalfPanel:
    runs, sections = clip(member.depth, start, end), sections_between(member, start, end)
    depths = [h for run in runs for h in (run.first, run.last)]
    return HalfPanel(
        in_panel=True,
        uniform_panel=math.isclose(min(depths), max(depths)) and len(sections) == 1,
        d_o=end - start,
        A_side=area_under(runs),
        h_pmin=min(depths),
        h_pmax=max(depths),
        t_wp=min(section.web.t for section in sections),
        F_ywp=min(section.web.Fy for section in sections),
        t_p_top=min(section.top.t for section in sections),
        t_p_bot=min(section.bottom.t for section in sections),
        A_p_top=min(section.top.b * section.top.t for section in sections),
        A_p_bot=min(section.bottom.b * section.bottom.t for section in sections),
        b_fp=min(plate.b for section in sections for plate in (section.top, section.bottom)),
        V_up=largest(clip(shear_of(member, load), start, end)),
        a_left=start,
        a_right=member.length - end,
        h_left=depths[0],
        h_right=depths[-1],
        first_panel=start == member.stiffeners[0].at,
        last_panel=end == member.stiffeners[-1].at,
        continues_left=member.continues[0],
        continues_right=member.continues[1],
    )


def _with_stiffener(stiffener: Stiffener, panel: HalfPanel, member: Member) -> HalfPanel:
    b, t, Fy = stiffener.plate
    return panel._replace(
        h_st=member.depth_at(stiffener.at), sized=b > 0, paired=stiffener.pair, b_st=b, t_st=t, F_yst=Fy
    )
