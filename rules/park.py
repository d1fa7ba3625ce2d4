"""Park and Park (2013): beams whose flanges are stepped up at one end or at both."""

from haunch.engine.quantity import AREA, LENGTH, MOMENT, NUMBER
from haunch.engine.rule import Limit

from .aisc_ltb import QUARTER_POINT
from .reichenbach import EXACT_MOMENT
from .slein_white_estimate import LOAD_HEIGHT
from .sources import DEFINITION, PARK_PARK, quantity, topic

quantity("A_small", AREA, "Flange area of the smaller section")
quantity("A_large", AREA, "Flange area of the larger section")
quantity("b_small", LENGTH, "Flange width of the smaller section")
quantity("b_large", LENGTH, "Flange width of the larger section")
quantity("t_small", LENGTH, "Flange thickness of the smaller section")
quantity("t_large", LENGTH, "Flange thickness of the larger section")
quantity("alpha_st", NUMBER, "Stepped length ratio α")
quantity("beta_st", NUMBER, "Flange width ratio β")
quantity("gamma_st", NUMBER, "Flange thickness ratio γ")

STEPPED = topic("stepped", "Stepped beam")
rule = STEPPED.rule
_STUDY = PARK_PARK.at("Tables 1 and 2")

rule("A_small = smallest(A_fc)", DEFINITION)
rule("A_large = largest(A_fc)", DEFINITION)
for _which in ("small", "large"):
    rule(f"b_{_which} = at(b_fc, A_{_which})", DEFINITION)
    rule(f"t_{_which} = at(t_fc, A_{_which})", DEFINITION)
rule("alpha_st = L_st / L_b", PARK_PARK.section("3"))
rule("beta_st = b_large / b_small", PARK_PARK.section("3"))
rule("gamma_st = t_large / t_small", PARK_PARK.section("3"))

_TWO, _ONE = "stepped_ends == 2", "stepped_ends != 2"
_RECOGNISED = "stepped_ends > 0"
_RANGES = [
    Limit("park-pattern", _RECOGNISED, "The flanges alone are larger over one end, or over two like ends", _STUDY),
    Limit("park-symmetric", "symmetric", "Doubly symmetric sections", PARK_PARK.section("3")),
    Limit("park-depth", "tapers == 0", "Constant depth", PARK_PARK.section("3")),
    Limit("park-alpha-least", "alpha_st >= 1 / 6", "Stepped length at least 1/6", _STUDY, _RECOGNISED),
    Limit("park-alpha-double", "alpha_st <= 1 / 3", "Doubly stepped length at most 1/3", _STUDY, _TWO),
    Limit("park-alpha-single", "alpha_st <= 1 / 2", "Singly stepped length at most 1/2", _STUDY, "stepped_ends == 1"),
    Limit("park-beta-least", "beta_st >= 1", "Width ratio at least 1", _STUDY),
    Limit("park-beta-most", "beta_st <= 1.4", "Width ratio at most 1.4", _STUDY),
    Limit("park-gamma-least", "gamma_st >= 1", "Thickness ratio at least 1", _STUDY),
    Limit("park-gamma-most", "gamma_st <= 1.8", "Thickness ratio at most 1.8", _STUDY),
    Limit("park-inflections", "inflections <= 2", "At most two inflection points", PARK_PARK.section("4.2")),
    LOAD_HEIGHT,
]

quantity("M_r", MOMENT, "Limiting buckling moment")
quantity("M_n1", MOMENT, "Inelastic buckling moment of a prismatic length, with C_b = 1")
quantity("M_icr", MOMENT, "Inelastic buckling moment of the smaller section")
quantity("C_ist", NUMBER, "Inelastic step factor")
quantity("C_bist", NUMBER, "Inelastic moment gradient factor")
quantity("M_ist", MOMENT, "Inelastic buckling moment of the stepped beam")

PARK_LTB = topic("park", "Lateral-torsional buckling strength")
rule, restate = PARK_LTB.rule, PARK_LTB.restate
_LENGTHS = PARK_PARK.section("3")

rule("M_r = F_L * S_xc", PARK_PARK.at("Eq. 1, with M_r of AISC Eq. F2-2"), basis="standard")
rule(
    "M_n1 = min(M_p - (M_p - M_r) * xi, M_p)",
    PARK_PARK.eq("1"),
    note="L_p, L_r and M_r are those of AISC 360-16; the paper's appendix uses an older edition's.",
    limits=[
        Limit("park-compact", "compact_symmetric", "A compact web, as Eq. 1 assumes", PARK_PARK.eq("1")),
        Limit("park-inelastic-least", "L_b > L_p", "Length beyond the plateau", _LENGTHS),
        Limit("park-inelastic-most", "L_b <= L_r", "Length within the inelastic range", _LENGTHS),
        Limit("park-length-least", "L_b / h_o >= 4", "Length at least 4 depths", _LENGTHS),
        Limit("park-length-most", "L_b / h_o <= 9.6", "Length at most 9.6 depths", _LENGTHS),
    ],
)
rule("M_icr = at(M_n1, A_small)", PARK_PARK.section("4.2"))
rule(
    "C_ist = 1 + 4 * alpha_st**2 * (beta_st * gamma_st**1.1 - 1)", PARK_PARK.eq("5b"), when=_TWO, case="doubly stepped"
)
rule(
    "C_ist = 1 + 0.7 * alpha_st**2 * (beta_st * gamma_st**1.05 - 1)",
    PARK_PARK.eq("5c"),
    when=_ONE,
    case="singly stepped",
    note="The appendix's α = 2/6 = 0.4 and C_ist = 1.02 are misprints for 1/3 and 1.04.",
)
restate(QUARTER_POINT, {"C_b1": "C_bist"}, cite=PARK_PARK.eq("2"), when="inflections == 0", case="no inflection")
rule(
    "C_bist = 11 * M_max / (4 * M_max + 2.5 * M_A + 3 * M_B + 2.5 * M_C)",
    PARK_PARK.eq("7"),
    when="inflections == 1",
    case="one inflection",
)
rule(
    "C_bist = 10 * M_max / (8 * M_max + 0.5 * M_A + M_B + 0.5 * M_C)",
    PARK_PARK.eq("8"),
    when="inflections >= 2",
    case="two inflections",
)
rule(
    "M_ist = C_bist * C_ist * M_icr",
    PARK_PARK.at("Eqs. 5a and 6"),
    note="The paper does not cap M_ist, so the strength of every section is checked as well.",
)
rule("M_ltb = M_ist", DEFINITION, limits=_RANGES)

quantity("C_0", NUMBER, "Constant of the elastic step factor")
quantity("C_st", NUMBER, "Elastic step factor")
quantity("C_bst", NUMBER, "Elastic moment gradient factor")
quantity("M_cr1", MOMENT, "Elastic buckling moment of a prismatic length of this section")
quantity("M_ocr", MOMENT, "Elastic buckling moment of the smaller section")
quantity("M_st", MOMENT, "Elastic buckling moment of the stepped beam")

STALLINGS = topic("park-stallings", "Park and Stallings estimate of γe")
rule, restate = STALLINGS.rule, STALLINGS.restate

rule("C_0 = 1", PARK_PARK.section("2"), when="inflections < 2", case="at most one inflection")
rule("C_0 = 0.85", PARK_PARK.section("2"), when="inflections >= 2", case="two inflections")
rule(
    "C_st = C_0 + 6 * alpha_st**2 * (beta_st * gamma_st**1.3 - 1)", PARK_PARK.eq("3b"), when=_TWO, case="doubly stepped"
)
rule(
    "C_st = C_0 + 1.5 * alpha_st**1.6 * (beta_st * gamma_st**1.2 - 1)",
    PARK_PARK.eq("3c"),
    when=_ONE,
    case="singly stepped",
)
restate(QUARTER_POINT, {"C_b1": "C_bst"}, cite=PARK_PARK.eq("4b"), when="inflections == 0", case="no inflection")
rule(
    "C_bst = 10 * M_max / (4 * M_max + M_A + 7 * M_B + M_C)",
    PARK_PARK.eq("4c"),
    when="inflections > 0",
    case="inflections",
)
restate(
    EXACT_MOMENT,
    {"M_cr": "M_cr1", "J_cr": "J_e"} | {f"{name}_eff": name for name in ("I_y", "beta_x", "C_w")},
    note="Park and Park do not print M_ocr. This is the classical solution, with J = 0 on a slender length.",
)
rule("M_ocr = at(M_cr1, A_small)", PARK_PARK.section("2"))
rule("M_st = C_bst * C_st * M_ocr", PARK_PARK.at("Eqs. 3a and 4a"))
rule("gamma_e_estimate = M_st / M_max", DEFINITION, limits=_RANGES)
