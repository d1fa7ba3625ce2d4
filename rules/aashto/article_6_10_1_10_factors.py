"""6.10.1.10: the hybrid factor and the web load-shedding factor."""

from haunch.engine.quantity import AREA, FLAG, LENGTH, MODULUS, NUMBER, STRESS
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AASHTO

FACTORS = Topic("aashto", "Section strength")

# 6.10.1.10.1
HYBRID = AASHTO.at("6.10.1.10.1")
FACTORS.quantity("hybrid", FLAG, "The web is weaker than a flange")
FACTORS.quantity("R_h", NUMBER, "Hybrid factor")
FACTORS.rule("hybrid = F_yw < max(F_yc, F_yt)", HYBRID)
FACTORS.rule("R_h = 1", HYBRID, when="not hybrid", case="homogeneous")
FACTORS.rule(
    "R_h = (12 + beta_h * (3 * rho_h - rho_h**3)) / (12 + 2 * beta_h)",
    AASHTO.eq("6.10.1.10.1-1"),
    when="hybrid",
    case="hybrid",
)

FACTORS.quantity("beta_h", NUMBER, "Web-to-flange area ratio β of the hybrid factor")
FACTORS.quantity("rho_h", NUMBER, "Yield ratio ρ of the hybrid factor")
FACTORS.rule("beta_h = 2 * D_n * t_w / A_fn", HYBRID)
FACTORS.rule("rho_h = min(F_yw / f_n, 1)", HYBRID)

FACTORS.quantity("D_n", LENGTH, "Larger distance from the neutral axis to a flange's inner face")
FACTORS.quantity("compression_side", FLAG, "D_n lies on the compression side")
FACTORS.quantity("A_fn", AREA, "Area of the flange on that side")
FACTORS.quantity("S_xn", MODULUS, "Section modulus to that flange")
FACTORS.quantity("f_n", STRESS, "Stress in that flange when a flange first yields")
FACTORS.rule("D_n = max(D_c, h - D_c)", HYBRID)
FACTORS.rule("compression_side = D_c > h / 2 or (D_c == h / 2 and M_yc <= M_yt)", HYBRID)
FACTORS.rule("A_fn = A_fc", HYBRID, when="compression_side", case="compression side")
FACTORS.rule("A_fn = A_ft", HYBRID, when="not compression_side", case="tension side")
FACTORS.rule("S_xn = S_xc", HYBRID, when="compression_side", case="compression side")
FACTORS.rule("S_xn = S_xt", HYBRID, when="not compression_side", case="tension side")
FACTORS.rule("f_n = min(M_yc, M_yt) / S_xn", HYBRID)

# 6.10.1.10.2
FACTORS.quantity("R_b", NUMBER, "Web load-shedding factor")
FACTORS.rule("lambda_rw = 5.7 * sqrt(E / F_yc)", AASHTO.at("6.10.1.10.2"))
FACTORS.rule("R_b = min(1 - a_w / (1200 + 300 * a_w) * (lambda_w - lambda_rw), 1)", AASHTO.eq("6.10.1.10.2-3"))
