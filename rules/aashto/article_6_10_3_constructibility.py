"""6.10.3.2 and 6.10.3.3: the bare steel during construction."""

from haunch.engine.quantity import FLAG
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.quantities import SHARED
from haunch.rules.vocabulary.sources import AASHTO, DEFINITION

from .article_6_10_1_10_factors import FACTORS
from .article_6_10_8_section import FLANGE_STRENGTH
from .article_6_10_9_shear import SHEAR
from .flange_checks import CHECKS

CONSTRUCTION = Topic(
    "aashto-construction", "Constructibility", replaces=[FACTORS, FLANGE_STRENGTH, CHECKS], heading="constructibility"
)
CONSTRUCTION.rule("R_b = 1", AASHTO.at("6.10.1.10.2"))

# 6.10.3.2.1, a compression flange. Appendix A6 may serve for lateral-torsional buckling, but not for local buckling.
CONSTRUCTION.rule("u_cfy = (k_sc * f_bu + f_lc) / (R_h * F_yc)", AASHTO.eq("6.10.3.2.1-1"))

CONSTRUCTION.quantity("a6_flange", FLAG, "Appendix A6 is used for local buckling", steers=True)
CONSTRUCTION.rule("a6_flange = 0", DEFINITION)
CONSTRUCTION.rework([SHARED, FLANGE_STRENGTH], ["M_flb"], {"appendix_a6": "a6_flange"}, suffix="8", of="by 6.10.8")
CONSTRUCTION.rule("u_flb = (k_sc * f_bu + f_lc / 3) / (M_flb8 / S_xc)", AASHTO.eq("6.10.3.2.1-2"))
CONSTRUCTION.rule("u_ltb = (k_sc * f_bu + f_lc / 3) / F_ltb", AASHTO.eq("6.10.3.2.1-2"))

CONSTRUCTION.rule("u_web = f_bu / F_crw", AASHTO.eq("6.10.3.2.1-3"), when="lambda_w > lambda_rw", case="slender")
CONSTRUCTION.rule("u_web = 0", AASHTO.at("6.10.3.2.1"), when="lambda_w <= lambda_rw", case="nonslender")

# 6.10.3.2.2, a tension flange
CONSTRUCTION.rule("u_tfy = (k_st * f_tu + f_l1t) / (R_h * F_yt)", AASHTO.eq("6.10.3.2.2-1"))

CONSTRUCTION.rule("u_sec = max(u_flanges, u_web, u_lateral)", DEFINITION)
CONSTRUCTION.rule("M_sec = min(M_flb8, R_h * F_yt * S_xt)", DEFINITION)

# 6.10.3.3
NO_FIELD = Topic("aashto-construction", "Shear strength", replaces=[SHEAR])
NO_FIELD.rule("V_n = V_cr", AASHTO.eq("6.10.3.3-1"))
