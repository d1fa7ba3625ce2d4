"""Named quantities, their dimensions, and the two systems of units."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Dimension:
    """Powers of force and length. `label` names a dimensionless kind that is not a plain number."""

    force: float = 0
    length: float = 0
    label: str = ""


NUMBER = Dimension()
FLAG = Dimension(label="flag")
ANGLE = Dimension(label="deg")
LENGTH = Dimension(0, 1)
POSITION = Dimension(0, 1, label="along")
"""A distance along the member, which a sentence gives in the unit that the user typed."""
AREA = Dimension(0, 2)
MODULUS = Dimension(0, 3)
INERTIA = Dimension(0, 4)
WARPING = Dimension(0, 6)
FORCE = Dimension(1, 0)
MOMENT = Dimension(1, 1)
STRESS = Dimension(1, -2)
LINE_LOAD = Dimension(1, -1)

DIMENSIONS = {
    "number": NUMBER,
    "flag": FLAG,
    "angle": ANGLE,
    "length": LENGTH,
    "position": POSITION,
    "area": AREA,
    "section modulus": MODULUS,
    "second moment": INERTIA,
    "warping constant": WARPING,
    "force": FORCE,
    "moment": MOMENT,
    "stress": STRESS,
    "force per length": LINE_LOAD,
}
DIMENSION_NAMES = {dimension: name for name, dimension in DIMENSIONS.items()}


@dataclass(frozen=True)
class Quantity:
    """A name that rules may use. It is an input if `origin` says where it comes from."""

    name: str
    dimension: Dimension
    meaning: str
    signed: bool = False
    """Whether it may be negative. A negative value of any other quantity is a fault."""
    origin: str = ""
    along: bool = False
    """Whether this input varies from station to station."""
    steers: bool = False
    """Whether it only controls the program's flow, and so is left out of reports."""


@dataclass(frozen=True)
class Units:
    """A system of units. Rules use consistent units; files and results use "bare" units, such as kN and kN-m."""

    name: str
    length: str
    consistent: dict[Dimension, str]
    rescaled: dict[Dimension, tuple[str, float]]

    def label(self, dimension: Dimension) -> str:
        if not dimension.force and dimension.length:
            return self.length if dimension.length == 1 else f"{self.length}^{dimension.length:g}"
        return self.consistent.get(dimension, "deg" if dimension == ANGLE else "")

    def bare_label(self, dimension: Dimension) -> str:
        return self.rescaled[dimension][0] if dimension in self.rescaled else self.label(dimension)

    def scale(self, dimension: Dimension) -> float:
        """Returns the number of consistent units in one bare unit."""
        return self.rescaled[dimension][1] if dimension in self.rescaled else 1.0


US = Units("us", "in", {FORCE: "kip", MOMENT: "kip-in", STRESS: "ksi", LINE_LOAD: "kip/in"}, {})
SI = Units(
    "si",
    "mm",
    {FORCE: "N", MOMENT: "N-mm", STRESS: "MPa", LINE_LOAD: "N/mm"},
    {FORCE: ("kN", 1e3), MOMENT: ("kN-m", 1e6), LINE_LOAD: ("kN/m", 1.0)},
)
UNIT_SYSTEMS = {"us": US, "si": SI}
