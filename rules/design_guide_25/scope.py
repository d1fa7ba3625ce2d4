"""1st edition: the members that the Guide was written for. Outside them the path only warns."""

from haunch.engine.quantity import LENGTH
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AISC, DG25_2011

SCOPE = Topic("scope", "Scope of Design Guide 25 (2011)")
CITE = DG25_2011.at("scope")

SCOPE.limit(
    Limit(
        "dg25-grade",
        "max(F_yc, F_yt, F_yw) <= 0.0019 * E",
        "Yield stress at most 55 ksi",
        CITE,
        binding=False,
        broken="the yield stress is {max(F_yc, F_yt, F_yw)}; the Guide covers up to 55 ksi (380 MPa)",
    )
)
SCOPE.limit(
    Limit(
        "dg25-hybrid",
        "F_yw >= max(F_yc, F_yt)",
        "No hybrid section",
        CITE,
        binding=False,
        broken="the web's yield stress is {F_yw} and a flange's {max(F_yc, F_yt)}; the Guide covers no hybrids",
    )
)
SCOPE.limit(
    Limit(
        "dg25-taper",
        "180 / pi * atan(steepest) <= 15",
        "Taper at most 15°",
        CITE,
        binding=False,
        broken="the taper is {180 / pi * atan(steepest)}°; the Guide covers up to 15°",
    )
)
SCOPE.limit(
    Limit(
        "dg25-flange-thickness",
        "min(t_fc, t_ft) >= t_w",
        "Flanges at least as thick as the web",
        CITE,
        binding=False,
        broken="a flange is {min(t_fc, t_ft)} thick and the web {t_w}; the Guide covers no flange thinner than the web",
    )
)
SCOPE.limit(
    Limit(
        "dg25-flange",
        "max(lambda_f, b_ft / (2 * t_ft)) <= 18",
        "Flange slenderness at most 18",
        CITE,
        binding=False,
        broken="b_f/2t_f is {max(lambda_f, b_ft / (2 * t_ft))}; the Guide covers up to 18",
    )
)

SCOPE.quantity("r_t_scope", LENGTH, "Radius of gyration r_t of the Specification")
SCOPE.rule("r_t_scope = b_fc / sqrt(12 * (1 + a_w / 6))", AISC.eq("F4-11"))
SCOPE.limit(
    Limit(
        "dg25-flange-width",
        "min(b_fc, b_ft) >= h / 7",
        "Flanges at least a seventh of the web's depth wide",
        CITE,
        when="not held and L_b > 1.1 * r_t_scope * sqrt(E / F_yc)",
        binding=False,
        broken="a flange is {min(b_fc, b_ft)} wide; the Guide covers down to h/7 = {h / 7}",
    )
)
SCOPE.limit(
    Limit(
        "dg25-flange-width-braced",
        "min(b_fc, b_ft) >= h / 9",
        "Closely braced flanges at least a ninth of the web's depth wide",
        CITE,
        when="held or L_b <= 1.1 * r_t_scope * sqrt(E / F_yc)",
        binding=False,
        broken="a flange is {min(b_fc, b_ft)} wide; with close braces the Guide covers down to h/9 = {h / 9}",
    )
)
