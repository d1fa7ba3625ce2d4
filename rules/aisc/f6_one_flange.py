"""F6 applied to one flange alone, which a lateral stress bends about the web's axis."""

from haunch.engine.limit_state import LimitState
from haunch.engine.quantity import FLAG, MODULUS, MOMENT, NUMBER, STRESS
from haunch.engine.topic import Topic
from haunch.rules.mechanics.moments import MOMENTS
from haunch.rules.mechanics.section import FLANGES
from haunch.rules.vocabulary.sources import AISC, DEFINITION, HAUNCH, MECHANICS

from .edition_2022 import MINOR_AXIS_2022
from .f6_minor_axis import MINOR_AXIS

TITLE = "Flange lateral bending"
ONE_FLANGE = Topic("aisc-lateral", TITLE)
ALONE = HAUNCH.at("minor-axis bending of one flange alone")

ONE_FLANGE.quantity("f_lat{f}", STRESS, "Lateral bending stress that the {flange} flange takes", each=FLANGES)
ONE_FLANGE.rule("f_latc = f_l_top", DEFINITION, when="not held and side > 0", case="top flange")
ONE_FLANGE.rule("f_latc = f_l_bottom", DEFINITION, when="not held and side < 0", case="bottom flange")
ONE_FLANGE.rule("f_latc = 0", ALONE, when="held", case="braced continuously")
ONE_FLANGE.rule("f_latt = f_l_top", DEFINITION, when="not held_t and side < 0", case="top flange")
ONE_FLANGE.rule("f_latt = f_l_bottom", DEFINITION, when="not held_t and side > 0", case="bottom flange")
ONE_FLANGE.rule("f_latt = 0", ALONE, when="held_t", case="braced continuously")

# The stress is typed to first order. A member that is near to buckling fails by its axial force.
ONE_FLANGE.quantity("B_1y", NUMBER, "Amplification of the lateral stress by the axial force")
ONE_FLANGE.rule("B_1y = 1", DEFINITION, when="P_u <= 0", case="no compression")
ONE_FLANGE.rule(
    "B_1y = 1 / max(1 - alpha_r * P_u / P_e, 0.01)",
    AISC.eq("A-8-3"),
    when="P_u > 0",
    case="compression",
    basis="derived",
    note="With C_m = 1, and the member's least buckling load in place of P_e1.",
)

ONE_FLANGE.quantity("S_yf{f}", MODULUS, "Elastic modulus of the {flange} flange, bent sideways", each=FLANGES)
ONE_FLANGE.quantity("Z_yf{f}", MODULUS, "Plastic modulus of the {flange} flange, bent sideways", each=FLANGES)
ONE_FLANGE.quantity("lambda_yf{f}", NUMBER, "Slenderness of the {flange} flange, bent sideways", each=FLANGES)
ONE_FLANGE.quantity("M_uy{f}", MOMENT, "Lateral moment in the {flange} flange", each=FLANGES)
ONE_FLANGE.rule("S_yf{f} = t_f{f} * b_f{f}**2 / 6", MECHANICS, each=FLANGES)
ONE_FLANGE.rule("Z_yf{f} = t_f{f} * b_f{f}**2 / 4", MECHANICS, each=FLANGES)
ONE_FLANGE.rule("lambda_yf{f} = b_f{f} / (2 * t_f{f})", MECHANICS, each=FLANGES)
ONE_FLANGE.rule("M_uy{f} = B_1y * f_lat{f} * S_yf{f}", MECHANICS, each=FLANGES)

ONE_FLANGE_2022 = Topic("aisc360-22", TITLE, replaces=[ONE_FLANGE])
for f, flange in (("c", "compression flange"), ("t", "tension flange")):
    names = {"S_y": f"S_yf{f}", "Z_y": f"Z_yf{f}", "lambda_fy": f"lambda_yf{f}"}
    ONE_FLANGE.rework([MINOR_AXIS], ["M_cy"], names, suffix=f, of=f"{flange} alone")
    ONE_FLANGE_2022.repeat(MINOR_AXIS_2022, names | {"F_cry": f"F_cry{f}"})
    ONE_FLANGE.declare(
        LimitState(
            "flange-lateral-bending",
            "flange lateral bending",
            f"M_uy{f} / M_cy{f}",
            f"M_ny{f}",
            part_of="minor-axis-flexure",
        )
    )

ONE_FLANGE.quantity("u_lat{f}", NUMBER, "Lateral moment of the {flange} flange over its strength", each=FLANGES)
ONE_FLANGE.rule("u_lat{f} = M_uy{f} / M_cy{f}", ALONE, when="f_lat{f} > 0", case="stressed", each=FLANGES)
ONE_FLANGE.rule("u_lat{f} = 0", DEFINITION, when="f_lat{f} <= 0", case="no stress", each=FLANGES)

ONE_FLANGE.quantity("bent_y1", FLAG, "The section or a flange of it is bent sideways", steers=True)
ONE_FLANGE.rule("bent_y1 = M_uy > 0 or f_latc > 0 or f_latt > 0", DEFINITION)

IN_H1 = Topic("aisc-lateral", "Minor-axis strength", replaces=[MINOR_AXIS, MOMENTS])
IN_H1.rule("u_y = max(u_latc, u_latt)", ALONE, when="M_uy <= 0", case="flanges alone")
IN_H1.rule("u_y = M_uy / M_cy + max(u_latc, u_latt)", ALONE, when="M_uy > 0", case="with a minor-axis moment")
IN_H1.rule("bent_y = anywhere(bent_y1)", DEFINITION)
