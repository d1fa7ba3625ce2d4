"""Axial strength and its interaction with flexure: AISC 360-16 D2, E3, E4, E7 and H1, and Design Guide 25."""

from haunch.engine.quantity import AREA, FLAG, FORCE, INERTIA, LENGTH, MOMENT, NUMBER, STRESS
from haunch.engine.rule import Limit

from .analysis import AGREEMENT, METHOD
from .section import RADIUS, SECTION
from .sources import AISC, DEFINITION, DG25, HAUNCH, MECHANICS, TOGAY_WHITE, quantity, topic

quantity("r_x", LENGTH, "Radius of gyration, major axis")
quantity("r_o", LENGTH, "Polar radius of gyration about the shear centre")
quantity("H", NUMBER, "Flexural constant")
quantity("F_ex", STRESS, "Elastic flexural buckling stress in the plane of the web")
quantity("F_ey", STRESS, "Elastic flexural buckling stress out of plane")
quantity("F_ez", STRESS, "Elastic torsional buckling stress")
quantity("F_eyz", STRESS, "Lowest elastic buckling stress out of plane")
quantity("a_s", LENGTH, "Shear centre, from the outer face of the braced flange")
quantity("P_ex1", FORCE, "In-plane buckling load of a prismatic member of this section")
quantity("P_eyz1", FORCE, "Out-of-plane buckling load of a prismatic length of this section")
quantity("P_eCAT1", FORCE, "Constrained-axis buckling load of a prismatic length of this section")
quantity("P_ex", FORCE, "Elastic buckling load in plane")
quantity("in_plane_given", FLAG, "The in-plane buckling of each section is the user's own")
quantity("I_x_eq", INERTIA, "I_x of the prismatic member that buckles in plane at the same load")
quantity("P_eyz", FORCE, "Elastic flexural, torsional or flexural-torsional buckling load out of plane")
quantity("P_eCAT", FORCE, "Elastic constrained-axis torsional buckling load")
quantity("gamma_eCAT", NUMBER, "Elastic load ratio for constrained-axis buckling")
quantity("P_eo", FORCE, "Elastic buckling load out of plane")
quantity("P_e", FORCE, "Elastic buckling load")
quantity("P_e_floor", FORCE, "Least load by analysis with which the manual load stands")
quantity("axial_screened", FLAG, "A quick analysis shows that the buckling load is well above that")
quantity("P_e_change", NUMBER, "Relative change of the axial analysis on halving the elements")
quantity("P_e_eigenvalue", FORCE, "Out-of-plane buckling load by eigenvalue analysis")

BUCKLING = topic("column", "Elastic buckling under axial force")
rule, restate = BUCKLING.rule, BUCKLING.restate
_SMALLEST = HAUNCH.at("the smallest elastic load over the sections")

restate(RADIUS, {"r_y": "r_x", "I_y": "I_x"})
_EULER = rule("F_ex = pi**2 * E / (L_x / r_x)**2", AISC.eq("E3-4"))
restate(_EULER, {"F_ex": "F_ey", "L_x": "L_y", "r_x": "r_y"})
rule("r_o = sqrt(y_o**2 + (I_x + I_y) / A_g)", AISC.eq("E4-9"))
rule("H = 1 - y_o**2 / r_o**2", AISC.eq("E4-8"))
rule("F_ez = (pi**2 * E * C_w / L_z**2 + G * J) / (A_g * r_o**2)", AISC.at("Eqs. E4-2 and E4-7"))
rule("F_eyz = min(F_ey, F_ez)", AISC.at("E3 and E4"), when="symmetric", case="doubly symmetric")
rule(
    "F_eyz = (F_ey + F_ez) / (2 * H) * (1 - sqrt(1 - 4 * F_ey * F_ez * H / (F_ey + F_ez)**2))",
    AISC.eq("E4-3"),
    when="not symmetric",
    case="singly symmetric",
)
rule("a_s = t_fc / 2 + h_o * I_yt / I_y", DG25.section("7.10"))
rule("P_ex1 = F_ex * A_g", MECHANICS)
rule("P_eyz1 = F_eyz * A_g", MECHANICS)
rule(
    "P_eCAT1 = (pi**2 * E * (C_w + I_y * a_s**2) / L_z**2 + G * J) / (r_x**2 + r_y**2 + y_c**2)",
    DG25.eq("5-10"),
    note="The section is seen from its braced flange, so that y_c is the Guide's a_c.",
)
rule("in_plane_given = given(r_x, F_ex, P_ex1)", DEFINITION)
_SECOND_ORDER = "The forces are taken to come from a second-order analysis."
rule("P_ex = smallest(P_ex1, among=h > 0)", _SMALLEST, when="uniform_member or in_plane_given", note=_SECOND_ORDER)
rule(
    "I_x_eq = solve(in_plane_inertia, L_x)",
    METHOD,
    when="P_u > 0 and not uniform_member",
    note="The whole member between pins, under a constant force. If L_x is shorter, its weakest stretch that long.",
)
rule(
    "P_ex = pi**2 * E * I_x_eq / L_x**2",
    MECHANICS,
    when="not uniform_member and not in_plane_given",
    case="nonprismatic",
    note=_SECOND_ORDER,
)
rule("P_eyz = smallest(P_eyz1, among=in_bay)", _SMALLEST)
rule("P_eCAT = smallest(P_eCAT1, among=in_bay and braced)", DG25.section("7.10"))
rule("gamma_eCAT = P_eCAT / P_u", DG25.section("7.10"))
rule("P_eo = P_eyz", DEFINITION, when="not flange_braced", case="free")
rule("P_eo = min(P_eyz, P_eCAT)", DEFINITION, when="flange_braced", case="one flange braced")
rule(f"P_e_floor = P_eo / {AGREEMENT}", DEFINITION)
rule("axial_screened = solve(compression_above, P_e_floor)", METHOD, when="P_u > 0 and not compare")
_ANALYSED = "(compare or not axial_screened)"
rule("P_e_change = solve(compression_change)", METHOD, when=f"P_u > 0 and {_ANALYSED}")
rule(
    "P_e_eigenvalue = solve(compression_factor)",
    METHOD,
    when=f"P_u > 0 and {_ANALYSED}",
    note="The force follows the centroid, and St Venant torsion is counted, as in E4.",
    limits=[
        Limit("axial-convergence", "P_e_change <= 0.005", "The axial analysis has converged to 0.5%", METHOD),
    ],
)
_TOO_HIGH = f"{_ANALYSED} and P_eo / P_e_eigenvalue > {AGREEMENT}"
_LEAST = rule("P_e = min(P_ex, P_eo)", DEFINITION, when=f"not ({_TOO_HIGH})", case="manual")
restate(
    _LEAST,
    {"P_eo": "P_e_eigenvalue"},
    when=_TOO_HIGH,
    case="analysis",
    note="A strong taper or kink can buckle well below the weakest of its sections. Where the manual load is more "
    "than 7% above the analysis, the analysis is used.",
)

quantity("F_ea", STRESS, "Elastic buckling stress at the section, under axial force")
quantity("F_cra", STRESS, "Critical stress under axial force")
quantity("lambda_ra_w", NUMBER, "Slender limit of the web in compression")
quantity("lambda_ra_f", NUMBER, "Slender limit of a flange in compression")
quantity("A_e", AREA, "Effective area")
quantity("P_n1", FORCE, "Compressive strength at the section")
quantity("P_n", FORCE, "Nominal compressive strength")

COMPRESSION = topic("compression", "Axial strength")
rule = COMPRESSION.rule
_TABLE = AISC.at("Table B4.1a")

rule("F_ea = P_e / A_g", _SMALLEST)
rule("F_cra = 0.658**(F_y / F_ea) * F_y", AISC.eq("E3-2"), when="F_y / F_ea <= 2.25", case="inelastic")
rule("F_cra = 0.877 * F_ea", AISC.eq("E3-3"), when="F_y / F_ea > 2.25", case="elastic")
rule("lambda_ra_w = 1.49 * sqrt(E / F_y)", _TABLE)
rule("lambda_ra_f = 0.56 * sqrt(E / F_y)", _TABLE, when="as_rolled", case="rolled")
rule("lambda_ra_f = 0.64 * sqrt(k_c * E / F_y)", _TABLE, when="not as_rolled", case="built-up")
for part, noun, width, slenderness, limit, c_1, c_2 in (
    ("w", "web", "h", "h / t_w", "lambda_ra_w", 0.18, 1.31),
    ("fc", "compression flange", "b_fc", "b_fc / (2 * t_fc)", "lambda_ra_f", 0.22, 1.49),
    ("ft", "other flange", "b_ft", "b_ft / (2 * t_ft)", "lambda_ra_f", 0.22, 1.49),
):
    quantity(f"lambda_a_{part}", NUMBER, f"Slenderness of the {noun} under axial force")
    quantity(f"F_el_{part}", STRESS, f"Elastic local buckling stress of the {noun}")
    quantity(f"b_e_{part}", LENGTH, f"Effective width of the {noun} under axial force")
    quantity(f"A_e_{part}", AREA, f"Effective area of the {noun}")
    whole, root = f"lambda_a_{part} <= {limit} * sqrt(F_y / F_cra)", f"sqrt(F_el_{part} / F_cra)"
    rule(f"lambda_a_{part} = {slenderness}", _TABLE)
    rule(f"F_el_{part} = ({c_2} * ({limit} / lambda_a_{part}))**2 * F_y", AISC.eq("E7-5"))
    rule(f"b_e_{part} = {width}", AISC.eq("E7-2"), when=whole, case="fully effective")
    rule(
        f"b_e_{part} = min({width} * (1 - {c_1} * {root}) * {root}, {width})",
        AISC.eq("E7-3"),
        when=whole.replace("<=", ">"),
        case="slender",
    )
    rule(f"A_e_{part} = b_e_{part} * t_{part}", AISC.at("E7"))
rule("A_e = A_e_fc + A_e_w + A_e_ft", AISC.at("E7"))
rule("P_n1 = F_cra * A_e", AISC.eq("E7-1"))
rule("P_n = smallest(P_n1)", HAUNCH.at("E3 and E7 at the worst section"))
COMPRESSION.rework(
    SECTION.rules, "y_c", {"A_g": "A_e", "A_fc": "A_e_fc", "A_w": "A_e_w", "A_ft": "A_e_ft"}, "a", "effective area"
)

quantity("M_shift1", MOMENT, "Moment from the shift of the effective centroid at the section", signed=True)
quantity("M_shift", MOMENT, "Moment from the shift of the effective centroid; positive compresses the top", signed=True)
quantity("T_n1", FORCE, "Tensile yield strength at the section")
quantity("T_n", FORCE, "Nominal tensile strength")
quantity("P_c", FORCE, "Available compressive strength")
quantity("T_c", FORCE, "Available tensile strength")
quantity("axial_ratio", NUMBER, "Design ratio in axial force")

rule("M_shift1 = side * P_u * (y_ca - y_c)", TOGAY_WHITE.section("6.2"), basis="reconstructed")
rule("M_shift = at(M_shift1, P_n)", TOGAY_WHITE.section("6.2"), basis="reconstructed")
rule("T_n1 = F_y * A_g", AISC.eq("D2-1"))
rule("T_n = smallest(T_n1)", AISC.eq("D2-1"))

INTERACTION = topic("interaction", "Verdict")
rule = INTERACTION.rule

for force, clause in (("P", "E1"), ("T", "D2")):
    rule(f"{force}_c = 0.9 * {force}_n", AISC.at(clause), when="not asd", case="LRFD")
    rule(f"{force}_c = {force}_n / 1.67", AISC.at(clause), when="asd", case="ASD")
rule("axial_ratio = P_u / P_c", AISC.at("H1"), when="P_u > 0 and T_u <= 0", case="compression")
rule("axial_ratio = T_u / T_c", AISC.at("H1"), when="P_u <= 0 and T_u > 0", case="tension")
rule("axial_ratio = max(P_u / P_c, T_u / T_c)", AISC.at("H1"), when="P_u > 0 and T_u > 0", case="both")
AXIAL = "P_u > 0 or T_u > 0"
FLEXURE_ALONE = rule("ratio = bending_ratio", DEFINITION, when=f"not ({AXIAL})", case="no axial force")
rule(
    "ratio = axial_ratio + 8 / 9 * bending_ratio",
    AISC.eq("H1-1a"),
    when=f"({AXIAL}) and axial_ratio >= 0.2",
    case="large axial force",
)
rule(
    "ratio = axial_ratio / 2 + bending_ratio",
    AISC.eq("H1-1b"),
    when=f"({AXIAL}) and axial_ratio < 0.2",
    case="small axial force",
)
