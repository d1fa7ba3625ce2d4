"""The registry of quantities and rules, and the topics in which rules are declared."""

import difflib
import hashlib
import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from .expression import RuleError, names_in
from .quantity import Dimension, Quantity
from .rule import Basis, Citation, Limit, Rule


def suggest(name: str, known: Iterable[str]) -> str:
    """' Did you mean "x"?' for the nearest known name, or nothing."""
    folded = {_fold(candidate): candidate for candidate in known}
    near = difflib.get_close_matches(_fold(name), folded, n=1, cutoff=0.6)
    return f' Did you mean "{folded[near[0]]}"?' if near else ""


def _fold(name: str) -> str:
    spelt = re.sub("[α-ω]", lambda letter: unicodedata.name(letter[0]).split()[-1], name[:100])
    return spelt.lower().replace("_", "").replace("-", "").replace(" ", "")


@dataclass
class Registry:
    quantities: dict[str, Quantity] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    verdict_limits: dict[str, Limit] = field(default_factory=dict)
    """Limits that belong to no one rule."""

    @property
    def limits(self) -> list[Limit]:
        on_rules = (limit for rule in self.rules.values() for limit in rule.limits)
        return list(dict.fromkeys([*on_rules, *self.verdict_limits.values()]))

    def quantity(
        self,
        name: str,
        dimension: Dimension,
        meaning: str,
        *,
        signed: bool = False,
        origin: str = "",
        along: bool = False,
    ) -> None:
        if name in self.quantities:
            raise RuleError(f'"{name}" is already declared: {self.quantities[name].meaning}')
        if names_in(name) != (name,):
            raise RuleError(f'"{name}" cannot name a quantity: use letters, digits and underscores')
        self.quantities[name] = Quantity(name, dimension, meaning, signed, origin, along)

    def add(self, rule: Rule) -> Rule:
        if rule.id in self.rules:
            raise RuleError(f"two rules have the id {rule.id}: give each branch its own `case`")
        for name in (rule.target, *rule.names):
            if name not in self.quantities:
                raise RuleError(f'rule {rule.id}: "{name}" is not declared.{suggest(name, self.quantities)}')
        if self.quantities[rule.target].origin:
            raise RuleError(f'rule {rule.id}: "{rule.target}" is an input, so no rule may compute it')
        self.rules[rule.id] = rule = replace(rule, title=rule.title or self.quantities[rule.target].meaning)
        return rule

    def topic(self, key: str, title: str) -> "Topic":
        return Topic(self, key, title)

    def copy(self) -> "Registry":
        return Registry(dict(self.quantities), dict(self.rules), dict(self.verdict_limits))

    def digest(self) -> str:
        """Changes with any equation, condition, limit or citation, but not with a title or a note."""
        content = [
            (r.id, r.equation, r.when, str(r.cite), [(m.id, m.text, m.when, m.binding) for m in r.limits])
            for r in self.rules.values()
        ]
        limits = [(m.id, m.text, m.when, m.binding) for m in self.verdict_limits.values()]
        return hashlib.sha256(repr((sorted(content), sorted(limits))).encode()).hexdigest()


@dataclass
class Topic:
    """Rules that belong together: a heading in the report, and the unit from which paths are made."""

    registry: Registry
    key: str
    title: str
    rules: list[Rule] = field(default_factory=list)
    limits: list[Limit] = field(default_factory=list)

    def limit(self, limit: Limit) -> None:
        """Declares a limit on the verdict of every path that has this topic."""
        self.registry.verdict_limits[limit.id] = limit
        self.limits.append(limit)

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
    ) -> Rule:
        """Declares a rule. Its id is the topic's key, the quantity and the case, joined by full stops."""
        target = equation.partition("=")[0].strip()
        identifier = ".".join(filter(None, [self.key, target, case.replace(",", "").replace(" ", "-")]))
        rule = Rule(
            identifier, equation, title, cite, basis or cite.source.basis, self.title, when, case, note, tuple(limits)
        )
        self.rules.append(self.registry.add(rule))
        return self.rules[-1]

    def restate(
        self,
        rule: Rule,
        names: Mapping[str, str] | None = None,
        *,
        cite: Citation | None = None,
        when: str | None = None,
        case: str | None = None,
        note: str | None = None,
        basis: Basis | None = None,
        limits: Sequence[Limit] = (),
    ) -> Rule:
        """Uses an equation again, on other quantities or under another citation, without writing it again."""
        moved = rule.renamed(names or {})
        return self.rule(
            moved.equation,
            cite or rule.cite,
            when=moved.when if when is None else when,
            case=rule.case if case is None else case,
            note=("" if cite else rule.note) if note is None else note,
            basis=basis or (None if cite else rule.basis),
            limits=limits,
        )

    def rework(self, rules: Iterable[Rule], target: str, names: Mapping[str, str], suffix: str, of: str) -> None:
        """Restates all that leads from `names` to `target` for another subject, under suffixed names."""
        by_target: dict[str, list[Rule]] = {}
        for rule in rules:
            by_target.setdefault(rule.target, []).append(rule)
        moved, seen = dict(names), set(names)

        def visit(name: str) -> bool:
            if name not in seen:
                seen.add(name)
                changed = [visit(operand) for rule in by_target.get(name, ()) for operand in rule.operands]
                if any(changed):
                    moved[name] = name + (suffix if "_" in name else "_" + suffix.lstrip("_"))
                    if moved[name] not in {rule.target for rule in self.rules}:
                        like = self.registry.quantities[name]
                        self.registry.quantity(
                            moved[name], like.dimension, f"{like.meaning} ({of})", signed=like.signed
                        )
                        for rule in by_target[name]:
                            self.restate(rule, moved)
            return name in moved

        visit(target)
