"""The demand, the capacity and the clause that a row of the summary shows, read from the traced steps."""

from collections import deque
from typing import NamedTuple

from .expression import Expr, names_in, parse, product, split
from .numeric import value_of
from .quantity import NUMBER
from .rule import Citation, Rule
from .trace import Step, Tracer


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
    """Cites the nearest step behind this one whose equation is from a source. None for a given value."""
    waiting = deque([step])
    while waiting:
        each = waiting.popleft()
        if each.given:
            return None
        if each.rule is None:
            continue
        if not _passes_on(each.rule):
            return each.rule.cite
        waiting += [used for used in each.uses if used.name in names_in(each.rule.formula)]
    return step.rule.cite if step.rule else None


def _passes_on(rule: Rule) -> bool:
    """Whether the rule only selects or converts another value, or copies one as x = x_1 does."""
    if rule.operation:
        return rule.operation.kind != "solve" and rule.cite.source.basis == "derived"
    if rule.expr.is_Symbol and rule.formula.startswith(rule.target):
        return True
    return rule.cite.source.basis == "derived" and len(names_in(rule.formula)) <= 2
