"""Places each step of a report once: on a line of its own, inline, in a table, or in the record."""

from collections.abc import Collection, Hashable, Iterable, Iterator, Sequence
from itertools import count
from statistics import mode

from haunch.engine.quantity import FLAG, MOMENT
from haunch.engine.rule import Rule
from haunch.engine.trace import Step, walk
from haunch.members.lengths import Case
from haunch.members.results import Calculation, Check, Place, SummaryRow
from haunch.reports.words.wording import is_users

from .lines import COLUMNS, Block, Column, Line, Record, Table, Weight, fold, grouped, tabulate
from .selection import behind, deserves_a_line, is_shown
from .tables import in_parts


class Worksheet:
    """In a package, `before` is the last member's sheet. An equation that was worked there is not worked again."""

    def __init__(self, calc: Calculation, brief: bool, before: "Worksheet | None" = None) -> None:
        self.calc = calc
        self.cited: dict[Hashable, Rule] = dict(before.cited) if before else {}
        """The rules cited, in order of first use."""
        self.cited_before = len(self.cited)
        self._numbers: dict[str, int] = dict(before._numbers) if before else {}
        self._counter: Iterator[int] = before._counter if before else count(1)
        self._met: set[str] = set(before._met) if before else set()
        self._said: set[Hashable] = set()
        self._anchors: dict[Hashable, str] = {}
        self._case_of: dict[Step, Case] = {}
        self._places: dict[Case, dict[int, Place]] = {}
        self._declared = {name: place for place, name in enumerate(calc.quantities)}
        for check in (check for case in calc.worked for check in calc.of(case)):
            self._register(check.case, check.steps, check.places)
        for row in calc.limit_states:
            self._register(row.check.case, row.steps, row.places)

        needed = {row: self._in_order(behind(row, calc), row.check) for row in calc.limit_states}
        properties = self._properties([step for steps in needed.values() for step in steps])
        self.sections = self._tables(properties, merge=True)
        working = {row: [step for step in steps if step not in properties] for row, steps in needed.items()}
        self.paths = [(path, [self._block(s, working[s]) for s in calc.states_on(path.name)]) for path in calc.paths]
        self.cited_in_calculation = len(self.cited)
        self.records = [] if brief else [self._record(case) for case in calc.worked]

    def anchor(self, step: Step) -> str:
        """Returns a step's HTML id, or nothing if the report does not show it."""
        return self._anchors.get(self._key(step), "") if step in self._case_of else ""

    def case_of(self, step: Step) -> Case:
        return self._case_of[step]

    def place(self, case: Case, station: int) -> Place:
        return self._places[case][station]

    def uses(self, step: Step) -> list[str]:
        """Returns the anchors of the steps that this one uses, directly or through hidden ones."""
        found = []
        for used in step.uses:
            found += [self.anchor(used)] if self.anchor(used) else self.uses(used)
        return list(dict.fromkeys(found))

    def _register(self, case: Case, steps: Iterable[Step], places: dict[int, Place]) -> None:
        self._case_of |= dict.fromkeys(steps, case)
        self._places.setdefault(case, {}).update(places)

    def _key(self, step: Step) -> Hashable:
        """Identifies a step across paths, so that identical steps of one case share an anchor."""
        return _kind(step), self._case_of[step], step.station, step.found_at, _value(step)

    def _content(self, step: Step) -> Hashable:
        """Identifies what a step says, ignoring its citation and the form of a derived formula."""
        has_place = step.station is not None or step.found_at is not None
        form = step.name if step.rule and step.rule.basis == "derived" else _equation(step)
        return form, self._case_of[step] if has_place else None, step.station, _value(step)

    def _take(self, steps: Iterable[Step]) -> list[Step]:
        """Gives an anchor to each step that has none, and returns those steps."""
        taken = []
        for step in steps:
            if not self.anchor(step):
                self._anchors[self._key(step)] = f"s{len(self._anchors) + 1}"
                taken.append(step)
        return taken

    def _in_order(self, steps: Sequence[Step], check: Check) -> list[Step]:
        """Sorts steps into the order of evaluation, with each input just before its first use."""
        order = {name: float(number) for number, name in enumerate(check.working.evaluation.plan.order)}
        first_use: dict[str, float] = {}
        for step in steps:
            for used in step.uses:
                first_use[used.name] = min(first_use.get(used.name, len(order)), order[step.name] - 0.5)

        def rank(step: Step) -> tuple[float, int, float]:
            turn = first_use.get(step.name, len(order)) if step.quantity.origin else order[step.name]
            x = 0.0 if step.station is None else self.place(check.case, step.station).x
            return turn, self._declared.get(step.name, 0), x

        return sorted(steps, key=rank)

    # Lines

    def _line(self, steps: list[Step], weight: Weight, here: int | None = None) -> Line:
        lead = steps[0]
        is_cited = lead.rule is not None and _kind(lead) not in self.cited
        is_echo = self._content(lead) in self._said
        if lead.rule:
            self.cited.setdefault(_kind(lead), lead.rule)
        # A value that only takes another name needs no line or title of its own.
        rule = lead.rule
        is_renamed = rule and rule.basis == "derived" and not rule.operation and rule.expr.is_Symbol
        if is_echo or _equation(lead) in self._met or is_renamed:
            weight = "again"
        if weight == "full":
            self._numbers[_equation(lead)] = next(self._counter)
        self._met.add(_equation(lead))
        self._said.update(map(self._content, steps))
        return Line(steps, weight, is_cited, here, is_echo, self._numbers.get(_equation(lead)))

    def _groups(self, steps: Sequence[Step], here: int | None, known: bool = True) -> list[list[Line]]:
        """Groups steps into lines, led by those at the station `here`. `known` is whether a heading names it."""
        alike: dict[Hashable, list[Step]] = {}
        for step in steps:
            alike.setdefault(_kind(step), []).append(step)
        lines = []
        for own in alike.values():
            own.sort(key=lambda step: step.station != here)
            is_full = deserves_a_line(own[0]) or own[0].name in self.calc.glossary.prominent
            lines.append(self._line(own, "full" if is_full else "passing", here if known else None))
        lines = fold(lines, self.calc.glossary.prominent)
        tabulate(lines, lambda step: Column(self._case_of[step], step.station or 0), lambda each: self.place(*each).x)
        return grouped(lines)

    def _block(self, row: SummaryRow, steps: Sequence[Step]) -> Block:
        # Another edition's clause of the same number is left to the record.
        clauses = {(rule.equation, rule.cite.place) for rule in self.cited.values()}

        def adds_nothing(step: Step) -> bool:
            rule = step.rule
            is_cited = rule is None or rule.basis == "derived" or (rule.equation, rule.cite.place) in clauses
            return is_cited and self._content(step) in self._said

        earlier = self.calc.limit_states[: self.calc.limit_states.index(row)]
        twin = next((each for each in earlier if self._repeats(row, each, steps)), None)
        new = [] if twin else self._take(step for step in steps if not adds_nothing(step))
        return Block(row.title, self._groups(new, row.station), row, twin)

    def _repeats(self, row: SummaryRow, earlier: SummaryRow, steps: Sequence[Step]) -> bool:
        """Whether an earlier row has the same numbers, by equations that have all been shown."""
        cited = (step for step in steps if step.rule and step.rule.basis != "derived")
        return row.reads_as(earlier) and all(_equation(step) in self._met for step in cited)

    # Tables

    def _is_section_property(self, step: Step) -> bool:
        if step.station is None or is_users(step) or not step.rule:
            return False
        is_loaded = any(each.quantity.origin and each.quantity.dimension == MOMENT for each in walk([step]))
        return step.rule.topic in self.calc.glossary.tabulated and step.quantity.dimension != FLAG and not is_loaded

    def _properties(self, steps: Sequence[Step]) -> dict[Step, None]:
        """Returns the section properties among the steps, and the inputs that describe those sections."""
        computed = [step for step in dict.fromkeys(steps) if self._is_section_property(step)]
        described = {used.name for step in computed for used in step.uses} | self.calc.glossary.describes_a_section
        inputs = [step for step in steps if step.name in described and step.station is not None and not step.rule]
        needed = [*(step for step in inputs if not step.given), *computed]
        # Fill blank cells with the values that the record would otherwise give.
        columns = {(self._case_of[step], step.station) for step in needed}
        rows = set(map(_kind, needed))
        more = (step for step, case in self._case_of.items() if (case, step.station) in columns and _kind(step) in rows)
        return self._one_to_a_cell([*needed, *more])

    def _one_to_a_cell(self, steps: Iterable[Step]) -> dict[Step, None]:
        """Keeps one value for each rule and section. A second, different one is left to its own path."""
        values: dict[Hashable, str] = {}
        return dict.fromkeys(
            step
            for step in steps
            if values.setdefault((_kind(step), self._case_of[step], step.station), _value(step)) == _value(step)
        )

    def _tables(self, steps: Collection[Step], merge: bool = False) -> list[Table]:
        """Lays steps out with a column for each section. `merge` makes the loads at a section share its column."""
        among = set(steps)
        ordered = [step for step in walk(list(steps)) if step in among]  # Each after those that it uses.
        inputs = sorted((step for step in ordered if not step.rule), key=lambda step: self._declared.get(step.name, 0))
        ordered = [*inputs, *(step for step in ordered if step.rule)]
        columns: dict[Column, dict[Hashable, Step]] = {}
        for step in ordered:
            columns.setdefault(Column(self._case_of[step], step.station or 0), {}).setdefault(_kind(step), step)
        if merge:
            columns = self._merged(columns)
        heads = sorted(columns, key=lambda column: (self.place(*column).x, column.station))
        tables = []
        for shown in in_parts(heads, COLUMNS):
            rows = [[columns[head].get(kind) for head in shown] for kind in dict.fromkeys(map(_kind, ordered))]
            lines = [(self._line(taken, "passing"), row) for row in rows if (taken := self._take(filter(None, row)))]
            tables.append(Table(list(shown), lines))
        return tables

    def _merged(self, columns: dict[Column, dict[Hashable, Step]]) -> dict[Column, dict[Hashable, Step]]:
        merged: dict[Column, dict[Hashable, Step]] = {}
        for column, cells in columns.items():
            # Two editions may cite one property differently. The second is left to the record.
            own = {step.name: step for step in reversed(cells.values())}
            place = self.place(*column)
            for head, theirs in merged.items():
                other, values = self.place(*head), {step.name: _value(step) for step in theirs.values()}
                agrees = all(values[name] == _value(step) for name, step in own.items() if name in values)
                if head.case is not column.case and (other.x, other.flange) == (place.x, place.flange) and agrees:
                    theirs |= {_kind(step): step for name, step in own.items() if name not in values}
                    break
            else:
                merged[column] = {kind: step for kind, step in cells.items() if _is_first(step, own)}
        return merged

    # The record

    def _record(self, case: Case) -> Record:
        if case is not self.calc.worked[0]:
            # A further case was asked for so that its numbers can be followed, and is worked afresh.
            self._met, self._said, self._numbers = set(), set(), {}
        record, checks = Record(case), self.calc.of(case)
        remaining = {check: [s for s in check.steps if is_shown(s) and not self.anchor(s)] for check in checks}
        steps = [step for own in remaining.values() for step in own if not step.given]
        facts = self._take(step for step in steps if step.station is None and not step.rule)
        facts.sort(key=lambda step: self._declared.get(step.name, 0))
        record.facts = [Line([step], "passing", is_cited=False) for step in facts]
        measured = (step for step in steps if self._is_section_property(step) or _is_measured(step))
        record.tables = self._tables(self._one_to_a_cell(measured))
        for check, own in remaining.items():
            if worked := self._take(own):
                busiest = mode(step.station for step in check.steps if step.station is not None)
                record.blocks.append(Block(self.calc.path_of(check).title, self._groups(worked, busiest, known=False)))
        return record


def _is_measured(step: Step) -> bool:
    return step.station is not None and not step.rule and step.quantity.dimension != FLAG


def _is_first(step: Step, by_name: dict[str, Step]) -> bool:
    first = by_name[step.name]
    return step is first or _value(step) != _value(first)


def _kind(step: Step) -> Hashable:
    return (step.rule.id, step.rule.cite, step.rule.equation) if step.rule else _equation(step)


def _equation(step: Step) -> str:
    return step.rule.equation if step.rule else f"{step.name} {step.given} {step.note}"


def _value(step: Step) -> str:
    return f"{step.value:.10g}"
