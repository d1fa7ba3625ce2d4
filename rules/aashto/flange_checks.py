"""6.10.8.1 and A6.1: each flange's demand, with its lateral bending, against its strength.

They take the place of M_u/M_n wherever that could differ from them.
"""

from haunch.engine.limit_state import LimitState
from haunch.engine.quantity import FLAG, NUMBER, STRESS
from haunch.engine.topic import Topic
from haunch.rules.verdict.flexure import CFY, FLB, LTB, NOMINAL, TFY
from haunch.rules.vocabulary.sources import AASHTO, DEFINITION, HAUNCH, MECHANICS

TITLE = "Checks of the flanges"
CHECKS = Topic("aashto-flanges", TITLE, replaces=[NOMINAL])

CHECKS.quantity("f_tu", STRESS, "Stress in the tension flange")
CHECKS.rule("f_tu = M_u / S_xt", MECHANICS)

# The compression flange
STATES = [{"x": "cfy", "state": "yielding"}, {"x": "flb", "state": "local buckling"}]
BUCKLING = {"x": "ltb", "state": "lateral-torsional buckling"}
CHECKS.quantity("u_{x}", NUMBER, "Ratio for {state} of the compression flange", each=STATES)
CHECKS.quantity("F_{x}", STRESS, "Strength for {state}, as a flange stress", each=[*STATES, BUCKLING])
CHECKS.rule("F_{x} = M_{x} / S_xc", MECHANICS, each=[*STATES, BUCKLING])
CHECKS.rule(
    "u_{x} = (k_sc * f_bu + f_lc / 3) / F_{x}",
    AASHTO.eq("6.10.8.1.1-1"),
    when="not appendix_a6",
    case="6.10.8",
    each=[*STATES, BUCKLING],
)
CHECKS.rule(
    "u_{x} = (k_sc * M_u + f_lc * S_xc / 3) / M_{x}",
    AASHTO.at("A6.1.1"),
    when="appendix_a6",
    case="A6",
    each=[*STATES, BUCKLING],
)

# The tension flange
CHECKS.quantity("u_tfy", NUMBER, "Ratio for yielding of the tension flange")
CHECKS.rule(
    "u_tfy = (k_st * f_tu + f_l1t / 3) / (R_h * F_yt)", AASHTO.eq("6.10.8.1.2-1"), when="not appendix_a6", case="6.10.8"
)
CHECKS.rule("u_tfy = (k_st * M_u + f_l1t * S_xt / 3) / M_tfy", AASHTO.at("A6.1.2"), when="appendix_a6", case="A6")

CHECKS.quantity("u_flanges", NUMBER, "Largest ratio of the two flanges")
CHECKS.quantity("u_sec", NUMBER, "Largest ratio of the cross-section")
CHECKS.rule("u_flanges = max(u_cfy, u_flb, u_tfy)", DEFINITION)
CHECKS.rule("u_sec = max(u_flanges, u_lateral)", DEFINITION)
CHECKS.quantity("u_checks", NUMBER, "Largest ratio at the section")
CHECKS.rule("u_checks = max(u_ltb, u_sec)", DEFINITION, when="ltb_checked", case="buckling checked")
CHECKS.rule("u_checks = u_sec", DEFINITION, when="not ltb_checked", case="section alone")

# These checks read no M_n, so a user's own is checked beside them.
CHECKS.quantity("strength_given", FLAG, "The nominal strength is the user's own", steers=True)
CHECKS.rule("strength_given = given(M_n, M_sec)", DEFINITION)
CHECKS.rule("u = u_checks", DEFINITION, when="not (strength_given and M_u > 0)", case="usual")
CHECKS.rule(
    "u = max(u_checks, M_u / M_n)",
    DEFINITION,
    when="strength_given and M_u > 0",
    case="own strength",
    note="A strength of the user's own can raise this ratio but not lower it. For that, give M_ltb, M_flb or M_np.",
)
CHECKS.rule("flexure_ratio = largest(u, tie=M_u)", DEFINITION)
CHECKS.declare(
    CFY("u_cfy / phi_b", "u_cfy"),
    LTB("u_ltb / phi_b", "u_ltb"),
    FLB("u_flb / phi_b", "u_flb"),
    TFY("u_tfy / phi_b", "u_tfy"),
    LimitState("flange-lateral-bending", "flange lateral bending", "u_lateral / phi_b", "u_lateral", part_of="flexure"),
)

LEVEL = Topic("aashto-level", TITLE)
LEVEL.rule("k_s{f} = 1", HAUNCH.at("this path makes no allowance for a flange's slope"), each=[{"f": "c"}, {"f": "t"}])
