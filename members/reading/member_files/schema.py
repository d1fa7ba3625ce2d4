"""The member file, format 1."""

import json
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, ValidationInfo, field_validator

from haunch.engine.quantity import FLAG, FORCE, LINE_LOAD, MOMENT, NUMBER, STRESS, Quantity
from haunch.engine.spelling import suggest
from haunch.members.errors import quoted
from haunch.members.model import End, Flange, Height, SecondOrder, TypedKind
from haunch.members.reading import sizes
from haunch.members.reading.fields import Table, Text, choice, context, measured, number, one_of, part_named
from haunch.members.reading.positions import (
    Parts,
    Position,
    Size,
    Stress,
    as_list,
    at_both_ends,
    check_cover,
    check_jumps,
)
from haunch.members.reading.tables.forces_schema import Forces, forces_table

from .bridge_schema import Bridge
from .deck_schema import Slab
from .member_schema import Geometry
from .point_schema import ConcentratedForce
from .report_schema import Report

ALL = "all"
DEFAULT_PATHS = ["dg25", "aashto-proposed"]
FOR_A_BRIDGE = "aashto-2024"
Basis = Literal["LRFD", "ASD"]
TypedEnd = Literal[End, Flange]
System = Literal["us", "si"]


class Project(Table):
    name: Text = ""
    """The project's name, for the report."""
    number: Text = ""
    """The job number."""
    prepared_by: Text = ""
    """Printed in the signature box."""
    checked_by: Text = ""
    """Printed in the signature box."""


class Steel(Table):
    Fy: Stress
    """Yield stress of every plate that has none of its own."""
    Fu: Annotated[Stress | None, Quantity("F_u", STRESS, "Tensile strength")] = None
    """Tensile strength of the flanges that have holes."""
    E: Stress | None = None
    """Elastic modulus; 29000 ksi or 200000 MPa if left out."""
    G: Stress | None = None
    """Shear modulus; 11200 ksi or 77200 MPa if left out."""


class _Point(Table):
    at: Position
    """Distance from the left end."""


class MomentPoint(_Point):
    M: Annotated[float, number(MOMENT)]
    """Positive compresses the top flange."""


class MinorMomentPoint(_Point):
    M: Annotated[float, number(MOMENT)]
    """Its sign does not matter."""


class AxialPoint(_Point):
    P: Annotated[float, number(FORCE)]
    """Compression is positive."""


class ShearPoint(_Point):
    V: Annotated[float, number(FORCE)]
    """Its sign does not matter."""


class StressPoint(_Point):
    f: Annotated[float, number(STRESS)]
    """Its sign does not matter."""


def _accept_one_number(field: str, key: str, points: Any) -> Any:
    """Returns a validator that expands one number into a point at each end, with its value under `key`."""
    validator = field_validator(field, mode="before", json_schema_input_type=points | float | str)
    return validator(lambda value, info: at_both_ends(key, value, info))


class LateralStress(Table):
    top: list[StressPoint] = Field(default_factory=list, min_length=1, max_length=sizes.POINTS)
    """In the top flange: one number, or points from end to end."""
    bottom: list[StressPoint] = Field(default_factory=list, min_length=1, max_length=sizes.POINTS)
    """In the bottom flange."""

    _one_top = _accept_one_number("top", "f", list[StressPoint])
    _one_bottom = _accept_one_number("bottom", "f", list[StressPoint])

    @field_validator("top", "bottom")
    @classmethod
    def _cover_the_member(cls, points: list[StressPoint], info: ValidationInfo) -> list[StressPoint]:
        check_cover(points, info, jumps=True)
        return points


class LoadCase(Table):
    name: Text = ""
    """The load combination's name."""
    moment: list[MomentPoint] = Field(min_length=1, max_length=sizes.POINTS)
    """Required moment: one number, or points from end to end. Two points at one position are a jump."""
    w: Annotated[float, number(LINE_LOAD)] = 0.0
    """Uniform downward load; it adds w·x·(length − x)/2."""
    axial: list[AxialPoint] = Field(default_factory=list, min_length=1, max_length=sizes.POINTS)
    """Axial force, compression positive: one number, or points from end to end."""
    shear: list[ShearPoint] = Field(default_factory=list, min_length=1, max_length=sizes.POINTS)
    """The whole shear, that of `w` included: one number, or points. The slope of the moment if left out."""
    minor_moment: list[MinorMomentPoint] = Field(default_factory=list, min_length=1, max_length=sizes.POINTS)
    """Moment about the web's axis: one number, or points from end to end."""
    concentrated: Parts[ConcentratedForce] = Field(default_factory=list)
    """Forces at supports and load points, which `moment` already includes. The jump in shear where left out."""
    load_height: Annotated[Height, choice(Height)] = "mid-depth"
    """Where transverse loads act; top and bottom are the outer faces."""
    lateral_stress: LateralStress | None = None
    """First-order flange lateral bending stress."""
    kind: Annotated[TypedKind, choice(TypedKind)] = "strength"
    """On the AASHTO paths, also "construction", on the bare steel, or "service", for Service II."""

    @property
    def states_height(self) -> bool:
        return "load_height" in self.model_fields_set

    _one_moment = _accept_one_number("moment", "M", list[MomentPoint])
    _one_minor_moment = _accept_one_number("minor_moment", "M", list[MinorMomentPoint])
    _one_force = _accept_one_number("axial", "P", list[AxialPoint])
    _one_shear = _accept_one_number("shear", "V", list[ShearPoint])

    @field_validator("moment", "minor_moment", "axial", "shear")
    @classmethod
    def _cover_the_member(cls, points: list[Any], info: ValidationInfo) -> list[Any]:
        check_cover(points, info, jumps=True)
        if info.field_name != "shear":
            check_jumps([(point.at, point.P if info.field_name == "axial" else point.M) for point in points])
        return points


class Combination(Table):
    name: Text = ""
    """The combination's name."""
    kind: Annotated[TypedKind, choice(TypedKind)] = "strength"
    """As for a load."""
    factors: dict[str, Annotated[float, number(NUMBER)]]
    """The factor on each load, as in { DC1 = 1.25, "LL+IM" = 1.75 }."""
    lateral_stress: LateralStress | None = None
    """Already factored, and added to that of the loads."""

    @field_validator("factors")
    @classmethod
    def _name_loads(cls, factors: dict[str, float], info: ValidationInfo) -> dict[str, float]:
        if not any(factors.values()):
            raise ValueError("names no load; give each load's factor, as in factors = { DC1 = 1.25, DW = 1.5 }")
        named = {part_named(name, info): factor for name, factor in factors.items()}
        if len(named) < len(factors):
            raise ValueError("names one load twice; keep one factor for it")
        return named


class MadeCombination(Combination):
    """One that [bridge] makes."""


PathName = Annotated[str, BeforeValidator(lambda name, info: one_of(name, context(info).paths, "path"))]
PathOrAll = Annotated[str, BeforeValidator(lambda name, info: one_of(name, [*context(info).paths, ALL], "path"))]


class Options(Table):
    basis: Annotated[Basis, choice(Basis)] = "LRFD"
    """The design basis of the loads."""
    paths: Annotated[list[PathOrAll], BeforeValidator(lambda value: [value] if isinstance(value, str) else value)] = (
        Field(default=DEFAULT_PATHS, min_length=1)
    )
    """The first gives the verdict; the others are compared with it. For a bridge, aashto-2024 is put first."""
    gamma_e: Annotated[str, BeforeValidator(lambda name, info: one_of(name, context(info).sources, "source"))] = "auto"
    """The source of the elastic buckling ratio γe."""
    shear: Annotated[bool, Quantity("shear_checked", FLAG, "Shear is not left out", steers=True)] = True
    """False leaves shear and the stiffeners unchecked."""
    keep_torsion: Annotated[bool, Quantity("keep_torsion", FLAG, "The analysis is told to keep St Venant torsion")] = (
        False
    )
    """Keep St Venant torsion in the buckling analysis of a slender length."""
    left_end: Annotated[TypedEnd, choice(TypedEnd)] = "fork"
    """What the left end prevents besides sway and twist; or "free"; or the one flange, "top" or "bottom", it holds."""
    right_end: Annotated[TypedEnd, choice(TypedEnd)] = "fork"
    """The same for the right end."""
    continuous: bool = False
    """Analyse the whole member across its braces, so that continuity counts."""
    in_plane_length: Size | None = None
    """Effective length for buckling in the plane of the web; the member's length if left out."""
    second_order: Annotated[SecondOrder, choice(SecondOrder)] | None = None
    """Whether the moments include the member's own P-delta, or Haunch adds it. If left out, it adds that of `w`."""
    add_centroid_shift: bool = False
    """Also check each axial load with the moment from the shift of the effective centroid."""


class Given(Table):
    name: Text
    """The quantity, as `haunch rules` names it."""
    value: Any
    """Its value, with or without a unit."""
    note: Text = ""
    """Where the value comes from."""
    load: Text | None = None
    """Only under this load."""
    path: PathName | None = None
    """Only on this path."""
    segment: Annotated[int, Field(ge=1, strict=True)] | None = None
    """Only in this unbraced length, counted from 1."""
    at: Position | None = None
    """Only at this position."""
    flange: Annotated[Flange, choice(Flange)] | None = None
    """Only where this flange is in compression."""

    @field_validator("name")
    @classmethod
    def _is_declared(cls, name: str, info: ValidationInfo) -> str:
        known = context(info).quantities
        if name not in known:
            raise ValueError(f"{quoted(name)} is not a known quantity.{suggest(name, known)} `haunch rules` lists them")
        return name

    @field_validator("value")
    @classmethod
    def _has_dimension(cls, value: object, info: ValidationInfo) -> object:
        known = context(info)
        quantity = known.quantities.get(info.data.get("name", ""))
        if quantity is None:
            return value
        if quantity.dimension == FLAG:
            if value not in (0, 1):
                raise ValueError(f"{quantity.name} is yes or no; write true or false")
            return measured(int(value == 1), FLAG, known.units)
        read = measured(value, quantity.dimension, known.units)
        too_small = read <= 0 if quantity.name == "gamma_e" else read < 0
        if cls is Given and not quantity.signed and too_small:
            raise ValueError(f"{quantity.name} cannot be {quoted(value)}; give a positive value")
        return read

    @field_validator("load")
    @classmethod
    def _names_a_load(cls, name: str | None, info: ValidationInfo) -> str | None:
        loads = context(info).loads
        if name is None or not loads or name in loads:
            return name
        return one_of(name, loads, "load")


class Claim(Given):
    tolerance: Annotated[float, number(NUMBER, positive=True), Field(lt=1)] = 0.01
    """The relative difference within which the claim holds."""


class MemberFile(Table):
    """A Haunch member file."""

    format: Literal[1] = 1
    """The file format's version."""
    title: Text = ""
    """The member's name."""
    units: Annotated[System, choice(System)]
    """The units of bare numbers: "us" for in, kip, ksi, kip-in, kip/in; "si" for mm, kN, MPa, kN-m, kN/m."""
    forces: Annotated[Forces | None, BeforeValidator(forces_table, json_schema_input_type=Forces | str | None)] = None
    """In place of [[load]]: the name of a table of station forces, or the keys below."""
    forces_load_height: Annotated[Height, choice(Height)] = "mid-depth"
    """Where the transverse loads behind that table act."""
    warnings: Parts[Text] = Field(default_factory=list)
    """Printed in the summary. Haunch adds what it ignores or assumes in the table of forces."""
    project: Project = Field(default_factory=Project)
    """For the report's heading."""
    steel: Steel
    """The material."""
    member: Geometry
    """The plates and braces."""
    deck: Slab | None = None
    """A composite slab, placed without shores."""
    bridge: Bridge | None = None
    """The unfactored loads from which AASHTO's combinations are made, the traffic and the skew."""
    load: list[LoadCase] = Field(default_factory=list, max_length=sizes.LOADS)
    """The loads. Each is checked, unless there are combinations."""
    combination: Annotated[list[Combination], Field(max_length=sizes.LOADS), BeforeValidator(as_list)] = Field(
        default_factory=list
    )
    """Factored sums of the loads, to be checked in their place, with any that [bridge] makes."""
    check: Options = Field(default_factory=Options)
    """How to check."""
    report: Report = Field(default_factory=Report)
    """The units shown in summaries and plots."""
    given: Parts[Given] = Field(default_factory=list)
    """Values to use instead of computing them."""
    claim: Parts[Claim] = Field(default_factory=list)
    """Values from the calculation under review, to be checked."""


def json_schema() -> str:
    """The member file's keys as JSON Schema, for an editor to complete and check."""
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", **MemberFile.model_json_schema()}
    return json.dumps(schema, indent=1) + "\n"
