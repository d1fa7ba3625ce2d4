"""Toğay and White (2018): flange postbuckling strength, early tension flange yielding, and the revised curve."""

from haunch.engine.quantity import AREA, FLAG, LENGTH, MODULUS, MOMENT, NUMBER, STRESS
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.mechanics.section import HOMOGENEOUS, SECTION
from haunch.rules.slein_white.section_2_elastic_stress import STRESSES, TORSION
from haunch.rules.vocabulary.quantities import SHARED
from haunch.rules.vocabulary.sources import AISC, DEFINITION, HAUNCH, SLEIN_WHITE, TOGAY_WHITE

TRUE_YIELD = Topic("true-yield", "Early yielding in tension")
STRENGTH = Topic("togay", "Section strength")
EFFECTIVE = Topic("effective", "Effective section")
POSTBUCKLING = Topic("togay-flb", "Flange postbuckling strength")
BUCKLING = Topic("togay-ltb", "Lateral-torsional buckling strength")
# A length that is mapped from γe keeps the rules of its source of γe for these quantities.
PRISMATIC = Topic("togay-ltb", BUCKLING.title, replaces=[TORSION, STRESSES], when="not mapped")

# §2, Eqs. 1 and 2: the effective width of the compression flange
STRENGTH.quantity("lambda_e", NUMBER, "Flange slenderness at which the effective width is taken")
STRENGTH.quantity("F_el", STRESS, "Elastic buckling stress of the flange")
STRENGTH.quantity("b_e", LENGTH, "Effective width of the compression flange")
STRENGTH.rule("lambda_e = max(lambda_f, lambda_rf)", TOGAY_WHITE.section("2"))
STRENGTH.rule("F_el = 0.9 * E * k_c / lambda_e**2", TOGAY_WHITE.eq("1"))
STRENGTH.rule("b_e = b_fc * (1 - 0.22 * sqrt(F_el / F_y)) * sqrt(F_el / F_y)", TOGAY_WHITE.eq("2"))
STRENGTH.rule("M_cfy = R_pg * R_pc * M_ycT", TOGAY_WHITE.section("2"))

# §3, Eqs. 3 to 6: the true yield moment
TRUE_YIELD.quantity("early_yield", FLAG, "The tension flange yields first")
TRUE_YIELD.quantity("a", LENGTH, "Neutral axis at first compression yield, from the compression flange's centre")
TRUE_YIELD.quantity("Delta_A", AREA, "Area term of the true yield moment")
TRUE_YIELD.rule("early_yield = M_yt < M_yc", TOGAY_WHITE.section("3"))
TRUE_YIELD.rule("a = (Delta_A + sqrt(max(Delta_A**2 - t_fc**2 * t_w**2, 0))) / (4 * t_w)", TOGAY_WHITE.eq("3a"))
TRUE_YIELD.rule("Delta_A = t_w * h + b_ft * t_ft + t_fc * t_w - b_fc * t_fc", TOGAY_WHITE.eq("4"))

TRUE_YIELD.quantity("D_cT", LENGTH, "Depth of the web in compression at first compression yield")
TRUE_YIELD.rule(
    "D_cT = max((t_w * h + b_ft * t_ft - b_fc * t_fc) / (2 * t_w), 0)",
    TOGAY_WHITE.eq("5"),
    when="early_yield",
    case="early yield",
)
TRUE_YIELD.rule("D_cT = D_c", TOGAY_WHITE.section("4"), when="not early_yield", case="no early yield")

TRUE_YIELD.quantity("Z_T", MODULUS, "Moment of the stress blocks at first compression yield, over F_y")
TRUE_YIELD.quantity("M_ycT", MOMENT, "True yield moment to the compression flange")
TRUE_YIELD.rule(
    "Z_T = b_fc * t_fc * a + D_cT**3 / (3 * a) * t_w + a**2 / 3 * t_w + (h - a - D_cT)**2 / 2 * t_w"
    " + (h - a - D_cT) * t_w * a + b_ft * t_ft * (h_o - a)",
    TOGAY_WHITE.at("Eq. 6, the bracket"),
)
TRUE_YIELD.rule("M_ycT = F_y * Z_T", TOGAY_WHITE.eq("6"), when="early_yield and y_p >= 0", case="early yield")
TRUE_YIELD.rule("M_ycT = M_p", TOGAY_WHITE.section("3"), when="early_yield and y_p < 0", case="axis in flange")
TRUE_YIELD.rule("M_ycT = M_yc", TOGAY_WHITE.section("4"), when="not early_yield", case="no early yield")

# §4 and Fig. 6, Eqs. 8 to 12: the web
FIGURE_6 = TOGAY_WHITE.at("Fig. 6")
STRENGTH.quantity("h_cT", LENGTH, "Twice the depth of the web in compression at first compression yield")
STRENGTH.quantity("lambda_wT", NUMBER, "Slenderness of the web at first compression yield")
STRENGTH.quantity("a_wT", NUMBER, "Ratio a_w at first compression yield")
STRENGTH.rule("h_cT = 2 * D_cT", TOGAY_WHITE.section("4"))
STRENGTH.rule("lambda_wT = h_cT / t_w", TOGAY_WHITE.section("4"))
STRENGTH.rule("a_wT = h_cT * t_w / (b_fc * t_fc)", TOGAY_WHITE.section("4"))

STRENGTH.quantity("m", NUMBER, "Coefficient of the web's compact limit")
STRENGTH.rule("lambda_rw = c_rw * sqrt(E / F_y)", TOGAY_WHITE.eq("8"), basis="reconstructed")
STRENGTH.rule(
    "c_rw = min(max(3.1 + 5 / max(a_wT, 1), 4.6), 5.7)",
    TOGAY_WHITE.eq("9"),
    basis="reconstructed",
    note="The floor of 1 only guards the division. §6.1 lists the elastic web area here, with the same result.",
)
STRENGTH.rule("lambda_pw = min(m * sqrt(E / F_y), lambda_rw)", TOGAY_WHITE.eq("11"), basis="reconstructed")
STRENGTH.rule("m = 1 / (0.54 * (M_p / M_ycT) - 0.09)**2", TOGAY_WHITE.eq("12"), basis="reconstructed")
STRENGTH.rule("slender_web = lambda_wT > lambda_rw", FIGURE_6, basis="reconstructed")

STRENGTH.rule("R_pg = 1", FIGURE_6, when="not slender_web", case="nonslender", basis="reconstructed")
STRENGTH.rule(
    "R_pg = min(1 - min(a_wT, 10) / (1200 + 300 * min(a_wT, 10)) * (lambda_wT - lambda_rw), 1)",
    FIGURE_6,
    when="slender_web",
    case="slender",
    basis="reconstructed",
)
STRENGTH.rule(
    "M_pc = min(M_p, 1.6 * M_ycT)",
    FIGURE_6,
    basis="reconstructed",
    note="AISC's cap of 1.6 is put on the true yield moment, since this method has no tension flange check.",
)
STRENGTH.rule(
    "R_pc = M_pc / M_ycT",
    FIGURE_6,
    when="not slender_web and I_yc / I_y > 0.23 and lambda_wT <= lambda_pw",
    case="compact",
    basis="reconstructed",
)
STRENGTH.rule(
    "R_pc = min(M_pc / M_ycT - (M_pc / M_ycT - 1) * ((lambda_wT - lambda_pw) / (lambda_rw - lambda_pw)), M_pc / M_ycT)",
    FIGURE_6,
    when="not slender_web and I_yc / I_y > 0.23 and lambda_wT > lambda_pw",
    case="noncompact",
    basis="reconstructed",
)
STRENGTH.rule(
    "R_pc = 1", FIGURE_6, when="slender_web or I_yc / I_y <= 0.23", case="no plastification", basis="reconstructed"
)

# Eqs. 30 and 31: the flange. Its limits are AISC's.
STRENGTH.rule("F_Lf = 0.7 * F_y", TOGAY_WHITE.section("4"))
STRENGTH.rule("lambda_pf = 0.38 * sqrt(E / F_y)", AISC.at("Table B4.1b"))
STRENGTH.rule("lambda_rf = sqrt(E / F_y)", AISC.at("Table B4.1b"), when="as_rolled", case="rolled")
STRENGTH.rule("lambda_rf = 0.95 * sqrt(k_c * E / F_Lf)", AISC.at("Table B4.1b"), when="not as_rolled", case="built-up")

PROPERTIES = [SHARED, SECTION, HOMOGENEOUS, TRUE_YIELD]
EFFECTIVE.rework(PROPERTIES, ["M_ycT"], {"b_fc": "b_e"}, suffix="e", of="effective section")

POSTBUCKLING.rule("M_flb = M_cfy", TOGAY_WHITE.section("2"), when="lambda_f <= lambda_pf", case="compact flange")
POSTBUCKLING.rule(
    "M_flb = M_cfy - (M_cfy - R_pg * M_ycTe) * ((lambda_f - lambda_pf) / (lambda_rf - lambda_pf))",
    TOGAY_WHITE.at("§2 and Eq. 30"),
    when="lambda_f > lambda_pf and lambda_f <= lambda_rf",
    case="noncompact flange",
    basis="reconstructed",
)
POSTBUCKLING.rule(
    "M_flb = R_pg * M_ycTe",
    TOGAY_WHITE.at("§2 and Eq. 31"),
    when="lambda_f > lambda_pf and lambda_f > lambda_rf",
    case="slender flange",
)
POSTBUCKLING.rule("M_sec = min(M_cfy, M_flb)", DEFINITION)

# Fig. 8, Eqs. 32 to 41: the buckling curve of a prismatic length. Any other length is mapped from γe, below.
FIGURE_8 = TOGAY_WHITE.at("Fig. 8")
BUCKLING.rule("mapped = unbraced and (not prismatic or restrained or braces_analysed or too_high)", DEFINITION)

BUCKLING.quantity("M_ycr", MOMENT, "Moment at which inelastic buckling begins")
BUCKLING.rule(
    "M_ycr = min(0.5 * F_y * S_xc, M_ycT)", TOGAY_WHITE.at("§4, Eqs. 15, 19, 38 and 41"), basis="reconstructed"
)
BUCKLING.rule("F_L = M_ycr / S_xc", FIGURE_8, basis="reconstructed")
BUCKLING.rule(
    "c_p = 0.8",
    TOGAY_WHITE.eq("32"),
    basis="reconstructed",
    note="The 0.8 is the authors' value of 2019. It gives φM_n about 2% below the 782 kip-ft printed in §6.1.",
)
BUCKLING.rule("L_p = c_p * r_t * sqrt(E / F_y)", TOGAY_WHITE.eq("32"), basis="reconstructed")
PRISMATIC.rule("r_t = b_fc / sqrt(12 * (1 + a_wT / 6))", FIGURE_8, basis="reconstructed")

BUCKLING.quantity("torsion_lost", FLAG, "St Venant torsion is not counted at this section")
BUCKLING.rule(
    "torsion_lost = slender_web or slender",
    FIGURE_8,
    basis="reconstructed",
    note="A web distorts in elastic buckling, before any yielding, so its elastic h_c counts as well.",
)
PRISMATIC.rule("J_e = 0", FIGURE_8, when="torsion_lost", case="slender", basis="reconstructed")
PRISMATIC.rule("J_e = J", FIGURE_8, when="not torsion_lost", case="nonslender", basis="reconstructed")
BUCKLING.rule(
    "L_r = 1.95 * r_t * (E / F_L) * sqrt(j + sqrt(j**2 + 6.76 * (F_L / E)**2))",
    FIGURE_8,
    when="not slender_web",
    case="F4",
    basis="reconstructed",
)
BUCKLING.rule("L_r = pi * r_t * sqrt(E / F_L)", FIGURE_8, when="slender_web", case="slender", basis="reconstructed")

BUCKLING.rule("C_b_f = C_b1", AISC.eq("F1-1"), when="inflections == 0 or symmetric_length", case="usual", was="C_b")
BUCKLING.rule(
    "C_b_f = min(C_b1 * min(R_m, 1), 3)",
    AISC.at("Commentary Eq. C-F1-3"),
    when="inflections > 0 and not symmetric_length",
    case="singly symmetric, reverse curvature",
    note="R_m is only allowed to lower C_b. Above 1 it would nearly double C_b for the slightest end moment, "
    "and pass beams that buckle elastically.",
    was="C_b",
)
PRISMATIC.rule(
    "F_e1 = pi**2 * E / (L_b / r_t)**2 * sqrt(1 + 0.078 * j * (L_b / r_t)**2)", FIGURE_8, basis="reconstructed"
)
BUCKLING.rule("F_cr = C_b * F_e1", FIGURE_8, basis="reconstructed")
BUCKLING.rule("xi = (L_b - L_p) / (L_r - L_p)", FIGURE_8, when="not mapped", basis="reconstructed")

BUCKLING.rule("M_ltb = M_cfy", FIGURE_8, when="not mapped and L_b <= L_p", case="plateau", basis="reconstructed")
BUCKLING.rule(
    "M_ltb = min(C_b * (M_cfy - (M_cfy - R_pg * M_ycr) * xi), M_cfy)",
    TOGAY_WHITE.eq("37"),
    when="not mapped and L_b > L_p and L_b <= L_r",
    case="inelastic",
    basis="reconstructed",
)
BUCKLING.rule(
    "M_ltb = min(R_pg * F_cr * S_xc, M_cfy)",
    FIGURE_8,
    when="not mapped and L_b > L_p and L_b > L_r",
    case="elastic",
    basis="reconstructed",
)

# The same curve, entered from γe
JOINED = HAUNCH.at("Eq. 9 of Slein and White (2019) with the section strengths of Toğay and White (2018)")
BUCKLING.rule("k_e = F_e / F_y", SLEIN_WHITE.section("3.2a"))
BUCKLING.rule(
    "xi = (pi * sqrt(1 / k_e) - c_p) / (pi * sqrt(F_y / F_L) - c_p)",
    SLEIN_WHITE.at("Eqs. 9 and 16"),
    when="mapped",
    case="mapped",
    note="The coefficient stands outside both radicals, as in Eq. 16; the text of Eq. 9 has it inside.",
)
BUCKLING.rule(
    "M_ltb = min(M_cfy - (M_cfy - R_pg * M_ycr) * max(xi, 0), M_cfy)",
    JOINED,
    when="mapped and k_e > F_L / F_y",
    case="mapped, inelastic or plateau",
)
BUCKLING.rule("M_ltb = R_pg * F_e * S_xc", JOINED, when="mapped and k_e <= F_L / F_y", case="mapped, elastic")

# §7
STRENGTH.limit(
    Limit(
        "moment-shear",
        "not early_yield",
        "No shear where the tension flange yields early",
        TOGAY_WHITE.section("7"),
        when="bent and M_u > 0 and V_u > 0",
        binding=False,
        broken="the tension flange yields first, under a shear of {V_u}. The authors expect some moment-shear "
        "interaction there, and give no rule for it. None is applied",
    )
)
