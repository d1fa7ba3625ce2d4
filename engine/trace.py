"""Turns one case of an evaluation into the steps of a calculation."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from .expression import Expr, parse, split
from .grounds import Grounds
from .numeric import Array, value_of
from .quantity import Quantity
from .rule import REDUCTIONS, Limit, Rule
from .values import NO_RULE, Judgement, Values


@dataclass(eq=False)
class Step:
    """One value and how it was computed. Inputs and given values have no rule."""

    quantity: Quantity
    station: int | None
    value: float
    rule: Rule | None = None
    operands: dict[str, "Step"] = field(default_factory=dict)
    reason: Expr | None = None
    """The part of the rule's condition that decided the branch."""
    found_at: int | None = None
    given: bool = False
    note: str = ""
    replaced: float = math.nan
    id: str = ""

    @property
    def name(self) -> str:
        return self.quantity.name

    @property
    def shown(self) -> float:
        """The value to print, which is 0 for a difference that is only round-off."""
        is_sum = self.rule is not None and not self.rule.operation and self.rule.expr.is_Add
        return 0.0 if is_sum and all(abs(self.value) < 1e-13 * abs(used.value) for used in self.uses) else self.value

    @property
    def uses(self) -> list["Step"]:
        return list(self.operands.values())

    def lookup(self, name: str) -> float:
        return self.operands[name].value


@dataclass(eq=False)
class Outcome:
    """One limit in one case, at the station where it comes nearest to failing."""

    limit: Limit
    ok: bool
    station: int | None
    operands: dict[str, Step]

    @property
    def expr(self) -> Expr:
        return parse(self.limit.text)

    def lookup(self, name: str) -> float:
        return self.operands[name].value


def walk(roots: Iterable[Step]) -> Iterator[Step]:
    """Yields each step once, after the steps that it uses."""
    seen: set[Step] = set()

    def visit(step: Step) -> Iterator[Step]:
        if step not in seen:
            seen.add(step)
            for used in step.uses:
                yield from visit(used)
            yield step

    for root in roots:
        yield from visit(root)


def entry(array: Array, row: int, station: int | None) -> float:
    return float(array[row if array.shape[0] > 1 else 0, (station or 0) if array.shape[1] > 1 else 0])


def _rule_number(evaluation: Values, name: str, row: int, station: int | None) -> int:
    choice = evaluation.node(name).choice
    return 0 if choice is None else int(entry(choice, row, station))


def describe_fault(grounds: Grounds, row: int) -> str:
    """Says what is wrong with a case's first unusable value. Empty if there is none."""
    evaluation = grounds.evaluation
    for name, mask in grounds.faults.items():
        if mask[row].any():
            station = int(mask[row].argmax())
            value = entry(evaluation[name], row, station)
            wrong = "is negative" if value < 0 else "is not a finite real number"
            if math.isfinite(value) and (value >= 0 or evaluation.plan.quantities[name].signed):
                wrong = "has a condition or limit that is not a finite real number"
            rules = evaluation.plan.rules.get(name)
            if not rules or (name in evaluation.given and entry(evaluation.given[name], row, station)):
                return f"the value of {name} {wrong}"
            number = _rule_number(evaluation, name, row, station)
            if number >= 0:
                return f"{name} {wrong}, by rule {rules[number].id} ({rules[number].cite})"
            count = "none" if number == NO_RULE else "more than one"
            return f"{count} of the rules for {name} applies ({', '.join(rule.id for rule in rules)})"
    return ""


class Tracer:
    """Builds the steps of one case. Tracers that share a `pool` share the steps that their paths have in common."""

    def __init__(self, evaluation: Values, row: int, pool: dict[object, Step] | None = None) -> None:
        self.evaluation, self.row = evaluation, row
        self._pool = {} if pool is None else pool
        self._steps: dict[tuple[str, int | None], Step] = {}

    def step(self, name: str, station: int | None = None) -> Step:
        if name not in self.evaluation.plan.along:
            station = None
        if (name, station) not in self._steps:
            step = self._build(name, station)
            origin = step.rule and (step.rule.id, step.rule.cite)
            key = (name, station, origin, step.given, step.note, repr(step.value), *step.uses)
            self._steps[name, station] = self._pool.setdefault(key, step)
        return self._steps[name, station]

    def station(self, reduction: str, station: int | None = None) -> int:
        return int(entry(self.evaluation.station(reduction), self.row, station))

    def outcome(self, judgement: Judgement) -> Outcome:
        evaluation, limit = self.evaluation, judgement.limit
        failing = evaluation.spread(judgement.judged & ~judgement.holds)[self.row]
        station = None
        if any(name in evaluation.plan.along for name in limit.names):
            among = failing if failing.any() else evaluation.spread(judgement.judged)[self.row]
            margin = np.where(among, evaluation.margin(limit)[self.row], np.inf)
            worst = np.flatnonzero(margin <= margin.min() + 1e-12).tolist()
            worked = {where for _, where in self._steps}
            station = next((where for where in worst if where in worked), worst[0])
        operands: dict[str, Step] = {}
        self._gather_operands(parse(limit.text), station, operands)
        return Outcome(limit, not failing.any(), station, operands)

    def _build(self, name: str, station: int | None) -> Step:
        evaluation, row = self.evaluation, self.row
        step = Step(evaluation.plan.quantities[name], station, entry(evaluation[name], row, station))
        for override in reversed(evaluation.overrides):
            if override.name == name and entry(override.mask, row, station):
                step.given, step.note = True, override.note
                step.replaced = entry(evaluation.node(name).value, row, station)
                return step
        number = _rule_number(evaluation, name, row, station)
        if name not in evaluation.plan.rules or number < 0:
            return step
        step.rule = rule = evaluation.plan.rules[name][number]
        if (operation := rule.operation) is None:
            self._gather_operands(rule.expr, station, step.operands)
        elif operation.kind == "solve":
            step.operands = {used: self.step(used) for used in operation.args}
        elif operation.kind == "worst":
            terms = zip(operation.args, operation.conditions, strict=True)
            step.operands = {used: self.step(used) for used, when in terms if entry(evaluation.condition(when), row, 0)}
            # The reader sees a plain formula, of only the ratios that count in this case.
            listed = ", ".join(step.operands) or "0"
            step.rule = replace(rule, equation=f"{name} = max({listed})" if "," in listed else f"{name} = {listed}")
        elif operation.kind in REDUCTIONS or operation.kind == "at":
            step.found_at = self.station(name, station)
            step.operands[operation.args[0]] = self.step(operation.args[0], step.found_at)
            if operation.kind == "at":
                step.operands[operation.args[1]] = self.step(operation.args[1], station)
            for used in operation.names:
                if used not in evaluation.plan.along and used != operation.tie:
                    step.operands[used] = self.step(used)
        if rule.when:
            step.reason = self._gather_operands(parse(rule.when), station, step.operands)
        return step

    def _gather_operands(self, expr: Expr, station: int | None, operands: dict[str, Step]) -> Expr:
        """Adds the steps that `expr` reads to `operands`. Returns `expr` without the clauses never reached."""
        operator, parts = split(expr)
        if operator == "name":
            operands[expr.name] = self.step(expr.name, station)
        reached = []
        for part in parts:
            reached.append(self._gather_operands(part, station, operands))
            if operator in ("and", "or"):
                true = value_of(reached[-1], lambda name: operands[name].value) > 0.5
                if true != (operator == "and"):
                    break
        if operator not in ("and", "or", "not"):
            return expr
        return reached[0] if operator != "not" and len(reached) == 1 else expr.func(*reached)
