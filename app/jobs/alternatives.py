"""The defaults and the switches of method that may decide a verdict, each with its other choice.

A pass is tried against each default's adverse choice, and a fail against each switch's kinder one.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

from haunch.members.curves import Curve, clip, largest, locate
from haunch.members.deck import bar_ends, bars_at
from haunch.members.lengths import Case, cut_at_landmarks, sections_between
from haunch.members.model import Height, Load, Member, Plate, Section
from haunch.members.reading.member_files.job import Job
from haunch.members.results import Check, Status

Variant = tuple[Member, Load]

_WORST_HEIGHT: dict[int, Height] = {1: "top", -1: "bottom"}
_FACTORED = re.compile(r"(?<![\d.])(0\.9|1\.[1-9])|strength|LRFD", re.IGNORECASE)
"""A load that is named so is plainly not for ASD."""
_CLIP = 0.25
"""As a share of the plate's width."""
_SHEAR_LAG = 0.85
"""For bolts in the flanges alone, by AISC Table D3.1."""
_HIGH_SKEW = 45.0
_SAFE_IN_ASD = 0.5
"""Without P-delta, ASD raises a ratio by half, or by two thirds across the step in H1-1."""


class Alternative(NamedTuple):
    overturns: Status
    phrase: str
    """For the verdict's line."""
    assumed: str
    other: str
    """The other choice, as the start of a sentence. `{height}` stands for the load's height under it."""
    is_open: Callable[[Job, Check], bool]
    """Whether the file leaves the choice to Haunch, and it could matter to this check."""
    variants: Callable[[Member, Case], Iterator[Variant]]
    """The member and the load under the other choice. It is given the member as described."""
    settings: Mapping[str, Any] = {}
    """The settings that differ under it."""


def _height_is_open(job: Job, check: Check) -> bool:
    load = check.case.load
    unbent = {part.name for part in load.made_of if not largest(part.moment)}
    parts = job.parts[load.typed_name]
    return not all(job.file.load[number].states_height or job.part_names[number] in unbent for number in parts)


def _on_a_flange(member: Member, case: Case) -> Iterator[Variant]:
    for direction in sorted(case.loads_with_a_height()):
        yield member, _at_height(case.load, _WORST_HEIGHT[direction])


@lru_cache(maxsize=256)
def _at_height(load: Load, height: Height) -> Load:
    """Cached, as are the changes below, so that the lengths of one load share their analyses."""
    return replace(load, height=height)


def _basis_is_open(job: Job, check: Check) -> bool:
    name = check.case.load.name
    factors = [factor for each in job.file.combination if each.name == name for factor in each.factors.values()]
    is_factored = _FACTORED.search(name) or any(factor > 1 for factor in factors)
    takes_asd = "F_y" in check.read  # Only the AISC-based paths have one yield stress for a section.
    could_fail = check.values["ratio"] > _SAFE_IN_ASD or check.case.load.p_delta is not None
    return "basis" not in job.file.check.model_fields_set and not is_factored and takes_asd and could_fail


def _unchanged(member: Member, case: Case) -> Iterator[Variant]:
    yield member, case.load


@lru_cache(maxsize=8)
def _with_input(member: Member, name: str, value: float) -> Member:
    built = member.in_construction and _with_input(member.in_construction, name, value)
    inputs = member.inputs._replace(whole={**member.inputs.whole, name: value})
    return replace(member, inputs=inputs, in_construction=built)


def _skew_is_open(job: Job, check: Check) -> bool:
    return not (job.file.bridge and "skew" in job.file.bridge.model_fields_set) and "skew" in check.read


def _connectors_are_open(job: Job, check: Check) -> bool:
    return "k_II" in check.read and job.file.deck is not None and "noncomposite" not in job.file.deck.model_fields_set


def _without_connectors(member: Member, case: Case) -> Iterator[Variant]:
    """Noncomposite wherever the deck is in tension and has no bars."""
    parts = [
        curve.between(*ends)
        for curve in clip(case.load.moment, *case.stretch)
        for ends in cut_at_landmarks(curve, bar_ends(member.deck))
    ]
    stretches = [part[:2] for part in parts if part.first + part.last < 0 and not bars_at(member.deck, part.start).A_rs]
    if stretches and member.deck:
        yield replace(member, deck=member.deck._replace(noncomposite=tuple(stretches))), case.load


def _bracing_is_open(job: Job, check: Check) -> bool:
    case = check.case
    return bool(case.load.composite and job.member.deck and job.member.deck.noncomposite and not case.bay.continuous)


def _unbraced_by_the_deck(member: Member, case: Case) -> Iterator[Variant]:
    """The bare steel, under the sagging moments of the stretches that have no connectors."""
    moments = [
        curve.between(*ends) for curve in case.load.moment for ends in cut_at_landmarks(curve, bar_ends(member.deck))
    ]
    is_kept = [bars_at(member.deck, curve.start).noncomposite and curve.first + curve.last > 0 for curve in moments]
    if any(
        kept and case.start < curve.end and curve.start < case.end for curve, kept in zip(moments, is_kept, strict=True)
    ):
        moment = tuple(
            curve if kept else Curve(curve.start, curve.end, 0.0, 0.0)
            for curve, kept in zip(moments, is_kept, strict=True)
        )
        no_shear = (Curve(0.0, member.length, 0.0, 0.0),)
        load = replace(case.load, moment=moment, composite=False, shear=no_shear, concentrated=(), stud_regions=())
        yield _changed(member, bearings=()), load


def _without_idle_braces(member: Member, case: Case) -> Iterator[Variant]:
    braces = tuple(brace for brace in case.member.braces if not case.start < brace.at < case.end)
    yield replace(case.member, braces=braces, in_construction=None), case.load


def _is_mapped_for_its_braces(_: Job, check: Check) -> bool:
    has_braces = any(check.case.start < brace.at < check.case.end for brace in check.case.member.braces)
    return has_braces and "braces_analysed" in check.read and not check.case.bay.continuous


def _smallest_plates(member: Member, case: Case) -> Iterator[Variant]:
    """The length made prismatic, with each size and grade at its least."""
    within = sections_between(case.member, *case.stretch)
    plates = (Plate(*map(min, zip(*same, strict=True))) for same in zip(*(each.plates for each in within), strict=True))
    before = sections_between(member, 0, case.start) if case.start else []
    after = sections_between(member, case.end, member.length) if case.end < member.length else []
    sections = (*before, Section(case.start, case.end, *plates), *after)
    yield replace(case.member, sections=sections, in_construction=None), case.load


def _is_only_stepped(_: Job, check: Check) -> bool:
    depths = [h for run in clip(check.case.member.depth, *check.case.stretch) for h in (run.first, run.last)]
    return len(check.case.sections()) > 1 and min(depths) == max(depths)


def _with_clips(member: Member, case: Case) -> Iterator[Variant]:
    """Each stiffener that has no clip gets a usual one."""
    clipped = (each._replace(clip=each.clip or _CLIP * each.plate.b) for each in member.stiffeners)
    yield _changed(case.member, stiffeners=tuple(clipped)), case.load


def _with_shear_lag(member: Member, case: Case) -> Iterator[Variant]:
    yield _changed(case.member, holes=tuple(each._replace(U=each.U or _SHEAR_LAG) for each in member.holes)), case.load


def _held_against_rotation(member: Member, case: Case) -> Iterator[Variant]:
    bearings = tuple(each._replace(rotation_held=not each.is_support) for each in member.bearings)
    yield _changed(case.member, bearings=bearings), case.load


def _with_bearings(member: Member, case: Case) -> Iterator[Variant]:
    """Each bearing that has no length is made as long as its flange is wide."""
    bearings = tuple(
        each._replace(length=each.length or member.sections[locate(member.sections, each.at)].flange(each.side).b)
        for each in member.bearings
    )
    yield _changed(case.member, bearings=bearings), case.load


def _with_weld(member: Member, case: Case) -> Iterator[Variant]:
    yield _with_input(member, "w_f", min(section.web.t for section in member.sections)), case.load


def _with_full_stiffeners(member: Member, case: Case) -> Iterator[Variant]:
    yield _changed(case.member, knees=tuple(each._replace(full_stiffener=True) for each in member.knees)), case.load


@lru_cache(maxsize=8)
def _changed(member: Member, **changes: Any) -> Member:
    return replace(member, in_construction=None, **changes)


def _left_out(list_key: str, key: str, reads: str) -> Callable[[Job, Check], bool]:
    """Returns a test of whether some entry of a list under [member] lacks `key`, in a check that `reads` a quantity."""

    def is_open(job: Job, check: Check) -> bool:
        entries = getattr(job.file.member, list_key)
        return reads in check.read and any(key not in each.model_fields_set for each in entries)

    return is_open


LOAD_HEIGHT = Alternative(
    "pass",
    "the assumed load height",
    "No load_height is given, so loads are assumed to act at mid-depth.",
    "With the load on the {height} flange",
    _height_is_open,
    _on_a_flange,
)

ALTERNATIVES = [
    LOAD_HEIGHT,
    Alternative(
        "pass",
        "the assumed basis",
        "No basis is given under [check], so the loads are assumed to be factored, for LRFD.",
        "In ASD",
        _basis_is_open,
        _unchanged,
        {"asd": True},
    ),
    Alternative(
        "pass",
        "first-order moments",
        "A sum of load cases is first-order, and no second_order is given under [check].",
        'With second_order = "amplify"',
        lambda job, check: not job.settings.second_order and bool(check.case.load.made_of) and "P_n" in check.values,
        _unchanged,
        {"second_order": "amplify"},
    ),
    Alternative(
        "pass",
        "a first-order moment of w",
        'The file says second_order = "included", but Haunch builds the moment of w to first order.',
        "With its P-δ added",
        lambda job, check: (
            job.settings.second_order == "included" and bool(check.case.load.w) and "P_n" in check.values
        ),
        _unchanged,
        {"second_order": None},
    ),
    Alternative(
        "pass",
        "the assumed skew",
        "No skew is given under [bridge], so it is assumed to be within the 20° that Appendix A6 needs.",
        "With more skew",
        _skew_is_open,
        lambda member, case: iter([(_with_input(member, "skew", _HIGH_SKEW), case.load)]),
    ),
    Alternative(
        "pass",
        "the assumed shear connectors",
        "The deck has no bars where it is in tension, yet is assumed to have shear connectors there.",
        "With that stretch listed as noncomposite under [deck]",
        _connectors_are_open,
        _without_connectors,
    ),
    Alternative(
        "pass",
        "the deck bracing a flange with no connectors",
        "The deck is assumed to hold the top flange where it has no connectors; if so, type it as a continuous brace.",
        "If it does not",
        _bracing_is_open,
        _unbraced_by_the_deck,
    ),
    Alternative(
        "pass",
        "stiffeners with no clip",
        "A stiffener has no clip, so it is assumed to meet the flange over its whole width.",
        "With a quarter of each plate clipped",
        _left_out("stiffeners", "clip", reads="c_bs"),
        _with_clips,
    ),
    Alternative(
        "pass",
        "no shear lag at the holes",
        "The holes have no U, so every plate is assumed to carry its share of the tension.",
        f"With U = {_SHEAR_LAG}",
        _left_out("holes", "U", reads="U_0"),
        _with_shear_lag,
    ),
    Alternative(
        "fail",
        "a loaded flange that is free to rotate",
        "A load point has no rotation_held, so its flange is assumed to be free to rotate.",
        "With rotation_held = true",
        _left_out("load_points", "rotation_held", reads="R_nsw"),
        _held_against_rotation,
    ),
    Alternative(
        "fail",
        "a bearing of no length",
        "A support or load point has no bearing, so its force is assumed to act on a line.",
        "With a bearing as long as the flange is wide",
        lambda job, check: any(_left_out(key, "bearing", "l_b0")(job, check) for key in ("supports", "load_points")),
        _with_bearings,
    ),
    Alternative(
        "fail",
        "the weld being left out",
        "No weld is given under [member], so a concentrated force spreads through the flange alone.",
        "With a weld as large as the web is thick",
        lambda job, check: "w_f" in check.read and "weld" not in job.file.member.model_fields_set,
        _with_weld,
    ),
    Alternative(
        "fail",
        "a knee with no tension field",
        "A knee has no full_stiffener, so its panel is assumed to have no tension field.",
        "With full_stiffener = true",
        _left_out("knees", "full_stiffener", reads="full_stiffener"),
        _with_full_stiffeners,
    ),
    Alternative(
        "fail",
        "the method for a brace on one flange",
        "A brace on one flange has the strength mapped from γe, and that method can give less than C_b does.",
        "With those braces left out",
        _is_mapped_for_its_braces,
        _without_idle_braces,
    ),
    Alternative(
        "fail",
        "St Venant torsion being left out",
        "Some section of the length is slender, so the method leaves out St Venant torsion all along it.",
        "With keep_torsion = true under [check]",
        lambda job, check: "keep_torsion" in check.read and not job.file.check.keep_torsion,
        lambda member, case: iter([(_with_input(member, "keep_torsion", 1.0), case.load)]),
    ),
    Alternative(
        "fail",
        "the method for a stepped length",
        "A step makes the length nonprismatic, and that method can give less strength.",
        "With its smallest plates throughout",
        _is_only_stepped,
        _smallest_plates,
    ),
    Alternative(
        "fail",
        "a brace that is absent in construction",
        "A continuous brace, such as a deck, is assumed not to act under a construction load.",
        "With in_construction = true on the brace",
        lambda job, check: check.case.member is not job.member,
        lambda member, case: iter([(replace(member, in_construction=None), case.load)]),
    ),
]
