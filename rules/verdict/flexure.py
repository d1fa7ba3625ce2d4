"""From the strengths of the sections to the nominal ratio in flexure, and the limit states of flexure."""

from functools import partial

from haunch.engine.limit_state import LimitState
from haunch.engine.quantity import MOMENT, NUMBER
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import DEFINITION

EVERY_SECTION = Topic("every-section", "Lateral-torsional buckling strength")
EVERY_SECTION.rule("ltb_checked = M_u > 0 and not held", DEFINITION)

NOMINAL = Topic("nominal", "Verdict")

NOMINAL.quantity("M_n", MOMENT, "Nominal flexural strength")
NOMINAL.rule("M_n = min(M_ltb, M_sec)", DEFINITION, when="ltb_checked", case="buckling checked")
NOMINAL.rule("M_n = M_sec", DEFINITION, when="not ltb_checked", case="section alone")

NOMINAL.quantity("u_ltb", NUMBER, "Ratio for lateral-torsional buckling")
NOMINAL.quantity("u", NUMBER, "Moment over the nominal strength")
NOMINAL.rule("u_ltb = M_u / M_ltb", DEFINITION)
NOMINAL.rule("u = M_u / M_n", DEFINITION)

NOMINAL.quantity("ltb_ratio", NUMBER, "Largest nominal ratio for lateral-torsional buckling")
NOMINAL.rule("ltb_ratio = largest(u_ltb, where=ltb_checked, tie=M_u)", DEFINITION, when="unbraced", case="bent")
NOMINAL.rule("ltb_ratio = 0", DEFINITION, when="not bent", case="no moment")
NOMINAL.rule("ltb_ratio = 0", DEFINITION, when="bent and not unbraced", case="braced continuously")

NOMINAL.quantity("flexure_ratio", NUMBER, "Largest nominal ratio in flexure")
NOMINAL.rule("flexure_ratio = largest(u, tie=M_u)", DEFINITION, when="bent", case="bent")
NOMINAL.rule("flexure_ratio = 0", DEFINITION, when="not bent", case="no moment")

# Alone, flexure reaches the design ratio through interaction_ratio.
NOMINAL.declare(
    LimitState(
        "flexure",
        "flexure",
        "M_u / M_c",
        "M_n",
        ratio="bending_ratio",
        when="combined and not own_interaction",
        at="flexure_ratio",
    )
)

# Each standard gives these their forms. Where two have the same ratio, the earlier is named as governing.
CFY = partial(LimitState, "compression-flange-yielding", "compression flange yielding", part_of="flexure")
LTB = partial(
    LimitState,
    "lateral-torsional-buckling",
    "lateral-torsional buckling",
    part_of="flexure",
    whole_case=True,
    if_alike="does not govern: the worst section is on the plateau",
    if_absent="the compression flange is held throughout",
)
FLB = partial(
    LimitState,
    "flange-local-buckling",
    "flange local buckling",
    part_of="flexure",
    if_alike="does not apply: compact flange",
)
TFY = partial(
    LimitState,
    "tension-flange-yielding",
    "tension flange yielding",
    part_of="flexure",
    if_alike="adds nothing: the tension flange is just as strong",
    if_absent="the tension flange is not the smaller",
)

NOMINAL.declare(
    CFY("M_u / (phi_b * M_cfy)", "M_cfy", where="not asd"),
    LTB("M_u / (phi_b * M_ltb)", "M_ltb", where="not asd"),
    FLB("M_u / (phi_b * M_flb)", "M_flb", where="not asd"),
    TFY("M_u / (phi_b * M_tfy)", "M_tfy", where="not asd"),
)
