"""The [bridge] table of a member file."""

from collections import Counter
from typing import Annotated, Self

from pydantic import Field, ValidationInfo, field_validator, model_validator

from haunch.engine.quantity import ANGLE, FLAG, NUMBER, Quantity
from haunch.members.errors import quoted
from haunch.members.reading.fields import Table, number, part_named

from .deck_schema import Names

ROLES = ("DC", "DW", "live", "fatigue")


class Bridge(Table):
    DC: Names = Field(default_factory=list)
    """The loads that are the weight of the structure, unfactored."""
    DW: Names = Field(default_factory=list)
    """Those of the wearing surface and utilities."""
    live: Names = Field(default_factory=list)
    """The live load's extremes, with impact and distribution. Each is combined by itself."""
    fatigue: Names = Field(default_factory=list)
    """The fatigue truck's extremes, with impact and distribution. The range runs from the least to the greatest."""
    adtt_sl: Annotated[
        Annotated[float, number(NUMBER, positive=True)] | None,
        Quantity("N_SL", NUMBER, "Average daily truck traffic in one lane"),
    ] = None
    """Trucks a day in one lane."""
    fracture_critical: Annotated[bool, Quantity("fracture_critical", FLAG, "The girder is fracture-critical")] = False
    """True asks for infinite fatigue life, whatever the traffic."""
    skew: Annotated[
        float, number(NUMBER), Field(ge=-90, le=90), Quantity("skew", ANGLE, "Skew of the supports", signed=True)
    ] = 0.0
    """The largest skew of the supports, in degrees from square. Above 20, Appendix A6 is not used."""

    @field_validator(*ROLES)
    @classmethod
    def _name_loads(cls, names: list[str], info: ValidationInfo) -> list[str]:
        return [part_named(name, info) for name in names]

    @model_validator(mode="after")
    def _fits_together(self) -> Self:
        counts = Counter(name for role in ROLES for name in getattr(self, role))
        if twice := [name for name, count in counts.items() if count > 1]:
            raise ValueError(f"{quoted(twice[0])} is listed twice; keep it under one of {', '.join(ROLES)}")
        if self.fatigue and not self.adtt_sl:
            raise ValueError("fatigue loads need the traffic; give the trucks a day in one lane, as in adtt_sl = 1600")
        return self
