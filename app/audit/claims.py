"""Sets a designer's numbers beside ours, and finds the first that departs."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from haunch.engine.evaluation import Evaluation, Override
from haunch.engine.expression import names_in
from haunch.engine.notation import figures
from haunch.engine.numeric import Array
from haunch.engine.quantity import FLAG, FORCE, LENGTH, MOMENT
from haunch.engine.trace import Step, entry, walk
from haunch.members.errors import InputError, quoted
from haunch.members.lengths import Case
from haunch.members.reading.member_file import Job
from haunch.members.reading.schema import Claim
from haunch.members.results import Check, Finding
from haunch.rules.outputs import ALIASES, SLIPS
from haunch.solver.givens import concerns, stations_named
from haunch.solver.solver import Run, Solver
from haunch.solver.steps import Traced

MOST_CASES = 24
_LISTED = 12
_YARDSTICKS = {"ratio": 1, "ltb_ratio": 1, "gamma_e": -1, "gamma_e_estimate": -1, "gamma_e_2017": -1, "gamma_eCAT": -1}
"""What shows whether a wrong value is conservative: the first of these that it moves, and the safe direction."""


@dataclass(frozen=True)
class _Target:
    """A step that a claim may mean."""

    claim: Claim
    traced: Traced
    run: Run
    check: Check
    step: Step

    def agrees(self, value: float) -> bool:
        return abs(float(self.claim.value) - value) <= self.claim.tolerance * (1 + 1e-9) * abs(value)

    def read(self, evaluation: Evaluation) -> float:
        return entry(evaluation[self.step.name], 0, self.step.station)

    def ours(self, array: Array) -> Array:
        return np.asarray(array[[self.traced.row]])


def cases_claimed(job: Job, cases: Sequence[Case]) -> list[Case]:
    """The cases that must be traced to judge the claims."""
    found: dict[Case, None] = {}
    for claim in job.file.claim:
        found |= dict.fromkeys([case for case in cases if concerns(claim, case)][:MOST_CASES])
    return list(found)


def _is_run(claim: Claim, traced: Sequence[Traced]) -> bool:
    return claim.path is None or any(check.path == claim.path for check in traced[0].checks)


def unjudged(job: Job, traced: Sequence[Traced]) -> list[str]:
    return [
        f"claim[{number}]: {claim.name} was not judged, because the path {claim.path} was not run."
        for number, claim in enumerate(job.file.claim, 1)
        if not _is_run(claim, traced)
    ]


def judge(job: Job, traced: Sequence[Traced], solver: Solver) -> list[Finding]:
    targets, problems = [], []
    for number, claim in enumerate(job.file.claim, 1):
        if not _is_run(claim, traced):
            continue
        meant = list(_meanings(claim, traced)) or list(_meanings(claim, traced, unused=True))
        if len(meant) == 1:
            targets += meant
        else:
            problems.append(f"claim[{number}]: {_complaint(claim, meant, job)}")
    if problems:
        raise InputError(job.source, problems)
    for target in targets:
        target.check.steps = list(walk([*target.check.steps, target.step]))
    for case in dict.fromkeys(target.traced for target in targets):
        case.name_steps()
    findings = [_finding(target) for target in targets]
    wrong = [(target, finding) for target, finding in zip(targets, findings, strict=True) if not finding.ok]
    for target, finding in wrong:
        _diagnose(target, finding, [other for other, _ in wrong], solver)
    roots = [(target, finding) for target, finding in wrong if not finding.follows_from]
    if roots:
        min(roots, key=lambda pair: _order(pair[0], traced))[1].first = True
    return findings


def _meanings(claim: Claim, traced: Sequence[Traced], unused: bool = False) -> Iterator[_Target]:
    """With `unused`, also a quantity that the result does not rest on, at the section that governs."""
    for case in (each for each in traced if concerns(claim, each.case)):
        named = np.broadcast_to(stations_named(claim, case.stations), case.stations.checked.shape)[case.row]
        here = np.flatnonzero(named & case.stations.checked[case.row]).tolist()
        seen: list[float] = []
        for run, tracer, check in zip(case.runs, case.tracers, case.checks, strict=True):
            if claim.path not in (None, check.path):
                continue
            steps = [
                step
                for step in check.steps
                if claim.name in (step.name, ALIASES.get(step.name))
                and (here if step.station is None else named[step.station])
            ]
            if (
                claim.at is not None
                and claim.name in run.route.plan.along
                and (unused or claim.name in run.everything.needed)
            ):
                # Where the flange is not named, the one that the moment compresses is meant.
                steps = (
                    [step for step in steps if step.station in here]
                    or [tracer.step(claim.name, n) for n in here]
                    or steps
                )
            elif (
                unused
                and claim.name in run.route.plan.signature
                and (station := tracer.station("flexure_ratio")) in here
            ):
                steps = [tracer.step(claim.name, station)]
            for step in steps:
                # Steps of one case with one value, as along a prismatic length, leave nothing in doubt.
                if math.isfinite(step.value) and not any(math.isclose(step.value, v, rel_tol=1e-9) for v in seen):
                    seen.append(step.value)
                    yield _Target(claim, case, run, check, step)


def _complaint(claim: Claim, meant: list[_Target], job: Job) -> str:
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
            inputs = target.traced.stations.inputs
            x, side = (entry(inputs[name], target.traced.row, step.station) for name in ("x", "side"))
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
    return Finding(
        claim.name,
        float(claim.value),
        claim.tolerance,
        claim.note,
        target.step,
        target.check,
        target.agrees(value),
        difference,
    )


def _order(target: _Target, traced: Sequence[Traced]) -> tuple[int, int, int]:
    return traced.index(target.traced), target.traced.checks.index(target.check), target.check.steps.index(target.step)


def _as_given(target: _Target, spread: str) -> Override:
    """The claim as the designer may have used it: in proportion everywhere, as a constant, or at one section."""
    step, claimed, evaluation = target.step, float(target.claim.value), target.run.evaluation
    if step.station is None or (spread == "constant" and target.claim.at is None):
        return Override(step.name, claimed)
    if spread == "scaled" and step.value and step.quantity.dimension != FLAG:
        return Override(step.name, target.ours(evaluation[step.name]) * (claimed / step.value))
    return Override(step.name, claimed, (np.arange(evaluation.shape[1]) == step.station)[None, :])


def _diagnose(target: _Target, finding: Finding, wrong: Sequence[_Target], solver: Solver) -> None:
    run, row, plan = target.run, target.traced.row, target.run.route.plan

    def again(changes: list[Override]) -> Evaluation:
        # The designer's source of γe did not change with the slip, so ours must not.
        if "estimate_used" in run.binding.needed:
            changes = [Override("estimate_used", target.ours(run.evaluation["estimate_used"])), *changes]
        return solver.vary(run, row, changes)

    upstream = plan.upstream(target.step.name)
    causes = [
        other
        for other in wrong
        if other.traced is target.traced
        and other.step.name in upstream
        and other.run.route.plan.signature[other.step.name] == plan.signature[other.step.name]
    ]
    for spread in ("scaled", "constant", "one") if causes else ():
        if target.agrees(target.read(again([_as_given(cause, spread) for cause in causes]))):
            finding.follows_from = list(dict.fromkeys(cause.claim.name for cause in causes))
            break

    claimed = again([_as_given(target, "scaled")])
    if math.isfinite(ratio := entry(claimed["ratio"], 0, None)):
        finding.ratio_if_claimed = ratio
    if target.step.name == "M_c":
        finding.conservative = target.claim.value < target.step.value
    for name, safe in _YARDSTICKS.items():
        if name in run.everything.needed:
            before, after = entry(run.evaluation[name], row, None), entry(claimed[name], 0, None)
            if abs(after - before) > 1e-9 * before:
                finding.conservative = (after - before) * safe > 0
                break

    for slip, taken in SLIPS.items():
        changes = [
            Override(name, target.ours(run.evaluation.formula(text)))
            for name, text in taken.items()
            if name in plan.signature and all(used in plan.signature for used in names_in(text))
        ]
        if changes and target.agrees(target.read(again(changes))):
            finding.slips.append(slip)
    finding.slips = list(dict.fromkeys(finding.slips + _unit_slips(target, solver.settings.units)))


def _unit_slips(target: _Target, units: str) -> list[str]:
    dimension, value = target.step.quantity.dimension, target.step.value
    if units == "us" and dimension in (LENGTH, MOMENT):
        return ["feet for inches"] * (target.agrees(value / 12) or target.agrees(value * 12))
    if units == "si" and dimension in (LENGTH, MOMENT, FORCE):
        return ["a unit out by 1000"] * (target.agrees(value / 1000) or target.agrees(value * 1000))
    return []
