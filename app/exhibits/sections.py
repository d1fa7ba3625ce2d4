"""Reads the forces, stresses, strengths and ratios at the tenth points, and where the member changes."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

import numpy as np

from haunch.engine.evaluation import Evaluation
from haunch.engine.expression import names_in
from haunch.members.bridge_loads import span_ends
from haunch.members.buckling.profile import sample
from haunch.members.combinations import as_given
from haunch.members.exhibits import Forces, Mark, Reading, Worst
from haunch.members.points.point import lies_in
from haunch.members.results import Calculation, Check
from haunch.members.shear import shear_of
from haunch.members.spans import SAME_PLACE
from haunch.members.stations import Stations
from haunch.rules.verdict.outputs import ALSO_TABULATED, TABULATED
from haunch.solver.plans import plan_of
from haunch.solver.ratings import ratios_at
from haunch.solver.solver import Solver


def marks_of(calc: Calculation, in_full: bool) -> list[Mark]:
    """The tenth point 2.4 is at 0.4 of the second span. A place that governs is marked too, so no peak is missed.

    A spreadsheet is `in_full`. A report leaves out the places of the limit states that its table lacks.
    """
    member, first = calc.member, calc.loads[0]
    # A bridge girder with no supports listed has its piers where its first load hogs.
    ends = span_ends(member, (first.made_of or (first,))[0].moment if member.deck else ())
    found = [
        (start + (end - start) * tenth / 10, f"{span + tenth / 10:.1f}")
        for span, (start, end) in enumerate(pairwise(ends), 1)
        for tenth in range(11 if end == member.length else 10)
    ]
    found += [(each.at, "support" if each.is_support else "load point") for each in member.bearings]
    found += [(section.start, "step") for section in member.sections[1:]]
    found += [(brace.at, "brace") for brace in member.braces]
    if in_full:
        found += [(each.at, "stiffener") for each in member.stiffeners]
        found += [(each.at, "holes") for each in member.holes]
        found += [(each.at, "knee") for each in member.knees]
        found += [(each.at, "detail") for each in member.details]
    listed = ("flexure", "shear", *ALSO_TABULATED)
    rows = calc.states_on(calc.paths[0].name)
    found += [
        (row.place.x, "") for row in rows if not row.idle and (in_full or (row.state.part_of or row.state.id) in listed)
    ]
    marks: dict[float, list[str]] = {}
    for x, what in found:
        marks.setdefault(next((at for at in marks if _is_at(at, x, member.length)), x), []).append(what)
    return [Mark(x, ", ".join(filter(None, dict.fromkeys(words))) or "peak") for x, words in sorted(marks.items())]


def _is_at(x: float, mark: float, length: float) -> bool:
    return abs(x - mark) <= 2 * SAME_PLACE * length


def forces_at(calc: Calculation, marks: Sequence[Mark]) -> list[Forces]:
    """The forces of each load as it was given, before any factor. Both sides are listed where any force jumps."""
    member = calc.member
    loads = as_given(calc.loads)
    x = np.array([mark.x for mark in marks])
    sides = [np.clip(x + step * 4 * SAME_PLACE * member.length, 0, member.length) for step in (-1, 1)]
    diagrams = [(load.moment, shear_of(member, load), load.axial) for load in loads.values()]
    values = np.array(
        [[[sample(each, x, near)[0] if each else 0 * x for each in own] for own in diagrams] for near in sides]
    )
    jumps = (np.abs(values[0] - values[1]) > 1e-3 * np.abs(values).max(axis=(0, 1, 3))[:, None]).any(axis=(0, 1))
    return [
        Forces(mark, side, name, *values[column, number, :, row].tolist())
        for row, mark in enumerate(marks)
        for column, side in enumerate(("left", "right") if jumps[row] else ("",))
        for number, name in enumerate(loads)
    ]


def readings_at(calc: Calculation, solver: Solver, marks: Sequence[Mark], paths: int) -> list[Reading]:
    """Checks every case again on the first so many paths, with a station at each mark."""
    leads = calc.of(calc.worked[0])[:paths]
    checks = {(check.case, check.path): check for check in calc.checks}
    cases = list(dict.fromkeys(check.case for check in calc.checks))
    plans = [plan_of(lead.working.evaluation) for lead in leads]
    found: list[Reading] = []
    for stations, evaluations, rows in solver.marked_at([mark.x for mark in marks]).evaluate(cases, plans):
        for lead, evaluation in zip(leads, evaluations, strict=True):
            found += _read(evaluation, stations, {row: checks[stations.cases[row], lead.path] for row in rows}, marks)
    loads = {name: number for number, name in enumerate(dict.fromkeys(case.load.name for case in cases))}
    columns = {lead.path: number for number, lead in enumerate(leads)}

    def order(reading: Reading) -> tuple[float, int, int, float]:
        case = reading.check.case
        return reading.mark.x, columns[reading.check.path], loads[case.load.name], case.start

    found.sort(key=order)
    alike = groupby(found, key=lambda each: (each.mark, each.check.case.load, each.check.path))
    return [each for _, group in alike for each in _without_repeats(list(group))]


def _read(
    evaluation: Evaluation, stations: Stations, checks: dict[int, Check], marks: Sequence[Mark]
) -> Iterator[Reading]:
    plan, inputs = plan_of(evaluation), stations.inputs
    values = {"M": inputs["M"], "V": inputs["V"], "P": inputs["P_x"]}
    for name, where in TABULATED.items():
        if {name, *names_in(where)} <= plan.signature.keys():
            values[name] = np.where(evaluation.condition(where), evaluation[name], np.nan)
    # The fatigue load stands for a range, and has no forces of its own.
    values = {name: evaluation.spread(array) for name, array in values.items() if not stations.cases[0].load.fatigue}
    states = [state for state in plan.limit_states if not plan.parts_of(state)]
    ratios = {state: evaluation.spread(ratios_at(state, evaluation, stations)[1]) for state in states}
    for row, check in checks.items():
        for mark in (mark for mark in marks if lies_in(check.case, mark.x)):
            here = np.abs(inputs["x"][row] - mark.x) <= 2 * SAME_PLACE * check.case.member.length
            for side, is_left in (("left", True), ("right", False)):
                own = here & ((stations.share[row] > 0.5) == is_left)
                if not (checked := np.flatnonzero(own & stations.checked[row])).size:
                    continue
                station = checked[inputs["M_u"][row, checked].argmax()]
                read = {name: float(array[row, station]) for name, array in values.items()}
                worst = {
                    state: float(array[row, here if state.at_points else own].max()) for state, array in ratios.items()
                }
                yield Reading(
                    mark,
                    side,
                    check,
                    "top" if inputs["side"][row, station] > 0 else "bottom",
                    {name: value for name, value in read.items() if math.isfinite(value)},
                    {state: ratio for state, ratio in worst.items() if ratio},
                )


def _without_repeats(readings: list[Reading]) -> list[Reading]:
    """One reading stands for both sides of a place, if they agree."""
    first, last = readings[0], readings[-1]
    pairs = ((first.values, last.values), (first.ratios, last.ratios))
    if all(a.keys() == b.keys() and np.allclose(list(a.values()), list(b.values()), 1e-6, 0) for a, b in pairs):
        return [first._replace(side="")]
    return readings


def worst_of(readings: Sequence[Reading]) -> Iterator[Worst]:
    for mark, group in groupby(readings, key=lambda each: each.mark):
        worst: dict[str, tuple[Reading, float]] = {}
        for reading in group:
            for heading, ratio in _by_heading(reading):
                if ratio > (worst[heading][1] if heading in worst else 0):
                    worst[heading] = reading, ratio
        yield Worst(mark, worst)


def _by_heading(reading: Reading) -> Iterator[tuple[str, float]]:
    """Flexure under a service or construction load has its own heading, as in the summary."""
    flexure = max((ratio for state, ratio in reading.ratios.items() if state.part_of == "flexure"), default=0.0)
    ratings = (each for each in reading.check.ratings if each.state.part_of == "flexure")
    yield next((each.heading for each in ratings if each.heading != each.state.title), "flexure"), flexure
    for state, ratio in reading.ratios.items():
        if state.id in ("shear", *ALSO_TABULATED):
            yield state.title, ratio
