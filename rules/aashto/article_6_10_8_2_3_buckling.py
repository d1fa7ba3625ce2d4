"""6.10.8.2.3 and A6.3.3 of the 8th edition: lateral-torsional buckling."""

from haunch.engine.quantity import AREA, FLAG, MOMENT, NUMBER
from haunch.engine.topic import Topic
from haunch.rules.mechanics.load_height import HEIGHT_CANNOT_MATTER
from haunch.rules.vocabulary.sources import AASHTO, DEFINITION, MECHANICS

BUCKLING = Topic("aashto-2017", "Lateral-torsional buckling strength")
STEP_EXCEPTION = Topic("aashto-2017", "Lateral-torsional buckling strength")
BOTH = AASHTO.at("6.10.8.2.3 and A6.3.3")
A6_3_3 = AASHTO.at("A6.3.3")

# The three ranges of length
BUCKLING.rule("M_nc = M_cfy", AASHTO.at("Eq. 6.10.8.2.3-1 and A6.3.3"), when="L_b <= L_p", case="plateau")
BUCKLING.rule(
    "M_nc = M_cfy * min(C_b * (1 - (1 - F_yr / (R_h * F_yc)) * xi), 1)",
    AASHTO.eq("6.10.8.2.3-2"),
    when="L_b > L_p and L_b <= L_r and not appendix_a6",
    case="inelastic, 6.10.8",
)
BUCKLING.rule(
    "M_nc = min(C_b * (M_cfy - (M_cfy - F_yr * S_xc) * xi), M_cfy)",
    A6_3_3,
    when="L_b > L_p and L_b <= L_r and appendix_a6",
    case="inelastic, A6",
)
BUCKLING.rule(
    "M_nc = min(R_b * F_cr * S_xc, M_cfy)",
    AASHTO.at("Eq. 6.10.8.2.3-3 and A6.3.3"),
    when="L_b > L_p and L_b > L_r",
    case="elastic",
)
BUCKLING.rule("xi = (L_b - L_p) / (L_r - L_p)", BOTH)

BUCKLING.rule("L_p = r_t * sqrt(E / F_yc)", AASHTO.at("Eq. 6.10.8.2.3-4 and A6.3.3"))
BUCKLING.rule("L_r = pi * r_t * sqrt(E / F_yr)", AASHTO.eq("6.10.8.2.3-5"), when="not appendix_a6", case="6.10.8")
BUCKLING.rule(
    "L_r = 1.95 * r_t * (E / F_yr) * sqrt(j + sqrt(j**2 + 6.76 * (F_yr / E)**2))", A6_3_3, when="appendix_a6", case="A6"
)
BUCKLING.rule("F_yr = F_yrf", BOTH)

# The moment gradient
BUCKLING.rule(
    "C_b_f = 1",
    BOTH,
    when="cantilever",
    case="cantilever",
    basis="derived",
    note="Recalled; no text was found.",
    was="C_b",
)
BUCKLING.rule(
    "C_b_f = 1",
    BOTH,
    when="not cantilever and (not (prismatic or step_ignored) or M_2 <= 0 or M_mid > M_2)",
    case="nonprismatic, or peak inside",
    was="C_b",
)
BUCKLING.rule(
    "C_b_f = min(1.75 - 1.05 * (M_1 / M_2) + 0.3 * (M_1 / M_2)**2, 2.3)",
    BOTH,
    when="not cantilever and (prismatic or step_ignored) and M_2 > 0 and M_mid <= M_2",
    case="gradient",
    was="C_b",
)
BUCKLING.quantity("M_2", MOMENT, "End moment that most compresses this flange", signed=True)
BUCKLING.quantity("M_0", MOMENT, "Moment at the other end, positive if it compresses this flange", signed=True)
BUCKLING.quantity("M_mid", MOMENT, "Moment at mid-length, positive if it compresses this flange", signed=True)
BUCKLING.quantity("M_1", MOMENT, "End moment of the straight diagram that envelops the real one", signed=True)
BUCKLING.rule(
    "M_2 = largest(M_f, among=inside and (position == 0 or position == 1), by=side)",
    BOTH,
    note="On a prismatic length, moments stand for the flange stresses.",
)
BUCKLING.rule("M_0 = smallest(M_f, among=inside and (position == 0 or position == 1), by=side)", BOTH)
BUCKLING.rule("M_mid = largest(M_f, among=inside and position == 0.5, by=side)", BOTH)
BUCKLING.rule("M_1 = max(2 * M_mid - M_2, M_0)", BOTH)

# The elastic stress
BUCKLING.rule("F_cr = C_b * F_e1", AASHTO.at("Eq. 6.10.8.2.3-8, before R_b, and A6.3.3"))
BUCKLING.rule(
    "F_e1 = pi**2 * E / (L_b / r_t)**2 * sqrt(1 + 0.078 * j * (L_b / r_t)**2)", AASHTO.at("Eq. 6.10.8.2.3-8 and A6.3.3")
)
BUCKLING.rule("r_t = b_fc / sqrt(12 * (1 + D_c * t_w / (3 * b_fc * t_fc)))", AASHTO.eq("6.10.8.2.3-9"))
BUCKLING.rule("J_e = 0", AASHTO.at("6.10.8.2.3"), when="not appendix_a6", case="6.10.8")
BUCKLING.rule("J_e = J", A6_3_3, when="appendix_a6", case="A6")
BUCKLING.rule("j = J_e / (S_xc * h_o)", A6_3_3)

# A nonprismatic length takes its smallest resistance, but for one step near a brace.
STEP_EXCEPTION.quantity("k_step_max", NUMBER, "Largest change of a flange's I_y at a step")
STEP_EXCEPTION.quantity("step_ignored", FLAG, "The step near the brace is ignored")
STEP_EXCEPTION.quantity("A_most", AREA, "Gross area of the larger section")
STEP_EXCEPTION.quantity("counted", FLAG, "The section counts for lateral-torsional buckling")
STEP_EXCEPTION.rule("k_step_max = largest(k_step, where=step > 0)", BOTH)
STEP_EXCEPTION.rule(
    "step_ignored = steps == 1 and tapers == 0 and end_smaller and L_end / L_b <= 0.2 and k_step_max <= 2",
    BOTH,
    note="One step to a smaller section near the brace with the smaller moment is taken not to exist, if each "
    "flange keeps half its I_y. This is as public programs have it for the 10th edition; the 8th's text was not "
    "consulted. The smaller section's own strength is still checked.",
)
STEP_EXCEPTION.rule("A_most = largest(A_g)", DEFINITION)
STEP_EXCEPTION.rule("counted = inside and (not step_ignored or A_g == A_most)", BOTH)

BUCKLING.rule("F_nc = M_nc / S_xc", MECHANICS)
BUCKLING.rule("F_nc_min = smallest(F_nc, among=counted, by=side, tie=f_bu)", BOTH)
BUCKLING.rule("gradient_given = 0", DEFINITION)
BUCKLING.rule(
    "M_ltb = F_nc_min * S_xc",
    BOTH,
    note="The smallest resistance in the length is taken as a flange stress, and applied at every section.",
    limits=[HEIGHT_CANNOT_MATTER],
)
