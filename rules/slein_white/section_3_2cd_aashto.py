"""§3.2c and §3.2d, Eqs. 12 to 20: from γe to the nominal strength, by the proposed AASHTO method."""

from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AASHTO, MECHANICS, SLEIN_WHITE

ROUTE = Topic("route", "Section strength")
ELASTIC = Topic("elastic", "Lateral-torsional buckling strength")
PROPOSAL = Topic("proposed", "Lateral-torsional buckling strength")

ROUTE.rule(
    "appendix_a6 = not slender_length and abs(skew) <= 20",
    SLEIN_WHITE.at("§3.2c and §3.2d"),
    note="The bound on skew is that of AASHTO 6.10.6.2.3.",
    limits=[
        Limit(
            "a6-grade",
            "max(F_yc, F_yt, F_yw) <= F_A6",
            "Appendix A6 is for grades up to 70 ksi (485 MPa)",
            AASHTO.at("A6.1"),
            when="appendix_a6",
            broken="the yield stress is {max(F_yc, F_yt, F_yw)}; a nonslender web is covered up to {F_A6}",
        )
    ],
)

# §3.2c, slender webs. Step 2
ELASTIC.rule("F_e = gamma_e * f_bu", SLEIN_WHITE.eq("12"))

PROPOSAL.rule("r_t_eq = L_b / pi * sqrt(F_e / E)", SLEIN_WHITE.eq("13"), when="not appendix_a6", case="slender")
PROPOSAL.rule("L_p = c_p * r_t_eq * sqrt(E / F_yc)", SLEIN_WHITE.eq("14"), when="not appendix_a6", case="slender")
PROPOSAL.rule("L_r = pi * r_t_eq * sqrt(E / F_yr)", SLEIN_WHITE.eq("15"), when="not appendix_a6", case="slender")

PROPOSAL.rule("stocky = symmetric and h / b_fc <= 3", SLEIN_WHITE.section("3.2c"))
PROPOSAL.rule(
    "stocky_length = everywhere(stocky, tie=f_bu)",
    SLEIN_WHITE.section("3.2c"),
    note="The longer plateau is used only if every section of the length qualifies.",
)
PROPOSAL.rule(
    "c_p = 0.8",
    SLEIN_WHITE.section("3.2c"),
    when="not appendix_a6 or (not as_rolled and not stocky_length)",
    case="welded",
)
PROPOSAL.rule(
    "c_p = 1.1",
    SLEIN_WHITE.section("3.2c"),
    when="appendix_a6 and (as_rolled or stocky_length)",
    case="rolled or stocky",
)
PROPOSAL.rule("F_yr = 0.5 * F_yc", SLEIN_WHITE.section("3.2c"), when="not as_rolled", case="welded")
PROPOSAL.rule("F_yr = 0.7 * F_yc", SLEIN_WHITE.section("3.2c"), when="as_rolled", case="rolled")

PROPOSAL.rule(
    "xi = (L_b - L_p) / (L_r - L_p)",
    SLEIN_WHITE.at("Eqs. 16 and 20"),
    note="The paper says that Eq. 20 equals the fraction in Eq. 9. That holds only for J = 0. "
    "With J > 0 this fraction is the smaller, and the strength the higher.",
)

# Step 3
PROPOSAL.rule("R_b_min = smallest(R_b, where=not held, tie=f_bu)", SLEIN_WHITE.at("§3.2c, step 3"))
PROPOSAL.rule("k_u = f_bu / (R_h * F_yc)", SLEIN_WHITE.section("3.2c"), when="not appendix_a6", case="slender")
PROPOSAL.rule(
    "F_nc = R_b_min * R_h * F_yc * (1 - (1 - F_yr / (R_h * F_yc)) * max(xi, 0))",
    SLEIN_WHITE.at("§3.2c, with AASHTO Eq. 6.10.8.2.3-2"),
    when="not appendix_a6 and L_b <= L_r",
    case="slender, inelastic or plateau",
    basis="standard",
)
PROPOSAL.rule(
    "F_nc = R_b_min * min(F_e, R_h * F_yc)",
    SLEIN_WHITE.at("§3.2c, with AASHTO Eq. 6.10.8.2.3-3"),
    when="not appendix_a6 and L_b > L_r",
    case="slender, elastic",
    basis="standard",
)

# §3.2d, compact and noncompact webs. Step 2
PROPOSAL.rule(
    "r_t_eq = L_b / 1.95 * (F_e / E) / sqrt(j + sqrt(j**2 + 6.76 * (F_e / E)**2))",
    SLEIN_WHITE.eq("17"),
    when="appendix_a6",
    case="nonslender",
)
PROPOSAL.rule("L_p = c_p * r_t_eq * sqrt(E / F_yc)", SLEIN_WHITE.eq("18"), when="appendix_a6", case="nonslender")
PROPOSAL.rule(
    "L_r = 1.95 * r_t_eq * (E / F_yr) * sqrt(j) * sqrt(1 + sqrt(1 + 6.76 * (F_yr / (E * j))**2))",
    SLEIN_WHITE.eq("19"),
    when="appendix_a6",
    case="nonslender",
)
# Eq. 20 is the fraction xi, above.

# Step 3
PROPOSAL.rule("k_u = f_bu / (R_pc * F_yc)", SLEIN_WHITE.section("3.2d"), when="appendix_a6", case="nonslender")
PROPOSAL.rule(
    "F_nc = R_pc * F_yc * min(1 - (1 - F_yr / (R_pc * F_yc)) * max(xi, 0), 1)",
    SLEIN_WHITE.at("§3.2d, with AASHTO A6.3.3"),
    when="appendix_a6 and L_b <= L_r",
    case="nonslender, inelastic or plateau",
    basis="standard",
)
PROPOSAL.rule(
    "F_nc = min(F_e, R_pc * F_yc)",
    SLEIN_WHITE.at("§3.2d, with AASHTO A6.3.3"),
    when="appendix_a6 and L_b > L_r",
    case="nonslender, elastic",
    basis="standard",
)

# Both: the critical section for strength
PROPOSAL.rule(
    "k_u_max = largest(k_u, where=not held, by=side)",
    SLEIN_WHITE.at("§3.2c and §3.2d, step 3"),
    note="The paper takes one section in the length. In reverse curvature, Haunch takes one on each flange.",
)
PROPOSAL.rule(
    "ltb_checked = unbraced and M_u > 0 and not held and k_u >= k_u_max", SLEIN_WHITE.at("§3.2c and §3.2d, step 3")
)
PROPOSAL.rule("M_ltb = F_nc * S_xc", MECHANICS)
