"""The moments that the formulas for C_b read, and whether there is any about the minor axis."""

from haunch.engine.quantity import FLAG, MOMENT
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import DEFINITION

POINTS = {"A": 0.25, "B": 0.5, "C": 0.75}
"""As shares of the unbraced length. A station stands at each."""
QUARTER_POINTS = [
    {"point": point, "at": at, "before": f"{at - 0.25:g}", "after": f"{at + 0.25:g}"} for point, at in POINTS.items()
]

MOMENTS = Topic("moments", "Moment diagram")
MOMENTS.quantity("M_max", MOMENT, "Largest moment")
MOMENTS.quantity("M_{point}", MOMENT, "Moment at point {point}", each=QUARTER_POINTS)
MOMENTS.rule("M_max = largest(M_u)", DEFINITION)
MOMENTS.rule("M_{point} = largest(M_u, where=position == {at})", DEFINITION, each=QUARTER_POINTS)

MOMENTS.quantity("bent_y", FLAG, "The length carries moment about the minor axis", steers=True)
MOMENTS.rule("bent_y = has_minor_moment", DEFINITION)
