"""D6.5: a web with no bearing stiffener, under a concentrated force. Flange c is the loaded one, and l_b is N.

At a haunch the local depth is used. No source covers a sloping flange at a bearing.
"""

from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AASHTO, DEFINITION

WEB = Topic("aashto-d6-5", "Concentrated forces")

# D6.5.2
YIELDING = AASHTO.at("D6.5.2")
WEB.rule(
    "R_ny = (5 * k_f + l_b) * F_yw * t_w", YIELDING, when="not (has_end and x_end <= d)", case="interior", grade="A"
)
WEB.rule("R_ny = (2.5 * k_f + l_b) * F_yw * t_w", YIELDING, when="has_end and x_end <= d", case="end", grade="A")
WEB.rule("R_cy = 1 * R_ny", AASHTO.eq("D6.5.2-1"), grade="A")

# D6.5.3
CRIPPLING = AASHTO.at("D6.5.3")
WEB.rule(
    "R_nc = 0.8 * t_w**2 * (1 + 3 * (l_b / d) * (t_w / t_fc)**1.5) * sqrt(E * F_yw * t_fc / t_w)",
    CRIPPLING,
    when="not (has_end and x_end < d / 2)",
    case="interior",
    grade="A",
)
WEB.rule(
    "R_nc = 0.4 * t_w**2 * (1 + 3 * (l_b / d) * (t_w / t_fc)**1.5) * sqrt(E * F_yw * t_fc / t_w)",
    CRIPPLING,
    when="has_end and x_end < d / 2 and l_b / d <= 0.2",
    case="end, short bearing",
    grade="B",
)
WEB.rule(
    "R_nc = 0.4 * t_w**2 * (1 + (4 * l_b / d - 0.2) * (t_w / t_fc)**1.5) * sqrt(E * F_yw * t_fc / t_w)",
    CRIPPLING,
    when="has_end and x_end < d / 2 and l_b / d > 0.2",
    case="end, long bearing",
    grade="A",
)
WEB.rule("R_cc = 0.8 * R_nc", AASHTO.eq("D6.5.3-1"), grade="C")

WEB.rule("R_ca = R_cw", DEFINITION)
