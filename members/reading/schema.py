"""The member file, format 1."""

import json
from itertools import pairwise
from typing import Annotated, Any, Literal, TypeVar

from pydantic import AfterValidator, BeforeValidator, Field, ValidationInfo, field_validator, model_validator

from haunch.engine.quantity import FLAG, FORCE, LENGTH, LINE_LOAD, MOMENT, NUMBER, STRESS
from haunch.engine.spelling import suggest
from haunch.members.errors import quoted
from haunch.members.model import End, Flange, Height, Straight

from . import sizes
from .fields import Table, Text, choice, context, measured, number, one_of

ALL = "all"
DEFAULT_PATHS = ["dg25", "aashto-proposed"]
SNAP = 1e-6
"""Positions this close, as a share of the length, are the same."""
T = TypeVar("T")


def _on_member(x: float, info: ValidationInfo) -> float:
    known = context(info)
    if not -SNAP <= x / (known.length or abs(x) + 1) <= 1 + SNAP:
        extent = f"0 to {known.length:g} {known.units.length}" if known.length else "0"
        raise ValueError(f"{x:g} {known.units.length} is off the member, which runs from {extent}; correct it")
    return x


Size = Annotated[float, number(LENGTH, positive=True)]
Stress = Annotated[float, number(STRESS, positive=True)]
Position = Annotated[float, number(LENGTH), AfterValidator(_on_member)]
Holds = Literal["both", "top", "bottom"]
Shape = Literal["line", "parabola"]
Fabrication = Literal["welded", "rolled"]
Basis = Literal["LRFD", "ASD"]
MomentSign = Literal["sagging", "hogging"]
AxialSign = Literal["compression", "tension"]
System = Literal["us", "si"]
Parts = Annotated[
    list[T],
    Field(max_length=sizes.PARTS),
    BeforeValidator(lambda value: [value] if isinstance(value, dict) else value),
]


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
    E: Stress | None = None
    """Elastic modulus; 29000 ksi or 200000 MPa if left out."""
    G: Stress | None = None
    """Shear modulus; 11200 ksi or 77200 MPa if left out."""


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


class BracePoint(Table):
    at: Position
    """Distance from the left end."""
    holds: Annotated[Holds, choice(Holds)] = "both"
    """The flange held sideways."""


def _cover(points: list[Any], info: ValidationInfo, jumps: bool) -> None:
    known, places = context(info), [point.at for point in points]
    if any(b < a or (b == a and not jumps) for a, b in pairwise(places)):
        apart = "" if jumps else ", each at its own position"
        raise ValueError(f"list the points from left to right{apart}")
    if tripled := [a for a, c in zip(places, places[2:], strict=False) if a == c]:
        raise ValueError(f"three points stand at {tripled[0]:g}; a jump takes two")
    if known.length and (places[0] > SNAP * known.length or places[-1] < (1 - SNAP) * known.length):
        raise ValueError(
            f"the points cover {places[0]:g} to {places[-1]:g} {known.units.length}, not the whole length; "
            f"begin at 0 and end at {known.length:g}"
        )


def check_jumps(points: list[tuple[float, float]]) -> None:
    """Refuses jumps that would hide a force. Beyond a jump at an end, a value acts over no length and is lost."""
    cure = "give the maximum and the minimum of an envelope as two loads"
    near = SNAP * points[-1][0]
    for end, inward in ((points[0][0], points), (points[-1][0], points[::-1])):
        values = [value for x, value in inward if abs(x - end) <= near]
        if not all(min(values[-1], 0) <= value <= max(values[-1], 0) for value in values):
            raise ValueError(f"two different values stand at the end, {end:g}; keep the one that acts, or {cure}")
    inner = [x for x, _ in points if near < x < points[-1][0] - near]
    all_in_pairs = len(inner) == 2 * len(set(inner))
    if len(inner) >= 8 and all_in_pairs and len(set(points)) >= len(inner) + 2:
        raise ValueError(f"the values jump at every point; {cure}")


def _constant(key: str, value: object, info: ValidationInfo) -> object:
    """One number stands for two equal points at the ends."""
    if isinstance(value, list):
        return value
    if isinstance(value, dict):
        raise ValueError(f"give one number, or a list of points such as [{{ at = 0, {key} = 24 }}, ...]")
    known = context(info)
    measured(value, {"h": LENGTH, "M": MOMENT, "P": FORCE}[key], known.units, positive=key == "h")
    return [{"at": 0, key: value}, {"at": known.length or 1, key: value}]


class Geometry(Table):
    length: Size
    """Length between the braced ends."""
    straight: Annotated[Straight, choice(Straight)] = "top"
    """The line of the web that stays straight."""
    fabrication: Annotated[Fabrication, choice(Fabrication)] = "welded"
    """A rolled section is entered as three plates."""
    web_depth: list[DepthPoint] = Field(min_length=1, max_length=sizes.PARTS)
    """Clear depth of the web: one number, or points from end to end."""
    web: Parts[WebPlate]
    """Web plates, left to right."""
    top_flange: Parts[FlangePlate]
    """Top flange plates, left to right."""
    bottom_flange: Parts[FlangePlate]
    """Bottom flange plates, left to right."""
    braces: Parts[BracePoint] = Field(default_factory=list)
    """Braces between the ends."""

    @field_validator("web_depth", mode="before", json_schema_input_type=list[DepthPoint] | float | str)
    @classmethod
    def _one_depth(cls, value: object, info: ValidationInfo) -> object:
        return _constant("h", value, info)

    @field_validator("web_depth")
    @classmethod
    def _depth_covers(cls, points: list[DepthPoint], info: ValidationInfo) -> list[DepthPoint]:
        _cover(points, info, jumps=False)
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


class MomentPoint(Table):
    at: Position
    """Distance from the left end."""
    M: Annotated[float, number(MOMENT)]
    """Positive compresses the top flange."""


class AxialPoint(Table):
    at: Position
    """Distance from the left end."""
    P: Annotated[float, number(FORCE)]
    """Compression is positive."""


class LoadCase(Table):
    name: Text = ""
    """The load combination's name."""
    moment: list[MomentPoint] = Field(min_length=1, max_length=sizes.POINTS)
    """Required moment: one number, or points from end to end. Two points at one position are a jump."""
    w: Annotated[float, number(LINE_LOAD)] = 0.0
    """Uniform downward load; it adds w·x·(length − x)/2."""
    axial: list[AxialPoint] = Field(default_factory=list, min_length=1, max_length=sizes.POINTS)
    """Axial force, compression positive: one number, or points from end to end."""
    load_height: Annotated[Height, choice(Height)] = "mid-depth"
    """Where transverse loads act; top and bottom are the outer faces."""

    @property
    def states_height(self) -> bool:
        return "load_height" in self.model_fields_set

    @field_validator("moment", mode="before", json_schema_input_type=list[MomentPoint] | float | str)
    @classmethod
    def _one_moment(cls, value: object, info: ValidationInfo) -> object:
        return _constant("M", value, info)

    @field_validator("axial", mode="before", json_schema_input_type=list[AxialPoint] | float | str)
    @classmethod
    def _one_force(cls, value: object, info: ValidationInfo) -> object:
        return _constant("P", value, info)

    @field_validator("moment", "axial")
    @classmethod
    def _forces_cover(cls, points: list[Any], info: ValidationInfo) -> list[Any]:
        _cover(points, info, jumps=True)
        check_jumps([(point.at, point.M if info.field_name == "moment" else point.P) for point in points])
        return points


PathName = Annotated[str, BeforeValidator(lambda name, info: one_of(name, context(info).paths, "path"))]
PathOrAll = Annotated[str, BeforeValidator(lambda name, info: one_of(name, [*context(info).paths, ALL], "path"))]


class Options(Table):
    basis: Annotated[Basis, choice(Basis)] = "LRFD"
    """The design basis of the loads."""
    paths: Annotated[list[PathOrAll], BeforeValidator(lambda value: [value] if isinstance(value, str) else value)] = (
        Field(default=DEFAULT_PATHS, min_length=1)
    )
    """The first gives the verdict; the others are compared with it."""
    gamma_e: Annotated[str, BeforeValidator(lambda name, info: one_of(name, context(info).sources, "source"))] = "auto"
    """The source of the elastic buckling ratio γe."""
    keep_torsion: bool = False
    """Keep St Venant torsion in the buckling analysis of a slender length."""
    left_end: Annotated[End, choice(End)] = "fork"
    """What the member's left end prevents in the buckling analysis, besides sway and twist."""
    right_end: Annotated[End, choice(End)] = "fork"
    """The same for the right end."""
    continuous: bool = False
    """Analyse the whole member across its braces, so that continuity counts."""
    in_plane_length: Size | None = None
    """Effective length for buckling in the plane of the web; the member's length if left out."""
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


class Forces(Table):
    file: Annotated[str, Field(min_length=1)]
    """A CSV or XLSX table of station forces, beside this file."""
    moment_positive: Annotated[MomentSign, choice(MomentSign)] | None = None
    """What a positive M is in the table: "sagging", which compresses the top flange and is assumed, or "hogging"."""
    axial_positive: Annotated[AxialSign, choice(AxialSign)] | None = None
    """What a positive P is in the table: "compression", which is assumed, or "tension"."""


def forces_table(forces: object) -> object:
    """A file's name alone stands for a table with only `file`."""
    if isinstance(forces, str):
        return {"file": forces} if forces else None
    return forces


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
    load: list[LoadCase] = Field(default_factory=list, max_length=sizes.LOADS)
    """The load combinations."""
    check: Options = Field(default_factory=Options)
    """How to check."""
    given: Parts[Given] = Field(default_factory=list)
    """Values to use instead of computing them."""
    claim: Parts[Claim] = Field(default_factory=list)
    """Values from the calculation under review, to be checked."""


def json_schema() -> str:
    """The member file's keys as JSON Schema, for an editor to complete and check."""
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", **MemberFile.model_json_schema()}
    return json.dumps(schema, indent=1) + "\n"
