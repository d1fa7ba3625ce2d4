"""Given values: where each applies, and what is said about it."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from haunch.engine.evaluation import Override
from haunch.engine.notation import display
from haunch.engine.numeric import Array, in_any
from haunch.engine.quantity import Quantity
from haunch.members.lengths import Case
from haunch.members.reading.member_file import Job
from haunch.members.reading.schema import SNAP, Claim, Given
from haunch.members.stations import Stations

from .plans import Route


def narrowing(entry: Given) -> dict[str, object]:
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


def overrides_for(givens: Sequence[Given], stations: Stations, route: Route) -> dict[int, Override]:
    """By their place in the member file. Where two overlap, the narrower comes later, and so wins."""
    found = {}
    for number, given in sorted(enumerate(givens), key=lambda pair: len(narrowing(pair[1]))):
        if given.path in (None, route.path.name) and given.name in route.plan.signature:
            mask = stations_named(given, stations)
            if given.name not in route.plan.along and mask.shape[1] > 1:
                mask = in_any(mask & stations.checked)
            found[number] = Override(given.name, float(given.value), mask, given.note)
    return found


def describe_given(job: Job, number: int, quantities: Mapping[str, Quantity]) -> str:
    given = job.file.given[number]
    dimension = quantities[given.name].dimension
    value = display(quantities[given.name], given.value / job.units.scale(dimension), 6)
    where = ", ".join(f"{key} {value}" for key, value in narrowing(given).items())
    text = f"{given.name} = {value} {job.units.bare_label(dimension)}".strip()
    return text + (f" ({where})" if where else "") + (f": {given.note}" if given.note else "")


def given_warnings(job: Job, used: set[int], routes: Sequence[Route], cases: int) -> Iterator[str]:
    for number, given in enumerate(job.file.given):
        place, name = f"given[{number + 1}]", given.name
        plans = [route.plan for route in routes if name in route.plan.signature]
        if number not in used:
            yield f"{place}: no verdict rests on {name} there, so the value changes nothing."
        elif plans[0].quantities[name].origin:
            yield f"{place}: {name} is an input. The drawings and the analysis still use the member as described."
        elif given.at is not None and name in plans[0].along:
            yield f"{place}: {name} is given at one section only. The sections beside it use the computed value."
        elif name in ("gamma_e", "C_b") and cases > 1 and not narrowing(given).keys() - {"path"}:
            yield f"{place}: {name} belongs to one load and length, but is used for all {cases} cases. Narrow it."
