"""Explains one quantity: its derivation, and the inputs that move it."""

import math
from pathlib import Path
from typing import Any

import numpy as np

from haunch.engine.quantity import FLAG, LENGTH
from haunch.engine.spelling import suggest
from haunch.engine.trace import Step, walk
from haunch.jobs.cases import check_job, worst
from haunch.members.errors import InputError, input_from, printable, quoted
from haunch.members.lengths import Case, cut
from haunch.members.reading.fields import one_of
from haunch.members.reading.measures import measure
from haunch.members.reading.member_files.job import Job
from haunch.members.reading.member_files.project_file import is_project
from haunch.members.results import Check
from haunch.reports.terminal.columns import columns
from haunch.reports.terminal.derivation import derivation
from haunch.solver.book import every_rule
from haunch.solver.job import Choice, Opened, choose, listed, load_job, read_source
from haunch.solver.plans import PathPlan, plan_for
from haunch.solver.project import jobs_of, project_of
from haunch.solver.solver import Checks, Solver
from haunch.solver.steps import name_steps, stations_that_read

from .sensitivity import NUDGE, Sensitivity
from .submittal import review_project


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
    member: str | None = None,
) -> str:
    opened = read_source(file)
    of_a_project = is_project(opened.document) or member is not None
    job, saved = _member_of(opened, member, listed(path), gamma_e) if of_a_project else load_job(opened)
    plan = _plan_with(name, job, choose(job, saved, listed(path), gamma_e))
    with input_from(job.source):
        x = None if at is None else measure(at, LENGTH, job.units)
    solver = Solver(job.settings, job.file.given, [] if x is None else [x])
    checks = check_job(job, solver, [plan])
    case = _governing_case(name, _matching_cases(job, list(checks), load, segment, x), checks, plan)
    (check,) = solver.check([case], [plan], trace=True)[case]
    step = _step(check, name, x)
    if not math.isfinite(step.value):
        raise InputError(job.source, f"{name} has no value under {case.name}; it does not apply to that load")
    subject = f"{name} of {job.file.title}" if of_a_project else name
    lines = [f"{subject} on {check.path}, under {case.name}", "", *derivation(step, check, job.units, depth)]
    if step.quantity.dimension != FLAG and step.value:
        lines += ["", f"Inputs ranked by their effect on {name}, each raised by {NUDGE:.0%}:"]
        effects = sorted(Sensitivity(job, plan, check, step).effects(), key=lambda pair: -abs(pair[1]))
        rows = [[place, f"{100 * effect:+.3f}%"] for place, effect in effects if abs(effect) >= 5e-6]
        lines += columns(rows or [["none moves it"]])
    return "\n".join(map(printable, lines))


def _member_of(opened: Opened, title: str | None, paths: list[str], gamma_e: str | None) -> tuple[Job, dict[str, Any]]:
    """Returns the member with this title, or else the one that governs."""
    if title is None:
        title = review_project(project_of([opened]), paths, gamma_e).submittal.worst.title
    project = project_of([opened]).only(title)
    return jobs_of(project)[0], project.members[0].options


def _plan_with(name: str, job: Job, choice: Choice) -> PathPlan:
    """Returns the plan of the first path that has the quantity."""
    plans = [plan_for(path, choice.source) for path in choice.paths]
    features = {cut(job.member, load)[0].features for load in job.loads}
    for plan in plans:
        if any(name in plan.suited_to(each).signature for each in features):
            return plan
    hint = suggest(name, {known for plan in plans for known in plan.signature}) or " `haunch rules` lists them."
    if name in every_rule().quantities:
        hint = f" `haunch rules {name}` shows where it is used; choose with --path or --gamma-e."
    paths = ", ".join(path.name for path in choice.paths)
    raise InputError(job.source, f"{quoted(name)} is not a quantity of {paths}.{hint}")


def _governing_case(name: str, cases: list[Case], checks: Checks, plan: PathPlan) -> Case:
    """Returns the worst case of the limit state that uses the quantity; flexure and axial force come first."""
    cases = [case for case in cases if name in plan.suited_to(case.features).signature] or cases
    plan = plan.suited_to(cases[0].features)
    if name not in plan.signature:
        raise InputError("explain", f"{name} does not apply to that load; choose another with --load")
    if name in {"interaction_ratio", *plan.upstream("interaction_ratio")}:
        return max(cases, key=lambda case: checks[case][0].rank_by("interaction_ratio"))
    if name != "ratio":
        ratios = [state.ratio or state.at for state in plan.limit_states if state.remedy or state.ratio]
        for measure_of in (*ratios, "I_st_needed", "P_br", "beta_br", "M_brT_max", "beta_T_max"):
            if measure_of in plan.signature and name in {measure_of, *plan.upstream(measure_of)}:
                having = [case for case in cases if checks[case][0].values.get(measure_of)]
                if having:
                    return max(having, key=lambda case: checks[case][0].values[measure_of])
    return worst(cases, checks)


def _matching_cases(job: Job, cases: list[Case], load: str | None, segment: int | None, x: float | None) -> list[Case]:
    names = dict.fromkeys(case.load.name for case in cases)
    if load is not None and load not in names:
        with input_from(job.source):
            load = one_of(load, names, "load")
    meant = [
        case
        for case in cases
        if load in (None, case.load.name)
        and segment in (None, case.number)
        and (x is None or case.start <= x <= case.end)
    ]
    if not meant:
        raise InputError(job.source, "no unbraced length matches --segment and --at; check them against the member")
    return meant


def _step(check: Check, name: str, x: float | None) -> Step:
    """Returns the quantity's step at x, or else where the result reads it."""
    stations, tracer = check.working.stations, check.working.tracer
    governing = tracer.station("flexure_ratio")
    steps = [step for step in check.steps if step.name == name]
    if x is not None:
        row = check.working.row
        at_points = stations_that_read(name, check.working, np.ones_like(stations.checked[row]))
        candidates = at_points or np.flatnonzero(stations.checked[row]).tolist()
        step = tracer.step(name, min(candidates, key=lambda station: abs(stations.inputs["x"][row, station] - x)))
    elif name in check.value_steps:
        step = check.value_steps[name]
    elif steps:
        step = min(steps, key=lambda each: each.station != governing)
    else:
        step = tracer.step(name, governing)
    check.steps = list(walk([*check.steps, step]))
    name_steps([check])
    return step
