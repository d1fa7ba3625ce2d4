"""Walks back from the goals to find where each quantity feeds them. Only there do limits and faults count."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

import numpy as np

from .expression import COMPARISONS, Expr, parse, split
from .numeric import Array, compiled, in_any
from .plan import Goal
from .rule import REDUCTIONS, Limit, Rule
from .values import Values


@dataclass(frozen=True)
class Judgement:
    """One limit over all cases: where it was judged, and whether it held at all those stations."""

    limit: Limit
    judged: Array
    holds: Array

    def failed(self) -> Array:
        return np.asarray((self.judged & ~self.holds).any(axis=1))


@cache
def _symbols(expr: Expr) -> tuple[str, ...]:
    return tuple(symbol.name for symbol in expr.free_symbols)


class Grounds:
    """What some goals rest on: the quantities and rules used, the limits judged, and any unusable values."""

    def __init__(self, evaluation: Values, goals: Iterable[Goal]) -> None:
        self.evaluation = evaluation
        self.needed: dict[str, Array] = {}
        self.used: dict[str, Array] = {}
        """For each rule id, where that rule feeds the goals."""
        self.judgements: dict[str, Judgement] = {}
        self.faults: dict[str, Array] = {}
        """For each quantity, where its value is unusable; in the order of the plan, so causes come first."""
        self._visiting = ""
        with np.errstate(all="ignore"):
            for goal in goals:
                self._pursue(goal)
            for name in reversed(evaluation.plan.order):
                if name in self.needed:
                    self._visit(name)
        self.faults = dict(reversed(self.faults.items()))
        self.judgements = dict(reversed(self.judgements.items()))

    @property
    def sound(self) -> Array:
        """For each case, whether every binding limit holds and no value is at fault."""
        bad = np.zeros(self.evaluation.shape[0], bool)
        for judgement in self.judgements.values():
            if judgement.limit.binding:
                bad |= judgement.failed()
        for fault in self.faults.values():
            bad |= fault.any(axis=1)
        return ~bad

    def margin(self, limit: Limit) -> Array:
        """How far inside its bound a limit is, relatively; only the order matters."""
        operator, operands = split(parse(limit.text))
        if operator not in COMPARISONS:
            return self.evaluation.condition(limit.text).astype(float)
        with np.errstate(all="ignore"):
            left, right = (compiled(side)(self.evaluation.__getitem__) for side in operands)
            excess = (left - right) / np.maximum(np.abs(left) + np.abs(right), 1e-300)
        if operator in ("gt", "ge"):
            return np.asarray(excess)
        return np.asarray(-excess if operator in ("lt", "le") else -abs(excess))

    def _pursue(self, goal: Goal) -> None:
        self._visiting = goal.name
        mask = self.evaluation.condition(goal.when)
        if mask.any():
            self._need(goal.name, self._only_at(goal.at, mask) if goal.at else mask)
            for limit in reversed(goal.limits):
                self._judge(limit, mask)

    def _need(self, name: str, mask: Array) -> None:
        if mask.shape[1] > 1 and name not in self.evaluation.plan.along:
            mask = in_any(mask)
        known = self.needed.get(name, mask)
        self.needed[name] = mask if known is mask else known | mask

    def _need_all(self, expr: Expr, mask: Array) -> None:
        """The later operands of `and` and `or` are needed only where the earlier ones leave the answer open."""
        operator, operands = split(expr)
        if operator not in ("and", "or", "not"):
            for name in _symbols(expr):
                self._need(name, mask)
            # A comparison with a NaN is merely false, so one that arises within it must be caught here.
            if operator in COMPARISONS:
                for side in operands:
                    if not side.is_Atom:
                        self._fault_where_unusable(side, mask)
            return
        for operand in operands:
            self._need_all(operand, mask)
            is_true = self.evaluation.is_true(operand)
            mask = mask & (is_true if operator == "and" else ~is_true)
            if not mask.any():
                break

    def _fault_where_unusable(self, expr: Expr, mask: Array) -> None:
        unusable = self.evaluation.unusable(expr)
        if unusable is not None:
            self._fault(mask & unusable)

    def _only_at(self, reduction: str, mask: Array) -> Array:
        self._need(reduction, mask)
        station = self.evaluation.station(reduction)
        mask, station = np.broadcast_arrays(mask, station)
        chosen = np.zeros_like(self.evaluation.batch.primary)
        chosen[np.nonzero(mask)[0], station[mask]] = True
        return chosen

    def _fault(self, mask: Array) -> None:
        if mask.any():
            self.faults[self._visiting] = self.faults.get(self._visiting, False) | mask

    def _visit(self, name: str) -> None:
        self._visiting = name
        evaluation, mask = self.evaluation, self.needed[name]
        self._fault_where_unusable(parse(name), mask)
        if name in evaluation.given:
            mask = mask & ~evaluation.given[name]
        if name not in evaluation.plan.rules or not mask.any():
            return
        choice = evaluation.node(name).choice
        for number, rule in enumerate(evaluation.plan.rules[name]):
            if rule.when:
                self._need_all(parse(rule.when), mask)
            taken = mask if choice is None else mask & (choice == number)
            if taken.any():
                self.used[rule.id] = taken
                self._follow(rule, taken)
                for limit in reversed(rule.limits):
                    self._judge(limit, taken)

    def _follow(self, rule: Rule, mask: Array) -> None:
        evaluation, operation = self.evaluation, rule.operation
        if operation is None:
            self._need_all(rule.expr, mask)
        elif operation.kind in REDUCTIONS:
            cases = in_any(mask)
            self._need(operation.args[0], cases & evaluation.candidates(operation))
            if operation.condition:
                self._need_all(
                    parse(operation.condition), cases if operation.among else cases & evaluation.batch.primary
                )
        elif operation.kind == "at":
            self._need(operation.args[0], self._only_at(operation.args[1], mask))
        elif operation.kind == "solve":
            for name in operation.args:
                self._need(name, mask)

    def _judge(self, limit: Limit, mask: Array) -> None:
        evaluation = self.evaluation
        if mask.shape[1] == 1 and any(name in evaluation.plan.along for name in limit.names):
            mask = mask & evaluation.batch.primary
        if limit.when:
            self._need_all(parse(limit.when), mask)
            mask = mask & evaluation.condition(limit.when)
        if mask.any():
            self._need_all(parse(limit.text), mask)
            if limit.id in self.judgements:
                mask = mask | self.judgements[limit.id].judged
            self.judgements[limit.id] = Judgement(limit, mask, evaluation.condition(limit.text))
