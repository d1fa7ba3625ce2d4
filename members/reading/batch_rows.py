"""A row of a batch table: one unbraced length under one load."""

from typing import Annotated, Any

from pydantic import BaseModel, Field, ValidationError, model_validator

from haunch.engine.quantity import FORCE, LENGTH, LINE_LOAD, MOMENT, STRESS, Units
from haunch.members.lengths import Case, cut
from haunch.members.model import (
    DEFAULT_MODULI,
    Height,
    Load,
    Member,
    Plate,
    Straight,
    depth_runs,
    force_curves,
    join_plates,
)
from haunch.members.reading.tables.sheet import AXIAL_ALIASES, Column

from . import sizes
from .fields import choice
from .schema import SNAP, Fabrication, Shape

_PLATES = {
    "tw": "Web thickness",
    "bf_top": "Top flange width",
    "tf_top": "Top flange thickness",
    "bf_bottom": "Bottom flange width",
    "tf_bottom": "Bottom flange thickness",
}
COLUMNS = {
    "name": Column(None, "The row's name", True),
    "length": Column(LENGTH, "Unbraced length", True),
    "Fy": Column(STRESS, "Yield stress", True),
    "h_left": Column(LENGTH, "Clear web depth at the left end", True),
    "h_right": Column(LENGTH, "Clear web depth at the right end", True),
    **{name: Column(LENGTH, meaning, True) for name, meaning in _PLATES.items()},
    "M_left": Column(MOMENT, "Moment at the left end; positive compresses the top flange", True),
    "M_right": Column(MOMENT, "Moment at the right end", True),
    "M_mid": Column(MOMENT, "Moment at mid-length; the diagram is straight on each side"),
    "w": Column(LINE_LOAD, "Uniform downward load; it adds w·x·(length − x)/2"),
    "axial": Column(FORCE, "Axial force; compression is positive", aliases=AXIAL_ALIASES),
    "x_kink": Column(LENGTH, "Position of a kink in the web depth"),
    "h_kink": Column(LENGTH, "Web depth at the kink"),
    "x_step": Column(LENGTH, "Position of a step"),
    **{f"{name}_2": Column(LENGTH, f"{meaning} right of the step, if it changes") for name, meaning in _PLATES.items()},
    "E": Column(STRESS, "Elastic modulus"),
    "G": Column(STRESS, "Shear modulus"),
    "shape": Column(None, "line (default) or parabola; not with a kink"),
    "straight": Column(None, "top (default), bottom or mid-depth"),
    "fabrication": Column(None, "welded (default) or rolled"),
    "load_height": Column(None, "mid-depth (default), top, bottom or shear-center"),
}

Positive = Annotated[float, Field(gt=sizes.LEAST)]


class Row(BaseModel):
    """Numbers are in consistent units."""

    name: str
    length: Positive
    Fy: Positive
    h_left: Positive
    h_right: Positive
    tw: Positive
    bf_top: Positive
    tf_top: Positive
    bf_bottom: Positive
    tf_bottom: Positive
    M_left: float
    M_right: float
    M_mid: float | None = None
    w: float = 0.0
    axial: float = 0.0
    x_kink: Positive | None = None
    h_kink: Positive | None = None
    x_step: Positive | None = None
    tw_2: Positive | None = None
    bf_top_2: Positive | None = None
    tf_top_2: Positive | None = None
    bf_bottom_2: Positive | None = None
    tf_bottom_2: Positive | None = None
    E: Positive | None = None
    G: Positive | None = None
    shape: Annotated[Shape, choice(Shape)] = "line"
    straight: Annotated[Straight, choice(Straight)] = "top"
    fabrication: Annotated[Fabrication, choice(Fabrication)] = "welded"
    load_height: Annotated[Height, choice(Height)] = "mid-depth"

    @model_validator(mode="after")
    def _fits_together(self) -> "Row":
        if (self.x_kink is None) != (self.h_kink is None):
            raise ValueError("a kink needs both x_kink and h_kink; fill in the other")
        if self.x_kink and self.shape == "parabola":
            raise ValueError("a row cannot have both a kink and a parabola; use a member file")
        if bool(self.x_step) != any((self.tw_2, self.bf_top_2, self.tf_top_2, self.bf_bottom_2, self.tf_bottom_2)):
            raise ValueError(
                "a step needs both x_step and a plate size to its right, such as tf_top_2; fill in the other"
            )
        for name, x in (("x_kink", self.x_kink), ("x_step", self.x_step)):
            if x and not 2 * SNAP < x / self.length < 1 - 2 * SNAP:
                raise ValueError(f"{name} must lie inside the length; correct it")
        if any(plate.t > plate.b for layer in self._layers()[:2] for _, plate in layer):
            raise ValueError("a flange is thicker than it is wide; were bf and tf swapped?")
        return self

    def _layers(self) -> list[list[tuple[float, Plate]]]:
        """The top, bottom and web plates, each with where it ends."""
        left = ((self.bf_top, self.tf_top), (self.bf_bottom, self.tf_bottom), (0.0, self.tw))
        if not self.x_step:
            return [[(self.length, Plate(b, t, self.Fy))] for b, t in left]
        right = ((self.bf_top_2, self.tf_top_2), (self.bf_bottom_2, self.tf_bottom_2), (0.0, self.tw_2))
        return [
            [(self.x_step, Plate(b, t, self.Fy)), (self.length, Plate(b_2 or b, t_2 or t, self.Fy))]
            for (b, t), (b_2, t_2) in zip(left, right, strict=True)
        ]

    def _depths(self) -> list[tuple[float, float, bool]]:
        kink = [(self.x_kink, self.h_kink, False)] if self.x_kink and self.h_kink else []
        return [(0.0, self.h_left, False), *kink, (self.length, self.h_right, self.shape == "parabola")]

    def _moments(self) -> list[tuple[float, float]]:
        middle = [] if self.M_mid is None else [(self.length / 2, self.M_mid)]
        return [(0.0, self.M_left), *middle, (self.length, self.M_right)]

    def case(self, units: Units) -> Case:
        E, G = DEFAULT_MODULI[units.name]
        depth, sections = depth_runs(self._depths()), join_plates(*self._layers())
        member = Member(
            self.length, depth, sections, self.E or E, self.G or G, self.straight, self.fabrication == "rolled"
        )
        axial = force_curves([(0.0, self.axial), (self.length, self.axial)]) if self.axial else ()
        load = Load(self.name, force_curves(self._moments(), self.w), axial, self.load_height)
        return cut(member, load)[0]

    def document(self, units: Units) -> dict[str, Any]:
        """The same row as a member file."""
        top, bottom, web = (
            [{"to": to, "t": plate.t} | ({"b": plate.b} if plate.b else {}) for to, plate in layer]
            for layer in self._layers()
        )
        depth = [{"at": x, "h": h} | ({"shape": "parabola"} if curved else {}) for x, h, curved in self._depths()]
        load = {
            "name": self.name,
            "moment": [{"at": x, "M": M / units.scale(MOMENT)} for x, M in self._moments()],
            "w": self.w / units.scale(LINE_LOAD),
            "axial": self.axial / units.scale(FORCE),
        } | self.model_dump(include={"load_height"}, exclude_unset=True)
        member = self.model_dump(include={"length", "straight", "fabrication"})
        return {
            "title": self.name,
            "units": units.name,
            "steel": self.model_dump(include={"Fy", "E", "G"}, exclude_none=True),
            "member": member | {"web_depth": depth, "web": web, "top_flange": top, "bottom_flange": bottom},
            "load": [load],
        }


def validated(values: dict[str, Any]) -> tuple[Row | None, list[str]]:
    try:
        return Row.model_validate(values), []
    except ValidationError as error:
        return None, [
            (f"column {found['loc'][0]}: " if found["loc"] else "")
            + (
                "must be greater than zero; correct it"
                if found["type"] == "greater_than"
                else found["msg"].removeprefix("Value error, ")
            )
            for found in error.errors()
            if found["type"] != "missing"
        ]
