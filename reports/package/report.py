"""The calculation package. One template serves HTML and PDF."""

from typing import NamedTuple

from haunch.engine.rule import BASES, GRADES, Citation, Rule
from haunch.engine.trace import Outcome
from haunch.members.exhibits import Exhibits
from haunch.members.lengths import Case
from haunch.members.results import Calculation, Check, SummaryRow
from haunch.reports.data.json_result import digest_of
from haunch.reports.figures import graph
from haunch.reports.figures.picture import line_style
from haunch.reports.figures.plots import Figures
from haunch.reports.pages.rendering import render
from haunch.reports.words.remarks import ReportRemarks

from .description import described
from .typeset import Prose, Typesetter
from .worksheet import Worksheet

_SPARE_LINES = 18
"""The lines left on page one after its fixed content."""


class LimitRow(NamedTuple):
    outcome: Outcome
    binding: bool
    checks: list[Check]


def summary_context(calc: Calculation) -> dict[str, object]:
    """Returns the variables that the macros of verdict.html read."""
    prose = Prose(calc)
    return {"calc": calc, "remarks": ReportRemarks(calc), "numbers": prose.numbers, "t": prose}


def notebook(calc: Calculation) -> str:
    return render("notebook.html", **summary_context(calc))


def report(calc: Calculation, exhibits: Exhibits, figures: Figures, for_print: bool, brief: bool) -> str:
    sheet, remarks = Worksheet(calc, brief), ReportRemarks(calc)
    limits = {record.case: _limits(calc, record.case) for record in sheet.records}
    rules = list(sheet.cited.values())
    cited = [rule.cite for rule in rules] + [row.outcome.limit.cite for rows in limits.values() for row in rows]
    notes = _one_for_each_note(rules[: sheet.cited_in_calculation])
    return render(
        "report.html",
        **summary_context(calc) | {"t": Typesetter(sheet, links=not for_print)},
        sheet=sheet,
        described=described(calc),
        alike=_as_on_the_first_path(calc),
        exhibits=exhibits,
        figures=figures,
        every_row_fits=_lines_on_page_one(calc, remarks, exhibits, figures) <= _SPARE_LINES,
        lengths=_lengths(calc),
        limits=limits,
        input_digest=digest_of(calc.document),
        sources=sorted({cite.source for cite in cited}, key=lambda source: source.short),
        bases={basis: words for basis, words in BASES.items() if any(rule.basis == basis for rule in rules)},
        grades={grade: words for grade, words in GRADES.items() if any(rule.grade == grade for rule in rules)},
        notes=notes,
        further_notes=_one_for_each_note(rules)[len(notes) :],
        graph=graph,
        line_style=line_style,
        for_print=for_print,
        brief=brief,
    )


def _lines_on_page_one(calc: Calculation, remarks: ReportRemarks, exhibits: Exhibits, figures: Figures) -> int:
    """Estimates the lines that page one needs to hold the rows of every path."""
    lines = len(calc.limit_states) + len(calc.paths) + len(remarks.beside_verdict()) + len(remarks.on_the_result())
    lines += len(exhibits.overview.strips) if figures.shows_ratios else 0
    lines += 3 if exhibits.overview.axial else 0
    return lines + (len(calc.findings) + 7 if calc.findings else 0)


def _as_on_the_first_path(calc: Calculation) -> list[SummaryRow]:
    own = calc.states_on(calc.paths[0].name)
    return [row for row in calc.limit_states[len(own) :] if any(map(row.reads_as, own))]


def _one_for_each_note(rules: list[Rule]) -> list[Rule]:
    first: dict[str, Rule] = {}
    for rule in rules:
        if rule.note:
            first.setdefault(rule.note, rule)
    return list(first.values())


def _lengths(calc: Calculation) -> list[tuple[tuple[float, float], list[Check]]]:
    """Returns each unbraced length with its governing check on each path."""
    worst: dict[tuple[float, float], dict[str, Check]] = {}
    for check in calc.checks:
        row = worst.setdefault((check.case.start, check.case.end), {})
        if check.path not in row or check.rank > row[check.path].rank:
            row[check.path] = check
    return [(stretch, list(row.values())) for stretch, row in sorted(worst.items())]


def _limits(calc: Calculation, case: Case) -> list[LimitRow]:
    """Lists the limits of all paths, merging those that several paths judge alike."""
    rows: dict[tuple[str, Citation, bool, tuple[float, ...]], LimitRow] = {}
    for check in calc.of(case):
        for outcome in check.limits + check.other_limits:
            binding = outcome in check.limits
            key = (outcome.limit.id, outcome.limit.cite, binding, tuple(s.value for s in outcome.operands.values()))
            rows.setdefault(key, LimitRow(outcome, binding, [])).checks.append(check)
    return list(rows.values())
