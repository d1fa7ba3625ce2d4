"""Where the 8th edition's rules read a tabulated shape differently from three plates."""

from haunch.engine.quantity import LENGTH
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import HAUNCH

from .article_6_10_8_2_3_buckling import BUCKLING

ROLLED = Topic("aashto-shape", "Lateral-torsional buckling strength", overrules=True)
OWN_RADIUS = HAUNCH.at("a tabulated shape's own radius of gyration")

ROLLED.quantity("r_t_plates", LENGTH, "Radius of gyration for lateral-torsional buckling, as of three plates")
ROLLED.repeat(BUCKLING, {"r_t": "r_t_plates"}, only=["r_t"])
ROLLED.rule("r_t = min(r_t_plates, r_ts)", OWN_RADIUS, note="The formula overrates the sloping flanges of an S shape.")
ROLLED.rule("r_t_precise = r_ts", OWN_RADIUS)
