"""Phrases that the terminal and the report share."""

from collections.abc import Iterable, Sequence

from haunch.engine.notation import Notation, display, figures, figures_against
from haunch.engine.quantity import Quantity, Units
from haunch.engine.rule import Limit
from haunch.engine.trace import Step
from haunch.members.lengths import Case

from .model import Calculation, Check, Finding, Place

VERDICTS = {"pass": "PASS", "fail": "FAIL", "outside-limits": "OUTSIDE LIMITS"}
NOT_CHECKED = (
    "shear and its interaction with moment; the strength and stiffness of braces; flange lateral bending; web "
    "crippling, local yielding and stiffeners; fatigue; deflection; welds, splices and connections; tension rupture; "
    "composite action; second-order effects, which the forces must already include"
)


def amount(quantity: Quantity, value: float, units: Units) -> str:
    """A value in the file's bare units, with its unit."""
    dimension = quantity.dimension
    return f"{display(quantity, value / units.scale(dimension))} {units.bare_label(dimension)}".strip()


def ratio_of(check: Check) -> str:
    return figures_against(check.values["ratio"]) if "ratio" in check.values else "none"


def distance(x: float, units: Units) -> str:
    return f"{figures(x, 5 if x >= 1000 else 4)} {units.length}"


def case_name(case: Case) -> str:
    whole = case.length == case.member.length
    return case.load.name if whole else f"{case.load.name}, segment {case.number}"


def place_name(place: Place, units: Units) -> str:
    remark = f", {place.remark}" if place.remark else ""
    return f"x = {distance(place.x, units)}{remark}, {place.flange} flange in compression"


def elastic_ratio(check: Check) -> str:
    """γe with its source, and the manual estimate beside the analysis."""
    values = check.values
    if "gamma_e" not in values or check.source is None:
        return ""
    text = f"γe = {figures(values['gamma_e'])} ({check.source})"
    if "gamma_e_agreement" in values:
        estimate, analysis, ratio = (figures(values[f"gamma_e_{key}"]) for key in ("estimate", "eigenvalue", "agreement"))
        text += f"; manual estimate {estimate}, analysis {analysis}, ratio {ratio}"
    return text + (f". The analysis is used because {check.why_analysis}" if check.why_analysis else "")


def axial_loads(check: Check, calc: Calculation) -> str:
    labels = {"P_n": "P_n", "P_eo": "out-of-plane buckling load, manual", "P_e_eigenvalue": "by analysis"}
    return "; ".join(
        f"{label} {amount(calc.quantities[name], check.values[name], calc.job.units)}"
        for name, label in labels.items()
        if name in check.values
    )


def _grouped(pairs: Iterable[tuple[Limit, Check]]) -> list[str]:
    found: dict[Limit, list[Check]] = {}
    for limit, check in pairs:
        found.setdefault(limit, []).append(check)
    lines = []
    for limit, checks in found.items():
        check = next((check for check in checks if check.steps), checks[0])
        outcome = next((o for o in check.limits + check.other_limits if o.limit.id == limit.id), None)
        numbers = f", but it is {Notation.substituted(outcome.expr, outcome)}" if outcome else ""
        others = len({each.case for each in checks}) - 1
        where = case_name(check.case) + (f" and {others} more" if others else "")
        paths = ", ".join(dict.fromkeys(each.path for each in checks))
        lines.append(f"{limit.title} ({limit.cite}): needs {limit.text}{numbers} [{paths}; {where}]")
    return lines


def broken_limits(calc: Calculation) -> list[str]:
    errors = (f"{c.error} [{c.path}]" for c in calc.checks if c.error and not c.failed)
    return _grouped((limit, check) for check in calc.checks for limit in check.failed) + list(dict.fromkeys(errors))


def cautions(calc: Calculation) -> list[str]:
    return calc.warnings + _grouped((limit, check) for check in calc.checks for limit in check.cautions)


def switches(calc: Calculation) -> list[str]:
    """Why `auto` took the analysis in cases other than the governing one."""
    governing = calc.governing()
    found: dict[str, list[Check]] = {}
    for check in calc.on(governing.path):
        if check.why_analysis and check is not governing:
            found.setdefault(check.why_analysis, []).append(check)
    return [
        f"In {case_name(checks[0].case)}{f' and {len(checks) - 1} more' if checks[1:] else ''}, "
        f"the analysis is used because {why}"
        for why, checks in found.items()
    ]


def diagnosis(finding: Finding) -> str:
    if finding.ok:
        return "holds"
    parts = ["the first departure" if finding.first else "a separate departure"]
    if finding.follows_from:
        parts = [f"follows from {', '.join(finding.follows_from)}"]
    parts.append({True: "conservative", False: "unconservative", None: "no effect on the ratio"}[finding.conservative])
    if finding.slips:
        parts.append(f"matches {' or '.join(finding.slips)}")
    return "; ".join(parts)


def percent(share: float | None) -> str:
    return "" if share is None else f"{round(100 * share, 1) + 0.0:+.1f}%"


def origin_of(step: Step) -> str:
    if step.given:
        return f"given{f': {step.note}' if step.note else ''}"
    return str(step.rule.cite) if step.rule else step.quantity.origin or "no single rule applies"


def columns(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    """Lines of text in aligned columns."""
    widths = [max(len(row[column]) for row in rows) for column in range(len(rows[0]))] if rows else []
    return [(indent + "  ".join(map(str.ljust, row, widths))).rstrip() for row in rows]
