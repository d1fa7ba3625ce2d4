"""Where the stages oppose each other, a flange may be stressed with little moment, or against the moment's sign.

No article was found for this, so these checks are Haunch's own, and on the safe side.
"""

from haunch.engine.limit_state import LimitState
from haunch.engine.quantity import LENGTH, NUMBER, STRESS
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import HAUNCH

OPPOSED = Topic("composite-opposed", "Opposed stages")
GUARD = HAUNCH.at("guard on opposed stages")

OPPOSED.quantity("u_opposed", NUMBER, "Ratio for a stress that the whole moment does not show")
OPPOSED.rule("u_opposed = 0", GUARD, when="M_D1 * (M_D2 + M_ST) >= 0", case="stages agree")
OPPOSED.rule(
    "u_opposed = max(-f_c_sum / F_yc, -f_t_sum / F_against, u_hidden)",
    GUARD,
    when="M_D1 * (M_D2 + M_ST) < 0",
    case="stages opposed",
)
OPPOSED.declare(
    LimitState(
        "opposed-stages",
        "stress from opposed stages",
        "u_opposed / phi_b",
        "u_opposed",
        part_of="flexure",
        only_if_critical=True,
    )
)

OPPOSED.quantity("F_against", STRESS, "Compression that the tension flange may take")
OPPOSED.quantity("r_t_against", LENGTH, "r_t of the tension flange, with the whole web in compression")
OPPOSED.rule("F_against = F_yt", GUARD, when="held_t", case="held")
OPPOSED.rule("F_against = min(pi**2 * E / (L_b / r_t_against)**2, 0.5 * F_yt)", GUARD, when="not held_t", case="free")
OPPOSED.rule("r_t_against = b_ft / sqrt(12 * (1 + h * t_w / (3 * b_ft * t_ft)))", GUARD)

# Appendix A6 checks moments alone.
OPPOSED.quantity("u_hidden", NUMBER, "Staged stress over the elastic buckling stress")
OPPOSED.rule("u_hidden = f_bu / F_eb", GUARD, when="side < 0 and ltb_checked and appendix_a6", case="A6")
OPPOSED.rule("u_hidden = 0", GUARD, when="not (side < 0 and ltb_checked and appendix_a6)", case="other")
