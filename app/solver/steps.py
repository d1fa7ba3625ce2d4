"""Gives the checks of one case their steps and limits, and names the sections that those read."""

from collections.abc import Sequence

import numpy as np

from haunch.engine.evaluation import Evaluation
from haunch.engine.numeric import Array
from haunch.engine.quantity import MOMENT
from haunch.engine.trace import Step, Tracer, entry, walk
from haunch.members.results import Check, Place, Working
from haunch.members.stations import Stations
from haunch.rules.mechanics.moments import POINTS
from haunch.rules.verdict.outputs import ALIASES, AT_A_BRACE, AT_A_POINT
from haunch.rules.vocabulary.glossary import DESCRIBE_A_SECTION

from .checks import station_for
from .plans import plan_of

_POINT_AT = {position: name for name, position in POINTS.items()}


def add_steps(checks: Sequence[Check], evaluations: Sequence[Evaluation], stations: Stations, row: int) -> None:
    pool: dict[object, Step] = {}
    for check, evaluation in zip(checks, evaluations, strict=True):
        check.traced = Working(evaluation, stations, row, Tracer(evaluation, row, pool))
        goals = _goal_steps(check.working)
        _add_value_steps(check)
        _add_limits(check)
        operands = [step for outcome in check.limits + check.other_limits for step in outcome.operands.values()]
        check.steps = list(walk([*goals, *check.value_steps.values(), *operands]))
        _describe_sections(check)
    name_steps(checks)


def name_steps(checks: Sequence[Check]) -> None:
    """Puts each check's steps in order, and gives each step an id that is unique within the case."""
    places = _places(checks)
    rank = {None: -1} | {station: number for number, station in enumerate(places)}
    owners: dict[str, Step] = {}
    named: set[Step] = set()
    for check in checks:
        order = {name: number for number, name in enumerate(check.working.evaluation.plan.order)}
        check.steps.sort(key=lambda step: (order[step.name], rank[step.station]))
        check.places = places
        for step in check.steps:
            if step not in named:
                plain = step.name if step.station is None else f"{step.name}@{places[step.station].label}"
                step.id = plain if owners.setdefault(plain, step) is step else f"{plain}/{check.path}"
                named.add(step)


def _step_at(working: Working, name: str, reduction: str) -> Step:
    return working.tracer.step(
        name, int(station_for(working.evaluation, reduction)[working.row, 0]) if reduction else None
    )


def stations_that_read(name: str, working: Working, among: Array) -> list[int]:
    """Returns the stations at points, such as supports, that use a quantity which no checked section uses.

    Of several at one place on one flange, as a weld and a stiffener are, it keeps that with the largest ratio.
    """
    needed = working.along(working.evaluation.behind_all.needed.get(name, np.zeros((1, 1), bool)))
    at_points = np.any([working.along(working.stations.inputs[flag]) > 0 for flag in AT_A_POINT], axis=0)
    if (needed & working.stations.checked[working.row]).any():
        return []
    plan, evaluation = plan_of(working.evaluation), working.evaluation
    fed = (state for state in plan.limit_states if state.at_points and name in plan.upstream(state.at))
    ratios = [working.along(np.where(evaluation.condition(each.where), evaluation[each.formula], 0)) for each in fed]
    worst = np.max([np.zeros(len(needed)), *ratios], axis=0)
    x, side = (working.along(working.stations.inputs[key]) for key in ("x", "side"))
    stations = sorted(np.flatnonzero(needed & at_points & among).tolist(), key=lambda station: worst[station])
    return list({(x[station], side[station]): station for station in stations}.values())


def _goal_steps(working: Working) -> list[Step]:
    evaluation = working.evaluation
    wanted = [goal for goal in evaluation.plan.goals if entry(evaluation.condition(goal.when), working.row, None)]
    return [_step_at(working, goal.name, goal.at) for goal in wanted]


def _add_value_steps(check: Check) -> None:
    needed, plan = check.working.evaluation.behind_all.needed, plan_of(check.working.evaluation)
    for at, names in plan.reported.items():
        for name in names:
            shown = ALIASES.get(name, name)
            if name in needed and shown in check.values:
                check.value_steps[shown] = _step_at(check.working, name, at)


def _add_limits(check: Check) -> None:
    evaluation, row, tracer = check.working.evaluation, check.working.row, check.working.tracer
    for name, judgement in evaluation.behind_all.judgements.items():
        on_verdict = evaluation.behind_verdict.judgements.get(name)
        if on_verdict and on_verdict.limit.binding and on_verdict.judged[row].any():
            check.limits.append(tracer.outcome(on_verdict))
        elif judgement.judged[row].any():
            check.other_limits.append(tracer.outcome(judgement))


def _describe_sections(check: Check) -> None:
    """Adds the steps that describe each section in full, even if the result reads only some of them."""
    working = check.working
    names = [name for name in DESCRIBE_A_SECTION if name in working.evaluation.plan.signature]
    stations = {step.station for step in check.steps if step.station is not None}
    described = [working.tracer.step(name, station) for station in stations for name in names]
    # A brace's station stands for its plates alone, and carries no moment.
    at_brace = working.along(working.stations.inputs[AT_A_BRACE])
    described = [step for step in described if not (step.quantity.dimension == MOMENT and at_brace[step.station])]
    check.steps = list(dict.fromkeys([*check.steps, *described]))


def _places(checks: Sequence[Check]) -> dict[int, Place]:
    """Labels the stations that the checks' steps and limits read, from left to right."""
    working = checks[0].working
    x = working.along(working.stations.inputs["x"])
    steps = [step for check in checks for step in check.steps]
    used = {station for step in steps for station in (step.station, step.found_at) if station is not None}
    used |= {each.station for check in checks for each in check.limits + check.other_limits if each.station is not None}
    ordered = sorted(used, key=lambda station: (x[station], station))
    return {station: place_at(working, station, f"S{number}") for number, station in enumerate(ordered, 1)}


def place_at(working: Working, station: int, label: str = "") -> Place:
    x, side = (entry(working.stations.inputs[name], working.row, station) for name in ("x", "side"))
    return Place(label, x, "top" if side > 0 else "bottom", _remark(working, station))


def _remark(working: Working, station: int) -> str:
    stations, here = working.stations, (working.row, station)
    position = float(stations.inputs["position"][here])
    remarks = []
    if round(position, 9) in _POINT_AT:
        remarks.append(f"point {_POINT_AT[round(position, 9)]}")
    if stations.inputs["step"][here] and 0 < position < 1:
        remarks.append("left of step" if stations.share[here] else "right of step")
    if points := [words for flag, words in AT_A_POINT.items() if entry(stations.inputs[flag], working.row, station)]:
        c, t = ("top", "bottom") if stations.inputs["side"][here] > 0 else ("bottom", "top")
        remarks += [words.format(c=c, t=t) for words in points]
    elif not stations.checked[here]:
        remarks.append("other flange" if stations.inputs["inside"][here] else "outside")
    return ", ".join(remarks)
