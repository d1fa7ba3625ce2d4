"""The data of a report's plots: strengths along the member, buckling curves and the interaction diagram."""

import math
from collections.abc import Sequence

import numpy as np

from haunch.engine.numeric import Array
from haunch.engine.trace import entry
from haunch.engine.values import Override
from haunch.members.buckling.inelastic import Model
from haunch.members.exhibits import Curves, DemandAndCapacity, Series
from haunch.members.lengths import cut
from haunch.members.results import Calculation, Check, SummaryRow, Working
from haunch.rules.mechanics.moments import POINTS
from haunch.rules.verdict.outputs import LOAD_FACTOR
from haunch.solver.plans import plan_of
from haunch.solver.solver import Solver

_CURVE_POINTS = 90
_SLIGHT = 0.1
"""A section with less than this share of the largest stress would lie off the plot of the buckling curve."""


def _checked(working: Working, array: Array) -> Array:
    """The values at the stations that are checked, from left to right."""
    return np.asarray(working.along(array)[working.stations.checked[working.row]])


def _series(working: Working, array: Array, label: str = "", point: tuple[float, float] | None = None) -> Series:
    return Series(label, _checked(working, working.stations.inputs["x"]), _checked(working, array), point)


def curves_of(checks: Sequence[Check], solver: Solver) -> Curves:
    bent = [check for check in checks if "M_c" in check.values]
    buckling = [check for check in bent if "M_ltb" in check.values and LOAD_FACTOR not in check.values]
    softened = next((check for check in bent if LOAD_FACTOR in check.values), None)
    stiffness, softened_shape = _softened(softened, solver) if softened else (None, None)
    estimated = next((check for check in bent if _step_value(check, "rho_max") > 0), None)
    analysed = next((check for check in bent if "gamma_e_eigenvalue" in check.values), None)
    return Curves(
        demand=_series(checks[0].working, checks[0].working.stations.inputs["M"]),
        resistance=[_resistance(check) for check in bent],
        stress_ratio=_series(estimated.working, estimated.working.evaluation["rho"]) if estimated else None,
        stress_marks=_stress_marks(estimated) if estimated else {},
        by_slenderness=[_by_slenderness(check, solver) for check in buckling if check.source],
        by_length=[_by_length(check, solver) for check in buckling if not check.source],
        shape=_buckled_shape(analysed, solver) if analysed else None,
        stiffness=stiffness,
        softened_shape=softened_shape,
    )


def _step_value(check: Check, name: str) -> float:
    return next((step.value for step in check.steps if step.name == name), math.nan)


def _resistance(check: Check) -> Series:
    working, inputs = check.working, check.working.stations.inputs
    here = working.row, working.tracer.station("flexure_ratio")
    strength = np.where(inputs["M_u"] > 0, working.evaluation["M_c"] * inputs["side"], np.nan)
    return _series(working, strength, check.path, (inputs["x"][here], inputs["side"][here] * check.values["M_c"]))


def _stress_marks(check: Check) -> dict[str, tuple[float, float]]:
    case, working = check.case, check.working
    places = {name: case.start + share * case.length for name, share in POINTS.items()}
    places["max"] = entry(working.stations.inputs["x"], working.row, working.tracer.station("rho_max"))
    marks = {name: (x, _step_value(check, f"rho_{name}")) for name, x in places.items()}
    return {name: mark for name, mark in marks.items() if math.isfinite(mark[1])}


def _buckled_shape(check: Check, solver: Solver) -> tuple[Array, Array, Array] | None:
    case, operands = check.case, check.value_steps["gamma_e_eigenvalue"].operands
    analyst = solver.analyst(check.working.evaluation.plan)
    if "gamma_e_bay" in operands:
        return analyst.alone(case, case.bay.stretch, _step_value(check, "bay_torsion") > 0).shape()
    if "torsion_counted" in operands:
        return analyst.bending(case, bool(operands["torsion_counted"].value)).shape()
    return None


def _softened(check: Check, solver: Solver) -> tuple[Series, tuple[Array, Array, Array] | None]:
    """The stiffness factor at the nominal strength, over the model that gives it, and that model's buckled shape."""
    case, working = check.case, check.working
    analyst = solver.inelastic_analyst(plan_of(working.evaluation))
    if _step_value(check, "gamma_b_bay") < _step_value(check, "gamma_b_length") and _step_value(
        check, "soft_bay_counts"
    ):
        model = Model.alone(case.bay.stretch, _step_value(check, "bay_torsion") > 0)
    else:
        model = analyst.of_length(case, entry(working.evaluation["torsion_counted"], working.row, None) > 0)
    x, shares, buckling = analyst.at_factor(case, model, check.values[LOAD_FACTOR])
    softest = int(shares.argmin())
    shape = buckling.shape() if math.isfinite(buckling.factor) else None
    return Series(check.path, x, shares, (x[softest], shares[softest])), shape


def _by_slenderness(check: Check, solver: Solver) -> Series:
    """The strength at the section that governs buckling, as γe varies."""
    working = check.working
    station, stress = working.tracer.station("ltb_ratio"), working.along(working.evaluation["F_e"])
    if not stress[station] > _SLIGHT * stress.max():
        station = int(stress.argmax())
    own = math.nan
    if stress[station] > 0:
        own = math.sqrt(entry(working.evaluation["F_yc"], working.row, station) / stress[station])
    x = np.linspace(0.02, min(max(2.0, 1.15 * own), 6), _CURVE_POINTS)
    change = Override("gamma_e", check.values.get("gamma_e", math.nan) * (own / x[:, None]) ** 2)
    return _buckling_curve(check, solver, station, [change], x, own)


def _by_length(check: Check, solver: Solver) -> Series:
    """The strength at the section that governs buckling, as the unbraced length varies."""
    own = check.case.length
    x = np.linspace(0.02, 1, _CURVE_POINTS) * 1.3 * max(own, check.values.get("L_r", own))
    # The analysis is of the real length, and would hold C_b down at any shorter one.
    changes = [Override("L_b", x[:, None]), *([Override("C_b", check.values["C_b"])] if "C_b" in check.values else [])]
    return _buckling_curve(check, solver, check.working.tracer.station("ltb_ratio"), changes, x, own)


def _buckling_curve(
    check: Check, solver: Solver, station: int, changes: Sequence[Override], x: Array, own: float
) -> Series:
    varied = solver.vary(check, changes, copies=len(x))
    strength = entry(check.working.evaluation["M_ltb"], check.working.row, station)
    return Series(check.path, x, varied.spread(varied["M_ltb"])[:, station], (own, strength))


def along_the_member(row: SummaryRow, calculation: Calculation, solver: Solver) -> DemandAndCapacity:
    assert row.state.sides
    (demand, capacity), load = row.state.sides, row.check.case.load
    cases, capacities = cut(calculation.member, load), []
    for each in calculation.limit_states:
        if each.state.id == row.state.id:
            point = (each.place.x, each.capacity.value) if each.check.case.load is load else None
            capacities.append(
                Series(each.check.path, *solver.along(cases, each.check, capacity, row.state.where), point)
            )
    demands = solver.along(cases, row.check, demand, row.state.where)
    return DemandAndCapacity(row, Series("", *demands), capacities)


def interaction(calculation: Calculation, solver: Solver) -> Series | None:
    """The flexural ratio that each axial ratio leaves room for."""
    check = next((each for each in calculation.checks if each.traced and "axial_ratio" in each.values), None)
    if check is None:
        return None
    axial = np.linspace(0, 1, 51)

    def ratio_with(bending: float) -> Array:
        changes = [Override("axial_ratio", axial[:, None]), Override("bending_ratio", bending), Override("bent_y", 0.0)]
        return solver.vary(check, changes, copies=len(axial))["interaction_ratio"][:, 0]

    empty, full = ratio_with(0.0), ratio_with(1.0)
    return Series(check.path, (1 - empty) / (full - empty), axial)
