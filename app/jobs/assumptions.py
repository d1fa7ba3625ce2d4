"""Finds what a pass rests on besides the member: an assumed load height, or a given value far from ours."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from haunch.engine.notation import amount, figures, figures_against
from haunch.engine.quantity import FLAG, Quantity
from haunch.members.lengths import Case, cut
from haunch.members.model import Height, Load, moments_to_rest
from haunch.members.reading.member_files.job import Job
from haunch.members.results import Assumption, Check
from haunch.members.roundoff import load_directions
from haunch.solver.givens import apart
from haunch.solver.plans import PathPlan
from haunch.solver.solver import Solver

_FAR = 1.1
_WORST_HEIGHT: dict[int, Height] = {1: "top", -1: "bottom"}


class Doubt(NamedTuple):
    """What becomes of a pass with its loads on a flange."""

    ratio: float
    warning: str


def assumptions_of(
    job: Job, checks: Sequence[Check], plan: PathPlan, solver: Solver, quantities: Mapping[str, Quantity]
) -> list[Assumption]:
    """What the engineer must accept before signing. `checks` are all those by the plan that gives the verdict."""
    found = list(_far_givens(job, checks, quantities))
    if any(check.status != "pass" for check in checks):
        return found
    stated = {name for name, parts in job.parts.items() if all(job.file.load[n].states_height for n in parts)}
    passes = [check for check in checks if (check.case.load.parent or check.case.load.name) not in stated]
    doubts = doubted_heights(passes, plan, solver)
    if doubts:
        case = max(doubts, key=doubts.__getitem__)
        found.append(Assumption("the assumed load height", doubts[case].warning, case.name))
    return found


def doubted_heights(passes: Sequence[Check], plan: PathPlan, solver: Solver) -> dict[Case, Doubt]:
    """Finds the passes that assume their loads at mid-depth, and might fail with them on a flange."""
    originals = dict(_moved(passes))
    found: dict[Case, Doubt] = {}
    for moved, (again,) in solver.check(list(originals), [plan]).items():
        check = originals[moved]
        doubt = _doubt(check, again, plan, solver)
        if doubt.ratio > 1:
            found[check.case] = max(doubt, found.get(check.case, doubt))
    return found


def _moved(passes: Sequence[Check]) -> Iterator[tuple[Case, Check]]:
    """Each case with a transverse load in its bay, again with that load on the flange where it does most harm."""
    recut: dict[tuple[Load, Height], list[Case]] = {}
    for check in passes:
        case = check.case
        if case.load.composite:
            continue
        for direction in sorted(
            load_directions(moments_to_rest(case.member, case.load, *case.bay.stretch), case.noise)
        ):
            height = _WORST_HEIGHT[direction]
            if (case.load, height) not in recut:
                recut[case.load, height] = cut(case.member, replace(case.load, height=height))
            yield recut[case.load, height][case.number - 1], check


def _doubt(check: Check, again: Check, plan: PathPlan, solver: Solver) -> Doubt:
    if again.status == "outside-limits":
        before, after = (solver.analyst(plan).elastic(each.case).factor for each in (check, again))
        # A ratio grows at most as fast as γe falls.
        ratio = max(check.values.get("interaction_ratio", check.values["ratio"]) * before, 1) / after
        verb = "fails" if after < 1 else "may fail"
        outcome = f"the analysis's γe falls from {figures(before)} to {figures(after)}, and the member {verb}"
    else:
        ratio = again.values["ratio"]
        outcome = f"the member fails, at a ratio of {figures_against(ratio)}"
    assumed = "No load_height is given, so loads are assumed to act at mid-depth."
    return Doubt(ratio, f"{assumed} With the load on the {again.case.load.height} flange, {outcome}.")


def _far_givens(job: Job, checks: Sequence[Check], quantities: Mapping[str, Quantity]) -> Iterator[Assumption]:
    for number, given in enumerate(job.file.given):
        value = float(given.value)
        ours = np.array([check.givens[number] for check in checks if number in check.givens])
        factors = apart(value, ours)
        if not (factors > _FAR).any():
            continue
        furthest, quantity = float(ours[factors.argmax()]), quantities[given.name]
        how_far = "unlike Haunch's own"
        if quantity.dimension != FLAG and value * furthest > 0:
            how_far = f"{figures(value / furthest, 3)} times Haunch's own"
        theirs, own = (amount(quantity, each, job.units) for each in (value, furthest))
        yield Assumption(f"a given {given.name} {how_far}", f"The given {given.name} = {theirs} is {how_far}, {own}.")
