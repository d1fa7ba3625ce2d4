"""6.10.1.1.1: the sections of a composite girder at each stage, and the stresses that add up on them.

The steel section keeps its names with the suffix s. S_xc, D_c and the like then belong to the composite section.
"""

from haunch.engine.quantity import AREA, FLAG, FORCE, INERTIA, LENGTH, MODULUS, MOMENT, STRESS, Quantity
from haunch.engine.topic import Topic
from haunch.rules.mechanics import flange_forces
from haunch.rules.mechanics.section import FLANGES, SECTION
from haunch.rules.vocabulary.sources import AASHTO, DEFINITION, MECHANICS

from .flange_checks import CHECKS

STAGES = Topic("composite", "Composite section")
STRESSES = Topic("composite", "Staged stresses", replaces=[SECTION, CHECKS, flange_forces.STRESSES])

STAGES.inputs("Member file, [deck]", Quantity("t_h", LENGTH, "Haunch, from the top of the web to the slab"))
STAGES.inputs(
    "Member file, [deck]",
    Quantity("A_rs", AREA, "Area of the bars"),
    Quantity("Q_rs", MODULUS, "Sum over the layers of bars of area × depth"),
    Quantity("I_rs0", INERTIA, "Sum of area × depth²"),
    Quantity("P_rs", FORCE, "Yield force of the bars: the sum of area × yield stress"),
    Quantity("M_rs", MOMENT, "Sum of area × yield stress × depth"),
    Quantity("noncomposite", FLAG, "The girder is without shear connectors here"),
    Quantity("z_top", LENGTH, "Depth of the highest layer"),
    Quantity("F_yrs", STRESS, "Lowest yield stress of the bars"),
    along=True,
)
STAGES.inputs(
    "Member file, [[load]] and [[combination]]",
    Quantity("M_D1", MOMENT, "Factored moment on the bare steel, positive if it compresses this flange", signed=True),
    Quantity("M_D2", MOMENT, "Factored moment on the long-term section", signed=True),
    Quantity("M_ST", MOMENT, "Factored moment on the short-term section", signed=True),
    along=True,
)

# The steel section
STAGES.quantity("S_x{f}_s", MODULUS, "Section modulus of the steel to the {flange} flange", each=FLANGES)
STAGES.quantity("D_c_s", LENGTH, "Depth of the web in compression in the steel section")
BARE = {"S_xc": "S_xc_s", "S_xt": "S_xt_s", "D_c": "D_c_s"}
STAGES.repeat(SECTION, BARE, only=list(BARE))

# The bars, all layers together
STAGES.quantity("z_rs", LENGTH, "Depth of the bars' centroid below the top of the slab")
STAGES.quantity("I_rs", INERTIA, "Second moment of the layers about that centroid")
STAGES.quantity("z_ps", LENGTH, "Depth of the bars' yield force")
STAGES.rule("z_rs = Q_rs / A_rs", MECHANICS, when="A_rs > 0", case="bars")
STAGES.rule("z_rs = 0", MECHANICS, when="A_rs <= 0", case="no bars")
STAGES.rule("I_rs = I_rs0 - A_rs * z_rs**2", MECHANICS, when="I_rs0 > A_rs * z_rs**2", case="several layers")
STAGES.rule("I_rs = 0", MECHANICS, when="I_rs0 <= A_rs * z_rs**2", case="one layer")
STAGES.rule("z_ps = M_rs / P_rs", AASHTO.at("D6.1"), when="A_rs > 0", case="bars", basis="derived")
STAGES.rule("z_ps = 0", MECHANICS, when="A_rs <= 0", case="no bars")

# What the deck adds. The concrete of the haunch is left out, and so are the bars in an uncracked slab.
UNCRACKED = [{"s": "lt", "section": "long-term"}, {"s": "st", "section": "short-term"}]
STAGES.quantity("A_d_{s}", AREA, "Transformed area of the slab, {section}", each=UNCRACKED)
STAGES.rule("A_d_lt = b_s * t_s / (3 * n_c)", AASHTO.at("6.10.1.1.1b"))
STAGES.rule("A_d_st = b_s * t_s / n_c", AASHTO.at("6.10.1.1.1b"))

STAGES.quantity("y_slab", LENGTH, "Centroid of the slab, from the compression face", signed=True)
STAGES.quantity("y_bars", LENGTH, "Centroid of the bars, from the compression face", signed=True)
STAGES.rule("y_slab = t_fc - (t_h + t_s / 2)", MECHANICS, when="side > 0", case="positive flexure")
STAGES.rule("y_slab = t_fc + h + (t_h + t_s / 2)", MECHANICS, when="side < 0", case="negative flexure")
STAGES.rule("y_bars = t_fc - (t_h + t_s - z_rs)", MECHANICS, when="side > 0", case="positive flexure")
STAGES.rule("y_bars = t_fc + h + (t_h + t_s - z_rs)", MECHANICS, when="side < 0", case="negative flexure")

# The three composite sections. A modulus is negative where the neutral axis lies beyond its flange.
SECTIONS = [*UNCRACKED, {"s": "cr", "section": "cracked"}]
STAGES.quantity("y_{s}", LENGTH, "Centroid of the {section} section, from the same face", signed=True, each=SECTIONS)
STAGES.quantity("I_x_{s}", INERTIA, "Second moment of the {section} section", each=SECTIONS)
STAGES.quantity(
    "S_xc_{s}", MODULUS, "Modulus of the {section} section to the compression flange", signed=True, each=SECTIONS
)
STAGES.quantity(
    "S_xt_{s}", MODULUS, "Modulus of the {section} section to the tension flange", signed=True, each=SECTIONS
)
STAGES.rule("y_{s} = (A_g * y_c + A_d_{s} * y_slab) / (A_g + A_d_{s})", MECHANICS, each=UNCRACKED)
STAGES.rule("y_cr = (A_g * y_c + A_rs * y_bars) / (A_g + A_rs)", MECHANICS)
STAGES.rule(
    "I_x_{s} = I_x + A_g * (y_{s} - y_c)**2 + A_d_{s} * t_s**2 / 12 + A_d_{s} * (y_slab - y_{s})**2",
    MECHANICS,
    each=UNCRACKED,
)
STAGES.rule("I_x_cr = I_x + A_g * (y_cr - y_c)**2 + I_rs + A_rs * (y_bars - y_cr)**2", MECHANICS)
STAGES.rule("S_xc_{s} = I_x_{s} / y_{s}", MECHANICS, each=SECTIONS)
STAGES.rule("S_xt_{s} = I_x_{s} / (d - y_{s})", MECHANICS, each=SECTIONS)

STRESSES.quantity("cracked", FLAG, "The deck is in tension")
STRESSES.rule(
    "cracked = side * (M_D2 + M_ST) < 0",
    AASHTO.at("6.10.1.1.1b"),
    note="One source decides by the net moment on the composite section, as here; another by each load's own sign.",
)
STRESSES.quantity("f_{f}_sum", STRESS, "Sum of the stages' stresses in the {flange} flange", signed=True, each=FLANGES)
STRESSES.rule(
    "f_{f}_sum = M_D1 / S_x{f}_s + M_D2 / S_x{f}_lt + M_ST / S_x{f}_st",
    AASHTO.at("6.10.1.1.1a and b"),
    when="not cracked",
    case="deck in compression",
    each=FLANGES,
)
STRESSES.rule(
    "f_{f}_sum = M_D1 / S_x{f}_s + (M_D2 + M_ST) / S_x{f}_cr",
    AASHTO.at("6.10.1.1.1a and c"),
    when="cracked",
    case="deck in tension",
    each=FLANGES,
)
STRESSES.rule(
    "f_bu = max(f_c_sum, 0.01 * M_u / S_xc_s)",
    DEFINITION,
    note="Opposed stages may cancel. The floor keeps some stress wherever there is moment, for γe to act on.",
)
STRESSES.rule("f_tu = max(f_t_sum, 0)", DEFINITION)
STRESSES.rule("f_{f}x = f_{f}_sum", DEFINITION, each=FLANGES)

STRESSES.quantity("f_deck", STRESS, "Compression at the top of the slab")
STRESSES.rule("f_deck = max((M_D2 + M_ST) * (y_st - y_slab + t_s / 2) / (n_c * I_x_st), 0)", AASHTO.at("6.10.1.1.1d"))
