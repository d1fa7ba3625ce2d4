"""Joins a path and a source of γe into a plan."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from haunch.engine.evaluation import Evaluation
from haunch.engine.expression import RuleError, names_in
from haunch.engine.limit_state import LimitState
from haunch.engine.plan import Goal, Plan
from haunch.engine.quantity import Quantity
from haunch.engine.registry import declared_in, titled
from haunch.engine.rule import Rule
from haunch.engine.selection import Declaration, in_force, refuse_rivals
from haunch.engine.topic import Topic
from haunch.rules.paths import DesignPath
from haunch.rules.paths.gamma_e_sources import SOURCES
from haunch.rules.paths.shared import COMMON
from haunch.rules.verdict.outputs import BESIDE_AN_ESTIMATE, ESTIMATE, PLACED, VALUES, VERDICT, beside_the_verdict

from .book import TYPED
from .retired import RETIRED, STILL_NAMED


class PathPlan(Plan):
    """The plan of one path with one source of γe, for cases that have these `features`.

    It leads to the verdict, unless it is given other `goals`.
    """

    def __init__(
        self, path: DesignPath, source: str, features: Collection[str] = (), goals: Sequence[Goal] = ()
    ) -> None:
        self.path, self.source, self.features, self._goals = path, source, frozenset(features), goals
        self._variants = {self.features: self}
        topics = topics_of(path, source, features)
        self.heading = next((topic.heading for topic in topics if topic.heading), "")
        for_features = set(topics) - set(topics_of(path, source))
        quantities = declared_in(topics, path.declared)
        firms = {rule.target for rule in path.added}
        # A firm's rule for a quantity stands whatever the features.
        declarations = [
            each
            for each in _declarations(topics, quantities)
            if not (each.name in firms and each.topic in for_features)
        ]
        rules = []
        for _, name, what in in_force(declarations):
            if isinstance(what, Rule):
                rules.append(what.recited(path.recite) if path.recite else what)
            else:
                quantities[name] = replace(quantities[name], origin=what)
        refuse_rivals(rules)
        rules = _with_firms_rules(rules, path)

        offered = {rule.target for rule in rules}
        states = in_force([Declaration(topic, state.id, state) for topic in topics for state in topic.limit_states])
        if not goals:
            limits = [limit for topic in topics for limit in topic.limits]
            if path.recite:
                limits = [replace(limit, cite=path.recite(limit.cite)) for limit in limits]
            goals = [
                replace(VERDICT, limits=tuple(limits)),
                *(goal for goal in beside_the_verdict(source, features) if goal.name in offered),
                *(Goal(each.what.at, each.what.when) for each in states if each.what.remedy),
                STILL_NAMED,
            ]
        # What only a feature or a replacement needs is worked just before its first use.
        settled = {each.name for each in declarations if not (each.topic.replaces or each.topic in for_features)}
        super().__init__(rules, quantities, goals, offered - settled - firms, [each.what for each in states])

        self.reported = _reported(self.limit_states)
        self.placed = PLACED | {state.at: "" for state in self.limit_states if state.at and state.at == state.ratio}
        self._refuse_varying_results()
        # A firm's rule, or a kind of load with its own heading, may rightly leave a topic unused.
        if not (self._goals or path.removed or self.heading):
            self._refuse_unused(for_features if features else path.topics)

    def suited_to(self, features: frozenset[str]) -> "PathPlan":
        features = features.intersection(self.path.features)
        if features not in self._variants:
            self._variants[features] = PathPlan(self.path, self.source, features, self._goals)
        return self._variants[features]

    def parts_of(self, whole: LimitState) -> list[LimitState]:
        return [state for state in self.limit_states if state.part_of == whole.id]

    def _refuse_unused(self, topics: Collection[Topic]) -> None:
        used = {rule.id for rules in self.rules.values() for rule in rules}
        for topic in topics:
            if topic.rules and not topic.replaces and used.isdisjoint(rule.id for rule in topic.rules):
                raise RuleError(
                    f'the topic "{topic.title}" ({topic.rules[0].id}) is on the path {self.path.name}, but no limit '
                    "state or reported value reads it; declare its limit state, or take it off the path"
                )

    def _refuse_varying_results(self) -> None:
        single = list(self.reported[""])
        for rule in (rule for rules in self.rules.values() for rule in rules):
            if rule.operation and rule.operation.kind in ("solve", "worst"):
                single += rule.operands
        for name in single:
            if name in self.along:
                raise RuleError(
                    f"{name} must have one value for the whole length, but varies from section to section; "
                    "reduce what it uses with largest(...) or smallest(...) in a rule of its own"
                )


def plan_of(evaluation: Evaluation) -> PathPlan:
    assert isinstance(evaluation.plan, PathPlan)
    return evaluation.plan


@lru_cache(maxsize=128)
def plan_for(path: DesignPath, source: str) -> PathPlan:
    return PathPlan(path, source)


@lru_cache(maxsize=16)
def plan_for_estimate(path: DesignPath, source: str) -> PathPlan:
    """Leads only to the source's estimate of γe, and the analysis beside it."""
    return PathPlan(path, source, goals=[ESTIMATE, BESIDE_AN_ESTIMATE])


def topics_of(path: DesignPath, source: str, features: Collection[str] = ()) -> list[Topic]:
    """The topics of a plan, in the order in which a report reads best: the section, then γe, then the path's own."""
    for_gamma_e = SOURCES["eigenvalue" if source == "auto" and path.auto_analyses else source]
    borrowed = [topic for topic in for_gamma_e if path.maps_gamma_e and topic not in path.topics]
    added = [topic for feature, topics in path.features.items() if feature in features for topic in topics]
    return list(dict.fromkeys([TYPED, *COMMON, *borrowed, *path.topics, *added, *RETIRED]))


def _declarations(topics: Sequence[Topic], quantities: Mapping[str, Quantity]) -> Iterator[Declaration[Rule | str]]:
    """Each rule, and the origin of each value that is looked up in place of a rule."""
    for topic in topics:
        for rule in topic.rules:
            # A topic may replace the rules of another source of γe, whose quantities this plan does not have.
            if rule.target in quantities or not topic.replaces:
                yield Declaration(topic, rule.target, titled(rule, quantities))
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


def _reported(states: Sequence[LimitState]) -> dict[str, list[str]]:
    """The usual values, and each further limit state's ratio, demand and capacity, by where they are read."""
    reported = {at: names.split() for at, names in VALUES.items()}
    for state in states:
        ratio, sides = (state.at, "") if state.remedy else (state.ratio, " ".join(state.sides or ()))
        for at, text in (("", ratio), (state.at, sides)):
            if new := [name for name in names_in(text) if not any(name in names for names in reported.values())]:
                reported.setdefault(at, []).extend(new)
    return reported
