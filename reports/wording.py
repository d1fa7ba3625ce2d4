"""Phrases that the terminal and the report share."""

import math
from collections.abc import Sequence

from haunch.engine.breach import Breach
from haunch.engine.notation import amount as amount
from haunch.engine.notation import figures, figures_against
from haunch.engine.quantity import Units
from haunch.engine.rule import Limit
from haunch.engine.trace import Step
from haunch.members.curves import clip, largest
from haunch.members.lengths import Case
from haunch.members.results import Calculation, Check, Finding, Place

from .scope import not_checked as not_checked
from .scope import not_checked_in_short

VERDICTS = {"pass": "PASS", "fail": "FAIL", "outside-limits": "OUTSIDE LIMITS"}
FROM_THE_SLOPE = "Where no shear is given, it is the slope of the moment diagram. An envelope's slope is not its shear."


def ratio_of(check: Check) -> str:
    return figures_against(check.values["ratio"]) if "ratio" in check.values else "none"


def value_of(calc: Calculation, check: Check, name: str) -> str:
    return amount(calc.quantities[name], check.values[name], calc.units)


def shear_ratio_of(calc: Calculation, path: str) -> str:
    check = calc.greatest("shear_ratio", path)
    return "" if check is None else figures_against(check.values["shear_ratio"])


def shear_strength(calc: Calculation) -> str:
    check = calc.greatest("shear_ratio")
    if check is None or not check.values["shear_ratio"] or "V_c" not in check.values:
        return ""
    place = f"x = {distance(check.found_at['shear_ratio'], calc.units)} under {check.case.load.name}"
    demand = value_of(calc, check, "V_w" if "V_w" in check.values else "V_u")
    text = f"Shear {demand} against an available {value_of(calc, check, 'V_c')}, at {place}"
    if check.values["shear_ratio"] > calc.governing().values.get("ratio", math.inf):
        text += ". The ratio leaves it out, unless shear = true under [check]"
    return text


def brace_needs(calc: Calculation) -> str:
    if not calc.braces:
        return ""
    strength = amount(calc.quantities["P_br"], max(brace.strength for brace in calc.braces), calc.units)
    stiffness = amount(calc.quantities["beta_br"], max(brace.stiffness for brace in calc.braces), calc.units)
    return f"By AISC Appendix 6, point braces need up to {strength} and {stiffness}; the report lists each"


def shear_assumptions(calc: Calculation) -> list[str]:
    found = []
    if any(check.values.get("V_u") and not check.case.load.shear for check in calc.on(calc.paths[0].name)):
        found.append(FROM_THE_SLOPE)
    check = calc.greatest("I_st_needed")
    if check is not None and check.values["I_st_needed"]:
        found.append(
            f"Stiffeners with no size are taken to be adequate. They need I_st ≥ {value_of(calc, check, 'I_st_needed')}"
            f", most near x = {distance(check.found_at['I_st_needed'], calc.units)}, and must meet the limits on width."
        )
    return found


def position(x: float) -> str:
    return figures(x, 6 if x >= 1e5 else 5)


def distance(x: float, units: Units) -> str:
    return f"{position(x)} {units.length}"


def place_name(place: Place, units: Units) -> str:
    remark = f", {place.remark}" if place.remark else ""
    return f"x = {distance(place.x, units)}{remark}, {place.flange} flange in compression"


def elastic_ratio(calc: Calculation) -> str:
    """The governing case's γe with its source, and the manual estimate beside the analysis."""
    check = next((c for c in calc.of(calc.governing().case) if c.source and "gamma_e" in c.values), None)
    if check is None:
        return ""
    values = check.values
    text = f"γe = {figures(values['gamma_e'])} ({check.source})"
    if "gamma_e_agreement" in values:
        estimate, analysis, ratio = (
            figures(values[f"gamma_e_{key}"]) for key in ("estimate", "eigenvalue", "agreement")
        )
        text += f"; manual estimate {estimate}, analysis {analysis}, estimate/analysis {ratio}"
    if "C_eff" in values:
        text += f"; C_eff {figures(values['C_eff'])}"
    return text + (f". The analysis is used because {check.why_analysis}" if check.why_analysis else "")


def axial_loads(check: Check, calc: Calculation) -> str:
    labels = {
        "P_n": "Axial strength P_n",
        "P_eo": "out-of-plane buckling load, manual",
        "P_e_eigenvalue": "by analysis",
    }
    return "; ".join(f"{label} {value_of(calc, check, name)}" for name, label in labels.items() if name in check.values)


def breaches(checks: Sequence[Check], binding: bool) -> list[tuple[Breach, str]]:
    """Each broken limit once, as found in the worst check that breaks it, and where it is broken."""
    grouped: dict[Limit, list[tuple[Breach, Check]]] = {}
    for check in checks:
        for breach in check.failed if binding else check.cautions:
            grouped.setdefault(breach.limit, []).append((breach, check))
    found = []
    for group in grouped.values():
        breach, worst = max(group, key=lambda pair: pair[1].rank)
        others = len({check.case for _, check in group}) - 1
        paths = ", ".join(dict.fromkeys(check.path for _, check in group))
        found.append((breach, f"{paths}; {worst.case.name}" + (f" and {others} more" if others else "")))
    return found


def faults(calc: Calculation) -> list[str]:
    return list(
        dict.fromkeys(f"{check.error} [{check.path}]" for check in calc.checks if check.error and not check.failed)
    )


def switches(calc: Calculation) -> list[str]:
    """Why `auto` took the analysis in other cases, if not for the governing one's reason."""
    governing = calc.governing()
    found: dict[str, list[Check]] = {}
    for check in calc.on(governing.path):
        if check.why_analysis not in ("", governing.why_analysis):
            found.setdefault(check.why_analysis, []).append(check)
    return [
        f"In {checks[0].case.name}{f' and {len(checks) - 1} more' if checks[1:] else ''}, "
        f"the analysis is used because {why}"
        for why, checks in found.items()
    ]


def slight_moment_note(calc: Calculation) -> list[str]:
    check = calc.governing()
    peak = largest(clip(check.case.load.moment, check.case.start, check.case.end))
    text = (
        "The governing section has little moment, so its M_n is small too. Buckling is elastic there: the ratio is "
        "1/(R_pg·γe) whatever the moment, and R_pg is lowest at that section."
    )
    is_elastic = check.source is not None and "xi" not in check.values
    return [text] if is_elastic and check.values.get("M_u", peak) < 0.1 * peak else []


def hybrid_note(calc: Calculation) -> list[str]:
    if len(calc.member.grades) == 1:
        return []
    paths = dict.fromkeys(c.path for c in calc.checks if any(step.name == "F_y" for step in c.steps))
    text = "The plates differ in grade. AISC has no hybrid girders, so the lowest Fy in each length is used on "
    text += f"{', '.join(paths)}."
    return [text] if paths else []


def resting_on(calc: Calculation) -> str:
    """What follows the verdict on its own line."""
    phrases = [each.phrase for each in calc.assumptions]
    count = len(warnings(calc)) - len(phrases)
    text = f", resting on {' and '.join(phrases)}" if phrases else ""
    if calc.settings.shear is False:
        text += ", with shear not checked"
    return text + (f", with {count} warning{'s' if count > 1 else ''}" if count else "")


def warnings(calc: Calculation) -> list[str]:
    """Those that bear on the verdict."""
    unmet = breaches(calc.on(calc.paths[0].name), binding=False)
    return [
        *(each.sentence for each in calc.assumptions),
        *calc.warnings,
        *(f"Not met: {each} [{where}]" for each, where in unmet),
    ]


def other_warnings(calc: Calculation) -> list[str]:
    """Those of the paths that are only compared."""
    said = {each.limit for each, _ in breaches(calc.on(calc.paths[0].name), binding=False)}
    unmet = breaches(calc.checks, binding=False)
    return [f"Not met: {each} [{where}]" for each, where in unmet if each.limit not in said]


def beside_verdict(calc: Calculation) -> list[str]:
    """All that a short summary says between the verdict and its table."""
    lines = [f"Outside limits: {each} [{where}]" for each, where in breaches(calc.checks, binding=True)]
    lines += [f"Outside limits: {each}" for each in faults(calc)]
    lines += [f"Warning: {each}" for each in warnings(calc)]
    return [*lines, f"Not checked: {not_checked_in_short(calc)}.", *shear_assumptions(calc)]


def remarks(calc: Calculation) -> list[str]:
    """All that a short summary says below its table."""
    lines = [
        elastic_ratio(calc),
        axial_loads(calc.governing(), calc),
        shear_strength(calc),
        brace_needs(calc),
        *switches(calc),
        *hybrid_note(calc),
        *slight_moment_note(calc),
    ]
    lines += [f"{path.name}: {path.note}" for path in calc.paths if path.author]
    lines += [f"Given: {each}" for each in calc.givens]
    lines += [f"Left out: {path} needs: {reason}" for path, reason in calc.left_out.items()]
    lines += [f"Warning: {each}" for each in other_warnings(calc)]
    lines += calc.notes
    return [line for line in lines if line]


def analysis_model(calc: Calculation, case: Case) -> str:
    settings, member = calc.settings, case.member
    start, end = settings.modelled(member, (case.start, case.end))
    left, right = settings.ends_of(member, (start, end))
    braces = sum(start < brace.at < end for brace in member.braces)
    along = " A flange is braced continuously, so γe is taken as at most 100." if case.bay.continuous else ""
    return (
        f"This model runs from x = {position(start)} to {distance(end, calc.units)}. Left end: {left}. Right end: "
        f"{right}. Braces between: {braces}. Height of transverse loads: {case.load.height}.{along}"
    )


def is_users(step: Step) -> bool:
    return step.given or (step.rule is not None and step.rule.basis == "user")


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
