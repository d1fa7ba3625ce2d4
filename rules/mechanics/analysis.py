"""The eigenvalue analysis as a step, and the choice between it and a manual estimate.

An estimate stands up to 7% above the analysis, the most that Slein and White (2019) allow for theirs.
"""

from haunch.engine.quantity import FLAG, NUMBER
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import ANALYSIS, DEFINITION, HAUNCH, SLEIN_WHITE

TITLE = "Buckling analysis and the choice of γe"
STEP_1 = SLEIN_WHITE.at("§3.2a, step 1")

TOLERANCES = Topic("analysis", TITLE)
TOLERANCES.quantity("q_max", NUMBER, "Most by which a manual buckling load may exceed the analysis")
TOLERANCES.rule("q_max = 1.07", HAUNCH.at("the 7% of Slein and White (2019), §4"))

ALWAYS_MAPPED = Topic("mapping", TITLE)
ALWAYS_MAPPED.rule("mapped = unbraced", DEFINITION)

TORSION_COUNTED = Topic("analysis", TITLE)
TORSION_COUNTED.quantity("torsion_counted", FLAG, "The analysis counts St Venant torsion")
TORSION_COUNTED.rule("torsion_counted = keep_torsion or not slender_length", ANALYSIS)

EIGENVALUE = Topic("analysis", TITLE)

# Each source of γe, below, has its own rules for these three.
EIGENVALUE.quantity("analysed", FLAG, "The buckling analysis is run", steers=True)
EIGENVALUE.quantity("bay_governs", FLAG, "The analysis of the whole bay is used", steers=True)
EIGENVALUE.quantity("braces_analysed", FLAG, "The braces on one flange call for the analysis", steers=True)

EIGENVALUE.quantity("own_gamma_e", FLAG, "The user gave γe", steers=True)
EIGENVALUE.quantity("estimate_valid", FLAG, "The manual estimate is inside its limits", steers=True)
EIGENVALUE.rule("own_gamma_e = given(gamma_e, gamma_e_eigenvalue)", DEFINITION)
EIGENVALUE.rule("gamma_e_given = mapped and own_gamma_e", DEFINITION)
EIGENVALUE.rule("estimate_valid = holds(gamma_e_estimate)", DEFINITION, when="mapped")

# A batch runs the analysis only where this quick test leaves a doubt.
EIGENVALUE.quantity("gamma_e_floor", NUMBER, "Least γe by analysis with which the estimate stands", steers=True)
EIGENVALUE.quantity("estimate_screened", FLAG, "A quick analysis shows that γe is well above that", steers=True)
EIGENVALUE.rule("gamma_e_floor = gamma_e_estimate / q_max", DEFINITION)
EIGENVALUE.rule(
    "estimate_screened = solve(bending_above, torsion_counted, gamma_e_floor)",
    DEFINITION,
    when="mapped and not compare and estimate_valid",
)

EIGENVALUE.quantity("elements", NUMBER, "Number of elements in the finest mesh")
EIGENVALUE.quantity("mesh_change", NUMBER, "Relative change of γe on halving the elements")
EIGENVALUE.quantity("gamma_e_eigenvalue", NUMBER, "γe by eigenvalue buckling analysis")
EIGENVALUE.rule("elements = solve(bending_elements, torsion_counted)", ANALYSIS, when="analysed")
EIGENVALUE.rule("mesh_change = solve(bending_change, torsion_counted)", ANALYSIS, when="analysed")
EIGENVALUE.rule(
    "gamma_e_eigenvalue = solve(bending_factor, torsion_counted)",
    ANALYSIS,
    when="analysed and not bay_governs",
    note="Thin-walled beam elements with rigid sections, under bending alone. Transverse loads act at their "
    "stated height, and braces on one flange at its outer face. Ends are forks unless the member file says otherwise.",
    limits=[
        Limit(
            "convergence",
            "mesh_change <= 0.005",
            "The analysis has converged to 0.5%",
            ANALYSIS,
            broken="γe still moved by {100 * mesh_change}% on the finest mesh",
            warn_when="analysed",
        )
    ],
)
EIGENVALUE.rule("gamma_e_eigenvalue = gamma_e_bay", ANALYSIS, when="analysed and bay_governs", case="whole bay")

EIGENVALUE.quantity("gamma_e_agreement", NUMBER, "Manual estimate over the analysis")
EIGENVALUE.rule(
    "gamma_e_agreement = gamma_e_estimate / gamma_e_eigenvalue",
    DEFINITION,
    limits=[
        Limit(
            "agreement",
            "gamma_e_agreement <= q_max",
            "The estimate is at most 7% above the analysis",
            SLEIN_WHITE.section("4"),
            binding=False,
            broken="the estimate is {gamma_e_agreement} times the analysis; it is trusted up to {q_max}",
            warn_when="gamma_e == gamma_e_estimate and not gamma_e_given",
        )
    ],
)
EIGENVALUE.quantity("gamma_e_excess", NUMBER, "The γe used, over the analysis")
EIGENVALUE.rule(
    "gamma_e_excess = gamma_e / gamma_e_eigenvalue",
    DEFINITION,
    limits=[
        Limit(
            "given-agreement",
            "gamma_e_excess <= q_max",
            "The γe used is at most 7% above the analysis",
            SLEIN_WHITE.section("4"),
            binding=False,
            broken="the γe used is {gamma_e_excess} times the analysis's {gamma_e_eigenvalue}",
        )
    ],
)

# An estimate, chosen by name
BY_ESTIMATE = Topic("by-estimate", TITLE)
GUARD = HAUNCH.at("guard on a chosen estimate")

BY_ESTIMATE.rule("analysed = mapped and (compare or (estimate_valid and not estimate_screened))", DEFINITION)
BY_ESTIMATE.rule("bay_governs = 0", DEFINITION)
BY_ESTIMATE.rule("braces_analysed = 0", DEFINITION)
BY_ESTIMATE.rule("gamma_e = gamma_e_estimate", STEP_1)

BY_ESTIMATE.quantity("ratio_doubted", NUMBER, "Most that the design ratio could be with γe from the analysis")
BY_ESTIMATE.rule(
    "ratio_doubted = interaction_ratio * gamma_e_agreement",
    GUARD,
    note="A ratio grows at most as fast as γe falls, so this bounds the ratio that the analysis would give.",
)
BY_ESTIMATE.limit(
    Limit(
        "doubted-estimate",
        "ratio_doubted <= 1",
        "A pass does not depend on an estimate more than 7% above the analysis",
        GUARD,
        when="not gamma_e_given and ratio <= 1 and analysed and gamma_e_agreement > q_max",
        broken="the estimate is {gamma_e_agreement} times the analysis, so the ratio could reach {ratio_doubted}",
        cure='Use gamma_e = "auto"',
    )
)

# The analysis, chosen by name
BY_ANALYSIS = Topic("by-analysis", TITLE)

BY_ANALYSIS.rule("analysed = mapped", DEFINITION)
BY_ANALYSIS.rule("bay_governs = not continuous and bay_lower", DEFINITION)
BY_ANALYSIS.rule("braces_analysed = braces_within > 0 or bay_lower", DEFINITION)
BY_ANALYSIS.rule("gamma_e = gamma_e_eigenvalue", STEP_1)

# The estimate where it can be trusted, and otherwise the analysis
AUTOMATIC = Topic("auto", TITLE)

AUTOMATIC.rule(
    "analysed = mapped and (compare or restrained or flange_braced or not estimate_valid or not estimate_screened)",
    DEFINITION,
)
# The last clause stops the 7% of the estimate and the 7% of the bay from adding up.
AUTOMATIC.rule(
    "bay_governs = cut and not continuous and (bay_lower or (gamma_e_bay < gamma_e_cut and estimate_valid"
    " and gamma_e_estimate * (gamma_e_cut / gamma_e_fork) > q_max * gamma_e_bay))",
    DEFINITION,
)
AUTOMATIC.rule("braces_analysed = compression_braced or bay_lower", DEFINITION)

AUTOMATIC.quantity(
    "braces_help", FLAG, "The analysis, with the braces on one flange, is over 7% above the estimate", steers=True
)
AUTOMATIC.rule(
    "braces_help = braces_within > 0 and estimate_valid and analysed and q_max * gamma_e_agreement < 1", DEFINITION
)
AUTOMATIC.quantity("estimate_used", FLAG, "The manual estimate is used", steers=True)
AUTOMATIC.rule(
    "estimate_used = not has_free_end and not restrained and not compression_braced and estimate_valid"
    " and (not analysed or gamma_e_agreement <= q_max) and not braces_help",
    DEFINITION,
)
AUTOMATIC.rule("gamma_e = gamma_e_estimate", STEP_1, when="estimate_used", case="estimate")
AUTOMATIC.rule("gamma_e = gamma_e_eigenvalue", STEP_1, when="not estimate_used", case="analysis")
AUTOMATIC.limit(
    Limit(
        "tension-braces-left-out",
        "braces_within == 0",
        "The method counts every brace",
        HAUNCH.at("the method has no term for a brace on one flange"),
        when="unbraced and interaction_ratio > 1 and not mapped",
        binding=False,
        broken="the formula left out the braces on the tension flange ({braces_within}), which is conservative",
        cure='On a path that reads γe, gamma_e = "eigenvalue" counts them',
    )
)
AUTOMATIC.quantity("own_M_n", FLAG, "The user gave M_n", steers=True)
AUTOMATIC.rule("own_M_n = given(M_n)", DEFINITION)
AUTOMATIC.limit(
    Limit(
        "conservative-estimate",
        "interaction_ratio * gamma_e_agreement > 1",
        "A fail does not depend on an estimate below the analysis",
        GUARD,
        when="mapped and interaction_ratio > 1 and not gamma_e_given and analysed and estimate_used"
        " and not own_M_n and flexure_ratio <= ltb_ratio",
        binding=False,
        broken="the manual γe is {gamma_e_estimate} and the analysis gives {gamma_e_eigenvalue}. "
        "With the analysis, the member may pass",
        cure='Try gamma_e = "eigenvalue"',
    )
)
