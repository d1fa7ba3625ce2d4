"""The quantities, rules and limits of some topics, gathered by name."""

from collections.abc import Iterable
from dataclasses import replace

from .expression import RuleError, names_in
from .quantity import Quantity
from .rule import Limit, Rule
from .spelling import suggest
from .topic import Topic


class Registry:
    def __init__(self, topics: Iterable[Topic]) -> None:
        self.topics = list(dict.fromkeys(topics))
        self.quantities: dict[str, Quantity] = {}
        self.rules: dict[str, Rule] = {}
        for quantity in (quantity for topic in self.topics for quantity in topic.quantities):
            # A topic that repeats another holds the very same quantities.
            if self.quantities.get(quantity.name) is not quantity:
                self.declare(quantity)
        for rule in (rule for topic in self.topics for rule in topic.rules):
            self.add(rule)

    @property
    def limits(self) -> list[Limit]:
        on_rules = [limit for rule in self.rules.values() for limit in rule.limits]
        return list(dict.fromkeys([*on_rules, *(limit for topic in self.topics for limit in topic.limits)]))

    def declare(self, quantity: Quantity) -> None:
        name = quantity.name
        if name in self.quantities:
            raise RuleError(f'"{name}" is already declared: {self.quantities[name].meaning}')
        if names_in(name) != (name,):
            raise RuleError(f'"{name}" cannot name a quantity: use letters, digits and underscores')
        self.quantities[name] = quantity

    def add(self, rule: Rule) -> Rule:
        """Returns the rule with its title, which is its quantity's meaning unless it has its own."""
        if rule.id in self.rules:
            raise RuleError(f"two rules have the id {rule.id}: give each branch its own `case`")
        self._require(rule, rule.target)
        quantity = self.quantities[rule.target]
        if quantity.origin:
            raise RuleError(f'rule {rule.id}: "{rule.target}" is an input, so no rule may compute it')
        self.rules[rule.id] = rule if rule.title else replace(rule, title=quantity.meaning)
        return self.rules[rule.id]

    def check_names(self, rule: Rule) -> None:
        """Not done by `add`, since a rule that a path never reaches may name what another path declares."""
        for name in rule.names:
            self._require(rule, name)

    def _require(self, rule: Rule, name: str) -> None:
        if name not in self.quantities:
            raise RuleError(f'rule {rule.id}: "{name}" is not declared.{suggest(name, self.quantities)}')
