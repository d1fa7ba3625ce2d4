"""In reverse curvature, the flange with the lesser stress, on a length whose strength is mapped from γe.

Its mapped strength is γe times its own stress, and so falls to nothing with that stress. That is right for the stress
from the moment, but would fail any lateral stress on a flange that is barely compressed.
"""

from haunch.engine.quantity import FLAG, NUMBER, STRESS
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import DEFINITION, HAUNCH

from .article_6_10_1_6_lateral_bending import LATERAL
from .article_6_10_3_constructibility import CONSTRUCTION
from .flange_checks import CHECKS, TITLE

ALONE = HAUNCH.at("Eq. 6.10.8.1.1-1, with the flange's own least strength under its lateral stress")

WHICH = Topic("lesser-flange", TITLE)
WHICH.quantity("k_u_both", NUMBER, "Flange stress over the plateau stress, on the more stressed flange")
WHICH.quantity("lesser", FLAG, "This flange is bent sideways, and is mapped to less than its least strength")
WHICH.rule("k_u_both = largest(k_u, where=not held)", DEFINITION)
WHICH.rule("lesser = mapped and f_l1c > 0 and k_u_max < k_u_both and F_ltb < R_b_min * F_alone", DEFINITION)

WHICH.quantity(
    "F_alone1", STRESS, "Elastic buckling stress of this flange with a third of the compressed web, up to F_yr"
)
WHICH.quantity("F_alone", STRESS, "Least strength of this flange, under uniform moment and with no torsion")
WHICH.rule("F_alone1 = min(pi**2 * E * I_yc / (L_b**2 * (A_fc + D_c * t_w / 3)), F_yr)", ALONE)
WHICH.rule("F_alone = smallest(F_alone1, among=inside, by=side)", ALONE)

LESSER = Topic("lesser-flange", TITLE, replaces=[CHECKS, CONSTRUCTION, LATERAL], when="lesser")
LESSER.rule("u_ltb = k_sc * f_bu / F_ltb + f_lc / 3 / (R_b_min * F_alone)", ALONE)
LESSER.rule("u_e = f_bu / (R_b_min * F_alone)", ALONE)
