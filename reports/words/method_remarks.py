"""The sentences that name quantities of particular design methods, such as γe. Other remarks name none."""

from collections.abc import Callable, Iterator

from haunch.engine.notation import figures
from haunch.members.buckling.out_of_plane import CEILING
from haunch.members.curves import clip, largest
from haunch.members.results import Calculation, Check

from .numbers import Numbers

FROM_THE_SLOPE = "Where no shear is given, it is the slope of the moment diagram. An envelope's slope is not its shear."
SUMMED = (
    "Where shears are unsigned or an envelope, the force at a support or load point is the sum of the largest shears "
    "on its two sides."
)
_AXIAL = {"P_n": "Axial strength P_n", "P_eo": "out-of-plane buckling load, manual", "P_e_eigenvalue": "by analysis"}
_VARYING = {
    "P_n": "Axial strength P_n",
    "gamma_ex": "factor on the axial forces at buckling in plane",
    "gamma_eo": "out of plane",
    "gamma_eo_eigenvalue": "by analysis",
}


def _amount(calc: Calculation, name: str, value: float) -> str:
    return Numbers(calc.display).amount(calc.quantities[name], value)


def shear_assumptions(calc: Calculation) -> Iterator[str]:
    if any(check.values.get("V_u") and not check.case.load.shear for check in calc.on(calc.paths[0].name)):
        yield FROM_THE_SLOPE
    if any(force.summed for load in calc.loads for force in load.concentrated):
        yield SUMMED
    check = calc.greatest("I_st_needed")
    if check and (needed := check.values["I_st_needed"]):
        yield (
            f"Stiffeners with no size are taken to be adequate. They need I_st ≥ {_amount(calc, 'I_st_needed', needed)}"
            f", most near x = {Numbers(calc.display).distance(check.found_at['I_st_needed'])}, "
            "and must meet the limits on width."
        )


def fatigue_assumptions(calc: Calculation) -> Iterator[str]:
    """States the category that was taken for each kind of detail that the member has."""
    if not any("at_detail" in check.read for check in calc.on(calc.paths[0].name)):
        return
    member = calc.member
    taken = {
        "plain rolled metal A": member.rolled,
        "flange welds B": not member.rolled,
        "flange splices, ground smooth, B": len({section.plates[:2] for section in member.sections}) > 1,
        "stiffeners, and a connection plate at each brace, C′": True,
        "flange under studs C": member.deck,
    }
    yield f"Fatigue categories assumed: {'; '.join(words for words, present in taken.items() if present)}."


def beside_the_verdict(calc: Calculation) -> list[str]:
    return [*shear_assumptions(calc), *stability(calc), *fatigue_assumptions(calc), *continuity_and_braces(calc)]


def stability(calc: Calculation) -> Iterator[str]:
    """Says which method of design for stability a verdict with compression assumes."""
    compressed = [check for check in calc.on(calc.paths[0].name) if "P_n" in check.values]
    if not compressed:
        return
    amplified = [check.case.load.p_delta for check in compressed if check.case.load.p_delta]
    length = calc.settings.in_plane(calc.member)
    shown = f"{Numbers(calc.display).distance(length)} in plane (K = {length / calc.member.length:.3g})"
    if amplified or length > calc.member.length:
        text = f"Stability: effective length method, with the full EI and {shown}"
    else:
        text = f"Stability: direct analysis method, with forces found at 0.8EI, and {shown}"
    if amplified:
        text += f"; P-δ is added to {'all the moments' if amplified[0].whole else 'the moment of the uniform load'}"
    if any(check.case.load.made_of for check in compressed):
        text += "; but summed load cases are first-order"
    yield text + "."


def brace_needs(calc: Calculation) -> Iterator[str]:
    numbers, needs = Numbers(calc.display), []
    for kind in dict.fromkeys(brace.kind for brace in calc.braces):
        alike = [brace for brace in calc.braces if brace.kind == kind]
        most = alike[0]._replace(strength=max(b.strength for b in alike), stiffness=max(b.stiffness for b in alike))
        needs.append(f"{kind} braces need up to {' and '.join(numbers.brace(most))}")
    if needs:
        yield f"By AISC Appendix 6, {', and '.join(needs)}; the report lists each."


def continuity_and_braces(calc: Calculation) -> Iterator[str]:
    if calc.beside and calc.settings.continuous and calc.member.braces:
        yield "The inelastic analysis counts on continuity across the braces, so they need more than Appendix 6 lists."


def inelastic_analysis(calc: Calculation) -> Iterator[str]:
    """Gives the result of the inelastic analysis, and sets it beside that of the mapped curve."""
    if not calc.beside:
        return
    check, title, factor, gain = calc.beside
    if check.values["gamma_n"] == CEILING:
        yield f"By inelastic analysis, the member does not buckle at {CEILING:g} times the load."
        return
    values = {name: figures(value) for name, value in check.values.items()}
    event = "the member buckles" if values["gamma_n"] == values["gamma_b"] else "a section reaches its plateau"
    text = f"By inelastic analysis, {event} at {values['gamma_n']} times the load, with τ down to {values['tau_min']}"
    text += f"; elastically it would buckle at {values['gamma_e']}." if "gamma_e" in values else "."
    if factor is None or gain is None:
        yield f"{text} {title} gives no verdict."
    else:
        found = f"{abs(gain):.1%} {'more' if gain > 0 else 'less'}" if abs(gain) >= 5e-4 else "the same"
        yield f"{text} {title} gives {figures(factor)}, so the analysis finds {found}. These are nominal strengths."


def buckling_loads(calc: Calculation, name_of: Callable[[str], str]) -> Iterator[str]:
    """Yields the leading case's γe with its source, and then its axial strength and buckling loads."""
    governing = calc.leading
    check = next((each for each in calc.of(governing.case) if each.source and "gamma_e" in each.values), None)
    if check and check.source:
        values = {name: figures(value) for name, value in check.values.items()}
        text = f"γe = {values['gamma_e']} ({name_of(check.source)})"
        if "gamma_e_agreement" in values:
            text += (
                f"; manual estimate {values['gamma_e_estimate']}, analysis {values['gamma_e_eigenvalue']}, "
                f"estimate/analysis {values['gamma_e_agreement']}"
            )
        if "C_eff" in values:
            text += f"; C_eff {values['C_eff']}"
        if governing is not calc.governing():
            text += f"; for the worst length in flexure, {calc.member.along.stretch(*governing.case.stretch)}"
        yield text + (f". The analysis is used because {check.why_analysis}." if check.why_analysis else ".")
    if {"M_nt", "M_u", "u_Pe1"} <= governing.values.keys():
        before, after = (_amount(calc, name, governing.values[name]) for name in ("M_nt", "M_u"))
        share = figures(governing.values["u_Pe1"])
        change = f"leaves the moment at {after}" if before == after else f"takes the moment from {before} to {after}"
        yield f"P-δ {change}, at {share} of the buckling load."
    words = _VARYING if "gamma_ex" in governing.values else _AXIAL
    if names := [name for name in words if name in governing.values]:
        text = "; ".join(f"{words[name]} {_amount(calc, name, governing.values[name])}" for name in names)
        where = f" ({calc.member.along.stretch(*governing.case.stretch)})" if calc.has_several_lengths else ""
        yield f"{text}{where}."


def on_the_strength(calc: Calculation, name_of: Callable[[str], str]) -> Iterator[str]:
    """Explains a strength that may surprise: that of a hybrid girder, or of a section with little moment."""
    paths = dict.fromkeys(check.path for check in calc.checks if any(step.name == "F_y" for step in check.steps))
    if paths and len(calc.member.grades) > 1:
        yield (
            "The plates differ in grade. AISC has no hybrid girders, so the lowest F_y in each length is used on "
            f"{', '.join(map(name_of, paths))}."
        )
    check = calc.governing()
    peak = largest(clip(check.case.load.moment, *check.case.stretch))
    is_elastic = check.source is not None and "xi" not in check.values
    if is_elastic and check.values.get("M_u", peak) < 0.1 * peak:
        yield (
            "The governing section has little moment, so its M_n is small too. Buckling is elastic there: the "
            "ratio is 1/(R_pg·γe) whatever the moment, and R_pg is lowest at that section."
        )


def compressed_flange(calc: Calculation) -> Iterator[str]:
    """Lets the reader tell whether a table's moments were read with the right sign."""
    row = calc.governing_state()
    if calc.notes and row and row.check.values.get("M_u"):
        x = Numbers(calc.display).distance(row.place.x)
        yield f"At the governing section, {x}, the {row.place.flange} flange is in compression."


def source_of_gamma_e(check: Check) -> Iterator[str]:
    if check.source == "eigenvalue":
        yield "γe is from Haunch's buckling analysis."


def comparison_notes(check: Check) -> Iterator[str]:
    if "f_lc" in check.values:
        yield "Where AASHTO checks a flange's stress, the ratio is not the moment over the strength."
    if check.source == "eigenvalue" and "C_b" in check.values:
        yield "C_b belongs to the manual estimate, which the analysis replaces."


def strength_line_note(checks: list[Check]) -> str:
    """Returns a sentence for the moment plot's caption if a path checks buckling only at its critical section."""
    if any(step.name == "k_u_max" for check in checks for step in check.steps):
        return " AASHTO checks buckling at the dot alone; elsewhere its line is the section's strength."
    return ""
