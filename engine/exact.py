"""Evaluates a rule in sympy's arbitrary precision, as an independent check on numpy."""

from collections.abc import Callable, Mapping

import sympy

from .expression import COMPARISONS, TOLERANCE, Expr, split

_DIGITS = 40
_FUNCTIONS: dict[str, Callable[..., Expr]] = {
    "neg": lambda value: -value,
    "sqrt": sympy.sqrt,
    "abs": sympy.Abs,
    "atan": sympy.atan,
    "log10": lambda value: sympy.log(value, 10),
    "min": sympy.Min,
    "max": sympy.Max,
}


def exact_value(expr: Expr, values: Mapping[str, float]) -> float:
    """Returns NaN if the result is not a real number. Raises KeyError for a missing operand."""
    try:
        return float(_evaluate(expr, values))
    except (TypeError, ValueError):
        return float("nan")


def _evaluate(expr: Expr, values: Mapping[str, float]) -> Expr:
    operator, operands = split(expr)
    if operator == "name":
        return sympy.Float(values[expr.name], _DIGITS)
    if not operands:
        return expr.evalf(_DIGITS)
    if operator in ("and", "or", "not"):
        truths = (bool(_evaluate(operand, values) > sympy.S.Half) for operand in operands)
        return sympy.Integer(all(truths) if operator == "and" else any(truths) == (operator == "or"))
    arguments = [_evaluate(argument, values) for argument in expr.args]
    if operator in COMPARISONS:
        left, right = arguments
        order = 0 if abs(left - right) <= TOLERANCE * abs(right) else sympy.sign(left - right)
        return sympy.Integer(bool(sympy.Rel(order, 0, COMPARISONS[operator])))
    value = _FUNCTIONS.get(operator, expr.func)(*arguments).evalf(_DIGITS)
    if not value.is_real:
        raise ValueError("a division by zero, or a complex number")
    return value
