"""A quantity's derivation as a tree of text."""

from collections.abc import Iterator

from haunch.engine.expression import split
from haunch.engine.notation import Notation, amount, display, figures
from haunch.engine.quantity import FLAG, Units
from haunch.engine.trace import Outcome, Step
from haunch.members.results import Check, Place
from haunch.reports.words import wording


def derivation(root: Step, check: Check, units: Units, depth: int | None) -> list[str]:
    """Returns the lines of the tree, in consistent units. A step that recurs is worked only once."""
    outcomes = {outcome.limit.id: outcome for outcome in check.other_limits + check.limits}
    shown: set[Step] = set()

    def branch(step: Step, first: str, rest: str, level: int) -> Iterator[str]:
        quantity = step.quantity
        value = f"{display(quantity, step.value)} {units.label(quantity.dimension)}".strip()
        if units.scale(quantity.dimension) != 1:
            value += f" ({amount(quantity, step.value, units)})"
        where = "" if step.station is None else f" at {check.places[step.station].label}"
        if step in shown and step.rule:
            yield f"{first}{step.name}{where} = {value}  (see above)"
            return
        yield f"{first}{step.name}{where} = {value}  {quantity.meaning}  [{wording.origin_of(step)}]"
        children = step.uses if depth is None or level < depth else []
        if children or not step.uses:
            shown.add(step)
        yield from (f"{rest}{'│ ' if children else '  '}{line}" for line in _working(step, check, outcomes, units))
        for child in children:
            last = child is children[-1]
            yield from branch(child, rest + ("└─ " if last else "├─ "), rest + ("   " if last else "│  "), level + 1)

    lines = list(branch(root, "", "", 0))
    stations = {
        station for step in (root, *shown) for each in (step, *step.uses) for station in (each.station, each.found_at)
    }
    key = [f"{place.label}: {_place_name(place, units)}" for n, place in check.places.items() if n in stations]
    return [*lines, "", *key] if key else lines


def _place_name(place: Place, units: Units) -> str:
    x = figures(place.x, 6 if place.x >= 1e5 else 5)
    remark = f", {place.remark}" if place.remark else ""
    return f"x = {x} {units.length}{remark}, {place.flange} flange in compression"


def _working(step: Step, check: Check, outcomes: dict[str, Outcome], units: Units) -> Iterator[str]:
    rule = step.rule
    if step.given:
        yield f"in place of {amount(step.quantity, step.replaced, units)}"
    if rule is None:
        return
    if rule.operation:
        found = "" if step.found_at is None else f", found at {check.places[step.found_at].label}"
        yield f"= {Notation().operation(rule.operation)}{found}"
    elif split(rule.expr)[0] != "number":
        yield f"= {Notation().print(rule.expr)}"
        if step.quantity.dimension == FLAG:
            yield f"here {'; '.join(Notation.facts(rule.expr, step))}"
        elif split(rule.expr)[0] != "name":
            yield f"= {Notation.substituted(rule.expr, step)}"
    if step.reason is not None and rule.case:
        facts = "; ".join(Notation.facts(step.reason, step, flags=False))
        yield f"branch: {rule.case}, because {Notation().print(step.reason)}{facts and '; here '}{facts}"
    for outcome in (outcomes[limit.id] for limit in rule.limits if limit.id in outcomes):
        facts = "; ".join(Notation.facts(outcome.expr, outcome))
        yield f"limit {'holds' if outcome.ok else 'FAILS'}: {outcome.limit.title}; here {facts}  [{outcome.limit.cite}]"
    if rule.note:
        yield f"note: {rule.note}"
