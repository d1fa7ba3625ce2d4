"""The values of a plan's quantities for many cases at once, on arrays of shape (cases, stations) or (cases, 1)."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from .expression import COMPARISONS, Expr, parse, split, symbols_in
from .numeric import Array, compiled, in_any, is_any, truth
from .plan import Goal, Plan
from .reductions import best, best_in_groups
from .rule import REDUCTIONS, Limit, Operation, Rule

Procedure = Callable[..., Array]
"""Takes a mask of the cases wanted, then its operands, with one entry per case. Returns one value per case."""

NO_RULE, SEVERAL_RULES = -1, -2


@dataclass(frozen=True)
class Batch:
    """The inputs of many cases. Reductions range over the `primary` stations unless told otherwise."""

    inputs: Mapping[str, Array]
    primary: Array
    procedures: Mapping[str, Procedure] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Override:
    """A value used in place of the computed one, wherever `mask` is set."""

    name: str
    value: Array | float
    mask: Array = field(default_factory=lambda: np.ones((1, 1), bool))
    note: str = ""
    number: int = 0
    """Its position among the user's given values."""


@dataclass(frozen=True)
class Judgement:
    """One limit over all cases, as masks of where it was judged and where it holds."""

    limit: Limit
    judged: Array
    holds: Array

    def failed(self) -> Array:
        return np.asarray((self.judged & ~self.holds).any(axis=1))


class Node(NamedTuple):
    value: Array
    choice: Array | None = None
    """Which of the quantity's rules applies, if they have conditions."""
    station: Array | None = None
    """The station that a reduction chose."""
    judgements: Sequence[Judgement] = ()
    """The limits that `holds` looked at."""


@dataclass(frozen=True)
class Shared:
    """Caches for the evaluations that have the same batch and overrides, keyed by the plans' signatures."""

    nodes: dict[int, Node] = field(default_factory=dict)
    truths: dict[object, Array] = field(default_factory=dict)
    unusable: dict[object, Array | None] = field(default_factory=dict)


class Values(ABC):
    """Computes each quantity when it is first read, as values[name]."""

    def __init__(
        self, plan: Plan, batch: Batch, overrides: Sequence[Override] = (), shared: Shared | None = None
    ) -> None:
        self.plan, self.batch, self.overrides = plan, batch, overrides
        self.shape = batch.primary.shape
        self._rows = np.arange(self.shape[0])[:, None]
        self._shared = shared or Shared()
        self.worked: dict[str, Array] = {}
        """The quantities that have been asked for so far."""
        self._truths: dict[Expr, Array] = {}
        self.given: dict[str, Array] = {}
        for override in overrides:
            self.given[override.name] = self.given.get(override.name, False) | override.mask

    def __getitem__(self, name: str) -> Array:
        if name not in self.worked:
            all_given = name in self.given and self.given[name].all()
            value = np.full((self.shape[0], 1), np.nan) if all_given else self.node(name).value
            for override in self.overrides:
                if override.name == name:
                    value = np.where(override.mask, override.value, value)
            self.worked[name] = value
        return self.worked[name]

    def spread(self, array: Array) -> Array:
        return array if np.shape(array) == self.shape else np.broadcast_to(array, self.shape)

    def formula(self, text: str) -> Array:
        return self._value(parse(text))

    def _value(self, expr: Expr) -> Array:
        with np.errstate(all="ignore"):
            value = np.asarray(compiled(expr)(self.__getitem__))
        return value if value.ndim else np.full((self.shape[0], 1), value)

    def condition(self, text: str) -> Array:
        return self.is_true(parse(text)) if text else np.ones((self.shape[0], 1), bool)

    def is_true(self, expr: Expr) -> Array:
        """Returns where a condition holds. Cached, since each walk back from a goal asks again."""
        if expr not in self._truths:
            key, known = self._cache_key(expr), self._shared.truths
            if key not in known:
                known[key] = np.asarray(truth(self._value(expr)))
            self._truths[expr] = known[key]
        return self._truths[expr]

    def unusable(self, expr: Expr, signed: bool) -> Array | None:
        """Returns where a value is not finite, or is negative though not `signed`; None if nowhere."""
        key, known = (self._cache_key(expr), signed), self._shared.unusable
        if key not in known:
            value = self[expr.name] if expr.is_Symbol else self._value(expr)
            unusable = ~(np.isfinite(value) if signed else (value >= 0) & (value < np.inf))
            known[key] = unusable if is_any(unusable) else None
        return known[key]

    def _cache_key(self, expr: Expr) -> object:
        return expr, *map(self.plan.signature.get, symbols_in(expr))

    def margin(self, limit: Limit) -> Array:
        """Returns how far inside its bound a limit is at each station. Only the order of the numbers matters."""
        operator, operands = split(parse(limit.text))
        if operator not in COMPARISONS:
            return self.spread(self.condition(limit.text).astype(float))
        left, right = map(self._value, operands)
        with np.errstate(all="ignore"):
            excess = (left - right) / np.maximum(np.abs(left) + np.abs(right), 1e-300)
        margin = excess if operator in ("gt", "ge") else -excess if operator in ("lt", "le") else -abs(excess)
        return self.spread(np.nan_to_num(margin, nan=-2))

    @abstractmethod
    def holds(self, goal: Goal) -> Node:
        """Tells, for each case, whether every binding limit behind the goal holds."""

    def node(self, name: str) -> Node:
        """Returns the quantity as its rules compute it, before any override of it."""
        if name not in self.plan.signature:
            return Node(self.batch.inputs[name])  # An input that no rule of this plan reads.
        key = self.plan.signature[name]
        if key not in self._shared.nodes:
            rules = self.plan.rules.get(name)
            self._shared.nodes[key] = self._choose(rules) if rules else Node(self.batch.inputs[name])
        return self._shared.nodes[key]

    def station(self, name: str) -> Array:
        station = self.node(name).station
        return np.zeros((self.shape[0], 1), int) if station is None else station

    def chosen(self, reduction: str, mask: Array) -> Array:
        """Returns a mask of the stations that a reduction chose, for the cases or stations in `mask`."""
        station = self.station(reduction)
        if station.shape[1] == 1:
            rows = np.flatnonzero(in_any(mask))
            columns = station[rows, 0]
        else:
            rows, own = np.nonzero(self.spread(mask))
            columns = station[rows, own]
        chosen = np.zeros_like(self.batch.primary)
        chosen[rows, columns] = True
        return chosen

    def pick(self, array: Array, station: Array) -> Array:
        if array.shape[1:] == (1,) and station.shape == array.shape:
            return array
        return np.asarray(self.spread(array)[self._rows, station])

    def candidates(self, operation: Operation) -> Array:
        """Returns a mask of the stations that a reduction ranges over."""
        selected = self.spread(self.condition(operation.condition))
        return selected if operation.among else selected & self.batch.primary

    def _choose(self, rules: list[Rule]) -> Node:
        masks = [self.condition(rule.when) for rule in rules]
        if len(rules) == 1 and not rules[0].when:
            return self._apply(rules[0], masks[0])
        value: Array | None = None
        station: Array | None = None
        count: Array = np.zeros((self.shape[0], 1), np.int8)
        choice = count
        judgements: list[Judgement] = []
        for number, (rule, mask) in enumerate(zip(rules, masks, strict=True)):
            if is_any(mask):
                branch = self._apply(rule, mask)
                value = branch.value if value is None else np.where(mask, branch.value, value)
                count, choice = count + mask.view(np.int8), choice + mask.view(np.int8) * np.int8(number)
                judgements += branch.judgements
                if branch.station is not None:
                    station = np.where(mask, branch.station, 0 if station is None else station)
        if value is None or is_any(count != 1):
            value = np.where(count == 1, np.nan if value is None else value, np.nan)
            choice = np.select([count == 0, count > 1], [NO_RULE, SEVERAL_RULES], choice)
        return Node(value, choice, station, judgements)

    def _apply(self, rule: Rule, mask: Array) -> Node:
        operation = rule.operation
        if operation is None:
            return Node(self.formula(rule.formula).astype(float, copy=False))
        if operation.kind in REDUCTIONS:
            return self._reduce(operation)
        if operation.kind == "at":
            station = self.station(operation.args[1])
            return Node(self.pick(self[operation.args[0]], station), station=station)
        if operation.kind == "holds":
            return self.holds(Goal(operation.args[0], rule.when))
        if operation.kind == "given":
            return Node(self._given(operation.args).astype(float))
        if operation.kind == "worst":
            return Node(self._worst(operation))
        operands = [self[name][:, 0] for name in operation.args]
        return Node(self.batch.procedures[operation.procedure](mask[:, 0], *operands)[:, None])

    def _worst(self, operation: Operation) -> Array:
        worst = np.full((self.shape[0], 1), -np.inf)
        for name, condition in zip(operation.args, operation.conditions, strict=True):
            if is_any(counts := self.condition(condition)):
                worst = np.where(counts, np.maximum(worst, self[name]), worst)
        return worst

    def _given(self, names: Sequence[str]) -> Array:
        has_own_rule = any(rule.basis == "user" for name in names for rule in self.plan.rules.get(name, ()))
        found = np.full((self.shape[0], 1), has_own_rule)
        for name in self.given.keys() & names:
            found = found | in_any(self.given[name])
        return found

    def _reduce(self, operation: Operation) -> Node:
        values = self.spread(self[operation.args[0]])
        score = REDUCTIONS[operation.kind] * values
        allowed = self.candidates(operation)
        tie = self.spread(self[operation.tie]) if operation.tie else None
        if operation.by:
            station, found = best_in_groups(score, allowed, tie, self.spread(self[operation.by]))
        else:
            station, found = best(score, allowed, tie)
        return Node(np.where(found, self.pick(values, station), np.nan), station=station)
