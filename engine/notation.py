"""Prints numbers and expressions. The brackets are decided here, once, for every medium."""

import copy
import math
from collections.abc import Callable

from .expression import COMPARISONS, Expr, parse, split
from .numeric import value_of
from .quantity import FLAG, Quantity, Units
from .rule import Operation
from .trace import Outcome, Step

FIGURES = 4
_RANK = {"or": 1, "and": 2, "not": 3, **dict.fromkeys(COMPARISONS, 4), "add": 5, "sub": 5, "neg": 5, "mul": 6, "div": 6}
_POWER, _ATOM = 8, 9
_OPPOSITE = {"lt": "ge", "le": "gt", "gt": "le", "ge": "lt", "eq": "ne", "ne": "eq"}


def figures(value: float, digits: int = FIGURES) -> str:
    """Rounds to significant figures. Trailing zeros are dropped only if the value is exact without them."""
    if not math.isfinite(value):
        return "undefined"
    rounded = float(f"{value:.{digits}g}")
    if rounded == 0:
        return "0"
    exponent = math.floor(math.log10(abs(rounded)))
    text = f"{rounded:.{max(digits - 1 - exponent, 0)}f}" if -4 <= exponent < 7 else f"{rounded:.{digits - 1}e}"
    mantissa, _, power = text.partition("e")
    if "." in mantissa and math.isclose(rounded, value, rel_tol=1e-12):
        mantissa = mantissa.rstrip("0").rstrip(".")
    return f"{mantissa}e{int(power)}" if power else mantissa


def figures_against(value: float, bound: float = 1.0) -> str:
    """Rounds as `figures` does, but adds digits if a value just over the bound would print as the bound."""
    for digits in range(FIGURES, 11):
        if value <= bound or not float(f"{value:.{digits}g}") <= bound:
            break
    return figures(value, digits)


def display(quantity: Quantity, value: float, digits: int = FIGURES) -> str:
    if quantity.dimension == FLAG and math.isfinite(value):
        return "yes" if value > 0.5 else "no"
    return figures(value, digits)


def amount(quantity: Quantity, value: float, units: Units) -> str:
    """Formats a value in the file's units, with the unit."""
    dimension = quantity.dimension
    return f"{display(quantity, value / units.scale(dimension))} {units.bare_label(dimension)}".strip()


def digits_needed(expr: Expr, lookup: Callable[[str], float]) -> int:
    """Returns the fewest figures, at least four, with which the printed operands reproduce the result."""
    exact = value_of(expr, lookup)
    for digits in range(FIGURES, 15):
        again = value_of(expr, lambda name, digits=digits: float(f"{lookup(name):.{digits}g}"))  # type: ignore[misc]
        if not math.isfinite(exact) or math.isclose(again, exact, rel_tol=4e-4):
            return digits
    return 17


def deciding(condition: Expr, lookup: Callable[[str], float]) -> list[Expr]:
    """Returns the comparisons and flags of a condition that had to be read to decide it."""
    operator, operands = split(condition)
    if operator not in ("and", "or", "not"):
        return [condition]
    found = []
    for operand in operands:
        found += deciding(operand, lookup)
        if (value_of(operand, lookup) > 0.5) != (operator == "and"):
            break
    return list(dict.fromkeys(found))


def true_sign(fact: Expr, lookup: Callable[[str], float]) -> str:
    """Returns a comparison's operator if it holds, or else the opposite one. Empty for a flag."""
    operator = split(fact)[0]
    if operator not in COMPARISONS:
        return ""
    return operator if value_of(fact, lookup) else _OPPOSITE[operator]


class Notation:
    """Prints an expression as plain text; with `values`, as numbers in place of names."""

    stacked = False
    """Whether fractions are drawn with a bar, and so need no brackets."""
    guards_quotients = False
    """Whether a/b × c is printed as (a/b) × c."""

    def __init__(self, values: Step | Outcome | None = None, digits: int = FIGURES) -> None:
        self.values, self.digits = values, digits

    @classmethod
    def substituted(cls, expr: Expr, values: Step | Outcome) -> str:
        return cls(values, digits_needed(expr, values.lookup)).print(expr)

    @classmethod
    def facts(cls, condition: Expr, values: Step | Outcome, flags: bool = True) -> list[str]:
        """Prints what decided a condition: each comparison in numbers with its true sign, and each flag."""
        found = []
        for fact in deciding(condition, values.lookup):
            if sign := true_sign(fact, values.lookup):
                notation = cls(values, digits_needed(fact, values.lookup))
                found.append(notation.infix(sign, *map(notation.print, fact.args)))
            elif flags:
                found.append(f"{cls().print(fact)}: {cls(values).print(fact)}")
        return list(dict.fromkeys(found))

    def print(self, expr: Expr) -> str:
        return self._print(expr)[0]

    def symbol(self, name: str) -> str:
        return name

    def number(self, text: str) -> str:
        return text

    def infix(self, operator: str, left: str, right: str) -> str:
        sign = {"add": "+", "sub": "-", "mul": "×", "div": "/", **COMPARISONS}.get(operator, operator)
        return f"{left} {sign} {right}"

    def prefix(self, operator: str, operand: str) -> str:
        return f"-{operand}" if operator == "neg" else f"not {operand}"

    def power(self, base: str, exponent: str, simple: bool) -> str:
        return f"{base}^{exponent}" if simple else f"{base}^({exponent})"

    def brackets(self, inner: str) -> str:
        return f"({inner})"

    def call(self, function: str, arguments: list[str]) -> str:
        return function + self.brackets(", ".join(arguments))

    def _inline(self) -> "Notation":
        """Returns a copy that does not stack fractions, since nested bars would treble a formula's height."""
        inline = copy.copy(self)
        inline.stacked = False
        return inline

    def _operand(self, expr: Expr, rank: int) -> str:
        text, own = self._print(expr)
        return self.brackets(text) if own < rank else text

    def _leaf(self, expr: Expr) -> tuple[str, int]:
        if not expr.is_Symbol:
            return (self.number(f"{float(expr):.12g}") if expr.is_Number else self.symbol("pi")), _ATOM
        if self.values is None or expr.name not in self.values.operands:
            return self.symbol(expr.name), _ATOM
        step = self.values.operands[expr.name]
        text = display(step.quantity, step.shown, self.digits)
        if step.shown < 0:
            return self.brackets(self.number(text)), _ATOM
        return self.number(text), _RANK["mul"] if "e" in text and text[0].isdigit() else _ATOM

    def _print(self, expr: Expr) -> tuple[str, int]:
        operator, operands = split(expr)
        rank = _RANK.get(operator, _ATOM)
        if not operands:
            return self._leaf(expr)
        if operator == "pow":
            exponent, own = self._inline()._print(operands[1])
            return self.power(self._inline()._operand(operands[0], _ATOM), exponent, own == _ATOM), _POWER
        if operator in ("neg", "not"):
            return self.prefix(operator, self._operand(operands[0], rank + 1)), rank
        if operator not in _RANK:
            inner = self._inline() if operator == "sqrt" else self
            return self.call(operator, [inner.print(operand) for operand in operands]), rank
        if operator == "div" and self.stacked:
            return self.infix(operator, *map(self._inline().print, operands)), _POWER
        text = self._operand(operands[0], rank)
        if operator == "mul" and split(operands[0])[0] == "div" and self.guards_quotients and not self.stacked:
            text = self.brackets(text)
        for operand in operands[1:]:
            associates = operator == "mul" and split(operand)[0] != "div"
            text = self.infix(operator, text, self._operand(operand, rank if associates else rank + 1))
        return text, rank

    def operation(self, operation: Operation) -> str:
        """Describes a reduction, look-up or analysis in words."""
        names = [self.symbol(name) for name in operation.args]
        if operation.kind == "solve":
            return "result of the numerical analysis"
        if operation.kind == "worst":
            return "largest ratio of the limit states that are checked"
        if operation.kind == "holds":
            return f"every limit behind {names[0]} holds"
        if operation.kind == "given":
            return f"{' or '.join(names)} is the user's own"
        if operation.kind == "at":
            return f"{names[0]} at the section of {names[1]}"
        words = {"anywhere": "{} at any section", "everywhere": "{} at every section"}
        text = words.get(operation.kind, f"{operation.kind} {{}} over the sections").format(names[0])
        if operation.by:
            text += f" with the same {self.symbol(operation.by)}"
        return f"{text} (where {self.print(parse(operation.condition))})" if operation.condition else text
