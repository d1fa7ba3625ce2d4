"""J10.1 to J10.5: flanges and webs under a concentrated force, with no stiffener. Flange c is the loaded one."""

from haunch.engine.quantity import AREA, FLAG, FORCE, LENGTH, NUMBER, STRESS, Quantity
from haunch.engine.topic import Topic
from haunch.rules.verdict.concentrated import UNSTIFFENED
from haunch.rules.vocabulary.sources import AISC, DEFINITION, DG25_2011

TITLE = "Concentrated forces"

# J10.1. AASHTO's D6.5 has no such check, so its paths take this one.
FLANGE = Topic("aisc-j10", TITLE)
FLANGE.quantity("R_nf", FORCE, "Nominal strength in flange local bending")
FLANGE.quantity("R_cf", FORCE, "Available strength in flange local bending")
FLANGE.rule(
    "R_nf = 6.25 * F_yc * t_fc**2",
    AISC.eq("J10-1"),
    when="not (has_end and x_end < 10 * t_fc)",
    case="interior",
    note="The pull is taken to spread over at least 0.15 of the flange's width. A narrower one needs no such check.",
    grade="A",
)
FLANGE.rule(
    "R_nf = 0.5 * (6.25 * F_yc * t_fc**2)",
    AISC.eq("J10-1"),
    when="has_end and x_end < 10 * t_fc",
    case="near an end",
    grade="B",
)
FLANGE.rule("R_cf = 0.9 * R_nf", AISC.at("J10.1"), when="not asd", case="LRFD", grade="A")
FLANGE.rule("R_cf = R_nf / 1.67", AISC.at("J10.1"), when="asd", case="ASD", grade="A")

# J10.2
WEB = Topic("aisc-j10", TITLE)
WEB.rule(
    "R_ny = F_yw * t_w * (5 * k_f + l_b)",
    AISC.eq("J10-2"),
    when="not (has_end and x_end <= d)",
    case="interior",
    grade="A",
)
WEB.rule(
    "R_ny = F_yw * t_w * (2.5 * k_f + l_b)",
    AISC.eq("J10-3"),
    when="has_end and x_end <= d",
    case="end",
    note="A bearing shorter than k counts at its own length.",
    grade="A",
)
WEB.rule("R_cy = 1 * R_ny", AISC.at("J10.2"), when="not asd", case="LRFD", grade="A")
WEB.rule("R_cy = R_ny / 1.5", AISC.at("J10.2"), when="asd", case="ASD", grade="A")

# J10.3
WEB.quantity("near_end", FLAG, "The force is within half the depth of an end")
WEB.rule("near_end = has_end and x_end < d / 2", AISC.at("J10.3 and J10.5"), grade="A")
WEB.rule(
    "R_nc = 0.8 * t_w**2 * (1 + 3 * (l_b / d) * (t_w / t_fc)**1.5) * sqrt(E * F_yw * t_fc / t_w)",
    AISC.eq("J10-4"),
    when="not near_end",
    case="interior",
    grade="A",
)
WEB.rule(
    "R_nc = 0.4 * t_w**2 * (1 + 3 * (l_b / d) * (t_w / t_fc)**1.5) * sqrt(E * F_yw * t_fc / t_w)",
    AISC.eq("J10-5a"),
    when="near_end and l_b / d <= 0.2",
    case="end, short bearing",
    grade="B",
)
WEB.rule(
    "R_nc = 0.4 * t_w**2 * (1 + (4 * l_b / d - 0.2) * (t_w / t_fc)**1.5) * sqrt(E * F_yw * t_fc / t_w)",
    AISC.eq("J10-5b"),
    when="near_end and l_b / d > 0.2",
    case="end, long bearing",
    grade="A",
)
WEB.rule("R_cc = 0.75 * R_nc", AISC.at("J10.3"), when="not asd", case="LRFD", grade="A")
WEB.rule("R_cc = R_nc / 2", AISC.at("J10.3"), when="asd", case="ASD", grade="A")

# J10.4
J10_4 = AISC.at("J10.4")
WEB.inputs(
    "Measured on the member",
    Quantity("can_sway", FLAG, "One flange is free to move sideways at the force"),
    Quantity("rotation_held", FLAG, "The loaded flange is held against rotation"),
    Quantity("L_sw", LENGTH, "Longer unbraced length of the two flanges at the force"),
    Quantity("A_sw", AREA, "Area of the web over that length, seen from the side"),
    along=True,
)
WEB.quantity("h_sw", LENGTH, "Depth of the web for sidesway")
WEB.rule("h_sw = h_wc * (A_sw / (L_sw * h))", DG25_2011.at("the mean depth"), when="symmetric", case="usual", grade="C")
WEB.rule(
    "h_sw = h_c * (A_sw / (L_sw * h))",
    AISC.at("Commentary to J10.4"),
    when="not symmetric",
    case="singly symmetric",
    grade="C",
)
WEB.quantity("s_w", NUMBER, "Slenderness of the web over that of the flange")
WEB.rule(
    "s_w = (h_sw / t_w) / (L_sw / min(b_fc, b_ft))",
    J10_4,
    note="Where the flanges differ, the smaller width and the smaller thickness are taken.",
    grade="B",
)

WEB.quantity("has_yielded", FLAG, "The moment at the force is at or above the yield moment")
WEB.quantity("C_r", STRESS, "Coefficient for sidesway of the web")
WEB.rule("has_yielded = alpha_j * abs(M_f) >= min(F_yc * S_xc, F_yt * S_xt)", J10_4, grade="B")
WEB.rule("C_r = 960000 * ksi", J10_4, when="not has_yielded", case="elastic", grade="B")
WEB.rule("C_r = 480000 * ksi", J10_4, when="has_yielded", case="yielded", grade="B")
WEB.quantity("alpha_j", NUMBER, "Factor on the moment")
WEB.rule("alpha_j = 1", J10_4, when="not asd", case="LRFD", grade="B")
WEB.rule("alpha_j = 1.5", J10_4, when="asd", case="ASD", grade="B")

WEB.quantity("R_nsw", FORCE, "Nominal strength in web sidesway buckling")
WEB.quantity("R_csw", FORCE, "Available strength in web sidesway buckling")
WEB.rule(
    "R_nsw = C_r * t_w**3 * min(t_fc, t_ft) / h_sw**2 * (1 + 0.4 * s_w**3)",
    AISC.eq("J10-6"),
    when="rotation_held",
    case="flange held against rotation",
    grade="B",
)
WEB.rule(
    "R_nsw = C_r * t_w**3 * min(t_fc, t_ft) / h_sw**2 * (0.4 * s_w**3)",
    AISC.eq("J10-7"),
    when="not rotation_held",
    case="flange free to rotate",
    grade="B",
)
WEB.rule("R_csw = 0.85 * R_nsw", J10_4, when="not asd", case="LRFD", grade="B")
WEB.rule("R_csw = R_nsw / 1.76", J10_4, when="asd", case="ASD", grade="B")

# Where the flange can rotate, no stiffener helps: only braces do.
WEB.quantity("held_sway", FLAG, "The web is subject to a sidesway that stiffeners can prevent")
WEB.rule("held_sway = can_sway and pushes and rotation_held and s_w <= 2.3", J10_4, grade="B")
WEB.quantity("sways", FLAG, "The web is subject to sidesway buckling")
WEB.rule("sways = held_sway and not pair_acts", J10_4, when="rotation_held", case="held", grade="B")
WEB.rule("sways = s_w <= 1.7", J10_4, when="not rotation_held", case="free", grade="B")
WEB.limit_state(
    "web-sidesway",
    "web sidesway buckling",
    demand="R_u",
    capacity="R_csw",
    nominal="R_nsw",
    when="loaded and can_sway and pushes and sways",
    at_points=True,
    left_open=UNSTIFFENED._replace(when="(bs_open and rotation_held)"),
)

# J10.5
WEB.quantity("pinched", FLAG, "The web is pushed from both flanges")
WEB.quantity("R_up", FORCE, "Force that passes through the web, from flange to flange")
WEB.quantity("R_np", FORCE, "Nominal strength in web compression buckling")
WEB.quantity("R_cp", FORCE, "Available strength in web compression buckling")
WEB.rule("pinched = pushes and R_wt > 0", DEFINITION)
WEB.rule("R_up = min(R_u, R_wt)", DEFINITION)
WEB.rule(
    "R_np = 24 * t_w**3 * sqrt(E * F_yw) / h_wc",
    AISC.eq("J10-8"),
    when="not near_end",
    case="interior",
    note="It is meant for a bearing shorter than the depth, with both flanges held sideways.",
    grade="A",
)
WEB.rule("R_np = 0.5 * (24 * t_w**3 * sqrt(E * F_yw) / h_wc)", AISC.eq("J10-8"), when="near_end", case="end", grade="B")
WEB.rule("R_cp = 0.9 * R_np", AISC.at("J10.5"), when="not asd", case="LRFD", grade="A")
WEB.rule("R_cp = R_np / 1.67", AISC.at("J10.5"), when="asd", case="ASD", grade="A")
WEB.limit_state(
    "web-buckling",
    "web compression buckling",
    demand="R_up",
    capacity="R_cp",
    nominal="R_np",
    when="loaded and pinched and not bs_acts",
    at_points=True,
    left_open=UNSTIFFENED,
)

# A stiffener takes what the web cannot carry in any limit state that it relieves.
WEB.quantity("R_cw2", FORCE, "Available strength with no stiffener, sidesway included")
WEB.rule("R_cw2 = R_cw", DEFINITION, when="not held_sway", case="usual")
WEB.rule("R_cw2 = min(R_cw, R_csw)", DEFINITION, when="held_sway", case="sidesway")
WEB.rule("R_ca = R_cw2", DEFINITION, when="not pinched", case="one flange")
WEB.rule("R_ca = min(R_cw2, R_cp * (R_u / R_up))", DEFINITION, when="pinched", case="both flanges")
