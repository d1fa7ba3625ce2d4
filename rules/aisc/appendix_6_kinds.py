"""Appendix 6: panel and torsional braces, and the verdict on any brace whose strength or stiffness is given."""

from haunch.engine.limit_state import LeftOpen
from haunch.engine.quantity import FLAG, FORCE, INERTIA, LENGTH, LINE_LOAD, MOMENT, NUMBER, Quantity
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AISC, DEFINITION

from .appendix_6_bracing import BRACING
from .f1_general import GRADIENT

TITLE = "What the braces must provide"

GIVEN = Topic("aisc-brace-given", TITLE)
GIVEN.inputs(
    "Member file, [member]",
    Quantity("panel_brace", FLAG, "The brace is a panel brace"),
    Quantity("torsional_brace", FLAG, "The brace is torsional"),
    Quantity("P_brg", FORCE, "Strength of the brace; 0 if it is not given"),
    Quantity("beta_brg", LINE_LOAD, "Stiffness of the brace; 0 if it is not given"),
    along=True,
)
GIVEN.limit_state(
    "brace-strength",
    "brace strength",
    demand="P_br1",
    capacity="P_brg",
    nominal="P_br1",
    when="at_brace and for_strength and P_brg > 0",
    at_points=True,
)
GIVEN.limit_state(
    "brace-stiffness",
    "brace stiffness",
    demand="beta_br1",
    capacity="beta_brg",
    nominal="beta_br1",
    when="at_brace and for_strength and beta_brg > 0",
    at_points=True,
)

# 6.2.1 and 6.3.1a
PANEL = Topic("aisc-panel-brace", TITLE, replaces=[BRACING], when="panel_brace")
CONNECTION = "A panel brace's connection to the member needs twice this strength, as a point brace does."
PANEL.rule("P_brc = 0.005 * P_rb", AISC.eq("A-6-1"), title="Shear of a column's panel brace", grade="B")
PANEL.rule(
    "beta_brc = k_br * (2 * P_rb / L_brc)", AISC.eq("A-6-2"), title="Stiffness of a column's panel brace", grade="B"
)
PANEL.rule(
    "P_brb = 0.01 * (M_br * C_d / h_o)",
    AISC.eq("A-6-5"),
    title="Shear of a beam's panel brace",
    note=CONNECTION,
    grade="B",
)
PANEL.rule(
    "beta_brb = k_br * (4 * M_br * C_d / (L_br * h_o))",
    AISC.eq("A-6-6"),
    title="Stiffness of a beam's panel brace",
    grade="B",
)

# 6.4: a torsional brace takes the place of a beam's lateral one. A column still needs its own.
NOT_LATERAL = Topic("aisc-torsional-brace", TITLE, replaces=[BRACING], when="torsional_brace")
NOT_LATERAL.rule("{X}_brb = 0", AISC.at("Appendix 6.4"), each=[{"X": "P"}, {"X": "beta"}], grade="D")

# 6.3.2
TORSIONAL = Topic("aisc-torsional-brace", TITLE)
TORSIONAL.inputs(
    "Member file, [member]",
    Quantity("M_brg", MOMENT, "Strength of the torsional brace; 0 if it is not given"),
    Quantity("beta_Tg", MOMENT, "Stiffness of the torsional brace, per radian; 0 if it is not given"),
    Quantity("web_bends", FLAG, "The brace is attached to one flange alone"),
    Quantity("L_T", LENGTH, "Span"),
    Quantity("n_T", NUMBER, "Number of braces against twist within the span"),
    Quantity("b_sT", LENGTH, "Width of the stiffener at the brace, both plates together"),
    Quantity("t_sT", LENGTH, "Thickness of the stiffener at the brace"),
    along=True,
)
A_6_11 = AISC.eq("A-6-11")

TORSIONAL.quantity("C_bT1", NUMBER, "Moment gradient factor from the quarter-point moments")
TORSIONAL.quantity("C_bT", NUMBER, "Moment gradient factor for a torsional brace")
TORSIONAL.repeat(GRADIENT, {"C_b1": "C_bT1"}, only=["C_b1"])
TORSIONAL.rule("C_bT = C_bT1", DEFINITION, when="not cantilever and (inflections == 0 or symmetric)", case="usual")
TORSIONAL.rule("C_bT = 1", DEFINITION, when="cantilever or (inflections > 0 and not symmetric)", case="no credit")

TORSIONAL.quantity("I_yeff", INERTIA, "Effective second moment about the minor axis")
TORSIONAL.rule("I_yeff = I_y", A_6_11, when="symmetric", case="doubly symmetric", grade="B")
TORSIONAL.rule(
    "I_yeff = I_yc + (d - y_c) / y_c * I_yt", A_6_11, when="not symmetric", case="singly symmetric", grade="B"
)

TORSIONAL.quantity("g_T", NUMBER, "Factor on a torsional brace's stiffness: 1/φ, or Ω")
TORSIONAL.quantity("c_T", NUMBER, "Coefficient of a torsional brace's stiffness")
TORSIONAL.quantity("beta_T", MOMENT, "Torsional stiffness that the brace and the web must have together, per radian")
TORSIONAL.rule("g_T = 1 / 0.75", A_6_11, when="not asd", case="LRFD", grade="A")
TORSIONAL.rule("g_T = 3", A_6_11, when="asd", case="ASD", grade="A")
TORSIONAL.rule("c_T = 2.4", A_6_11, grade="A")
TORSIONAL.rule("beta_T = g_T * (c_T * L_T / (max(n_T, 1) * E * I_yeff)) * (M_br / C_bT)**2", A_6_11, grade="A")

TORSIONAL.quantity("M_brT", MOMENT, "Strength that the torsional brace must have")
TORSIONAL.rule("M_brT = 0.02 * M_br", AISC.eq("A-6-9"), grade="A")

TORSIONAL.quantity("beta_sec", MOMENT, "Stiffness of the web against distortion, per radian")
TORSIONAL.rule(
    "beta_sec = 3.3 * E / h_o * (1.5 * h_o * t_w**3 / 12 + t_sT * b_sT**3 / 12)", AISC.eq("A-6-12"), grade="B"
)

# Eq. A-6-10, turned round so that a web that is too flexible gives a ratio, and no negative stiffness.
A_6_10 = AISC.eq("A-6-10")
TORSIONAL.quantity("beta_Tc", MOMENT, "Torsional stiffness of the brace and the web together, per radian")
TORSIONAL.rule("beta_Tc = beta_Tg", A_6_10, when="not web_bends", case="both flanges held", grade="B")
TORSIONAL.rule(
    "beta_Tc = 1 / (1 / beta_Tg + 1 / beta_sec)", A_6_10, when="web_bends and beta_Tg > 0", case="in series", grade="B"
)
TORSIONAL.rule("beta_Tc = beta_sec", A_6_10, when="web_bends and beta_Tg <= 0", case="rigid brace", grade="B")

TORSIONAL.quantity("twists", FLAG, "A torsional brace is loaded here", steers=True)
TORSIONAL.quantity("web_open", FLAG, "Neither the brace's stiffness nor its stiffener is described", steers=True)
TORSIONAL.rule("twists = torsional_brace and for_strength and M_br > 0", DEFINITION)
TORSIONAL.rule("web_open = beta_Tg <= 0 and not stiffeners_listed", DEFINITION)
TORSIONAL.limit_state(
    "brace-strength",
    "torsional brace strength",
    demand="M_brT",
    capacity="M_brg",
    nominal="M_brT",
    when="twists and M_brg > 0",
    name="torsional_strength",
    at_points=True,
)
TORSIONAL.limit_state(
    "brace-stiffness",
    "torsional brace stiffness",
    demand="beta_T",
    capacity="beta_Tc",
    nominal="beta_T",
    when="twists and (beta_Tg > 0 or web_bends)",
    name="torsional_stiffness",
    at_points=True,
    left_open=LeftOpen("web_open", "web alone", remedy="stiffen"),
)
TORSIONAL.limit(
    Limit(
        "brace-web",
        "beta_T < beta_sec",
        "The web is stiff enough for a torsional brace to work",
        A_6_10,
        when="twists and web_bends and web_open",
        binding=False,
        at_points=True,
        need="a web stiffener",
        broken="for the torsional brace, which needs {beta_T} per radian where the web has {beta_sec}",
        cure='List it under stiffeners, or write holds = "both" if the brace is attached to both flanges',
    )
)

TORSIONAL.quantity("M_brT_max", MOMENT, "Greatest strength that a torsional brace of the length must have")
TORSIONAL.quantity("beta_T_max", MOMENT, "Greatest stiffness that a torsional brace of the length must have")
TORSIONAL.quantity("any_twists", FLAG, "Some torsional brace of the length is loaded", steers=True)
TORSIONAL.rule("any_twists = anywhere(twists, among=1)", DEFINITION)
TORSIONAL.rule("M_brT_max = largest(M_brT, among=twists)", DEFINITION)
TORSIONAL.rule("beta_T_max = largest(beta_T, among=twists)", DEFINITION)
