"""Joins a path and a source of γe into a plan."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import lru_cache

from haunch.engine.expression import RuleError
from haunch.engine.plan import Goal, Plan, overruled, with_fallback
from haunch.engine.registry import Registry
from haunch.engine.rule import Rule
from haunch.engine.topic import Topic
from haunch.rules.paths import DesignPath
from haunch.rules.paths.gamma_e_sources import SOURCES
from haunch.rules.paths.shared import common
from haunch.rules.verdict.outputs import BESIDE_AN_ESTIMATE, ESTIMATE, FOR_INFORMATION, FOR_SOURCE, VALUES, VERDICT


class PathPlan(Plan):
    """The plan of one path with one source of γe, for cases that have these `features`."""

    def __init__(self, path: DesignPath, source: str, goals: Sequence[Goal], features: Collection[str] = ()) -> None:
        shared, own = common(), path.topics()
        borrowed = []
        if path.maps_gamma_e:
            borrowed = SOURCES["eigenvalue" if source == "auto" and path.auto_analyses else source]()
        varied = [topic for feature, topics in path.variants.items() if feature in features for topic in topics()]
        varied = _applicable([topic for topic in dict.fromkeys(varied) if topic not in own], [*shared, *borrowed, *own])
        registry = Registry([*shared, *borrowed, *own, *varied])
        for quantity in path.declared:
            registry.declare(quantity)
        own_rules = _rules_of([topic for topic in own if not topic.overrules], registry)
        # A report reads best with the section first, then γe, then the path's own rules.
        rules = [*_rules_of(shared, registry), *with_fallback(own_rules, _rules_of(borrowed, registry)), *own_rules]
        settled = {rule.target for rule in rules}
        for topic in (topic for topic in own if topic.overrules):
            rules = overruled(rules, _rules_of([topic], registry))
        users = {rule.target for rule in path.added}
        for topic in varied:
            rules = overruled(rules, [rule for rule in _rules_of([topic], registry) if rule.target not in users])
        if path.recite:
            rules = [rule.recited(path.recite) for rule in rules]
        rules = _with_users_rules(rules, path)
        if "shape" in features:
            rules = _with_table(rules, registry, users | {rule.target for topic in varied for rule in topic.rules})

        self.features = frozenset(features)
        self._asked = goals
        self._variants = {self.features: self}
        verdict, *others = goals
        if "service" in features:
            others = []  # The rest are strengths, which Service II does not check.
        if verdict is VERDICT:
            verdict = replace(verdict, limits=tuple(limit for topic in registry.topics for limit in topic.limits))
        offered = {rule.target for rule in rules}
        floating = offered - settled - users
        super().__init__(
            rules, registry.quantities, [verdict, *(goal for goal in others if goal.name in offered)], floating
        )
        self.path, self.source = path, source
        self._refuse_varying_results()

    def suited_to(self, features: frozenset[str]) -> "PathPlan":
        features = features.intersection(self.path.variants)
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


def _applicable(varied: Sequence[Topic], base: Sequence[Topic]) -> list[Topic]:
    """Without the rules for quantities that this plan does not have, such as those of another source of γe."""
    declared = {quantity.name for topic in (*base, *varied) for quantity in topic.quantities}
    return [replace(topic, rules=[rule for rule in topic.rules if rule.target in declared]) for topic in varied]


def _rules_of(topics: Sequence[Topic], registry: Registry) -> list[Rule]:
    return [registry.rules[rule.id] for topic in topics for rule in topic.rules]


def _with_table(rules: Sequence[Rule], registry: Registry, ruled: set[str]) -> list[Rule]:
    """Makes each tabulated property an input, unless the user or a variant has `ruled` it."""
    from haunch.rules.mechanics.shapes import TABULATED

    inputs = {name: origin for name, origin in TABULATED.items() if name in registry.quantities and name not in ruled}
    for name, origin in inputs.items():
        registry.quantities[name] = replace(registry.quantities[name], origin=origin)
    return [rule for rule in rules if rule.target not in inputs]


def _with_users_rules(rules: Sequence[Rule], path: DesignPath) -> list[Rule]:
    """A user's rule takes the place of the one that it replaces, and a user's limits go on the verdict."""
    kept = []
    for rule in rules:
        if rule.id in path.removed:
            kept += [added for added in path.added if added.target == rule.target]
        else:
            kept.append(rule)
    kept = list(dict.fromkeys([*kept, *path.added]))
    return [replace(rule, limits=rule.limits + path.limits) if rule.target == VERDICT.name else rule for rule in kept]
