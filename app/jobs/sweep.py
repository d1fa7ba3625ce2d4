"""Checks the members of a study."""

import json
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from haunch.engine.expression import names_in
from haunch.engine.spelling import suggest
from haunch.members.errors import quoted
from haunch.members.lengths import cut
from haunch.members.reading.member_files.job import Job
from haunch.members.reading.member_files.study import Study, is_place
from haunch.members.results import ERROR, Check
from haunch.rules.paths import PATHS
from haunch.rules.verdict.outputs import VALUES
from haunch.solver.job import choose, validate_job
from haunch.solver.plans import PathPlan, plan_for
from haunch.solver.solver import Solver

from .cases import check_job

_RESULTS = {"within_limits", *" ".join(VALUES.values()).split()}

Line = dict[str, Any]
"""One member's variables, then its results."""


def check_names(study: Study, point: Line) -> None:
    if clashes := sorted(set(point) & {*_RESULTS, "status", "message"}):
        raise ValueError(f"vary: {clashes[0]} is the name of a result; call the variable something else")
    formulas = re.findall(r'"=([^"]*)"', json.dumps(study.base, default=str))
    read = names_in(" ".join([*formulas, *study.let.values(), study.keep]))
    for name, values in study.vary.items():
        if not (is_place(name) or name in read or isinstance(values[0], dict)):
            raise ValueError(
                f'vary: nothing reads the variable {name}; for an input, write its place, as in "steel.Fy"'
            )
    known = {*point, *_RESULTS, *(f"{name}_{n}" for name in _RESULTS for n in range(2, len(PATHS) + 1))}
    texts = [text for f in study.finding for text in (f.of, f.where, f.beyond, *f.by)]
    texts += [text for plot in study.plot for text in (plot.x, plot.y, plot.where, plot.by)]
    for name in (name for text in texts if text not in point for name in names_in(text)):
        if name not in known:
            raise ValueError(f"{quoted(name)} is neither a variable nor a result.{suggest(name, known)}")


def check_points(study: Study, folder: Path, points: Sequence[Line]) -> list[Line]:
    lines = [dict(point) for point in points]
    alike: dict[str, list[tuple[Line, Job]]] = {}
    for line in lines:
        try:
            job = validate_job(study.member(line), "base", folder)
        except ValueError as error:
            line |= {"status": ERROR, "message": " ".join(str(error).split())}
        else:
            # Members that share their options can be evaluated together.
            alike.setdefault(repr((job.settings, job.file.check, job.file.given)), []).append((line, job))
    for group in alike.values():
        jobs = [job for _, job in group]
        choice = choose(jobs[0], {})
        plans = [plan_for(path, choice.source) for path in (*choice.paths, *choice.others)]
        for (line, job), cases in zip(group, _check_alike(jobs, plans), strict=True):
            for number, plan in enumerate(plans):
                worst = max((checks[number] for checks in cases), key=lambda check: check.rank)
                suffix = f"_{number + 1}" if number else ""
                line |= {name + suffix: value for name, value in _cells(worst, plan, job).items()}
    return lines


def _check_alike(jobs: Sequence[Job], plans: Sequence[PathPlan]) -> list[list[list[Check]]]:
    """For each job, each case's check by each plan."""
    solver = Solver(jobs[0].settings, jobs[0].file.given)
    if jobs[0].file.check.add_centroid_shift:
        # The shifted loads come from a first pass, so each member is worked by itself.
        return [list(check_job(job, solver, plans).values()) for job in jobs]
    cases = [[case for load in job.loads for case in cut(job.member, load)] for job in jobs]
    checks = solver.check([case for own in cases for case in own], plans)
    return [[checks[case] for case in own] for own in cases]


def _cells(check: Check, plan: PathPlan, job: Job) -> Line:
    quantities = plan.suited_to(check.case.features).quantities
    values = {name: value / job.units.scale(quantities[name].dimension) for name, value in check.values.items()}
    within_limits = int(check.status != "outside-limits")
    return {"status": check.status, "within_limits": within_limits, **values, "message": check.exclusion}
