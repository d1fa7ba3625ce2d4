"""Toğay and White (2018): flange postbuckling strength, early tension flange yielding, and the revised curve."""

from haunch.engine.quantity import AREA, FLAG, LENGTH, MODULUS, MOMENT, NUMBER, STRESS
from haunch.engine.rule import both

from . import aisc_ltb, aisc_section
from . import slein_white_strength as slein_white
from .section import HOMOGENEOUS, SECTION, WEB_RATIO
from .slein_white_estimate import ELASTIC_STRESS, FULL_TORSION, NO_TORSION
from .sources import HAUNCH, TOGAY_WHITE, quantity, topic

quantity("early_yield", FLAG, "The tension flange yields first")
quantity("Delta_A", AREA, "Area term of the true yield moment")
quantity("a", LENGTH, "Neutral axis at first compression yield, from the compression flange's centre")
quantity("D_cT", LENGTH, "Depth of the web in compression at first compression yield")
quantity("Z_T", MODULUS, "Moment of the stress blocks at first compression yield, over F_y")
quantity("M_ycT", MOMENT, "True yield moment to the compression flange")

TRUE_YIELD = topic("true-yield", "Early yielding in tension")
rule = TRUE_YIELD.rule
_THREE = TOGAY_WHITE.section("3")

rule("early_yield = M_yt < M_yc", _THREE)
rule("Delta_A = t_w * h + b_ft * t_ft + t_fc * t_w - b_fc * t_fc", TOGAY_WHITE.eq("4"))
rule("a = (Delta_A + sqrt(max(Delta_A**2 - t_fc**2 * t_w**2, 0))) / (4 * t_w)", TOGAY_WHITE.eq("3a"))
rule(
    "D_cT = max((t_w * h + b_ft * t_ft - b_fc * t_fc) / (2 * t_w), 0)",
    TOGAY_WHITE.eq("5"),
    when="early_yield",
    case="early yield",
)
rule("D_cT = D_c", TOGAY_WHITE.section("4"), when="not early_yield", case="no early yield")
rule(
    "Z_T = b_fc * t_fc * a + D_cT**3 / (3 * a) * t_w + a**2 / 3 * t_w + (h - a - D_cT)**2 / 2 * t_w"
    " + (h - a - D_cT) * t_w * a + b_ft * t_ft * (h_o - a)",
    TOGAY_WHITE.at("Eq. 6, the bracket"),
)
rule("M_ycT = F_y * Z_T", TOGAY_WHITE.eq("6"), when="early_yield and y_p >= 0", case="early yield")
rule("M_ycT = M_p", _THREE, when="early_yield and y_p < 0", case="axis in flange")
rule("M_ycT = M_yc", TOGAY_WHITE.section("4"), when="not early_yield", case="no early yield")

quantity("h_cT", LENGTH, "Twice the depth of the web in compression at first compression yield")
quantity("a_wT", NUMBER, "Ratio a_w at first compression yield")
quantity("lambda_wT", NUMBER, "Slenderness of the web at first compression yield")
quantity("c_rw", NUMBER, "Coefficient of the web's noncompact limit")
quantity("m", NUMBER, "Coefficient of the web's compact limit")
quantity("lambda_e", NUMBER, "Flange slenderness at which the effective width is taken")
quantity("F_el", STRESS, "Elastic buckling stress of the flange")
quantity("b_e", LENGTH, "Effective width of the compression flange")

TOGAY_SECTION = topic("togay", "Section strength")
rule, restate = TOGAY_SECTION.rule, TOGAY_SECTION.restate
_TWO, _FOUR = TOGAY_WHITE.section("2"), TOGAY_WHITE.section("4")
_TRUE = {"lambda_w": "lambda_wT", "M_yc": "M_ycT", "a_w": "a_wT", "h_c": "h_cT"}

rule("h_cT = 2 * D_cT", _FOUR)
rule("lambda_wT = h_cT / t_w", _FOUR)
restate(WEB_RATIO, _TRUE, cite=_FOUR)
rule(
    "c_rw = min(max(3.1 + 5 / max(a_wT, 1), 4.6), 5.7)",
    TOGAY_WHITE.eq("9"),
    basis="reconstructed",
    note="The floor of 1 only guards the division. §6.1 lists the elastic web area here, with the same result.",
)
rule("lambda_rw = c_rw * sqrt(E / F_y)", TOGAY_WHITE.eq("8"), basis="reconstructed")
rule("m = 1 / (0.54 * (M_p / M_ycT) - 0.09)**2", TOGAY_WHITE.eq("12"), basis="reconstructed")
rule("lambda_pw = min(m * sqrt(E / F_y), lambda_rw)", TOGAY_WHITE.eq("11"), basis="reconstructed")
rule(
    "M_pc = min(M_p, 1.6 * M_ycT)",
    TOGAY_WHITE.at("Fig. 6"),
    basis="reconstructed",
    note="AISC's cap of 1.6 is put on the true yield moment, since this method has no tension flange check.",
)
for _rule in (
    aisc_section.SLENDER_WEB,
    aisc_section.FULL_WEB,
    aisc_section.BEND_BUCKLING,
    *aisc_section.PLASTIFICATION,
):
    restate(_rule, _TRUE, cite=TOGAY_WHITE.at("Fig. 6"), basis="reconstructed")
rule("M_cfy = R_pg * R_pc * M_ycT", _TWO)
restate(aisc_section.SEVEN_TENTHS, cite=_FOUR, when="", case="")
for _rule in (aisc_section.COMPACT_FLANGE, aisc_section.ROLLED_FLANGE, aisc_section.WELDED_FLANGE):
    restate(_rule)
rule("lambda_e = max(lambda_f, lambda_rf)", _TWO)
rule("F_el = 0.9 * E * k_c / lambda_e**2", TOGAY_WHITE.eq("1"))
rule("b_e = b_fc * (1 - 0.22 * sqrt(F_el / F_y)) * sqrt(F_el / F_y)", TOGAY_WHITE.eq("2"))

EFFECTIVE = topic("effective", "Effective section")
EFFECTIVE.rework(
    [*SECTION.rules, *HOMOGENEOUS.rules, *TRUE_YIELD.rules], "M_ycT", {"b_fc": "b_e"}, "e", "effective section"
)

TOGAY_FLB = topic("togay-flb", "Flange postbuckling strength")
rule, restate = TOGAY_FLB.rule, TOGAY_FLB.restate

restate(aisc_section.NO_FLB, cite=_TWO)
rule(
    "M_flb = M_cfy - (M_cfy - R_pg * M_ycTe) * ((lambda_f - lambda_pf) / (lambda_rf - lambda_pf))",
    TOGAY_WHITE.at("§2 and Eq. 30"),
    when=aisc_section.NONCOMPACT,
    case="noncompact flange",
    basis="reconstructed",
)
rule("M_flb = R_pg * M_ycTe", TOGAY_WHITE.at("§2 and Eq. 31"), when=aisc_section.SLENDER, case="slender flange")
restate(aisc_section.TWO_STATES, when="", case="")

quantity("M_ycr", MOMENT, "Moment at which inelastic buckling begins")
quantity("torsion_lost", FLAG, "St Venant torsion is not counted at this section")

TOGAY_LTB = topic("togay-ltb", "Lateral-torsional buckling strength")
rule, restate = TOGAY_LTB.rule, TOGAY_LTB.restate
_FIGURE, _CURVE = TOGAY_WHITE.at("Fig. 8"), "not mapped"
_JOINED = HAUNCH.at("Eq. 9 of Slein and White (2019) with the section strengths of Toğay and White (2018)")

rule("mapped = bent and (not prismatic or e_load > 0 or restrained or braces_analysed)", _JOINED)
rule("M_ycr = min(0.5 * F_y * S_xc, M_ycT)", TOGAY_WHITE.at("§4, Eqs. 15, 19, 38 and 41"), basis="reconstructed")
rule("F_L = M_ycr / S_xc", _FIGURE, basis="reconstructed")
restate(
    slein_white.SHORT_PLATEAU,
    cite=TOGAY_WHITE.eq("32"),
    when="",
    case="",
    basis="reconstructed",
    note="The 0.8 is the authors' value of 2019. It gives φM_n about 2% below the 782 kip-ft printed in §6.1.",
)
rule(
    "torsion_lost = slender_web or slender",
    _FIGURE,
    basis="reconstructed",
    note="A web distorts in elastic buckling, before any yielding, so its elastic h_c counts as well.",
)
for _rule in aisc_ltb.GRADIENT_FACTOR.rules:
    restate(_rule, when=both(_CURVE, _rule.when))
for _rule, _when in (
    (NO_TORSION, f"{_CURVE} and torsion_lost"),
    (FULL_TORSION, f"{_CURVE} and not torsion_lost"),
    (aisc_ltb.RADIUS, _CURVE),
    (ELASTIC_STRESS, _CURVE),
    (aisc_ltb.CRITICAL_STRESS, ""),
    (aisc_ltb.TORSIONAL_LENGTH, "not slender_web"),
    (slein_white.ELASTIC_LENGTH, "slender_web"),
    (slein_white.PLACE_BY_LENGTH, _CURVE),
    (aisc_ltb.NO_LTB, f"{_CURVE} and {aisc_ltb.PLATEAU}"),
    (aisc_ltb.ELASTIC_LTB, f"{_CURVE} and {aisc_ltb.ELASTIC}"),
):
    restate(_rule, {"r_t_eq": "r_t", "F_yr": "F_L", "a_w": "a_wT"}, cite=_FIGURE, when=_when, basis="reconstructed")
restate(
    slein_white.PLATEAU_LENGTH,
    {"r_t_eq": "r_t", "F_yc": "F_y"},
    cite=TOGAY_WHITE.eq("32"),
    when="",
    case="",
    basis="reconstructed",
)
rule(
    "M_ltb = min(C_b * (M_cfy - (M_cfy - R_pg * M_ycr) * xi), M_cfy)",
    TOGAY_WHITE.eq("37"),
    when=f"{_CURVE} and {aisc_ltb.INELASTIC}",
    case="inelastic",
    basis="reconstructed",
)
restate(slein_white.STRESS_RATIO)
restate(slein_white.PLACE, when="mapped", case="mapped")
rule(
    "M_ltb = min(M_cfy - (M_cfy - R_pg * M_ycr) * max(xi, 0), M_cfy)",
    _JOINED,
    when="mapped and k_e > F_L / F_y",
    case="mapped, inelastic or plateau",
)
rule("M_ltb = R_pg * F_e * S_xc", _JOINED, when=f"mapped and {slein_white.ELASTIC_RANGE}", case="mapped, elastic")
