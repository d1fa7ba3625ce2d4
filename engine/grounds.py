"""Walks back from the goals to find where each quantity is used. Limits and unusable values count only there."""

from collections.abc import Callable, Iterable, Mapping
from itertools import pairwise

import numpy as np

from .expression import COMPARISONS, Expr, parse, split, symbols_in
from .numeric import Array, in_any, is_any
from .plan import Goal
from .rule import REDUCTIONS, Limit, Rule
from .values import Judgement, Values


class Grounds:
    """What some goals depend on: the quantities and rules used, the limits judged, and any unusable values.

    The result includes `earlier`, whose part of the walk is not repeated.
    """

    def __init__(self, evaluation: Values, goals: Iterable[Goal], earlier: "Grounds | None" = None) -> None:
        self.evaluation = evaluation
        self.needed: dict[str, Array] = {}
        self.used: dict[str, Array] = {}
        """For each rule id, where that rule feeds the goals."""
        self.judgements: dict[str, Judgement] = {}
        self.faults: dict[str, Array] = {}
        """For each quantity, where its value is unusable; in the order of the plan, so causes come first."""
        self._visiting = ""
        if earlier:
            self.used, self.judgements, self.faults = dict(earlier.used), dict(earlier.judgements), dict(earlier.faults)
        with np.errstate(all="ignore"):
            for goal in goals:
                self._pursue(goal)
            self._walk(earlier.needed if earlier else {})
        # The order in which the walk met them would depend on the other cases in the batch.
        plan = evaluation.plan
        self.faults = dict(sorted(self.faults.items(), key=lambda item: plan.order.index(item[0])))
        self.judgements = dict(sorted(self.judgements.items(), key=lambda item: plan.place_of_limit[item[0]]))

    @property
    def sound(self) -> Array:
        """For each case, whether every binding limit holds and every value is usable."""
        return self._without(lambda limit: limit.binding)

    @property
    def in_range(self) -> Array:
        """The same, but a requirement on the member may be broken."""
        return self._without(lambda limit: limit.binding and not limit.requirement)

    @property
    def failing(self) -> Array:
        """For each case, whether it breaks a requirement that fails it."""
        broken = [each.failed() for each in self.judgements.values() if each.limit.fails]
        return np.asarray(np.any([np.zeros(self.evaluation.shape[0], bool), *broken], axis=0))

    def _without(self, bars: Callable[[Limit], bool]) -> Array:
        bad = np.zeros(self.evaluation.shape[0], bool)
        for judgement in self.judgements.values():
            if bars(judgement.limit):
                bad |= judgement.failed()
        for fault in self.faults.values():
            bad |= fault.any(axis=1)
        return ~bad

    def _pursue(self, goal: Goal) -> None:
        self._visiting = goal.name
        mask = self.evaluation.condition(goal.when)
        if is_any(mask):
            self._need(goal.name, self._only_at(goal.at, mask) if goal.at else mask)
            for limit in goal.limits:
                self._judge(limit, mask)

    def _walk(self, walked: Mapping[str, Array]) -> None:
        for name in reversed(self.evaluation.plan.order):
            if name in self.needed:
                self._visiting = name
                self._visit(name, self.needed[name] & ~walked[name] if name in walked else self.needed[name])
        for name, mask in walked.items():
            self._need(name, mask)

    def _need(self, name: str, mask: Array) -> None:
        if mask.shape[1] > 1 and name not in self.evaluation.plan.along:
            mask = in_any(mask)
        known = self.needed.get(name, mask)
        self.needed[name] = mask if known is mask else known | mask

    def _need_operands(self, expr: Expr, mask: Array) -> None:
        """Marks what an expression reads as needed. `and` and `or` stop as soon as their answer is known."""
        operator, operands = split(expr)
        if operator in ("and", "or", "not"):
            self._need_operands(operands[0], mask)
            for earlier, clause in pairwise(operands):
                is_true = self.evaluation.is_true(earlier)
                mask = mask & (is_true if operator == "and" else ~is_true)
                if not is_any(mask):
                    break
                self._need_operands(clause, mask)
            return
        for name in symbols_in(expr):
            self._need(name, mask)
        if operator in COMPARISONS:
            # A comparison with a NaN is merely false, so a NaN in either side must be caught here.
            for side in operands:
                if not side.is_Atom:
                    self._note_unusable(side, mask)

    def _only_at(self, reduction: str, mask: Array) -> Array:
        self._need(reduction, mask)
        return self.evaluation.chosen(reduction, mask)

    def _note_unusable(self, expr: Expr, mask: Array, signed: bool = True) -> None:
        unusable = self.evaluation.unusable(expr, signed)
        if unusable is not None and is_any(mask := mask & unusable):
            self.faults[self._visiting] = self.faults.get(self._visiting, False) | mask

    def _visit(self, name: str, mask: Array) -> None:
        evaluation = self.evaluation
        if not is_any(mask):
            return
        self._note_unusable(parse(name), mask, evaluation.plan.quantities[name].signed)
        if name in evaluation.given:
            mask = mask & ~evaluation.given[name]
            if not is_any(mask):
                return
        for number, rule in enumerate(evaluation.plan.rules.get(name, ())):
            taken = mask
            if rule.when:
                self._need_operands(parse(rule.when), mask)
            if (choice := evaluation.node(name).choice) is not None:
                taken = mask & (choice == number)
            if taken is mask or is_any(taken):
                self.used[rule.id] = taken | self.used[rule.id] if rule.id in self.used else taken
                self._follow(rule, taken)
                for limit in rule.limits:
                    self._judge(limit, taken)

    def _follow(self, rule: Rule, mask: Array) -> None:
        evaluation, operation = self.evaluation, rule.operation
        if operation is None:
            self._need_operands(rule.expr, mask)
        elif operation.kind in REDUCTIONS:
            cases = in_any(mask)
            self._need(operation.args[0], cases & evaluation.candidates(operation))
            if operation.condition:
                stations = cases if operation.among else cases & evaluation.batch.primary
                self._need_operands(parse(operation.condition), stations)
        elif operation.kind == "at":
            self._need(operation.args[0], self._only_at(operation.args[1], mask))
        elif operation.kind == "solve":
            for name in operation.args:
                self._need(name, mask)
        elif operation.kind == "worst":
            for name, condition in zip(operation.args, operation.conditions, strict=True):
                self._need_operands(parse(condition), mask)
                if is_any(counts := mask & evaluation.condition(condition)):
                    self._need(name, counts)

    def _judge(self, limit: Limit, mask: Array) -> None:
        evaluation = self.evaluation
        if mask.shape[1] == 1 and any(name in evaluation.plan.along for name in limit.names):
            mask = mask & (evaluation.batch.primary | limit.at_points)
        if limit.when:
            self._need_operands(parse(limit.when), mask)
            mask = mask & evaluation.condition(limit.when)
        if is_any(mask):
            self._need_operands(parse(limit.text), mask)
            if limit.id in self.judgements:
                mask = mask | self.judgements[limit.id].judged
            self.judgements[limit.id] = Judgement(limit, mask, evaluation.condition(limit.text))
