"""The cases of a job: each load on each unbraced length, and again with the shift of the centroid if asked for."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from haunch.members.curves import clip
from haunch.members.lengths import Case, cut
from haunch.members.model import Load
from haunch.members.reading.member_files.job import Job
from haunch.members.results import Check
from haunch.solver.p_delta import with_p_delta
from haunch.solver.plans import PathPlan
from haunch.solver.solver import Checks, Solver


def check_job(job: Job, solver: Solver, plans: Sequence[PathPlan], trace_up_to: int = 0, rate: bool = False) -> Checks:
    """Checks every case of a job. A job with at most `trace_up_to` cases is traced in the same pass."""
    cases = [case for load in job.loads for case in cut(job.member, load)]
    checks = solver.check(cases, plans, trace=len(cases) <= trace_up_to, rate=rate)
    if job.file.check.add_centroid_shift:
        shifted = [case for load in _shifted_loads(job, checks) for case in cut(job.member, load)]
        checks |= solver.check(shifted, plans, rate=rate)
    return checks


def worst(cases: Iterable[Case], checks: Checks) -> Case:
    """The case with the worst verdict and ratio on the first path."""
    return max(cases, key=lambda case: checks[case][0].rank)


def _shifted_loads(job: Job, checks: Checks) -> Iterator[Load]:
    """Each compressive load again, with the moment from the shift of the effective centroid in each length."""
    for load in job.loads:
        shifts = {case: _shift(checks[case]) for case in checks if case.load is load}
        scale = job.member.length * max(checks[case][0].values.get("P_u", 0) for case in shifts)
        if all(abs(shift) <= 1e-12 * scale for shift in shifts.values()):
            continue
        moment = [
            curve._replace(first=curve.first + shift, last=curve.last + shift)
            for case, shift in shifts.items()
            for curve in clip(load.first_order.moment, case.start, case.end)
        ]
        name = f"{load.name} + centroid shift"
        shifted = replace(load.first_order, name=name, moment=tuple(moment), parent=load.name)
        yield with_p_delta(job.member, shifted, job.settings)


def _shift(checks: Sequence[Check]) -> float:
    """The moment from the shift of the centroid, by the first path that reports one."""
    return next((check.values["M_shift"] for check in checks if "M_shift" in check.values), 0.0)
