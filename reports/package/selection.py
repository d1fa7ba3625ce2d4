"""Chooses the steps that a report shows, and which of them get a line of their own."""

from collections.abc import Iterator

from haunch.engine.expression import Expr, names_in, split
from haunch.engine.notation import deciding
from haunch.engine.quantity import FLAG, NUMBER
from haunch.engine.trace import Step
from haunch.members.results import Calculation, SummaryRow
from haunch.reports.words.wording import is_users

_SHORT = 24
"""The longest formula, in characters, that is worked inline. A derived one may be twice as long."""


def is_shown(step: Step) -> bool:
    return not step.quantity.steers or is_users(step)


def behind(row: SummaryRow, calc: Calculation) -> list[Step]:
    """Returns the steps that a reader needs to recompute a row."""
    found: dict[Step, None] = {}
    named = names_in(row.state.formula)
    waiting = [row.check.working.tracer.step(name, row.station) for name in named]
    if row.check.case in calc.worked:
        explaining = {each for name in named for each in calc.glossary.explained_by.get(name, ())}
        waiting += [step for step in row.check.steps if step.name in explaining]
    while waiting:
        step = waiting.pop()
        is_idle_guard = step.name in calc.glossary.guards and not step.value and not is_users(step)
        if step not in found and is_shown(step) and not is_idle_guard:
            found[step] = None
            waiting += [step.operands[name] for name in _names_read(step) if name in step.operands]

    def is_the_closing_line(step: Step) -> bool:
        if row.idle and step.name in named and step.quantity.dimension == NUMBER:
            return True
        divides = step.rule is not None and step.rule.basis == "derived" and len(step.operands) == 2
        return divides and step.name in named and row.demand.operands.keys() <= step.operands.keys()

    return [step for step in found if not (_is_a_bare_flag(step) or is_the_closing_line(step))]


def deserves_a_line(step: Step) -> bool:
    rule = step.rule
    if rule is None or is_users(step):
        return is_users(step)
    if rule.operation:
        return rule.operation.kind == "solve" and rule.operation.procedure.endswith("_factor")
    if step.quantity.dimension == FLAG or not split(rule.expr)[1]:
        return False
    if rule.basis == "printed" and rule.cite.place.startswith("Eq"):
        return True
    return len(rule.formula) > _SHORT * (2 if rule.basis == "derived" else 1)


def only_picks(step: Step) -> bool:
    """Whether it takes another value as it is, by another name or from one section, with no comparison to show."""
    rule = step.rule
    if (
        rule is None
        or is_users(step)
        or step.quantity.dimension == FLAG
        or not all(f.is_Symbol for f in grounds_of(step))
    ):
        return False
    return rule.operation.kind != "solve" if rule.operation else bool(rule.expr.is_Symbol)


def grounds_of(step: Step) -> list[Expr]:
    """Returns the comparisons and flags that decided a flag or chose a rule, but for the obvious ones."""
    found = []
    if step.reason is not None:
        found += [fact for fact in deciding(step.reason, step.lookup) if not _is_obvious(fact, step)]
    if step.rule and not step.rule.operation and step.quantity.dimension == FLAG:
        found += deciding(step.rule.expr, step.lookup)
    return found


def _is_obvious(fact: Expr, step: Step) -> bool:
    quantities = [step.operands[symbol.name].quantity for symbol in fact.free_symbols]
    # The rule's case already says what a comparison with zero found.
    is_against_zero = bool(step.rule and step.rule.case) and any(side.is_Number and side.is_zero for side in fact.args)
    return is_against_zero or all(each.origin and each.dimension == NUMBER for each in quantities)


def _names_read(step: Step) -> Iterator[str]:
    if step.rule and step.rule.operation:
        yield from step.rule.operation.args
    elif step.rule and step.quantity.dimension != FLAG:
        yield from names_in(step.rule.formula)
    yield from sorted(symbol.name for fact in grounds_of(step) for symbol in fact.free_symbols)


def _is_a_bare_flag(step: Step) -> bool:
    """Whether it is a flag that no numeric comparison decides, and so is not worth showing."""
    if step.quantity.dimension != FLAG or is_users(step):
        return False
    if step.rule and step.rule.operation:
        return all(map(_is_a_bare_flag, step.uses))
    return all(fact.is_Symbol for fact in grounds_of(step))
