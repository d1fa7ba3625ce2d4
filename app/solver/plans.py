"""Joins a path and a source of γe into a plan."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from haunch.engine.expression import RuleError
from haunch.engine.plan import Goal, Plan
from haunch.engine.quantity import Quantity
from haunch.engine.registry import declared_in, titled
from haunch.engine.rule import Rule
from haunch.engine.selection import Declaration, in_force, refuse_rivals
from haunch.engine.topic import Topic
from haunch.rules.paths import DesignPath
from haunch.rules.paths.gamma_e_sources import SOURCES
from haunch.rules.paths.shared import COMMON
from haunch.rules.verdict.outputs import BESIDE_AN_ESTIMATE, ESTIMATE, FOR_INFORMATION, FOR_SOURCE, VALUES, VERDICT


class PathPlan(Plan):
    """The plan of one path with one source of γe, for cases that have these `features`."""

    def __init__(self, path: DesignPath, source: str, goals: Sequence[Goal], features: Collection[str] = ()) -> None:
        topics = topics_of(path, source, features)
        quantities = declared_in(topics, path.declared)
        added_for_features = [topic for topic in topics if topic not in topics_of(path, source)]
        firms = {rule.target for rule in path.added}
        # A firm's rule for a quantity stands whatever the features.
        declarations = [
            each
            for each in _declarations(topics, quantities)
            if each.name not in firms or each.topic not in added_for_features
        ]
        rules = []
        for _, name, what in in_force(declarations):
            if isinstance(what, Rule):
                rules.append(what.recited(path.recite) if path.recite else what)
            else:
                quantities[name] = replace(quantities[name], origin=what)
        refuse_rivals(rules)
        rules = _with_firms_rules(rules, path)
        # What only a feature or a replacement needs is worked just before its first use.
        settled = {each.name for each in declarations if not (each.topic.replaces or each.topic in added_for_features)}

        self.features = frozenset(features)
        self._asked = goals
        self._variants = {self.features: self}
        verdict, *others = goals
        if "service" in features:
            others = []  # The rest are strengths, which Service II does not check.
        if verdict is VERDICT:
            verdict = replace(verdict, limits=tuple(limit for topic in topics for limit in topic.limits))
        offered = {rule.target for rule in rules}
        floating = offered - settled - firms
        super().__init__(rules, quantities, [verdict, *(goal for goal in others if goal.name in offered)], floating)
        self.path, self.source = path, source
        self._refuse_varying_results()

    def suited_to(self, features: frozenset[str]) -> "PathPlan":
        features = features.intersection(self.path.features)
        if features not in self._variants:
            self._variants[features] = PathPlan(self.path, self.source, self._asked, features)
        return self._variants[features]

    def _refuse_varying_results(self) -> None:
        single = VALUES[""].split()
        for rule in (rule for rules in self.rules.values() for rule in rules):
            if rule.operation and rule.operation.kind == "solve":
                single += rule.operands
        for name in single:
            if name in self.along:
                raise RuleError(
                    f"{name} must have one value for the whole length, but varies from section to section; "
                    "reduce what it uses with largest(...) or smallest(...) in a rule of its own"
                )


@lru_cache(maxsize=128)
def plan_for(path: DesignPath, source: str) -> PathPlan:
    return PathPlan(path, source, [VERDICT, *FOR_INFORMATION, *FOR_SOURCE.get(source, ())])


@lru_cache(maxsize=16)
def plan_for_estimate(path: DesignPath, source: str) -> PathPlan:
    """Leads only to the source's estimate of γe, and the analysis beside it."""
    return PathPlan(path, source, [ESTIMATE, BESIDE_AN_ESTIMATE])


def topics_of(path: DesignPath, source: str, features: Collection[str] = ()) -> list[Topic]:
    """In the order in which a report reads best: the section, then γe, then the path's own."""
    for_gamma_e = SOURCES["eigenvalue" if source == "auto" and path.auto_analyses else source]
    borrowed = [topic for topic in for_gamma_e if path.maps_gamma_e and topic not in path.topics]
    added = [topic for feature, topics in path.features.items() if feature in features for topic in topics]
    return list(dict.fromkeys([*COMMON, *borrowed, *path.topics, *added]))


def _declarations(topics: Sequence[Topic], quantities: Mapping[str, Quantity]) -> Iterator[Declaration[Rule | str]]:
    """Each rule, and the origin of each value that is looked up in its place."""
    for topic in topics:
        # A topic may replace the rules of another source of γe, whose quantities this plan does not have.
        own = [rule for rule in topic.rules if rule.target in quantities or not topic.replaces]
        yield from (Declaration[Rule | str](topic, rule.target, titled(rule, quantities)) for rule in own)
        for name in topic.looked_up.keys() & quantities.keys():
            yield Declaration(topic, name, topic.looked_up[name])


def _with_firms_rules(rules: Sequence[Rule], path: DesignPath) -> list[Rule]:
    """A firm's rule takes the place of the one that it replaces, and its limits go on the verdict."""
    kept = []
    for rule in rules:
        if rule.id in path.removed:
            kept += [added for added in path.added if added.target == rule.target]
        else:
            kept.append(rule)
    kept = list(dict.fromkeys([*kept, *path.added]))
    return [replace(rule, limits=rule.limits + path.limits) if rule.target == VERDICT.name else rule for rule in kept]
