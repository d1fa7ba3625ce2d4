"""Joins a path and a source of γe into a plan."""

from dataclasses import dataclass, replace
from functools import lru_cache

from haunch.engine.expression import RuleError
from haunch.engine.plan import Goal, Plan, with_fallback
from haunch.rules.outputs import FOR_INFORMATION, FOR_SOURCE, GUARD, VALUES, VERDICT
from haunch.rules.paths import COMMON, SOURCES, DesignPath


@dataclass(frozen=True, eq=False)
class Route:
    path: DesignPath
    source: str
    plan: Plan
    binding: tuple[Goal, ...]
    """The verdict, then anything else whose limits bear on it."""
    goals: tuple[Goal, ...]
    """Those, and all that is worked out beside them."""


@lru_cache(maxsize=128)
def route(path: DesignPath, source: str, verdict: Goal = VERDICT) -> Route:
    own = [rule for topic in path.topics for rule in topic.rules]
    borrowed = [rule for topic in SOURCES[source] for rule in topic.rules] if path.maps_gamma_e else []
    joined = with_fallback(own, borrowed)
    # A report reads best with the section first, then γe, then the path's own rules.
    rules = [*(rule for topic in COMMON for rule in topic.rules), *joined[len(own) :], *own]
    rules = [
        new
        for rule in rules
        for new in ([rule] if rule.id not in path.removed else [r for r in path.added if r.target == rule.target])
    ]
    rules = [
        replace(rule, limits=rule.limits + path.limits) if path.limits and rule.target == VERDICT.name else rule
        for rule in dict.fromkeys([*rules, *path.added])
    ]
    offered = {rule.target for rule in rules}
    beside = [goal for goal in (*FOR_INFORMATION, *FOR_SOURCE.get(source, ())) if goal.name in offered]
    binding: tuple[Goal, ...] = (verdict,)
    if verdict is VERDICT:
        topics = [*COMMON, *path.topics, *(SOURCES[source] if path.maps_gamma_e else ())]
        binding = (replace(verdict, limits=tuple(limit for topic in topics for limit in topic.limits)),)
        if GUARD.name in offered:
            binding += (GUARD,)
    goals = (*binding, *(goal for goal in beside if verdict is VERDICT or goal.name == "gamma_e_agreement"))
    names = [name for goal in goals for name in goal.names]
    plan = Plan(rules, path.registry.quantities, names)
    solved_on = [name for rule in rules if rule.operation and rule.operation.kind == "solve" for name in rule.operands]
    if varying := [name for name in (*VALUES[""].split(), *solved_on) if name in plan.along]:
        raise RuleError(
            f"{varying[0]} must have one value for the whole length, but varies from section to section; "
            "reduce what it uses with largest(...) or smallest(...) in a rule of its own"
        )
    return Route(path, source, plan, binding, goals)
