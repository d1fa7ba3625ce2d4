"""The supports, load points, holes, knees and fatigue details of a member file."""

import re
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from haunch.engine.quantity import FORCE, LENGTH, NUMBER
from haunch.members.model import CATEGORIES, Category, Flange, Holds
from haunch.members.reading.fields import Table, choice, number, one_of
from haunch.members.reading.positions import Position, Size, Spaced, Stress

Extent = Annotated[float, number(LENGTH), Field(ge=0)]
"""A length that may be zero."""
WhichEnd = Literal["left", "right"]


class Support(Table):
    at: Position
    """Distance from the left end."""
    bearing: Extent = 0.0
    """Length of the bearing along the member."""


class LoadPoints(Spaced):
    bearing: Extent = 0.0
    """Length over which the load bears or hangs."""
    flange: Annotated[Flange, choice(Flange)] = "top"
    """The flange that it acts on."""
    rotation_held: bool = False
    """Whether that flange cannot rotate there, as under a slab. It counts against sidesway of the web."""
    b: Size | None = None
    """Width of the plate that delivers the force, if a stiffener's size is to be checked against it."""
    t: Size | None = None
    """Thickness of that plate."""

    @model_validator(mode="after")
    def _is_a_plate(self) -> Self:
        if (self.b is None) != (self.t is None):
            raise ValueError("the plate that delivers the force needs both b and t; give the other, or neither")
        return self


class HoleRows(Spaced):
    flange: Annotated[Holds, choice(Holds)]
    """The flange that they are in, or both."""
    count: Annotated[int, Field(ge=1, le=100, strict=True)]
    """How many stand across one flange."""
    diameter: Size
    """Of each hole, as made."""
    U: Annotated[float, number(NUMBER, positive=True), Field(le=1)] | None = None
    """Shear lag factor, where bolts pass the member's tension through some plates only; 1 if left out."""


class KneeJoint(Table):
    end: Annotated[WhichEnd, choice(WhichEnd)]
    """The end of this rafter that frames into it."""
    width: Size
    """Of the panel, across the top of the column. Its depth is that of the rafter's web."""
    t: Size
    """Thickness of the panel."""
    full_stiffener: bool = False
    """Whether the column's stiffener at the rafter's inner flange is welded to both its flanges and its web."""
    Fy: Stress | None = None
    """The panel's own yield stress."""


def _category(value: object) -> str:
    return one_of(re.sub(r"(?i)[′’]|[ -]?prime", "'", str(value)), CATEGORIES, "category")


class FatigueDetails(Spaced):
    flange: Annotated[Holds, choice(Holds)]
    """The flange whose outer face it is on, or both."""
    category: Annotated[Category, BeforeValidator(_category)]
    """Its category in AASHTO's table of details."""


class ConcentratedForce(Table):
    at: Position
    """The position of a support or load point."""
    R: Annotated[float, number(FORCE)]
    """A push on the flange is positive."""
    flange: Annotated[Flange, choice(Flange)] | None = None
    """Where both flanges have a support or load point, the one that is meant; both if left out."""
