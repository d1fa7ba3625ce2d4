"""Where the 8th edition's rules read a tabulated shape differently from three plates."""

from haunch.engine.quantity import LENGTH
from haunch.engine.topic import Topic
from haunch.rules.aashto.article_6_10_8_2_3_buckling import BUCKLING
from haunch.rules.slein_white.table_3_comparison import IMPLIED
from haunch.rules.vocabulary.sources import HAUNCH

from .tabulated import PROPERTIES

ROLLED = Topic("aashto-shape", "Lateral-torsional buckling strength", replaces=[PROPERTIES, IMPLIED])
OWN_RADIUS = HAUNCH.at("a tabulated shape's own radius of gyration")

ROLLED.quantity("r_t_plates", LENGTH, "Radius of gyration for lateral-torsional buckling, as of three plates")
ROLLED.repeat(BUCKLING, {"r_t": "r_t_plates"}, only=["r_t"])
ROLLED.rule("r_t = min(r_t_plates, r_ts)", OWN_RADIUS, note="The formula overrates the sloping flanges of an S shape.")
ROLLED.rule("r_t_precise = r_ts", OWN_RADIUS)
