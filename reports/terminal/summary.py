"""The summary for the terminal. It fits 100 columns."""

import re
from collections.abc import Iterable, Iterator

from haunch.engine.notation import figures_against
from haunch.members.errors import printable
from haunch.members.results import Calculation, SummaryRow
from haunch.reports.words import method_remarks, wording
from haunch.reports.words.numbers import Numbers, figures_or_blank, percent, ratio_of
from haunch.reports.words.remarks import Remarks

from .columns import fitted, table, wrapped

_YEAR = re.compile(r"(?: et al\.)?(?<!Design Guide 25) \(\d{4}\)")
"""Left out of a citation, unless it tells two editions apart."""


def summary(calc: Calculation, verbose: bool = False) -> str:
    """The verdict, the table and what they rest on. `verbose` adds the rest."""
    remarks, numbers = Remarks(calc), Numbers(calc.display)
    unchecked = f"Not checked: {wording.not_checked(calc.not_checked)}."
    beside = [*remarks.beside_verdict(), unchecked, *method_remarks.beside_the_verdict(calc)]
    below = [*remarks.on_buckling(), *(remarks.on_other_lengths() if verbose else ())]
    below += [*method_remarks.brace_needs(calc), *remarks.on_the_result(), *remarks.on_reading(verbose)]
    blocks = [
        [*wrapped(printable(_verdict(calc, remarks)), ""), *_sentences(beside)],
        _sentences(_first_departure(calc, numbers)),
        _claims(calc, numbers),
        list(_limit_states(calc, numbers, verbose)),
        _sentences([*remarks.on_the_gaps(), *remarks.on_other_paths()]),
        _sentences([*below, *method_remarks.compressed_flange(calc)]),
        _estimates(calc),
        _sentences(remarks.ruled_out()),
    ]
    return "\n\n".join("\n".join(lines) for lines in blocks if lines)


def _verdict(calc: Calculation, remarks: Remarks) -> str:
    verdict = f"{calc.title}: {wording.VERDICTS[calc.status]} by {calc.paths[0].name} ({calc.basis})"
    if calc.status == "outside-limits":
        verdict += ": no verdict, and its numbers are for information only"
    verdict += remarks.resting_on()
    if not calc.claims_hold:
        verdict += ", and a claim does not hold" if calc.status != "pass" else ", but a claim does not hold"
    return verdict


def _sentences(texts: Iterable[object]) -> list[str]:
    return [line for text in texts if text for line in wrapped(printable(str(text)))]


def _limit_states(calc: Calculation, numbers: Numbers, verbose: bool) -> Iterator[str]:
    """Yields the table of limit states, with a heading for each path and each further load."""
    head = ["limit state", "demand", "capacity", "ratio", "at", "clause"]
    alike = [] if verbose else [row for path in calc.paths for row in calc.as_on_the_first(path.name)]
    shown = [row for row in calc.limit_states if not row.idle and row not in alike]
    first, *rows = fitted([head, *(_row(row, numbers) for row in shown)], "    ", right=(1, 4))
    lines = dict(zip(shown, rows, strict=True))
    yield from first if rows else ()
    for path in calc.paths:
        check, own = calc.headline(path.name), calc.states_on(path.name)
        decides = calc.governing_state(path.name)
        governs = wording.name_of(decides) if decides and decides.heading != decides.title else check.limit_state
        heading = f"{path.name}: {check.status}, ratio {ratio_of(check)}, {governs} ({check.case.name})"
        yield from _sentences([heading])
        by_load: dict[str, list[SummaryRow]] = {check.case.load.name: []}
        for row in (row for row in own if row in lines):
            by_load.setdefault(row.check.case.load.name, []).append(row)
        for load, under in by_load.items():
            if load != check.case.load.name:
                heading = under[0].heading
                kind = f" ({heading})" if heading != under[0].title and heading not in load else ""
                yield from wrapped(printable(f"under {load}{kind}:"), "   ")
            yield from (line for row in under for line in lines[row])
        if verbose or path is calc.paths[0]:
            for title, why in wording.not_applying(calc, path.name):
                yield from wrapped(f"{title} {why}", "    ", "     ")
        elif any(row in alike for row in own):
            yield f"    {'the rest' if lines.keys() & own else 'all'} as on {calc.paths[0].name}"


def _row(row: SummaryRow, numbers: Numbers) -> list[str]:
    demand, capacity = numbers.sides(row)
    return [
        wording.title_of(row),
        demand,
        f"{capacity} {numbers.shown.unit(row.dimension).label}".strip(),
        figures_against(row.ratio) + (f" {wording.outcome_of(row)}" if row.holds is False else ""),
        numbers.distance(row.place.x),
        printable(_YEAR.sub("", wording.clause_of(row))),
    ]


def _first_departure(calc: Calculation, numbers: Numbers) -> Iterator[str]:
    for finding in calc.findings:
        if finding.first:
            theirs, ours = (numbers.amount(finding.step.quantity, v) for v in (finding.claimed, finding.step.value))
            note = f" ({finding.note})" if finding.note else ""
            yield (
                f"First departure: {finding.name}. Theirs is {theirs}{note}; ours is {ours}, "
                f"by {wording.source_of(finding.step)}."
            )
            yield f"Likely slip: {' or '.join(finding.slips)}." if finding.slips else "It matches no usual slip."


def _claims(calc: Calculation, numbers: Numbers) -> list[str]:
    rows = [
        [
            finding.name,
            finding.check.path,
            numbers.amount(finding.step.quantity, finding.claimed),
            numbers.amount(finding.step.quantity, finding.step.value),
            percent(finding.difference),
            wording.diagnosis(finding),
        ]
        for finding in calc.findings
    ]
    return _table(["claim", "path", "claimed", "computed", "difference", "finding"], rows)


def _estimates(calc: Calculation) -> list[str]:
    rows = [
        [each.case.name, each.source, *map(figures_or_blank, (each.value, each.analysis, each.ratio))]
        for each in calc.estimates
        if each.case in calc.worked and each.value is not None
    ]
    return _table(["load", "γe source", "estimate", "analysis", "ratio"], rows)


def _table(head: list[str], rows: list[list[str]]) -> list[str]:
    return table([head, *rows]) if rows else []
