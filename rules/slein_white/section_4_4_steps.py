"""§4.4: steps in the plates."""

from haunch.engine.quantity import AREA, INERTIA, LENGTH, NUMBER, STRESS
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.mechanics.moments import QUARTER_POINTS
from haunch.rules.mechanics.section import FLANGES
from haunch.rules.vocabulary.sources import SLEIN_WHITE

NEAR_A_STEP = Topic("gradient", "Ratios at the quarter points")
STEPS = Topic("steps", "Steps")
SECTION_4_4 = SLEIN_WHITE.section("4.4")

# Near a step, a quarter point takes the smallest F_e1 of the half length around it.
NEAR_A_STEP.quantity(
    "rho_{point}0", NUMBER, "f_bu/F_e1 at point {point}, before allowing for steps", each=QUARTER_POINTS
)
NEAR_A_STEP.quantity("f_{point}", STRESS, "Flange stress at point {point}", each=QUARTER_POINTS)
NEAR_A_STEP.quantity(
    "side_{point}", NUMBER, "Flange compressed at point {point}: 1 top, −1 bottom", signed=True, each=QUARTER_POINTS
)
NEAR_A_STEP.quantity(
    "F_e1_{point}", STRESS, "Smallest F_e1 in the half length around point {point}", each=QUARTER_POINTS
)
NEAR_A_STEP.rule("rho_{point}0 = largest(rho, where=position == {at})", SLEIN_WHITE.section("3.1"), each=QUARTER_POINTS)
NEAR_A_STEP.rule("f_{point} = at(f_bu, rho_{point}0)", SECTION_4_4, each=QUARTER_POINTS)
NEAR_A_STEP.rule("side_{point} = at(side, rho_{point}0)", SECTION_4_4, each=QUARTER_POINTS)
NEAR_A_STEP.rule(
    "F_e1_{point} = smallest(F_e1, among=inside and side == side_{point} and position >= {before}"
    " and position <= {after})",
    SECTION_4_4,
    note="Taken for the flange compressed at the quarter point, on both sides of a step at the window's edge.",
    each=QUARTER_POINTS,
)
NEAR_A_STEP.rule(
    "rho_{point} = f_{point} / F_e1_{point}",
    SECTION_4_4,
    when="step_near_{point}",
    case="step near",
    each=QUARTER_POINTS,
)

CLOSE_STEPS = 0.25
"""Steps nearer to each other than this share of the length are one group."""

# The change of a flange's I_y
STEPS.quantity("I_y{f}_max", INERTIA, "The {flange} flange's largest I_y at the step or group", each=FLANGES)
STEPS.quantity("I_y{f}_min", INERTIA, "The {flange} flange's smallest I_y at the step or group", each=FLANGES)
STEPS.quantity("k_step", NUMBER, "Change of a flange's I_y over the step or group of steps")
STEPS.rule("I_y{f}_max = largest(I_y{f}, among=inside, by=group)", SECTION_4_4, each=FLANGES)
STEPS.rule("I_y{f}_min = smallest(I_y{f}, among=inside, by=group)", SECTION_4_4, each=FLANGES)
STEPS.rule("k_step = max(I_yc_max / I_yc_min, I_yt_max / I_yt_min)", SECTION_4_4)

# The shift of the centroid
STEP_AND_GROUP = [{"g": "", "by": "step", "the": "step"}, {"g": "g", "by": "group", "the": "group of steps"}]
STEPS.quantity("A_L{g}", AREA, "Gross area of the larger section at the {the}", each=STEP_AND_GROUP)
STEPS.quantity("A_S{g}", AREA, "Gross area of the smaller section at the {the}", each=STEP_AND_GROUP)
STEPS.quantity("D_cL{g}", LENGTH, "Depth of web in compression in the larger section at the {the}", each=STEP_AND_GROUP)
STEPS.quantity(
    "D_cS{g}", LENGTH, "Depth of web in compression in the smaller section at the {the}", each=STEP_AND_GROUP
)
STEPS.quantity("share_S{g}", NUMBER, "Share of the length with the smaller section at the {the}", each=STEP_AND_GROUP)
STEPS.rule("A_L{g} = largest(A_g, among=inside, by={by})", SECTION_4_4, each=STEP_AND_GROUP)
STEPS.rule("A_S{g} = smallest(A_g, among=inside, by={by})", SECTION_4_4, each=STEP_AND_GROUP)
STEPS.rule("D_cL{g} = at(D_c, A_L{g})", SECTION_4_4, each=STEP_AND_GROUP)
STEPS.rule("D_cS{g} = at(D_c, A_S{g})", SECTION_4_4, each=STEP_AND_GROUP)
STEPS.rule("share_S{g} = at(share, A_S{g})", SECTION_4_4, each=STEP_AND_GROUP)

STEP_LIMITS = [
    Limit(
        "step-ratio",
        "k_step <= 2",
        "A flange's I_y changes by at most 2.0 at a step",
        SECTION_4_4,
        when="steps > 0 and step > 0",
        broken="a flange's I_y changes by a factor of {k_step}; the estimate covers up to 2",
    ),
    Limit(
        "step-centroid",
        "D_cL / D_cS < 1.2 or share_S <= 0.5",
        "No large shift of the centroid at a step with the smaller section over half the length",
        SECTION_4_4,
        when="steps > 0 and step > 0",
        broken="D_c changes by a factor of {D_cL / D_cS} at a step, and the smaller section covers {share_S} of the "
        "length; the estimate needs less than 1.2, or at most 0.5",
    ),
    Limit(
        "group-centroid",
        "D_cLg / D_cSg < 1.2 or share_Sg <= 0.5",
        "No large shift of the centroid over close steps with the smaller section over half the length",
        SECTION_4_4,
        when="close_steps and step > 0",
        broken="D_c changes by a factor of {D_cLg / D_cSg} over close steps, and the smaller section covers "
        "{share_Sg} of the length; the estimate needs less than 1.2, or at most 0.5",
    ),
]
