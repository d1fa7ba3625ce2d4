"""Sets the paths' values for one case side by side."""

import math
from collections.abc import Sequence

from haunch.engine.trace import Step
from haunch.members.exhibits import Comparison, Row
from haunch.members.results import Check
from haunch.rules.verdict.outputs import COMPARED, FACTORED

_SAME = 1e-3
"""Paths agree on a quantity within this."""


def compare(checks: Sequence[Check]) -> Comparison:
    nominal = [_row(checks, names.split()) for names in COMPARED]
    states = (state for check in checks for state in check.working.evaluation.plan.limit_states)
    ratios = (state.ratio for state in states if state.sides and not state.at_points)
    factored = [_row(checks, [name]) for name in dict.fromkeys([*FACTORED, *ratios, "ratio"])]
    return Comparison([row for row in nominal if row.names], [row for row in factored if row.names])


def _row(checks: Sequence[Check], names: Sequence[str]) -> Row:
    """Each path gives the first of these quantities that it has."""
    steps = [next((check.value_steps[name] for name in names if name in check.value_steps), None) for check in checks]
    shown = list(dict.fromkeys(step.name for step in steps if step))
    return Row(shown, steps, [_differ(steps[0], step) for step in steps])


def _differ(first: Step | None, second: Step | None) -> bool:
    return first is not None and second is not None and not math.isclose(first.value, second.value, rel_tol=_SAME)
