"""The quantities, rules and limits of some topics, gathered by name."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from .expression import RuleError, names_in
from .quantity import Quantity
from .rule import Limit, Rule
from .spelling import suggest
from .topic import Topic


class Registry:
    def __init__(self, topics: Iterable[Topic]) -> None:
        self.topics = list(dict.fromkeys(topics))
        self.quantities = declared_in(self.topics)
        self.rules: dict[str, Rule] = {}
        for rule in (rule for topic in self.topics for rule in topic.rules):
            if rule.id in self.rules:
                raise RuleError(f"two rules have the id {rule.id}: give each branch its own `case`")
            self.rules[rule.id] = titled(rule, self.quantities)

    @property
    def limits(self) -> list[Limit]:
        on_rules = [limit for rule in self.rules.values() for limit in rule.limits]
        return list(dict.fromkeys([*on_rules, *(limit for topic in self.topics for limit in topic.limits)]))


def declared_in(topics: Iterable[Topic], more: Iterable[Quantity] = ()) -> dict[str, Quantity]:
    found: dict[str, Quantity] = {}
    for quantity in (*(quantity for topic in topics for quantity in topic.quantities), *more):
        name = quantity.name
        # A topic that repeats another holds the very same quantities.
        if found.setdefault(name, quantity) is not quantity:
            raise RuleError(f'"{name}" is already declared: {found[name].meaning}')
        if names_in(name) != (name,):
            raise RuleError(f'"{name}" cannot name a quantity: use letters, digits and underscores')
    return found


def titled(rule: Rule, quantities: Mapping[str, Quantity]) -> Rule:
    """Checks a rule's target, and gives an untitled rule its quantity's meaning as a title."""
    check_names(rule, quantities, [rule.target])
    if quantities[rule.target].origin:
        raise RuleError(f'rule {rule.id}: "{rule.target}" is an input, so no rule may compute it')
    return rule if rule.title else replace(rule, title=quantities[rule.target].meaning)


def check_names(rule: Rule, quantities: Mapping[str, Quantity], names: Iterable[str] = ()) -> None:
    """Raises RuleError if one of these names, or by default any that the rule reads, is not declared."""
    for name in names or rule.names:
        if name not in quantities:
            raise RuleError(f'rule {rule.id}: "{name}" is not declared.{suggest(name, quantities)}')
