"""Finds the declarations that are in force on a path, once topics have replaced one another."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Generic, NamedTuple, TypeVar

from .expression import RuleError
from .rule import Rule, both
from .topic import Topic

Declared = TypeVar("Declared")


class Declaration(NamedTuple, Generic[Declared]):
    topic: Topic
    name: str
    """The quantity or limit state that is declared."""
    what: Declared


def in_force(declarations: Sequence[Declaration[Declared]]) -> list[Declaration[Declared]]:
    """Drops what other topics replace, or narrows it to where they do not apply. Replacements keep its place."""
    rivals: dict[str, list[Declaration[Declared]]] = {}
    for each in declarations:
        rivals.setdefault(each.name, []).append(each)
    kept = []
    for same_name in rivals.values():
        for each in same_name:
            replacers = dict.fromkeys(other.topic for other in same_name if each.topic in other.topic.replaces)
            if all(topic.when for topic in replacers):
                what = each.what
                for topic in replacers:
                    if isinstance(what, Rule):
                        what = replace(what, when=both(f"not ({topic.when})", what.when))
                kept.append(each._replace(what=what))
    return kept


def refuse_rivals(rules: Sequence[Rule]) -> None:
    """Raises RuleError if a rule with no condition is not the only one for its quantity."""
    first: dict[str, Rule] = {}
    for rule in rules:
        other = first.setdefault(rule.target, rule)
        if other is not rule and not (rule.when and other.when):
            raise RuleError(
                f"{other.id} and {rule.id} both give {rule.target}; name one topic in the other's `replaces`"
            )
