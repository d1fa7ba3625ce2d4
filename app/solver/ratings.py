"""Rates each case of an evaluation against each limit state."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from haunch.engine.criterion import Criterion
from haunch.engine.evaluation import Evaluation
from haunch.engine.expression import names_in
from haunch.engine.numeric import Array
from haunch.engine.plan import Plan
from haunch.members.results import Check, Rating
from haunch.members.stations import Stations
from haunch.rules.verdict.limit_states import BY_FLANGE, BY_MOMENT, LAST_RESORTS, SHEAR, STIFFENER, WITH_FLEXURE


def flexural_criteria(plan: Plan) -> tuple[Criterion, ...]:
    return BY_FLANGE if "u_lateral" in plan.signature else BY_MOMENT


def add_ratings(checks: Sequence[Check], evaluation: Evaluation, stations: Stations, rows: Sequence[int]) -> None:
    for criterion in (*flexural_criteria(evaluation.plan), *WITH_FLEXURE, SHEAR, STIFFENER):
        for check, rating in _ratings(criterion, checks, evaluation, stations, rows):
            check.ratings.append(rating)
    for name, criterion in LAST_RESORTS.items():
        if not all(_is_explained(check, name) for check in checks):
            for check, rating in _ratings(criterion, checks, evaluation, stations, rows):
                if not _is_explained(check, name):
                    check.ratings.append(rating)


def _is_explained(check: Check, name: str) -> bool:
    value = check.values.get(name)
    return not value or any(math.isclose(rating.ratio, value, rel_tol=1e-6) for rating in check.ratings)


def _ratings(
    criterion: Criterion, checks: Sequence[Check], evaluation: Evaluation, stations: Stations, rows: Sequence[int]
) -> Iterator[tuple[Check, Rating]]:
    grounds = evaluation.behind_all if criterion in (SHEAR, STIFFENER) else evaluation.behind_verdict
    names = names_in(f"{criterion.ratio} {criterion.when}")
    if criterion.of not in grounds.needed or not all(name in evaluation.plan.signature for name in names):
        return
    applies = grounds.needed[criterion.of] & evaluation.condition(criterion.when) & stations.checked
    ratios = evaluation.formula(criterion.ratio)
    ratios = np.where(applies & np.isfinite(ratios), ratios, 0.0)
    worst = _stations(criterion, ratios, evaluation).tolist()
    for check, row in zip(checks, rows, strict=True):
        ratio = float(ratios[row].max())
        if ratio > 0:
            checked = stations.checked[row]
            is_one_value = criterion.whole_case or bool(criterion.at)
            along = None if is_one_value else np.array([stations.inputs["x"][row, checked], ratios[row, checked]], "f4")
            yield check, Rating(criterion, ratio, worst[row], along)


def _stations(criterion: Criterion, ratios: Array, evaluation: Evaluation) -> Array:
    """Where each case is worst. On a tie, a station that the verdict reads is taken, so that fewer are worked."""
    if criterion.at:
        return evaluation.station(criterion.at)[:, 0]
    level = ratios >= ratios.max(axis=1, keepdims=True) * (1 - 1e-12)
    found: Array = level.argmax(axis=1)
    for name in ("stiffener_ratio", "minor_ratio", "shear_ratio", "ltb_ratio", "flexure_ratio"):
        if name in evaluation.behind_all.needed:
            chosen = evaluation.station(name)
            found = np.where(evaluation.pick(level, chosen)[:, 0], chosen[:, 0], found)
    return found
