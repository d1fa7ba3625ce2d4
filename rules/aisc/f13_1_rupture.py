"""B4.3b, F13.1, D2 and H4: rupture at a section with holes."""

from haunch.engine.quantity import AREA, FLAG, FORCE, MODULUS, MOMENT, NUMBER
from haunch.engine.topic import Topic
from haunch.rules.mechanics.section import FLANGES
from haunch.rules.vocabulary.sources import AISC, DEFINITION, DG25_2011

RUPTURE = Topic("aisc-rupture", "Rupture at holes")
F13_1 = AISC.at("F13.1")

# B4.3b
RUPTURE.quantity("A_h{f}", AREA, "Area lost to holes in flange {f}", each=FLANGES)
RUPTURE.quantity("A_n", AREA, "Net area of the section")
RUPTURE.rule("A_h{f} = (w_h{f} + n_h{f} * inch / 16) * t_f{f}", AISC.at("B4.3b"), each=FLANGES, grade="A")
RUPTURE.rule("A_nt = A_ft - A_ht", AISC.at("B4.3b"), grade="A")
RUPTURE.rule("A_n = A_g - A_hc - A_ht", AISC.at("B4.3b"), grade="A")

# F13.1
RUPTURE.quantity("Y_t", NUMBER, "Factor for a high ratio of yield to tensile strength")
RUPTURE.rule("Y_t = 1", F13_1, when="F_yt / F_u <= 0.8", case="usual", grade="A")
RUPTURE.rule("Y_t = 1.1", F13_1, when="F_yt / F_u > 0.8", case="high yield", grade="B")
RUPTURE.quantity("ruptures", FLAG, "The flange is weaker at its holes than in yield")
RUPTURE.rule("ruptures = F_u * A_nt < Y_t * F_yt * A_ft", F13_1, grade="A")

RUPTURE.quantity("S_xh", MODULUS, "Section modulus for rupture")
RUPTURE.quantity("M_nh", MOMENT, "Nominal flexural strength at the holes")
RUPTURE.quantity("M_ch", MOMENT, "Available flexural strength at the holes")
RUPTURE.rule("S_xh = S_xt", DG25_2011.eq("5.4-30"), grade="A")
RUPTURE.rule("M_nh = F_u * A_nt / A_ft * S_xh", AISC.eq("F13-1"), when="ruptures", case="rupture", grade="A")
RUPTURE.rule("M_nh = M_p", AISC.at("H4"), when="not ruptures", case="no reduction", grade="B")
RUPTURE.rule("M_ch = 0.9 * M_nh", AISC.at("F1"), when="not asd", case="LRFD", grade="A")
RUPTURE.rule("M_ch = M_nh / 1.67", AISC.at("F1"), when="asd", case="ASD", grade="A")
RUPTURE.limit_state(
    "flange-rupture",
    "flange rupture",
    demand="M_f",
    capacity="M_ch",
    nominal="M_nh",
    when="at_holes and M_f > 0 and ruptures",
    at_points=True,
)

# D2 and D3
RUPTURE.quantity("U_s", NUMBER, "Shear lag factor")
RUPTURE.rule("U_s = U_0", AISC.at("Table D3.1"), when="U_0 > 0", case="given", grade="A")
RUPTURE.rule("U_s = 1", AISC.at("Table D3.1"), when="U_0 <= 0", case="no shear lag", grade="A")
RUPTURE.quantity("T_x", FORCE, "Axial force at the holes, tension positive", signed=True)
RUPTURE.quantity("T_nh", FORCE, "Nominal strength in tensile rupture")
RUPTURE.quantity("T_ch", FORCE, "Available strength in tensile rupture")
RUPTURE.rule("T_x = -P_x", DEFINITION)
RUPTURE.rule("T_nh = F_u * (U_s * A_n)", AISC.at("Eqs. D2-2 and D3-1"), grade="A")
RUPTURE.rule("T_ch = 0.75 * T_nh", AISC.at("D2"), when="not asd", case="LRFD", grade="A")
RUPTURE.rule("T_ch = T_nh / 2", AISC.at("D2"), when="asd", case="ASD", grade="A")
RUPTURE.limit_state(
    "tension-rupture",
    "tension rupture",
    demand="T_x",
    capacity="T_ch",
    nominal="T_nh",
    when="at_holes and T_x > 0",
    at_points=True,
)

# H4, for each flange that is in net tension
RUPTURE.quantity("u_H4", NUMBER, "Sum for rupture of a flange under axial force and flexure", signed=True)
RUPTURE.rule("u_H4 = T_x / T_ch + M_f / M_ch", AISC.eq("H4-1"), grade="B")
RUPTURE.limit_state(
    "combined-rupture",
    "rupture, combined forces",
    demand="u_H4",
    capacity="1",
    cite=AISC.eq("H4-1"),
    when="at_holes and T_x != 0 and M_f != 0 and u_H4 > 0",
    at_points=True,
)
