"""Compares a designer's numbers with ours, and finds the first that differs."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from haunch.engine.evaluation import Evaluation
from haunch.engine.expression import names_in
from haunch.engine.notation import figures
from haunch.engine.numeric import Array
from haunch.engine.quantity import FLAG, FORCE, LENGTH, MOMENT
from haunch.engine.trace import Step, entry, walk
from haunch.engine.values import Override
from haunch.members.errors import InputError, quoted
from haunch.members.reading.member_files.job import Job
from haunch.members.reading.member_files.schema import Claim
from haunch.members.results import Calculation, Check, Finding
from haunch.rules.paths import PATHS
from haunch.rules.paths.editions import OTHER_EDITION
from haunch.rules.verdict.outputs import ALIASES, SLIPS
from haunch.solver.givens import concerns, stations_named
from haunch.solver.plans import plan_of
from haunch.solver.solver import Solver
from haunch.solver.steps import name_steps, stations_that_read

_LISTED = 12
_SAFE_DIRECTION = {"ltb_ratio": 1, "gamma_e": -1, "gamma_e_estimate": -1, "gamma_e_2017": -1, "gamma_eCAT": -1}
"""If a wrong value moves no design ratio, it is safe if it moves the first of these that changes with this sign."""
_UNIT_SLIPS = {
    "us": ("feet for inches", 12, (LENGTH, MOMENT)),
    "si": ("a unit out by 1000", 1000, (LENGTH, MOMENT, FORCE)),
}


@dataclass(frozen=True)
class _Target:
    """A step that a claim may refer to."""

    claim: Claim
    check: Check
    step: Step

    @property
    def evaluation(self) -> Evaluation:
        return self.check.working.evaluation

    def agrees(self, value: float) -> bool:
        return abs(float(self.claim.value) - value) <= self.claim.tolerance * (1 + 1e-9) * abs(value)

    def agrees_in(self, varied: Evaluation) -> bool:
        return self.agrees(entry(varied[self.step.name], 0, self.step.station))

    def own_row(self, array: Array) -> Array:
        return np.asarray(array[[self.check.working.row]])


def with_findings(calculation: Calculation, job: Job, solver: Solver) -> Calculation:
    paths = [path.name for path in calculation.paths]
    traced = [check for check in calculation.checks if check.traced]
    targets, problems, warnings = [], [], []
    for number, claim in enumerate(job.file.claim, 1):
        if claim.path not in (None, *paths):
            warnings.append(f"claim[{number}]: {claim.name} was not judged, because the path {claim.path} was not run.")
            continue
        meant = _targets(claim, traced, unused=False) or _targets(claim, traced, unused=True)
        if len(meant) == 1:
            targets += meant
        else:
            problems.append(f"claim[{number}]: {_why_unmatched(claim, meant, job)}")
    if problems:
        raise InputError(job.source, problems)
    for target in targets:
        target.check.steps = list(walk([*target.check.steps, target.step]))
    for case in dict.fromkeys(target.check.case for target in targets):
        name_steps(calculation.of(case))
    findings = _findings(targets, traced, solver)
    return replace(calculation, findings=findings, warnings=[*calculation.warnings, *warnings])


def _findings(targets: Sequence[_Target], traced: Sequence[Check], solver: Solver) -> list[Finding]:
    findings = [_finding(target) for target in targets]
    wrong = [(target, finding) for target, finding in zip(targets, findings, strict=True) if not finding.ok]
    for target, finding in wrong:
        finding.follows_from = _causes(target, [other for other, _ in wrong], solver)
        finding.ratio_if_claimed, finding.conservative = _effect(target, solver)
        finding.slips = _slips(target, solver)
    roots = [finding for _, finding in wrong if not finding.follows_from]
    if roots:
        min(roots, key=lambda each: (traced.index(each.check), each.check.steps.index(each.step))).first = True
    return findings


def _targets(claim: Claim, traced: Sequence[Check], unused: bool) -> list[_Target]:
    """Returns the steps that a claim may refer to. Those of one case with equal values count once."""
    found: list[_Target] = []
    for check in traced:
        if claim.path not in (None, check.path) or not concerns(claim, check.case):
            continue
        for step in _steps_named(claim, check, unused):
            seen = (each.step.value for each in found if each.check.case is check.case)
            if math.isfinite(step.value) and not any(math.isclose(step.value, v, rel_tol=1e-9) for v in seen):
                found.append(_Target(claim, check, step))
    return found


def _steps_named(claim: Claim, check: Check, unused: bool) -> list[Step]:
    """Finds a claim's steps in one check. `unused` allows one that the result ignores, at the governing section."""
    working, plan = check.working, plan_of(check.working.evaluation)
    named = working.along(stations_named(claim, working.stations))
    here = np.flatnonzero(named & working.stations.checked[working.row]).tolist()
    steps = [
        step
        for step in check.steps
        if claim.name in (step.name, ALIASES.get(step.name)) and (here if step.station is None else named[step.station])
    ]
    is_wanted = unused or claim.name in working.evaluation.behind_all.needed
    if claim.at is not None and claim.name in plan.along and is_wanted:
        here = stations_that_read(claim.name, working, named) or here
        # Where the flange is not named, the one that the moment compresses is meant.
        compressed = [step for step in steps if step.station in here]
        return compressed or [working.tracer.step(claim.name, station) for station in here] or steps
    if unused and claim.name in plan.signature:
        fed = (name for name in plan.placed if name in plan.signature and claim.name in plan.upstream(name))
        governing = working.tracer.station(next(fed, "flexure_ratio"))
        if governing in here:
            return [working.tracer.step(claim.name, governing)]
    return steps


def _why_unmatched(claim: Claim, meant: list[_Target], job: Job) -> str:
    if not meant:
        return (
            f"the calculation has no {claim.name} where the claim points. Check its load, path, segment, at and "
            "flange; the JSON result lists the steps"
        )
    options = []
    for target in meant[:_LISTED]:
        case, step = target.check.case, target.step
        words = f'load = {quoted(case.load.name)}, segment = {case.number}, path = "{target.check.path}"'
        if step.station is not None:
            working = target.check.working
            x, side = (entry(working.stations.inputs[name], working.row, step.station) for name in ("x", "side"))
            words += f', at = {x:.8g}, flange = "{"top" if side > 0 else "bottom"}"'
        options.append(f"{words} ({figures(step.value / job.units.scale(step.quantity.dimension))})")
    more = f"; and {len(meant) - _LISTED} or more others" if len(meant) > _LISTED else ""
    return (
        f"{claim.name} could mean several steps. Narrow it to one (at a step, put `at` a little to one side): "
        f"{'; or '.join(options)}{more}"
    )


def _finding(target: _Target) -> Finding:
    claim, value = target.claim, target.step.value
    difference = (claim.value - value) / abs(value) if value else None
    claimed, ok = float(claim.value), target.agrees(value)
    return Finding(claim.name, claimed, claim.tolerance, claim.note, target.step, target.check, ok, difference)


def _as_override(target: _Target, spread: str) -> Override:
    """Applies a claim as the designer may have: "scaled" everywhere, as a "constant", or at "one" section."""
    step, claimed, evaluation = target.step, float(target.claim.value), target.evaluation
    if step.station is None or (spread == "constant" and target.claim.at is None):
        return Override(step.name, claimed)
    if spread == "scaled" and step.value and step.quantity.dimension != FLAG:
        return Override(step.name, target.own_row(evaluation[step.name]) * (claimed / step.value))
    return Override(step.name, claimed, (np.arange(evaluation.shape[1]) == step.station)[None, :])


def _rerun(target: _Target, changes: list[Override], solver: Solver) -> Evaluation:
    # The designer's source of γe did not change with the slip, so ours must not.
    if "estimate_used" in target.evaluation.behind_verdict.needed:
        changes = [Override("estimate_used", target.own_row(target.evaluation["estimate_used"])), *changes]
    return solver.vary(target.check, changes)


def _causes(target: _Target, wrong: Sequence[_Target], solver: Solver) -> list[str]:
    """Names the earlier wrong claims, if this one holds once they are used."""
    plan = target.evaluation.plan
    upstream = plan.upstream(target.step.name)
    earlier = [
        other
        for other in wrong
        if other.check.case is target.check.case
        and other.step.name in upstream
        and other.evaluation.plan.signature[other.step.name] == plan.signature[other.step.name]
    ]
    if not earlier:
        return []
    for spread in ("scaled", "constant", "one"):
        if target.agrees_in(_rerun(target, [_as_override(other, spread) for other in earlier], solver)):
            return list(dict.fromkeys(other.claim.name for other in earlier))
    return []


def _effect(target: _Target, solver: Solver) -> tuple[float | None, bool | None]:
    """Returns the ratio if the claim were right, and whether the claim errs on the safe side."""
    ours, claimed = target.evaluation, _rerun(target, [_as_override(target, "scaled")], solver)
    ratio = entry(claimed["ratio"], 0, None)
    conservative = target.claim.value < target.step.value if target.step.name == "M_c" else None
    ratios = dict.fromkeys(["ratio", *(state.ratio for state in ours.plan.limit_states if state.ratio)], 1)
    for name, safe in (ratios | _SAFE_DIRECTION).items():
        if name in ours.behind_all.needed:
            before, after = entry(ours[name], target.check.working.row, None), entry(claimed[name], 0, None)
            if abs(after - before) > 1e-9 * before:
                conservative = (after - before) * safe > 0
                break
    return ratio if math.isfinite(ratio) else None, conservative


def _slips(target: _Target, solver: Solver) -> list[str]:
    known, found = target.evaluation.plan.signature, []
    for slip, taken in SLIPS.items():
        changes = [
            Override(name, target.own_row(target.evaluation.formula(text)))
            for name, text in taken.items()
            if name in known and all(used in known for used in names_in(text))
        ]
        if changes and target.agrees_in(_rerun(target, changes, solver)):
            found.append(slip)
    if other := OTHER_EDITION.get(target.check.path):
        theirs = solver.on_path(target.check, PATHS[other.path])
        if target.step.name in theirs.plan.signature and target.agrees_in(theirs):
            found.append(other.slip)
    slip, factor, dimensions = _UNIT_SLIPS[solver.settings.units]
    value, dimension = target.step.value, target.step.quantity.dimension
    if dimension in dimensions and (target.agrees(value / factor) or target.agrees(value * factor)):
        found.append(slip)
    return list(dict.fromkeys(found))
