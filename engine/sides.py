"""The demand, the capacity and the clause that a row of the summary shows, read from the traced steps."""

import math
from collections import deque
from typing import NamedTuple

from .expression import TOLERANCE, Expr, names_in, parse, product, split
from .numeric import value_of
from .quantity import NUMBER
from .rule import Citation
from .trace import Step, Tracer, walk

_CHOICES = {"min": min, "max": max}


class Side(NamedTuple):
    """A formula, with the steps that it reads."""

    expr: Expr
    operands: dict[str, Step]

    @property
    def value(self) -> float:
        return value_of(self.expr, self.lookup)

    def lookup(self, name: str) -> float:
        return self.operands[name].value


def sides(formula: str, tracer: Tracer, station: int | None) -> tuple[Side, Side]:
    """Splits a ratio into demand and capacity. One that is not a fraction has a capacity of 1."""

    def side(expr: Expr) -> Side:
        names = sorted(symbol.name for symbol in expr.free_symbols)
        return Side(expr, {name: tracer.step(name, station) for name in names})

    def fraction(expr: Expr) -> tuple[Expr, Expr] | None:
        operator, operands = split(expr)
        if operator == "name":
            step = tracer.step(expr.name, station)
            is_formula = step.rule and not step.rule.operation and step.quantity.dimension == NUMBER
            return fraction(step.rule.expr) if step.rule and is_formula else None
        if operator == "max":
            return fraction(max(operands, key=lambda operand: side(operand).value))
        if operator != "div":
            return None
        above, below = operands
        inner = fraction(above) if above.is_Symbol else None
        return (inner[0], product(below, inner[1])) if inner else (above, below)

    ratio = parse(formula)
    demand, capacity = fraction(ratio) or (ratio, parse("1"))
    return side(demand), side(capacity)


def clause(step: Step) -> Citation | None:
    """Cites the equation of a source that gives this step its value. None for a given value."""
    rule = _source(step).rule
    return rule.cite if rule else None


def _source(step: Step) -> Step:
    """Finds the nearest step behind this one that is given or has an equation of its own, or else the step itself."""
    waiting = deque([step])
    while waiting:
        each = waiting.popleft()
        behind = _passed_on(each)
        if behind is None:
            return each
        waiting += behind
    return step


def _passed_on(step: Step) -> list[Step] | None:
    """Returns the steps that this one only selects, converts or copies, as x = x_1 does. None if it does more."""
    if (rule := step.rule) is None:
        return None if step.given else []
    is_derived = rule.cite.source.basis == "derived"
    if rule.operation:
        if rule.operation.kind == "solve" or not is_derived:
            return None
        return [used for used in step.uses if used.name == rule.operation.args[0]]
    is_copy = rule.expr.is_Symbol and rule.formula.startswith(rule.target)
    if not (is_derived or is_copy):
        return None
    governing = _governing(rule.expr, step)
    operator, parts = split(rule.expr)
    selects = operator in _CHOICES and len(governing) == 1 and parse(governing[0].name) in parts
    return governing if selects or len(names_in(rule.formula)) <= 2 else None


def _governing(expr: Expr, step: Step) -> list[Step]:
    """Returns the operands that a part of a step's formula reads, without those that lose a min or a max."""
    operator, parts = split(expr)
    if operator == "name":
        return [used for used in step.uses if used.name == expr.name]
    if operator not in _CHOICES:
        return [used for part in parts for used in _governing(part, step)]
    values = {part: value_of(part, step.lookup) for part in parts}
    chosen = _CHOICES[operator](values.values())
    tied = [_governing(part, step) for part in parts if math.isclose(values[part], chosen, rel_tol=TOLERANCE)]
    # A curve that has reached its cap ties with it. The cap governs, and has the shorter derivation.
    return min(tied, key=lambda steps: len(list(walk(map(_source, steps)))), default=[])
