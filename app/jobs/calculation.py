"""Checks a job: every load and unbraced length, on every path."""

from collections.abc import Iterator, Sequence

from haunch.engine.quantity import LENGTH, Quantity
from haunch.members.errors import InputError, quoted
from haunch.members.lengths import Case, cut
from haunch.members.model import BraceKind
from haunch.members.points.point import lies_in
from haunch.members.reading.measures import measure
from haunch.members.reading.member_files.input_listing import entries
from haunch.members.reading.member_files.job import Job
from haunch.members.reading.member_files.plausibility import suspicions
from haunch.members.reading.member_files.schema import ALL
from haunch.members.results import BraceNeed, BraceRow, Calculation, Check, Estimate, LeftOut, PathInfo
from haunch.rules.paths import PATHS, DesignPath
from haunch.rules.paths.gamma_e_sources import ESTIMATES
from haunch.rules.verdict.outputs import LOAD_FACTOR
from haunch.rules.vocabulary.glossary import GLOSSARY
from haunch.solver.coverage import not_checked
from haunch.solver.givens import concerns, describe_given, given_warnings
from haunch.solver.job import Choice
from haunch.solver.plans import PathPlan, plan_for, plan_for_estimate
from haunch.solver.solver import Checks, Solver
from haunch.solver.summary import absent_states, summary_rows
from haunch.version import VERSION

from .assumptions import assumptions_of
from .cases import check_job, worst
from .gaps import gaps
from .other_paths import beside_the_inelastic
from .unused import not_used

TRACED_CASES = 24
"""Up to this many cases, the JSON has the steps of all. Beyond, it has those of the governing and chosen ones."""
WORKED_CASES = 3
"""Up to this many cases, a report works all in full."""


def solver_for(job: Job) -> Solver:
    marks = [float(claim.at) for claim in job.file.claim if claim.at is not None]
    return Solver(job.settings, job.file.given, marks, units=job.display.in_sentences)


def calculate(job: Job, choice: Choice, solver: Solver) -> Calculation:
    """The whole calculation, but for its claims, which the audit judges afterwards."""
    _check_segments(job)
    plans = [plan_for(path, choice.source) for path in (*choice.paths, *choice.others)]
    checks = check_job(job, solver, plans, trace_up_to=0 if choice.others else TRACED_CASES, rate=True)

    left_out = _uncovered(checks, named=len(choice.paths))
    paths = {plan.path.name: plan.path for plan in plans}
    plans = [plan for plan in plans if plan.path.name not in left_out]
    checks = {case: [check for check in each if check.path not in left_out] for case, each in checks.items()}

    worked = _worked(job, checks, choice.details)
    traced = _to_trace(job, list(checks), [*worked, worst(checks, checks)])
    checks |= solver.check([case for case in traced if not checks[case][0].traced], plans, trace=True, rate=True)

    quantities: dict[str, Quantity] = {}
    used = [plan.suited_to(features) for features in dict.fromkeys(case.features for case in checks) for plan in plans]
    for plan in used:
        quantities |= plan.quantities
    givens_used = {number for each in checks.values() for check in each for number in check.givens}
    givens = [job.file.given[number] for number in sorted(givens_used)]
    verdicts = [each[0] for each in checks.values()]
    rows = summary_rows(checks, plans, solver, worked)
    return Calculation(
        member=job.member,
        loads=job.loads,
        made=job.made,
        settings=job.settings,
        units=job.units,
        display=job.display,
        document=job.document,
        entries=entries(job, worked, choice.options),
        given_title=job.file.title,
        project=job.file.project.model_dump(),
        tables=job.tables,
        notes=job.notes,
        paths=[_info(plan.path) for plan in plans],
        checks=[check for each in checks.values() for check in each],
        worked=worked,
        limit_states=rows,
        absent={plan.path.name: absent_states(rows, plan) for plan in plans},
        not_checked=not_checked(plans[0], verdicts),
        not_used=not_used(job, verdicts, plans[0]),
        glossary=GLOSSARY,
        quantities=quantities,
        options=choice.options,
        assumptions=assumptions_of(job, verdicts, plans[0], solver, quantities),
        warnings=list(_warnings(job, checks, used, givens_used)),
        givens=[describe_given(given, quantities[given.name], job.units) for given in givens],
        findings=[],
        gaps=list(gaps(checks, plans, solver)),
        left_out=[LeftOut(_info(paths[name]), check) for name, check in left_out.items()],
        estimates=list(_estimates(solver, traced)) if choice.every_path else [],
        beside=beside_the_inelastic([check for each in checks.values() for check in each], choice.source, solver),
        braces=_brace_rows(job, checks),
        version=VERSION,
        rules_digest=choice.rules_digest,
    )


def _info(path: DesignPath) -> PathInfo:
    return PathInfo(path.name, path.title, path.note, path.author, path.own_names)


def _brace_rows(job: Job, checks: Checks) -> list[BraceRow]:
    needs: dict[tuple[float, str], list[tuple[BraceNeed, str]]] = {}
    # The editions differ for a torsional brace, so all the rows are from the first path that has any.
    path = next((column for column in zip(*checks.values(), strict=True) if any(each.braces for each in column)), ())
    for check in path:
        for need in check.braces:
            needs.setdefault((need.x, need.acts), []).append((need, check.case.load.name))
    holds = dict(job.member.braces)
    panels = {each.at for each in job.member.brace_details if each.kind == "panel"}
    rows = []
    for (x, acts), found in sorted(needs.items()):
        kind: BraceKind = "torsional" if acts == "torsional" else "panel" if x in panels else "point"
        strongest, by_strength = max(found, key=lambda pair: pair[0].strength)
        stiffest, by_stiffness = max(found, key=lambda pair: pair[0].stiffness)
        rows.append(
            BraceRow(x, holds.get(x, "both"), kind, strongest.strength, by_strength, stiffest.stiffness, by_stiffness)
        )
    return rows


def _check_segments(job: Job) -> None:
    named = {f"given[{number}]": given.segment for number, given in enumerate(job.file.given, 1) if given.segment}
    named |= {f"claim[{number}]": claim.segment for number, claim in enumerate(job.file.claim, 1) if claim.segment}
    if not named:
        return
    last = max(len(cut(job.member, load)) for load in job.loads)
    problems = [
        f"{place}.segment: there is no segment {n}; the last is {last}" for place, n in named.items() if n > last
    ]
    if problems:
        raise InputError(job.source, problems)


def _uncovered(checks: Checks, named: int) -> dict[str, Check]:
    """The paths that "all" added and that give some case no verdict, each with the first such check."""
    left_out: dict[str, Check] = {}
    for each in checks.values():
        for check in each[named:]:
            if check.status == "outside-limits":
                left_out.setdefault(check.path, check)
    return left_out


def _worked(job: Job, checks: Checks, details: Sequence[str]) -> list[Case]:
    governing = worst(checks, checks)
    first = checks[governing][0]
    # Where a detail such as a stiffener governs, its length says little about the member. The worst in flexure leads.
    if not first.failed and any(r.state.at_points and r.state.title == first.limit_state for r in first.ratings):
        governing = max(checks, key=lambda case: checks[case][0].rank_by("bending_ratio"))
    chosen = [governing]
    if len(checks) <= WORKED_CASES or ALL in details:
        chosen += checks
    for text in details:
        if text == ALL:
            continue
        found = [case for case in checks if _is_named(case, text, job)]
        if not found:
            middle = job.display.along.distance((governing.start + governing.end) / 2).replace(",", "")
            example = quoted(f"{governing.load.name}:{middle}")
            cure = f"write LOAD, LOAD:PLACE, :PLACE or all, as in {example}"
            raise InputError(job.source, f"detail: {quoted(text)} matches no case; {cure}")
        chosen += [worst(found, checks)] if text.startswith(":") else found
    return list(dict.fromkeys(chosen))


def _is_named(case: Case, text: str, job: Job) -> bool:
    """A place is a position with its unit, or the number of a length from the left."""
    load, colon, place = text.rpartition(":")
    if text == case.load.name or not (colon and load in ("", case.load.name)):
        return text == case.load.name
    if place.isdigit():
        return place == str(case.number)
    try:
        return lies_in(case, measure(place, LENGTH, job.units))
    except ValueError:
        return False


def _to_trace(job: Job, cases: Sequence[Case], worked: Sequence[Case]) -> list[Case]:
    if len(cases) <= TRACED_CASES:
        return list(cases)
    wanted = set(worked)
    for claim in job.file.claim:
        wanted.update([case for case in cases if concerns(claim, case)][:TRACED_CASES])
    return [case for case in cases if case in wanted]


def _warnings(job: Job, checks: Checks, plans: Sequence[PathPlan], givens_used: set[int]) -> Iterator[str]:
    yield from job.file.warnings
    yield from suspicions(job.member, job.loads, job.units.name)
    restrained = job.settings.continuous or job.settings.ends != ("fork", "fork")
    if (
        restrained
        and not any(job.member.free_ends)
        and not any(each[0].source == "eigenvalue" or LOAD_FACTOR in each[0].values for each in checks.values())
    ):
        yield "End fixity and continuity count only in the buckling analysis, and the verdict does not use its γe."
    read = {(plan.path, name) for plan in plans for name in plan.signature}
    for path in dict.fromkeys(plan.path for plan in plans):
        for name in dict.fromkeys(each.name for each in path.declared if (path, each.name) not in read):
            yield f"{path.name}: nothing reads {name}, so its rule changes nothing. Use it in a limit state or a limit."
    yield from given_warnings(job.file.given, givens_used, plans, len(checks))


def _estimates(solver: Solver, cases: Sequence[Case]) -> Iterator[Estimate]:
    plans = [plan_for_estimate(PATHS["dg25"], source) for source in ESTIMATES]
    for case, checks in solver.check(cases, plans).items():
        for source, check in zip(ESTIMATES, checks, strict=True):
            value, analysis = check.values.get("gamma_e_estimate"), check.values.get("gamma_e_eigenvalue")
            if check.exclusion:
                yield Estimate(case, source, None, analysis, None, check)
            elif value:
                yield Estimate(case, source, value, analysis, check.values.get("gamma_e_agreement"), check)
