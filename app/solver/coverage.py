"""Works out "Not checked": what a full review covers, less what was evaluated."""

from collections.abc import Sequence

from haunch.members.results import Check, Unchecked
from haunch.rules.paths.reviews import Item

from .plans import PathPlan


def not_checked(plan: PathPlan, checks: Sequence[Check]) -> list[Unchecked]:
    """`checks` are all those of one member on the plan's path."""
    plans = [plan.suited_to(features) for features in dict.fromkeys(check.case.features for check in checks)]
    evaluated = {id for check in checks for id in check.evaluated}
    features = {feature for each in plans for feature in each.features}
    items = {item.id: item for item in plan.path.review}
    for state in (state for each in plans for state in each.limit_states if state.key):
        items[state.id] = items.get(state.id, Item(state.id, state.title))._replace(key=state.key)
    # A limit state that comes with a feature may cover only a part of an item, such as the web at a kink alone.
    whole = evaluated & {state.id for state in plan.suited_to(frozenset()).limit_states}
    return [
        Unchecked(item.id, item.title, item.key, item.qualifies)
        for item in items.values()
        if item.id not in (whole if item.feature else evaluated)
        and item.feature not in features
        and item.only_with in ("", *features)
    ]
