"""Where the Specification's rules read a tabulated shape differently from three plates."""

from haunch.engine.quantity import FLAG, FORCE, LENGTH, MOMENT, NUMBER
from haunch.engine.topic import Topic
from haunch.rules.aisc.e3_e7_compression import COMPRESSION
from haunch.rules.aisc.f1_general import C_B
from haunch.rules.aisc.g2_shear import SHEAR
from haunch.rules.bounds.gradient import WITHOUT_GAMMA_E
from haunch.rules.design_guide_25.section_7_10_constrained_axis import CONSTRAINED_AXIS
from haunch.rules.mechanics.bay import WITHOUT_ANALYSIS
from haunch.rules.mechanics.column import CENTROID_SHIFT
from haunch.rules.mechanics.section import SECTION
from haunch.rules.mechanics.shapes import SHAPE
from haunch.rules.vocabulary.sources import AISC, AISC_2022, ANALYSIS, DEFINITION, MECHANICS

ROLLED = Topic("aisc-shape", "Section properties", replaces=[SECTION, SHAPE])
ROLLED_COLUMN = Topic("aisc-shape", "Axial strength", replaces=[COMPRESSION, CONSTRAINED_AXIS, CENTROID_SHIFT])
ROLLED_WEB = Topic("aisc-shape", "Shear strength", replaces=[SHEAR])
GRADIENT = Topic("aisc-shape", "Moment gradient", replaces=[C_B, WITHOUT_ANALYSIS, WITHOUT_GAMMA_E])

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

GRADIENT.rule("C_b_f = 1", AISC.at("F1"), when="cantilever", case="cantilever", was="C_b")
GRADIENT.rule(
    "C_b_f = C_b1", AISC.eq("F1-1"), when="not (cantilever or deck_counted or steadied)", case="usual", was="C_b"
)

# Commentary to F1: reverse curvature under gravity load, with the top flange braced all along. Sagging is positive.
C_F1_5 = AISC_2022.at("Commentary Eq. C-F1-5")
GRADIENT.quantity("M_sag", MOMENT, "Moment, positive if it compresses the top flange", signed=True)
GRADIENT.quantity("M_o", MOMENT, "End moment that most compresses the bottom flange", signed=True)
GRADIENT.quantity("M_end", MOMENT, "Moment at the other end", signed=True)
GRADIENT.quantity("M_CL", MOMENT, "Moment at mid-length", signed=True)
GRADIENT.rule("M_sag = side * M_f", DEFINITION)
GRADIENT.rule("M_o = smallest(M_sag, where=position == 0 or position == 1)", C_F1_5)
GRADIENT.rule("M_end = largest(M_sag, where=position == 0 or position == 1)", C_F1_5)
GRADIENT.rule("M_CL = smallest(M_sag, where=position == 0.5)", C_F1_5)
GRADIENT.rule("deck_counted = under_deck and not cantilever and inflections > 0 and M_o < 0", C_F1_5)

GRADIENT.quantity("C_b5", NUMBER, "Moment gradient factor of the bottom flange", signed=True)
GRADIENT.quantity("C_b_analysis", NUMBER, "Moment gradient factor by analysis")
GRADIENT.rule("C_b5 = 3 - 2 / 3 * (M_end / M_o) - 8 / 3 * (M_CL / (M_o + min(M_end, 0)))", C_F1_5)
GRADIENT.rule("C_b_analysis = gamma_e_fork * abs(M_o) / (F_e1 * S_xc)", ANALYSIS)
GRADIENT.rule(
    "C_b_f = max(C_b1, min(C_b5, C_b_analysis))",
    C_F1_5,
    when="deck_counted",
    case="top flange braced",
    note="The equation is known from one public program. Haunch takes no more from it than the analysis gives.",
    was="C_b",
)

# H1.2: tension steadies a doubly symmetric beam.
H1_2 = AISC.at("H1.2")
GRADIENT.quantity("steadied", FLAG, "The whole length is in tension, and has no load above mid-depth")
GRADIENT.quantity("P_ey", FORCE, "Elastic flexural buckling load about the minor axis")
GRADIENT.rule("steadied = T_u > 0 and T_least > 0 and e_load <= 0", H1_2)
ONLY_A_SHAPE = "Haunch takes this optional increase only for a tabulated shape."
GRADIENT.rule(
    "C_b_f = C_b1 * sqrt(1 + 1 * T_least / P_ey)",
    H1_2,
    when="not (cantilever or deck_counted) and steadied and not asd",
    case="in tension, LRFD",
    note=ONLY_A_SHAPE,
    was="C_b",
)
GRADIENT.rule(
    "C_b_f = C_b1 * sqrt(1 + 1.6 * T_least / P_ey)",
    H1_2,
    when="not (cantilever or deck_counted) and steadied and asd",
    case="in tension, ASD",
    note=ONLY_A_SHAPE,
    was="C_b",
)
GRADIENT.rule("P_ey = pi**2 * E * I_y / L_b**2", H1_2)

# The analysis has no tension, and already bounds C_b under a deck.
GRADIENT.rule(
    "formula_tested = unbraced and not (own_C_b or has_free_end or deck_counted or steadied) and e_load <= 0",
    DEFINITION,
)
