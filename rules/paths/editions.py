"""The paths that are set against each other, even if only one of them is asked for."""

from typing import NamedTuple


class OtherEdition(NamedTuple):
    path: str
    overturns: str
    """The verdict that is tried against it."""
    phrase: str
    """What the verdict rests on, if the other edition overturns it."""
    reason: str
    slip: str
    """The name for a claim that holds on the other edition."""


_CURVES = (
    "The 2019 statement has the lower buckling curve. Against seven nonlinear shell models it was at most 1% high, "
    "and the 2011 edition up to 16%."
)

OTHER_EDITION = {
    "dg25": OtherEdition(
        "dg25-2011", "fail", "the Guide's 2019 statement", _CURVES, "the method of the Guide's 2011 edition"
    ),
    "dg25-2011": OtherEdition(
        "dg25", "pass", "the Guide's 2011 edition", _CURVES, "the method of the Guide's 2019 statement"
    ),
}

BESIDE_THE_INELASTIC = "dg25"
"""It maps the curve that the inelastic analysis applies section by section."""
