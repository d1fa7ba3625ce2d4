"""Checks a selection of rules, and puts them in order."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import networkx as nx

from .expression import RuleError, names_in
from .limit_state import LimitState
from .quantity import Quantity
from .rule import REDUCTIONS, Limit, Rule


@dataclass(frozen=True)
class Goal:
    """A quantity to compute where `when` holds, at the station that the reduction `at` chose."""

    name: str
    when: str = ""
    at: str = ""
    limits: tuple[Limit, ...] = ()
    """Unlike a rule's limits, these may read quantities that depend on the goal."""

    @property
    def names(self) -> tuple[str, ...]:
        own = names_in(f"{self.name} {self.when} {self.at}")
        return (*own, *(name for limit in self.limits for name in limit.names))


class Plan:
    """The rules that lead to some goals, ordered so that each quantity follows all that it uses.

    The first goal is the verdict. The others are worked out beside it. A `floating` quantity goes just before its
    first use, wherever its rules were written.
    """

    def __init__(
        self,
        rules: Iterable[Rule],
        quantities: Mapping[str, Quantity],
        goals: Sequence[Goal],
        floating: Collection[str] = (),
        limit_states: Sequence[LimitState] = (),
    ) -> None:
        offered: dict[str, list[Rule]] = {}
        for rule in rules:
            offered.setdefault(rule.target, []).append(_with_ratios(rule, limit_states))
        self.quantities, self.goals = quantities, goals
        self.graph = _graph(offered, quantities, [name for goal in goals for name in goal.names])
        self.rules = {name: offered[name] for name in self.graph if name in offered}
        self.limit_states = [each for each in limit_states if (each.ratio or each.strength) in self.graph]
        # Among the orders that work, take the one nearest to that in which the rules were written.
        written = {name: place for place, name in enumerate(offered)}
        try:
            for name in reversed(list(nx.topological_sort(self.graph))) if floating else ():
                if name in floating:
                    written[name] = min([written[name], *(written[user] for user in self.graph.successors(name))])
            self.order: list[str] = list(
                nx.lexicographical_topological_sort(self.graph, key=lambda name: written.get(name, -1))
            )
        except nx.NetworkXUnfeasible:
            cycle = [name for name, _ in nx.find_cycle(self.graph)]
            raise RuleError(f"these quantities depend on each other: {' → '.join([*cycle, cycle[0]])}") from None
        self.along: set[str] = set()
        self.signature: dict[str, int] = {}
        for name in self.order:
            own = self.rules.get(name, [])
            if quantities[name].along or any(self._varies(rule) for rule in own):
                self.along.add(name)
            upstream = tuple(self.signature[used] for used in self.graph.predecessors(name))
            asked = tuple(each for rule in own for other in _asked_about(rule) for each in self.rules.get(other, ()))
            self.signature[name] = hash((name, tuple(own), upstream, asked))

    def _varies(self, rule: Rule) -> bool:
        operation = rule.operation
        if operation is None:
            return any(name in self.along for name in rule.operands)
        if operation.kind in REDUCTIONS:
            return bool(operation.by)
        return operation.kind == "at" and operation.args[1] in self.along

    @cached_property
    def place_of_limit(self) -> dict[str, int]:
        """Each limit's sort position, by id: that of the last rule that carries it. Limits of goals come last."""
        limits = [limit for name in self.order for rule in reversed(self.rules.get(name, ())) for limit in rule.limits]
        limits += [limit for goal in reversed(self.goals) for limit in goal.limits]
        return {limit.id: place for place, limit in enumerate(limits)}

    def upstream(self, name: str) -> set[str]:
        return set(nx.ancestors(self.graph, name))


def _with_ratios(rule: Rule, limit_states: Sequence[LimitState]) -> Rule:
    """Fills worst() with the ratio of each limit state, and the condition under which it counts."""
    if rule.formula != "worst()":
        return rule
    terms = ", ".join(f"{state.ratio}={state.when or 1}" for state in limit_states if state.ratio)
    return replace(rule, equation=f"{rule.target} = worst({terms})")


def _asked_about(rule: Rule) -> tuple[str, ...]:
    return rule.operation.args if rule.operation and rule.operation.kind == "given" else ()


def _graph(offered: Mapping[str, list[Rule]], quantities: Mapping[str, Quantity], goals: Iterable[str]) -> nx.DiGraph:
    graph = nx.DiGraph()
    waiting = [(goal, "the result") for goal in goals]
    done: set[str] = set()
    while waiting:
        name, user = waiting.pop()
        if name in done:
            continue
        done.add(name)
        graph.add_node(name)
        if name not in offered and not (name in quantities and quantities[name].origin):
            raise RuleError(f'{user} needs "{name}", which is no input and has no rule on this path')
        for rule in offered.get(name, ()):
            # given(q) reads no value of q, so q may depend on it.
            reads = [used for used in rule.names if used not in _asked_about(rule)]
            graph.add_edges_from((used, name) for used in reads)
            waiting += [(used, f"rule {rule.id}") for used in reads]
    return graph
