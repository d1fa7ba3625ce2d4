"""6.10.11.1: transverse stiffeners. Each is checked for the panel on either side of it."""

from haunch.engine.quantity import INERTIA, LENGTH, NUMBER, STRESS
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AASHTO

STIFFENERS = Topic("aashto-stiffener", "Transverse stiffeners")
WIDTH = AASHTO.at("6.10.11.1.2")
STIFFNESS = AASHTO.at("6.10.11.1.3")

STIFFENERS.rule("relied_on = stiffened and V_up > phi_v * V_nu", AASHTO.at("6.10.9.1"))

# 6.10.11.1.2
STIFFENERS.quantity("b_st0", LENGTH, "Fixed part of a stiffener's least width")
STIFFENERS.rule("b_st0 = 2 * inch", WIDTH)
STIFFENERS.quantity("b_st_min", LENGTH, "Least width of the stiffener")
STIFFENERS.rule(
    "b_st_min = max(b_st0 + h_st / 30, b_fc / 4)",
    WIDTH,
    note="The flange is the section's own. The article takes the widest in the field section, which is not given.",
)
STIFFENERS.rule("u_st = max(I_st_req / I_st, b_st_min / b_st, b_st / (16 * t_st))", AASHTO.at("6.10.11.1"))

# 6.10.11.1.3
STIFFENERS.quantity("I_t1", INERTIA, "Second moment needed for web buckling")
STIFFENERS.quantity("I_t2", INERTIA, "Second moment needed for the full tension field")
STIFFENERS.rule("I_t1 = min(d_o, h_st) * t_w**3 * max(2.5 / (d_o / h_st)**2 - 2, 0.5)", STIFFNESS)
STIFFENERS.rule("I_t2 = h_st**4 * rho_t**1.3 / 40 * (F_yw / E)**1.5", STIFFNESS)

STIFFENERS.quantity("rho_t", NUMBER, "Yield stress of the web over the stiffener's buckling stress")
STIFFENERS.quantity("F_crs", STRESS, "Local buckling stress of the stiffener")
STIFFENERS.quantity("lambda_t", NUMBER, "Slenderness of the stiffener")
STIFFENERS.rule("rho_t = max(F_yw / F_crs, 1)", STIFFNESS)
STIFFENERS.rule("F_crs = min(0.31 * E / lambda_t**2, F_yst)", STIFFNESS)
STIFFENERS.rule("lambda_t = b_st / t_st", STIFFNESS, when="sized", case="sized")
STIFFENERS.rule("lambda_t = 16", WIDTH, when="not sized", case="the most slender allowed")

STIFFENERS.rule(
    "I_st_req = min(I_t1, I_t2) + max(I_t2 - I_t1, 0) * rho_w",
    STIFFNESS,
    note="As public programs have it for the 10th edition; the 8th's text was not consulted.",
)
STIFFENERS.rule("rho_w = 0", STIFFNESS, when="V_up <= phi_v * V_cr", case="web does not buckle")
STIFFENERS.rule(
    "rho_w = (V_up - phi_v * V_cr) / (V_c - phi_v * V_cr)",
    STIFFNESS,
    when="V_up > phi_v * V_cr and V_up < V_c",
    case="tension field",
)
STIFFENERS.rule("rho_w = 1", STIFFNESS, when="V_up > phi_v * V_cr and V_up >= V_c", case="panel fully used")
