"""6.10.11.2: bearing stiffeners. They are taken to be welded to the web, and fitted to the loaded flange."""

from haunch.engine.quantity import FLAG, FORCE, LENGTH, NUMBER
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AASHTO, DEFINITION, HAUNCH

BEARING = Topic("aashto-bearing", "Bearing stiffeners")

# 6.10.11.2.1
GENERAL = AASHTO.at("6.10.11.2.1")
BEARING.rule("bs_required = at_support and not rolled", GENERAL, grade="B")
BEARING.rule("bs_acts = bs_sized and (bs_paired or not bears)", GENERAL, grade="C")
BEARING.limit(
    Limit(
        "bearing-stiffener-needed",
        "not bs_required",
        "No bearing stiffener is left undescribed",
        GENERAL,
        when="bs_required and loaded and bs_open",
        binding=False,
        at_points=True,
        need="a pair of bearing stiffeners",
        broken="for {R_u}",
        cure="To have them checked, list them under stiffeners with b, t, clip and pair = true",
    )
)
BEARING.limit(
    Limit(
        "bearing-stiffener",
        "bs_acts",
        "A built-up girder has a pair of stiffeners at each bearing",
        GENERAL,
        when="bs_required and loaded and not bs_open",
        requirement=True,
        fails=True,
        at_points=True,
        broken="the member does not comply: the support at {x} has no pair of bearing stiffeners",
        cure="If it has, list them under stiffeners, with pair = true",
    )
)

# 6.10.11.2.2
BEARING.rule("t_bsm = b_bs / (0.48 * sqrt(E / F_ybs))", AASHTO.eq("6.10.11.2.2-1"), grade="A")

BEARING.rule("b_be = b_bs", DEFINITION, when="bears", case="bearing")
BEARING.rule(
    "b_be = b_bs * min(t_bs / t_bsm, 1)",
    HAUNCH.at("the width that Eq. 6.10.11.2.2-1 allows"),
    when="not bears",
    case="kink",
)

# 6.10.11.2.3. Where a stiffener is optional and the web meets D6.5, it is asked for nothing.
BEARING.rule("R_ub = R_u", GENERAL, when="sized_for_bearing", case="bearing", grade="C")
BEARING.rule("R_ub = R_st", HAUNCH.at("what the web cannot carry"), when="not sized_for_bearing", case="other")
BEARING.rule("R_nb = 1.4 * A_pn * F_ybs", AASHTO.eq("6.10.11.2.3-2"), grade="A")
BEARING.rule("R_cb = 1 * R_nb", AASHTO.eq("6.10.11.2.3-1"), grade="A")

# 6.10.11.2.4b
SECTION = AASHTO.at("6.10.11.2.4b")
BEARING.quantity("b_wo", LENGTH, "Width of the web that counts beyond the stiffener")
BEARING.rule("b_wo = min(9 * t_w, max(x_end - s_bs / 2, 0))", SECTION, when="has_end", case="towards an end", grade="C")
BEARING.rule("b_wo = 9 * t_w", SECTION, when="not has_end", case="no end", grade="A")

BEARING.quantity("k_ws", NUMBER, "Share of that web that counts")
BEARING.rule("k_ws = min(F_yw / F_ybs, 1)", SECTION, when="bears and not weak_web", case="usual", grade="C")
BEARING.rule("k_ws = 0", SECTION, when="bears and weak_web", case="hybrid girder at a pier", grade="C")
BEARING.rule("k_ws = 0", HAUNCH.at("the web has already taken its share"), when="not bears", case="kink")
BEARING.quantity("weak_web", FLAG, "The web is much weaker than the flanges, at a pier")
BEARING.rule("weak_web = at_support and M_f > 0 and F_yw < 0.7 * max(F_yc, F_yt)", SECTION, grade="C")

BEARING.rule("b_ws = k_ws * (9 * t_w + s_bs + b_wo)", SECTION, grade="A")
BEARING.rule("A_bs = n_pl * b_be * t_bs + b_ws * t_w", SECTION, grade="A")

# 6.10.11.2.4a and 6.9.4.1.1
COLUMN = AASHTO.at("6.10.11.2.4a")
BEARING.rule("I_bs = n_bs * t_bs * (2 * b_be + t_w)**3 / 12", COLUMN, when="bs_paired", case="pairs", grade="A")
BEARING.rule(
    "I_bs = n_bs * t_bs * (b_be + t_w)**3 / 12", COLUMN, when="not bs_paired", case="on one side", basis="derived"
)
BEARING.quantity("P_obs", FORCE, "Yield force of the column")
BEARING.quantity("P_ebs", FORCE, "Elastic buckling load of the column")
BEARING.rule("P_obs = F_ybs * A_bs", AASHTO.at("6.9.4.1.1"), grade="A")
BEARING.rule("P_ebs = pi**2 * E * A_bs / (0.75 * h / r_bs)**2", COLUMN, grade="A")
BEARING.rule(
    "P_nbs = 0.658**(P_obs / P_ebs) * P_obs",
    AASHTO.eq("6.9.4.1.1-1"),
    when="P_ebs / P_obs >= 0.44",
    case="inelastic",
    grade="A",
)
BEARING.rule("P_nbs = 0.877 * P_ebs", AASHTO.eq("6.9.4.1.1-2"), when="P_ebs / P_obs < 0.44", case="elastic", grade="B")
BEARING.rule("P_cbs = 0.95 * P_nbs", COLUMN, grade="A")
