"""The [forces] table of a member file."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from haunch.members.reading import sizes
from haunch.members.reading.fields import Table, Text, choice
from haunch.members.reading.positions import Size

MomentSign = Literal["sagging", "hogging"]
AxialSign = Literal["compression", "tension"]


class ForceColumns(Table):
    element: Text | None = None
    """The heading of the elements' labels."""
    story: Text | None = None
    """The heading of the storey, where labels repeat on each."""
    load: Text | None = None
    """The heading of the loads' names. Without one, each sheet is a load."""
    step: Text | None = None
    """The heading of the column that says Max or Min."""
    x: Text | None = None
    """The heading of the distance from the element's start."""
    point: Text | None = None
    """In place of x, the heading of points such as I, 1/4 and J, or of equally spaced ones numbered from 1."""
    M: Text | None = None
    """The heading of the major-axis moment."""
    P: Text | None = None
    """The heading of the axial force."""
    V: Text | None = None
    """The heading of the shear in the plane of the web."""
    M_minor: Text | None = None
    """The heading of the minor-axis moment."""
    T: Text | None = None
    """The heading of the torsion, which is only warned of."""


def _one_or_more(value: object) -> object:
    return [value] if isinstance(value, str | int | float) else value


Labels = Annotated[list[Text], BeforeValidator(_one_or_more, json_schema_input_type=list[str | int] | str | int)]


class Forces(Table):
    file: Annotated[str, Field(min_length=1)]
    """A CSV, text or XLSX table of station forces, beside this file: Haunch's own, or a program's export."""
    sheet: Text | None = None
    """The one sheet of a workbook to read; every visible sheet that holds forces if left out."""
    elements: Labels = Field(default_factory=list, max_length=sizes.PARTS)
    """The member's elements from left to right, by their labels in the table; "-12" is one drawn the other way."""
    moment_positive: Annotated[MomentSign, choice(MomentSign)] | None = None
    """What a positive M is: "sagging", which compresses the top flange, or "hogging". An export needs it."""
    axial_positive: Annotated[AxialSign, choice(AxialSign)] | None = None
    """What a positive P is: "compression" or "tension". An export needs it."""
    element_lengths: Annotated[list[Size], BeforeValidator(_one_or_more)] = Field(
        default_factory=list, max_length=sizes.PARTS
    )
    """The length of each element, where the table has no distances or its stations stop at end offsets."""
    columns: ForceColumns = Field(default_factory=ForceColumns)
    """Headings that are not recognised, as in { M = "Mz" }; "Mz (kip-ft)" adds a unit, and "" means none."""
    loads: Labels = Field(default_factory=list, max_length=sizes.LOADS)
    """Only these loads of the table; all if left out."""
    upside_down: Labels = Field(default_factory=list, max_length=sizes.PARTS)
    """Elements whose local axes are turned over, so that their moments have the opposite sign."""
    joints_checked: bool = False
    """True accepts `elements` as listed although they seem not to meet, as where a column takes moment."""
    _reads_reactions: bool = True
    """False for a member with no supports or load points, in whose table a column R may be anything."""


def forces_table(forces: object) -> object:
    """Expands `forces = "name"` into a table with only the key `file`."""
    if isinstance(forces, str):
        return {"file": forces} if forces else None
    return forces
