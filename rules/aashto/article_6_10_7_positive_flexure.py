"""6.10.7: a composite section in positive flexure. In negative flexure, 6.10.8 or Appendix A6 still applies."""

from haunch.engine.limit_state import LimitState
from haunch.engine.quantity import FLAG, LENGTH, MOMENT, NUMBER
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.verdict.flexure import CFY, TFY
from haunch.rules.vocabulary.sources import AASHTO, DEFINITION

from .article_6_10_8_section import FLANGE_STRENGTH
from .flange_checks import CHECKS

POSITIVE = Topic("aashto-positive", "Composite section in positive flexure", replaces=[CHECKS, FLANGE_STRENGTH])
NONCOMPACT = Topic(POSITIVE.key, POSITIVE.title)

POSITIVE.quantity("compact", FLAG, "The composite section is compact")
POSITIVE.rule(
    "compact = max(F_yc, F_yt) <= F_A6 and h / t_w <= 150 and 2 * D_cp / t_w <= 3.76 * sqrt(E / F_yc)",
    AASHTO.at("6.10.6.2.2"),
    note="The bridge is taken to be straight.",
)

# 6.10.7.1, a compact section
POSITIVE.quantity("u_plastic", NUMBER, "Ratio of the compact composite section")
POSITIVE.rule("u_plastic = (k_st * M_u + f_l1t * S_xt / 3) / M_sec", AASHTO.eq("6.10.7.1.1-1"))
POSITIVE.declare(
    LimitState("composite-plastic", "composite plastic strength", "u_plastic / phi_b", "u_plastic", part_of="flexure")
)

POSITIVE.quantity("D_t", LENGTH, "Whole depth of the composite section")
POSITIVE.quantity("M_np", MOMENT, "Strength of the compact section, before the cap on a continuous span")
POSITIVE.rule("D_t = t_s + t_h + h + t_ft", AASHTO.at("6.10.7.1.2"))
POSITIVE.rule("M_np = M_p", AASHTO.eq("6.10.7.1.2-1"), when="D_p <= 0.1 * D_t", case="shallow axis")
POSITIVE.rule(
    "M_np = M_p * (1.07 - 0.7 * (D_p / D_t))", AASHTO.eq("6.10.7.1.2-2"), when="D_p > 0.1 * D_t", case="deep axis"
)
POSITIVE.rule("M_sec = M_np", AASHTO.at("6.10.7.1.2"), when="side > 0 and compact and simple_span", case="simple span")
POSITIVE.rule(
    "M_sec = min(M_np, 1.3 * R_h * M_y)",
    AASHTO.eq("6.10.7.1.2-3"),
    when="side > 0 and compact and not simple_span",
    case="continuous span",
)

# 6.10.7.2, a noncompact section. R_b is 1 in positive flexure, by 6.10.1.10.2.
NONCOMPACT.quantity("u_top", NUMBER, "Ratio for yielding of the top flange")
NONCOMPACT.quantity("u_bottom", NUMBER, "Ratio for yielding of the bottom flange")
NONCOMPACT.quantity("u_deck", NUMBER, "Ratio for compression in the deck")
NONCOMPACT.rule("u_top = k_sc * f_bu / (R_h * F_yc)", AASHTO.eq("6.10.7.2.1-1"))
NONCOMPACT.rule("u_bottom = (k_st * f_tu + f_l1t / 3) / (R_h * F_yt)", AASHTO.eq("6.10.7.2.1-2"))
NONCOMPACT.rule(
    "u_deck = f_deck / (0.6 * f_ck)",
    AASHTO.at("6.10.7.2.1"),
    note="One source has this for shored construction only. It is applied to every noncompact section, which is safer.",
)
NONCOMPACT.declare(
    CFY("u_top / phi_b", "u_top"),
    TFY("u_bottom / phi_b", "u_bottom"),
    LimitState("deck-compression", "compression in the deck", "u_deck / phi_b", "u_deck", part_of="flexure"),
)
POSITIVE.rule("M_sec = R_h * M_y", DEFINITION, when="side > 0 and not compact", case="noncompact")

# 6.10.7.3
DUCTILITY = Limit(
    "ductility",
    "D_p <= 0.42 * D_t",
    "The steel yields well before the deck crushes",
    AASHTO.eq("6.10.7.3-1"),
    when="M_u > 0 and not noncomposite",
    broken="the member does not comply: the plastic axis is {D_p} deep, and at most {0.42 * D_t} is allowed",
    requirement=True,
)
POSITIVE.rule(
    "u_sec = max(u_plastic, u_lateral, u_opposed)",
    DEFINITION,
    when="side > 0 and compact",
    case="compact",
    limits=[DUCTILITY],
)
POSITIVE.rule(
    "u_sec = max(u_top, u_bottom, u_deck, u_lateral, u_opposed)",
    DEFINITION,
    when="side > 0 and not compact",
    case="noncompact",
    limits=[DUCTILITY],
)

POSITIVE.rule("M_sec = min(M_cfy, M_flb, M_tfy)", DEFINITION, when="side < 0", case="negative flexure")
POSITIVE.rule("u_sec = max(u_flanges, u_lateral, u_opposed)", DEFINITION, when="side < 0", case="negative flexure")
