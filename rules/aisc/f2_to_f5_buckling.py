"""F2 to F5: lateral-torsional buckling of a prismatic length."""

from haunch.engine.topic import Topic
from haunch.rules.mechanics.load_height import HEIGHT_CANNOT_MATTER
from haunch.rules.vocabulary.sources import AISC, DEFINITION

LENGTHS = Topic("aisc-lengths", "Lateral-torsional buckling strength")
BUCKLING = Topic("aisc-ltb", "Lateral-torsional buckling strength")

# Torsion
LENGTHS.rule("slender = lambda_w > 5.7 * sqrt(E / F_y) or I_yc / I_y <= 0.23", AISC.at("F4 and F5"))
LENGTHS.rule("J_e = 0", AISC.at("F4 and F5"), when="slender", case="slender")
LENGTHS.rule("J_e = J", AISC.at("F2 and F4"), when="not slender", case="nonslender")
LENGTHS.rule("j = J_e / (S_xc * h_o)", AISC.at("Eqs. F2-4 and F4-5"))

# F2, a doubly symmetric section with a compact web
LENGTHS.rule("L_p = 1.76 * r_y * sqrt(E / F_y)", AISC.eq("F2-5"), when="compact_symmetric", case="F2")
LENGTHS.rule(
    "L_r = 1.95 * r_ts * (E / F_L) * sqrt(j + sqrt(j**2 + 6.76 * (F_L / E)**2))",
    AISC.eq("F2-6"),
    when="compact_symmetric",
    case="F2",
)
LENGTHS.rule("r_ts = sqrt(sqrt(I_y * C_w) / S_xc)", AISC.eq("F2-7"))

# F4 and F5, any other
LENGTHS.rule("L_p = 1.1 * r_t * sqrt(E / F_y)", AISC.eq("F4-7"), when="not compact_symmetric", case="F4 and F5")
LENGTHS.rule(
    "L_r = 1.95 * r_t * (E / F_L) * sqrt(j + sqrt(j**2 + 6.76 * (F_L / E)**2))",
    AISC.eq("F4-8"),
    when="not slender_web and not compact_symmetric",
    case="F4",
)
LENGTHS.rule("r_t = b_fc / sqrt(12 * (1 + a_w / 6))", AISC.eq("F4-11"))
LENGTHS.rule("L_r = pi * r_t * sqrt(E / F_L)", AISC.eq("F5-5"), when="slender_web", case="F5")

LENGTHS.rule("F_L = F_Lf", AISC.at("Eqs. F2-6, F4-6 and F5-5"))
LENGTHS.rule("xi = (L_b - L_p) / (L_r - L_p)", AISC.at("Eqs. F2-2, F4-2 and F5-3"))

# The elastic stress
BUCKLING.rule(
    "F_e1 = pi**2 * E / (L_b / r_ts)**2 * sqrt(1 + 0.078 * j * (L_b / r_ts)**2)",
    AISC.eq("F2-4"),
    when="compact_symmetric",
    case="F2",
)
BUCKLING.rule(
    "F_e1 = pi**2 * E / (L_b / r_t)**2 * sqrt(1 + 0.078 * j * (L_b / r_t)**2)",
    AISC.at("Eqs. F4-5 and F5-4"),
    when="not compact_symmetric",
    case="F4 and F5",
)
BUCKLING.rule("F_cr = C_b * F_e1", AISC.at("Eqs. F2-4, F4-5 and F5-4"))

# The three ranges of length. A C_b of the user's own may allow for the height of a load.
BUCKLING.rule("gradient_given = given(C_b1, C_b_f, C_b, F_cr)", DEFINITION)
BUCKLING.rule("M_ltb = M_cfy", AISC.at("F2, F4 and F5"), when="L_b <= L_p", case="plateau")
BUCKLING.rule(
    "M_ltb = min(C_b * (M_cfy - (M_cfy - F_L * S_xc) * xi), M_cfy)",
    AISC.at("Eqs. F2-2 and F4-2"),
    when="L_b > L_p and L_b <= L_r and not slender_web",
    case="inelastic",
    limits=[HEIGHT_CANNOT_MATTER],
)
BUCKLING.rule(
    "M_ltb = R_pg * min(C_b * (F_y - 0.3 * F_y * xi), F_y) * S_xc",
    AISC.at("Eqs. F5-2 and F5-3"),
    when="L_b > L_p and L_b <= L_r and slender_web",
    case="inelastic, slender web",
    limits=[HEIGHT_CANNOT_MATTER],
)
BUCKLING.rule(
    "M_ltb = min(R_pg * F_cr * S_xc, M_cfy)",
    AISC.at("Eqs. F2-3, F4-3 and F5-2"),
    when="L_b > L_p and L_b > L_r",
    case="elastic",
    limits=[HEIGHT_CANNOT_MATTER],
)
