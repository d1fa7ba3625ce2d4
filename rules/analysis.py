"""The eigenvalue analysis as a step, and the choice between it and a manual estimate."""

from haunch.engine.quantity import FLAG, NUMBER
from haunch.engine.rule import Limit

from . import reichenbach as reichenbach
from .slein_white_estimate import ALWAYS_MAPPED
from .sources import DEFINITION, HAUNCH, REICHENBACH, SLEIN_WHITE, quantity, topic

quantity("estimate_valid", FLAG, "The manual estimate is inside its limits")
quantity("analysed", FLAG, "The buckling analysis is run")
quantity("torsion_counted", FLAG, "The analysis counts St Venant torsion")
quantity("elements", NUMBER, "Number of elements in the finest mesh")
quantity("mesh_change", NUMBER, "Relative change of γe on halving the elements")
quantity("gamma_e_eigenvalue", NUMBER, "γe by eigenvalue buckling analysis")
quantity("gamma_e_agreement", NUMBER, "Manual estimate over the analysis")
quantity("gamma_e_excess", NUMBER, "The γe used, over the analysis")
quantity("estimate_used", FLAG, "The manual estimate is used")
quantity("gamma_e_floor", NUMBER, "Least γe by analysis with which the estimate stands")
quantity("estimate_screened", FLAG, "A quick analysis shows that γe is well above that")
quantity("bay_governs", FLAG, "The analysis of the whole bay is used")
quantity("own_gamma_e", FLAG, "The user gave γe")
quantity("ratio_doubted", NUMBER, "Most that the design ratio could be with γe from the analysis")

METHOD = HAUNCH.at("eigenvalue buckling analysis")
_TITLE = ALWAYS_MAPPED.title
_ADVICE = SLEIN_WHITE.section("4")
AGREEMENT = 1.07
"""The most that a manual value may be, over the analysis. Titles and notes call it 7%."""
_WITHIN_BOUND = f"gamma_e_agreement <= {AGREEMENT}"

ANALYSIS = topic("analysis", _TITLE)
rule = ANALYSIS.rule

rule("estimate_valid = holds(gamma_e_estimate)", _ADVICE, when="mapped")
rule("own_gamma_e = given(gamma_e, gamma_e_eigenvalue)", DEFINITION)
rule("gamma_e_given = mapped and own_gamma_e", DEFINITION)
rule(f"gamma_e_floor = gamma_e_estimate / {AGREEMENT}", _ADVICE, basis="derived")
rule(
    "estimate_screened = solve(bending_above, torsion_counted, gamma_e_floor)",
    METHOD,
    when="mapped and not compare and estimate_valid",
)
TORSION_COUNTED = rule("torsion_counted = keep_torsion or not slender_length", METHOD)
rule("elements = solve(bending_elements, torsion_counted)", METHOD, when="analysed")
rule("mesh_change = solve(bending_change, torsion_counted)", METHOD, when="analysed")
rule(
    "gamma_e_eigenvalue = solve(bending_factor, torsion_counted)",
    METHOD,
    when="analysed and not bay_governs",
    note="Thin-walled beam elements with rigid sections, under bending alone. Transverse loads act at their "
    "stated height, and braces on one flange at its outer face. Ends are forks unless [check] says otherwise.",
    limits=[Limit("convergence", "mesh_change <= 0.005", "The analysis has converged to 0.5%", METHOD)],
)
rule("gamma_e_eigenvalue = gamma_e_bay", METHOD, when="analysed and bay_governs", case="whole bay")
rule(
    "gamma_e_agreement = gamma_e_estimate / gamma_e_eigenvalue",
    DEFINITION,
    limits=[Limit("agreement", _WITHIN_BOUND, "The estimate is at most 7% above the analysis", _ADVICE, binding=False)],
)
rule(
    "gamma_e_excess = gamma_e / gamma_e_eigenvalue",
    DEFINITION,
    limits=[
        Limit(
            "given-agreement",
            f"gamma_e_excess <= {AGREEMENT}",
            "The γe used is at most 7% above the analysis",
            _ADVICE,
            binding=False,
        )
    ],
)
rule("C_eff = gamma_e_eigenvalue / gamma_e_estimate", REICHENBACH.eq("4"))

BY_ESTIMATE = topic("by-estimate", _TITLE)
BY_ESTIMATE.rule("analysed = mapped and (compare or (estimate_valid and not estimate_screened))", DEFINITION)
BY_ESTIMATE.rule("braces_analysed = 0", DEFINITION)
BY_ESTIMATE.rule("bay_governs = 0", DEFINITION)
_ESTIMATE = BY_ESTIMATE.rule("gamma_e = gamma_e_estimate", SLEIN_WHITE.at("§3.2a, step 1"))

BY_ESTIMATE.rule(
    "ratio_doubted = ratio * gamma_e_agreement",
    HAUNCH.at("guard on a chosen estimate"),
    note="A ratio grows at most as fast as γe falls, so this bounds the ratio that the analysis would give.",
    limits=[
        Limit(
            "doubted-estimate",
            "ratio_doubted <= 1",
            "A pass does not depend on an estimate more than 7% above the analysis",
            HAUNCH.at("guard on a chosen estimate"),
        )
    ],
)

BY_ANALYSIS = topic("by-analysis", _TITLE)
BY_ANALYSIS.rule("analysed = mapped", DEFINITION)
BY_ANALYSIS.rule("braces_analysed = braces_within > 0 or bay_lower", DEFINITION)
BY_ANALYSIS.rule("bay_governs = not continuous and bay_lower", DEFINITION)
_EIGENVALUE = BY_ANALYSIS.rule("gamma_e = gamma_e_eigenvalue", SLEIN_WHITE.at("§3.2a, step 1"))

AUTOMATIC = topic("auto", _TITLE)
AUTOMATIC.rule("braces_analysed = compression_braced or bay_lower", DEFINITION)
AUTOMATIC.rule(
    "bay_governs = cut and not continuous and (bay_lower or (gamma_e_bay < gamma_e_cut and estimate_valid"
    f" and gamma_e_estimate * (gamma_e_cut / gamma_e_fork) > {AGREEMENT} * gamma_e_bay))",
    DEFINITION,
    note="The last clause stops the 7% of the estimate and the 7% of the bay from adding up.",
)
AUTOMATIC.rule(
    "analysed = mapped and (compare or restrained or flange_braced or not estimate_valid or not estimate_screened)",
    DEFINITION,
)
AUTOMATIC.rule(
    "estimate_used = not restrained and not compression_braced and estimate_valid"
    f" and (not analysed or {_WITHIN_BOUND})",
    _ADVICE,
    basis="derived",
)
AUTOMATIC.restate(_ESTIMATE, when="estimate_used", case="estimate")
AUTOMATIC.restate(_EIGENVALUE, when="not estimate_used", case="analysis")
AUTOMATIC.limit(
    Limit(
        "tension-braces-left-out",
        "braces_within == 0",
        "Every brace is counted",
        HAUNCH.at("the method has no term for a brace on one flange"),
        "bent and ratio > 1 and not gamma_e_given and (not mapped or estimate_used)",
        binding=False,
        broken="the estimate left out the braces on the tension flange ({braces_within}), which is conservative. "
        'With gamma_e = "eigenvalue" they count',
    )
)
