"""§2 and Table 3: the γe that AASHTO's method of 2017 implies, as the paper finds it for comparison."""

from haunch.engine.quantity import LENGTH, NUMBER, STRESS
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import SLEIN_WHITE

from .section_2_elastic_stress import STRESSES

IMPLIED = Topic("implied", "γe, for comparison")
TABLE = SLEIN_WHITE.at("§2 and Table 3")

# Eqs. 1 and 2 again, since on that path r_t and F_e1 are AASHTO's own.
IMPLIED.quantity("r_t_precise", LENGTH, "Radius of gyration, by the precise formula")
IMPLIED.quantity("F_e1_precise", STRESS, "Elastic buckling stress with that radius")
IMPLIED.repeat(STRESSES, {"r_t": "r_t_precise", "F_e1": "F_e1_precise"})

IMPLIED.quantity("F_e1_min", STRESS, "Smallest elastic buckling stress of this flange in the length")
IMPLIED.quantity("k_cr", NUMBER, "Elastic buckling stress over the flange stress")
IMPLIED.quantity("gamma_e_2017", NUMBER, "Elastic buckling load ratio that the 2017 method implies")
IMPLIED.rule("F_e1_min = smallest(F_e1_precise, among=counted, by=side)", TABLE, basis="reconstructed")
IMPLIED.rule("k_cr = C_b * F_e1_min / f_bu", TABLE, basis="reconstructed")
IMPLIED.rule(
    "gamma_e_2017 = smallest(k_cr, where=ltb_checked)",
    TABLE,
    basis="reconstructed",
    note="Found as in the paper, with its r_t, so that it compares with the other paths. The strength does not use it.",
)
