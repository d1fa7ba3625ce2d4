"""6.10.4.2: permanent deformations under Service II."""

from haunch.engine.quantity import NUMBER, STRESS
from haunch.engine.topic import Topic
from haunch.rules.mechanics import flange_forces
from haunch.rules.mechanics.section import FLANGES
from haunch.rules.verdict.design_ratio import VERDICT
from haunch.rules.vocabulary.sources import AASHTO, DEFINITION

from .flange_checks import CHECKS

SERVICE = Topic(
    "aashto-service", "Service II", replaces=[CHECKS, VERDICT, flange_forces.STRESSES], heading="Service II"
)
ARTICLE = AASHTO.at("6.10.4.2.2")

SERVICE.quantity("k_II", NUMBER, "Share of the yield stress that a flange may reach")
SERVICE.rule("k_II = 0.8", ARTICLE, note="This share for a noncomposite section is known from one source.")
SERVICE.rule(
    "u_cfy = (k_sc * f_bu + f_lc / 2) / (k_II * R_h * F_yc)",
    ARTICLE,
    note="R_h is kept. One source reports that the 10th edition waives it while both flanges are below F_yw.",
)
SERVICE.rule("u_tfy = (k_st * f_tu + f_l1t / 2) / (k_II * R_h * F_yt)", ARTICLE)
SERVICE.rule("u_web = f_bu / F_crw", AASHTO.eq("6.10.4.2.2-4"), when="D_c > 0", case="web compressed")
SERVICE.rule("u_web = 0", ARTICLE, when="D_c <= 0", case="web not compressed")

SERVICE.rule("u = max(u_cfy, u_tfy, u_web, u_lateral)", DEFINITION)
SERVICE.rule("shear_counts = 0", DEFINITION)
SERVICE.rule("for_strength = 0", DEFINITION)

# A deck in tension is taken as cracked, though 6.10.4.2.1 may let it count.
WITH_DECK = Topic("aashto-service-composite", "Service II", replaces=[SERVICE])
WITH_DECK.rule("k_II = 0.95", AASHTO.at("Eqs. 6.10.4.2.2-1 and 6.10.4.2.2-2"))
WITH_DECK.quantity("f_{f}_II", STRESS, "Stress in the {flange} flange, of either sign", each=FLANGES)
WITH_DECK.rule("f_{f}_II = abs(f_{f}_sum)", ARTICLE, each=FLANGES)
WITH_DECK.repeat(SERVICE, {"f_bu": "f_c_II", "f_tu": "f_t_II"}, only=["u_cfy", "u_tfy"])
WITH_DECK.rule("u_web = f_bu / F_crw", AASHTO.eq("6.10.4.2.2-4"), when="side < 0 and D_c > 0", case="negative flexure")
WITH_DECK.rule("u_web = 0", ARTICLE, when="side > 0 or D_c <= 0", case="not required")
