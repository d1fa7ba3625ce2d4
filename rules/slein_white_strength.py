"""Slein and White (2019), §3.2: from γe to the nominal strength, by the two paths."""

from haunch.engine.quantity import FLAG, LENGTH, NUMBER
from haunch.engine.rule import Limit

from . import aashto_section as aashto_section
from .sources import AASHTO, DEFINITION, MECHANICS, SLEIN_WHITE, quantity, topic

quantity("stocky", FLAG, "The section is doubly symmetric and stocky")
quantity("stocky_length", FLAG, "Every section is doubly symmetric and stocky")
quantity("k_e", NUMBER, "Elastic buckling stress over yield stress, γe·f_bu/F_y")

ELASTIC = topic("elastic", "Lateral-torsional buckling strength")
ELASTIC.rule("F_e = gamma_e * f_bu", SLEIN_WHITE.eq("12"))

DG25_LTB = topic("dg25", "Lateral-torsional buckling strength")
rule = DG25_LTB.rule
_A, _B, _C, _D = (SLEIN_WHITE.section(f"3.2{letter}") for letter in "abcd")
_WHOLE_LENGTH = "The longer plateau is used only if every section of the length qualifies."

rule("stocky = symmetric and h / b_fc < 3", _A)
_ALL_STOCKY = rule("stocky_length = everywhere(stocky, tie=f_bu)", _A, note=_WHOLE_LENGTH)
SHORT_PLATEAU = rule("c_p = 0.8", _A, when="not as_rolled and not stocky_length", case="welded")
_LONG_PLATEAU = rule("c_p = 1.1", _A, when="as_rolled or stocky_length", case="rolled or stocky")
_HALF = rule("F_L = 0.5 * F_y", SLEIN_WHITE.eq("8"), when="not as_rolled or slender_length", case="welded or slender")
_ROLLED = rule("F_L = 0.7 * F_y", SLEIN_WHITE.eq("11"), when="as_rolled and not slender_length", case="rolled")
STRESS_RATIO = rule("k_e = F_e / F_y", _A)
PLACE = rule(
    "xi = (pi * sqrt(1 / k_e) - c_p) / (pi * sqrt(F_y / F_L) - c_p)",
    SLEIN_WHITE.at("Eqs. 9 and 16"),
    note="The coefficient stands outside both radicals, as in Eq. 16; the text of Eq. 9 has it inside.",
)
PLATEAU, INELASTIC, ELASTIC_RANGE = (
    "k_e >= (pi / c_p)**2",
    "k_e < (pi / c_p)**2 and k_e > F_L / F_y",
    "k_e <= F_L / F_y",
)
rule("F_nc = R_pg * R_pc * M_yc / S_xc", _A, when=PLATEAU, case="plateau")
rule(
    "F_nc = R_pg * R_pc * M_yc / S_xc * min(1 - (1 - F_L / (R_pc * F_y)) * xi, 1)",
    SLEIN_WHITE.eq("9"),
    when=INELASTIC,
    case="inelastic",
)
rule("F_nc = R_pg * F_e", SLEIN_WHITE.eq("10"), when=ELASTIC_RANGE, case="elastic")
AS_MOMENT = rule("M_ltb = F_nc * S_xc", MECHANICS)

EVERY_SECTION = topic("every-section", "Lateral-torsional buckling strength")
EVERY_SECTION.rule("ltb_checked = M_u > 0", DEFINITION)

quantity("k_u", NUMBER, "Flange stress over the section's plateau stress")
quantity("k_u_max", NUMBER, "The same at the critical section for strength")
quantity("R_b_min", NUMBER, "Smallest R_b in the length")
quantity("r_t_eq", LENGTH, "Equivalent radius of gyration")

ROUTE = topic("route", "Section strength")
ROUTE.rule(
    "appendix_a6 = not slender_length",
    SLEIN_WHITE.at("§3.2c and §3.2d"),
    limits=[
        Limit(
            "a6-grade",
            "max(F_yc, F_yt, F_yw) <= F_A6",
            "Appendix A6 is for grades up to 70 ksi (485 MPa)",
            AASHTO.at("A6.1"),
            "appendix_a6",
        )
    ],
)

PROPOSED_LTB = topic("proposed", "Lateral-torsional buckling strength")
rule, restate = PROPOSED_LTB.rule, PROPOSED_LTB.restate
SLENDER, NONSLENDER = "not appendix_a6", "appendix_a6"

rule("k_u = f_bu / (R_h * F_yc)", _C, when=SLENDER, case="slender")
rule("k_u = f_bu / (R_pc * F_yc)", _D, when=NONSLENDER, case="nonslender")
rule("k_u_max = largest(k_u)", SLEIN_WHITE.at("§3.2c and §3.2d, step 3"))
rule("ltb_checked = k_u >= k_u_max", SLEIN_WHITE.at("§3.2c and §3.2d, step 3"))
rule("R_b_min = smallest(R_b, tie=f_bu)", SLEIN_WHITE.at("§3.2c, step 3"))
rule("stocky = symmetric and h / b_fc <= 3", _C)
restate(_ALL_STOCKY, cite=_C, note=_WHOLE_LENGTH)
restate(SHORT_PLATEAU, cite=_C, when="not appendix_a6 or (not as_rolled and not stocky_length)")
restate(_LONG_PLATEAU, cite=_C, when="appendix_a6 and (as_rolled or stocky_length)")
restate(_HALF, {"F_L": "F_yr", "F_y": "F_yc"}, cite=_C, when="not as_rolled", case="welded")
restate(_ROLLED, {"F_L": "F_yr", "F_y": "F_yc"}, cite=_C, when="as_rolled")
rule("r_t_eq = L_b / pi * sqrt(F_e / E)", SLEIN_WHITE.eq("13"), when=SLENDER, case="slender")
rule(
    "r_t_eq = L_b / 1.95 * (F_e / E) / sqrt(j + sqrt(j**2 + 6.76 * (F_e / E)**2))",
    SLEIN_WHITE.eq("17"),
    when=NONSLENDER,
    case="nonslender",
)
PLATEAU_LENGTH = rule("L_p = c_p * r_t_eq * sqrt(E / F_yc)", SLEIN_WHITE.eq("14"), when=SLENDER, case="slender")
restate(PLATEAU_LENGTH, cite=SLEIN_WHITE.eq("18"), when=NONSLENDER, case="nonslender")
ELASTIC_LENGTH = rule("L_r = pi * r_t_eq * sqrt(E / F_yr)", SLEIN_WHITE.eq("15"), when=SLENDER, case="slender")
rule(
    "L_r = 1.95 * r_t_eq * (E / F_yr) * sqrt(j) * sqrt(1 + sqrt(1 + 6.76 * (F_yr / (E * j))**2))",
    SLEIN_WHITE.eq("19"),
    when=NONSLENDER,
    case="nonslender",
)
PLACE_BY_LENGTH = rule(
    "xi = (L_b - L_p) / (L_r - L_p)",
    SLEIN_WHITE.at("Eqs. 16 and 20"),
    note="The paper says that Eq. 20 equals the fraction in Eq. 9. That holds only for J = 0. "
    "With J > 0 this fraction is the smaller, and the strength the higher.",
)
rule(
    "F_nc = R_b_min * R_h * F_yc * (1 - (1 - F_yr / (R_h * F_yc)) * max(xi, 0))",
    SLEIN_WHITE.at("§3.2c, with AASHTO Eq. 6.10.8.2.3-2"),
    when=f"{SLENDER} and L_b <= L_r",
    case="slender, inelastic or plateau",
    basis="standard",
)
rule(
    "F_nc = R_b_min * min(F_e, R_h * F_yc)",
    SLEIN_WHITE.at("§3.2c, with AASHTO Eq. 6.10.8.2.3-3"),
    when=f"{SLENDER} and L_b > L_r",
    case="slender, elastic",
    basis="standard",
)
rule(
    "F_nc = R_pc * F_yc * min(1 - (1 - F_yr / (R_pc * F_yc)) * max(xi, 0), 1)",
    SLEIN_WHITE.at("§3.2d, with AASHTO A6.3.3"),
    when=f"{NONSLENDER} and L_b <= L_r",
    case="nonslender, inelastic or plateau",
    basis="standard",
)
rule(
    "F_nc = min(F_e, R_pc * F_yc)",
    SLEIN_WHITE.at("§3.2d, with AASHTO A6.3.3"),
    when=f"{NONSLENDER} and L_b > L_r",
    case="nonslender, elastic",
    basis="standard",
)
restate(AS_MOMENT)
