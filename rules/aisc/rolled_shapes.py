"""Where the Specification's rules read a tabulated shape differently from three plates."""

from haunch.engine.quantity import FLAG, FORCE, LENGTH
from haunch.engine.topic import Topic
from haunch.rules.sources import AISC, MECHANICS

from .e3_e7_compression import COMPRESSION
from .g2_shear import SHEAR

ROLLED = Topic("aisc-shape", "Section properties", overrules=True)
ROLLED_COLUMN = Topic("aisc-shape", "Axial strength", overrules=True)
ROLLED_WEB = Topic("aisc-shape", "Shear strength", overrules=True)
IN_TENSION = Topic("aisc-shape", "Moment gradient", overrules=True)

# B4.1: the web's depth is less its fillets.
ROLLED.quantity("h_cl", LENGTH, "Clear depth of the web, less the fillets")
ROLLED.rule("h_cl = d - 2 * k_des", AISC.at("B4.1"))
ROLLED.rule("lambda_w = h_cl / t_w", AISC.at("Table B4.1b"))
ROLLED_COLUMN.repeat(COMPRESSION, {"h": "h_cl"}, only=["lambda_a_w", "b_e_w"])
ROLLED_WEB.repeat(SHEAR, {"h": "h_cl"}, only=["lambda_vu"])

ROLLED.rule("M_p = F_y * Z_x", AISC.eq("F2-1"))

# E7: the fillets stay effective.
ROLLED_COLUMN.rule("A_e = A_g - (h_cl - b_e_w) * t_w - (b_fc - b_e_fc) * t_fc - (b_ft - b_e_ft) * t_ft", AISC.at("E7"))
ROLLED_COLUMN.rule("a_s = d / 2", MECHANICS)
ROLLED_COLUMN.rule("M_shift1 = 0", MECHANICS, note="A doubly symmetric section loses area evenly.")

# H1.2: tension steadies a doubly symmetric beam.
H1_2 = AISC.at("H1.2")
IN_TENSION.quantity("steadied", FLAG, "The whole length is in tension, and has no load above mid-depth")
IN_TENSION.quantity("P_ey", FORCE, "Elastic flexural buckling load about the minor axis")
IN_TENSION.rule("steadied = T_u > 0 and T_least > 0 and e_load <= 0", H1_2)
IN_TENSION.rule("C_b = 1", AISC.at("F1"), when="cantilever", case="cantilever")
IN_TENSION.rule("C_b = C_b1", AISC.eq("F1-1"), when="not cantilever and not steadied", case="usual")
IN_TENSION.rule(
    "C_b = C_b1 * sqrt(1 + {alpha} * T_least / P_ey)",
    H1_2,
    when="not cantilever and steadied and {when}",
    case="in tension, {basis}",
    note="Haunch takes this optional increase only for a tabulated shape.",
    each=[{"alpha": 1, "when": "not asd", "basis": "LRFD"}, {"alpha": 1.6, "when": "asd", "basis": "ASD"}],
)
IN_TENSION.rule("P_ey = pi**2 * E * I_y / L_b**2", H1_2)
