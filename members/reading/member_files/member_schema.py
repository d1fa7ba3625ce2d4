"""The [member] table of a member file."""

import re
from itertools import pairwise
from typing import Annotated, Any, Literal, get_args

from pydantic import AfterValidator, Field, PlainValidator, ValidationInfo, field_validator, model_validator
from pydantic_core import PydanticKnownError

from haunch.engine.quantity import FORCE, LENGTH, LINE_LOAD, MOMENT, NUMBER, US, Quantity
from haunch.members.errors import quoted
from haunch.members.model import BraceKind, Holds, Straight
from haunch.members.reading import sizes
from haunch.members.reading.fields import Table, Text, choice, context, measured, one_of
from haunch.members.reading.measures import measure, tidy
from haunch.members.reading.positions import SNAP, Parts, Position, Size, Spaced, Stress, at_both_ends, check_cover
from haunch.members.shapes import shape_name

from .point_schema import Extent, FatigueDetails, HoleRows, KneeJoint, LoadPoints, Support

Shape = Literal["line", "parabola"]
Fabrication = Literal["welded", "rolled"]
Continues = Literal["left", "right", "both"]
PLATES = ("web_depth", "web", "top_flange", "bottom_flange")
"""The keys that are required unless there is a shape."""
_ABSENT = object()


def _straight_line(value: object) -> str | float:
    if isinstance(value, str) and not any(map(str.isdigit, value)):
        return one_of(value, get_args(Straight))
    share = measure(value, NUMBER, US, mark="?")
    if not 0 <= share <= 1:
        raise ValueError(f'{quoted(value)} is no share of the taper; give 0 to 1, or "top", "bottom" or "mid-depth"')
    return share


StraightLine = Annotated[Straight | float, PlainValidator(_straight_line, json_schema_input_type=Straight | float)]


class DepthPoint(Table):
    at: Position
    """Distance from the left end."""
    h: Size
    """Clear depth of the web."""
    shape: Annotated[Shape, choice(Shape)] = "line"
    """The run that ends here; a parabola is concave, and level at its shallow end."""
    stiffener: bool = False
    """Whether a stiffener of at least half the depth stands here."""


class WebPlate(Table):
    t: Size
    """Thickness."""
    to: Position | None = None
    """Where the plate ends; leave it out on the last."""
    Fy: Stress | None = None
    """The plate's own yield stress."""


class FlangePlate(WebPlate):
    b: Size
    """Width."""

    @model_validator(mode="after")
    def _lies_flat(self) -> "FlangePlate":
        if self.t > self.b:
            raise ValueError(f"the thickness t = {self.t:g} exceeds the width b = {self.b:g}; were they swapped?")
        return self


def _provided(value: object, info: ValidationInfo) -> float:
    """Reads a brace's strength or stiffness, whose dimension depends on its kind."""
    if info.data.get("kind") == "torsional":
        return measured(_without_radians(value), MOMENT, context(info).units, positive=True)
    return measured(value, FORCE if info.field_name == "strength" else LINE_LOAD, context(info).units, positive=True)


def _without_radians(value: object) -> object:
    return re.sub(r"\s*(/|per)\s*rad(ian)?s?\s*$", "", value, flags=re.IGNORECASE) if isinstance(value, str) else value


Provided = Annotated[float | None, PlainValidator(_provided, json_schema_input_type=float | str | None)]


class Braces(Spaced):
    holds: Annotated[Holds, choice(Holds)] = "both"
    """The flange held sideways."""
    continuous: bool = False
    """In place of `at` or `every`: it is held all the way between `from` and `to`."""
    in_construction: bool = False
    """Whether a continuous brace acts under a construction load too, as a deck that is being poured does not."""
    kind: Annotated[BraceKind, choice(BraceKind)] = "point"
    """A panel brace holds a place to the next. A torsional one prevents twist; `holds` is where it is attached."""
    strength: Provided = None
    """What it provides: a force, or for a torsional brace a moment."""
    stiffness: Provided = None
    """A force per length, or for a torsional brace a moment per radian."""

    def _check_keys(self) -> None:
        if self.continuous and (self.kind != "point" or self.strength or self.stiffness):
            raise ValueError(
                "a continuous brace is not checked; remove its kind, strength and stiffness, or use `every`"
            )
        if not self.continuous:
            super()._check_keys()
        elif (self.at, self.every) != (None, None):
            raise ValueError("a continuous brace takes only `from` and `to`; remove `at` and `every`")


class Stiffeners(Spaced):
    b: Size | None = None
    """Width of one plate, from the web. Without a size, Haunch reports what is needed."""
    t: Size | None = None
    """Thickness."""
    pair: bool = False
    """A plate on each side of the web."""
    Fy: Stress | None = None
    """The plate's own yield stress."""
    clip: Extent = 0.0
    """Width cut from each plate's corner to clear the flange's weld. It does not bear."""

    @model_validator(mode="after")
    def _is_a_plate(self) -> "Stiffeners":
        if (self.b is None) != (self.t is None):
            raise ValueError("a stiffener's size needs both b and t; give the other, or neither")
        if self.b and self.t and self.t > self.b:
            raise ValueError(f"the thickness t = {self.t:g} exceeds the width b = {self.b:g}; were they swapped?")
        if self.b and self.clip >= self.b:
            raise ValueError(f"the clip of {self.clip:g} leaves nothing of the width b = {self.b:g}; make it smaller")
        return self


class Geometry(Table):
    length: Size
    """Length between the braced ends."""
    shape: Annotated[Text, AfterValidator(shape_name)] | None = None
    """A W, M, S or HP shape, such as "W18x50", in place of the depth and the plates."""
    straight: StraightLine = "top"
    """The line of the web that stays straight. Where both flanges slope, the top one's share of the taper, 0 to 1."""
    fabrication: Annotated[Fabrication, choice(Fabrication)] = "welded"
    """A rolled section that has no `shape` is entered as three plates."""
    web_depth: list[DepthPoint] = Field(default_factory=list, min_length=1, max_length=sizes.PARTS)
    """Clear depth of the web: one number, or points from end to end."""
    web: Parts[WebPlate] = Field(default_factory=list)
    """Web plates, left to right."""
    top_flange: Parts[FlangePlate] = Field(default_factory=list)
    """Top flange plates, left to right."""
    bottom_flange: Parts[FlangePlate] = Field(default_factory=list)
    """Bottom flange plates, left to right."""
    braces: Parts[Braces] = Field(default_factory=list)
    """Braces between the ends."""
    stiffeners: Parts[Stiffeners] = Field(default_factory=list)
    """Transverse stiffeners. Web that is not between two is unstiffened."""
    continues: Annotated[Continues, choice(Continues)] | None = None
    """The ends beyond which the girder goes on, so that the panel there is no end panel."""
    supports: Parts[Support] = Field(default_factory=list)
    """Bearings under the bottom flange."""
    load_points: Parts[LoadPoints] = Field(default_factory=list)
    """Places where a concentrated load bears or hangs."""
    weld: Annotated[Extent, Quantity("w_f", LENGTH, "Leg of the fillet weld between the web and a flange")] = 0.0
    """Leg of the fillet between the web and a flange, which spreads a concentrated force."""
    holes: Parts[HoleRows] = Field(default_factory=list)
    """Rows of holes across a flange. They need Fu under [steel]."""
    knees: Parts[KneeJoint] = Field(default_factory=list)
    """Knee panels at the ends of a rafter. A hogging moment closes a knee."""
    details: Parts[FatigueDetails] = Field(default_factory=list)
    """Details to check for fatigue, besides the welds, stiffeners, connection plates, splices and studs."""

    @model_validator(mode="before")
    @classmethod
    def _has_one_section(cls, typed: Any) -> Any:
        if not isinstance(typed, dict):
            return typed
        if "shape" not in typed:
            return dict.fromkeys(PLATES, _ABSENT) | typed
        clashing = [key for key in PLATES if key in typed]
        if tidy(str(typed.get("fabrication"))).lower() == "welded":
            clashing.append('fabrication = "welded"')
        if clashing:
            raise ValueError(f"a shape has its own plates; remove `shape`, or remove {', '.join(clashing)}")
        return typed

    @field_validator("web_depth", mode="before", json_schema_input_type=list[DepthPoint] | float | str)
    @classmethod
    def _one_depth(cls, value: object, info: ValidationInfo) -> object:
        return at_both_ends("h", value, info)

    @field_validator("web_depth")
    @classmethod
    def _depth_covers(cls, points: list[DepthPoint], info: ValidationInfo) -> list[DepthPoint]:
        check_cover(points, info, jumps=False)
        if points[0].shape == "parabola":
            raise ValueError('shape = "parabola" belongs on the point where the curve ends, not on the first')
        if any(b.at - a.at <= 2 * SNAP * points[-1].at for a, b in pairwise(points)):
            raise ValueError("two points are at almost one position, and the depth cannot jump; move them apart")
        return points

    @field_validator("web", "top_flange", "bottom_flange")
    @classmethod
    def _plates_cover(cls, plates: list[WebPlate], info: ValidationInfo) -> list[WebPlate]:
        known = context(info)
        if not plates:
            raise ValueError("is empty; add a plate")
        if any(plate.to is None for plate in plates[:-1]):
            raise ValueError("every plate but the last needs `to`, the position where it ends")
        if known.length:
            ends = [0, *(known.length if plate.to is None else plate.to for plate in plates)]
            if any(b - a <= SNAP * known.length for a, b in pairwise(ends)):
                raise ValueError(
                    "a plate has no length; list the plates from left to right, each ending after the last"
                )
            if ends[-1] < (1 - SNAP) * known.length:
                raise ValueError(
                    f"the plates cover only {ends[-1]:g} of the length of {known.length:g} {known.units.length}; "
                    "add a plate, or leave `to` out of the last"
                )
        return plates

    # Defined last, so that it runs first.
    @field_validator(*PLATES, mode="before")
    @classmethod
    def _is_present(cls, value: object) -> object:
        if value is _ABSENT:
            raise PydanticKnownError("missing")
        return value
