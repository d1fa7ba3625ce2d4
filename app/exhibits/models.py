"""Describes the model behind each buckling analysis in bending, so that it can be run in another program."""

from collections.abc import Iterator
from itertools import chain

import numpy as np

from haunch.engine.trace import Step
from haunch.members.buckling.profile import sample
from haunch.members.curves import clip
from haunch.members.exhibits import AnalysisModel
from haunch.members.lengths import Stretch
from haunch.members.results import Calculation, Check
from haunch.solver.solver import Solver

_MOST_POINTS = 33


def models(calc: Calculation, solver: Solver) -> dict[Step, AnalysisModel]:
    in_rows = ((row.check, row.steps) for row in calc.limit_states)
    in_records = ((check, check.steps) for case in calc.worked for check in calc.of(case))
    return dict(chain.from_iterable(_among(steps, check, solver) for check, steps in chain(in_rows, in_records)))


def _among(steps: list[Step], check: Check, solver: Solver) -> Iterator[tuple[Step, AnalysisModel]]:
    case, analyst = check.case, solver.analyst(check.working.evaluation.plan)
    alone = {"fork_factor": case.stretch, "bay_factor": case.bay.stretch, "softened_bay_factor": case.bay.stretch}
    for step in steps:
        operation = step.rule.operation if step.rule and not step.given else None
        if (
            operation
            and operation.kind == "solve"
            and operation.procedure in (*alone, "bending_factor", "softened_factor")
        ):
            torsion = step.lookup(operation.args[0]) > 0
            if stretch := alone.get(operation.procedure):
                yield step, _model(check, solver, stretch, () if torsion else (stretch,))
            else:
                yield step, _model(check, solver, *analyst.model_of(case, torsion))


def _model(check: Check, solver: Solver, stretch: Stretch, without: tuple[Stretch, ...]) -> AnalysisModel:
    member, (start, end) = check.case.member, stretch
    load = solver.analyst(check.working.evaluation.plan).load_of(check.case)
    moments, depths = clip(load.moment, *stretch), clip(member.depth, *stretch)
    joints = [curve.start for curve in moments]
    places = {end, *joints[:: len(joints) // _MOST_POINTS + 1], *(run.start for run in depths)}
    places |= {
        (curve.start + curve.end) / 2 for curve in (*(moments if len(moments) < 4 else ()), *depths) if curve.bow
    }
    x = np.array(sorted(places))
    left, right = (sample(moments, x, np.clip(np.nextafter(x, towards), start, end))[0] for towards in stretch)
    points = [
        (at, moment, member.depth_at(at))
        for at, *sides in zip(x.tolist(), left.tolist(), right.tolist(), strict=True)
        for moment in (sides[:1] if abs(sides[0] - sides[1]) <= 1e-4 * np.abs(left).max() else sides)
    ]
    return AnalysisModel(
        member=member,
        stretch=stretch,
        ends=solver.settings.ends_of(member, stretch),
        without_torsion=tuple(part for part in without if part[0] < end and start < part[1]),
        is_decked=check.case.load.composite,
        height=load.height,
        w=load.w,
        is_sampled=len(joints) >= _MOST_POINTS,
        points=tuple(points),
    )
