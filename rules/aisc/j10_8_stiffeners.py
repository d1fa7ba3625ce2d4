"""J10.8, with J4 and J7: a stiffener under a concentrated force. Its welds are not checked."""

from haunch.engine.quantity import FLAG, FORCE, LENGTH, NUMBER, STRESS, Quantity
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AISC, DEFINITION, HAUNCH

from .e3_e7_compression import COMPRESSION

TITLE = "Stiffeners under a concentrated force"
J10_8 = AISC.at("J10.8")

# J4.1. The AASHTO paths take it too, with flange bending.
TENSION = Topic("aisc-j10-8", TITLE)
TENSION.quantity("R_nt", FORCE, "Nominal strength of the stiffener in tension")
TENSION.quantity("R_ct", FORCE, "Available strength of the stiffener in tension")
TENSION.rule(
    "R_nt = F_ybs * A_pn", AISC.at("J10.8 and J4.1"), note="The plates must be welded to the flange.", grade="A"
)
TENSION.rule("R_ct = 0.9 * R_nt", AISC.at("J4.1"), when="not asd", case="LRFD", grade="A")
TENSION.rule("R_ct = R_nt / 1.67", AISC.at("J4.1"), when="asd", case="ASD", grade="B")

STIFFENER = Topic("aisc-j10-8", TITLE)
STIFFENER.rule("bs_required = 0", DEFINITION)
STIFFENER.rule("bs_acts = bs_sized", DEFINITION)

# J7
STIFFENER.rule("R_ub = R_st", AISC.at("J10"), grade="A")
STIFFENER.rule("R_nb = 1.8 * F_ybs * A_pn", AISC.eq("J7-1"), grade="B")
STIFFENER.rule("R_cb = 0.75 * R_nb", AISC.at("J7"), when="not asd", case="LRFD", grade="B")
STIFFENER.rule("R_cb = R_nb / 2", AISC.at("J7"), when="asd", case="ASD", grade="B")

# J10.8, the column
STIFFENER.rule(
    "b_be = min(b_bs, 0.56 * sqrt(E / F_ybs) * t_bs)",
    AISC.at("Table B4.1a"),
    note="The width beyond the slender limit is left out.",
    basis="derived",
    grade="C",
)
STIFFENER.rule("b_ws = 25 * t_w + s_bs", J10_8, when="bears and not at_end", case="interior", grade="B")
STIFFENER.rule("b_ws = 12 * t_w + s_bs", J10_8, when="bears and at_end", case="end", grade="B")
STIFFENER.rule("b_ws = 0", HAUNCH.at("the web has already taken its share"), when="not bears", case="kink")
STIFFENER.quantity("at_end", FLAG, "There is less web beyond the stiffener than an interior one needs")
STIFFENER.rule("at_end = has_end and x_end < (25 * t_w + s_bs) / 2", J10_8, basis="derived")

STIFFENER.rule("A_bs = n_pl * b_be * t_bs + b_ws * t_w", J10_8, grade="B")
STIFFENER.rule("I_bs = n_bs * t_bs * (2 * b_be + t_w)**3 / 12", J10_8, when="bs_paired", case="pairs", grade="B")
STIFFENER.rule(
    "I_bs = n_bs * t_bs * (b_be + t_w)**3 / 12", J10_8, when="not bs_paired", case="on one side", basis="derived"
)
STIFFENER.quantity("lambda_bs", NUMBER, "Slenderness of the column, L_c/r")
STIFFENER.rule("lambda_bs = 0.75 * h_wc / r_bs", J10_8, grade="B")

# J4.4
STIFFENER.quantity("F_yb", STRESS, "Mean yield stress of the column")
STIFFENER.quantity("F_eb1", STRESS, "Elastic buckling stress of the column")
STIFFENER.quantity("F_crb", STRESS, "Critical stress of the column")
STIFFENER.rule("F_yb = (n_pl * b_be * t_bs * F_ybs + b_ws * t_w * min(F_yw, F_ybs)) / A_bs", DEFINITION)
STIFFENER.rule("F_eb1 = pi**2 * E / lambda_bs**2", AISC.eq("E3-4"), grade="B")
STIFFENER.repeat(COMPRESSION, {"F_cra": "F_crb", "F_ea": "F_eb1", "F_y": "F_yb"}, only=["F_cra"])
STIFFENER.rule("P_nbs = F_yb * A_bs", AISC.at("J4.4"), when="lambda_bs <= 25", case="stocky", grade="B")
STIFFENER.rule("P_nbs = F_crb * A_bs", AISC.at("J4.4"), when="lambda_bs > 25", case="slender", grade="B")
STIFFENER.rule("P_cbs = 0.9 * P_nbs", AISC.at("J4.4"), when="not asd", case="LRFD", grade="B")
STIFFENER.rule("P_cbs = P_nbs / 1.67", AISC.at("J4.4"), when="asd", case="ASD", grade="B")

# J10.8, sizes
STIFFENER.inputs(
    "Member file, [member]",
    Quantity("b_pl", LENGTH, "Width of the plate that delivers the force; 0 if it is not given"),
    Quantity("t_pl", LENGTH, "Thickness of that plate"),
    along=True,
)
STIFFENER.quantity("b_bsm", LENGTH, "Least width of the stiffener")
STIFFENER.rule("t_bsm = max(t_pl / 2, b_bs / 16)", J10_8, grade="C")
STIFFENER.rule("b_bsm = max(b_pl / 3 - t_w / 2, 0)", J10_8, grade="A")
STIFFENER.limit_state(
    "stiffener-width",
    "bearing stiffener width",
    demand="b_bsm",
    capacity="b_bs",
    nominal="b_bsm",
    when="loaded and sized_for_bearing",
    at_points=True,
)
