"""G2.3: transverse stiffeners. Each is checked for the panel on either side of it."""

from haunch.engine.quantity import FLAG, FORCE, INERTIA, NUMBER
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AISC

STIFFENERS = Topic("aisc-stiffener", "Transverse stiffeners")
G2_3 = AISC.at("G2.3")

STIFFENERS.quantity("lambda_vs", NUMBER, "Web slenderness up to which no stiffener is needed")
STIFFENERS.quantity("for_slenderness", FLAG, "Without stiffeners, the web would be too slender for F13.2")
STIFFENERS.rule("lambda_vs = 2.46 * sqrt(E / F_yw)", G2_3)
STIFFENERS.rule("for_slenderness = h_pmax / t_wp > min(260, 0.4 * E / F_y)", AISC.at("F13.2"))
STIFFENERS.rule("relied_on = stiffened and ((lambda_vu > lambda_vs and V_up > V_cu) or for_slenderness)", G2_3)

STIFFENERS.quantity("lambda_st", NUMBER, "Largest b/t of a stiffener")
STIFFENERS.rule("lambda_st = 0.56 * sqrt(E / F_yst)", AISC.eq("G2-12"))

STIFFENERS.rule("I_st_req = I_st2 + (I_st1 - I_st2) * rho_w", AISC.eq("G2-13"))
STIFFENERS.quantity("V_c2", FORCE, "Available shear strength at web buckling")
STIFFENERS.rule("V_c2 = V_c / V_n * (0.6 * F_yv * A_v * C_v2)", G2_3)
STIFFENERS.rule("rho_w = 0", G2_3, when="V_up <= V_c2", case="web does not buckle")
STIFFENERS.rule("rho_w = (V_up - V_c2) / (V_c - V_c2)", G2_3, when="V_up > V_c2 and V_up < V_c", case="web buckles")
STIFFENERS.rule("rho_w = 1", G2_3, when="V_up > V_c2 and V_up >= V_c", case="panel fully used")

STIFFENERS.quantity("I_st1", INERTIA, "Second moment needed for the full post-buckling strength")
STIFFENERS.quantity("rho_st", NUMBER, "Yield stress of the web over the stiffener's")
STIFFENERS.rule("I_st1 = h_st**4 * rho_st**1.3 / 40 * (F_yw / E)**1.5", AISC.eq("G2-14"))
STIFFENERS.rule("rho_st = max(F_yw / F_yst, 1)", G2_3)

STIFFENERS.quantity("I_st2", INERTIA, "Second moment needed for web buckling")
STIFFENERS.rule("I_st2 = max(2.5 / (d_o / h_st)**2 - 2, 0.5) * min(d_o, h_st) * t_w**3", AISC.eq("G2-15"))

STIFFENERS.rule("u_st = max(I_st_req / I_st, b_st / t_st / lambda_st)", AISC.at("Eqs. G2-12 and G2-13"))
