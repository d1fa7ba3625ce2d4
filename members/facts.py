"""Measures an unbraced length's tapers, steps, braces and loads, as inputs for the rules."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

from .curves import Curve, clip, extremes, largest, locate
from .lengths import Case, has_free_end, sections_between
from .model import (
    LINES,
    SIDES,
    Brace,
    ContinuousBrace,
    Section,
    Settings,
    continuous_within,
    load_lever,
    moments_to_rest,
    tip_loads,
)
from .roundoff import bends_sideways, load_directions
from .spans import Span

_NEAR = 1e-9
_KINK_AND_HAUNCH_FACTS = dict.fromkeys(
    ["L_1", "L_2", "h_1", "h_2", "h_k", "monotonic", "bulge", "L_oh", "kink_stiffened"], math.nan
)
_NO_BRACES = dict.fromkeys(["both_held", "under_deck", "flange_braced", "braces_within", "compression_braced"], 0)
_NO_STEPS = {"steps": 0, "sections": 1, "close_steps": 0, "stepped_ends": 0, "L_st": 0.0, "end_smaller": 0}


class Ruler(NamedTuple):
    """The points and the spacing that the rules want measured, as shares of the unbraced length."""

    points: Mapping[str, float]
    """The named points at which rules read a value, from left to right."""
    close_steps: float
    """Steps nearer to each other than this are one group."""


def facts_of(
    case: Case,
    settings: Settings,
    sections: list[Section],
    loads: list[tuple[float, float]],
    spans: list[Span],
    ruler: Ruler,
) -> dict[str, float]:
    """Returns the inputs that have one value for the whole length. Cases with equal features get the same names."""
    facts = {
        **_KINK_AND_HAUNCH_FACTS,
        **case.member.inputs.whole,
        **_member_facts(case),
        **_moment_facts(case, spans),
        **_taper_facts(case),
        **_brace_facts(case),
        **_step_facts(case, sections, ruler),
        **_load_facts(case, loads, settings),
    }
    facts["prismatic"] = not facts["tapers"] and not facts["steps"]
    if case.member.shape:
        facts |= case.member.shape.properties
    if case.load.composite and (deck := case.member.deck):
        facts["t_h"], facts["t_sm"] = deck.haunch, deck.mean_thickness or deck.thickness
        facts["bars_listed"], facts["studded_throughout"] = bool(deck.bars), not deck.noncomposite
    if case.load.p_delta:
        facts["gamma_e1"] = case.load.p_delta.gamma_e
    return facts


def _member_facts(case: Case) -> dict[str, float]:
    member = case.member
    return {
        "L_b": case.length,
        "E": member.E,
        "G": member.G,
        "rolled": member.rolled,
        "has_free_end": any(member.free_ends),
        "end_doubted": (member.doubted_ends[0] and case.bay.start == 0)
        or (member.doubted_ends[1] and case.bay.end == member.length),
        "kind_doubted": case.load.kind_doubted,
        "cantilever": has_free_end(member, case.stretch),
        "has_panels": len(member.stiffeners) > 1,
        "stiffeners_listed": bool(member.stiffeners),
        "mid_straight": member.line == LINES["mid-depth"],
        "unequal_tapers": member.line not in LINES.values(),
        "uniform_member": len({section.sizes for section in member.sections}) == 1 and member.depth_is_constant,
    }


def _moment_facts(case: Case, spans: list[Span]) -> dict[str, float]:
    compressed_sides = [span.side for span in spans if span.side]
    bent = bool(compressed_sides)
    unbraced = any(span.side and not case.bay.steadies(span.side, (span.start + span.end) / 2) for span in spans)
    straight_sides = {side for flange, side in SIDES.items() if LINES[flange] == case.member.line}
    return {
        "bent": bent,
        "unbraced": unbraced,
        "cut": unbraced and case.bay.side != 0,
        "inflections": sum(left != right for left, right in pairwise(compressed_sides)),
        "straight_compressed": bent and set(compressed_sides) == straight_sides,
    }


def _taper_facts(case: Case) -> dict[str, float]:
    runs = clip(case.member.depth, case.start, case.end)
    depths = [runs[0].first, *(run.last for run in runs)]
    h_min, h_max = min(depths), max(depths)
    level = _NEAR * h_max
    sloped = [run for run in runs if abs(run.last - run.first) > level]
    facts = {
        "h_min": h_min,
        "h_max": h_max,
        "tapers": len(runs) if sloped else 0,
        "steepest": max(abs(run.last - run.first) / (run.end - run.start) for run in runs),
        "haunched": bool(sloped) and (len(runs) > 2 or any(run.bow for run in runs)),
        "L_t": sloped[-1].end - sloped[0].start if sloped else case.length,
    }
    if facts["haunched"]:
        return facts | _haunch_facts(case, sloped, runs, level)
    if len(runs) == 2:
        shorter, longer = sorted((run.end - run.start, h) for run, h in zip(runs, depths[::2], strict=True))
        facts["L_1"], facts["h_1"] = shorter
        facts["L_2"], facts["h_2"] = longer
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
        "kink_stiffened": kink in (*case.member.kink_stiffeners, *(each.at for each in case.member.stiffeners)),
    }


def step_groups(case: Case, sections: list[Section], ruler: Ruler) -> dict[float, tuple[int, int]]:
    """Maps each step's position to its number and the number of its group of close steps."""
    labels: dict[float, tuple[int, int]] = {}
    group, previous = 0, -math.inf
    for number, section in enumerate(sections[1:], 1):
        if section.start - previous >= ruler.close_steps * case.length * (1 - _NEAR):
            group += 1
        labels[section.start] = (number, group)
        previous = section.start
    return labels


def _step_facts(case: Case, sections: list[Section], ruler: Ruler) -> dict[str, float]:
    if len(sections) == 1:
        return {**_NO_STEPS, **{f"step_near_{name}": 0.0 for name in ruler.points}, "L_end": case.length}
    places = [(section.start - case.start) / case.length for section in sections[1:]]
    facts: dict[str, float] = {"steps": len(places), "sections": len({section.sizes for section in sections})}
    near = {name for place in places for name in _points_beside(place, ruler.points)}
    facts |= {f"step_near_{name}": name in near for name in ruler.points}
    facts["close_steps"] = any(n != group for n, group in step_groups(case, sections, ruler).values())
    facts["stepped_ends"], facts["L_st"] = _stepped_ends(sections)
    facts["L_end"], facts["end_smaller"] = _end_step(case, sections)
    return facts


def _points_beside(place: float, points: Mapping[str, float]) -> list[str]:
    """Returns the names of the points at or next to a place."""
    shares = list(points.values())
    return list(points)[max(bisect_left(shares, place - _NEAR) - 1, 0) : bisect_right(shares, place + _NEAR) + 1]


def _end_step(case: Case, sections: list[Section]) -> tuple[float, bool]:
    """Returns a lone step's distance from the end with less moment, and whether the section there is smaller.

    It counts as smaller only if the moment peaks in the other section.
    """
    if len(sections) != 2:
        return case.length, False
    moments = clip(case.load.moment, case.start, case.end)
    left, right = abs(moments[0].first), abs(moments[-1].last)
    end, rest = sections if left < right else sections[::-1]
    if not end.is_no_larger_than(rest):
        return end.length, False
    peaks = [largest(clip(moments, section.start, section.end)) for section in (end, rest)]
    return end.length, min(abs(left - right), peaks[1] - peaks[0]) > case.noise.moment


def _stepped_ends(sections: list[Section]) -> tuple[int, float]:
    """Returns how many ends have larger flanges on an unchanged web (two must match), and over what length."""
    if len(sections) not in (2, 3) or len({section.web.t for section in sections}) > 1:
        return 0, 0.0
    large = max(sections, key=lambda section: section.top.b * section.top.t)
    extent = large.length
    if len(sections) == 2:
        return 1, extent
    first, _, last = sections
    alike = first.sizes == last.sizes == large.sizes and math.isclose(last.length, extent, rel_tol=1e-3)
    return (2, extent) if alike else (0, 0.0)


def transverse_loads(case: Case, sections: list[Section]) -> list[tuple[float, float]]:
    """Lists (position, downward force). A uniform load is listed at each place where its lever may peak."""
    loads = case.load.point_loads(case.start, case.end) if len(case.load.moment) > 1 else []
    loads += [(x, force) for x, force, _ in tip_loads(case.member, case.load, case.start, case.end) if force]
    if case.load.w:
        parts: list[Section | Curve] = [*sections, *clip(case.member.depth, case.start, case.end)]
        loads += [(x, case.load.w) for part in parts for x in (part.start, part.end)]
    if not loads:
        return []
    directions = load_directions(moments_to_rest(case.member, case.load, case.start, case.end), case.noise)
    return [(x, force) for x, force in loads if math.copysign(1, force) in directions]


def _load_facts(case: Case, loads: list[tuple[float, float]], settings: Settings) -> dict[str, float]:
    member, load = case.member, case.load
    compression = extremes(clip(load.axial, *case.bay.stretch))[1]
    tensions = [-P for curve in clip(load.axial, case.start, case.end) for P in (curve.first, curve.last)]
    tension, least_tension = max(tensions, default=0.0), min(tensions, default=0.0)
    lateral = [largest(clip(each, *case.stretch)) for each in load.lateral_diagrams or ()] or load.lateral_stress
    return {
        "axial_varies": load.axial_varies,
        "P_uniform": load.axial[0].first if load.axial and not load.axial_varies else 0.0,
        "e_load": _worst_lever(case, loads),
        "P_u": compression if -least_tension > case.noise.axial else 0.0,
        "T_least": max(least_tension, 0.0),
        "T_u": tension if tension > case.noise.axial else 0.0,
        "has_minor_moment": bends_sideways(member, clip(load.minor_moment, case.start, case.end)),
        "composite": load.composite,
        "f_l_top": lateral[0],
        "f_l_bottom": lateral[1],
        "L_x": settings.in_plane(member),
        "continuous": settings.continuous,
        "restrained": settings.continuous or settings.ends_of(member, case.stretch) != ("fork", "fork"),
    }


def _worst_lever(case: Case, loads: list[tuple[float, float]]) -> float:
    """Returns the largest offset of a transverse load from mid-depth, positive where it destabilises."""
    if case.load.height == "mid-depth":
        return 0.0
    sections = sections_between(case.member, case.start, case.end)
    levers = (
        math.copysign(1, force) * load_lever(section, case.member.depth_at(x), case.load.height)
        for x, force in loads
        for section in sections
        if section.start <= x <= section.end
    )
    return max(levers, default=0.0) + 0.0  # Adding zero turns -0.0 into 0.0.


def _brace_facts(case: Case) -> dict[str, float]:
    bay = case.bay
    whole_bay = {
        "L_z": bay.end - bay.start,
        "bay_side": bay.side,
        "pushed": bay.pushed,
        "bay_bent": largest(clip(case.load.moment, bay.start, bay.end)) > case.noise.residue,
    }
    if not bay.braces and not bay.continuous:
        return {**whole_bay, **_NO_BRACES, "L_y": bay.end - bay.start}
    within = [brace for brace in bay.braces if case.start < brace.at < case.end]
    along = continuous_within(bay.continuous, case.start, case.end)
    both_held = any(brace.holds == "both" for brace in bay.continuous)
    gaps = pairwise([bay.start, *(brace.at for brace in bay.braces), bay.end])
    return whole_bay | {
        "L_y": max(
            (end - start for start, end in gaps if not continuous_within(bay.continuous, start, end)), default=0
        ),
        "both_held": both_held,
        "under_deck": _is_under_a_deck(case),
        "flange_braced": bool(bay.braces or bay.continuous) and not both_held,
        "braces_within": len(within) + len(along),
        "compression_braced": any(_holds_compression(case, brace) for brace in within)
        or any(_runs_along_compression(case, brace) for brace in along),
        "bay_bent": whole_bay["bay_bent"] and not both_held,
    }


def _is_under_a_deck(case: Case) -> bool:
    if case.bay.continuous != (ContinuousBrace(case.start, case.end, "top"),):
        return False
    return load_directions(clip(case.load.first_order.moment, case.start, case.end), case.noise) <= {1}


def _runs_along_compression(case: Case, brace: ContinuousBrace) -> bool:
    least, most = extremes(clip(case.load.moment, brace.start, brace.end))
    return (brace.holds_side(1) and most > case.noise.moment) or (brace.holds_side(-1) and -least > case.noise.moment)


def _holds_compression(case: Case, brace: Brace) -> bool:
    """Whether the brace's flange is in compression there, on either side of a jump in the moment."""
    side, moments = SIDES[brace.holds], case.load.moment
    beside = (moments[locate(moments, x)] for x in (math.nextafter(brace.at, 0), brace.at))
    return any(side * curve.at(brace.at) > case.noise.moment for curve in beside)
