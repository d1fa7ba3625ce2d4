"""The short summary for the terminal."""

from haunch.engine.notation import figures
from haunch.members.errors import printable
from haunch.members.results import Calculation

from . import wording


def summary(calc: Calculation) -> str:
    governing, units = calc.governing(), calc.units
    verdict = f"{wording.VERDICTS[calc.status]} by {governing.path}"
    if calc.status == "outside-limits":
        verdict += ": no verdict, and its numbers are for information only"
    verdict += wording.resting_on(calc)
    if any(not finding.ok for finding in calc.findings):
        verdict += ", and a claim does not hold" if calc.status != "pass" else ", but a claim does not hold"
    rows = [["path", "status", "ratio", "governed by", "load", "segment", "at", "shear ratio"]]
    for path in calc.paths:
        check = calc.governing(path.name)
        place = "" if check.x is None else wording.distance(check.x, units)
        rows.append(
            [
                path.name,
                check.status,
                wording.ratio_of(check),
                check.limit_state,
                check.case.load.name,
                str(check.case.number),
                place,
                wording.shear_ratio_of(calc, path.name),
            ]
        )
    lines = [f"{calc.title}: {verdict}"]
    lines += [f"  {line}" for line in wording.beside_verdict(calc)]
    lines += ["", *wording.columns(rows), ""]
    lines += [f"  {line}" for line in wording.remarks(calc)]
    lines += _estimates(calc)
    lines += _claims(calc)
    return "\n".join(map(printable, lines)).rstrip()


def _estimates(calc: Calculation) -> list[str]:
    rows = [
        [
            estimate.case.name,
            estimate.source,
            _figures(estimate.value),
            _figures(estimate.analysis),
            _figures(estimate.ratio),
            estimate.excluded_by,
        ]
        for estimate in calc.estimates
        if estimate.case in calc.worked
    ]
    return _table(["load", "γe source", "estimate", "analysis", "ratio", "left out by"], rows)


def _claims(calc: Calculation) -> list[str]:
    rows = [
        [
            finding.name,
            finding.check.path,
            wording.amount(finding.step.quantity, finding.claimed, calc.units),
            wording.amount(finding.step.quantity, finding.step.value, calc.units),
            wording.percent(finding.difference),
            wording.diagnosis(finding),
        ]
        for finding in calc.findings
    ]
    return _table(["claim", "path", "claimed", "computed", "difference", "finding"], rows)


def _figures(value: float | None) -> str:
    return "" if value is None else figures(value)


def _table(head: list[str], rows: list[list[str]]) -> list[str]:
    if not rows:
        return []
    return ["", *wording.columns([head, *rows])]
