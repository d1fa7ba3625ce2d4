"""A topic is where quantities, rules, limits and limit states are declared. It counts only on a path that lists it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from .expression import RuleError
from .glossary import APPLIES
from .limit_state import LeftOpen, LimitState
from .quantity import FLAG, NUMBER, Dimension, Quantity
from .rule import DEFINITION, Basis, Citation, Grade, Limit, Rule, both

Each = Sequence[Mapping[str, object]]
"""Repeats a declaration once for each entry, which fills the fields in braces."""
_ONCE: Each = ({},)
_SYMBOL_OR_NUMBER = re.compile(r"[\w.]*")


@dataclass(eq=False)
class Topic:
    """Rules that belong together: a heading in the report, and the unit from which paths are made.

    Several topics may share a key, so that a heading can draw on several clauses.
    """

    key: str
    title: str
    replaces: Sequence["Topic"] = ()
    """Topics whose rules and limit states give way to this one's for the same quantity or id, on a path with both."""
    when: str = ""
    """A condition on all its rules. Where it does not hold, the rules that they replace still apply."""
    heading: str = ""
    """If set, the limit states that are parts of another share one summary row, under this heading."""
    quantities: list[Quantity] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)
    limits: list[Limit] = field(default_factory=list)
    limit_states: list[LimitState] = field(default_factory=list)
    looked_up: dict[str, str] = field(default_factory=dict)
    """Quantities that become inputs in place of the replaced rules, each with its origin."""

    def quantity(
        self,
        name: str,
        dimension: Dimension,
        meaning: str,
        *,
        signed: bool = False,
        steers: bool = False,
        each: Each = _ONCE,
    ) -> None:
        for fields in each:
            self.quantities.append(
                Quantity(name.format_map(fields), dimension, meaning.format_map(fields), signed, steers=steers)
            )

    def inputs(self, origin: str, *quantities: Quantity, along: bool = False) -> None:
        """Declares quantities that no rule computes. With `along`, they vary from station to station."""
        self.quantities += [replace(quantity, origin=origin, along=along) for quantity in quantities]

    def rule(
        self,
        equation: str,
        cite: Citation,
        *,
        when: str = "",
        case: str = "",
        title: str = "",
        note: str = "",
        basis: Basis | None = None,
        limits: Sequence[Limit] = (),
        each: Each = _ONCE,
        was: str = "",
        grade: Grade = "",
    ) -> None:
        """Declares a rule, whose id is key.quantity.case. `was` keeps a renamed quantity's old name in the id."""
        for fields in each:
            rule = Rule(
                id="",
                equation=_filled(equation, fields),
                title=title,
                cite=replace(cite, place=cite.place.format_map(fields)),
                basis=basis or cite.source.basis,
                topic=self.title,
                when=both(self.when, _filled(when, fields)),
                case=case.format_map(fields),
                note=note,
                limits=tuple(limits),
                was=was,
                grade=grade,
            )
            self._add(rule)

    def limit(self, limit: Limit) -> None:
        """Adds a limit on the verdict of every path that has this topic."""
        self.limits.append(limit)

    def limit_state(
        self,
        id: str,
        title: str,
        *,
        demand: str,
        capacity: str,
        when: str = "",
        key: str = "",
        cite: Citation | None = None,
        nominal: str = "",
        name: str = "",
        at_points: bool = False,
        left_open: LeftOpen | None = None,
    ) -> None:
        """Checks `demand` against `capacity`, at each section where `when` holds, on every path that has this topic.

        `key` is what a user must type to have it checked. Its row cites `cite`, or else the rule of the `nominal`
        strength, or else the capacity's. Its quantities are named after the id, or after `name` if the id is shared.
        With `at_points`, `when` chooses among the stations that stand for supports, holes and the like.
        """
        stem = name or id.replace("-", "_")
        u = f"u_{stem}"
        if not cite and not capacity.isidentifier():
            raise RuleError(f"limit state {id}: its capacity is a formula, so give its clause as `cite`")
        above, below = (text if text.isidentifier() else f"({text})" for text in (demand, capacity))
        self.quantity(u, NUMBER, f"Ratio for {title}")
        self.rule(f"{u} = {above} / {below}", cite or DEFINITION)
        strength = u if cite else nominal or capacity
        state = LimitState(id, title, u, strength, sides=(demand, capacity), at_points=at_points)
        counted = self._largest(state, stem, both(when, f"not {left_open.when}") if left_open else when)
        self.declare(replace(counted, ratio=counted.at, key=key))
        if left_open:
            shown = replace(state, title=f"{title}, {left_open.qualifier}", remedy=left_open.remedy)
            self.declare(self._largest(shown, f"{stem}_open", both(when, left_open.when)))

    def _largest(self, state: LimitState, stem: str, when: str) -> LimitState:
        """Writes the rules that find a limit state's worst section. Returns the state with their names filled in."""
        ratio, applies, checked = f"{stem}_ratio", f"{stem}{APPLIES}", f"{stem}_checked"
        stations = f"among={applies}" if state.at_points else f"where={applies}"
        self.quantity(ratio, NUMBER, f"Largest ratio for {state.title}")
        self.quantity(applies, FLAG, f"The section is checked for {state.title}", steers=True)
        self.quantity(checked, FLAG, f"The length is checked for {state.title}", steers=True)
        self.rule(f"{applies} = {when or 1}", DEFINITION)
        self.rule(f"{checked} = anywhere({applies}{', among=1' if state.at_points else ''})", DEFINITION)
        self.rule(f"{ratio} = largest({state.formula}, {stations})", DEFINITION)
        return replace(state, where=applies, when=checked, at=ratio)

    def declare(self, *states: LimitState) -> None:
        """Adds limit states whose ratios have rules of their own, or that are parts of another."""
        self.limit_states += states

    def repeat(
        self,
        topic: "Topic",
        names: Mapping[str, str] | None = None,
        limits: Sequence[Limit] = (),
        only: Sequence[str] = (),
    ) -> None:
        """Copies another topic's rules, or those for the quantities in `only`, with `names` and `limits` applied."""
        if not only:
            self.quantities += topic.quantities
        for rule in topic.rules:
            if not only or rule.target in only:
                rule = rule.renamed(names or {})
                self._add(replace(rule, title="", limits=(*limits, *rule.limits)))

    def rework(
        self, topics: Sequence["Topic"], targets: Sequence[str], names: Mapping[str, str], suffix: str, of: str
    ) -> None:
        """Copies the rules behind `targets` with `names` substituted.

        Each quantity that this changes gains `suffix` on its name and `of` in its meaning.
        """
        declared = {quantity.name: quantity for topic in topics for quantity in topic.quantities}
        rules: dict[str, list[Rule]] = {}
        for rule in (rule for topic in topics for rule in topic.rules):
            rules.setdefault(rule.target, []).append(rule)
        changed, seen = dict(names), set(names)

        def visit(name: str) -> None:
            if name in seen:
                return
            seen.add(name)
            operands = [operand for rule in rules.get(name, ()) for operand in rule.operands]
            for operand in operands:
                visit(operand)
            if not any(operand in changed for operand in operands):
                return
            changed[name] = name + suffix if "_" in name else f"{name}_{suffix.lstrip('_')}"
            like = declared[name]
            self.quantities.append(replace(like, name=changed[name], meaning=f"{like.meaning} ({of})"))
            for rule in rules[name]:
                self._add(rule.renamed(changed))

        for target in targets:
            visit(target)

    def _add(self, rule: Rule) -> None:
        parts = [self.key, rule.was or rule.target, rule.case.replace(",", "").replace(" ", "-")]
        self.rules.append(replace(rule, id=".".join(filter(None, parts)), topic=self.title))


def _filled(template: str, fields: Mapping[str, object]) -> str:
    """Fills a template. A field may not hide an operator or a term, so the equation reads as it is written."""
    for name in re.findall(r"\{(\w+)\}", template):
        if not _SYMBOL_OR_NUMBER.fullmatch(str(fields[name])):
            raise RuleError(f"{template!r}: {{{name}}} must be one symbol or number; write each form as its own rule")
    return template.format_map(fields)
