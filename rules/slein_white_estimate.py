"""Slein and White (2019), §2, §3.1 and §4.4: the manual estimate of γe."""

from haunch.engine.quantity import AREA, FLAG, INERTIA, LENGTH, NUMBER, STRESS
from haunch.engine.rule import Limit

from .section import QUARTER_POINTS
from .sources import DEFINITION, HAUNCH, SLEIN_WHITE, quantity, topic

quantity("slender", FLAG, "The section is slender for lateral-torsional buckling")
quantity("slender_length", FLAG, "Some section of the length is slender")

TORSION = topic("torsion", "Slenderness and torsion")
rule = TORSION.rule

SLENDER = rule("slender = lambda_w > 5.7 * sqrt(E / F_yc) or I_yc / I_y <= 0.23", SLEIN_WHITE.section("2"))
SLENDER_LENGTH = rule("slender_length = anywhere(slender, tie=lambda_w)", SLEIN_WHITE.section("2"))
NO_TORSION = rule("J_e = 0", SLEIN_WHITE.section("2"), when="slender_length", case="slender")
FULL_TORSION = rule("J_e = J", SLEIN_WHITE.section("2"), when="not slender_length", case="nonslender")
TORSION_PARAMETER = rule(
    "j = J_e / (S_xc * h_o)",
    SLEIN_WHITE.eq("3"),
    note="Written as the reciprocal of the paper's X², so that J = 0 needs no special case.",
)

quantity("A_wc", AREA, "Area of the web in compression")
quantity("rho", NUMBER, "Flange stress over elastic buckling stress, f_bu/F_e1")
quantity("rho_max", NUMBER, "Largest f_bu/F_e1")

STRESSES = topic("stresses", "Elastic buckling of each section")
rule = STRESSES.rule

WEB_AREA = rule("A_wc = D_c * t_w", SLEIN_WHITE.section("2"))
PRECISE_RADIUS = rule(
    "r_t = b_fc / sqrt(12 * (h_o / d + 1 / 3 * (A_wc / A_fc) * (h**2 / (h_o * d))))",
    SLEIN_WHITE.eq("2"),
    note="The paper's D and h are h and h_o here, as in Design Guide 25.",
)
ELASTIC_STRESS = rule(
    "F_e1 = pi**2 * E / (L_b / r_t)**2 * sqrt(1 + 0.078 * j * (L_b / r_t)**2)",
    SLEIN_WHITE.eq("1"),
    title="Elastic buckling stress, with C_b = 1",
)
rule("rho = f_bu / F_e1", SLEIN_WHITE.section("3.1"))

GRADIENT = topic("gradient", "Ratios at the quarter points")
rule = GRADIENT.rule

rule("rho_max = largest(rho)", SLEIN_WHITE.section("3.1"))
for point, place in QUARTER_POINTS.items():
    quantity(f"rho_{point}", NUMBER, f"f_bu/F_e1 at point {point}")
    quantity(f"rho_{point}0", NUMBER, f"f_bu/F_e1 at point {point}, before allowing for steps")
    quantity(f"f_{point}", STRESS, f"Flange stress at point {point}")
    quantity(f"side_{point}", NUMBER, f"Flange compressed at point {point}: 1 top, −1 bottom", signed=True)
    quantity(f"F_e1_{point}", STRESS, f"Smallest F_e1 in the half length around point {point}")
    plain = rule(
        f"rho_{point} = largest(rho, where=position == {place})",
        SLEIN_WHITE.section("3.1"),
        when=f"not step_near_{point}",
        case="no step near",
    )
    GRADIENT.restate(plain, {f"rho_{point}": f"rho_{point}0"}, when="", case="")
    rule(f"f_{point} = at(f_bu, rho_{point}0)", SLEIN_WHITE.section("4.4"))
    rule(f"side_{point} = at(side, rho_{point}0)", SLEIN_WHITE.section("4.4"))
    rule(
        f"F_e1_{point} = smallest(F_e1, among=inside and side == side_{point}"
        f" and position >= {place - 0.25:g} and position <= {place + 0.25:g})",
        SLEIN_WHITE.section("4.4"),
        note="Taken for the flange compressed at the quarter point, on both sides of a step at the window's edge.",
    )
    rule(
        f"rho_{point} = f_{point} / F_e1_{point}",
        SLEIN_WHITE.section("4.4"),
        when=f"step_near_{point}",
        case="step near",
    )

quantity("k_step", NUMBER, "Change of a flange's I_y over the step or group of steps")

STEPS = topic("steps", "Steps")
rule = STEPS.rule
_STEPS = SLEIN_WHITE.section("4.4")

for flange, word in (("c", "compression"), ("t", "tension")):
    for end, pick in (("max", "largest"), ("min", "smallest")):
        quantity(f"I_y{flange}_{end}", INERTIA, f"The {word} flange's {pick} I_y at the step or group")
        rule(f"I_y{flange}_{end} = {pick}(I_y{flange}, among=inside, by=group)", _STEPS)
rule("k_step = max(I_yc_max / I_yc_min, I_yt_max / I_yt_min)", _STEPS)
for n, by, of in (("", "step", "step"), ("g", "group", "group of steps")):
    quantity(f"A_L{n}", AREA, f"Gross area of the larger section at the {of}")
    quantity(f"A_S{n}", AREA, f"Gross area of the smaller section at the {of}")
    quantity(f"D_cL{n}", LENGTH, f"Depth of web in compression in the larger section at the {of}")
    quantity(f"D_cS{n}", LENGTH, f"Depth of web in compression in the smaller section at the {of}")
    quantity(f"share_S{n}", NUMBER, f"Share of the length with the smaller section at the {of}")
    rule(f"A_L{n} = largest(A_g, among=inside, by={by})", _STEPS)
    rule(f"A_S{n} = smallest(A_g, among=inside, by={by})", _STEPS)
    rule(f"D_cL{n} = at(D_c, A_L{n})", _STEPS)
    rule(f"D_cS{n} = at(D_c, A_S{n})", _STEPS)
    rule(f"share_S{n} = at(share, A_S{n})", _STEPS)

LOAD_HEIGHT = Limit(
    "load-height", "e_load <= 0", "No transverse load above mid-depth", HAUNCH.at("the method has no load-height term")
)
_AT_A_STEP = "steps > 0 and step > 0"

quantity("chi", NUMBER, "Nonprismatic geometry factor", signed=True)

ESTIMATE = topic("manual", "Manual estimate of γe")
rule = ESTIMATE.rule

rule(
    "C_b = 4 * rho_max * chi / sqrt(rho_max**2 + 4 * rho_A**2 + 7 * rho_B**2 + 4 * rho_C**2)",
    SLEIN_WHITE.eq("6"),
)
rule(
    "gamma_e_estimate = C_b / rho_max",
    SLEIN_WHITE.eq("5"),
    limits=[
        Limit("step-ratio", "k_step <= 2", "A flange's I_y changes by at most 2.0 at a step", _STEPS, _AT_A_STEP),
        Limit(
            "step-centroid",
            "D_cL / D_cS < 1.2 or share_S <= 0.5",
            "No large shift of the centroid at a step with the smaller section over half the length",
            _STEPS,
            _AT_A_STEP,
        ),
        Limit(
            "group-centroid",
            "D_cLg / D_cSg < 1.2 or share_Sg <= 0.5",
            "No large shift of the centroid over close steps with the smaller section over half the length",
            _STEPS,
            "close_steps and step > 0",
        ),
        LOAD_HEIGHT,
    ],
)

quantity("C_b_prismatic", NUMBER, "C_b from the moments alone, to which Eq. 6 reduces on a prismatic length")
rule("C_b_prismatic = 4 * M_max / sqrt(M_max**2 + 4 * M_A**2 + 7 * M_B**2 + 4 * M_C**2)", SLEIN_WHITE.eq("7"))

ALWAYS_MAPPED = topic("mapping", "Buckling analysis and the choice of γe")
ALWAYS_MAPPED.rule("mapped = bent", DEFINITION)
