"""Sets the paths' values for one case side by side, and finds where they part."""

import math
from collections.abc import Sequence

from haunch.engine.trace import Step
from haunch.members.exhibits import Comparison, Row
from haunch.members.results import Check
from haunch.rules.verdict.outputs import ALIASES, COMPARED, FACTORED, GAMMA_E, LOAD_FACTOR, SET_BY_THE_METHOD

_SAME = 1e-3
"""Paths agree on a quantity within this."""


def compare(checks: Sequence[Check]) -> Comparison:
    nominal = [_row(checks, names, why) for names, why in COMPARED]
    nominal = [row for row in nominal if row.names]
    ratios = (state.ratio for check in checks for state in check.working.evaluation.plan.limit_states if state.sides)
    factored = [_row(checks, [name]) for name in dict.fromkeys([*FACTORED, *ratios, "ratio"])]
    partings = {}
    for column, check in enumerate(checks[1:], 1):
        # A value that is shown only for comparison feeds no strength, so it explains nothing.
        parted = [row for row in nominal if row.off[column] and not ALIASES.keys() & row.names]
        if LOAD_FACTOR in checks[0].values.keys() ^ check.values.keys():
            parted = [row for row in parted if GAMMA_E not in row.names]  # The inelastic analysis does not read it.
        partings[check.path] = parted[:1]
        # With torsion, two paths mapped from γe differ in ξ by method, whatever parted before.
        own_reasons = {*SET_BY_THE_METHOD}
        if _maps_with_torsion(checks[0]) and _maps_with_torsion(check):
            own_reasons.add("xi")
        partings[check.path] += [row for row in parted[1:] if own_reasons.intersection(row.names)]
    return Comparison(nominal, [row for row in factored if row.names], partings)


def _row(checks: Sequence[Check], names: Sequence[str], why: str = "") -> Row:
    """Each path gives the first of these quantities that it has."""
    steps = [next((check.value_steps[name] for name in names if name in check.value_steps), None) for check in checks]
    shown = list(dict.fromkeys(step.name for step in steps if step))
    return Row(shown, steps, [_differ(steps[0], step) for step in steps], why)


def _differ(first: Step | None, second: Step | None) -> bool:
    return first is not None and second is not None and not math.isclose(first.value, second.value, rel_tol=_SAME)


def _maps_with_torsion(check: Check) -> bool:
    return check.source is not None and any(step.name == "j" and step.value for step in check.steps)
