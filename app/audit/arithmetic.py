"""Recomputes the steps of a saved check from their recorded operands, in sympy's arbitrary-precision arithmetic."""

import math
from contextlib import suppress
from functools import cache

import sympy

from haunch.engine.exact import exact_value
from haunch.engine.expression import parse
from haunch.engine.quantity import Units
from haunch.engine.rule import REDUCTIONS, Rule
from haunch.rules.vocabulary.sources import DEFINITION
from haunch.solver.book import every_rule

from .record import HAUNCHS, StepRecord

_ROUNDING = 1e-8
_LONGEST_EQUATION = 2_000
_GREATEST_POWER = 100


def complaint(step: StepRecord, steps: dict[str, StepRecord], units: Units, faulted: bool, as_recorded: bool) -> str:
    """Says what is wrong with a step, or "". `as_recorded` uses its saved equation in place of today's rule."""
    if step.rule in ("input", "given") or step.value is None:
        return ""
    rule = _recorded_rule(step.equation) if as_recorded else every_rule().rules.get(step.rule)
    if rule is None or rule.target not in _symbols(step):
        if as_recorded:
            return f"Its recorded equation is missing, or is not a formula for {step.name}."
        return f"There is no rule {step.rule} for {step.name}."
    try:
        used = [steps[name] for name in step.uses]
        if any(each.value is None for each in used):
            return ""
        # Haunch's quantity goes last, since it has the plain symbol where a firm's has the same name.
        used.sort(key=lambda each: each.name.endswith(HAUNCHS))
        operands = {name: (each.value or 0.0) * _scale(each, units) for each in used for name in _symbols(each)}
        if rule.when and not exact_value(parse(rule.when), operands):
            return f"Its rule applies only when {rule.when}, which the recorded operands do not meet."
        if rule.operation is None:
            value = math.nan if as_recorded and _has_huge_power(rule, operands) else exact_value(rule.expr, operands)
        elif rule.operation.kind in (*REDUCTIONS, "at"):
            value = operands[rule.operation.args[0]]
        elif rule.operation.kind == "worst":
            value = max(operands.values(), default=0.0)
        else:
            return ""  # Only a fresh run can test a numerical procedure or a judgement of limits.
    except KeyError as missing:
        return f"Its operand {missing} is not recorded."
    if faulted and math.isnan(value):
        return ""  # A NaN within a comparison is recorded as false, and is why there is no verdict.
    quantity, scale = every_rule().quantities.get(step.name), _scale(step, units)
    is_signed = quantity is None or quantity.signed or step.basis == "user"
    noise = 1e-13 * max(map(abs, operands.values()), default=0) if is_signed else 0.0
    if math.isclose(value, step.value * scale, rel_tol=_ROUNDING, abs_tol=max(noise, 1e-12)):
        return ""
    return f"It records {step.value:.9g}, but its recorded operands give {value / scale:.9g}."


def _symbols(step: StepRecord) -> tuple[str, ...]:
    """Returns what a formula may call the step. A name that a firm and Haunch both use is saved under another."""
    return (step.name.removesuffix(HAUNCHS),) if step.name.endswith(HAUNCHS) else (step.name, f"{step.name}_own")


def _scale(step: StepRecord, units: Units) -> float:
    """Goes by the recorded unit, since a firm's quantity is declared nowhere else."""
    return next((scale for label, scale in units.rescaled.values() if label == step.unit), 1.0)


@cache
def _recorded_rule(equation: str) -> Rule | None:
    """Parses a saved equation, or returns None. The rule has no condition, since a result records none."""
    if len(equation) > _LONGEST_EQUATION:
        return None
    rule = Rule("recorded", equation, "", DEFINITION, "derived", "")
    try:
        if rule.operation is None:
            parse(rule.formula)
    except (ValueError, RecursionError, MemoryError):
        return None
    return rule


def _has_huge_power(rule: Rule, operands: dict[str, float]) -> bool:
    """Whether an exponent is so large that arbitrary precision would never finish."""
    for part in sympy.postorder_traversal(rule.expr):
        # An operand is not recorded if `and` or `or` stopped before it.
        with suppress(KeyError):
            if part.is_Pow and abs(exact_value(part.exp, operands)) > _GREATEST_POWER:
                return True
    return False
