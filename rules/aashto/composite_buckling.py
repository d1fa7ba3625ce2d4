"""Buckling of a composite girder's bottom flange.

As in Slein and White (2019), §5.2, γe sets the staged flange stress against the bare steel's elastic stress. So the
equations here are those of a steel girder, on the steel section's S_xc_s and D_c_s.
"""

from haunch.engine.quantity import MOMENT, NUMBER, STRESS
from haunch.engine.topic import Topic
from haunch.rules.mechanics.moments import QUARTER_POINTS
from haunch.rules.slein_white.section_2_elastic_stress import RECIPROCAL, SLENDER_SECTION, STRESSES
from haunch.rules.slein_white.section_3_1_estimate import STRESS_RATIO
from haunch.rules.slein_white.section_3_2cd_aashto import ELASTIC
from haunch.rules.slein_white.section_4_4_steps import NEAR_A_STEP, SECTION_4_4, STEP_AND_GROUP, STEPS
from haunch.rules.vocabulary.sources import AASHTO, AASHTO_2024, DEFINITION, HAUNCH, MECHANICS, SLEIN_WHITE

from . import article_6_10_8_2_3_buckling as of_2017
from . import article_6_10_8_2_3_of_2024 as of_2024
from .appendix_a6_section import ROUTE
from .appendix_d6_6_method_a import METHOD_A
from .edition_2024 import WEB_2024, WITHOUT_J

# Where the stages nearly cancel, D_c in positive flexure can be anything. It has no bearing on the bottom flange.
HOGGING_ONLY = Topic("composite-route", "Section strength", replaces=[ROUTE, SLENDER_SECTION, of_2017.STEP_EXCEPTION])
HOGGING_ONLY.rule(
    "a6_section = max(F_yc, F_yt, F_yw) <= F_A6 and lambda_w <= lambda_rw and I_yc / I_yt >= 0.3 and abs(skew) <= 20",
    AASHTO.at("A6.1"),
    when="side < 0",
)
HOGGING_ONLY.rule("a6_section = 1", DEFINITION, when="side > 0", case="positive flexure")
HOGGING_ONLY.rule(
    "slender = lambda_w > 5.7 * sqrt(E / F_yc) or I_yc / I_y <= 0.23", SLEIN_WHITE.section("2"), when="side < 0"
)
HOGGING_ONLY.rule("slender = 0", DEFINITION, when="side > 0", case="positive flexure")
HOGGING_ONLY.rule("counted = inside and (not step_ignored or A_g == A_most)", of_2017.BOTH, when="side < 0")
HOGGING_ONLY.rule("counted = 0", DEFINITION, when="side > 0", case="positive flexure")

# The analysis has only the bare steel, so it is loaded with the moment that gives that the staged stress.
ANALYSED = Topic("composite", "Buckling analysis and the choice of γe")
ANALYSED.quantity("M_bare", MOMENT, "Moment that gives the bare steel the staged stress in this flange", signed=True)
ANALYSED.rule(
    "M_bare = f_c_sum * S_xc_s",
    SLEIN_WHITE.section("5.2"),
    basis="derived",
    note="The buckling analysis is loaded with this, wherever it compresses the bottom flange.",
)

# The manual estimates of γe
ESTIMATES = Topic(
    "composite", "Elastic buckling of each section", replaces=[STRESSES, STRESS_RATIO, NEAR_A_STEP, STEPS, METHOD_A]
)
ESTIMATES.quantity("f_free", STRESS, "Compression in a flange that is free to buckle")
ESTIMATES.rule("f_free = f_bu", DEFINITION, when="not held", case="free")
ESTIMATES.rule("f_free = 0", DEFINITION, when="held", case="held")

ESTIMATES.quantity("j_s", NUMBER, "Torsion parameter of the steel section")
ESTIMATES.rule("j_s = J_e / (S_xc_s * h_o)", SLEIN_WHITE.eq("3"), note=RECIPROCAL)
ESTIMATES.rule("F_e1 = pi**2 * E / (L_b / r_t)**2 * sqrt(1 + 0.078 * j_s * (L_b / r_t)**2)", SLEIN_WHITE.eq("1"))
ESTIMATES.rule("A_wc = D_c_s * t_w", SLEIN_WHITE.section("2"))
ESTIMATES.rule("rho = f_free / F_e1", SLEIN_WHITE.section("3.1"))
ESTIMATES.rule("f_{point} = at(f_free, rho_{point}0)", SECTION_4_4, each=QUARTER_POINTS)
ESTIMATES.rule("D_cL{g} = at(D_c_s, A_L{g})", SECTION_4_4, each=STEP_AND_GROUP)
ESTIMATES.rule("D_cS{g} = at(D_c_s, A_S{g})", SECTION_4_4, each=STEP_AND_GROUP)

ESTIMATES.rule("r_tA = b_fc / sqrt(12 * (1 + D_c_s * t_w / (3 * b_fc * t_fc)))", AASHTO_2024.eq("6.10.8.2.3b-3"))
ESTIMATES.rule(
    "M_e1 = S_xc_s * pi**2 * E / (L_b / r_tA)**2", AASHTO_2024.at("D6.6.2"), note="Both programs take J = 0."
)
ESTIMATES.rule("M_bu = f_free * S_xc_s", MECHANICS)

# Appendix A6 checks moments, so where the stages oppose each other it must not be given next to no stress.
TITLE = "Lateral-torsional buckling strength"
MAPPED = Topic("composite", TITLE)
MAPPED.quantity("f_map", STRESS, "Flange stress that γe multiplies")
MAPPED.rule("f_map = f_bu", DEFINITION, when="not appendix_a6", case="6.10.8")
MAPPED.rule("f_map = max(f_bu, M_u / S_xc_cr)", HAUNCH.at("γe on a composite section"), when="appendix_a6", case="A6")

OF_THE_PROPOSAL = Topic("composite-proposed", TITLE, replaces=[ELASTIC])
OF_THE_PROPOSAL.rule("F_e = gamma_e * f_map", SLEIN_WHITE.eq("12"))

OF_2024 = Topic("composite-2024", TITLE, replaces=[of_2024.BUCKLING, WEB_2024, HOGGING_ONLY])
OF_2024.rule(
    "F_e = C_b * F_eu", AASHTO_2024.eq("6.10.8.2.3b-2"), when="not mapped and not appendix_a6", case="prismatic"
)
OF_2024.rule("F_e = gamma_e * f_map", of_2024.NONPRISMATIC, when="mapped", case="nonprismatic")
OF_2024.rule("F_e = C_b * F_eu", AASHTO_2024.eq("A6.3.3.2-1"), when="not mapped and appendix_a6", case="A6, prismatic")
OF_2024.rule("slender = not a6_section", WITHOUT_J)

# The staging changes M_yc along a prismatic length, but that is no step.
OF_2017 = Topic("composite-2017", TITLE, replaces=[of_2017.BUCKLING])
OF_2017.rule("M_ltb = M_nc", of_2017.BOTH, when="prismatic", case="prismatic")
OF_2017.rule("M_ltb = F_nc_min * S_xc", of_2017.BOTH, when="not prismatic", case="nonprismatic")
