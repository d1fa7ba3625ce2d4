"""Finds the case that decides each limit state on each path, and traces it."""

from collections.abc import Container, Iterator, Sequence
from typing import NamedTuple

from haunch.engine.criterion import clause, sides
from haunch.engine.dimensions import dimension_of_tree
from haunch.engine.expression import TOLERANCE, names_in
from haunch.engine.trace import walk
from haunch.members.lengths import Case
from haunch.members.results import Check, LimitState, Rating
from haunch.rules.verdict.limit_states import (
    BY_FLANGE,
    KINDS,
    LAST_RESORTS,
    LTB,
    OPPOSED,
    SHEAR,
    STIFFENER,
    WITH_FLEXURE,
)
from haunch.rules.vocabulary.glossary import DESCRIBE_A_SECTION

from .plans import PathPlan
from .solver import Checks, Solver
from .steps import place_at

_CRITERIA = (*BY_FLANGE, *WITH_FLEXURE, SHEAR, STIFFENER, *LAST_RESORTS.values())
_ORDER = list(dict.fromkeys([LTB, *(criterion.title for criterion in _CRITERIA), *KINDS.values()]))


class _Decider(NamedTuple):
    check: Check
    rating: Rating


def heading_of(check: Check, rating: Rating, features: Container[str]) -> str:
    """The row of the summary to which a rating belongs. A path without rules for a kind of load checks strength."""
    kind = check.case.load.kind
    return KINDS[kind] if kind in features and rating.criterion not in (SHEAR, STIFFENER) else rating.criterion.title


def limit_states(checks: Checks, plans: Sequence[PathPlan], solver: Solver, worked: Sequence[Case]) -> list[LimitState]:
    """Path by path."""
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
        judged = all(each[column].status != "outside-limits" for each in checks.values())
        found.append(_limit_state(heading, _worst(rivals, ()), judged))
    return found


def _rows(checks: Sequence[Check], plan: PathPlan) -> Iterator[tuple[str, list[_Decider]]]:
    rows: dict[str, list[_Decider]] = {}
    for check in checks:
        for rating in check.ratings:
            rows.setdefault(heading_of(check, rating, plan.path.features), []).append(_Decider(check, rating))
    bound = min(max(check.values.get("ratio", 0) for check in checks), 1) * (1 - 1e-6)
    if all(each.rating.ratio < bound for each in rows.get(OPPOSED.title, ())):
        rows.pop(OPPOSED.title, None)
    return ((heading, rows[heading]) for heading in _ORDER if heading in rows)


def _worst(rivals: Sequence[_Decider], chosen: Sequence[Case]) -> _Decider:
    """Of a girder's two mirrored ends, the one that is worked already."""
    top = max(each.rating.ratio for each in rivals)
    level = [each for each in rivals if each.rating.ratio >= top * (1 - TOLERANCE / 2)]
    return next((each for case in chosen for each in level if each.check.case is case), level[0])


def _limit_state(heading: str, decider: _Decider, judged: bool) -> LimitState:
    check, (criterion, ratio, station, _) = decider
    working = check.working
    demand, capacity = sides(criterion, working.tracer, station)
    roots = [working.tracer.step(name, station) for name in names_in(criterion.ratio)]
    steps = list(walk([*roots, *demand.operands.values(), *capacity.operands.values()]))
    stations = {station} | {each for step in steps for each in (step.station, step.found_at) if each is not None}
    names = [name for name in DESCRIBE_A_SECTION if name in working.evaluation.plan.signature]
    steps += [working.tracer.step(name, each) for each in sorted(stations) for name in names]
    on_verdict = working.evaluation.behind_verdict.needed
    counts = {SHEAR: "shear_counts", STIFFENER: "stiffener_fails"}.get(criterion)
    return LimitState(
        heading=heading,
        title=criterion.title,
        check=check,
        station=station,
        places={each: check.places.get(each) or place_at(working, each) for each in sorted(stations)},
        formula=criterion.ratio,
        ratio=ratio,
        demand=demand,
        capacity=capacity,
        dimension=dimension_of_tree(demand.expr, working.evaluation.plan.quantities),
        clause=clause(working.tracer.step(criterion.of, station)),
        steps=steps,
        holds=ratio <= 1 + TOLERANCE if judged or (ratio > 1 and check.status == "fail") else None,
        counts=not counts or (counts in on_verdict and working.tracer.step(counts).value > 0),
    )
