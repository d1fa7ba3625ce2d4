"""Properties of a section of three plates, seen from its compression flange."""

from haunch.engine.quantity import AREA, FLAG, FORCE, INERTIA, LENGTH, MODULUS, MOMENT, NUMBER, STRESS, WARPING

from . import quantities as quantities
from .sources import AISC, DEFINITION, DG25, MECHANICS, SLEIN_WHITE, quantity, topic

quantity("A_fc", AREA, "Area of the compression flange")
quantity("A_ft", AREA, "Area of the tension flange")
quantity("A_w", AREA, "Area of the web")
quantity("A_g", AREA, "Gross area")
quantity("d", LENGTH, "Overall depth")
quantity("h_o", LENGTH, "Distance between the flange centroids")
quantity("y_c", LENGTH, "Centroid, from the outer face of the compression flange")
quantity("I_x", INERTIA, "Second moment of area, major axis")
quantity("S_xc", MODULUS, "Section modulus to the compression flange")
quantity("S_xt", MODULUS, "Section modulus to the tension flange")
quantity("D_c", LENGTH, "Depth of the web in compression")
quantity("h_c", LENGTH, "Twice the depth of the web in compression")
quantity("a_w", NUMBER, "Twice the compressed web area over the compression flange area")
quantity("I_yc", INERTIA, "Lateral second moment of the compression flange")
quantity("I_yt", INERTIA, "Lateral second moment of the tension flange")
quantity("I_yw", INERTIA, "Lateral second moment of the web")
quantity("I_y", INERTIA, "Second moment of area, minor axis")
quantity("r_y", LENGTH, "Radius of gyration, minor axis")
quantity("J", INERTIA, "St Venant torsion constant")
quantity("C_w", WARPING, "Warping constant")
quantity("y_s", LENGTH, "Shear centre, from the outer face of the compression flange")
quantity("y_o", LENGTH, "Shear centre, from the centroid towards the tension flange", signed=True)
quantity("lambda_w", NUMBER, "Slenderness of the web")
quantity("lambda_f", NUMBER, "Slenderness of the compression flange")
quantity("k_c", NUMBER, "Flange buckling coefficient")
quantity("symmetric", FLAG, "The section is doubly symmetric")
quantity("as_rolled", FLAG, "The length counts as a rolled section")
quantity("f_bu", STRESS, "Stress in the compression flange")

SECTION = topic("section", "Section properties")
rule = SECTION.rule

rule("A_fc = b_fc * t_fc", MECHANICS)
rule("A_ft = b_ft * t_ft", MECHANICS)
rule("A_w = h * t_w", MECHANICS)
rule("A_g = A_fc + A_w + A_ft", MECHANICS)
rule("d = t_fc + h + t_ft", MECHANICS)
rule("h_o = h + (t_fc + t_ft) / 2", MECHANICS)
rule("y_c = (A_fc * (t_fc / 2) + A_w * (t_fc + h / 2) + A_ft * (d - t_ft / 2)) / A_g", MECHANICS)
rule(
    "I_x = A_fc * (t_fc**2 / 12 + (y_c - t_fc / 2)**2) + A_w * (h**2 / 12 + (t_fc + h / 2 - y_c)**2)"
    " + A_ft * (t_ft**2 / 12 + (d - t_ft / 2 - y_c)**2)",
    MECHANICS,
)
rule("S_xc = I_x / y_c", MECHANICS)
rule("S_xt = I_x / (d - y_c)", MECHANICS)
rule("D_c = min(max(y_c - t_fc, 0), h)", MECHANICS)
rule("h_c = 2 * D_c", SLEIN_WHITE.section("2"))
WEB_RATIO = rule("a_w = h_c * t_w / (b_fc * t_fc)", AISC.eq("F4-12"))
LATERAL = rule("I_yc = t_fc * b_fc**3 / 12", DG25.eq("5-12"))
SECTION.restate(LATERAL, {"I_yc": "I_yt", "t_fc": "t_ft", "b_fc": "b_ft"})
SECTION.restate(LATERAL, {"I_yc": "I_yw", "t_fc": "h", "b_fc": "t_w"}, cite=MECHANICS)
rule("I_y = I_yc + I_yt + I_yw", MECHANICS)
RADIUS = rule("r_y = sqrt(I_y / A_g)", MECHANICS)
rule(
    "J = h * t_w**3 / 3 + b_ft * t_ft**3 / 3 * (1 - 0.63 * (t_ft / b_ft))"
    " + b_fc * t_fc**3 / 3 * (1 - 0.63 * (t_fc / b_fc))",
    SLEIN_WHITE.eq("4"),
)
rule(
    "C_w = h_o**2 * I_yc / (I_yc / I_yt + 1)",
    DG25.section("7.10"),
    note="The form is that of the Guide's worked numbers. Its symbolic form and number are garbled in the text "
    "consulted.",
)
rule("y_s = t_fc / 2 + (I_yt * h_o + I_yw * (t_fc + h) / 2) / I_y", MECHANICS)
rule("y_o = y_s - y_c", MECHANICS)
rule("lambda_w = h_c / t_w", AISC.at("Table B4.1b"))
rule("lambda_f = b_fc / (2 * t_fc)", AISC.at("Table B4.1b"))
rule("k_c = min(max(4 / sqrt(h / t_w), 0.35), 0.76)", AISC.at("Table B4.1a"))
rule("symmetric = b_fc == b_ft and t_fc == t_ft", DEFINITION)
rule(
    "as_rolled = rolled and prismatic",
    SLEIN_WHITE.section("3.2b"),
    note="The paper's rolled sections are prismatic, so a tapered or stepped length counts as welded.",
)
rule("f_bu = M_u / S_xc", MECHANICS)

quantity("M_yc", MOMENT, "Yield moment of the compression flange")
quantity("M_yt", MOMENT, "Yield moment of the tension flange")
quantity("P_yc", FORCE, "Yield force of the compression flange")
quantity("P_yt", FORCE, "Yield force of the tension flange")
quantity("P_yw", FORCE, "Yield force of the web")
quantity("y_p", LENGTH, "Plastic neutral axis, if in the web, from the compression flange", signed=True)
quantity("D_cp", LENGTH, "Depth of the web in compression at the plastic moment")
quantity("t_p", LENGTH, "Plastic neutral axis, from the outer face of the flange that holds it")
quantity("M_p", MOMENT, "Plastic moment")

PLASTIC = topic("plastic", "Yield and plastic moments")
rule = PLASTIC.rule
_OTHER_FLANGE = {"P_yc": "P_yt", "P_yt": "P_yc", "t_fc": "t_ft", "t_ft": "t_fc", "b_fc": "b_ft", "F_yc": "F_yt"}

rule("M_yc = F_yc * S_xc", MECHANICS)
rule("M_yt = F_yt * S_xt", MECHANICS)
rule("P_yc = F_yc * A_fc", MECHANICS)
rule("P_yt = F_yt * A_ft", MECHANICS)
rule("P_yw = F_yw * A_w", MECHANICS)
rule("y_p = (P_yw + P_yt - P_yc) / (2 * F_yw * t_w)", MECHANICS)
rule("D_cp = min(max(y_p, 0), h)", MECHANICS)
_DEPTH = rule("t_p = (P_yc + P_yw + P_yt) / (2 * F_yc * b_fc)", MECHANICS, when="y_p < 0", case="compression flange")
PLASTIC.restate(_DEPTH, _OTHER_FLANGE, when="y_p > h", case="tension flange")
rule(
    "M_p = P_yc * (y_p + t_fc / 2) + F_yw * t_w * (y_p**2 + (h - y_p)**2) / 2 + P_yt * (h - y_p + t_ft / 2)",
    MECHANICS,
    when="y_p >= 0 and y_p <= h",
    case="axis in web",
)
_IN_FLANGE = rule(
    "M_p = F_yc * b_fc * (t_p**2 + (t_fc - t_p)**2) / 2 + P_yw * (t_fc - t_p + h / 2) + P_yt * (d - t_p - t_ft / 2)",
    MECHANICS,
    when="y_p < 0",
    case="axis in compression flange",
)
PLASTIC.restate(_IN_FLANGE, _OTHER_FLANGE, when="y_p > h", case="axis in tension flange")

quantity("F_y_plate", STRESS, "Lowest yield stress of the section's plates")

HOMOGENEOUS = topic("homogeneous", "Yield and plastic moments")
HOMOGENEOUS.rule("F_y_plate = min(F_yc, F_yt, F_yw)", DEFINITION)
HOMOGENEOUS.rule(
    "F_y = smallest(F_y_plate, tie=f_bu)",
    DEFINITION,
    note="AISC 360-16 has no hybrid girders, so the lowest yield stress in the length is used for every plate.",
)
for _rule in PLASTIC.rules:
    HOMOGENEOUS.restate(_rule, dict.fromkeys(["F_yc", "F_yt", "F_yw"], "F_y"))

for _point in ("max", "A", "B", "C"):
    quantity(f"M_{_point}", MOMENT, "Largest moment" if _point == "max" else f"Moment at point {_point}")
QUARTER_POINTS = {"A": 0.25, "B": 0.5, "C": 0.75}

MOMENTS = topic("moments", "Moment diagram")
MOMENTS.rule("M_max = largest(M_u)", DEFINITION)
for _point, _position in QUARTER_POINTS.items():
    MOMENTS.rule(f"M_{_point} = largest(M_u, where=position == {_position})", DEFINITION)
