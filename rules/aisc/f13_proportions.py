"""F13.2: the proportions of an I-shaped member in flexure."""

from haunch.engine.rule import Limit
from haunch.rules.vocabulary.sources import AISC

F13_2 = AISC.at("F13.2")

PROPORTIONS = [
    Limit(
        "aisc-flange-least",
        "I_yc / I_y >= 0.1",
        "Compression flange has at least 0.1 of I_y",
        F13_2,
        when="bent",
        broken="the member does not comply: I_yc/I_y is {I_yc / I_y}, and at least 0.1 is required",
        requirement=True,
    ),
    Limit(
        "aisc-flange-most",
        "I_yc / I_y <= 0.9",
        "Compression flange has at most 0.9 of I_y",
        F13_2,
        when="bent",
        broken="the member does not comply: I_yc/I_y is {I_yc / I_y}, and at most 0.9 is allowed",
        requirement=True,
    ),
    Limit(
        "aisc-web",
        "h / t_w <= 260",
        "Slenderness of an unstiffened web at most 260",
        F13_2,
        when="bent and not (has_panels and stiffened)",
        broken="the member does not comply: h/t_w is {h / t_w}, and at most 260 is allowed",
        requirement=True,
    ),
    Limit(
        "aisc-slender-web",
        "h / t_w <= 0.4 * E / F_y",
        "Slenderness of a slender web without close stiffeners",
        F13_2,
        when="bent and slender_web and not (has_panels and in_panel and d_o <= 1.5 * h_pmin)",
        broken="the member does not comply: h/t_w is {h / t_w}, and at most {0.4 * E / F_y} is allowed",
        requirement=True,
    ),
    Limit(
        "aisc-stiffened-web",
        "h / t_w <= 12 * sqrt(E / F_y)",
        "Slenderness of a slender web with stiffeners at most 1.5h apart",
        AISC.eq("F13-3"),
        when="bent and has_panels and slender_web and in_panel and d_o <= 1.5 * h_pmin",
        broken="the member does not comply: h/t_w is {h / t_w}, and at most {12 * sqrt(E / F_y)} is allowed",
        requirement=True,
    ),
    Limit(
        "aisc-web-area",
        "a_w <= 10",
        "Web area at most 10 times the compression flange's",
        F13_2,
        when="bent",
        broken="the member does not comply: a_w is {a_w}, and at most 10 is allowed",
        requirement=True,
    ),
]
