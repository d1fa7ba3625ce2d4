"""6.10.1.7: the least longitudinal reinforcement of a deck in tension, under Service II."""

from haunch.engine.quantity import AREA, FLAG, LENGTH, STRESS, Quantity
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AASHTO, MECHANICS

TITLE = "Reinforcement of the deck"
ARTICLE = AASHTO.at("6.10.1.7")

LEAST = Topic("aashto-deck-steel", TITLE)
LEAST.inputs(
    "Member file, [deck]",
    Quantity("t_sm", LENGTH, "Mean thickness of the whole deck"),
    Quantity("bars_listed", FLAG, "The deck's bars are described"),
)
LEAST.quantity("y_dt", LENGTH, "Height of the slab's top above the short-term centroid")
LEAST.quantity("f_rup", STRESS, "Tension above which the deck needs its bars")
LEAST.quantity("A_rsm", AREA, "Least area of the bars within the effective width")
LEAST.rule("y_dt = side * (y_st - y_slab) + t_s / 2", MECHANICS)
LEAST.rule("f_rup = 0.9 * (0.24 * sqrt(f_ck * ksi))", ARTICLE, grade="A")
LEAST.rule("A_rsm = 0.01 * b_s * t_sm", ARTICLE, note="The bars' size, grade and spacing are not checked.", grade="A")

CHECK = Topic("aashto-deck-steel", TITLE)
CHECK.quantity("f_dt", STRESS, "Tension at the top of the slab", signed=True)
CHECK.quantity("deck_pulled", FLAG, "The deck is in enough tension to need its bars")
CHECK.rule("f_dt = -side * (M_D2 + M_ST) * y_dt / (n_c * I_x_st)", AASHTO.at("6.10.1.1.1d"), grade="B")
CHECK.rule(
    "deck_pulled = not noncomposite and f_dt > f_rup",
    ARTICLE,
    note="That Service II is one of the loads that call for the bars is recalled.",
    grade="D",
)
CHECK.limit_state(
    "deck-steel", "deck steel", demand="A_rsm", capacity="A_rs", nominal="A_rsm", when="deck_pulled and A_rs > 0"
)
CHECK.limit_state(
    "deck-steel",
    "deck in tension with no bars",
    demand="f_dt",
    capacity="f_rup",
    when="bars_listed and deck_pulled and A_rs <= 0",
    name="bare_deck",
)

CHECK.limit(
    Limit(
        "deck-bars-needed",
        "f_dt <= f_rup",
        "A deck with no bars described needs none",
        ARTICLE,
        when="not bars_listed and not noncomposite",
        binding=False,
        need="bars in the deck",
        broken="of {A_rsm} within the effective width",
        cure="To have them checked, list them as bars under [deck]",
    )
)
