"""Which checks of a concentrated force count, by either standard.

With no stiffener, the web carries the force alone. Where the file leaves out a stiffener that a member would have,
or its size, the web's checks are only shown, and the stiffener is a condition of the pass.
"""

from haunch.engine.limit_state import LeftOpen
from haunch.engine.quantity import FLAG, FORCE
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import DEFINITION, HAUNCH

CHECKS = Topic("concentrated", "Concentrated forces")

CHECKS.quantity("bs_open", FLAG, "The stiffener that may be needed here is not described", steers=True)
CHECKS.rule("bs_open = (has_bs and not bs_sized) or (not stiffeners_listed and (bs_required or not bears))", DEFINITION)
UNSTIFFENED = LeftOpen("bs_open", "unstiffened", remedy="stiffen")

# One plate steadies the web, but only a pair takes force from the flange.
CHECKS.quantity("pair_acts", FLAG, "The stiffener is a pair that can be counted on", steers=True)
CHECKS.rule("pair_acts = bs_acts and bs_paired", DEFINITION)

CHECKS.limit_state(
    "web-yielding",
    "web local yielding",
    demand="R_u",
    capacity="R_cy",
    nominal="R_ny",
    when="loaded and not pair_acts",
    at_points=True,
    left_open=UNSTIFFENED,
)
CHECKS.limit_state(
    "web-crippling",
    "web crippling",
    demand="R_u",
    capacity="R_cc",
    nominal="R_nc",
    when="loaded and pushes and not bs_acts",
    at_points=True,
    left_open=UNSTIFFENED,
)
CHECKS.limit_state(
    "flange-bending",
    "flange local bending",
    demand="R_u",
    capacity="R_cf",
    nominal="R_nf",
    when="loaded and not pushes and not pair_acts",
    at_points=True,
    left_open=UNSTIFFENED,
)

CHECKS.quantity("R_cw", FORCE, "Available strength at the loaded flange, with no stiffener")
CHECKS.rule("R_cw = min(R_cy, R_cc)", DEFINITION, when="pushes", case="push")
CHECKS.rule("R_cw = min(R_cy, R_cf)", DEFINITION, when="not pushes", case="pull")

CHECKS.rule("R_st = max(R_u - R_ca, 0)", DEFINITION)

CHECKS.limit(
    Limit(
        "stiffener-needed",
        "R_st <= 0",
        "The web needs no stiffener at a concentrated force",
        HAUNCH.at("the checks of an unstiffened web"),
        when="loaded and bs_open and not bs_required",
        binding=False,
        at_points=True,
        need="a stiffener",
        broken="for {R_u}, which is {R_st} more than the web can carry",
        cure="To have it checked, list it under stiffeners with b, t and pair = true",
    )
)
CHECKS.limit(
    Limit(
        "one-stiffener-plate",
        "R_u <= R_cy and (pushes or R_u <= R_cf)",
        "A stiffener on one side of the web is enough",
        HAUNCH.at("only a pair relieves web yielding and flange bending"),
        when="loaded and bs_acts and not bs_paired",
        binding=False,
        at_points=True,
        broken="the stiffener at {x} is one plate, so the web and the flange still carry all of {R_u}",
        cure="If it has a plate on each side, write pair = true",
    )
)

# At a bearing, the stiffener and its strip of web are checked for the whole force. At a kink, the plates take the rest.
CHECKS.quantity("R_us", FORCE, "Required strength of the stiffener as a column")
CHECKS.rule("R_us = R_u", DEFINITION, when="bears", case="bearing")
CHECKS.rule("R_us = R_st", DEFINITION, when="not bears", case="kink")

NO_WEAKER = HAUNCH.at("a stiffener that is not required cannot weaken the web")
CHECKS.quantity("R_cs", FORCE, "Available strength of the stiffened web")
CHECKS.rule("R_cs = P_cbs", DEFINITION, when="bs_required or not bears", case="stiffener")
CHECKS.rule("R_cs = max(P_cbs, R_ca)", NO_WEAKER, when="bears and not bs_required", case="stiffener or web")

STIFFENER = "loaded and pushes and bs_acts"
CHECKS.limit_state(
    "stiffener-bearing",
    "stiffener in bearing",
    demand="R_ub",
    capacity="R_cb",
    nominal="R_nb",
    when=STIFFENER,
    at_points=True,
)
CHECKS.limit_state(
    "stiffener-column",
    "stiffener as a column",
    demand="R_us",
    capacity="R_cs",
    nominal="P_nbs",
    when=STIFFENER,
    at_points=True,
)
CHECKS.limit_state(
    "stiffener-tension",
    "stiffener in tension",
    demand="R_st",
    capacity="R_ct",
    nominal="R_nt",
    when="loaded and not pushes and pair_acts",
    at_points=True,
)

# Proportions do not apply at a kink, nor to a stiffener that is neither required nor needed.
CHECKS.quantity("sized_for_bearing", FLAG, "The stiffener is held to a bearing stiffener's proportions", steers=True)
CHECKS.rule("sized_for_bearing = bears and bs_acts and (bs_required or R_st > 0)", DEFINITION)
CHECKS.limit_state(
    "stiffener-thickness",
    "bearing stiffener thickness",
    demand="t_bsm",
    capacity="t_bs",
    nominal="t_bsm",
    when="loaded and sized_for_bearing",
    at_points=True,
)
