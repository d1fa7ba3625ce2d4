"""A stretch of a composite girder that has no shear connectors. The steel acts alone, and the deck only braces it.

No bars count there, so the cracked section is the steel's own.
"""

from haunch.engine.topic import Topic
from haunch.rules.mechanics.section import FLANGES
from haunch.rules.vocabulary.sources import AASHTO, HAUNCH

from .appendix_d6_composite import HYBRID, PLASTIC
from .article_6_10_1_1_stages import STRESSES
from .article_6_10_4_2_service import ARTICLE, WITH_DECK
from .article_6_10_7_positive_flexure import NONCOMPACT, POSITIVE

NO_CONNECTORS = HAUNCH.at("no shear connectors")
NONCOMPOSITE = Topic(
    "noncomposite",
    "Staged stresses",
    replaces=[STRESSES, PLASTIC, HYBRID, POSITIVE, NONCOMPACT, WITH_DECK],
    when="noncomposite",
)

NONCOMPOSITE.rule("cracked = 1", NO_CONNECTORS, title="The deck carries nothing")
NONCOMPOSITE.rule("f_deck = 0", NO_CONNECTORS)
NONCOMPOSITE.rule("M_y{f}_pos = F_y{f} * S_x{f}_s", NO_CONNECTORS, each=FLANGES)
NONCOMPOSITE.rule("D_ne = y_c - t_fc", AASHTO.at("6.10.1.10.1"))
NONCOMPOSITE.rule(
    "compact = 0", NO_CONNECTORS, note="In positive flexure each flange is held to yield. Appendix A6 would allow more."
)
NONCOMPOSITE.rule("u_top = k_sc * f_bu / (R_h * F_yc)", AASHTO.eq("6.10.8.1.3-1"))
NONCOMPOSITE.rule("u_bottom = (k_st * f_tu + f_l1t / 3) / (R_h * F_yt)", AASHTO.eq("6.10.8.1.2-1"))

NONCOMPOSITE.rule("k_II = 0.8", ARTICLE)
NONCOMPOSITE.rule("u_web = f_bu / F_crw", AASHTO.eq("6.10.4.2.2-4"), when="D_c > 0", case="web compressed")
NONCOMPOSITE.rule("u_web = 0", ARTICLE, when="D_c <= 0", case="web not compressed")
