"""Typesets steps, conditions and sentences as HTML, in the symbols of the sources."""

import re
from collections.abc import Iterator, Mapping

from markupsafe import Markup

from haunch.engine.expression import Expr, parse
from haunch.engine.notation import FIGURES, deciding, digits_needed, display, figures, figures_against, true_sign
from haunch.engine.numeric import value_of
from haunch.engine.quantity import FLAG, Quantity
from haunch.engine.rule import Operation
from haunch.engine.sides import Side
from haunch.engine.trace import Outcome, Step
from haunch.members.errors import printable
from haunch.members.exhibits import AnalysisModel
from haunch.members.results import Calculation, SummaryRow
from haunch.reports.pages import maths
from haunch.reports.pages.maths import HtmlNotation
from haunch.reports.words.numbers import Numbers
from haunch.reports.words.remarks import Remark

from .lines import Line
from .selection import grounds_of
from .worksheet import Worksheet

_NAME = re.compile(r"(?<![\w.])([A-Za-z]+_\w+|chi|rho|xi|beta)\b")
_MATHS = Markup('<span class="m">{}</span>')
_LONGEST_STACKED = 96
"""A longer formula runs over several lines, and reads better without fraction bars."""
_UNTOLD = ("usual", "section", "bent", "other", "needed", "free")
"""Cases that only tell rule ids apart, and are not printed."""


class Prose:
    """Typesets Haunch's own sentences, showing each quantity's name as its symbol."""

    def __init__(self, calc: Calculation) -> None:
        self.calc, self.glossary, self.numbers = calc, calc.glossary, Numbers(calc.display)

    def symbol(self, name: str) -> Markup:
        return maths.symbol(name, self.glossary)

    def name(self, quantity: Quantity) -> Markup:
        """Returns the symbol, or the meaning if the sources have no symbol for the quantity."""
        if quantity.dimension == FLAG or quantity.name in self.glossary.symbols:
            return self.prose(quantity.meaning)
        return _MATHS.format(self.symbol(quantity.name))

    def prose(self, text: str) -> Markup:
        parts = _NAME.split(printable(text))
        return Markup().join(self._word(part) if number % 2 else maths.prose(part) for number, part in enumerate(parts))

    def _word(self, word: str) -> Markup:
        quantity = self.calc.quantities.get(word)
        if quantity is None:
            return maths.prose(self.glossary.terms.get(word, word))
        if quantity.dimension == FLAG:
            return Markup("“{}”").format(self.name(quantity))
        return _MATHS.format(self.symbol(word))

    def remark(self, remark: Remark) -> Markup:
        lead = Markup("<b>{}:</b>").format(printable(remark.lead)) if remark.lead else ""
        return Markup(" ").join(filter(None, [lead, self.prose(remark.text), printable(remark.verbatim)]))


class Typesetter(Prose):
    def __init__(self, sheet: Worksheet, models: Mapping[Step, AnalysisModel], links: bool) -> None:
        super().__init__(sheet.calc)
        self.sheet, self.links, self.units = sheet, links, sheet.calc.units
        self.models = models
        self._modelled: dict[AnalysisModel, int | None] = {}

    # Numbers

    def value(self, step: Step) -> Markup:
        """Returns the number in consistent units, with no unit label."""
        is_ratio = step.name == "ratio"
        return maths.number(figures_against(step.value) if is_ratio else display(step.quantity, step.shown))

    def unit(self, quantity: Quantity) -> Markup:
        return maths.unit(self.units.label(quantity.dimension))

    def is_unit(self, step: Step) -> bool:
        """Whether the step only states a unit of the report, as in ksi = 1 ksi."""
        label = self.units.label(step.quantity.dimension)
        return not step.rule and step.value == 1 and label in (step.name, self.glossary.symbol(step.name))

    def amount(self, step: Step) -> Markup:
        return Markup("\u00a0").join(filter(None, [self.value(step), self.unit(step.quantity)]))

    def result(self, step: Step) -> Markup:
        """Returns the amount in bold, repeated in the display unit if that differs."""
        text = Markup("<b>{}</b>").format(self.amount(step))
        if self.calc.display.unit(step.quantity.dimension).scale == 1:
            return text
        again = re.sub("^-", "−", self.numbers.amount(step.quantity, step.value))
        return text + Markup(' <span class="nb">({})</span>').format(again)

    def shown(self, step: Step) -> Markup:
        """Returns the number in the display unit, linked to its step."""
        text = self.numbers.bare(step.value, step.quantity.dimension)
        return self.leading_to(step, maths.number(figures_against(step.value) if step.name == "ratio" else text))

    # Links

    def leading_to(self, step: Step, content: Markup) -> Markup:
        anchor = self.sheet.anchor(step)
        return Markup('<a href="#{}">{}</a>').format(anchor, content) if anchor else content

    def mark(self, step: Step) -> Markup:
        """Returns the HTML attributes that identify a step and the steps that it uses."""
        uses = Markup(' data-uses="{}"').format(" ".join(self.sheet.uses(step))) if self.links else ""
        return Markup(' id="{}"{}').format(self.sheet.anchor(step), uses)

    def _notation(self, source: Step | Outcome | Side, stacked: bool) -> HtmlNotation:
        def linked(name: str) -> Markup:
            step = source.operands.get(name)
            if not (self.links and step and self.sheet.anchor(step)):
                return self.symbol(name)
            amount = f"{display(step.quantity, step.value)} {self.units.label(step.quantity.dimension)}".strip()
            tip = f"{step.quantity.meaning}: {amount} {self.at(step)}".strip()
            link = Markup('<a class="q" href="#{}" title="{}">{}</a>')
            return link.format(self.sheet.anchor(step), tip, self.symbol(name))

        return HtmlNotation(symbols=linked, stacked=stacked)

    # Steps

    def at(self, step: Step, here: int | None = None) -> str:
        return "" if step.station in (None, here) else f"at {self._where(step, step.station or 0)}"

    def _where(self, step: Step, station: int) -> str:
        place = self.sheet.place(self.sheet.case_of(step), station)
        is_plain = not any(word in place.remark for word in ("step", "other"))
        return self.numbers.distance(place.x) if is_plain else self.numbers.place(place)

    def title(self, step: Step) -> Markup:
        """Returns the title, with the rule's case if no comparison explains the choice of rule."""
        title = self.prose(step.rule.title if step.rule else step.quantity.meaning)
        return title if self.grounds(step) or not self.case(step) else Markup("{} ({})").format(title, self.case(step))

    def case(self, step: Step) -> Markup:
        is_telling = step.rule and step.reason is not None and step.rule.case not in _UNTOLD
        return self.prose(step.rule.case) if step.rule and is_telling else Markup()

    def formula(self, step: Step, stacked: bool = False) -> Markup:
        """Returns the right-hand side in symbols, or nothing for a constant, flag, input or analysis."""
        rule = step.rule
        if rule is None or step.quantity.dimension == FLAG:
            return Markup()
        if rule.operation:
            return Markup() if rule.operation.kind == "solve" else self._operation(step, rule.operation)
        read = [step.operands.get(symbol.name) for symbol in rule.expr.free_symbols]
        is_constant = all(each and self.is_unit(each) for each in read) if read else rule.expr.is_Number
        return Markup() if is_constant else Markup(self._notation(step, stacked).print(rule.expr))

    def forms(self, step: Step, stacked: bool) -> list[Markup]:
        """Returns the right-hand side in symbols, and then with numbers substituted."""
        stacked = stacked and step.rule is not None and len(step.rule.formula) < _LONGEST_STACKED
        forms = [self.formula(step, stacked)]
        if forms[0] and step.rule and not step.rule.operation and not step.rule.expr.is_Symbol:
            digits = digits_needed(step.rule.expr, step.lookup)
            forms.append(Markup(HtmlNotation(step, digits, self.symbol, stacked).print(step.rule.expr)))
        return [form for form in forms if form]

    def picked(self, line: Line, host: Line) -> Markup:
        """Returns a folded line's right-hand side, looking through any name that is skipped."""
        step = source = line.steps[0]
        assert step.rule
        name = step.rule.operation.args[0] if step.rule.operation else step.rule.formula.strip("() ")
        skipped = [each.steps[0] for each in host.folded if each.is_skipped]
        while passed := next((each for each in source.uses if each.name == name and each in skipped), None):
            assert passed.rule
            source, name = passed, passed.rule.formula.strip("() ")
        operand = Markup(self._notation(source, stacked=False).print(parse(name)))
        return self._operation(step, step.rule.operation, operand) if step.rule.operation else operand

    def _operation(self, step: Step, operation: Operation, operand: Markup | None = None) -> Markup:
        notation = self._notation(step, stacked=False)
        operand = operand or Markup(notation.print(parse(operation.args[0])))
        where = "" if step.found_at is None else self._where(step, step.found_at)
        if operation.kind == "at" or (operation.where.startswith("position == 0.") and " or " not in operation.where):
            return Markup('{} <span class="w">at {}</span>').format(operand, where)
        among = self.glossary.range_of(operation.condition)
        # A range of positions says more than the group does.
        if "position" not in operation.condition:
            among = self.glossary.range_of(operation.by) or among
        if operation.condition and not among:
            among = Markup("where {}").format(Markup(notation.print(parse(operation.condition))))
        words = Markup('<span class="w">{}</span> {} <span class="w">{} (at {})</span>')
        return words.format(operation.kind, operand, among, where)

    def statement(self, step: Step) -> Markup:
        return self.prose(self.glossary.statement(step.quantity, step.value > 0.5))

    def grounds(self, step: Step) -> Markup:
        """Returns the comparisons that decided a flag or chose a rule."""
        return Markup("; ").join(self._comparisons(grounds_of(step), step))

    def reason(self, step: Step) -> Markup:
        grounds = self.grounds(step)
        return Markup(": ").join(filter(None, [self.case(step), grounds])) if grounds else grounds

    def found(self, outcome: Outcome) -> Markup:
        """Returns the flags and comparisons that decided a limit."""
        facts = deciding(outcome.expr, outcome.lookup)
        flags = [self.statement(outcome.operands[fact.name]) for fact in facts if fact.is_Symbol]
        return Markup("; ").join([*flags, *self._comparisons(facts, outcome)])

    def _comparisons(self, facts: list[Expr], source: Step | Outcome) -> Iterator[Markup]:
        notation = self._notation(source, stacked=False)
        for fact in facts:
            if sign := true_sign(fact, source.lookup):
                values = [value_of(side, source.lookup) for side in fact.args]
                digits = _digits_apart(*values) if sign in ("lt", "gt", "ne") else FIGURES
                sides = []
                for side, value in zip(fact.args, values, strict=True):
                    text = notation.print(side)
                    sides.append(f"{text} =\u00a0{maths.number(figures(value, digits))}" if side.free_symbols else text)
                yield _MATHS.format(Markup(notation.infix(sign, *sides)))

    def cite(self, line: Line) -> Markup:
        """Returns an inline step's citation. A derived rule is cited by its place alone, such as "mechanics"."""
        rule = line.steps[0].rule
        parts = [f"step {line.number}"] if line.number else []
        origin = line.steps[0].quantity.origin
        if origin and line.weight != "again" and not origin.startswith(("Member file", "Measured")):
            parts.append(origin)
        if rule and line.is_cited:
            parts.append(rule.cite.place if rule.cite.source.basis == "derived" else str(rule.cite))
            parts += [rule.basis] if rule.basis != rule.cite.source.basis else []
        return maths.prose("; ".join(parts))

    def modelled_before(self, model: AnalysisModel, line: Line) -> int | None:
        """Returns the number of the line that has printed this model. If there is none, this line is to."""
        first = self._modelled.setdefault(model, line.number)
        return None if first == line.number else first

    def closing(self, row: SummaryRow) -> Markup:
        """Returns a row's last line, such as M_u = 6,680 kip-ft ≤ φ_b M_ltb = 7,740 kip-ft."""
        unit = maths.unit(self.calc.display.unit(row.dimension).label)
        sides = []
        for side, number in zip((row.demand, row.capacity), self.numbers.sides(row), strict=True):
            amount = Markup('<span class="nb">{} {}</span>').format(maths.number(number), unit)
            formula = Markup(self._notation(side, stacked=False).print(side.expr))
            sides.append(Markup("{} = {}").format(formula, amount) if side.operands else amount)
        return Markup("{} {} {}").format(sides[0], "≤" if row.ratio <= 1 or row.holds else ">", sides[1])


def _digits_apart(first: float, second: float) -> int:
    return next((digits for digits in range(FIGURES, 12) if figures(first, digits) != figures(second, digits)), FIGURES)
