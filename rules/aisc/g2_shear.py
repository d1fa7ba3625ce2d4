"""G1, G2.1 and G2.2: the shear strength of the web. A sloping flange is given no share of the shear."""

from haunch.engine.quantity import AREA, FLAG, FORCE, NUMBER, STRESS
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AISC, DG25_2011, HAUNCH

SHEAR = Topic("aisc-shear", "Shear strength")
G2_1 = AISC.at("G2.1")
PANEL = DG25_2011.section("5.6")

# A web without stiffeners is checked section by section. A stiffened panel has one strength, from its mean section.
SHEAR.rule("stiffened = in_panel and d_o <= 3 * h_pmin", AISC.at("G2.1 and G2.2"))

SHEAR.quantity("lambda_vu", NUMBER, "Slenderness of the web in shear, at the section")
SHEAR.quantity("lambda_v", NUMBER, "Slenderness of the web in shear")
SHEAR.quantity("A_v", AREA, "Area of the web in shear, AISC's A_w")
SHEAR.quantity("F_yv", STRESS, "Yield stress of the web in shear")
SHEAR.rule("lambda_vu = h / t_w", G2_1)
SHEAR.rule("lambda_v = lambda_vu", G2_1, when="not stiffened or uniform_panel", case="section")
SHEAR.rule("lambda_v = h_avg / t_wp", PANEL, when="stiffened and not uniform_panel", case="mean of the panel")
SHEAR.rule("A_v = d * t_w", G2_1, when="not stiffened or uniform_panel", case="section")
SHEAR.rule("A_v = d_avg * t_wp", PANEL, when="stiffened and not uniform_panel", case="mean of the panel")
SHEAR.rule("F_yv = F_yw", G2_1, when="not stiffened", case="section")
SHEAR.rule("F_yv = F_ywp", G2_1, when="stiffened", case="panel")

# G2.1, without a tension field
SHEAR.quantity("V_n1", FORCE, "Shear strength without a tension field")
SHEAR.rule("V_n1 = 0.6 * F_yv * A_v * C_v1", AISC.eq("G2-1"))
SHEAR.rule("V_nu = 0.6 * F_yw * d * t_w * C_v1u", AISC.eq("G2-1"))

SHEAR.quantity("stocky_web", FLAG, "The web is that of a rolled section, and yields in shear")
SHEAR.rule("stocky_web = as_rolled and lambda_vu <= 2.24 * sqrt(E / F_yw)", AISC.at("G2.1(a)"))

WITH_AND_WITHOUT = [
    {"u": "", "k": "k_v", "F": "F_yv", "of": ""},
    {"u": "u", "k": "5.34", "F": "F_yw", "of": ", without the stiffeners"},
]
SHEAR.quantity("C_v1{u}", NUMBER, "Web shear strength coefficient{of}", each=WITH_AND_WITHOUT)
SHEAR.rule(
    "C_v1{u} = 1",
    AISC.at("Eqs. G2-2 and G2-3"),
    when="lambda_v{u} <= 1.1 * sqrt({k} * E / {F})",
    case="yielding",
    each=WITH_AND_WITHOUT,
)
SHEAR.rule(
    "C_v1{u} = 1.1 * sqrt({k} * E / {F}) / lambda_v{u}",
    AISC.eq("G2-4"),
    when="lambda_v{u} > 1.1 * sqrt({k} * E / {F})",
    case="buckling",
    each=WITH_AND_WITHOUT,
)
SHEAR.rule("k_v = 5.34", G2_1, when="not stiffened", case="unstiffened")
SHEAR.rule("k_v = 5 + 5 / (d_o / h_avg)**2", AISC.eq("G2-5"), when="stiffened", case="stiffened")

# G2.2, an interior panel with its tension field
SHEAR.quantity("A_v2", AREA, "Area of the web for the tension field")
SHEAR.rule("A_v2 = A_v", AISC.at("G2.2"), when="not tapered_panel", case="constant depth")
SHEAR.rule(
    "A_v2 = h_avg * t_wp",
    PANEL,
    when="tapered_panel",
    case="tapered",
    note="The Guide's Example 5.5 matches only with the clear depth here. The overall depth gives 2% more.",
)
SHEAR.quantity("full_field", FLAG, "The flanges are large enough for the full tension field")
SHEAR.rule("full_field = 2 * A_v2 / A_fp <= 2.5 and h_avg / b_fp <= 6", AISC.at("G2.2"))

SHEAR.quantity("V_n2", FORCE, "Shear strength with a tension field")
SHEAR.rule("V_n2 = 0.6 * F_yv * A_v2", AISC.eq("G2-6"), when="C_v2 >= 1", case="yielding")
SHEAR.rule(
    "V_n2 = 0.6 * F_yv * A_v2 * (C_v2 + (1 - C_v2) / (1.15 * sqrt(1 + (d_o / h_pmin)**2)))",
    AISC.eq("G2-7"),
    when="C_v2 < 1 and full_field",
    case="full field",
)
SHEAR.rule(
    "V_n2 = 0.6 * F_yv * A_v2 * (C_v2 + (1 - C_v2) / (1.15 * (d_o / h_pmin + sqrt(1 + (d_o / h_pmin)**2))))",
    AISC.eq("G2-8"),
    when="C_v2 < 1 and not full_field",
    case="small flanges",
)

SHEAR.quantity("C_v2", NUMBER, "Web shear buckling coefficient")
SHEAR.rule("C_v2 = 1", AISC.eq("G2-9"), when="lambda_v <= 1.1 * sqrt(k_v * E / F_yv)", case="yielding")
SHEAR.rule(
    "C_v2 = 1.1 * sqrt(k_v * E / F_yv) / lambda_v",
    AISC.eq("G2-10"),
    when="lambda_v > 1.1 * sqrt(k_v * E / F_yv) and lambda_v <= 1.37 * sqrt(k_v * E / F_yv)",
    case="inelastic",
)
SHEAR.rule(
    "C_v2 = 1.51 * k_v * E / (lambda_v**2 * F_yv)",
    AISC.eq("G2-11"),
    when="lambda_v > 1.37 * sqrt(k_v * E / F_yv)",
    case="elastic",
)

# The nominal strength
SHEAR.quantity("V_np", FORCE, "Shear strength of the panel")
SHEAR.rule("V_np = V_n1", G2_1, when="end_panel", case="end panel")
SHEAR.rule("V_np = max(V_n1, V_n2)", AISC.at("G2.2"), when="not end_panel", case="interior panel")
SHEAR.rule("V_n = V_n1", G2_1, when="not stiffened", case="unstiffened")
SHEAR.rule("V_n = V_np", AISC.at("G2.1 and G2.2"), when="stiffened and uniform_panel", case="uniform panel")
SHEAR.rule(
    "V_n = min(max(V_np, V_nu), 0.6 * F_yw * d * t_w)",
    HAUNCH.at("Design Guide 25 (2011), §5.6, up to the section's yield"),
    when="stiffened and not uniform_panel",
    case="tapered or stepped panel",
    note="The Guide gives a panel one strength. Haunch caps it at the shear that yields each section.",
)

# G1 and G2.1(a), the available strength
SHEAR.quantity("Omega_v", NUMBER, "Safety factor for shear")
SHEAR.rule("phi_v = 0.9", AISC.at("G1"), when="not stocky_web", case="usual")
SHEAR.rule("Omega_v = 1.67", AISC.at("G1"), when="not stocky_web", case="usual")
SHEAR.rule("phi_v = 1", AISC.at("G2.1(a)"), when="stocky_web", case="rolled")
SHEAR.rule("Omega_v = 1.5", AISC.at("G2.1(a)"), when="stocky_web", case="rolled")

SHEAR.quantity("V_cu", FORCE, "Available shear strength of the section without its stiffeners")
SHEAR.rule("V_c{u} = phi_v * V_n{u}", AISC.at("G1"), when="not asd", case="LRFD", each=WITH_AND_WITHOUT)
SHEAR.rule("V_c{u} = V_n{u} / Omega_v", AISC.at("G1"), when="asd", case="ASD", each=WITH_AND_WITHOUT)
