"""The headings of each program's table of forces. To support another program, add an entry here."""

from collections.abc import Mapping
from typing import NamedTuple

from haunch.engine.quantity import FORCE, LENGTH, MOMENT
from haunch.members.reading.tables.forces_schema import AxialSign, MomentSign
from haunch.members.reading.tables.own_layout import COLUMNS

Names = Mapping[str, tuple[str, ...]]
"""The headings that a column may have, best first. Letter case, spaces, hyphens and units do not count."""

DIMENSIONS = {"x": LENGTH, "M": MOMENT, "P": FORCE, "V": FORCE, "M_minor": MOMENT, "T": MOMENT}
"""The columns that are read as numbers."""
MEANINGS = {
    "element": "the elements' labels",
    "load": "the loads' names",
    "x": "distance",
    "M": "major-axis moment",
    "P": "axial force",
    "V": "shear",
    "M_minor": "minor-axis moment",
    "T": "torsion",
}
FORCES = ("M", "P", "V", "M_minor", "T", "V_minor")
OTHER_AXIS = {"M": "M_minor", "M_minor": "M", "V": "V_minor", "V_minor": "V"}

LABELS: Names = {
    "story": ("Story", "Storey", "Level"),
    # ETABS has both Beam and Element. The second is a piece of the first, cut by meshing.
    "element": (
        *("Frame", "Beam", "Column", "Brace", "Member Label", "Member No.", "Member", "Member Name", "Member ID"),
        *("Label", "Unique Name", "Elem", "Element", "Bar", "Girder", "Rafter"),
    ),
    "unique": ("Unique Name",),
    "load": (
        *("Output Case", "Load Case/Combo", "Load Combination", "Load Combo", "Combination", "Combo", "Load Case"),
        *("L/C", "LC", "Load", "Case", "Loading"),
    ),
    "case_type": ("Case Type",),
    "stage": ("Stage",),
    "step": ("Step Type",),
    "step_number": ("Step Number", "Step Num", "Step", "Component"),
    "node": ("Node No.", "Node"),
}
"""The headings of the label columns, which mean the same in every layout."""


class Layout(NamedTuple):
    name: str
    headings: Names
    moment_positive: MomentSign | None = None
    axial_positive: AxialSign | None = None
    """The usual signs. They are only ever suggested."""
    load_title: str = ""
    """A pattern for the load's name at the start of a sheet's name or a title, where no column holds it."""


PROGRAMS = (
    Layout(
        "SAP2000 or ETABS",
        {
            "x": ("Station", "Loc"),
            "M": ("M3",),
            "P": ("P",),
            "V": ("V2",),
            "M_minor": ("M2",),
            "V_minor": ("V3",),
            "T": ("T",),
            "mesh": ("FrameElem", "Element"),
            "mesh_station": ("Elem Station",),
        },
        "sagging",
        "tension",
    ),
    Layout(
        "MIDAS",
        {
            "point": ("Part",),
            "M": ("Moment-y",),
            "P": ("Axial",),
            "V": ("Shear-z",),
            "M_minor": ("Moment-z",),
            "V_minor": ("Shear-y",),
            "T": ("Torsion",),
        },
        "sagging",
        "tension",
    ),
    Layout(
        "RFEM or RSTAB",
        {
            "x": ("Location x", "Location", "x"),
            "M": ("My", "My / Mu"),
            "P": ("N",),
            "V": ("Vz", "Vz / Vv"),
            "M_minor": ("Mz", "Mz / Mv"),
            "V_minor": ("Vy", "Vy / Vu"),
            "T": ("MT", "Mx"),
        },
        "sagging",
        "tension",
        load_title=r"(LC|CO|RC|DS)\d+\b",
    ),
    Layout(
        "STAAD",
        {
            "x": ("Dist", "Distance"),
            "M": ("Mz", "Moment-Z"),
            "P": ("Fx", "Axial Force"),
            "V": ("Fy", "Shear-Y"),
            "M_minor": ("My", "Moment-Y"),
            "V_minor": ("Fz", "Shear-Z"),
            "T": ("Mx", "Torsion"),
        },
        "hogging",
        "compression",
    ),
    Layout(
        "RISA",
        {
            "point": ("Sec",),
            "M": ("z-z Moment", "Moment"),
            "P": ("Axial",),
            "V": ("y Shear", "Shear"),
            "M_minor": ("y-y Moment",),
            "V_minor": ("z Shear",),
            "T": ("Torque",),
        },
        "hogging",
        "compression",
    ),
    Layout(
        "SPACE GASS",
        {
            "x": ("Station Location",),
            "M": ("Z-Axis Moment",),
            "P": ("Axial Force",),
            "V": ("Y-Axis Shear",),
            "M_minor": ("Y-Axis Moment",),
            "V_minor": ("Z-Axis Shear",),
            "T": ("X-Axis Torsion",),
        },
        "sagging",
        "compression",
    ),
    Layout(
        "PyNite",
        {
            "x": ("x",),
            "M": ("Mz",),
            "P": ("axial", "Fx"),
            "V": ("Fy",),
            "M_minor": ("My",),
            "V_minor": ("Fz",),
            "T": ("torque", "Mx"),
        },
        "hogging",
        "compression",
    ),
)
OWN = Layout(
    "Haunch",
    {name: (name, *column.aliases) for name, column in COLUMNS.items() if name != "load"},
    "sagging",
    "compression",
)
MAPPED = Layout(
    "user-defined",
    {**OWN.headings, "x": (*OWN.headings["x"], "Distance", "Dist", "Location"), "T": ("T", "Torsion", "Torque")},
)
"""The layout of any other table, whose remaining headings the user names in `columns`."""
