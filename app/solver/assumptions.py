"""Finds what a pass rests on besides the member: an assumed load height, or a given value far from ours."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from haunch.engine.notation import figures, figures_against
from haunch.engine.numeric import Array
from haunch.engine.quantity import FLAG
from haunch.members.lengths import Case, cut
from haunch.members.model import Height, Load, clip
from haunch.members.results import Assumption, Check
from haunch.members.roundoff import load_directions
from haunch.reports.wording import amount, case_name

from .plans import Route
from .solver import Run, Solver
from .verdict import checks_of

_FAR = 1.1
_WORST_HEIGHT: dict[int, Height] = {1: "top", -1: "bottom"}


def doubted_heights(passes: Sequence[Check], route: Route, solver: Solver) -> dict[Case, tuple[float, str]]:
    """Of passes that assume loads at mid-depth, those that need it: how badly, and what happens without it."""
    pairs = list(_moved(passes))
    found: dict[Case, tuple[float, str]] = {}
    for settled in solver.settle([moved for _, moved in pairs], [route]):
        for _, number, (again,) in checks_of(settled):
            check, moved = pairs[number]
            ratio, outcome = _outcome(check, again, solver)
            if ratio > max(1, found.get(check.case, (0, ""))[0]):
                found[check.case] = ratio, f"With the load on the {moved.load.height} flange, {outcome}"
    return found


def _moved(passes: Sequence[Check]) -> Iterator[tuple[Check, Case]]:
    """Each case with a transverse load in its bay, again with that load on the flange where it does most harm."""
    recut: dict[tuple[Load, Height], list[Case]] = {}
    for check in passes:
        case = check.case
        for direction in sorted(load_directions(clip(case.load.moment, *case.bay.stretch), case.noise)):
            height = _WORST_HEIGHT[direction]
            if (case.load, height) not in recut:
                recut[case.load, height] = cut(case.member, replace(case.load, height=height))
            yield check, recut[case.load, height][case.number - 1]


def _outcome(check: Check, again: Check, solver: Solver) -> tuple[float, str]:
    if again.status != "outside-limits":
        ratio = again.values["ratio"]
        return ratio, f"the member fails, at a ratio of {figures_against(ratio)}"
    before, after = (solver.analyst.alone(case, case.bay.stretch, True).factor for case in (check.case, again.case))
    verb = "fails" if after < 1 else "may fail"
    # A ratio grows at most as fast as γe falls.
    most = max(check.values["ratio"] * before, 1) / after
    return most, f"the analysis's γe falls from {figures(before)} to {figures(after)}, and the member {verb}"


def height_assumption(passes: Sequence[Check], route: Route, solver: Solver) -> list[Assumption]:
    doubted = doubted_heights(passes, route, solver)
    if not doubted:
        return []
    case = max(doubted, key=lambda each: doubted[each][0])
    sentence = f"{height_warning(doubted[case][1])} [{case_name(case)}]"
    return [Assumption("the assumed load height", sentence)]


def height_warning(outcome: str) -> str:
    return f"No load_height is given, so loads are assumed to act at mid-depth. {outcome}."


def far_givens(run: Run, rows: Array) -> Iterator[tuple[int, float, Assumption]]:
    """Each given value that the verdict uses and that is far from the computed one, and by what factor."""
    evaluation = run.evaluation
    for number, given in run.givens.items():
        used = evaluation.spread(given.mask & run.binding.needed.get(given.name, False))[rows]
        if not used.any():
            continue
        ours = evaluation.spread(evaluation.node(given.name).value)[rows][used]
        ours = ours[np.isfinite(ours) & (ours != given.value)]
        if not len(ours):
            continue
        with np.errstate(divide="ignore"):
            factors = np.asarray(given.value / ours)
            apart = np.where(factors > 0, np.maximum(factors, 1 / factors), np.inf)
        worst = int(apart.argmax())
        if apart[worst] > _FAR:
            yield number, float(apart[worst]), _given(run, given.name, float(given.value), float(ours[worst]))


def _given(run: Run, name: str, value: float, ours: float) -> Assumption:
    quantity = run.route.plan.quantities[name]
    theirs, own = (amount(quantity, each, run.units) for each in (value, ours))
    if quantity.dimension != FLAG and value * ours > 0:
        apart = f"{figures(value / ours, 3)} times Haunch's own"
    else:
        apart = "unlike Haunch's own"
    return Assumption(f"a given {name} {apart}", f"The given {name} = {theirs} is {apart}, {own}.")
