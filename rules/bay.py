"""A brace on one flange is no fork, so the whole bay is analysed; and no bay that buckles may pass."""

from haunch.engine.quantity import FLAG, NUMBER
from haunch.engine.rule import Limit

from . import analysis
from . import verdict as verdict
from .analysis import AGREEMENT, METHOD
from .slein_white_estimate import SLENDER, SLENDER_LENGTH
from .sources import DEFINITION, HAUNCH, quantity, topic

quantity("slender_bay", FLAG, "Some section of the bay is slender")
quantity("bay_torsion", FLAG, "The analysis of the bay counts St Venant torsion")
quantity("gamma_e_weakest", NUMBER, "Lowest γe of the bay's lengths, each between forks")
quantity("bay_change", NUMBER, "Relative change of the bay's γe on halving the elements")

BAY = topic("bay", "Buckling of the whole bay")
rule = BAY.rule
_NO_FORK = HAUNCH.at("a brace on one flange is no fork")

rule("slender_bay = anywhere(slender, among=in_bay and side == bay_side, tie=lambda_w)", METHOD, when="cut")
rule("bay_torsion = keep_torsion or not slender_bay", METHOD)
rule("gamma_e_fork = solve(fork_factor, torsion_counted)", METHOD, when="cut or (bent and e_load > 0)")
rule("gamma_e_weakest = solve(weakest_factor, bay_torsion)", METHOD, when="cut")
rule(
    "gamma_e_cut = gamma_e_weakest",
    _NO_FORK,
    when="not pushed",
    case="weakest length",
    note="A lightly loaded length always buckles above its bay, so the bay is set against its weakest length.",
)
rule(
    "gamma_e_cut = gamma_e_fork",
    _NO_FORK,
    when="pushed",
    case="this length",
    note="A load that rolls the section about its braces may do so in any length, so the bay is set against each.",
)
rule("bay_change = solve(bay_change, bay_torsion)", METHOD, when="cut")
rule(
    "gamma_e_bay = solve(bay_factor, bay_torsion)",
    METHOD,
    when="cut",
    note="The bay between the braces against twist, with each brace on one flange holding only that flange.",
    limits=[
        Limit(
            "bay-convergence",
            "bay_change <= 0.005",
            "The analysis of the bay has converged to 0.5%",
            METHOD,
            broken="γe still moved by {100 * bay_change}% on the finest mesh",
        )
    ],
)
rule(f"bay_lower = cut and gamma_e_cut > {AGREEMENT} * gamma_e_bay", _NO_FORK)

quantity("gamma_e_least", NUMBER, "Least elastic buckling load ratio with which a bay may pass")
quantity("gamma_e_elastic", NUMBER, "Elastic buckling load ratio of the bay, with St Venant torsion")
quantity("elastic_screened", FLAG, "A quick analysis shows that the bay is well above that")

GUARD = topic("guard", "Guard against elastic buckling")
rule = GUARD.rule
_GUARD = HAUNCH.at("guard against elastic buckling")

rule("gamma_e_least = 1", _GUARD, when="not asd", case="LRFD")
rule("gamma_e_least = 1.5", _GUARD, when="asd", case="ASD", note="The ratio of LRFD loads to ASD loads, φ·Ω.")
rule("elastic_screened = solve(elastic_above, gamma_e_least)", METHOD, when="bay_bent and not compare")
rule("gamma_e_elastic = solve(elastic_factor)", METHOD, when="bay_bent and (compare or not elastic_screened)")
GUARD.limit(
    Limit(
        "bay-buckles",
        "gamma_e_elastic >= gamma_e_least",
        "The bay does not buckle elastically below the load",
        _GUARD,
        "bay_bent and ratio <= 1 and not gamma_e_given and (compare or not elastic_screened)",
        broken="with its real braces and loads, the bay buckles at {gamma_e_elastic} times the load, "
        "and needs {gamma_e_least}. It is not adequate, whatever this method's ratio",
    )
)

BY_FORMULA = topic("by-formula", "Buckling of the whole bay")
"""For a path that does not read γe."""
BY_FORMULA.restate(SLENDER_LENGTH)
BY_FORMULA.restate(analysis.TORSION_COUNTED)
BY_FORMULA.rule("gamma_e_given = 0", DEFINITION)

SLENDER_SECTION = topic("slender", "Buckling of the whole bay")
SLENDER_SECTION.restate(SLENDER)

quantity("ratio_bay", NUMBER, "Most that the design ratio could be with the bay's γe")

WITHOUT_ANALYSIS = topic("unanalysed", "Buckling of the whole bay")
"""For a path or a source of γe that cannot take the analysis."""
WITHOUT_ANALYSIS.rule(
    "ratio_bay = ratio + bending_ratio / flexure_ratio * (1 / gamma_e_bay - 1 / gamma_e_cut)",
    _NO_FORK,
    note="A nominal ratio grows fastest in the elastic range, where it is 1/γe.",
)
WITHOUT_ANALYSIS.limit(
    Limit(
        "bay-doubted",
        "ratio_bay <= 1",
        "A pass does not depend on taking a brace on one flange as a fork",
        _NO_FORK,
        "ratio <= 1 and not gamma_e_given and bay_lower",
        broken="the bay's γe is {gamma_e_bay}, against {gamma_e_cut} between forks, so the ratio could reach "
        "{ratio_bay}. Use a path that takes γe from the analysis",
    )
)
WITHOUT_ANALYSIS.limit(
    Limit(
        "braces-left-out",
        "braces_within == 0",
        "Every brace is counted",
        HAUNCH.at("the method has no term for a brace on one flange"),
        "bent and not gamma_e_given",
        binding=False,
        broken="this method left out the braces on one flange within the length ({braces_within}), which is "
        "conservative. The buckling analysis counts them",
    )
)

quantity("torsion_share", NUMBER, "St Venant over warping stiffness of the length")

_DISTORTION = HAUNCH.at("the methods take the section as rigid")
GUARD.rule("torsion_share = G * J * L_b**2 / (pi**2 * E * I_yc * h_o**2 / 2)", _DISTORTION)
GUARD.limit(
    Limit(
        "web-distortion",
        "h / t_w <= 5.7 * sqrt(E / F_yc)",
        "A web that must carry the flanges' torsion is not slender over its whole depth",
        _DISTORTION,
        "bent and torsion_counted and not gamma_e_given and torsion_share > 0.2",
        binding=False,
        broken="h/t_w is {h / t_w}, yet J is counted, as the standard allows. Web distortion can make the "
        "member buckle well below this strength",
    )
)
