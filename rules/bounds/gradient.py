"""C_b from a formula is held to the buckling analysis, and lowered by what a high load costs there."""

from haunch.engine.quantity import FLAG, NUMBER, STRESS
from haunch.engine.topic import Topic
from haunch.rules.aashto.appendix_d6_6_method_a import METHOD_A
from haunch.rules.slein_white.section_3_1_estimate import ESTIMATE
from haunch.rules.vocabulary.sources import ANALYSIS, DEFINITION, HAUNCH

TITLE = "Moment gradient"
HELD = HAUNCH.at("C_b held to the analysis")

BOUND = Topic("held", TITLE)
BOUND.quantity("own_C_b", FLAG, "The moment gradient factor is the user's own", steers=True)
BOUND.quantity("formula_tested", FLAG, "The formula's elastic stress is set against the analysis", steers=True)
BOUND.quantity("F_formula", STRESS, "Elastic buckling stress by the formula")
BOUND.quantity("k_formula", NUMBER, "That stress over the flange stress")
BOUND.quantity("gamma_e_formula", NUMBER, "γe that the formula implies")
BOUND.rule("own_C_b = given(C_b1, C_b_f)", DEFINITION)
BOUND.rule("k_formula = F_formula / f_bu", DEFINITION)
BOUND.rule("gamma_e_formula = smallest(k_formula, where=ltb_checked)", DEFINITION)

# A batch runs the analysis only where this quick test leaves a doubt.
BOUND.quantity("gamma_e_enough", NUMBER, "Least γe by analysis with which the formula stands", steers=True)
BOUND.quantity("formula_screened", FLAG, "A quick analysis shows that γe is well above that", steers=True)
BOUND.quantity("formula_analysed", FLAG, "The analysis is run beside the formula", steers=True)
BOUND.rule("gamma_e_enough = k_height * gamma_e_formula / q_max", DEFINITION)
BOUND.rule(
    "formula_screened = solve(bending_above, torsion_counted, gamma_e_enough)",
    DEFINITION,
    when="formula_tested and not compare",
)
BOUND.rule("formula_analysed = formula_tested and (compare or not formula_screened)", DEFINITION)

# Beside a continuous brace the analysis stops at 100, which is then no bound.
BOUND.quantity("gamma_e_length", NUMBER, "γe of this length by analysis")
BOUND.quantity("C_b_held", FLAG, "The formula is more than 7% above the analysis")
BOUND.rule("gamma_e_length = solve(fork_factor, torsion_counted)", ANALYSIS, when="formula_analysed")
BOUND.rule(
    "C_b_held = formula_analysed and gamma_e_length != 100 and k_height * gamma_e_formula > q_max * gamma_e_length",
    HELD,
)

BOUND.quantity("k_height", NUMBER, "Share of γe that is left with the loads at their height")
BOUND.quantity("height_costs", FLAG, "The height of the loads is lowering γe")
BOUND.rule("height_costs = k_height < 1", DEFINITION)

USED = Topic("held", TITLE, replaces=[ESTIMATE, METHOD_A], when="not mapped")
USED.rule("C_b = C_b_f", DEFINITION, when="not C_b_held and not height_costs", case="usual")
USED.rule("C_b = k_height * C_b_f", HELD, when="not C_b_held and height_costs", case="high load")
USED.rule(
    "C_b = C_b_f * gamma_e_length / gamma_e_formula",
    HELD,
    when="C_b_held",
    case="analysis",
    note="The formula knows nothing of a singly symmetric section in reverse curvature, and can be far too high.",
)

# A path with no γe has guards of its own for a free end and for a high load.
WITHOUT_GAMMA_E = Topic("held-by-formula", TITLE)
WITHOUT_GAMMA_E.rule("mapped = 0", DEFINITION)
WITHOUT_GAMMA_E.rule("k_height = 1", DEFINITION)
WITHOUT_GAMMA_E.rule("formula_tested = unbraced and not own_C_b and not has_free_end and e_load <= 0", DEFINITION)

WITH_GAMMA_E = Topic("held-or-mapped", TITLE)
WITH_GAMMA_E.rule("formula_tested = unbraced and not own_C_b and not mapped", DEFINITION)
WITH_GAMMA_E.quantity("gamma_e_mid", NUMBER, "γe of this length with its loads at mid-depth")
WITH_GAMMA_E.rule("gamma_e_mid = solve(mid_depth_factor, torsion_counted)", ANALYSIS, when="unbraced and e_load > 0")
WITH_GAMMA_E.rule("k_height = 1", DEFINITION, when="not (unbraced and e_load > 0)", case="usual")
WITH_GAMMA_E.rule(
    "k_height = min(gamma_e_fork / gamma_e_mid, 1)", HELD, when="unbraced and e_load > 0", case="high load"
)

# C_b multiplies the inelastic strength too, so one below 1 would fail a short length that hardly buckles.
WITH_GAMMA_E.quantity("too_high", FLAG, "A high load is costlier than the moment gradient is helpful")
WITH_GAMMA_E.rule("too_high = e_load > 0 and (own_gamma_e or k_height * C_b_f < 1)", HELD)

# The elastic stress of each standard's formula
OF_AISC = Topic("held-aisc", TITLE)
OF_AISC.rule("F_formula = C_b_f * F_e1", DEFINITION)

SMALLEST = Topic("held-aashto", TITLE)
SMALLEST.quantity("F_formula1", STRESS, "Elastic buckling stress of the section by the formula")
SMALLEST.rule("F_formula = smallest(F_formula1, among=counted, by=side)", DEFINITION)
OF_2017 = Topic("held-2017", TITLE)
OF_2017.rule("F_formula1 = C_b_f * F_e1", DEFINITION)
OF_2024 = Topic("held-2024", TITLE)
OF_2024.rule("F_formula1 = C_b_f * F_eu", DEFINITION)
