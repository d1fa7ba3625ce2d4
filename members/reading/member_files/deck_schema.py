"""The [deck] table of a member file."""

import math
from itertools import pairwise
from typing import Annotated, Self

from pydantic import BeforeValidator, Field, ValidationInfo, field_validator, model_validator

from haunch.engine.quantity import AREA, FLAG, LENGTH, NUMBER, STRESS, Quantity
from haunch.members.reading.fields import Table, Text, context, number, part_named
from haunch.members.reading.positions import SNAP, Parts, Position, Size, Stress

Names = Annotated[list[Text], BeforeValidator(lambda value: [value] if isinstance(value, str) else value)]


class Stretch(Table):
    start: Position | None = Field(default=None, alias="from")
    """Where it begins; 0 if left out."""
    to: Position | None = None
    """Where it ends; the member's length if left out."""

    @model_validator(mode="after")
    def _has_length(self, info: ValidationInfo) -> Self:
        length = context(info).length
        if length and (length if self.to is None else self.to) - (self.start or 0.0) <= SNAP * length:
            raise ValueError("`to` must be greater than `from`; correct one of them")
        return self


class BarLayer(Stretch):
    area: Annotated[float, number(AREA, positive=True)]
    """Of the layer's longitudinal bars within the effective width."""
    depth: Size
    """Below the top of the slab."""
    Fy: Stress | None = None
    """Yield stress; 60 ksi or 420 MPa if left out."""
    start: Position | None = Field(default=None, alias="from")
    """Where the bars are developed; 0 if left out."""
    to: Position | None = None
    """Where they stop counting; the member's length if left out."""


class StudRows(Stretch):
    every: Size
    """The pitch, along the girder."""
    per_row: Annotated[int, Field(ge=1, le=20, strict=True)]
    """Studs across the flange."""
    d: Size
    """Diameter of a stud."""
    Fu: Stress | None = None
    """Its tensile strength; 60 ksi (414 MPa) if left out."""
    height: Size | None = None
    """Its height, if that and its cover are to be checked."""


class Slab(Table):
    width: Annotated[Size, Quantity("b_s", LENGTH, "Effective width of the slab")]
    """Effective width."""
    thickness: Annotated[Size, Quantity("t_s", LENGTH, "Thickness of the slab")]
    """Structural thickness."""
    haunch: Annotated[float, number(LENGTH), Field(ge=0)] | None = None
    """From the top of the web to the slab's underside; the thickest top flange if left out."""
    fc: Annotated[Stress, Quantity("f_ck", STRESS, "Compressive strength of the concrete, f′c")]
    """Compressive strength of the concrete."""
    n: Annotated[float, number(NUMBER, positive=True), Quantity("n_c", NUMBER, "Modular ratio n")]
    """Short-term modular ratio."""
    bars: Parts[BarLayer] = Field(default_factory=list)
    """Layers of bars. They count only where the deck is in tension."""
    noncomposite: Parts[Stretch] = Field(default_factory=list)
    """Stretches with no shear connectors. There the steel acts alone, and the deck only braces it."""
    studs: Parts[StudRows] = Field(default_factory=list)
    """Stud connectors. Where none are described, a girder with [bridge] loads reports what it needs."""
    mean_thickness: Size | None = None
    """The whole deck's area over its width, for the least reinforcement; `thickness` if left out."""
    on_steel: Names
    """The loads that the bare steel carries, as in on_steel = ["DC1"]; write [] if there are none."""
    long_term: Names = Field(default_factory=list)
    """The loads on the long-term section. So are any others that [bridge] calls DC or DW. The rest are short-term."""
    simple_span: Annotated[bool, Quantity("simple_span", FLAG, "The girder is a simple span")] = False
    """True lifts the cap of 1.3·R_h·M_y."""

    @field_validator("on_steel", "long_term")
    @classmethod
    def _name_loads(cls, names: list[str], info: ValidationInfo) -> list[str]:
        return [part_named(name, info) for name in names]

    @model_validator(mode="after")
    def _fits_together(self) -> Self:
        if twice := sorted(set(self.on_steel) & set(self.long_term)):
            raise ValueError(f'"{twice[0]}" is in both on_steel and long_term; keep it in one')
        if self.thickness > self.width:
            raise ValueError("the slab is thicker than it is wide; check the unit of `width`")
        zones = sorted((each.start or 0.0, math.inf if each.to is None else each.to) for each in self.studs)
        if any(before[1] > after[0] * (1 + SNAP) for before, after in pairwise(zones)):
            raise ValueError("two stretches of studs overlap; give each its own `from` and `to`")
        for layer in self.bars:
            if layer.depth >= self.thickness:
                raise ValueError(f"bars at a depth of {layer.depth:g} lie below the slab; measure from its top")
        if sum(layer.area for layer in self.bars if not layer.start) > 0.1 * self.width * self.thickness:
            raise ValueError("the bars take over a tenth of the slab; give the area within the effective width")
        return self
