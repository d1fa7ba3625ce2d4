"""Appendix 6: the strength and stiffness that a lateral point brace must have."""

from haunch.engine.quantity import FORCE, LINE_LOAD, NUMBER
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AISC, DEFINITION

BRACING = Topic("aisc-bracing", "What the braces must provide")

BRACING.quantity("k_br", NUMBER, "Factor on a brace's stiffness: 1/φ, or Ω")
BRACING.rule("k_br = 1 / 0.75", AISC.at("Appendix 6.2 and 6.3"), when="not asd", case="LRFD")
BRACING.rule("k_br = 2", AISC.at("Appendix 6.2 and 6.3"), when="asd", case="ASD")

# 6.2, a column
BRACING.quantity("P_brc", FORCE, "Strength of a column's point brace")
BRACING.quantity("beta_brc", LINE_LOAD, "Stiffness of a column's point brace")
BRACING.rule("P_brc = 0.01 * P_rb", AISC.eq("A-6-3"))
BRACING.rule("beta_brc = k_br * (8 * P_rb / L_brc)", AISC.eq("A-6-4"))

# 6.3, a beam
BRACING.quantity("P_brb", FORCE, "Strength of a beam's point brace")
BRACING.quantity("beta_brb", LINE_LOAD, "Stiffness of a beam's point brace")
BRACING.rule("P_brb = 0.02 * (M_br * C_d / h_o)", AISC.eq("A-6-7"))
BRACING.rule(
    "beta_brb = k_br * (10 * M_br * C_d / (L_br * h_o))",
    AISC.eq("A-6-8"),
    note="The true length is used, not the longest that could carry the force, which the Appendix allows.",
)
BRACING.quantity("C_d", NUMBER, "Factor for reverse curvature")
BRACING.rule("C_d = 1", AISC.at("Appendix 6.3"), when="not near_inflection", case="usual")
BRACING.rule("C_d = 2", AISC.at("Appendix 6.3"), when="near_inflection", case="nearest an inflection point")

# 6.4, a beam-column
COMMENTARY = AISC.at("Commentary to Appendix 6.4")
BRACING.quantity("P_rb", FORCE, "Axial force that the brace steadies")
BRACING.rule("P_rb = P_u", AISC.at("Appendix 6.2"), when="not one_flange", case="both flanges held")
BRACING.rule(
    "P_rb = P_u / 2", COMMENTARY, when="one_flange and M_br_least / h_o >= P_u / 2", case="other flange in tension"
)
BRACING.rule(
    "P_rb = 2.5 * P_u", COMMENTARY, when="one_flange and M_br_least / h_o < P_u / 2", case="both in compression"
)

NEEDS = [{"X": "P"}, {"X": "beta"}]
BRACING.quantity("P_br1", FORCE, "Strength that this brace must have")
BRACING.quantity("beta_br1", LINE_LOAD, "Stiffness that this brace must have")
BRACING.rule("{X}_br1 = {X}_brb", AISC.at("Appendix 6.3"), when="P_u <= 0", case="beam", each=NEEDS)
BRACING.rule("{X}_br1 = {X}_brc + {X}_brb", AISC.at("Appendix 6.4"), when="P_u > 0", case="beam-column", each=NEEDS)

BRACING.quantity("P_br", FORCE, "Greatest strength that a brace of the length must have")
BRACING.quantity("beta_br", LINE_LOAD, "Greatest stiffness that a brace of the length must have")
BRACING.rule("{X}_br = largest({X}_br1, among=at_brace)", DEFINITION, each=NEEDS)
