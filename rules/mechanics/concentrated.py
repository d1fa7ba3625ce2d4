"""The concentrated force at a support, a load point or a kink, and what stands there to carry it.

The section is seen from the loaded flange, so that flange is c whatever the sign of the moment.
"""

from haunch.engine.quantity import AREA, FLAG, FORCE, INERTIA, LENGTH, NUMBER, STRESS, Quantity
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import DEFINITION, HAUNCH, MECHANICS

from .flange_forces import STATICS
from .section import FLANGES

FORCES = Topic("concentrated", "Concentrated forces")

FORCES.inputs(
    "Member file, [[load]]",
    Quantity("R_ac", FORCE, "Force applied to the loaded flange, a push positive", signed=True),
    Quantity("R_at", FORCE, "Force applied to the other flange, a push positive", signed=True),
    Quantity("R_an", FORCE, "For a kink that is checked alone, the applied force that acts with it", signed=True),
    along=True,
)
FORCES.inputs(
    "Member file, [member]",
    Quantity("at_force", FLAG, "A concentrated force is checked here", steers=True),
    Quantity("bears", FLAG, "The section is at a support or load point"),
    Quantity("at_support", FLAG, "The section is at a support"),
    Quantity("l_b0", LENGTH, "Length of the bearing"),
    Quantity("has_bs", FLAG, "There is a stiffener at the force"),
    Quantity("bs_sized", FLAG, "The size of the stiffener at the force is given"),
    Quantity("bs_paired", FLAG, "The stiffener at the force is a pair of plates"),
    Quantity("n_bs", NUMBER, "Number of stiffeners within the bearing"),
    Quantity("s_bs", LENGTH, "Distance between the outer stiffeners within the bearing"),
    Quantity("b_bs", LENGTH, "Width of one plate of the stiffener"),
    Quantity("t_bs", LENGTH, "Thickness of the stiffener"),
    Quantity("c_bs", LENGTH, "Clip of the stiffener's corner"),
    Quantity("F_ybs", STRESS, "Yield stress of the stiffener"),
    along=True,
)
FORCES.inputs(
    "Measured on the member",
    Quantity("Delta_mc", NUMBER, "Change in the loaded flange's slope, positive away from the web", signed=True),
    Quantity("Delta_mt", NUMBER, "Change in the other flange's slope", signed=True),
    Quantity("has_end", FLAG, "The girder is not continuous beyond both ends"),
    Quantity("x_end", LENGTH, "Distance to the end of the girder"),
    along=True,
)

# The force
FORCES.quantity("R_k{f}", FORCE, "Force from the kink in flange {f}, a pull positive", signed=True, each=FLANGES)
FORCES.rule("R_k{f} = H_{f} * Delta_m{f}", STATICS, each=FLANGES, grade="D")

FORCES.quantity("R_w{f}", FORCE, "Force of flange {f} on the web, a push positive", signed=True, each=FLANGES)
FORCES.rule("R_w{f} = R_a{f}", DEFINITION, when="Delta_m{f} == 0", case="no kink", each=FLANGES)
FORCES.rule("R_w{f} = R_a{f} - R_k{f}", STATICS, when="Delta_m{f} != 0", case="kink", each=FLANGES, grade="D")

FORCES.quantity("R_u", FORCE, "Required strength for the concentrated force")
FORCES.quantity("pushes", FLAG, "The force is a push on the web")
FORCES.quantity("loaded", FLAG, "The section is under a concentrated force", steers=True)
FORCES.rule("R_u = abs(R_wc)", DEFINITION)
FORCES.rule("pushes = R_wc > 0", DEFINITION)
# A kink's force is checked alone too, since it spreads less, unless the applied force opposes it.
FORCES.rule("loaded = at_force and for_strength and R_u > 0 and R_an * R_wc >= 0", DEFINITION)

# How it spreads
SPREAD = HAUNCH.at("a kink's force acts on a line")
FORCES.quantity("l_b", LENGTH, "Length over which the force bears")
FORCES.rule("l_b = l_b0", DEFINITION, when="R_ac * R_wc > 0", case="bearing")
FORCES.rule("l_b = 0", SPREAD, when="R_ac * R_wc <= 0", case="kink", grade="D")

FORCES.quantity("k_f", LENGTH, "Distance from the flange's outer face to the toe of its fillet, k")
FORCES.rule("k_f = t_fc + w_f", MECHANICS, grade="D")
FORCES.quantity("h_wc", LENGTH, "Depth of the web between the flanges or their fillets")
FORCES.rule("h_wc = h", DEFINITION)

# The stiffener
FORCES.quantity("n_pl", NUMBER, "Number of stiffener plates")
FORCES.rule("n_pl = 2 * n_bs", MECHANICS, when="bs_paired", case="pairs")
FORCES.rule("n_pl = n_bs", MECHANICS, when="not bs_paired", case="on one side")
MEETS_FLANGE = Limit(
    "stiffener-meets-flange",
    "c_bs < (b_fc - t_w) / 2",
    "A stiffener meets the flange outside its clip",
    MECHANICS,
    broken="the clip of the stiffener at {x} is {c_bs}, and the flange stands out only {(b_fc - t_w) / 2}",
)
FORCES.quantity("A_pn", AREA, "Area of the plates that meets the flange, outside the clips")
FORCES.rule("A_pn = n_pl * (min(b_bs, (b_fc - t_w) / 2) - c_bs) * t_bs", MECHANICS, limits=[MEETS_FLANGE])

# Each standard gives these their forms.
FORCES.quantity("R_ny", FORCE, "Nominal strength in web local yielding")
FORCES.quantity("R_cy", FORCE, "Available strength in web local yielding")
FORCES.quantity("R_nc", FORCE, "Nominal strength in web crippling")
FORCES.quantity("R_cc", FORCE, "Available strength in web crippling")
FORCES.quantity("R_ca", FORCE, "Available strength of the web alone, in all that a stiffener relieves")
FORCES.quantity("R_st", FORCE, "Force that the web cannot carry")
FORCES.quantity("bs_required", FLAG, "A bearing stiffener is required whatever the force")
FORCES.quantity("bs_acts", FLAG, "The stiffener is one that can be counted on")
FORCES.quantity("R_ub", FORCE, "Required strength of the stiffener's fitted ends")
FORCES.quantity("R_nb", FORCE, "Nominal bearing strength of the stiffener")
FORCES.quantity("R_cb", FORCE, "Available bearing strength of the stiffener")
FORCES.quantity("b_be", LENGTH, "Effective width of one plate")
FORCES.quantity("b_ws", LENGTH, "Width of the web that acts with the stiffener")
FORCES.quantity("A_bs", AREA, "Area of the stiffener as a column")
FORCES.quantity("I_bs", INERTIA, "Second moment of that column, out of the web's plane")
FORCES.quantity("r_bs", LENGTH, "Radius of gyration of that column")
FORCES.quantity("P_nbs", FORCE, "Nominal strength of the stiffener as a column")
FORCES.quantity("P_cbs", FORCE, "Available strength of the stiffener as a column")
FORCES.quantity("t_bsm", LENGTH, "Least thickness of the stiffener")
FORCES.rule("r_bs = sqrt(I_bs / A_bs)", MECHANICS)
