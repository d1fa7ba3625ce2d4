"""A row of a batch table: one unbraced length under one load."""

from typing import Annotated, Any

from pydantic import BaseModel, Field, ValidationError, model_validator

from haunch.engine.quantity import FORCE, LENGTH, LINE_LOAD, MOMENT, STRESS, UNIT_SYSTEMS, Units
from haunch.members.lengths import Case, cut
from haunch.members.model import Height
from haunch.members.reading import sizes
from haunch.members.reading.fields import choice, one_of
from haunch.members.reading.messages import problems_in
from haunch.members.reading.positions import SNAP
from haunch.members.reading.tables.columns import AXIAL_ALIASES, SHEAR_ALIASES, Column
from haunch.members.shapes import known_shape, shape_name

from .member_builder import build_load, build_member
from .member_schema import Continues, Fabrication, Shape, StraightLine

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
    "h_left": Column(LENGTH, "Clear web depth at the left end", True, unless="section"),
    "h_right": Column(LENGTH, "Clear web depth at the right end", True, unless="section"),
    **{name: Column(LENGTH, meaning, True, unless="section") for name, meaning in _PLATES.items()},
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
    "straight": Column(None, "top (default), bottom, mid-depth, or the top flange's share of the taper"),
    "fabrication": Column(None, "welded (default) or rolled"),
    "load_height": Column(None, "mid-depth (default), top, bottom or shear-center"),
    "section": Column(None, "A rolled shape, such as W18x50, in place of the depths and plates", is_recent=True),
    "V": Column(
        FORCE, "Shear throughout the length; the moments' slope if left out", aliases=SHEAR_ALIASES, is_recent=True
    ),
    "M_minor": Column(MOMENT, "Minor-axis moment throughout the length", is_recent=True),
    "stiffener_spacing": Column(LENGTH, "Spacing of transverse stiffeners, from the left end", is_recent=True),
    "continues": Column(None, "left, right or both: the ends that have no end panel", is_recent=True),
}

_NEEDED = [name for name, column in COLUMNS.items() if column.unless]
_PLATE_COLUMNS = [*_NEEDED, "x_kink", "h_kink", "x_step"]

Positive = Annotated[float, Field(gt=sizes.LEAST)]


class Row(BaseModel):
    """A validated row of a batch table. Its numbers are in consistent units."""

    name: str
    length: Positive
    Fy: Positive
    h_left: Positive | None = None
    h_right: Positive | None = None
    tw: Positive | None = None
    bf_top: Positive | None = None
    tf_top: Positive | None = None
    bf_bottom: Positive | None = None
    tf_bottom: Positive | None = None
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
    straight: StraightLine = "top"
    fabrication: Annotated[Fabrication, choice(Fabrication)] = "welded"
    load_height: Annotated[Height, choice(Height)] = "mid-depth"
    section: str = ""
    V: float | None = None
    M_minor: float = 0.0
    stiffener_spacing: Positive | None = None
    continues: Annotated[Continues, choice(Continues)] | None = None

    @model_validator(mode="after")
    def _has_one_section(self) -> "Row":
        if not self.section:
            return self
        typed = [name for name in _PLATE_COLUMNS if name in self.model_fields_set]
        if set(_NEEDED) <= set(typed) and not known_shape(self.section):
            self.section = ""  # It is the user's own label for these plates.
        else:
            self.section = shape_name(self.section)
            if typed:
                raise ValueError(f"a section has its own plates; empty the column section, or {', '.join(typed)}")
        return self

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
        flanges = self._top_flange() + self._bottom_flange()
        if any(plate["b"] and plate["t"] and plate["t"] > plate["b"] for plate in flanges):
            raise ValueError("a flange is thicker than it is wide; were bf and tf swapped?")
        if self.stiffener_spacing and self.length / self.stiffener_spacing >= sizes.PARTS:
            raise ValueError(f"stiffener_spacing makes more than the limit of {sizes.PARTS} stiffeners; check its unit")
        return self

    def case(self, units: Units) -> Case:
        member = build_member(self._geometry(), self._steel(), units.name)
        return cut(member, build_load(self.name, self._load()))[0]

    def document(self, units: Units) -> dict[str, Any]:
        """Returns the row as a member file, with its forces in that file's default units."""
        load = self._load()
        for point in load["moment"]:
            point["M"] /= units.scale(MOMENT)
        for key, name, dimension in (("shear", "V", FORCE), ("minor_moment", "M", MOMENT)):
            if key in load:
                load[key] = load[key][0][name] / units.scale(dimension)
        load["w"] /= units.scale(LINE_LOAD)
        load["axial"] = self.axial / units.scale(FORCE)
        # Left unstated, so that the check can warn where the height matters.
        if "load_height" not in self.model_fields_set:
            del load["load_height"]
        return {
            "title": self.name,
            "units": units.name,
            "steel": {key: value for key, value in self._steel().items() if value is not None},
            "member": self._geometry(),
            "load": [load],
        }

    # The rest describes the row under the keys of a member file, in consistent units.

    def _steel(self) -> dict[str, float | None]:
        return {"Fy": self.Fy, "E": self.E, "G": self.G}

    def _geometry(self) -> dict[str, Any]:
        geometry: dict[str, Any] = {"length": self.length}
        geometry |= {"shape": self.section} if self.section else self._plate_keys()
        if self.stiffener_spacing:
            geometry["stiffeners"] = [{"every": self.stiffener_spacing}]
        if self.continues:
            geometry["continues"] = self.continues
        return geometry

    def _plate_keys(self) -> dict[str, Any]:
        return {
            "straight": self.straight,
            "fabrication": self.fabrication,
            "web_depth": self._depths(),
            "web": self._plates({"t": self.tw}, {"t": self.tw_2}),
            "top_flange": self._top_flange(),
            "bottom_flange": self._bottom_flange(),
        }

    def _depths(self) -> list[dict[str, Any]]:
        points: list[dict[str, Any]] = [{"at": 0.0, "h": self.h_left}, {"at": self.length, "h": self.h_right}]
        if self.x_kink:
            points.insert(1, {"at": self.x_kink, "h": self.h_kink})
        if self.shape == "parabola":
            points[-1]["shape"] = "parabola"
        return points

    def _top_flange(self) -> list[dict[str, Any]]:
        return self._plates({"t": self.tf_top, "b": self.bf_top}, {"t": self.tf_top_2, "b": self.bf_top_2})

    def _bottom_flange(self) -> list[dict[str, Any]]:
        return self._plates({"t": self.tf_bottom, "b": self.bf_bottom}, {"t": self.tf_bottom_2, "b": self.bf_bottom_2})

    def _plates(self, left: dict[str, Any], changes: dict[str, float | None]) -> list[dict[str, Any]]:
        """Returns one plate, or one on each side of the step. `changes` holds the sizes right of the step."""
        if not self.x_step:
            return [{"to": self.length} | left]
        right = {key: changes[key] or size for key, size in left.items()}
        return [{"to": self.x_step} | left, {"to": self.length} | right]

    def _load(self) -> dict[str, Any]:
        moment = [{"at": 0.0, "M": self.M_left}, {"at": self.length, "M": self.M_right}]
        if self.M_mid is not None:
            moment.insert(1, {"at": self.length / 2, "M": self.M_mid})
        load: dict[str, Any] = {"name": self.name, "moment": moment, "w": self.w, "load_height": self.load_height}
        if self.axial:
            load["axial"] = self._throughout("P", self.axial)
        if self.V is not None:
            load["shear"] = self._throughout("V", self.V)
        if self.M_minor:
            load["minor_moment"] = self._throughout("M", self.M_minor)
        return load

    def _throughout(self, key: str, value: float) -> list[dict[str, float]]:
        return [{"at": 0.0, key: value}, {"at": self.length, key: value}]


def system_named(typed: str) -> Units:
    return UNIT_SYSTEMS[one_of(typed, UNIT_SYSTEMS, "system of units")]


def validated(values: dict[str, Any]) -> tuple[Row | None, list[str]]:
    """Returns the row and no problems, or None and its problems."""
    try:
        return Row.model_validate(values), []
    except ValidationError as error:
        # The sheet has already reported each cell that is empty or unreadable.
        return None, [problem.sentence("column ") for problem in problems_in(error) if problem.kind != "missing"]
