"""The calculation package. One template serves HTML and PDF."""

from haunch.engine.rule import BASES, Rule
from haunch.engine.trace import Step
from haunch.members.results import Calculation, Check, Exhibits
from haunch.reports.figures.plots import Figures

from . import maths
from .figures import graph
from .pages import render
from .saved import digest_of
from .worksheet import Grid, Worksheet


def report(calc: Calculation, exhibits: Exhibits, figures: Figures, for_print: bool) -> str:
    sheets = [Worksheet(calc, case, f"c{n}", links=not for_print) for n, case in enumerate(calc.worked, 1)]
    checks = [check for sheet in sheets for check in sheet.checks]
    rules = [step.rule for check in checks for step in check.steps if step.rule]
    cited = [rule.cite for rule in rules]
    cited += [outcome.limit.cite for check in checks for outcome in check.limits + check.other_limits]
    return render(
        "report.html",
        calc=calc,
        units=calc.units,
        exhibits=exhibits,
        figures=figures,
        sheets=sheets,
        sheet_of={sheet.case: sheet for sheet in sheets},
        lengths=_lengths(calc),
        entries=calc.entries,
        input_digest=digest_of(calc.document),
        sources=sorted({cite.source for cite in cited}, key=lambda source: source.short),
        bases={basis: words for basis, words in BASES.items() if any(rule.basis == basis for rule in rules)},
        notes=_one_for_each_note(rules),
        limits_of=_limits,
        graph=graph,
        maths=maths,
        kind_of=lambda item: {Step: "step", Grid: "grid"}.get(type(item), "heading"),
        for_print=for_print,
    )


def _one_for_each_note(rules: list[Rule]) -> list[Rule]:
    """The first rule to carry each note, in the order of the notes' last use."""
    first: dict[str, Rule] = {}
    for rule in rules:
        if rule.note:
            first[rule.note] = first.pop(rule.note, rule)
    return list(first.values())


def _lengths(calc: Calculation) -> list[tuple[tuple[float, float], list[Check]]]:
    """Each unbraced length, with its governing check on each path."""
    worst: dict[tuple[float, float], dict[str, Check]] = {}
    for check in calc.checks:
        row = worst.setdefault((check.case.start, check.case.end), {})
        if check.path not in row or check.rank > row[check.path].rank:
            row[check.path] = check
    return [(stretch, list(row.values())) for stretch, row in sorted(worst.items())]


def _limits(sheet: Worksheet) -> list[dict[str, object]]:
    """The limits of all paths; one that several judge alike stands once."""
    rows: dict[object, dict[str, object]] = {}
    for check in sheet.checks:
        for outcome in check.limits + check.other_limits:
            binding = outcome in check.limits
            key = (outcome.limit.id, outcome.limit.cite, binding, *(step.value for step in outcome.operands.values()))
            paths = f"{rows[key]['paths']}, {check.path}" if key in rows else check.path
            rows[key] = {"outcome": outcome, "binding": binding, "paths": paths}
    return list(rows.values())
