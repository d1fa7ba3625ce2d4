"""What the member file must state before there can be a pass, since the default may well be wrong."""

from haunch.engine.quantity import FLAG, Quantity
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import HAUNCH

UNSTATED = Topic("unstated", "Verdict")
AMBIGUOUS = HAUNCH.at("a member file that can be read two ways")

UNSTATED.inputs(
    "Member file",
    Quantity("end_doubted", FLAG, "An end is taken as a fork, though its brace is on one flange", steers=True),
    Quantity("kind_doubted", FLAG, "The load is taken for strength, though it may be for construction", steers=True),
)
UNSTATED.limit(
    Limit(
        "end-stated",
        "not end_doubted",
        "An end with a brace on one flange is described",
        AMBIGUOUS,
        when="end_doubted and ratio <= 1",
        broken="a brace at an end holds one flange only, and the file does not say whether that end can twist",
        cure='Under [check], set left_end or right_end to that flange, "top" or "bottom", or to "fork" if it cannot',
    )
)
UNSTATED.limit(
    Limit(
        "kind-stated",
        "not kind_doubted",
        "A load that may act during construction has its kind stated",
        AMBIGUOUS,
        when="kind_doubted and ratio <= 1",
        broken="the load acts on the bare steel alone, or has a part for construction, but has no kind",
        cure='Give it kind = "construction", or kind = "strength" if that is meant',
    )
)
