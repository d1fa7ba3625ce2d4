"""Checks a member: every load and unbraced length, on every path."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from haunch.engine.plan import Goal
from haunch.members.errors import InputError, quoted
from haunch.members.fields import one_of
from haunch.members.lengths import Case, cut
from haunch.members.member_file import Job
from haunch.members.model import clip
from haunch.members.plausibility import suspicions
from haunch.reports.model import Calculation, Check, Estimate, PathInfo
from haunch.reports.saved import digest_of
from haunch.rules.paths import ESTIMATES, PATHS, SOURCES, DesignPath

from . import __version__
from .claims import cases_claimed, judge, unjudged
from .custom import CustomPath
from .givens import describe_given, given_warnings
from .loading import ALL, MemberSource, load_job
from .result import Result
from .routes import route
from .solving import Solver
from .tracing import Traced
from .verdicts import checks_of, exclusion

TRACED_CASES = 24
"""Up to this many cases, the JSON has the steps of all. Beyond, it has those of the governing and chosen ones."""
WORKED_CASES = 3
"""Up to this many cases, a report works all in full."""
_CHUNK = 400
_ESTIMATE = Goal("gamma_e_estimate", "mapped")


def check(
    member: MemberSource,
    paths: str | CustomPath | Sequence[str | CustomPath] | None = None,
    gamma_e: str | None = None,
    *,
    detail: str | Sequence[str] | None = None,
) -> Result:
    """Checks a member file, a saved result, or a dictionary laid out like a member file.

    `paths` and `gamma_e` replace the file's choices. `detail` adds cases to work in full: "LOAD", "LOAD:SEGMENT",
    ":SEGMENT" or "all". Raises InputError on bad input.
    """
    asked = [paths] if isinstance(paths, str | CustomPath) else list(paths or ())
    job, saved = load_job(member, [path.design for path in asked if isinstance(path, CustomPath)])
    if not asked or asked == [ALL]:
        asked = [*_listed(saved.get("paths") or job.file.check.paths), *asked]
    try:
        chosen = [p.design if isinstance(p, CustomPath) else PATHS.get(one_of(p, [*PATHS, ALL], "path")) for p in asked]
        source = one_of(gamma_e or saved.get("gamma_e") or job.file.check.gamma_e, SOURCES, "source of γe")
    except ValueError as error:
        raise InputError(job.source, str(error)) from None
    named = list(dict.fromkeys(path for path in chosen if path)) or [PATHS["dg25"]]
    if len({path.name for path in named}) < len(named):
        raise InputError(job.source, "two different paths have one name; give each derived path its own")
    return Checker(job, named, source, None in chosen, _listed(detail or saved.get("detail") or [])).result()


def _listed(value: Any) -> list[Any]:
    return list(value) if isinstance(value, list | tuple) else [value]


class Checker:
    def __init__(
        self,
        job: Job,
        paths: Sequence[DesignPath],
        source: str,
        every_path: bool = False,
        detail: Sequence[str] = (),
        marks: Sequence[float] = (),
    ) -> None:
        self.job, self.source, self.every_path, self.detail = job, source, every_path, [str(each) for each in detail]
        self.named = paths
        others = [path for path in PATHS.values() if every_path and path not in paths]
        self.routes = [route(path, source) for path in (*paths, *others)]
        marks = [*marks, *(float(entry.at) for entry in job.file.claim if entry.at is not None)]
        self.solver = Solver(job.settings, job.file.given, marks)
        self.cases = [case for load in job.loads for case in cut(job.member, load)]
        self.checks: dict[Case, list[Check]] = {}
        self.traced: dict[Case, Traced] = {}
        self.givens_used: set[int] = set()

    def result(self) -> Result:
        job = self.job
        self._check_segments()
        self._solve(self.cases, trace=len(self.cases) <= TRACED_CASES and not self.every_path)
        if job.file.check.add_centroid_shift:
            shifted = self._shifted_cases()
            self.cases += shifted
            self._solve(shifted, trace=False)
        left_out = self._drop_uncovered() if self.every_path else {}
        worked = self._worked()
        wanted = self.cases if len(self.cases) <= TRACED_CASES else [*worked, *cases_claimed(job, self.cases)]
        self._solve([case for case in dict.fromkeys(wanted) if case not in self.traced], trace=True)
        traced = [self.traced[case] for case in self.cases if case in self.traced]
        registries = {id(each.path.registry): each.path.registry for each in self.routes}.values()
        quantities = {name: quantity for registry in registries for name, quantity in registry.quantities.items()}
        digests = sorted({registry.digest() for registry in registries})
        calculation = Calculation(
            job,
            [PathInfo(r.path.name, r.path.title, r.path.note, r.path.author) for r in self.routes],
            [check for case in self.cases for check in self.checks[case]],
            worked,
            quantities,
            {
                "paths": [path.name for path in self.named] + [ALL] * self.every_path,
                "gamma_e": self.source,
                "detail": self.detail,
            },
            [
                *suspicions(job.member, job.loads, job.units.name),
                *given_warnings(job, self.givens_used, quantities),
                *unjudged(job, traced),
            ],
            [describe_given(job, number, quantities) for number in sorted(self.givens_used)],
            judge(job, traced, self.solver),
            left_out,
            list(self._estimates([each.case for each in traced])) if self.every_path else [],
            __version__,
            digest_of(job.document),
            digests[0] if len(digests) == 1 else digest_of(digests),
        )
        return Result(calculation, traced, self.solver)

    def trace_worst(self, cases: Sequence[Case]) -> Traced:
        """Traces whichever of these cases governs the first path."""
        loads = {id(case.load) for case in cases}
        self._solve([case for case in self.cases if id(case.load) in loads], trace=False)
        worst = max(cases, key=lambda case: self.checks[case][0].rank)
        self._solve([worst], trace=True)
        return self.traced[worst]

    def _solve(self, cases: Sequence[Case], trace: bool) -> None:
        for chunk in _chunks(cases):
            for settled in self.solver.settle(chunk, self.routes):
                for row, number, checks in checks_of(settled):
                    self.checks[chunk[number]] = checks
                    if trace:
                        self.traced[chunk[number]] = Traced(settled.runs, row, checks)
                for run in settled.runs:
                    for number, given in run.givens.items():
                        if (given.mask & run.binding.needed.get(given.name, False))[settled.rows].any():
                            self.givens_used.add(number)

    def _check_segments(self) -> None:
        most = max(case.number for case in self.cases)
        problems = [
            f"{kind}[{number}].segment: there is no segment {entry.segment}; the last is {most}"
            for kind, entries in (("given", self.job.file.given), ("claim", self.job.file.claim))
            for number, entry in enumerate(entries, 1)
            if (entry.segment or 0) > most
        ]
        if problems:
            raise InputError(self.job.source, problems)

    def _shifted_cases(self) -> list[Case]:
        """Each compressive load again, with the moment from the shift of the effective centroid in each length."""
        added = []
        for load in self.job.loads:
            shifts = {
                case: next((check.values["M_shift"] for check in checks if "M_shift" in check.values), 0.0)
                for case, checks in self.checks.items()
                if case.load is load
            }
            scale = self.job.member.length * max(self.checks[case][0].values.get("P_u", 0) for case in shifts)
            if any(abs(shift) > 1e-12 * scale for shift in shifts.values()):
                moment = tuple(
                    curve._replace(first=curve.first + shifts[case], last=curve.last + shifts[case])
                    for case in sorted(shifts, key=lambda case: case.start)
                    for curve in clip(load.moment, case.start, case.end)
                )
                added += cut(self.job.member, replace(load, name=f"{load.name} + centroid shift", moment=moment))
        return added

    def _drop_uncovered(self) -> dict[str, str]:
        left_out: dict[str, str] = {}
        for case in self.cases:
            for each in self.checks[case][len(self.named) :]:
                if each.status == "outside-limits":
                    left_out.setdefault(each.path, exclusion(each))
        self.routes = [each for each in self.routes if each.path.name not in left_out]
        self.checks = {case: [c for c in checks if c.path not in left_out] for case, checks in self.checks.items()}
        return left_out

    def _worked(self) -> list[Case]:
        governing = max(self.cases, key=lambda case: self.checks[case][0].rank)
        chosen = [governing, *(self.cases if len(self.cases) <= WORKED_CASES or ALL in self.detail else ())]
        for text in (text for text in self.detail if text != ALL):
            found = [
                case
                for case in self.cases
                if text in (case.load.name, f"{case.load.name}:{case.number}", f":{case.number}")
            ]
            if not found:
                example = quoted(f"{governing.load.name}:{governing.number}")
                raise InputError(
                    self.job.source,
                    f"detail: {quoted(text)} matches no case; "
                    f"write LOAD, LOAD:SEGMENT, :SEGMENT or all, as in {example}",
                )
            chosen += [max(found, key=lambda case: self.checks[case][0].rank)] if text.startswith(":") else found
        return list(dict.fromkeys(chosen))

    def _estimates(self, cases: Sequence[Case]) -> Iterator[Estimate]:
        routes = [route(PATHS["dg25"], source, _ESTIMATE) for source in ESTIMATES]
        found = {
            cases[n]: checks for settled in self.solver.settle(cases, routes) for _, n, checks in checks_of(settled)
        }
        for case in cases:
            for source, each in zip(ESTIMATES, found[case], strict=True):
                excluded = exclusion(each)
                value, analysis, ratio = (
                    each.values.get(f"gamma_e_{key}") for key in ("estimate", "eigenvalue", "agreement")
                )
                if excluded or value:
                    yield Estimate(
                        case, source, None if excluded else value, analysis, None if excluded else ratio, excluded
                    )


def _chunks(cases: Sequence[Case]) -> Iterator[Sequence[Case]]:
    """Runs of cases small enough for memory. The lengths of one load stay together, for a continuous analysis."""
    edges = [0]
    for number, (before, after) in enumerate(pairwise(cases), 1):
        if number - edges[-1] >= _CHUNK and before.load is not after.load:
            edges.append(number)
    return (cases[start:end] for start, end in pairwise([*edges, len(cases)]) if end > start)
