"""6.10.1.8: a tension flange with holes, for strength and constructibility."""

from haunch.engine.quantity import STRESS
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AASHTO

FRACTURE = Topic("aashto-holes", "Holes")
ARTICLE = AASHTO.at("6.10.1.8")

FRACTURE.rule("A_nt = A_ft - w_ht * t_ft", ARTICLE, note="Each hole is deducted as made, with no allowance.", grade="A")
FRACTURE.quantity("F_th", STRESS, "Stress allowed on the gross flange at its holes")
FRACTURE.rule("F_th = min(0.84 * (A_nt / A_ft) * F_u, F_yt)", ARTICLE, note="The cap is from one source.", grade="A")
FRACTURE.limit_state(
    "flange-rupture",
    "flange rupture",
    demand="f_tx",
    capacity="F_th",
    when="at_holes and for_strength and f_tx > 0",
    name="flange_fracture",
    at_points=True,
)
