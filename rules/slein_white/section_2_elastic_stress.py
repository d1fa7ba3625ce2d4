"""§2, Eqs. 1 to 4: the elastic buckling stress of a prismatic length."""

from haunch.engine.quantity import AREA, FLAG, INERTIA
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import SLEIN_WHITE

STRESSES = Topic("stresses", "Elastic buckling of each section")
TORSION = Topic("torsion", "Slenderness and torsion")
TORSION_CONSTANT = Topic("section", "Section properties")
SLENDER_SECTION = Topic("torsion", "Slenderness and torsion")
SLENDER_LENGTH = Topic("torsion", "Slenderness and torsion")

STRESSES.rule(
    "F_e1 = pi**2 * E / (L_b / r_t)**2 * sqrt(1 + 0.078 * j * (L_b / r_t)**2)",
    SLEIN_WHITE.eq("1"),
    title="Elastic buckling stress, with C_b = 1",
)

STRESSES.rule(
    "r_t = b_fc / sqrt(12 * (h_o / d + 1 / 3 * (A_wc / A_fc) * (h**2 / (h_o * d))))",
    SLEIN_WHITE.eq("2"),
    note="The paper's D and h are h and h_o here, as in Design Guide 25 (2021).",
)
STRESSES.quantity("A_wc", AREA, "Area of the web in compression")
STRESSES.rule("A_wc = D_c * t_w", SLEIN_WHITE.section("2"))

RECIPROCAL = "Written as the reciprocal of the paper's X², so that J = 0 needs no special case."
TORSION.rule("j = J_e / (S_xc * h_o)", SLEIN_WHITE.eq("3"), note=RECIPROCAL)

TORSION_CONSTANT.quantity("J", INERTIA, "St Venant torsion constant")
TORSION_CONSTANT.rule(
    "J = h * t_w**3 / 3 + b_ft * t_ft**3 / 3 * (1 - 0.63 * (t_ft / b_ft))"
    " + b_fc * t_fc**3 / 3 * (1 - 0.63 * (t_fc / b_fc))",
    SLEIN_WHITE.eq("4"),
)

SLENDER_SECTION.rule("slender = lambda_w > 5.7 * sqrt(E / F_yc) or I_yc / I_y <= 0.23", SLEIN_WHITE.section("2"))
SLENDER_LENGTH.quantity("slender_length", FLAG, "Some section of the length is slender")
SLENDER_LENGTH.rule("slender_length = anywhere(slender, tie=lambda_w)", SLEIN_WHITE.section("2"))
TORSION.rule("J_e = 0", SLEIN_WHITE.section("2"), when="slender_length", case="slender")
TORSION.rule("J_e = J", SLEIN_WHITE.section("2"), when="not slender_length", case="nonslender")
