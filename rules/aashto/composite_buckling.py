"""Buckling of a composite girder's bottom flange.

As in Slein and White (2019), §5.2, γe sets the staged flange stress against the bare steel's elastic stress.
"""

from haunch.engine.quantity import NUMBER, STRESS
from haunch.engine.topic import Topic
from haunch.rules.slein_white.section_2_elastic_stress import SLENDER_SECTION, STRESSES, TORSION
from haunch.rules.slein_white.section_3_1_estimate import STRESS_RATIO
from haunch.rules.slein_white.section_3_2cd_aashto import ELASTIC
from haunch.rules.slein_white.section_4_4_steps import NEAR_A_STEP, STEPS
from haunch.rules.vocabulary.sources import AASHTO, DEFINITION, HAUNCH

from .appendix_a6_section import ROUTE
from .appendix_d6_6_method_a import METHOD_A
from .article_6_10_1_1_stages import BARE
from .article_6_10_8_2_3_buckling import STEP_EXCEPTION
from .article_6_10_8_2_3_of_2024 import BUCKLING
from .edition_2024 import WEB_2024

# Where the stages nearly cancel, D_c in positive flexure can be anything. It has no bearing on the bottom flange.
HOGGING_ONLY = Topic("composite-route", "Section strength")
HOGGING_ONLY.repeat(ROUTE, only=["a6_section"], when="side < 0")
HOGGING_ONLY.repeat(SLENDER_SECTION, only=["slender"], when="side < 0")
HOGGING_ONLY.repeat(STEP_EXCEPTION, only=["counted"], when="side < 0")
HOGGING_ONLY.rule("counted = 0", DEFINITION, when="side > 0", case="positive flexure")
HOGGING_ONLY.rule("a6_section = 1", DEFINITION, when="side > 0", case="positive flexure")
HOGGING_ONLY.rule("slender = 0", DEFINITION, when="side > 0", case="positive flexure")

ESTIMATES = Topic("composite", "Elastic buckling of each section")

ESTIMATES.quantity("f_free", STRESS, "Compression in a flange that is free to buckle")
ESTIMATES.rule("f_free = f_bu", DEFINITION, when="not held", case="free")
ESTIMATES.rule("f_free = 0", DEFINITION, when="held", case="held")
ESTIMATES.quantity("j_s", NUMBER, "Torsion parameter of the steel section")

NAMES = BARE | {"j": "j_s", "f_bu": "f_free"}
ESTIMATES.repeat(TORSION, NAMES, only=["j"])
ESTIMATES.repeat(STRESSES, NAMES, only=["F_e1", "A_wc"])
ESTIMATES.repeat(STRESS_RATIO, NAMES, only=["rho"])
ESTIMATES.repeat(NEAR_A_STEP, NAMES, only=["f_A", "f_B", "f_C"])
ESTIMATES.repeat(STEPS, NAMES, only=["D_cL", "D_cS", "D_cLg", "D_cSg"])
ESTIMATES.repeat(METHOD_A, NAMES, only=["r_tA", "M_e1", "M_bu"])

# Appendix A6 checks moments, so where the stages oppose each other it must not be given next to no stress.
TITLE = "Lateral-torsional buckling strength"
MAPPED = Topic("composite", TITLE)
MAPPED.quantity("f_map", STRESS, "Flange stress that γe multiplies")
MAPPED.rule("f_map = f_bu", DEFINITION, when="not appendix_a6", case="6.10.8")
MAPPED.rule("f_map = max(f_bu, M_u / S_xc_cr)", HAUNCH.at("γe on a composite section"), when="appendix_a6", case="A6")
OF_THE_PROPOSAL = Topic("composite-proposed", TITLE)
OF_THE_PROPOSAL.repeat(ELASTIC, {"f_bu": "f_map"}, only=["F_e"])
OF_2024 = Topic("composite-2024", TITLE)
OF_2024.repeat(BUCKLING, {"f_bu": "f_map"}, only=["F_e"])
OF_2024.repeat(WEB_2024, only=["slender"])

# The staging changes M_yc along a prismatic length, but that is no step.
OF_2017 = Topic("composite-2017", TITLE)
BOTH = AASHTO.at("6.10.8.2.3 and A6.3.3")
OF_2017.rule("M_ltb = M_nc", BOTH, when="prismatic", case="prismatic")
OF_2017.rule("M_ltb = F_nc_min * S_xc", BOTH, when="not prismatic", case="nonprismatic")
