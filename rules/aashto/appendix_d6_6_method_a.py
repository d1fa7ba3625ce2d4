"""D6.6.2 of the 10th edition, Method A: γe of a stepped length of constant depth.

It is second-hand, from two public programs, and no published number tests it.
"""

from haunch.engine.quantity import LENGTH, MOMENT, NUMBER
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.mechanics.cantilever import BRACED_ENDS
from haunch.rules.mechanics.load_height import NO_LOAD_ABOVE
from haunch.rules.mechanics.moments import QUARTER_POINTS
from haunch.rules.vocabulary.sources import AASHTO_2024, DEFINITION, MECHANICS

METHOD_A = Topic("method-a", "γe by Method A")
ARTICLE = AASHTO_2024.at("D6.6.2")

METHOD_A.rule(
    "gamma_e_estimate = C_b / r_max",
    AASHTO_2024.eq("D6.6.2-1"),
    note="Method A is second-hand: it is known from two public programs, and no published number tests it.",
    limits=[
        Limit(
            "method-a-depth",
            "tapers == 0",
            "Constant depth",
            ARTICLE,
            broken="the depth varies, and Method A's χ for that was not found. Use the analysis",
        ),
        Limit(
            "method-a-step",
            "k_step <= 2",
            "A flange's I_y changes by at most 2.0 at a step",
            ARTICLE,
            when="steps > 0 and step > 0",
            broken="a flange's I_y changes by a factor of {k_step}; Method A covers up to 2",
        ),
        Limit(
            "method-a-chi",
            "chi > 0",
            "The step factor is positive",
            ARTICLE,
            broken="the shear centre shifts so far that the step factor is {chi}",
        ),
        NO_LOAD_ABOVE,
        BRACED_ENDS,
    ],
)
METHOD_A.rule("C_b = chi * C_be", AASHTO_2024.eq("D6.6.2-1"))

METHOD_A.quantity("C_be", NUMBER, "Moment gradient factor of Method A")
METHOD_A.rule("C_be = 12.5 * r_max / (2.5 * r_max + 3 * r_A + 4 * r_B + 3 * r_C)", AASHTO_2024.eq("D6.6.2-2"))

METHOD_A.quantity("r_tA", LENGTH, "Radius of gyration of the section")
METHOD_A.quantity("M_e1", MOMENT, "Elastic buckling moment of the section under uniform moment")
METHOD_A.rule("r_tA = b_fc / sqrt(12 * (1 + D_c * t_w / (3 * b_fc * t_fc)))", AASHTO_2024.eq("6.10.8.2.3b-3"))
METHOD_A.rule("M_e1 = S_xc * pi**2 * E / (L_b / r_tA)**2", ARTICLE, note="Both programs take J = 0.")

METHOD_A.quantity("M_bu", MOMENT, "Moment that gives the flange stress in the steel section")
METHOD_A.quantity("r_u", NUMBER, "M_bu over M_e1")
METHOD_A.quantity("r_max", NUMBER, "Largest M_bu/M_e1 in the length")
METHOD_A.rule("M_bu = f_bu * S_xc", MECHANICS)
METHOD_A.rule("r_u = M_bu / M_e1", ARTICLE)
METHOD_A.rule("r_max = largest(r_u)", ARTICLE)

# D6.6.2.1: each quarter point takes the smallest M_e1 of the half length around it.
WINDOW = AASHTO_2024.at("D6.6.2.1")
METHOD_A.quantity("M_bu{point}", MOMENT, "M_bu at point {point}", each=QUARTER_POINTS)
METHOD_A.quantity(
    "side_bu{point}", NUMBER, "Flange compressed there: 1 top, −1 bottom", signed=True, each=QUARTER_POINTS
)
METHOD_A.quantity("M_e1{point}", MOMENT, "Smallest M_e1 in the half length around point {point}", each=QUARTER_POINTS)
METHOD_A.quantity("r_{point}", NUMBER, "Moment over M_e1 at point {point}", each=QUARTER_POINTS)
METHOD_A.rule("M_bu{point} = largest(M_bu, where=position == {at})", WINDOW, each=QUARTER_POINTS)
METHOD_A.rule("side_bu{point} = at(side, M_bu{point})", DEFINITION, each=QUARTER_POINTS)
METHOD_A.rule(
    "M_e1{point} = smallest(M_e1, among=inside and side == side_bu{point} and position > {before}"
    " and position < {after})",
    WINDOW,
    each=QUARTER_POINTS,
)
METHOD_A.rule("r_{point} = M_bu{point} / M_e1{point}", WINDOW, each=QUARTER_POINTS)

# D6.6.2.2: the shift of the shear centre
METHOD_A.quantity("z_sc", LENGTH, "Shear centre, below the middle of the web", signed=True)
METHOD_A.quantity("z_sc_max", LENGTH, "The lowest in the length", signed=True)
METHOD_A.quantity("z_sc_min", LENGTH, "The highest in the length", signed=True)
METHOD_A.rule("z_sc = side * (y_s - t_fc - h / 2)", MECHANICS)
METHOD_A.rule("z_sc_max = largest(z_sc)", DEFINITION)
METHOD_A.rule("z_sc_min = smallest(z_sc)", DEFINITION)
METHOD_A.rule(
    "chi = 1 - 4 * ((z_sc_max - z_sc_min) / L_b)",
    AASHTO_2024.eq("D6.6.2.2-1"),
    note="With several steps, one program takes the shift over a group of close ones and the other over the whole "
    "length, which is safer.",
)
