"""The calculation package. One template serves HTML and PDF."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from haunch.engine.rule import BASES, GRADES, Citation, Rule
from haunch.engine.trace import Outcome
from haunch.members.exhibits import Exhibits
from haunch.members.lengths import Case
from haunch.members.results import Calculation, Check
from haunch.reports.data.json_result import digest_of
from haunch.reports.figures import graph
from haunch.reports.figures.picture import line_style
from haunch.reports.figures.plots import Figures
from haunch.reports.pages.rendering import render
from haunch.reports.words import gaps
from haunch.reports.words.remarks import ReportRemarks

from . import model_words, tables
from .description import described
from .typeset import Prose, Typesetter
from .worksheet import Worksheet

_MOST_LENGTHS = 8
"""A longer table of unbraced lengths moves from part 2 to the record."""


class LimitRow(NamedTuple):
    outcome: Outcome
    binding: bool
    checks: list[Check]


def summary_context(calc: Calculation) -> dict[str, object]:
    """Returns the variables that the macros of verdict.html read."""
    prose = Prose(calc)
    return {
        "calc": calc,
        "remarks": ReportRemarks(calc),
        "numbers": prose.numbers,
        "t": prose,
        "keys": tables.load_keys(calc, 20),
        "said_before": frozenset(),
    }


def notebook(calc: Calculation) -> str:
    return render("notebook.html", **summary_context(calc))


def report(calc: Calculation, exhibits: Exhibits, figures: Figures, for_print: bool, brief: bool) -> str:
    return render("report.html", **context_of(Worksheet(calc, brief), exhibits, figures, for_print, brief))


def context_of(sheet: Worksheet, exhibits: Exhibits, figures: Figures, for_print: bool, brief: bool) -> dict[str, Any]:
    """Returns the variables that the parts of a member's report read."""
    calc, rules = sheet.calc, list(sheet.cited.values())
    limits = {record.case: _limits(calc, record.case) for record in sheet.records}
    cited = [rule.cite for rule in rules] + [row.outcome.limit.cite for rows in limits.values() for row in rows]
    earlier, so_far = (len(_one_for_each_note(rules[:end])) for end in (sheet.cited_before, sheet.cited_in_calculation))
    return summary_context(calc) | {
        "t": Typesetter(sheet, exhibits.models, links=not for_print),
        "sheet": sheet,
        "described": described(calc),
        "exhibits": exhibits,
        "figures": figures,
        "schedule": [] if figures.elevation.labels_every_plate else list(tables.plate_schedule(calc)),
        "forces": tables.force_tables(calc, exhibits) if exhibits.forces else None,
        "model_words": model_words.described,
        "short_keys": tables.load_keys(calc, 10),
        "groups": list(tables.groups_of(exhibits)),
        "in_parts": tables.in_parts,
        "gaps": gaps,
        "lengths": _lengths(calc),
        "most_lengths": _MOST_LENGTHS,
        "limits": limits,
        "input_digest": digest_of(calc.document),
        "sources": sorted({cite.source for cite in cited}, key=lambda source: source.short),
        "bases": {basis: words for basis, words in BASES.items() if any(rule.basis == basis for rule in rules)},
        "grades": {grade: words for grade, words in GRADES.items() if any(rule.grade == grade for rule in rules)},
        "notes": _one_for_each_note(rules)[earlier:so_far],
        "further_notes": _one_for_each_note(rules)[so_far:],
        "graph": graph,
        "line_style": line_style,
        "for_print": for_print,
        "brief": brief,
        "in_package": False,
        "substituted_in": substituted_in([calc]),
    }


def substituted_in(members: Sequence[Calculation]) -> str:
    words = {"us": "kip, in and ksi", "si": "N, mm and MPa"}
    return ", or ".join(dict.fromkeys(words[calc.units.name] for calc in members))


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
