"""6.10.1.9.1: bend-buckling of a web without longitudinal stiffeners."""

from haunch.engine.limit_state import LimitState
from haunch.engine.quantity import NUMBER, STRESS
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AASHTO

BEND_BUCKLING = Topic("aashto-web", "Web bend-buckling")

BEND_BUCKLING.quantity("F_crw", STRESS, "Bend-buckling resistance of the web")
BEND_BUCKLING.quantity("k_bb", NUMBER, "Bend-buckling coefficient")
BEND_BUCKLING.rule("F_crw = min(0.9 * E * k_bb / (h / t_w)**2, R_h * F_yc, F_yw / 0.7)", AASHTO.eq("6.10.1.9.1-1"))
BEND_BUCKLING.rule("k_bb = 9 / (D_c / h)**2", AASHTO.eq("6.10.1.9.1-2"), when="D_c < h", case="one edge compressed")
BEND_BUCKLING.rule("k_bb = 7.2", AASHTO.at("6.10.1.9.1"), when="D_c >= h", case="both edges compressed")

BEND_BUCKLING.quantity("u_web", NUMBER, "Ratio for bend-buckling of the web")
BEND_BUCKLING.declare(LimitState("web-bend-buckling", "web bend-buckling", "u_web / phi_b", "u_web", part_of="flexure"))
