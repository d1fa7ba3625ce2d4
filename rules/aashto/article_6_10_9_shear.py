"""6.10.9: the shear resistance of the web. A sloping flange is given no share of the shear."""

from haunch.engine.quantity import FLAG, FORCE, NUMBER
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AASHTO

SHEAR = Topic("aashto-shear", "Shear strength")

# 6.10.9.1
SHEAR.rule("phi_v = 1", AASHTO.at("resistance factor for shear"))
SHEAR.rule("V_c = phi_v * V_n", AASHTO.eq("6.10.9.1-1"))
SHEAR.rule(
    "stiffened = in_panel and ((end_panel and d_o <= 1.5 * h_pmin) or (not end_panel and d_o <= 3 * h_pmin))",
    AASHTO.at("6.10.9.1 and 6.10.9.3.3"),
    note="No rule was found for the depth of a tapered panel. Each section is checked with its own depth, and the "
    "spacing with the smallest.",
)

# 6.10.9.2, an unstiffened web
SHEAR.quantity("V_cr", FORCE, "Shear at which the web yields or buckles")
SHEAR.quantity("V_p", FORCE, "Plastic shear force")
SHEAR.rule("V_n = V_cr", AASHTO.eq("6.10.9.2-1"), when="not stiffened", case="unstiffened")
SHEAR.rule("V_cr = C_v * V_p", AASHTO.eq("6.10.9.2-1"))
SHEAR.rule("V_nu = C_vu * V_p", AASHTO.eq("6.10.9.2-1"))
SHEAR.rule("V_p = 0.58 * F_yw * h * t_w", AASHTO.eq("6.10.9.2-2"))
SHEAR.rule("k_v = 5", AASHTO.at("6.10.9.2"), when="not stiffened", case="unstiffened")

# 6.10.9.3.2, an interior panel
SHEAR.quantity("large_flanges", FLAG, "The flanges are large enough for the full tension field")
SHEAR.rule("large_flanges = 2 * h * t_w / A_fp <= 2.5", AASHTO.eq("6.10.9.3.2-1"))
SHEAR.rule(
    "V_n = V_p * (C_v + 0.87 * (1 - C_v) / sqrt(1 + (d_o / h)**2))",
    AASHTO.eq("6.10.9.3.2-2"),
    when="stiffened and not end_panel and large_flanges",
    case="interior panel",
)

WITH_AND_WITHOUT = [{"u": "", "k": "k_v", "of": ""}, {"u": "u", "k": "5", "of": ", without the stiffeners"}]
SHEAR.quantity("C_v{u}", NUMBER, "Ratio C of shear buckling to shear yield{of}", each=WITH_AND_WITHOUT)
SHEAR.rule(
    "C_v{u} = 1",
    AASHTO.eq("6.10.9.3.2-4"),
    when="h / t_w <= 1.12 * sqrt(E * {k} / F_yw)",
    case="yielding",
    each=WITH_AND_WITHOUT,
)
SHEAR.rule(
    "C_v{u} = 1.12 / (h / t_w) * sqrt(E * {k} / F_yw)",
    AASHTO.eq("6.10.9.3.2-5"),
    when="h / t_w > 1.12 * sqrt(E * {k} / F_yw) and h / t_w <= 1.4 * sqrt(E * {k} / F_yw)",
    case="inelastic",
    each=WITH_AND_WITHOUT,
)
SHEAR.rule(
    "C_v{u} = 1.57 / (h / t_w)**2 * (E * {k} / F_yw)",
    AASHTO.eq("6.10.9.3.2-6"),
    when="h / t_w > 1.4 * sqrt(E * {k} / F_yw)",
    case="elastic",
    each=WITH_AND_WITHOUT,
)
SHEAR.rule("k_v = 5 + 5 / (d_o / h)**2", AASHTO.eq("6.10.9.3.2-7"), when="stiffened", case="stiffened")
SHEAR.rule(
    "V_n = V_p * (C_v + 0.87 * (1 - C_v) / (sqrt(1 + (d_o / h)**2) + d_o / h))",
    AASHTO.eq("6.10.9.3.2-8"),
    when="stiffened and not end_panel and not large_flanges",
    case="interior panel, small flanges",
)

# 6.10.9.3.3, an end panel
SHEAR.rule("V_n = V_cr", AASHTO.at("6.10.9.3.3"), when="stiffened and end_panel", case="end panel")
