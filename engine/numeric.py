"""Evaluates a rule's sympy tree on numpy arrays.

lambdify costs milliseconds a rule, and would let min(1/0, 5) come out as 5. Here a division by zero is
a NaN, and a NaN survives min and max.
"""

import math
from collections.abc import Callable
from functools import cache, reduce
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from .expression import COMPARISONS, TOLERANCE, Expr, split

Array: TypeAlias = NDArray[Any]
Lookup: TypeAlias = Callable[[str], Any]

_LOGICAL = {"and", "or", "not", *COMPARISONS}


def _divide(top: Any, bottom: Any) -> Any:
    quotient, by_zero = np.divide(top, bottom), np.equal(bottom, 0)
    return np.where(by_zero, np.nan, quotient) if is_any(by_zero) else quotient


def _power(base: Any, exponent: Any) -> Any:
    if isinstance(exponent, float) and exponent in (3, 4):
        square = np.square(base)  # A general power takes twenty times as long.
        return square * (base if exponent == 3 else square)
    result = np.asarray(base) ** exponent
    return result if np.greater_equal(exponent, 0).all() else np.where(np.isinf(result), np.nan, result)


def _slack(bound: Any) -> Any:
    return TOLERANCE * np.abs(bound)


def is_any(mask: Array) -> bool:
    """Equals `mask.any()`, but is several times faster on a small array."""
    return bool(np.count_nonzero(mask))


def in_any(mask: Array) -> Array:
    """Tells, for each case, whether the mask is set at any station."""
    return np.asarray(mask.any(axis=1, keepdims=True))


def truth(value: Any) -> Any:
    """Converts flags, stored as 0 and 1, to booleans. A NaN is false."""
    return value if getattr(value, "dtype", None) == np.bool_ else np.greater(value, 0.5)


_OPERATORS: dict[str, Callable[..., Any]] = {
    "add": np.add,
    "sub": np.subtract,
    "mul": np.multiply,
    "div": _divide,
    "pow": _power,
    "neg": np.negative,
    "sqrt": np.sqrt,
    "abs": np.abs,
    "atan": np.arctan,
    "log10": np.log10,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "lt": lambda a, b: np.less(a, b - _slack(b)),
    "le": lambda a, b: np.less_equal(a, b + _slack(b)),
    "gt": lambda a, b: np.greater(a, b + _slack(b)),
    "ge": lambda a, b: np.greater_equal(a, b - _slack(b)),
    "eq": lambda a, b: np.less_equal(np.abs(a - b), _slack(b)),
    "ne": lambda a, b: np.greater(np.abs(a - b), _slack(b)),
    "not": lambda a: ~truth(a),
}


@cache
def compiled(expr: Expr) -> Callable[[Lookup], Any]:
    """Returns a function that evaluates the expression, given a lookup of names."""
    operator, operands = split(expr)
    if operator == "name":
        name = expr.name
        return lambda lookup: lookup(name)
    if not operands:
        constant = math.pi if operator == "pi" else float(expr)
        return lambda _: constant
    parts = [compiled(operand) for operand in operands]
    if operator in ("and", "or"):
        return lambda lookup: _short_circuit(operator == "and", parts, lookup)
    apply = _OPERATORS[operator]
    if operator != "not" and any(split(operand)[0] in _LOGICAL for operand in operands):
        # numpy would add two truths as a logical or.
        return lambda lookup: apply(*[np.asarray(part(lookup), float) for part in parts])
    if len(parts) == 2:
        left, right = parts
        return lambda lookup: apply(left(lookup), right(lookup))
    return lambda lookup: apply(*[part(lookup) for part in parts])


def _short_circuit(conjunction: bool, parts: list[Callable[[Lookup], Any]], lookup: Lookup) -> Any:
    result = truth(parts[0](lookup))
    for part in parts[1:]:
        if not is_any(result if conjunction else ~result):
            break
        result = result & truth(part(lookup)) if conjunction else result | truth(part(lookup))
    return result


def value_of(expr: Expr, lookup: Lookup) -> float:
    with np.errstate(all="ignore"):
        return float(compiled(expr)(lookup))
