"""The properties of a rolled shape that each method would otherwise work out from its own formula."""

from haunch.engine.topic import Topic
from haunch.rules.aashto import article_6_10_8_2_3_buckling, article_6_10_8_2_3_of_2024
from haunch.rules.aisc import e3_e4_elastic, f2_to_f5_buckling, f6_minor_axis
from haunch.rules.mechanics import concentrated
from haunch.rules.mechanics.shapes import DATABASE
from haunch.rules.research import togay_white
from haunch.rules.slein_white import section_2_elastic_stress
from haunch.rules.vocabulary.sources import AISC, DEFINITION, HAUNCH

PROPERTIES = Topic(
    "shape",
    "Section properties",
    replaces=[
        section_2_elastic_stress.TORSION_CONSTANT,
        section_2_elastic_stress.STRESSES,
        e3_e4_elastic.ELASTIC_COLUMN,
        f2_to_f5_buckling.LENGTHS,
        f6_minor_axis.MINOR_AXIS,
        article_6_10_8_2_3_buckling.BUCKLING,
        article_6_10_8_2_3_of_2024.PRISMATIC,
        togay_white.PRISMATIC,
    ],
)
PROPERTIES.looked_up = dict.fromkeys(["r_x", "Z_y", "S_y", "J", "r_ts"], DATABASE)
PROPERTIES.rule("r_t = r_ts", HAUNCH.at("a tabulated shape's own radius of gyration"))

FILLETS = Topic("shape", "Concentrated forces", replaces=[concentrated.FORCES])
FILLETS.rule("k_f = k_des", DEFINITION)
FILLETS.rule("h_wc = d - 2 * k_des", AISC.at("B4.1"))
