"""Checks a member: every load and unbraced length, on every path."""

from collections.abc import Iterator, Sequence

from haunch.audit.claims import cases_claimed, judge, unjudged
from haunch.engine.plan import Goal
from haunch.members.errors import InputError, quoted
from haunch.members.lengths import Case, cut
from haunch.members.reading.entries import entries
from haunch.members.reading.member_file import Job
from haunch.members.reading.plausibility import suspicions
from haunch.members.reading.schema import ALL
from haunch.members.results import Assumption, Calculation, Estimate, PathInfo
from haunch.reports.saved import digest_of
from haunch.rules.paths import ESTIMATES, PATHS, DesignPath
from haunch.solver.assumptions import height_assumption
from haunch.solver.cases import Casework
from haunch.solver.givens import describe_given, given_warnings
from haunch.solver.job import MemberSource, choose, listed, load_job
from haunch.solver.plans import route
from haunch.solver.solver import Solver
from haunch.solver.verdict import checks_of, exclusion

from . import __version__
from .custom import CustomPath
from .result import Result

TRACED_CASES = 24
"""Up to this many cases, the JSON has the steps of all. Beyond, it has those of the governing and chosen ones."""
WORKED_CASES = 3
"""Up to this many cases, a report works all in full."""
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
    asked = [each.design if isinstance(each, CustomPath) else each for each in listed(paths)]
    job, saved = load_job(member, [each for each in asked if isinstance(each, DesignPath)])
    choice = choose(job, saved, asked, gamma_e)
    details = [str(each) for each in listed(detail or saved.get("detail"))]
    _check_segments(job)
    marks = [float(claim.at) for claim in job.file.claim if claim.at is not None]
    routes = [route(path, choice.source) for path in (*choice.paths, *choice.others)]
    work = Casework(job, routes, marks, trace_up_to=0 if choice.others else TRACED_CASES)
    left_out = _drop_uncovered(work, len(choice.paths)) if choice.others else {}
    worked = _worked(work, details)
    traced = work.trace(work.cases if len(work.cases) <= TRACED_CASES else [*worked, *cases_claimed(job, work.cases)])

    registries = {id(each.path.registry): each.path.registry for each in work.routes}.values()
    quantities = {name: quantity for registry in registries for name, quantity in registry.quantities.items()}
    digests = sorted({registry.digest() for registry in registries})
    names = [path.name for path in choice.paths] + [ALL] * choice.every_path
    options: dict[str, object] = {"paths": names, "gamma_e": choice.source, "detail": details}
    calculation = Calculation(
        member=job.member,
        loads=job.loads,
        settings=job.settings,
        units=job.units,
        document=job.document,
        entries=entries(job, worked, options),
        given_title=job.file.title,
        project=job.file.project.model_dump(),
        notes=job.notes,
        paths=[PathInfo(each.path.name, each.path.title, each.path.note, each.path.author) for each in work.routes],
        checks=[each for case in work.cases for each in work.checks[case]],
        worked=worked,
        quantities=quantities,
        options=options,
        assumptions=_assumptions(work),
        warnings=[
            *job.file.warnings,
            *suspicions(job.member, job.loads, job.units.name),
            *_unused_restraint(work),
            *given_warnings(job, work.givens_used, work.routes, len(work.cases)),
            *unjudged(job, traced),
        ],
        givens=[describe_given(job, number, quantities) for number in sorted(work.givens_used)],
        findings=judge(job, traced, work.solver),
        left_out=left_out,
        estimates=list(_estimates(work.solver, [each.case for each in traced])) if choice.every_path else [],
        version=__version__,
        input_digest=digest_of(job.document),
        rules_digest=digests[0] if len(digests) == 1 else digest_of(digests),
    )
    return Result(calculation, traced, work.solver, job.tables)


def _check_segments(job: Job) -> None:
    entries = [
        (f"{kind}[{number}]", entry.segment)
        for kind, each in (("given", job.file.given), ("claim", job.file.claim))
        for number, entry in enumerate(each, 1)
        if entry.segment
    ]
    most = max(len(cut(job.member, load)) for load in job.loads) if entries else 0
    if problems := [
        f"{place}.segment: there is no segment {n}; the last is {most}" for place, n in entries if n > most
    ]:
        raise InputError(job.source, problems)


def _drop_uncovered(work: Casework, named: int) -> dict[str, str]:
    """Of the paths after those named, keeps only those that cover every case. Returns why each other does not."""
    left_out: dict[str, str] = {}
    for case in work.cases:
        for each in work.checks[case][named:]:
            if each.status == "outside-limits":
                left_out.setdefault(each.path, exclusion(each))
    work.drop(left_out)
    return left_out


def _worked(work: Casework, details: Sequence[str]) -> list[Case]:
    governing = work.worst(work.cases)
    chosen = [governing, *(work.cases if len(work.cases) <= WORKED_CASES or ALL in details else ())]
    for text in (text for text in details if text != ALL):
        found = [c for c in work.cases if text in (c.load.name, f"{c.load.name}:{c.number}", f":{c.number}")]
        if not found:
            example = quoted(f"{governing.load.name}:{governing.number}")
            cure = f"write LOAD, LOAD:SEGMENT, :SEGMENT or all, as in {example}"
            raise InputError(work.job.source, f"detail: {quoted(text)} matches no case; {cure}")
        chosen += [work.worst(found)] if text.startswith(":") else found
    return list(dict.fromkeys(chosen))


def _assumptions(work: Casework) -> list[Assumption]:
    found = [assumption for _, (_, assumption) in sorted(work.far_givens.items())]
    checks = [work.checks[case][0] for case in work.cases]
    if any(check.status != "pass" for check in checks):
        return found
    job = work.job
    stated = {load.name for load, typed in zip(job.loads, job.file.load, strict=True) if typed.states_height}
    passes = [check for check in checks if (check.case.load.parent or check.case.load.name) not in stated]
    return found + height_assumption(passes, work.routes[0], work.solver)


def _unused_restraint(work: Casework) -> list[str]:
    settings = work.job.settings
    asked = settings.continuous or settings.ends != ("fork", "fork")
    used = any(checks[0].source == "eigenvalue" for checks in work.checks.values())
    text = "End fixity and continuity count only in the buckling analysis, and the verdict does not use its γe."
    return [text] * (asked and not used)


def _estimates(solver: Solver, cases: Sequence[Case]) -> Iterator[Estimate]:
    routes = [route(PATHS["dg25"], source, _ESTIMATE) for source in ESTIMATES]
    found = {cases[n]: checks for settled in solver.settle(cases, routes) for _, n, checks in checks_of(settled)}
    for case in cases:
        for source, each in zip(ESTIMATES, found[case], strict=True):
            excluded, analysis = exclusion(each), each.values.get("gamma_e_eigenvalue")
            if excluded:
                yield Estimate(case, source, None, analysis, None, excluded)
            elif value := each.values.get("gamma_e_estimate"):
                yield Estimate(case, source, value, analysis, each.values.get("gamma_e_agreement"), "")
