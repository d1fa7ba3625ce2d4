"""What a report compares, draws and plots. Numbers are in consistent units."""

from dataclasses import dataclass

from haunch.engine.numeric import Array
from haunch.engine.trace import Step

from .lengths import Case
from .model import Section
from .results import SummaryRow


@dataclass(frozen=True)
class Band:
    """The least and the greatest force of all loads, along the member."""

    x: Array
    least: Array
    most: Array


@dataclass(frozen=True)
class Strip:
    """A limit state's largest ratio of all loads, along the member. It is 0 where the limit state does not apply."""

    title: str
    x: Array
    ratios: Array
    peak: tuple[float, float]
    at_points: bool = False
    """Whether it has a ratio at each `x` alone, and none between them."""


@dataclass(frozen=True)
class Cut:
    """The cross-section that governs."""

    x: float
    section: Section
    h: float
    compressed: str
    """The flange that the moment compresses; empty if there is no moment."""
    is_composite: bool
    side: str
    """Words such as ", left of the step"; empty where there is no step."""


@dataclass(frozen=True)
class Overview:
    """What the first page draws."""

    moment: Band
    shear: Band
    axial: Band | None
    strips: list[Strip]
    cut: Cut


@dataclass(frozen=True)
class Row:
    """One quantity across the paths. `off` marks those that differ from the first."""

    names: list[str]
    steps: list[Step | None]
    off: list[bool]
    why: str = ""


@dataclass(frozen=True)
class Comparison:
    nominal: list[Row]
    factored: list[Row]
    partings: dict[str, list[Row]]
    """For each later path, the rows where it differs from the first for a reason of its own."""


@dataclass(frozen=True)
class Series:
    label: str
    x: Array
    y: Array
    point: tuple[float, float] | None = None


@dataclass(frozen=True)
class Curves:
    """Plot data for one case."""

    demand: Series
    resistance: list[Series]
    stress_ratio: Series | None
    stress_marks: dict[str, tuple[float, float]]
    by_slenderness: list[Series]
    by_length: list[Series]
    shape: tuple[Array, Array, Array] | None
    stiffness: Series | None
    """The stiffness factor of an inelastic analysis, with its softest section as the point."""
    softened_shape: tuple[Array, Array, Array] | None


@dataclass(frozen=True)
class DemandAndCapacity:
    """A limit state's demand, and each path's capacity, along the member under the load that governs it."""

    row: SummaryRow
    demand: Series
    strengths: list[Series]


@dataclass(frozen=True)
class Exhibits:
    """What a full report shows beyond the calculation itself."""

    overview: Overview
    comparisons: dict[Case, Comparison]
    curves: dict[Case, Curves]
    interaction: Series | None
    limit_states: list[DemandAndCapacity]
