"""From the shear strengths and stiffeners of the sections, by either standard, to their design ratios."""

from haunch.engine.limit_state import LimitState
from haunch.engine.quantity import INERTIA, LENGTH, NUMBER
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import DEFINITION, MECHANICS

SHEAR_RATIO = Topic("shear", "Shear strength")

SHEAR_RATIO.quantity("u_v", NUMBER, "Shear over the available shear strength")
SHEAR_RATIO.quantity("shear_ratio", NUMBER, "Design ratio in shear")
SHEAR_RATIO.rule("u_v = V_u / V_c", DEFINITION)
SHEAR_RATIO.rule("shear_ratio = largest(u_v, tie=V_u)", DEFINITION)
SHEAR_RATIO.declare(
    LimitState(
        "shear", "shear", "u_v", "V_n", ratio="shear_ratio", when="shear_counts", at="shear_ratio", sides=("V_u", "V_c")
    )
)
SHEAR_RATIO.limit(
    Limit(
        "unstiffened-shear",
        "u_v <= 1",
        "A web taken as unstiffened carries its shear",
        DEFINITION,
        when="shear_checked and not in_panel",
        binding=False,
        broken="the shear is {u_v * V_c} and the strength {V_c}, with the web taken as unstiffened",
        cure="If there are stiffeners, list them under [member], as in stiffeners = [{ every = 48 }]; "
        "in a batch, give stiffener_spacing",
    )
)

STIFFENER = Topic("stiffener", "Transverse stiffeners")

STIFFENER.quantity("I_st", INERTIA, "Second moment of the stiffener")
STIFFENER.rule("I_st = t_st * b_st**3 / 3", MECHANICS, when="not paired", case="one plate, about the face of the web")
STIFFENER.rule(
    "I_st = t_st * (2 * b_st + t_w)**3 / 12", MECHANICS, when="paired", case="a pair, about the centre of the web"
)

STIFFENER_RATIO = Topic("stiffener", "Transverse stiffeners")

# A stiffener with a size is checked.
STIFFENER_RATIO.quantity("u_st_used", NUMBER, "Ratio of a stiffener that the web needs")
STIFFENER_RATIO.quantity("stiffener_ratio", NUMBER, "Design ratio of the stiffeners")
STIFFENER_RATIO.rule("u_st_used = u_st", DEFINITION, when="sized and relied_on", case="needed")
STIFFENER_RATIO.rule("u_st_used = 0", DEFINITION, when="not (sized and relied_on)", case="not needed, or no size")
STIFFENER_RATIO.rule("stiffener_ratio = largest(u_st_used)", DEFINITION)
STIFFENER_RATIO.declare(
    LimitState(
        "transverse-stiffener",
        "transverse stiffener",
        "u_st_used",
        "u_st",
        ratio="stiffener_ratio",
        when="shear_counts and has_panels",
        at="stiffener_ratio",
        titles=((INERTIA, "stiffener stiffness"), (LENGTH, "stiffener width"), (NUMBER, "stiffener width")),
    )
)
STIFFENER_RATIO.limit(
    Limit(
        "spare-stiffener",
        "u_st <= 1",
        "A stiffener is large enough for the shear strength shown",
        DEFINITION,
        when="shear_checked and has_panels and sized and stiffened and not relied_on",
        binding=False,
        broken="a stiffener of {b_st} by {t_st} has a ratio of {u_st}. The web is strong enough without it, "
        "but not as strong as shown",
    )
)

# Of one without a size, the need is reported.
STIFFENER_RATIO.quantity("I_st_open", INERTIA, "Second moment that a stiffener of no stated size must have")
STIFFENER_RATIO.quantity("I_st_needed", INERTIA, "Most that a stiffener of no stated size must have")
STIFFENER_RATIO.rule("I_st_open = I_st_req", DEFINITION, when="not sized and relied_on", case="needed")
STIFFENER_RATIO.rule("I_st_open = 0", DEFINITION, when="not (not sized and relied_on)", case="not needed, or sized")
STIFFENER_RATIO.rule("I_st_needed = largest(I_st_open)", DEFINITION)
