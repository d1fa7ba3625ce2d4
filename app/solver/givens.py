"""Given values: where each applies, and what is said about it."""

from collections.abc import Iterator, Sequence

import numpy as np

from haunch.engine.evaluation import Evaluation
from haunch.engine.notation import display
from haunch.engine.numeric import Array, in_any
from haunch.engine.plan import Plan
from haunch.engine.quantity import Quantity, Units
from haunch.engine.values import Override
from haunch.members.lengths import Case
from haunch.members.reading.member_files.schema import Claim, Given
from haunch.members.reading.positions import SNAP
from haunch.members.results import GivenValue
from haunch.members.stations import Stations
from haunch.rules.verdict.outputs import OF_ONE_CASE


def narrowing(entry: Given) -> dict[str, object]:
    """The keys that confine a given value or a claim to some cases or sections."""
    keys = ("load", "path", "segment", "at", "flange")
    return {key: getattr(entry, key) for key in keys if getattr(entry, key) is not None}


def concerns(entry: Given, case: Case) -> bool:
    slack = SNAP * case.member.length
    return (
        entry.load in (None, case.load.name, None if isinstance(entry, Claim) else case.load.parent)
        and entry.segment in (None, case.number)
        and (entry.at is None or case.start - slack <= entry.at <= case.end + slack)
    )


def stations_named(entry: Given, stations: Stations) -> Array:
    """The stations that a given or a claim is narrowed to."""
    mask = np.array([[concerns(entry, case)] for case in stations.cases])
    if entry.at is not None:
        mask = mask & (np.abs(stations.inputs["x"] - entry.at) <= SNAP * stations.cases[0].member.length)
    if entry.flange:
        mask = mask & ((stations.inputs["side"] > 0) == (entry.flange == "top"))
    return mask


def overrides_for(givens: Sequence[Given], stations: Stations, plan: Plan, path: str) -> list[Override]:
    """The given values as overrides of the plan. Where two overlap, the narrower comes later, and so wins."""
    found = []
    for number, given in sorted(enumerate(givens), key=lambda pair: len(narrowing(pair[1]))):
        if given.path in (None, path) and given.name in plan.signature:
            mask = stations_named(given, stations)
            if given.name not in plan.along and mask.shape[1] > 1:
                mask = in_any(mask & stations.checked)
            found.append(Override(given.name, float(given.value), mask, given.note, number))
    return found


def givens_used(evaluation: Evaluation, row: int) -> dict[int, float]:
    """For each given value that a case's verdict uses, our own value that is furthest from it."""
    found = {}
    for given in evaluation.overrides:
        used = evaluation.spread(given.mask & evaluation.behind_verdict.needed.get(given.name, False))[row]
        if used.any():
            ours = evaluation.spread(evaluation.node(given.name).value)[row][used]
            found[given.number] = float(ours[apart(float(given.value), ours).argmax()])
    return found


def apart(given: float, ours: Array) -> Array:
    """The factor, 1 or more, between a given value and each of ours. It is 1 where we have none."""
    with np.errstate(all="ignore"):
        factor = np.where(given * ours > 0, np.maximum(given / ours, ours / given), np.inf)
    return np.where(np.isfinite(ours) & (ours != given), factor, 1.0)


def describe_given(given: Given, quantity: Quantity, units: Units) -> GivenValue:
    value = display(quantity, given.value / units.scale(quantity.dimension), 6)
    text = f"{given.name} = {value} {units.bare_label(quantity.dimension)}".strip()
    where = ", ".join(f"{key} {value}" for key, value in narrowing(given).items())
    note = "; ".join(filter(None, [where, given.note]))
    return GivenValue(text, note and f"({note})")


def given_warnings(givens: Sequence[Given], used: set[int], plans: Sequence[Plan], cases: int) -> Iterator[str]:
    for number, given in enumerate(givens):
        place, name = f"given[{number + 1}]", given.name
        if number not in used:
            yield f"{place}: no verdict rests on {name} there, so the value changes nothing."
            continue
        plan = next(plan for plan in plans if name in plan.signature)
        if plan.quantities[name].origin:
            yield f"{place}: {name} is an input. The drawings and the analysis still use the member as described."
        elif given.at is not None and name in plan.along:
            yield f"{place}: {name} is given at one section only. The sections beside it use the computed value."
        elif name in OF_ONE_CASE and cases > 1 and set(narrowing(given)) <= {"path"}:
            yield f"{place}: {name} belongs to one load and length, but is used for all {cases} cases. Narrow it."
