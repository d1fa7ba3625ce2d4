"""Checks that a rule adds, compares and equates only like dimensions."""

from collections.abc import Mapping

from sympy import Symbol

from .expression import COMPARISONS, Expr, RuleError, parse, split
from .quantity import Dimension, Quantity
from .rule import REDUCTIONS, Rule

Powers = tuple[float, float]
_NONE: Powers = (0, 0)


def check_dimensions(rule: Rule, quantities: Mapping[str, Quantity]) -> None:
    """Raises RuleError unless the equation, its condition and its limits are all consistent."""
    conditions = [rule.when, *(text for limit in rule.limits for text in (limit.text, limit.when))]
    target = _powers(Symbol(rule.target), quantities)
    try:
        if rule.operation is None:
            _common([_powers(rule.expr, quantities), target])
        else:
            conditions.append(rule.operation.condition)
            if rule.operation.kind in (*REDUCTIONS, "at"):
                _common([_powers(parse(rule.operation.args[0]), quantities), target])
        for text in filter(None, conditions):
            _common([_powers(parse(text), quantities), _NONE])
    except RuleError as error:
        raise RuleError(f"rule {rule.id}: {error}") from None


def dimension_of(formula: str, quantities: Mapping[str, Quantity]) -> Dimension:
    if formula in quantities:
        return quantities[formula].dimension
    return dimension_of_tree(parse(formula), quantities)


def dimension_of_tree(expr: Expr, quantities: Mapping[str, Quantity]) -> Dimension:
    return Dimension(*(_powers(expr, quantities) or _NONE))


def _common(found: list[Powers | None]) -> Powers | None:
    distinct = {powers for powers in found if powers is not None}
    if len(distinct) > 1:
        raise RuleError("mixes dimensions: " + " and ".join(f"force^{f:g} length^{n:g}" for f, n in sorted(distinct)))
    return next(iter(distinct), None)


def _powers(expr: Expr, quantities: Mapping[str, Quantity]) -> Powers | None:
    """Returns the powers of force and length, or None for zero, which has any dimension."""
    operator, operands = split(expr)
    if operator == "name":
        dimension = quantities[expr.name].dimension
        return dimension.force, dimension.length
    if not operands:
        return None if expr.is_zero else _NONE
    found = [_powers(operand, quantities) for operand in operands]
    if operator in ("add", "sub", "min", "max", "abs", "neg"):
        return _common(found)
    if operator in COMPARISONS:
        _common(found)
        return _NONE
    first, last = found[0] or _NONE, found[-1] or _NONE
    if operator in ("mul", "div"):
        sign = 1 if operator == "mul" else -1
        return first[0] + sign * last[0], first[1] + sign * last[1]
    if operator == "sqrt" or (operator == "pow" and operands[1].is_Number):
        exponent = 0.5 if operator == "sqrt" else float(operands[1])
        return first[0] * exponent, first[1] * exponent
    return _common([*found, _NONE])
