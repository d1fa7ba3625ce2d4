"""Works out what a report compares and plots. Every curve comes from the rules themselves."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from haunch.engine.evaluation import Override
from haunch.engine.numeric import Array
from haunch.engine.trace import Step, entry
from haunch.members.buckling.profile import sample
from haunch.members.lengths import Case
from haunch.members.results import Calculation, Check, Comparison, Curves, Exhibits, Row, Series
from haunch.rules.outputs import ALIASES, COMPARED, FACTORED
from haunch.rules.section import QUARTER_POINTS

from .solver import Run, Solver
from .steps import Traced

_SAME = 1e-3
"""Paths agree on a quantity within this."""
_POINTS = 90
_SLIGHT = 0.1
"""A section with less than this share of the largest stress would lie off the plot of the buckling curve."""


def exhibits(calculation: Calculation, traced: Sequence[Traced], solver: Solver) -> Exhibits:
    worked = [case for case in traced if case.case in calculation.worked]
    return Exhibits(
        {case.case: compare(case.checks) for case in worked},
        {case.case: _curves(case, solver) for case in worked},
        _envelope(calculation),
        _interaction(traced, solver),
    )


def compare(checks: Sequence[Check]) -> Comparison:
    def row(names: Sequence[str], why: str = "") -> Row:
        steps = [next((c.value_steps[name] for name in names if name in c.value_steps), None) for c in checks]
        shown = list(dict.fromkeys(step.name for step in steps if step))
        return Row(shown, steps, [_differ(steps[0], step) for step in steps], why)

    nominal = [found for names, why in COMPARED if (found := row(names, why)).names]
    partings = {}
    for column, check in enumerate(checks[1:], 1):
        # A value that is shown only for comparison feeds no strength, so it explains nothing.
        parted = [found for found in nominal if found.off[column] and not ALIASES.keys() & found.names]
        # With torsion, two paths mapped from γe differ in ξ by method, whatever parted before; so it is explained too.
        by_method = all(c.source and any(s.name == "j" and s.value for s in c.steps) for c in (checks[0], check))
        partings[check.path] = parted[:1] + [found for found in parted[1:] if by_method and found.names == ["xi"]]
    return Comparison(nominal, [found for name in FACTORED if (found := row([name])).names], partings)


def _differ(first: Step | None, second: Step | None) -> bool:
    return first is not None and second is not None and not math.isclose(first.value, second.value, rel_tol=_SAME)


def _curves(case: Traced, solver: Solver) -> Curves:
    row, inputs = case.row, case.stations.inputs
    checked = case.stations.checked[row]

    def along(array: Array) -> Array:
        return np.asarray(np.broadcast_to(array, case.stations.checked.shape)[row][checked])

    x = along(inputs["x"])
    resistance: list[Series] = []
    by_slenderness: list[Series] = []
    by_length: list[Series] = []
    stress_ratio, marks, shape = None, {}, None
    for run, tracer, check in zip(case.runs, case.tracers, case.checks, strict=True):
        evaluation, steps = run.evaluation, {step.name: step for step in check.steps}
        if check.x is None or "M_c" not in check.values:
            continue
        side = entry(inputs["side"], row, tracer.station("flexure_ratio"))
        strength = np.where(inputs["M_u"] > 0, evaluation["M_c"] * inputs["side"], np.nan)
        resistance.append(Series(check.path, x, along(strength), (check.x, side * check.values["M_c"])))
        if "M_ltb" in check.values:
            mapped = check.source is not None
            curve = _buckling_curve(case, run, check, solver, tracer.station("ltb_ratio"), mapped)
            (by_slenderness if mapped else by_length).append(curve)
        if "rho_max" in steps and steps["rho_max"].value > 0 and stress_ratio is None:
            stress_ratio = Series("", x, along(evaluation["rho"]))
            start, length = case.case.start, case.case.length
            for name, share in QUARTER_POINTS.items():
                if f"rho_{name}" in steps:
                    marks[name] = (start + share * length, steps[f"rho_{name}"].value)
            marks["max"] = (entry(inputs["x"], row, tracer.station("rho_max")), steps["rho_max"].value)
        if shape is None and "gamma_e_eigenvalue" in check.values:
            shape = _buckled_shape(case.case, steps, solver)
    return Curves(Series("", x, along(inputs["M"])), resistance, stress_ratio, marks, by_slenderness, by_length, shape)


def _buckled_shape(case: Case, steps: Mapping[str, Step], solver: Solver) -> tuple[Array, Array, Array] | None:
    analysis = steps["gamma_e_eigenvalue"].operands
    if "gamma_e_bay" in analysis and "bay_torsion" in steps:
        return solver.analyst.alone(case, case.bay.stretch, bool(steps["bay_torsion"].value)).shape()
    if "torsion_counted" in analysis:
        return solver.analyst.bending(case, bool(steps["torsion_counted"].value)).shape()
    return None


def _buckling_curve(case: Traced, run: Run, check: Check, solver: Solver, station: int, mapped: bool) -> Series:
    """The strength at the section that governs buckling, as γe or the length varies."""
    if mapped:
        stress = run.evaluation.spread(run.evaluation["F_e"])[case.row]
        if not stress[station] > _SLIGHT * stress.max():
            station = int(stress.argmax())
        own = (
            math.sqrt(entry(run.evaluation["F_yc"], case.row, station) / stress[station])
            if stress[station] > 0
            else math.nan
        )
        x = np.linspace(0.02, min(max(2.0, 1.15 * own), 6), _POINTS)
        change = Override("gamma_e", check.values.get("gamma_e", math.nan) * (own / x[:, None]) ** 2)
    else:
        own = case.case.length
        x = np.linspace(0.02, 1, _POINTS) * max(1.3 * own, 1.3 * check.values.get("L_r", own))
        change = Override("L_b", x[:, None])
    evaluation = solver.vary(run, case.row, [change], copies=_POINTS)
    return Series(
        check.path,
        x,
        evaluation.spread(evaluation["M_ltb"])[:, station],
        (own, entry(run.evaluation["M_ltb"], case.row, station)),
    )


def _envelope(calculation: Calculation) -> tuple[Array, Array, Array]:
    """Positions, and the least and the greatest moment of all loads."""
    joints = np.unique([curve.start for load in calculation.loads for curve in load.moment])[:600]
    x = np.unique(np.concatenate([np.linspace(0, calculation.member.length, 241), joints, np.nextafter(joints, 0)]))
    moments = np.array([sample(load.moment, x, x)[0] for load in calculation.loads])
    return x, moments.min(axis=0), moments.max(axis=0)


def _interaction(traced: Sequence[Traced], solver: Solver) -> Series | None:
    """The flexural ratio that each axial ratio leaves room for."""
    found = [
        (case, run)
        for case in traced
        for run, c in zip(case.runs, case.checks, strict=True)
        if "axial_ratio" in c.values
    ]
    if not found:
        return None
    (case, run), axial = found[0], np.linspace(0, 1, 51)
    empty, full = (
        solver.vary(run, case.row, [Override("axial_ratio", axial[:, None]), Override("bending_ratio", bending)], 51)[
            "ratio"
        ][:, 0]
        for bending in (0.0, 1.0)
    )
    return Series(run.route.path.name, (1 - empty) / (full - empty), axial)
