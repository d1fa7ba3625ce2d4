"""AISC 360-16, F2 to F5: the classes of web and flange, and the strength of the cross-section."""

from haunch.engine.quantity import FLAG, LENGTH, MOMENT, STRESS
from haunch.engine.rule import Limit

from . import section as section
from .sources import AISC, DEFINITION, quantity, topic

quantity("h_p", LENGTH, "Twice the depth of the web in compression at the plastic moment")
quantity("M_pc", MOMENT, "Plastic moment, as limited for R_pc and R_pt")
quantity("compact_symmetric", FLAG, "Doubly symmetric with a compact web, so that F2 and F3 apply")
quantity("F_Lf", STRESS, "Stress F_L of the Specification")

AISC_SECTION = topic("aisc", "Section strength")
rule, restate = AISC_SECTION.rule, AISC_SECTION.restate
TABLE = AISC.at("Table B4.1b")

NONCOMPACT_WEB = rule("lambda_rw = 5.7 * sqrt(E / F_y)", TABLE)
SLENDER_WEB = rule("slender_web = lambda_w > lambda_rw", TABLE)
rule("h_p = 2 * D_cp", TABLE)
rule("lambda_pw = 3.76 * sqrt(E / F_y)", TABLE, when="symmetric", case="doubly symmetric")
rule(
    "lambda_pw = min(h_c / h_p * sqrt(E / F_y) / (0.54 * (M_p / min(M_yc, M_yt)) - 0.09)**2, lambda_rw)",
    TABLE,
    when="not symmetric and h_p > 0",
    case="singly symmetric",
)
ALL_IN_TENSION = rule("lambda_pw = lambda_rw", TABLE, when="not symmetric and h_p <= 0", case="web all in tension")
rule("compact_symmetric = symmetric and lambda_w <= lambda_pw", AISC.at("F2 and F3"))

FULL_WEB = rule("R_pg = 1", AISC.at("F4"), when="not slender_web", case="nonslender")
BEND_BUCKLING = rule(
    "R_pg = min(1 - min(a_w, 10) / (1200 + 300 * min(a_w, 10)) * (lambda_w - lambda_rw), 1)",
    AISC.eq("F5-6"),
    when="slender_web",
    case="slender",
)
rule("M_pc = min(M_p, 1.6 * F_y * min(S_xc, S_xt))", AISC.at("F4"))
_PLASTIFIES = "not slender_web and I_yc / I_y > 0.23"
PLASTIFICATION = [
    rule("R_pc = M_pc / M_yc", AISC.eq("F4-9a"), when=f"{_PLASTIFIES} and lambda_w <= lambda_pw", case="compact"),
    rule(
        "R_pc = min(M_pc / M_yc - (M_pc / M_yc - 1) * ((lambda_w - lambda_pw) / (lambda_rw - lambda_pw)), M_pc / M_yc)",
        AISC.eq("F4-9b"),
        when=f"{_PLASTIFIES} and lambda_w > lambda_pw",
        case="noncompact",
    ),
    rule("R_pc = 1", AISC.at("Eq. F4-10 and F5"), when="slender_web or I_yc / I_y <= 0.23", case="no plastification"),
]
for _rule in PLASTIFICATION:
    restate(_rule, {"R_pc": "R_pt", "M_yc": "M_yt"}, cite=AISC.at("Eqs. F4-16 and F4-17"))

_F4 = "not slender_web and not compact_symmetric"
rule("M_cfy = M_p", AISC.eq("F2-1"), when="compact_symmetric", case="F2")
PLASTIFIED = rule("M_cfy = R_pc * M_yc", AISC.eq("F4-1"), when=_F4, case="F4")
rule("M_cfy = R_pg * F_y * S_xc", AISC.eq("F5-1"), when="slender_web", case="F5")

SEVEN_TENTHS = rule(
    "F_Lf = 0.7 * F_y", AISC.at("Eq. F4-6a and Table B4.1b"), when="slender_web or S_xt / S_xc >= 0.7", case="usual"
)
rule(
    "F_Lf = max(F_y * (S_xt / S_xc), 0.5 * F_y)",
    AISC.eq("F4-6b"),
    when="not slender_web and S_xt / S_xc < 0.7",
    case="small tension flange",
)
COMPACT_FLANGE = rule("lambda_pf = 0.38 * sqrt(E / F_y)", TABLE)
ROLLED_FLANGE = rule("lambda_rf = sqrt(E / F_y)", TABLE, when="as_rolled", case="rolled")
WELDED_FLANGE = rule("lambda_rf = 0.95 * sqrt(k_c * E / F_Lf)", TABLE, when="not as_rolled", case="built-up")

NONCOMPACT = "lambda_f > lambda_pf and lambda_f <= lambda_rf"
SLENDER = "lambda_f > lambda_pf and lambda_f > lambda_rf"
NO_FLB = rule("M_flb = M_cfy", AISC.at("F3 to F5"), when="lambda_f <= lambda_pf", case="compact flange")
FLB_LINE = rule(
    "M_flb = M_cfy - (M_cfy - F_Lf * S_xc) * ((lambda_f - lambda_pf) / (lambda_rf - lambda_pf))",
    AISC.at("Eqs. F3-1 and F4-13"),
    when=f"{NONCOMPACT} and not slender_web",
    case="noncompact flange",
)
rule(
    "M_flb = 0.9 * E * k_c * S_xc / lambda_f**2",
    AISC.at("Eqs. F3-2 and F4-14"),
    when=f"{SLENDER} and not slender_web",
    case="slender flange",
)
rule(
    "M_flb = R_pg * (F_y - 0.3 * F_y * ((lambda_f - lambda_pf) / (lambda_rf - lambda_pf))) * S_xc",
    AISC.at("Eqs. F5-7 and F5-8"),
    when=f"{NONCOMPACT} and slender_web",
    case="noncompact flange, slender web",
)
rule(
    "M_flb = R_pg * (0.9 * E * k_c / lambda_f**2) * S_xc",
    AISC.at("Eqs. F5-7 and F5-9"),
    when=f"{SLENDER} and slender_web",
    case="slender flange, slender web",
)
TENSION_FLANGE = rule("M_tfy = R_pt * M_yt", AISC.eq("F4-15"), when="not slender_web", case="F4")
rule("M_tfy = F_y * S_xt", AISC.eq("F5-10"), when="slender_web", case="F5")
THREE_STATES = rule("M_sec = min(M_cfy, M_flb, M_tfy)", DEFINITION, when="S_xt < S_xc", case="tension flange smaller")
TWO_STATES = rule("M_sec = min(M_cfy, M_flb)", DEFINITION, when="S_xt >= S_xc", case="tension flange not smaller")

_F13 = AISC.at("F13.2")
PROPORTIONS = [
    Limit("aisc-flange-least", "I_yc / I_y >= 0.1", "Compression flange has at least 0.1 of I_y", _F13, "bent"),
    Limit("aisc-flange-most", "I_yc / I_y <= 0.9", "Compression flange has at most 0.9 of I_y", _F13, "bent"),
    Limit("aisc-web", "h / t_w <= 260", "Web slenderness at most 260", _F13, "bent"),
    Limit(
        "aisc-slender-web",
        "h / t_w <= 0.4 * E / F_y",
        "Slenderness of an unstiffened slender web",
        _F13,
        "bent and slender_web",
    ),
    Limit("aisc-web-area", "a_w <= 10", "Web area at most 10 times the compression flange's", _F13, "bent"),
]
