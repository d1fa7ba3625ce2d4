"""1st edition, §5.4: lateral-torsional buckling on the Specification's own curve."""

from haunch.engine.quantity import FLAG, NUMBER, STRESS
from haunch.engine.topic import Topic
from haunch.rules.mechanics.analysis import AUTOMATIC, BY_ANALYSIS, BY_ESTIMATE
from haunch.rules.slein_white.section_2_elastic_stress import STRESSES, TORSION
from haunch.rules.vocabulary.sources import DEFINITION, DG25_2011, HAUNCH, MECHANICS

SECTION = DG25_2011.section("5.4")

# The Guide's formula has no term for a high load, end fixity or a brace on one flange. Such a length is `mapped` from
# the γe of its source, as is one with a step or a kink.
GRADIENT = Topic("dg25-2011", "Moment gradient")
GRADIENT.quantity("one_taper", FLAG, "The length is prismatic, or one straight taper with constant plates")
GRADIENT.rule("one_taper = steps == 0 and tapers <= 1 and not haunched", SECTION)
GRADIENT.rule(
    "mapped = unbraced and (not one_taper or e_load > 0 or continuous or (restrained and not cantilever)"
    " or braces_analysed or own_gamma_e)",
    DEFINITION,
)

# Eqs. 5.4-1 and 5.4-2, for each flange
GRADIENT.quantity("f_r", STRESS, "Stress in this flange, compression positive", signed=True)
GRADIENT.quantity("f_r2", STRESS, "Larger of this flange's end stresses", signed=True)
GRADIENT.quantity("f_r0", STRESS, "Stress at its other end", signed=True)
GRADIENT.quantity("f_rmid", STRESS, "Its stress at mid-length", signed=True)
GRADIENT.quantity("f_r1", STRESS, "Stress at the other end of the equivalent straight diagram", signed=True)
GRADIENT.quantity("C_b_r", NUMBER, "Moment gradient factor from this flange's stresses")
GRADIENT.rule("f_r = M_f / S_xc", MECHANICS)
GRADIENT.rule("f_r2 = largest(f_r, among=inside and (position == 0 or position == 1), by=side)", DG25_2011.eq("5.4-1"))
GRADIENT.rule("f_r0 = smallest(f_r, among=inside and (position == 0 or position == 1), by=side)", DG25_2011.eq("5.4-1"))
GRADIENT.rule("f_rmid = largest(f_r, among=inside and position == 0.5, by=side)", DG25_2011.eq("5.4-1"))
GRADIENT.rule("C_b_r = 1", DG25_2011.eq("5.4-1"), when="cantilever or f_r2 <= 0 or f_rmid >= f_r2", case="no gradient")
GRADIENT.rule(
    "C_b_r = min(1.75 - 1.05 * (f_r1 / f_r2) + 0.3 * (f_r1 / f_r2)**2, 2.3)",
    DG25_2011.eq("5.4-1"),
    when="not cantilever and f_r2 > 0 and f_rmid < f_r2",
    case="gradient",
)
GRADIENT.rule("f_r1 = f_r0", DG25_2011.eq("5.4-2"), when="abs(f_rmid) < abs(f_r0 + f_r2) / 2", case="concave")
GRADIENT.rule(
    "f_r1 = max(2 * f_rmid - f_r2, f_r0)",
    DG25_2011.eq("5.4-2"),
    when="abs(f_rmid) >= abs(f_r0 + f_r2) / 2",
    case="convex",
)

# Eqs. 5.4-10 to 5.4-13, with C_b = 1
STRESS_OF_2011 = DG25_2011.at("Eqs. 5.4-10 to 5.4-12")
MID_LENGTH = Topic(
    "dg25-2011",
    "Elastic buckling of each section",
    replaces=[TORSION, STRESSES, AUTOMATIC, BY_ANALYSIS, BY_ESTIMATE],
    when="not mapped",
)
MID_LENGTH.rule("J_e = 0", STRESS_OF_2011, when="slender", case="slender")
MID_LENGTH.rule("J_e = J", STRESS_OF_2011, when="not slender", case="nonslender")
MID_LENGTH.rule("F_e1 = pi**2 * E / (L_b / r_t)**2 * sqrt(1 + 0.078 * j * (L_b / r_t)**2)", STRESS_OF_2011)
# No strength reads this. It is what a claim of γe is set against.
MID_LENGTH.rule("gamma_e = smallest(gamma_eLTB, where=ltb_checked)", DEFINITION)

ELASTIC = Topic("dg25-2011", "Lateral-torsional buckling strength")
ELASTIC.quantity("F_eLTB", STRESS, "Elastic buckling stress of the section at mid-length, with C_b = 1")
ELASTIC.quantity("f_rmax", STRESS, "Largest compression in this flange")
ELASTIC.quantity("gamma_eLTB", NUMBER, "Elastic buckling load ratio of this flange, with C_b = 1")
ELASTIC.rule("F_eLTB = smallest(F_e1, among=inside and position == 0.5, by=side)", STRESS_OF_2011)
ELASTIC.rule("f_rmax = largest(f_r, by=side)", DG25_2011.eq("5.4-13"))
ELASTIC.rule("gamma_eLTB = F_eLTB / f_rmax", DG25_2011.eq("5.4-13"))

# C_b is that of the flange that buckles first, as held to the analysis. The other flange loses as much of its own.
HELD = HAUNCH.at("C_b held to the analysis")
ELASTIC.quantity("side_first", NUMBER, "The flange that buckles first: 1 top, −1 bottom", signed=True)
ELASTIC.quantity("C_b_s", NUMBER, "Moment gradient factor used for this flange")
ELASTIC.rule("F_formula = C_b_r * F_eLTB", DEFINITION)
ELASTIC.rule("side_first = at(side, gamma_e_formula)", DEFINITION)
ELASTIC.rule("C_b_f = at(C_b_r, gamma_e_formula)", DEFINITION)
ELASTIC.rule("C_b_s = C_b", DEFINITION, when="side == side_first", case="first to buckle")
ELASTIC.rule("C_b_s = C_b_r * min(C_b / C_b_f, 1)", HELD, when="side != side_first", case="other flange")

GENERAL = DG25_2011.at("Eqs. 5.4-16 to 5.4-18")
ONE_TAPER = DG25_2011.at("Eqs. 5.4-19 to 5.4-21")
CURVE = Topic("dg25-2011", "Lateral-torsional buckling strength")
CURVE.rule("F_e = gamma_e * f_bu", GENERAL, when="mapped", case="general")
CURVE.rule("F_e = gamma_eLTB * f_bu", ONE_TAPER, when="not mapped and C_b_s >= 1", case="one taper")
CURVE.rule(
    "F_e = C_b_s * gamma_eLTB * f_bu",
    HELD,
    when="not mapped and C_b_s < 1",
    case="factor below 1",
    note="A C_b below 1 lowers the elastic stress. On the strength, it would fail a short length that hardly buckles.",
)

# Eqs. 5.4-14 and 5.4-15
CURVE.rule("F_L = F_Lf", DG25_2011.at("Eqs. 5.4-14 and 5.4-15"))

# Eqs. 5.4-16 to 5.4-18, at each section
CURVE.rule("c_p = 1.1", GENERAL)
CURVE.rule("k_e = F_e / F_y", GENERAL)
CURVE.rule("F_nc = R_pg * R_pc * F_y", GENERAL, when="k_e >= (pi / c_p)**2", case="plateau")
CURVE.rule(
    "F_nc = R_pg * R_pc * F_y * (1 - (1 - F_L / (R_pc * F_y)) * xi)",
    GENERAL,
    when="k_e < (pi / c_p)**2 and k_e > F_L / F_y",
    case="inelastic",
)
CURVE.rule("xi = (pi * sqrt(F_y / F_e) - c_p) / (pi * sqrt(F_y / F_L) - c_p)", GENERAL)
CURVE.rule("F_nc = R_pg * F_e", GENERAL, when="k_e <= F_L / F_y", case="elastic")
CURVE.rule("M_ltb = F_nc * S_xc", MECHANICS, when="mapped or C_b_s < 1", case="general")

# Eqs. 5.4-19 to 5.4-21
CURVE.rule(
    "M_ltb = min(C_b_s * F_nc * S_xc, R_pg * R_pc * M_yc)",
    ONE_TAPER,
    when="not mapped and C_b_s >= 1",
    case="one taper",
    note="This procedure is known from one transcription; the rest of §5.4 from two.",
)
