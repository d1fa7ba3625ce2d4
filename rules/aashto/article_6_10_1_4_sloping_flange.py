"""6.10.1.4 and its commentary: a flange that slopes. The article is from one source; the forms are statics."""

from haunch.engine.quantity import FORCE
from haunch.engine.topic import Topic
from haunch.rules.mechanics.section import FLANGES
from haunch.rules.verdict.shear import SHEAR_RATIO
from haunch.rules.vocabulary.sources import AASHTO_2024, DEFINITION

from .article_6_10_11_1_stiffeners import STIFFENERS

SLOPING = Topic("aashto-slope", "Sloping flanges")
SLOPING_SHEAR = Topic("aashto-slope", "Shear strength", replaces=[SHEAR_RATIO])
SLOPING_STIFFENER = Topic("aashto-slope", "Transverse stiffeners", replaces=[STIFFENERS])
ARTICLE = AASHTO_2024.at("6.10.1.4")

# The stress along a flange is that on a vertical section over cos θ.
SLOPING.rule("k_s{f} = sqrt(1 + slope_{f}**2)", ARTICLE, basis="derived", each=FLANGES)

SLOPING_SHEAR.quantity("P_v", FORCE, "Vertical force in the sloping flanges")
SLOPING_SHEAR.rule("P_v = f_bu * A_fc * slope_c + f_tu * A_ft * slope_t", ARTICLE, basis="derived")

SLOPING_SHEAR.quantity("V_w", FORCE, "Shear in the web")
SLOPING_SHEAR.rule("V_w = V_u", DEFINITION, when="tapers == 0", case="constant depth")
SLOPING_SHEAR.rule("V_w = V_u + P_v", ARTICLE, when="tapers > 0 and narrows", case="added", basis="derived")
SLOPING_SHEAR.rule(
    "V_w = max(V_u, P_v - V_u)",
    ARTICLE,
    when="tapers > 0 and not narrows",
    case="no credit",
    basis="derived",
    note="The flanges relieve the web here. That is not counted, but they may reverse its shear.",
)
SLOPING_SHEAR.rule("u_v = V_w / V_c", DEFINITION)

SLOPING_STIFFENER.quantity("V_wp", FORCE, "Largest shear in the panel, with what the flanges add")
SLOPING_STIFFENER.rule("V_wp = V_up + (V_w - V_u)", ARTICLE, basis="derived")
SLOPING_STIFFENER.repeat(STIFFENERS, {"V_up": "V_wp"}, only=["relied_on", "rho_w"])
