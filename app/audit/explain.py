"""Explains one quantity: its derivation, and the inputs that move it."""

import math
from pathlib import Path

import numpy as np

from haunch.engine.quantity import FLAG, LENGTH
from haunch.engine.registry import suggest
from haunch.engine.trace import Step, walk
from haunch.members.errors import InputError, input_from, printable, quoted
from haunch.members.reading.fields import one_of
from haunch.members.reading.measures import measure
from haunch.reports import wording
from haunch.reports.tree import derivation
from haunch.rules.sources import REGISTRY
from haunch.solver.cases import Casework
from haunch.solver.job import choose, listed, load_job
from haunch.solver.plans import route
from haunch.solver.steps import Traced

from .sensitivity import NUDGE, Sensitivity


def explain(
    file: Path,
    name: str,
    *,
    depth: int | None = None,
    path: str | None = None,
    load: str | None = None,
    segment: int | None = None,
    at: str | None = None,
    gamma_e: str | None = None,
) -> str:
    job, saved = load_job(file)
    choice = choose(job, saved, listed(path), gamma_e)
    routes = [route(each, choice.source) for each in choice.paths]
    owner = next((each for each in routes if name in each.plan.signature), None)
    if owner is None:
        hint = suggest(name, {known for each in routes for known in each.plan.signature})
        if name in REGISTRY.quantities:
            hint = f" `haunch rules {name}` shows where it is used; choose with --path or --gamma-e."
        paths = ", ".join(each.name for each in choice.paths)
        raise InputError(
            job.source, f"{quoted(name)} is not a quantity of {paths}.{hint or ' `haunch rules` lists them.'}"
        )
    with input_from(job.source):
        x = None if at is None else measure(at, LENGTH, job.units)
        work = Casework(job, [owner], [] if x is None else [x])
        names = dict.fromkeys(case.load.name for case in work.cases)
        load = load if load is None or load in names else one_of(load, names, "load")
    cases = [
        case
        for case in work.cases
        if load in (None, case.load.name)
        and segment in (None, case.number)
        and (x is None or case.start <= x <= case.end)
    ]
    if not cases:
        raise InputError(job.source, "no unbraced length matches --segment and --at; check them against the member")
    (traced,) = work.trace([work.worst(cases)])
    check, step = traced.checks[0], _step(traced, name, x)
    if not math.isfinite(step.value):
        raise InputError(
            job.source, f"{name} has no value under {wording.case_name(check.case)}; it does not apply to that load"
        )
    lines = [
        f"{name} on {check.path}, under {wording.case_name(check.case)}",
        "",
        *derivation(step, check, job.units, depth),
    ]
    if step.quantity.dimension != FLAG and step.value:
        effects = sorted(Sensitivity(job, traced, step).effects(), key=lambda pair: -abs(pair[1]))
        rows = [[place, f"{100 * effect:+.3f}%"] for place, effect in effects if abs(effect) >= 5e-6]
        lines += [
            "",
            f"Inputs ranked by their effect on {name}, each raised by {NUDGE:.0%}:",
            *wording.columns(rows or [["none moves it"]]),
        ]
    return "\n".join(map(printable, lines))


def _step(traced: Traced, name: str, x: float | None) -> Step:
    """A quantity of a section is taken at x, or else where the result reads it."""
    check, tracer = traced.checks[0], traced.tracers[0]
    station = tracer.station("flexure_ratio")
    steps = [step for step in check.steps if step.name == name]
    if x is not None:
        distance = np.where(traced.stations.checked, np.abs(traced.stations.inputs["x"] - x), np.inf)
        step = tracer.step(name, int(distance[traced.row].argmin()))
    elif name in check.value_steps:
        step = check.value_steps[name]
    else:
        step = min(steps, key=lambda each: each.station != station) if steps else tracer.step(name, station)
    check.steps = list(walk([*check.steps, step]))
    traced.name_steps()
    return step
