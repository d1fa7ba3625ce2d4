"""The rows of the summary: finds the case that decides each limit state on each path, and traces it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from haunch.engine.dimensions import dimension_of_tree
from haunch.engine.expression import TOLERANCE, names_in
from haunch.engine.limit_state import LimitState
from haunch.engine.sides import clause, sides
from haunch.engine.trace import entry, walk
from haunch.members.lengths import Case
from haunch.members.results import Check, Rating, SummaryRow
from haunch.rules.vocabulary.glossary import DESCRIBE_A_SECTION

from .plans import PathPlan, topics_of
from .solver import Checks, Solver
from .steps import place_at


class _Decider(NamedTuple):
    check: Check
    rating: Rating


def summary_rows(checks: Checks, plans: Sequence[PathPlan], solver: Solver, worked: Sequence[Case]) -> list[SummaryRow]:
    chosen = list(worked)
    deciders: list[tuple[int, str, Case]] = []
    for column, plan in enumerate(plans):
        for heading, rivals in _rows([each[column] for each in checks.values()], plan):
            case = _worst(rivals, chosen).check.case
            chosen.append(case)
            deciders.append((column, heading, case))
    untraced = [case for case in dict.fromkeys(chosen) if not checks[case][0].traced]
    traced = checks | solver.check(untraced, plans, trace=True, rate=True)
    found = []
    for column, heading, case in deciders:
        rivals = dict(_rows([traced[case][column]], plans[column]))[heading]
        judged = all(_is_judged(each[column]) for each in checks.values())
        found.append(_row(_worst(rivals, ()), judged))
    return [replace(row, idle=_why_idle(row, found, checks)) for row in found]


def absent_states(rows: Sequence[SummaryRow], plan: PathPlan) -> list[LimitState]:
    """The parts of a limit state that have no row, though its other parts have."""
    own = [row for row in rows if row.check.path == plan.path.name and row.heading == row.title]
    shown, absent = {row.state.id for row in own}, {}
    for lead in (row for row in own if row.state.part_of and not row.state.if_alike and row.holds is not None):
        worked = lead.check.working.evaluation.plan
        for state in worked.limit_states:
            if state.if_absent and state.part_of == lead.state.part_of and state.strength in worked.signature:
                absent[state.id] = state
    return [state for state in absent.values() if state.id not in shown]


def _why_idle(row: SummaryRow, rows: Sequence[SummaryRow], checks: Checks) -> str:
    """Says why a row only repeats the numbers of another part of its limit state, if it does."""
    state = row.state
    parts = (each for each in rows if each.check is row.check and each.state.part_of == state.part_of)
    leads = [each for each in parts if not each.state.if_alike and row.has_the_numbers_of(each)]
    if not (state.if_alike and leads and row.heading == row.title):
        return ""
    on_path = (check for each in checks.values() for check in each if check.path == row.check.path)
    rated = ({rating.heading: rating for rating in check.ratings} for check in on_path)
    if state.whole_case or all(
        _is_alike(each[row.heading], each.get(leads[0].heading)) for each in rated if row.heading in each
    ):
        return state.if_alike
    return f"applies only at lower ratios; at the worst section, {state.if_alike.partition(': ')[2]}"


def _is_alike(part: Rating, lead: Rating | None) -> bool:
    """Whether a part has the other's ratio wherever it has one."""
    if lead is None or part.along is None or lead.along is None:
        return False
    return bool(np.all(np.isclose(part.along[1], lead.along[1]) | (part.along[1] == 0)))


def _is_judged(check: Check) -> bool:
    return not check.error and all(breach.limit.fails for breach in check.failed)


def _rows(checks: Sequence[Check], plan: PathPlan) -> Iterator[tuple[str, list[_Decider]]]:
    """Each row's heading, and the cases that were rated under it."""
    rows: dict[str, list[_Decider]] = {heading: [] for heading in _headings(plan)}
    for check in checks:
        for rating in check.ratings:
            rows.setdefault(rating.heading, []).append(_Decider(check, rating))
    for heading, rivals in rows.items():
        if any(not rating.state.only_if_critical or _is_critical(rating, checks, plan) for _, rating in rivals):
            yield heading, rivals


def _is_critical(rating: Rating, checks: Sequence[Check], plan: PathPlan) -> bool:
    """Whether it fails, or gives the worst ratio of the limit state that it is part of."""
    whole = next(state.ratio for state in plan.limit_states if state.id == rating.state.part_of)
    return rating.ratio >= min(max(check.values.get(whole, 0) for check in checks), 1) * (1 - 1e-6)


def _headings(plan: PathPlan) -> list[str]:
    """In the order of the path. The parts of a limit state go together, first those that judge the whole length."""
    topics = topics_of(plan.path, plan.source, plan.path.features)
    states = [state for topic in topics for state in topic.limit_states]
    wholes = [state.id for state in states if not state.part_of]
    states.sort(key=lambda state: (wholes.index(state.part_of or state.id), not state.whole_case))
    return [*(state.title for state in states), *(topic.heading for topic in topics if topic.heading)]


def _worst(rivals: Sequence[_Decider], chosen: Sequence[Case]) -> _Decider:
    """On a tie, as between a girder's mirrored ends, a case among those `chosen` is taken, so that fewer are worked."""
    top = max(each.rating.ratio for each in rivals)
    level = [each for each in rivals if each.rating.ratio >= top * (1 - TOLERANCE / 2)]
    return next((each for case in chosen for each in level if each.check.case is case), level[0])


def _row(decider: _Decider, judged: bool) -> SummaryRow:
    check, (state, heading, ratio, station, _) = decider
    working = check.working
    demand, capacity = sides(state.formula, working.tracer, station)
    roots = [working.tracer.step(name, station) for name in names_in(state.formula)]
    steps = list(walk([*roots, *demand.operands.values(), *capacity.operands.values()]))
    stations = {station} | {each for step in steps for each in (step.station, step.found_at) if each is not None}
    names = [name for name in DESCRIBE_A_SECTION if name in working.evaluation.plan.signature]
    steps += [working.tracer.step(name, each) for each in sorted(stations) for name in names]
    on_verdict = working.evaluation.behind_verdict.needed
    return SummaryRow(
        heading=heading,
        state=state,
        check=check,
        station=station,
        places={each: check.places.get(each) or place_at(working, each) for each in sorted(stations)},
        ratio=ratio,
        demand=demand,
        capacity=capacity,
        dimension=dimension_of_tree(demand.expr, working.evaluation.plan.quantities),
        clause=clause(working.tracer.step(state.strength, station)),
        steps=steps,
        holds=ratio <= 1 + TOLERANCE if judged or (ratio > 1 and check.status == "fail") else None,
        counts=bool(state.part_of) or entry(on_verdict.get(state.ratio, np.zeros((1, 1))), working.row, None) > 0,
    )
