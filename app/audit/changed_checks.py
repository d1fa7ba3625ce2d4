"""Lists what differs between the checks of two results, case by case."""

import math
from collections.abc import Iterator, Sequence

from haunch.engine.notation import figures, figures_against
from haunch.engine.quantity import Units
from haunch.members.reading.measures import unit_factor
from haunch.reports.words.numbers import percent
from haunch.solver.book import every_rule

from .changed_inputs import ABSENT
from .record import CheckRecord

_MOVED = 1e-4
_MOST_CHANGE = 10
"""From next to nothing, a change in percent says nothing."""

Rows = Iterator[Sequence[str]]


def moved(old: CheckRecord | None, new: CheckRecord | None) -> list[str]:
    """Returns the two verdicts, the two ratios and what governs, if any of them differs."""
    pair = [old, new]
    statuses = [each.status if each else ABSENT for each in pair]
    ratios = [figures_against(each.values["ratio"]) if each and "ratio" in each.values else ABSENT for each in pair]
    states = dict.fromkeys(each.limit_state for each in pair if each)
    differs = statuses[0] != statuses[1] or ratios[0] != ratios[1] or len(states) > 1
    return [*statuses, *ratios, " → ".join(states)] if differs else []


def limits(old: CheckRecord, new: CheckRecord, binding_only: bool) -> Rows:
    before, after = (
        {limit.id: limit for limit in (*(() if binding_only else each.other_limits), *each.limits)}
        for each in (old, new)
    )
    for name, limit in (before | after).items():
        pair = [before.get(name), after.get(name)]
        if len({each is None or each.ok for each in pair}) > 1:
            states = (f"{'holds' if each.ok else 'fails'} {each.found}".strip() if each else ABSENT for each in pair)
            yield new.name, f"{limit.title} ({limit.cite})", *states


def branches(old: CheckRecord, new: CheckRecord) -> Rows:
    def taken(each: CheckRecord) -> dict[str, set[str]]:
        found: dict[str, set[str]] = {}
        for step in each.steps:
            rule = every_rule().rules.get(step.rule)
            found.setdefault(step.name, set()).add(f"{rule.case} ({step.cite})" if rule and rule.case else step.rule)
        return found

    before, after = taken(old), taken(new)
    for name in before:
        if name in after and before[name] != after[name]:
            yield new.name, name, "; ".join(sorted(before[name])), "; ".join(sorted(after[name]))


def values(old: CheckRecord, new: CheckRecord, source: Units, target: Units) -> Rows:
    """Lists the values that moved, with the old ones converted from `source` to `target` units."""
    for name in old.values | new.values:
        before, after, unit = old.values.get(name), new.values.get(name), ""
        if quantity := every_rule().quantities.get(name):
            dimension, unit = quantity.dimension, target.bare_label(quantity.dimension)
            if before is not None and unit and source is not target:
                before *= unit_factor(source.bare_label(dimension), dimension, target) / target.scale(dimension)
        if name != "mesh_change" and (
            before is None or after is None or not math.isclose(before, after, rel_tol=_MOVED)
        ):
            shown = (ABSENT if value is None else f"{figures(value, 5)} {unit}".strip() for value in (before, after))
            change = after / before - 1 if before and after is not None else math.inf
            yield new.name, name, *shown, percent(change if abs(change) < _MOST_CHANGE else None)
