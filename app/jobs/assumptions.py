"""Finds what a verdict rests on besides the member: a default, a switch of method, or a given value far from ours."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from haunch.engine.notation import amount, figures, figures_against
from haunch.engine.quantity import FLAG, Quantity
from haunch.members.lengths import Case, cut
from haunch.members.model import Member
from haunch.members.reading.member_files.job import Job
from haunch.members.results import Assumption, Check
from haunch.solver.givens import apart
from haunch.solver.p_delta import with_p_delta
from haunch.solver.plans import PathPlan
from haunch.solver.solver import Solver

from .alternatives import ALTERNATIVES, LOAD_HEIGHT, Alternative, Variant
from .other_paths import by_the_other_edition

_FAR = 1.1


class Doubt(NamedTuple):
    """What becomes of a check under the other choice."""

    ratio: float
    warning: str


def assumptions_of(
    job: Job, checks: Sequence[Check], plan: PathPlan, solver: Solver, quantities: Mapping[str, Quantity]
) -> list[Assumption]:
    """What the engineer must know before signing. `checks` are all those by the plan that gives the verdict."""
    found = list(_far_givens(job, checks, quantities))
    status = max(checks, key=lambda check: check.rank).status
    deciding = [check for check in checks if check.status == status]
    for alternative in (each for each in ALTERNATIVES if each.overturns == status):
        tried = [check for check in deciding if alternative.is_open(job, check)]
        # A fail stands as long as any of its cases does.
        if not tried or (status == "fail" and len(tried) < len(deciding)):
            continue
        other = (
            Solver(replace(solver.settings, **alternative.settings), solver.givens) if alternative.settings else solver
        )
        doubts = _doubts(alternative, [(job.member, check) for check in tried], plan, other)
        worst = max(doubts, key=doubts.__getitem__, default=None)
        if worst and (doubts[worst].ratio > 1) == (status == "pass"):
            found.append(Assumption(alternative.phrase, doubts[worst].warning, worst.name))
    return [*found, *by_the_other_edition(checks, plan, solver)]


def doubted_heights(passes: Sequence[Check], plan: PathPlan, solver: Solver) -> dict[Case, Doubt]:
    """Finds the passes that assume their loads at mid-depth, and might fail with them on a flange."""
    doubts = _doubts(LOAD_HEIGHT, [(check.case.member, check) for check in passes], plan, solver)
    return {case: doubt for case, doubt in doubts.items() if doubt.ratio > 1}


def _doubts(
    alternative: Alternative, checks: Sequence[tuple[Member, Check]], plan: PathPlan, solver: Solver
) -> dict[Case, Doubt]:
    """Checks each case again under the other choice. Each check comes with its member as described."""
    recut: dict[Variant, list[Case]] = {}
    pairs = []
    for member, check in checks:
        for variant in alternative.variants(member, check.case):
            if variant not in recut:
                other, load = variant
                if alternative.settings:
                    load = with_p_delta(other, load, solver.settings)
                recut[variant] = cut(other, load)
            pairs += [
                (check, case) for case in recut[variant] if case.start < check.case.end and check.case.start < case.end
            ]
    again = solver.check(list(dict.fromkeys(case for _, case in pairs)), [plan])
    found: dict[Case, Doubt] = {}
    for check, case in pairs:
        doubt = _doubt(alternative, check, again[case][0], plan, solver)
        found[check.case] = max(doubt, found.get(check.case, doubt))
    return found


def _doubt(alternative: Alternative, check: Check, again: Check, plan: PathPlan, solver: Solver) -> Doubt:
    ratio = again.values.get("ratio", np.inf)
    outcome = f"the member {'passes' if again.status == 'pass' else 'fails'}, at a ratio of {figures_against(ratio)}"
    if again.status == "outside-limits" and alternative is LOAD_HEIGHT:
        before, after = (solver.analyst(plan).elastic(each.case).factor for each in (check, again))
        # A ratio grows at most as fast as γe falls.
        ratio = max(check.values.get("interaction_ratio", check.values["ratio"]) * before, 1) / after
        verb = "fails" if after < 1 else "may fail"
        outcome = f"the analysis's γe falls from {figures(before)} to {figures(after)}, and the member {verb}"
    elif again.status == "outside-limits":
        ratio, outcome = max(ratio, 1.001), "there is no verdict"
    elif again.status == "pass":
        ratio = min(ratio, 1)
    elif any(breach.limit.fails for breach in again.failed):
        ratio = max(ratio, 1.001)
    return Doubt(ratio, f"{alternative.assumed} {alternative.other.format(height=again.case.load.height)}, {outcome}.")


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
