"""The design ratio: the largest ratio of all the limit states on a path."""

from haunch.engine.limit_state import LimitState
from haunch.engine.quantity import FLAG, NUMBER
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import DEFINITION

VERDICT = Topic("verdict", "Verdict")

VERDICT.quantity("combined", FLAG, "The forces are checked by their interaction", steers=True)
VERDICT.declare(
    LimitState(
        "combined-forces",
        "combined forces",
        "interaction_ratio",
        "interaction_ratio",
        where="combined",
        ratio="interaction_ratio",
        at="flexure_ratio",
        combines=("axial-force", "flexure", "minor-axis-flexure"),
    )
)

# A term of H1-1 can exceed the sum, so each counts by itself too. A user's own sum stands for its terms.
VERDICT.quantity("own_interaction", FLAG, "The ratio for combined forces is the user's own", steers=True)
VERDICT.rule("own_interaction = given(interaction_ratio)", DEFINITION)

VERDICT.quantity("shear_counts", FLAG, "Shear is checked under this load", steers=True)
VERDICT.rule("shear_counts = shear_checked", DEFINITION)

VERDICT.quantity("ratio", NUMBER, "Design ratio")
VERDICT.rule("ratio = worst()", DEFINITION)

DESIGN_RATIO = LimitState("design-ratio", "design ratio", "ratio", "ratio", ratio="ratio", at="flexure_ratio")
"""The row for a design ratio that no limit state gives, as when it is a given value."""
