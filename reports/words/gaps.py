"""Says why two paths differ in flexure."""

from haunch.engine.notation import figures, figures_against
from haunch.engine.trace import Step
from haunch.members.results import Calculation, Check, Gap, Share

from .numbers import Numbers, ratio_of
from .wording import source_of

CAUSES = {
    "factor": "the resistance factor",
    "lateral": "flange lateral bending",
    "gamma_e": "γe and its source",
    "section": "the section's rules",
    "curve": "the buckling curve",
    "buckling": "the elastic buckling load and the curve together",
    "place": "the section that governs",
}
_UNSEEN = 5e-5
"""A share below this would be printed as zero."""
_WITH_TORSION = (
    "With J > 0, interpolating on length (Slein and White's Eq. 20) gives more strength than interpolating on elastic "
    "stress (their Eq. 9), though the paper says that they are the same"
)


def amount(value: float) -> str:
    return f"{value:+.4f}".replace("-", "−")


def seen(gap: Gap) -> list[Share]:
    return [share for share in gap.shares if abs(share.amount) >= _UNSEEN]


def sentence(gap: Gap, first: str, other: str) -> str:
    """`first` and `other` are the names to give the paths."""
    lead = "For information, in flexure alone" if gap.for_information else "In flexure"
    lead += " and with no factors" if gap.is_nominal else ""
    ours, theirs = map(figures, gap.ratios)
    if not seen(gap):
        return f"{lead}, {other} agrees with {first}, at {ours}."
    shares = [f"{amount(share.amount)} from {CAUSES[share.cause]}" for share in seen(gap)]
    listed = f"{', '.join(shares[:-1])} and {shares[-1]}" if shares[1:] else shares[0]
    return f"{lead}, {other} gives {theirs} where {first} gives {ours}: {listed}."


def beyond_flexure(gap: Gap, calc: Calculation) -> str:
    """Says what else parts the design ratios, if they differ and flexure alone does not give them."""
    checks = [calc.governing(check.path) for check in gap.checks]
    ours, theirs = (f"{ratio_of(check)} ({check.limit_state})" for check in checks)
    if ours == theirs or list(map(ratio_of, checks)) == list(map(figures_against, gap.ratios)):
        return ""
    return f"Over all limit states, it gives {theirs} against {ours}."


def what_differs(share: Share, gap: Gap, calc: Calculation) -> str:
    """Sets the other path's value against the first path's."""
    numbers = Numbers(calc.display)
    if share.cause == "place":
        places = [numbers.distance(place.x) for place in gap.places]
        loads = [check.case.load.name for check in gap.checks]
        if loads[0] != loads[1]:
            places = [f"{place} under {load}" for place, load in zip(places, loads, strict=True)]
        return (
            f"{places[1]}, against {places[0]}" if places[0] != places[1] else f"another length or side at {places[0]}"
        )
    if share.cause == "lateral":
        return "AASHTO counts it in flexure, and AISC under combined forces"
    if share.pair is None:
        return ""

    def value(step: Step) -> str:
        return f"{step.name} = {numbers.amount(step.quantity, step.value)}"

    if share.cause in ("curve", "buckling"):
        ours, theirs = map(source_of, share.pair)
        if sorted(map(_interpolation, gap.checks)) == ["on length", "on stress"]:
            ours += f". {_WITH_TORSION}"
    elif share.cause == "gamma_e":
        sources = (calc.glossary.terms.get(source or "", "") for source in gap.sources)
        ours, theirs = (
            f"{figures(step.value)} ({'given' if step.given else source})"
            for step, source in zip(share.pair, sources, strict=True)
        )
    else:
        ours, theirs = map(value, share.pair)
    return f"{theirs}, against {ours}" if ours != theirs else ours


def _interpolation(check: Check) -> str:
    """How a strength that is mapped from γe, with torsion, finds its place on the inelastic line."""
    if not (check.source and "xi" in check.values and any(step.name == "j" and step.value for step in check.steps)):
        return ""
    return "on length" if "L_b" in check.value_steps["xi"].operands else "on stress"
