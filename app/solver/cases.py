"""All the cases of one job, with their checks."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from haunch.members.lengths import Case, cut
from haunch.members.model import clip
from haunch.members.reading.member_file import Job
from haunch.members.results import Assumption, Check

from .assumptions import far_givens
from .plans import Route
from .solver import Solver
from .steps import Traced
from .verdict import checks_of


class Casework:
    """Making one checks every case. Those of a job with at most `trace_up_to` cases are traced in the same pass."""

    def __init__(self, job: Job, routes: Sequence[Route], marks: Sequence[float] = (), trace_up_to: int = 0) -> None:
        self.job, self.routes = job, routes
        self.solver = Solver(job.settings, job.file.given, marks)
        self.cases = [case for load in job.loads for case in cut(job.member, load)]
        self.checks: dict[Case, list[Check]] = {}
        self.givens_used: set[int] = set()
        self.far_givens: dict[int, tuple[float, Assumption]] = {}
        self._traced: dict[Case, Traced] = {}
        self._solve(self.cases, trace=len(self.cases) <= trace_up_to)
        if job.file.check.add_centroid_shift:
            shifted = self._shifted_cases()
            self.cases += shifted
            self._solve(shifted, trace=False)

    def worst(self, cases: Iterable[Case]) -> Case:
        """On the first path."""
        return max(cases, key=lambda case: self.checks[case][0].rank)

    def trace(self, cases: Iterable[Case]) -> list[Traced]:
        """In the order of the job."""
        wanted = set(cases)
        self._solve([case for case in self.cases if case in wanted and case not in self._traced], trace=True)
        return [self._traced[case] for case in self.cases if case in wanted]

    def drop(self, paths: Iterable[str]) -> None:
        self.routes = [route for route in self.routes if route.path.name not in paths]
        self.checks = {case: [c for c in checks if c.path not in paths] for case, checks in self.checks.items()}
        self._traced = {}

    def _solve(self, cases: Sequence[Case], trace: bool) -> None:
        for settled in self.solver.settle(cases, self.routes):
            for row, number, checks in checks_of(settled):
                self.checks[cases[number]] = checks
                if trace:
                    self._traced[cases[number]] = Traced(settled.runs, row, checks)
            for number, factor, assumption in far_givens(settled.runs[0], settled.rows):
                if factor > self.far_givens.get(number, (0,))[0]:
                    self.far_givens[number] = factor, assumption
            for run in settled.runs:
                for number, given in run.givens.items():
                    if (given.mask & run.binding.needed.get(given.name, False))[settled.rows].any():
                        self.givens_used.add(number)

    def _shifted_cases(self) -> list[Case]:
        """Each compressive load again, with the moment from the shift of the effective centroid in each length."""
        added = []
        for load in self.job.loads:
            shifts = {
                case: next((check.values["M_shift"] for check in self.checks[case] if "M_shift" in check.values), 0.0)
                for case in self.cases
                if case.load is load
            }
            scale = self.job.member.length * max(self.checks[case][0].values.get("P_u", 0) for case in shifts)
            if any(abs(shift) > 1e-12 * scale for shift in shifts.values()):
                moment = tuple(
                    curve._replace(first=curve.first + shift, last=curve.last + shift)
                    for case, shift in shifts.items()
                    for curve in clip(load.moment, case.start, case.end)
                )
                shifted = replace(load, name=f"{load.name} + centroid shift", moment=moment, parent=load.name)
                added += cut(self.job.member, shifted)
        return added
