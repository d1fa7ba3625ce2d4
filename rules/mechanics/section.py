"""Properties of a section of three plates, seen from its compression flange."""

from haunch.engine.quantity import AREA, FLAG, FORCE, INERTIA, LENGTH, MODULUS, MOMENT, NUMBER, STRESS, WARPING
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AISC, DEFINITION, DG25, MECHANICS, SLEIN_WHITE

FLANGES = [{"f": "c", "flange": "compression"}, {"f": "t", "flange": "tension"}]

SECTION = Topic("section", "Section properties")

SECTION.quantity("A_f{f}", AREA, "Area of the {flange} flange", each=FLANGES)
SECTION.quantity("A_w", AREA, "Area of the web")
SECTION.quantity("A_g", AREA, "Gross area")
SECTION.quantity("d", LENGTH, "Overall depth")
SECTION.quantity("h_o", LENGTH, "Distance between the flange centroids")
SECTION.rule("A_f{f} = b_f{f} * t_f{f}", MECHANICS, each=FLANGES)
SECTION.rule("A_w = h * t_w", MECHANICS)
SECTION.rule("A_g = A_fc + A_w + A_ft", MECHANICS)
SECTION.rule("d = t_fc + h + t_ft", MECHANICS)
SECTION.rule("h_o = h + (t_fc + t_ft) / 2", MECHANICS)

# The major axis
SECTION.quantity("y_c", LENGTH, "Centroid, from the outer face of the compression flange")
SECTION.quantity("I_x", INERTIA, "Second moment of area, major axis")
SECTION.quantity("S_x{f}", MODULUS, "Section modulus to the {flange} flange", each=FLANGES)
SECTION.rule("y_c = (A_fc * (t_fc / 2) + A_w * (t_fc + h / 2) + A_ft * (d - t_ft / 2)) / A_g", MECHANICS)
SECTION.rule(
    "I_x = A_fc * (t_fc**2 / 12 + (y_c - t_fc / 2)**2) + A_w * (h**2 / 12 + (t_fc + h / 2 - y_c)**2)"
    " + A_ft * (t_ft**2 / 12 + (d - t_ft / 2 - y_c)**2)",
    MECHANICS,
)
SECTION.rule("S_xc = I_x / y_c", MECHANICS)
SECTION.rule("S_xt = I_x / (d - y_c)", MECHANICS)

SECTION.quantity("D_c", LENGTH, "Depth of the web in compression")
SECTION.quantity("h_c", LENGTH, "Twice the depth of the web in compression")
SECTION.quantity("a_w", NUMBER, "Twice the compressed web area over the compression flange area")
SECTION.rule("D_c = min(max(y_c - t_fc, 0), h)", MECHANICS)
SECTION.rule("h_c = 2 * D_c", SLEIN_WHITE.section("2"))
SECTION.rule("a_w = h_c * t_w / (b_fc * t_fc)", AISC.eq("F4-12"))

# The minor axis
SECTION.quantity("I_y{f}", INERTIA, "Lateral second moment of the {flange} flange", each=FLANGES)
SECTION.quantity("I_yw", INERTIA, "Lateral second moment of the web")
SECTION.quantity("I_y", INERTIA, "Second moment of area, minor axis")
SECTION.quantity("r_y", LENGTH, "Radius of gyration, minor axis")
SECTION.rule("I_y{f} = t_f{f} * b_f{f}**3 / 12", DG25.eq("5-12"), each=FLANGES)
SECTION.rule("I_yw = h * t_w**3 / 12", MECHANICS)
SECTION.rule("I_y = I_yc + I_yt + I_yw", MECHANICS)
SECTION.rule("r_y = sqrt(I_y / A_g)", MECHANICS)

# Torsion. J is Eq. 4 of Slein and White.
SECTION.quantity("C_w", WARPING, "Warping constant")
SECTION.quantity("y_s", LENGTH, "Shear centre, from the outer face of the compression flange")
SECTION.quantity("y_o", LENGTH, "Shear centre, from the centroid towards the tension flange", signed=True)
SECTION.rule(
    "C_w = h_o**2 * I_yc / (I_yc / I_yt + 1)",
    DG25.section("7.10"),
    note="The form is that of the Guide's worked numbers. Its symbolic form and number are garbled in the text "
    "consulted.",
)
SECTION.rule("y_s = t_fc / 2 + (I_yt * h_o + I_yw * (t_fc + h) / 2) / I_y", MECHANICS)
SECTION.rule("y_o = y_s - y_c", MECHANICS)

# Slenderness and kind
SECTION.quantity("lambda_w", NUMBER, "Slenderness of the web")
SECTION.quantity("lambda_f", NUMBER, "Slenderness of the compression flange")
SECTION.quantity("k_c", NUMBER, "Flange buckling coefficient")
SECTION.quantity("symmetric", FLAG, "The section is doubly symmetric")
SECTION.quantity("as_rolled", FLAG, "The length counts as a rolled section")
SECTION.rule("lambda_w = h_c / t_w", AISC.at("Table B4.1b"))
SECTION.rule("lambda_f = b_fc / (2 * t_fc)", AISC.at("Table B4.1b"))
SECTION.rule("k_c = min(max(4 / sqrt(h / t_w), 0.35), 0.76)", AISC.at("Table B4.1a"))
SECTION.rule("symmetric = b_fc == b_ft and t_fc == t_ft", DEFINITION)
SECTION.rule(
    "as_rolled = rolled and prismatic",
    SLEIN_WHITE.section("3.2b"),
    note="The paper's rolled sections are prismatic, so a tapered or stepped length counts as welded.",
)

SECTION.quantity("f_bu", STRESS, "Stress in the compression flange")
SECTION.rule("f_bu = M_u / S_xc", MECHANICS)

PLASTIC = Topic("plastic", "Yield and plastic moments")

PLASTIC.quantity("M_y{f}", MOMENT, "Yield moment of the {flange} flange", each=FLANGES)
PLASTIC.quantity("P_y{f}", FORCE, "Yield force of the {flange} flange", each=FLANGES)
PLASTIC.quantity("P_yw", FORCE, "Yield force of the web")
PLASTIC.rule("M_y{f} = F_y{f} * S_x{f}", MECHANICS, each=FLANGES)
PLASTIC.rule("P_y{f} = F_y{f} * A_f{f}", MECHANICS, each=FLANGES)
PLASTIC.rule("P_yw = F_yw * A_w", MECHANICS)

PLASTIC.quantity("y_p", LENGTH, "Plastic neutral axis, if in the web, from the compression flange", signed=True)
PLASTIC.quantity("D_cp", LENGTH, "Depth of the web in compression at the plastic moment")
PLASTIC.quantity("M_p", MOMENT, "Plastic moment")
PLASTIC.rule("y_p = (P_yw + P_yt - P_yc) / (2 * F_yw * t_w)", MECHANICS)
PLASTIC.rule("D_cp = min(max(y_p, 0), h)", MECHANICS)
PLASTIC.rule(
    "M_p = P_yc * (y_p + t_fc / 2) + F_yw * t_w * (y_p**2 + (h - y_p)**2) / 2 + P_yt * (h - y_p + t_ft / 2)",
    MECHANICS,
    when="y_p >= 0 and y_p <= h",
    case="axis in web",
)

PLASTIC.quantity("t_p", LENGTH, "Plastic neutral axis, from the outer face of the flange that holds it")
PLASTIC.rule("t_p = (P_yc + P_yw + P_yt) / (2 * F_yc * b_fc)", MECHANICS, when="y_p < 0", case="compression flange")
PLASTIC.rule(
    "M_p = F_yc * b_fc * (t_p**2 + (t_fc - t_p)**2) / 2 + P_yw * (t_fc - t_p + h / 2) + P_yt * (d - t_p - t_ft / 2)",
    MECHANICS,
    when="y_p < 0",
    case="axis in compression flange",
)
PLASTIC.rule("t_p = (P_yt + P_yw + P_yc) / (2 * F_yt * b_ft)", MECHANICS, when="y_p > h", case="tension flange")
PLASTIC.rule(
    "M_p = F_yt * b_ft * (t_p**2 + (t_ft - t_p)**2) / 2 + P_yw * (t_ft - t_p + h / 2) + P_yc * (d - t_p - t_fc / 2)",
    MECHANICS,
    when="y_p > h",
    case="axis in tension flange",
)

HOMOGENEOUS = Topic("homogeneous", "Yield and plastic moments")

HOMOGENEOUS.quantity("F_y_plate", STRESS, "Lowest yield stress of the section's plates")
HOMOGENEOUS.rule("F_y_plate = min(F_yc, F_yt, F_yw)", DEFINITION)
HOMOGENEOUS.rule(
    "F_y = smallest(F_y_plate, tie=f_bu)",
    DEFINITION,
    note="AISC 360-16 has no hybrid girders, so the lowest yield stress in the length is used for every plate.",
)
HOMOGENEOUS.repeat(PLASTIC, {"F_yc": "F_y", "F_yt": "F_y", "F_yw": "F_y"})
