"""What a report compares, draws and plots. Numbers are in consistent units."""

from dataclasses import dataclass
from typing import NamedTuple

from haunch.engine.limit_state import LimitState
from haunch.engine.numeric import Array
from haunch.engine.trace import Step

from .lengths import Case, Stretch
from .model import End, Height, Member, Section
from .results import Check, SummaryRow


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


@dataclass(frozen=True)
class Comparison:
    nominal: list[Row]
    factored: list[Row]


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


class Mark(NamedTuple):
    """A place in the table of sections."""

    x: float
    what: str


class Forces(NamedTuple):
    mark: Mark
    side: str
    """Left or right, where a force jumps; otherwise empty."""
    load: str
    M: float
    V: float
    P: float


class Reading(NamedTuple):
    """One load on one path, at one section."""

    mark: Mark
    side: str
    check: Check
    flange: str
    values: dict[str, float]
    ratios: dict[LimitState, float]


class Worst(NamedTuple):
    """The worst reading at one place, with its ratio, under each heading of the report's table."""

    mark: Mark
    readings: dict[str, tuple[Reading, float]]


@dataclass(frozen=True)
class AnalysisModel:
    """What a buckling analysis in bending was given."""

    member: Member
    stretch: Stretch
    ends: tuple[End, End]
    without_torsion: tuple[Stretch, ...]
    is_decked: bool
    height: Height
    w: float
    is_sampled: bool
    """Whether the moments have more points than are listed."""
    points: tuple[tuple[float, float, float], ...]
    """The position, the moment and the web's depth."""


@dataclass(frozen=True)
class Exhibits:
    """What a full report shows beyond the calculation itself."""

    overview: Overview
    comparisons: dict[Case, Comparison]
    curves: dict[Case, Curves]
    interaction: Series | None
    limit_states: list[DemandAndCapacity]
    models: dict[Step, AnalysisModel]
    sections: list[Worst]
    forces: list[Forces]
    """Like `sections`, these are listed only for a member of several lengths."""
