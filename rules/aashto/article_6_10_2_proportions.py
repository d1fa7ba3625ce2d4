"""6.10.2: the proportions of the cross-section."""

from haunch.engine.rule import Limit
from haunch.rules.vocabulary.sources import AASHTO

ARTICLE = AASHTO.at("6.10.2")

PROPORTIONS = [
    Limit(
        "aashto-web",
        "h / t_w <= 150",
        "Web slenderness at most 150",
        ARTICLE,
        broken="the member does not comply: D/t_w is {h / t_w}, and at most 150 is allowed",
        requirement=True,
    ),
    Limit(
        "aashto-flange",
        "max(lambda_f, b_ft / (2 * t_ft)) <= 12",
        "Flange slenderness at most 12",
        ARTICLE,
        broken="the member does not comply: b_f/2t_f is {max(lambda_f, b_ft / (2 * t_ft))}, and at most 12 is allowed",
        requirement=True,
    ),
    Limit(
        "aashto-flange-width",
        "min(b_fc, b_ft) >= h / 6",
        "Flanges at least a sixth of the web's depth wide",
        ARTICLE,
        broken="the member does not comply: a flange is {min(b_fc, b_ft)} wide, and at least {h / 6} is required",
        requirement=True,
    ),
    Limit(
        "aashto-flange-thickness",
        "min(t_fc, t_ft) >= 1.1 * t_w",
        "Flanges at least 1.1 times as thick as the web",
        ARTICLE,
        broken="the member does not comply: a flange is {min(t_fc, t_ft)} thick, and at least {1.1 * t_w} is required",
        requirement=True,
    ),
    Limit(
        "aashto-flange-least",
        "I_yc / I_yt >= 0.1",
        "Ratio of the flanges' I_y at least 0.1",
        ARTICLE,
        broken="the member does not comply: I_yc/I_yt is {I_yc / I_yt}, and at least 0.1 is required",
        requirement=True,
    ),
    Limit(
        "aashto-flange-most",
        "I_yc / I_yt <= 10",
        "Ratio of the flanges' I_y at most 10",
        ARTICLE,
        broken="the member does not comply: I_yc/I_yt is {I_yc / I_yt}, and at most 10 is allowed",
        requirement=True,
    ),
]
