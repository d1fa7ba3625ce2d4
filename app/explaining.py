"""Explains one quantity: its derivation, and the inputs that move it."""

import copy
import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from haunch.engine.notation import figures
from haunch.engine.quantity import FLAG, LENGTH
from haunch.engine.registry import suggest
from haunch.engine.trace import Step, entry, walk
from haunch.members.errors import InputError, printable, quoted
from haunch.members.fields import Measured, Table, one_of
from haunch.members.lengths import cut
from haunch.members.measures import measure
from haunch.members.member_file import Job
from haunch.members.study import with_value
from haunch.reports import wording
from haunch.reports.tree import derivation
from haunch.rules.paths import PATHS, SOURCES

from .checking import Checker
from .loading import ALL, load_job
from .solving import Solver
from .tracing import Traced
from .verdicts import checks_of

NUDGE = 0.01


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
    try:
        listed = [each for each in saved.get("paths") or job.file.check.paths if each != ALL] or ["dg25"]
        paths = [PATHS[one_of(each, PATHS, "path")] for each in ([path] if path else listed)]
        source = one_of(gamma_e or saved.get("gamma_e") or job.file.check.gamma_e, SOURCES, "source of γe")
        names = [each.name for each in job.loads]
        load = load if load is None or load in names else one_of(load, names, "load")
        x = None if at is None else measure(at, LENGTH, job.units)
    except ValueError as error:
        raise InputError(job.source, str(error)) from None
    checker = Checker(job, paths, source, marks=[] if x is None else [x])
    owner = next((each for each in checker.routes if name in each.plan.signature), None)
    if owner is None:
        known = {known for each in checker.routes for known in each.plan.signature}
        raise InputError(
            job.source,
            f"{quoted(name)} is not a quantity of {', '.join(each.name for each in paths)}.{suggest(name, known)} "
            "`haunch rules` lists them, and --path chooses another path",
        )
    checker.routes = [owner]
    cases = [
        case
        for case in checker.cases
        if load in (None, case.load.name)
        and segment in (None, case.number)
        and (x is None or case.start <= x <= case.end)
    ]
    if not cases:
        raise InputError(job.source, "no unbraced length matches --segment and --at; check them against the member")
    traced = checker.trace_worst(cases)
    check, step = traced.checks[0], _step(traced, name, x)
    if not math.isfinite(step.value):
        raise InputError(
            job.source, f"{name} has no value under {wording.case_name(check.case)}; choose another --load"
        )
    lines = [
        f"{name} on {check.path}, under {wording.case_name(check.case)}",
        "",
        *derivation(step, check, job.units, depth),
    ]
    if step.quantity.dimension != FLAG and step.value:
        effects = sorted(_Sensitivity(job, checker, traced, step).effects(), key=lambda pair: -abs(pair[1]))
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


@dataclass(frozen=True)
class _Sensitivity:
    """Checks the case again with each input of the file raised a little."""

    job: Job
    checker: Checker
    traced: Traced
    step: Step

    def effects(self) -> Iterator[tuple[str, float]]:
        job, name = self.job, self.traced.case.load.name
        number = [load.name for load in job.loads].index(name)
        givens = [n for n, given in enumerate(job.file.given) if given.load in (None, name)]
        base: dict[str, Any] = copy.deepcopy(job.document) | {
            "claim": [],
            "given": [self._bare(job.file.given[n]) for n in givens],
            "load": [self._bare(job.file.load[number]) | {"name": name}],
            "member": self._bare(job.file.member),
            "steel": {"Fy": float(job.file.steel.Fy), "E": job.member.E, "G": job.member.G},
        }
        changes = {
            f"{place} = {figures(value)}": with_value(base, place, value * (1 + NUDGE))
            for top in ("steel", "member", "given")
            for place, value in _numbers(base[top], top)
            if value and not (place.endswith((".at", ".to")) and value == job.member.length)
        }
        for key, label in (("moment", "M"), ("axial", "P")):
            points = [point | {label: point[label] * (1 + NUDGE)} for point in base["load"][0].get(key, ())]
            if any(point[label] for point in points):
                changes[f"load[{number + 1}].{key}, all points"] = with_value(base, f"load[1].{key}", points)
        if w := base["load"][0].get("w"):
            changes[f"load[{number + 1}].w = {figures(w)}"] = with_value(base, "load[1].w", w * (1 + NUDGE))
        for label, document in changes.items():
            try:
                value = self._value(load_job(document)[0])
            except InputError:
                continue  # A position raised past its neighbour.
            if math.isfinite(value):
                yield label, value / self.step.value - 1

    def _bare(self, item: Any) -> Any:
        """Part of the file as bare numbers."""
        if isinstance(item, Table):
            return {key: self._bare(value) for key, value in item if key in item.model_fields_set}
        if isinstance(item, Measured):
            return item / self.job.units.scale(item.dimension)
        return [self._bare(each) for each in item] if isinstance(item, list) else item

    def _value(self, job: Job) -> float:
        old, step, name = self.traced, self.step, self.step.name
        cases = cut(job.member, job.loads[0])
        stretch = job.member.length / self.job.member.length
        marks = [] if step.station is None else [stretch * entry(old.stations.inputs["x"], old.row, step.station)]
        solver = Solver(job.settings, job.file.given, marks)
        wanted = cases if job.settings.continuous else cases[old.case.number - 1 : old.case.number]
        for settled in solver.settle(wanted, self.checker.routes):
            for row, _, (check,) in checks_of(settled):
                if check.case.number != old.case.number:
                    continue
                if old.checks[0].value_steps.get(name) is step:
                    return check.values.get(name, math.nan)
                run, station = settled.runs[0], None
                if step.station is not None:
                    # The same place, flange, and side of any step.
                    weights = {"position": 1.0, "side": 10.0, "inside": 10.0, "L_run": 1e-9, "share": 1e-9}
                    apart = sum(
                        weight * np.abs(run.stations.inputs[key][row] - old.stations.inputs[key][old.row, step.station])
                        for key, weight in weights.items()
                    )
                    station = int(np.argmin(apart))
                return entry(run.evaluation[name], row, station)
        return math.nan


def _numbers(item: Any, place: str) -> Iterator[tuple[str, float]]:
    if isinstance(item, float):
        yield place, item
    for key, value in item.items() if isinstance(item, dict) else ():
        yield from _numbers(value, f"{place}.{key}")
    for number, value in enumerate(item, 1) if isinstance(item, list) else ():
        yield from _numbers(value, f"{place}[{number}]")
