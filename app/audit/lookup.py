"""Finds rules in the registry."""

from haunch.engine.rule import Limit, Rule
from haunch.engine.selection import Declaration, in_force
from haunch.engine.spelling import suggest
from haunch.members.errors import InputError, input_from, quoted
from haunch.members.reading.fields import one_of
from haunch.reports.documents.rulebook import RuleBook
from haunch.rules.paths import PATHS
from haunch.rules.paths.gamma_e_sources import SOURCES
from haunch.solver.book import every_rule, rules_digest
from haunch.solver.plans import plan_for, topics_of


def _paths_by_rule() -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for path in PATHS.values():
        lists = [
            topics_of(path, source, features)
            for source in SOURCES
            for features in ((), *([each] for each in path.features))
        ]
        rules = [[Declaration(topic, rule.target, rule) for topic in each for rule in topic.rules] for each in lists]
        for identifier in {each.what.id for declared in rules for each in in_force(declared)}:
            found.setdefault(identifier, []).append(path.name)
    return found


def select(query: str | None, words: str | None, path: str | None) -> RuleBook:
    """Finds the rules to list. An id or a quantity is shown in detail; any other query is searched for."""
    paths, rules = _paths_by_rule(), list(every_rule().rules.values())
    if path:
        with input_from("--path"):
            path = one_of(path, PATHS, "path")
        rules = [rule for rule in rules if path in paths.get(rule.id, ())]
        if recite := PATHS[path].recite:
            rules = [rule.recited(recite) for rule in rules]
    exact = [rule for rule in rules if query in (rule.id, rule.target)]
    inputs = tuple(each for each in every_rule().quantities.values() if each.origin and each.name == query)
    in_detail = bool(exact or inputs)
    wanted = (words or "").lower().split()
    if in_detail:
        rules = exact
    else:
        wanted += (query or "").lower().split()
    rules = [rule for rule in rules if all(word in _search_text(rule) for word in wanted)]
    if not rules and not inputs:
        hint = suggest(query or "", [*every_rule().rules, *every_rule().quantities])
        raise InputError("rules", f"nothing matches {quoted(query or words)}.{hint} `haunch rules` lists them all")
    on_verdict = [] if query or words else _verdict_limits(path)
    return RuleBook(rules, every_rule().quantities, paths, rules_digest(), in_detail, inputs, on_verdict)


def _verdict_limits(path: str | None) -> list[Limit]:
    paths = [PATHS[path]] if path else PATHS.values()
    plans = [plan_for(each, source) for each in paths for source in ("auto", "manual")]
    return list(dict.fromkeys(limit for plan in plans for limit in plan.goals[0].limits))


def _search_text(rule: Rule) -> str:
    limits = (f"{limit.id} {limit.title}" for limit in rule.limits)
    return " ".join([rule.id, rule.title, str(rule.cite), rule.basis, rule.equation, rule.note, *limits]).lower()
