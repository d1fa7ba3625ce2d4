"""6.10.8.2.3 and A6.3.3 of the 10th edition: lateral-torsional buckling of prismatic and nonprismatic lengths."""

from haunch.engine.quantity import MODULUS, NUMBER, STRESS
from haunch.engine.topic import Topic
from haunch.rules.slein_white.section_2_elastic_stress import STRESSES
from haunch.rules.vocabulary.sources import AASHTO_2024, DEFINITION, MECHANICS

BUCKLING = Topic("aashto-2024", "Lateral-torsional buckling strength")
GENERAL = AASHTO_2024.at("6.10.8.2.3a")
A6 = AASHTO_2024.at("A6.3.3.1")

# The formulas have no term for end fixity or a brace on one flange, so those are mapped from γe too.
BUCKLING.rule(
    "mapped = unbraced and (not (prismatic or step_ignored) or restrained or braces_analysed or too_high)", DEFINITION
)

# 6.10.8.2.3a. A nonprismatic length has its moment gradient in γe, and takes its smallest R_b.
PLATEAU = AASHTO_2024.eq("6.10.8.2.3a-1")
INELASTIC = AASHTO_2024.eq("6.10.8.2.3a-2")
ELASTIC = AASHTO_2024.eq("6.10.8.2.3a-3")
BUCKLING.rule(
    "F_nc = R_b * R_h * F_yc", PLATEAU, when="not mapped and not appendix_a6 and L_b <= L_p", case="prismatic, plateau"
)
BUCKLING.rule(
    "F_nc = R_b_min * R_h * F_yc",
    PLATEAU,
    when="mapped and not appendix_a6 and L_b <= L_p",
    case="nonprismatic, plateau",
)
BUCKLING.rule(
    "F_nc = min(C_b * (1 - (1 - F_yr / (R_h * F_yc)) * xi), 1) * R_b * R_h * F_yc",
    INELASTIC,
    when="not mapped and not appendix_a6 and L_b > L_p and L_b <= L_r",
    case="prismatic, inelastic",
)
BUCKLING.rule(
    "F_nc = min(1 - (1 - F_yr / (R_h * F_yc)) * xi, 1) * R_b_min * R_h * F_yc",
    INELASTIC,
    when="mapped and not appendix_a6 and L_b > L_p and L_b <= L_r",
    case="nonprismatic, inelastic",
)
BUCKLING.rule(
    "F_nc = R_b * min(F_e, R_h * F_yc)",
    ELASTIC,
    when="not mapped and not appendix_a6 and L_b > L_p and L_b > L_r",
    case="prismatic, elastic",
)
BUCKLING.rule(
    "F_nc = R_b_min * min(F_e, R_h * F_yc)",
    ELASTIC,
    when="mapped and not appendix_a6 and L_b > L_p and L_b > L_r",
    case="nonprismatic, elastic",
)
BUCKLING.rule("xi = (L_b - L_p) / (L_r - L_p)", GENERAL)

L_P, L_R = AASHTO_2024.at("Eqs. 6.10.8.2.3a-4 and A6.3.3.1-4"), AASHTO_2024.eq("6.10.8.2.3a-5")
BUCKLING.rule("c_p = 1.1", L_P)
BUCKLING.rule("L_p = c_p * r_t * sqrt(E / F_yc)", L_P, when="not mapped", case="prismatic")
BUCKLING.rule("L_p = c_p * r_t_eq * sqrt(E / F_yc)", L_P, when="mapped", case="nonprismatic")
BUCKLING.rule("L_r = pi * r_t * sqrt(E / F_yr)", L_R, when="not mapped and not appendix_a6", case="prismatic")
BUCKLING.rule("L_r = pi * r_t_eq * sqrt(E / F_yr)", L_R, when="mapped and not appendix_a6", case="nonprismatic")
BUCKLING.rule("F_yr = 0.5 * F_yc", GENERAL, when="not as_rolled", case="welded")
BUCKLING.rule(
    "F_yr = 0.7 * F_yc",
    GENERAL,
    when="as_rolled",
    case="rolled",
    note="The printed article is reported to omit this value, and a correction to have been announced.",
)

# 6.10.8.2.3b, a prismatic length. A mapped one keeps the r_t of its source of γe.
PRISMATIC = Topic("aashto-2024", BUCKLING.title, replaces=[STRESSES], when="not mapped")
BUCKLING.rule(
    "C_b_f = 12.5 * M_max / (2.5 * M_max + 3 * M_A + 4 * M_B + 3 * M_C)", AASHTO_2024.eq("6.10.8.2.3b-1"), was="C_b"
)
BUCKLING.quantity("F_eu", STRESS, "Elastic buckling stress under uniform moment")
BUCKLING.rule(
    "F_eu = pi**2 * E / (L_b / r_t)**2", AASHTO_2024.eq("6.10.8.2.3b-2"), when="not appendix_a6", case="6.10.8"
)
BUCKLING.rule(
    "F_e = C_b * F_eu", AASHTO_2024.eq("6.10.8.2.3b-2"), when="not mapped and not appendix_a6", case="prismatic"
)
PRISMATIC.rule("r_t = b_fc / sqrt(12 * (1 + D_c * t_w / (3 * b_fc * t_fc)))", AASHTO_2024.eq("6.10.8.2.3b-3"))

# 6.10.8.2.3c, a nonprismatic length
NONPRISMATIC = AASHTO_2024.at("6.10.8.2.3c")
BUCKLING.rule("F_e = gamma_e * f_bu", NONPRISMATIC, when="mapped", case="nonprismatic")
BUCKLING.rule("r_t_eq = L_b / pi * sqrt(F_e / E)", NONPRISMATIC, when="not appendix_a6", case="6.10.8")
BUCKLING.rule("R_b_min = smallest(R_b, where=not held, tie=f_bu)", GENERAL)
BUCKLING.rule(
    "k_u = f_bu / (R_b * R_h * F_yc)",
    GENERAL,
    when="not appendix_a6",
    case="6.10.8",
    note="One source ranks the sections so; two others leave out R_b or R_h.",
)

# A6.3.3, a compact or noncompact web
BUCKLING.rule("F_nc = R_pc * F_yc", A6, when="appendix_a6 and L_b <= L_p", case="A6, plateau")
BUCKLING.rule(
    "F_nc = min(C_b * (1 - (1 - F_yr * S_xc / (R_pc * M_yc)) * xi), 1) * R_pc * F_yc",
    A6,
    when="not mapped and appendix_a6 and L_b > L_p and L_b <= L_r",
    case="A6, prismatic, inelastic",
)
BUCKLING.rule(
    "F_nc = min(1 - (1 - F_yr * S_xc / (R_pc * M_yc)) * xi, 1) * R_pc * F_yc",
    A6,
    when="mapped and appendix_a6 and L_b > L_p and L_b <= L_r",
    case="A6, nonprismatic, inelastic",
)
BUCKLING.rule("F_nc = min(F_e, R_pc * F_yc)", A6, when="appendix_a6 and L_b > L_p and L_b > L_r", case="A6, elastic")
BUCKLING.rule(
    "L_r = 1.95 * r_t * (E / F_yr) * sqrt(j_el + sqrt(j_el**2 + 6.76 * (F_yr / E)**2))",
    AASHTO_2024.eq("A6.3.3.1-5"),
    when="not mapped and appendix_a6",
    case="A6, prismatic",
)
BUCKLING.rule(
    "L_r = 1.95 * r_t_eq * (E / F_yr) * sqrt(j_el + sqrt(j_el**2 + 6.76 * (F_yr / E)**2))",
    AASHTO_2024.eq("A6.3.3.1-5"),
    when="mapped and appendix_a6",
    case="A6, nonprismatic",
)
BUCKLING.quantity("j_el", NUMBER, "Torsion parameter, with the elastic section modulus")
BUCKLING.quantity("S_el", MODULUS, "Elastic section modulus to the compression flange")
BUCKLING.rule("j_el = J / (S_el * h_o)", AASHTO_2024.eq("A6.3.3.1-5"))
BUCKLING.rule("S_el = S_xc", DEFINITION)
BUCKLING.rule(
    "F_eu = pi**2 * E / (L_b / r_t)**2 * sqrt(1 + 0.078 * j_el * (L_b / r_t)**2)",
    AASHTO_2024.eq("A6.3.3.2-1"),
    when="appendix_a6",
    case="A6",
)
BUCKLING.rule("F_e = C_b * F_eu", AASHTO_2024.eq("A6.3.3.2-1"), when="not mapped and appendix_a6", case="A6, prismatic")
BUCKLING.rule(
    "r_t_eq = L_b * F_e / (1.95 * E) / sqrt(j_el + sqrt(j_el**2 + 6.76 * (F_e / E)**2))",
    AASHTO_2024.at("A6.3.3"),
    when="appendix_a6",
    case="A6",
    note="From one source. It equals Eq. 17 of Slein and White (2019).",
)
BUCKLING.rule(
    "k_u = M_u / (R_pc * M_yc)",
    AASHTO_2024.at("A6.3.3"),
    when="appendix_a6",
    case="A6",
    basis="derived",
    note="Recalled, and as Slein and White (2019) have it.",
)

# The sections that are checked, on each flange that is compressed
BUCKLING.rule("k_u_max = largest(k_u, where=not held, by=side)", GENERAL)
BUCKLING.rule("ltb_checked = M_u > 0 and not held and (not mapped or k_u >= k_u_max)", GENERAL)

# Where a step is ignored, the larger section gives the strength of all.
BUCKLING.rule("M_ltb = F_nc * S_xc", MECHANICS, when="mapped or prismatic", case="own section")
BUCKLING.rule("M_ltb = F_nc_min * S_xc", NONPRISMATIC, when="not (mapped or prismatic)", case="step ignored")
BUCKLING.rule("F_nc_min = smallest(F_nc, among=counted, by=side, tie=f_bu)", NONPRISMATIC)
