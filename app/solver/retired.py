"""Names and rule ids of release 0.2.0 that no verdict needs any more, kept for givens, claims and firms' rules.

That release left shear out of the ratio unless the file asked for it or the web failed.
"""

from haunch.engine.limit_state import LimitState
from haunch.engine.plan import Goal
from haunch.engine.quantity import FLAG, NUMBER
from haunch.engine.rule import DEFINITION
from haunch.engine.topic import Topic

_OLD = Topic("verdict", "Kept from release 0.2.0")
_OLD.quantity("shear_asked", FLAG, "Shear is asked for", steers=True)
_OLD.quantity("shear_joins", FLAG, "Shear is counted in the ratio", steers=True)
_OLD.quantity("stiffener_fails", FLAG, "A stiffener is too small for the web", steers=True)
_OLD.rule("shear_asked = shear_checked", DEFINITION)
_OLD.rule("shear_joins = 0", DEFINITION, when="not shear_asked")
_OLD.rule("stiffener_fails = has_panels and stiffener_ratio > 1", DEFINITION)
_WITH_SHEAR = Topic("with-shear", _OLD.title)
_WITH_SHEAR.rule("shear_joins = 1", DEFINITION, when="shear_asked")

# A firm's replacement for a branch of the old ratio counts as one more limit state.
_OLD.quantity("old_ratio", NUMBER, "Design ratio by the branches of release 0.2.0")
_OLD.quantity("own_ratio", FLAG, "One of those branches is the user's own", steers=True)
for case, terms, when in (
    ("shear apart", "interaction_ratio", "not shear_counts"),
    ("with shear", "max(interaction_ratio, shear_ratio)", "shear_counts and not stiffener_fails"),
    (
        "with a stiffener that fails",
        "max(interaction_ratio, shear_ratio, stiffener_ratio)",
        "shear_counts and stiffener_fails",
    ),
):
    _OLD.rule(f"old_ratio = {terms}", DEFINITION, when=when, case=case, was="ratio")
_OLD.rule("own_ratio = given(old_ratio)", DEFINITION)
_OLD.declare(LimitState("own-ratio", "own design ratio", "old_ratio", "old_ratio", ratio="old_ratio", when="own_ratio"))

RETIRED = [_OLD, _WITH_SHEAR]
STILL_NAMED = Goal("shear_joins", when="0")
"""Keeps it in every plan, though it is never worked."""
