"""Shows the rules as a list, in detail, or as an HTML rule book."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from haunch.engine.expression import parse
from haunch.engine.notation import Notation
from haunch.engine.quantity import DIMENSION_NAMES, Quantity
from haunch.engine.rule import BASES, GRADES, Limit, Rule
from haunch.reports.pages.maths import HtmlNotation
from haunch.reports.pages.rendering import render
from haunch.reports.terminal.columns import columns


@dataclass(frozen=True)
class RuleBook:
    rules: list[Rule]
    quantities: Mapping[str, Quantity]
    paths: Mapping[str, list[str]]
    """For each rule id, the paths that use it."""
    digest: str
    in_detail: bool = False
    inputs: tuple[Quantity, ...] = ()
    verdict_limits: Sequence[Limit] = ()
    """The limits that belong to no single rule."""

    def text(self) -> str:
        inputs = [f"{each.name}: {each.meaning}. An input. {each.origin}." for each in self.inputs]
        if self.in_detail:
            return "\n\n".join([*inputs, *map(self._detail, self.rules)])
        rows = [[rule.id, str(rule.cite), rule.standing, rule.title] for rule in self.rules]
        return "\n".join(inputs + columns(rows, ""))

    def _detail(self, rule: Rule) -> str:
        rows = [["equation", f"{rule.target} = {self.formula(rule, Notation())}"], ["when", rule.when]]
        rows += [["cite", str(rule.cite)], ["basis", f"{rule.basis}: {BASES[rule.basis]}"]]
        rows += [["grade", rule.grade and f"{rule.grade}: {GRADES[rule.grade]}"], ["note", rule.note]]
        for limit in rule.limits:
            when = f", when {limit.when}" if limit.when else ""
            rows.append(["limit" if limit.binding else "warning", f"{limit.text}{when}: {limit}"])
        rows.append(["paths", ", ".join(self.paths.get(rule.id, ()))])
        for quantity in (self.quantities[name] for name in (rule.target, *rule.operands)):
            rows.append([quantity.name, f"{quantity.meaning} ({DIMENSION_NAMES.get(quantity.dimension, 'length^5')})"])
        return "\n".join([f"{rule.id}: {rule.title}", *columns([row for row in rows if row[1]])])

    @staticmethod
    def formula(rule: Rule, notation: Notation) -> str:
        return notation.operation(rule.operation) if rule.operation else notation.print(rule.expr)

    def html(self, for_print: bool) -> str:
        notation = HtmlNotation()
        topics: dict[tuple[str, str], list[Rule]] = {}
        for rule in self.rules:
            topics.setdefault((rule.id.partition(".")[0], rule.topic), []).append(rule)
        named = {name for rule in self.rules for name in rule.names}
        return render(
            "rulebook.html",
            book=self,
            topics=topics,
            notation=notation,
            maths=lambda text: notation.print(parse(text)),
            inputs=[each for each in self.quantities.values() if each.origin and each.name in named],
            sources=sorted({rule.cite.source for rule in self.rules}, key=lambda source: source.short),
            bases={basis: words for basis, words in BASES.items() if basis != "user"},
            grades=GRADES,
            for_print=for_print,
        )
