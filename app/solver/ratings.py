"""Rates each case of an evaluation against each limit state."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import compress

import numpy as np

from haunch.engine.evaluation import Evaluation
from haunch.engine.expression import names_in
from haunch.engine.limit_state import LimitState
from haunch.engine.numeric import Array
from haunch.members.results import Check, Rating
from haunch.members.stations import Stations
from haunch.rules.verdict.design_ratio import DESIGN_RATIO

from .plans import plan_of


def add_ratings(checks: Sequence[Check], evaluation: Evaluation, stations: Stations, rows: Sequence[int]) -> None:
    plan, needed = plan_of(evaluation), evaluation.behind_verdict.needed
    is_read = np.array([mask.any(axis=1) for mask in needed.values()]).T.tolist()
    for check, row in zip(checks, rows, strict=True):
        check.read = frozenset(compress(needed, is_read[row]))
    wholes = [*(state for state in plan.limit_states if plan.parts_of(state)), DESIGN_RATIO]
    for state in (*(state for state in plan.limit_states if state not in wholes), *wholes):
        # A whole is rated only where nothing else gives its ratio, as when its strength is a given value.
        wanted = [
            (check, row)
            for check, row in zip(checks, rows, strict=True)
            if not (state in wholes and _is_explained(check, state.ratio))
        ]
        if wanted and state.strength in _grounds(state, evaluation):
            heading = plan.heading if plan.heading and (state.part_of or state in wholes) else state.title
            for check, rating in _ratings(state, heading, wanted, evaluation, stations):
                check.ratings.append(rating)


def _grounds(state: LimitState, evaluation: Evaluation) -> Mapping[str, Array]:
    """Where each quantity is used: by the verdict, or also beside it for a limit state that is only shown."""
    return (evaluation.behind_all if state.remedy else evaluation.behind_verdict).needed


def _is_explained(check: Check, name: str) -> bool:
    value = check.values.get(name)
    return not value or any(math.isclose(rating.ratio, value, rel_tol=1e-6) for rating in check.ratings)


def ratios_at(state: LimitState, evaluation: Evaluation, stations: Stations) -> tuple[Array, Array]:
    """Returns where a limit state applies, and its ratio at each station; 0 where it has none."""
    applies = _grounds(state, evaluation).get(state.strength, np.False_) & evaluation.condition(state.where)
    applies = applies & (stations.checked | state.at_points)
    ratios = evaluation.formula(state.formula) if applies.any() else np.zeros((1, 1))
    return applies, np.where(applies & np.isfinite(ratios), ratios, 0.0)


def _ratings(
    state: LimitState, heading: str, wanted: Sequence[tuple[Check, int]], evaluation: Evaluation, stations: Stations
) -> Iterator[tuple[Check, Rating]]:
    applies, ratios = ratios_at(state, evaluation, stations)
    varies = not evaluation.plan.along.isdisjoint(names_in(f"{state.formula} {state.where}"))
    worst = evaluation.station(state.at)[:, 0] if state.at and not varies else _worst_stations(ratios, evaluation)
    for check, row in wanted:
        if (ratio := float(ratios[row].max())) > 0:
            checked, along = applies[row] if state.at_points else stations.checked[row], None
            if varies and not state.whole_case:
                along = np.array([stations.inputs["x"][row, checked], ratios[row, checked]], "f4")
            yield check, Rating(state, heading, ratio, int(worst[row]), along)


def _worst_stations(ratios: Array, evaluation: Evaluation) -> Array:
    """Where each case is worst. On a tie, a station that the verdict reads is taken, so that fewer are worked."""
    level = ratios >= ratios.max(axis=1, keepdims=True) * (1 - 1e-12)
    found: Array = level.argmax(axis=1)
    plan = plan_of(evaluation)
    for name in reversed(plan.placed):
        if name in plan.reported and name in evaluation.behind_all.needed:
            chosen = evaluation.station(name)
            found = np.where(evaluation.pick(level, chosen)[:, 0], chosen[:, 0], found)
    return found
