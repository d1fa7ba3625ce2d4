"""Finds rules in the registry."""

from haunch.engine.registry import suggest
from haunch.engine.rule import Rule
from haunch.members.errors import InputError, input_from, quoted
from haunch.members.reading.fields import one_of
from haunch.reports.rulebook import RuleBook
from haunch.rules.paths import COMMON, PATHS, SOURCES
from haunch.rules.sources import REGISTRY


def _paths_by_rule() -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    borrowed = [topic for topics in SOURCES.values() for topic in topics]
    for path in PATHS.values():
        topics = [*COMMON, *path.topics, *(borrowed if path.maps_gamma_e else ())]
        for identifier in {rule.id for topic in topics for rule in topic.rules}:
            found.setdefault(identifier, []).append(path.name)
    return found


def select(query: str | None, words: str | None, path: str | None) -> RuleBook:
    """An id or a quantity is shown in detail; anything else is searched for."""
    paths, rules = _paths_by_rule(), list(REGISTRY.rules.values())
    if path:
        with input_from("--path"):
            path = one_of(path, PATHS, "path")
        rules = [rule for rule in rules if path in paths.get(rule.id, ())]
    exact = [rule for rule in rules if query in (rule.id, rule.target)]
    inputs = tuple(each for each in REGISTRY.quantities.values() if each.origin and each.name == query)
    wanted = f"{'' if exact or inputs else query or ''} {words or ''}".lower().split()
    rules = [rule for rule in (exact if exact or inputs else rules) if all(word in _haystack(rule) for word in wanted)]
    if not rules and not inputs:
        hint = suggest(query or "", [*REGISTRY.rules, *REGISTRY.quantities])
        raise InputError("rules", f"nothing matches {quoted(query or words)}.{hint} `haunch rules` lists them all")
    return RuleBook(rules, REGISTRY.quantities, paths, REGISTRY.digest(), bool(exact or inputs), inputs)


def _haystack(rule: Rule) -> str:
    limits = (f"{limit.id} {limit.title}" for limit in rule.limits)
    return " ".join([rule.id, rule.title, str(rule.cite), rule.basis, rule.equation, rule.note, *limits]).lower()
