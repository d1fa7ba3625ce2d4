"""Lays out one case's steps: each rule worked once in full, and other sections as columns of a table."""

from collections import Counter
from dataclasses import dataclass, field

from markupsafe import Markup

from haunch.engine.expression import COMPARISONS, Expr, split
from haunch.engine.notation import display, figures, figures_against
from haunch.engine.quantity import FLAG, Quantity
from haunch.engine.trace import Outcome, Step
from haunch.members.lengths import Case
from haunch.members.results import Calculation, Place

from . import maths, wording
from .maths import HtmlNotation

_COLUMNS = 7
_LONG = 58


@dataclass
class Grid:
    """Rows are rules or inputs, columns are sections."""

    places: list[Place]
    rows: list[tuple[Step, list[Step | None]]]
    """Each row's leading step, which stands for its rule, and its cells."""


@dataclass
class Part:
    title: str
    note: str = ""
    items: list[str | Step | Grid] = field(default_factory=list)
    """Headings, steps in full, and tables."""


class Worksheet:
    def __init__(self, calc: Calculation, case: Case, key: str, links: bool) -> None:
        self.case, self.links, self.units = case, links, calc.units
        self.checks = calc.of(case)
        self.places = self.checks[0].places
        self._shown = {check: [step for step in check.steps if _is_shown(step)] for check in self.checks}
        steps = list(dict.fromkeys(step for shown in self._shown.values() for step in shown))
        self.anchors = {step: f"{key}-{number}" for number, step in enumerate(steps, 1)}
        declared = {name: place for place, name in enumerate(calc.quantities)}
        inputs = sorted((s for s in steps if s.quantity.origin and not s.given), key=lambda step: declared[step.name])
        self.length_inputs = [step for step in inputs if step.station is None]
        self.numbers: dict[Step, int] = {}
        self._lead: dict[Step, Step] = {}
        """For each step, the one that works its rule in full."""
        self.section_inputs = self._grids([step for step in inputs if step.station is not None])
        self._weight = Counter(step.station for step in steps)
        self.parts = self._parts(calc, set(inputs))

    def _parts(self, calc: Calculation, done: set[Step]) -> list[Part]:
        groups = [
            (f"Path {p.name}: {p.title}", p.note, self._shown[c]) for p, c in zip(calc.paths, self.checks, strict=True)
        ]
        if len(groups) > 1:
            common = set.intersection(*(set(shown) for shown in self._shown.values()))
            groups.insert(0, ("Steps common to all paths", "", [s for s in groups[0][2] if s in common]))
        parts = []
        for title, note, steps in groups:
            new = [step for step in steps if step not in done]
            done |= set(new)
            if new:
                parts.append(Part(title, note, self._items(new, steps)))
        return parts

    def _items(self, steps: list[Step], path: list[Step]) -> list[str | Step | Grid]:
        # An earlier step stands for its rule only if this path uses it too.
        in_full = {_kind(step): step for step in path if step in self.numbers}
        for step in sorted(steps, key=lambda step: -self._weight[step.station]):
            self._lead[step] = in_full.setdefault(_kind(step), step)
        items: list[str | Step | Grid] = []
        waiting: list[Step] = []
        topic = ""
        for step in steps:
            if step.station is not None and self._lead[step] is not step:
                waiting.append(step)
                continue
            heading = step.rule.topic if step.rule else topic
            if step.station is None and set(self.uses(step)) & set(waiting):
                # A table waits for the steps in full that its rows point to.
                ready = [each for each in waiting if self._lead[each] in self.numbers]
                items += self._grids(ready)
                waiting = [each for each in waiting if each not in ready]
            if heading != topic:
                items.append(topic := heading)
            self.numbers[step] = len(self.numbers) + 1
            items.append(step)
        return items + list(self._grids(waiting))

    def _grids(self, steps: list[Step]) -> list[Grid]:
        rows: dict[str, dict[int | None, Step]] = {}
        for step in steps:
            rows.setdefault(_kind(step), {})[step.station] = step
        stations = [station for station in self.places if any(station in row for row in rows.values())]
        grids = []
        for start in range(0, len(stations), _COLUMNS):
            shown = stations[start : start + _COLUMNS]
            lines = [
                (self._lead.get(first := next(iter(row.values())), first), [row.get(station) for station in shown])
                for row in rows.values()
                if any(station in row for station in shown)
            ]
            grids.append(Grid([self.places[station] for station in shown], lines))
        return grids

    def uses(self, step: Step) -> list[Step]:
        """The steps shown that this one reads, directly or through those that only steer."""
        found = []
        for used in step.uses:
            found += [used] if used in self.anchors else self.uses(used)
        return list(dict.fromkeys(found))

    def label(self, step: Step) -> Markup:
        """How other steps refer to this one, which is not an input."""
        if step in self.numbers:
            return Markup("{}").format(self.numbers[step])
        return Markup("{}·{}").format(self.numbers[self._lead[step]], self.places[step.station or 0].label)

    def link(self, step: Step, content: Markup) -> Markup:
        if not self.links or step not in self.anchors:
            return content
        where = "" if step.station is None else f", at {wording.place_name(self.places[step.station], self.units)}"
        tip = f"{step.quantity.meaning}: {wording.amount(step.quantity, step.value, self.units)}{where}"
        return Markup('<a class="q" href="#{}" title="{}">{}</a>').format(self.anchors[step], tip, content)

    def value(self, step: Step) -> Markup:
        """The number alone, in consistent units."""
        near_one = step.name == "ratio"
        return maths.number(figures_against(step.value) if near_one else display(step.quantity, step.value))

    def unit(self, quantity: Quantity) -> Markup:
        return maths.unit(self.units.label(quantity.dimension))

    def result(self, step: Step) -> Markup:
        """The number with its unit, and again in the file's unit if that is another."""
        dimension = step.quantity.dimension
        text = Markup("<b>{}</b>").format(
            Markup("\u00a0").join(filter(None, [self.value(step), self.unit(step.quantity)]))
        )
        if self.units.scale(dimension) != 1:
            bare = maths.number(figures(step.value / self.units.scale(dimension)))
            text += Markup(' <span class="nb">({} {})</span>').format(bare, self.units.bare_label(dimension))
        return text

    def bare(self, step: Step) -> Markup:
        """The number in the file's units, linked to its step."""
        scale = self.units.scale(step.quantity.dimension)
        text = self.value(step) if scale == 1 else maths.number(figures(step.value / scale))
        return Markup('<a href="#{}">{}</a>').format(self.anchors[step], text)

    def _linked(self, source: Step | Outcome) -> HtmlNotation:
        return HtmlNotation(
            link=lambda name, text: self.link(source.operands[name], text) if name in source.operands else text
        )

    def forms(self, step: Step) -> list[Markup]:
        """The right-hand sides that lead to the result: in symbols, then in numbers."""
        if step.rule is None:
            return []
        if operation := step.rule.operation:
            return [Markup(self._linked(step).operation(operation))]
        operator = split(step.rule.expr)[0]
        forms = [] if operator == "number" else [self._linked(step).print(step.rule.expr)]
        if operator not in ("number", "name") and step.quantity.dimension != FLAG:
            forms.append(HtmlNotation.substituted(step.rule.expr, step))
        return [Markup(form) for form in forms]

    @staticmethod
    def is_long(step: Step) -> bool:
        """Whether the numbers need a line of their own."""
        return step.rule is not None and len(step.rule.formula) > _LONG

    def reason(self, step: Step) -> Markup:
        """Why a branch was taken: the flags in words, and the comparisons in symbols and numbers."""
        assert step.reason is not None
        names = {symbol.name for symbol in step.reason.free_symbols}
        flags = [each for name, each in step.operands.items() if name in names and each.quantity.dimension == FLAG]
        said = [Markup("{}: {}.").format(maths.prose(each.quantity.meaning), self.value(each)) for each in flags]
        for comparison in _comparisons(step.reason):
            symbols, numbers = self.condition(comparison, step)
            said.append(
                Markup('For <span class="m">{}</span>, here <span class="m">{}</span>.').format(symbols, numbers)
            )
        return Markup(" ").join(said)

    def condition(self, expr: Expr, source: Step | Outcome) -> tuple[Markup, Markup]:
        """A condition in symbols, and the facts that decided it."""
        return Markup(self._linked(source).print(expr)), Markup(";  ".join(HtmlNotation.facts(expr, source)))


def _is_shown(step: Step) -> bool:
    return not step.quantity.steers or wording.is_users(step)


def _comparisons(condition: Expr) -> list[Expr]:
    operator, operands = split(condition)
    found = [condition] if operator in COMPARISONS else [each for part in operands for each in _comparisons(part)]
    return list(dict.fromkeys(found))


def _kind(step: Step) -> str:
    return step.rule.id if step.rule else f"{step.name} {step.given}"
