"""Measures an unbraced length: its tapers, steps, braces and loads. Rules turn these facts into factors."""

import math
from itertools import pairwise

from .lengths import Case, sections_between
from .model import Curve, Section, Settings, clip, extremes, load_lever
from .roundoff import load_directions

_NEAR = 1e-9
CLOSE_STEPS = 0.25
"""Steps nearer to each other than this share of the length count as one (Slein and White 2019, §4.4)."""


def taper_facts(case: Case) -> dict[str, float]:
    runs = clip(case.member.depth, case.start, case.end)
    depths = [runs[0].first, *(run.last for run in runs)]
    h_min, h_max = min(depths), max(depths)
    level = _NEAR * h_max
    sloped = [run for run in runs if abs(run.last - run.first) > level]
    facts = {
        "h_min": h_min,
        "h_max": h_max,
        "tapers": len(runs) if sloped else 0,
        "haunched": bool(sloped) and (len(runs) > 2 or any(run.bow for run in runs)),
        "L_t": sloped[-1].end - sloped[0].start if sloped else case.length,
    }
    if facts["haunched"]:
        return facts | _haunch_facts(case, sloped, runs, level)
    if len(runs) == 2:
        left, right = ((run.end - run.start, h) for run, h in zip(runs, depths[::2], strict=True))
        (facts["L_1"], facts["h_1"]), (facts["L_2"], facts["h_2"]) = sorted([left, right])
        facts["h_k"] = depths[1]
    return facts


def _haunch_facts(case: Case, sloped: list[Curve], runs: tuple[Curve, ...], level: float) -> dict[str, float]:
    chord = Curve(sloped[0].start, sloped[-1].end, sloped[0].first, sloped[-1].last)
    deepens = chord.last > chord.first
    kink = chord.end if deepens else chord.start
    # Every run is straight or concave, so the web is furthest past the chord at a joint.
    bulge = max((run.last - chord.at(run.end) for run in runs if chord.start < run.end < chord.end), default=0.0)
    return {
        "monotonic": all((run.last > run.first) == deepens for run in sloped),
        "bulge": bulge if bulge > level else 0.0,
        "L_oh": case.end - kink if deepens else kink - case.start,
        "kink_stiffened": kink in case.member.stiffeners,
    }


def step_groups(case: Case, sections: list[Section]) -> dict[float, tuple[int, int]]:
    """For the position of each step, its number and the number of its group of close steps."""
    labels: dict[float, tuple[int, int]] = {}
    group, previous = 0, -math.inf
    for number, section in enumerate(sections[1:], 1):
        group += section.start - previous >= CLOSE_STEPS * case.length * (1 - _NEAR)
        labels[previous := section.start] = (number, group)
    return labels


def step_facts(case: Case, sections: list[Section]) -> dict[str, float]:
    places = [(section.start - case.start) / case.length for section in sections[1:]]
    facts: dict[str, float] = {"steps": len(places), "sections": len({section.sizes for section in sections})}
    for name, point in (("step_near_A", 0.25), ("step_near_B", 0.5), ("step_near_C", 0.75)):
        facts[name] = any(abs(place - point) <= 0.25 + _NEAR for place in places)
    facts["close_steps"] = any(number != group for number, group in step_groups(case, sections).values())
    facts["stepped_ends"], facts["L_st"] = _stepped_ends(sections)
    return facts


def _stepped_ends(sections: list[Section]) -> tuple[int, float]:
    """Whether the flanges alone are larger over one end or over two like ends, and over what length."""
    if len(sections) not in (2, 3) or len({section.web.t for section in sections}) > 1:
        return 0, 0.0
    large = max(sections, key=lambda section: section.top.b * section.top.t)
    extent = large.end - large.start
    if len(sections) == 2:
        return 1, extent
    first, _, last = sections
    alike = first.sizes == last.sizes == large.sizes and math.isclose(last.end - last.start, extent, rel_tol=1e-3)
    return (2, extent) if alike else (0, 0.0)


def transverse_loads(case: Case) -> list[tuple[float, float]]:
    """(position, downward force) within the length. A uniform load stands at each place where its lever may peak."""
    loads = case.load.point_loads(case.start, case.end) if len(case.load.moment) > 1 else []
    if case.load.w:
        parts: list[Section | Curve] = [*case.sections(), *clip(case.member.depth, case.start, case.end)]
        loads += [(x, case.load.w) for part in parts for x in (part.start, part.end)]
    if not loads:
        return []
    directions = load_directions(clip(case.load.moment, case.start, case.end), case.noise)
    return [(x, force) for x, force in loads if math.copysign(1, force) in directions]


def load_facts(case: Case, loads: list[tuple[float, float]], settings: Settings) -> dict[str, float]:
    member, load = case.member, case.load
    levers = [
        math.copysign(1, force) * load_lever(section, member.depth_at(x), load.height)
        for x, force in (loads if load.height != "mid-depth" else ())
        for section in sections_between(member, case.start, case.end)
        if section.start <= x <= section.end
    ]
    within = [brace.at for brace in member.braces if case.bay[0] < brace.at < case.bay[1]]
    compression = extremes(clip(load.axial, *case.bay))[1]
    tension = -extremes(clip(load.axial, case.start, case.end))[0]
    return {
        "e_load": max(levers, default=0.0) + 0.0,
        "P_u": compression if compression > case.noise.axial else 0.0,
        "T_u": tension if tension > case.noise.axial else 0.0,
        "L_x": settings.in_plane_length or member.length,
        "L_y": max(end - start for start, end in pairwise([case.bay[0], *within, case.bay[1]])),
        "L_z": case.bay[1] - case.bay[0],
        "flange_braced": bool(within),
        "restrained": settings.continuous
        or (case.start == 0 and settings.ends[0] != "fork")
        or (case.end == member.length and settings.ends[1] != "fork"),
    }
