"""What a check found, in the form that the reports read. Numbers are in consistent units."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal, NamedTuple

import numpy as np

from haunch.engine.breach import Breach
from haunch.engine.evaluation import Evaluation
from haunch.engine.glossary import Glossary
from haunch.engine.limit_state import LimitState
from haunch.engine.numeric import Array
from haunch.engine.quantity import FORCE, LINE_LOAD, MOMENT, Dimension, Quantity, Units
from haunch.engine.rule import Citation
from haunch.engine.sides import Side
from haunch.engine.trace import Outcome, Step, Tracer

from .display import Display
from .lengths import Case
from .model import BraceKind, Load, Member, Settings
from .stations import Stations

Status = Literal["pass", "fail", "outside-limits"]
ERROR = "error"
"""The status of a batch row that cannot be read."""
SEVERITY: dict[Status, int] = {"pass": 0, "outside-limits": 1, "fail": 2}


@dataclass(frozen=True)
class PathInfo:
    name: str
    title: str
    note: str
    author: str = ""
    own_names: tuple[tuple[str, str], ...] = ()

    def saved_name(self, name: str) -> str:
        """Returns a quantity's name in a saved result. A firm's quantity keeps a name that Haunch uses too."""
        for typed, own in self.own_names:
            if name in (typed, own):
                return typed if name == own else f"{typed}_haunch"
        return name


@dataclass(frozen=True)
class Place:
    """A station that the calculation shows."""

    label: str
    x: float
    flange: str
    remark: str = ""


@dataclass(frozen=True)
class Working:
    """The row of an evaluation that holds a check's numbers, with a tracer to build further steps."""

    evaluation: Evaluation
    stations: Stations
    row: int
    tracer: Tracer

    def along(self, array: Array) -> Array:
        """Returns the array's values at this case's stations."""
        return np.asarray(self.evaluation.spread(array)[self.row])


class BraceNeed(NamedTuple):
    acts: str
    """Lateral or torsional."""
    x: float
    strength: float
    stiffness: float


class BraceRow(NamedTuple):
    """The largest strength and stiffness that any load needs of one brace."""

    x: float
    holds: str
    kind: BraceKind
    """The way of acting that the row is for. A torsional brace on a column has a second row, as a point brace."""
    strength: float
    strength_load: str
    stiffness: float
    stiffness_load: str

    @property
    def dimensions(self) -> tuple[Dimension, Dimension]:
        """Those of its strength and its stiffness."""
        return (MOMENT, MOMENT) if self.kind == "torsional" else (FORCE, LINE_LOAD)


class Need(NamedTuple):
    """Something that the file leaves out and the member must have at one place: a condition of a pass."""

    x: float
    amount: float
    """How much is needed. Of several loads, the one that needs most is reported."""
    breach: Breach
    load: str


class Rating(NamedTuple):
    """One case against one limit state."""

    state: LimitState
    heading: str
    """The row of the summary to which it belongs."""
    ratio: float
    station: int
    along: Array | None
    """Positions, and the ratio at each; None if the limit state judges the whole length."""


@dataclass(eq=False)
class Check:
    """One case on one path."""

    case: Case
    path: str
    status: Status
    source: str | None
    values: dict[str, float]
    limit_state: str
    """The title of the governing limit state."""
    evaluated: frozenset[str]
    """The ids of the limit states that count in its ratio."""
    x: float | None
    found_at: dict[str, float]
    """The position of the governing section for each main reduction, such as the shear ratio."""
    failed: list[Breach]
    """Binding limits behind the verdict that do not hold."""
    cautions: list[Breach]
    error: str = ""
    why_analysis: str = ""
    beyond_estimate: list[Breach] = field(default_factory=list)
    """The failed limits of the manual estimate, if they are why the analysis was used."""
    givens: dict[int, float] = field(default_factory=dict)
    """For each given value that the verdict uses, by its place in the file, the computed value furthest from it."""
    braces: list[BraceNeed] = field(default_factory=list)
    needs: list[Need] = field(default_factory=list)
    read: frozenset[str] = frozenset()
    """The quantities that its verdict rests on. Like the ratings, this is filled in only if asked for."""
    ratings: list[Rating] = field(default_factory=list)
    # The rest is filled in only for a case that is traced.
    traced: Working | None = None
    steps: list[Step] = field(default_factory=list)
    limits: list[Outcome] = field(default_factory=list)
    other_limits: list[Outcome] = field(default_factory=list)
    value_steps: dict[str, Step] = field(default_factory=dict)
    places: dict[int, Place] = field(default_factory=dict)

    @property
    def working(self) -> Working:
        assert self.traced is not None, "the case was not traced"
        return self.traced

    @property
    def exclusion(self) -> str:
        """Why it has no verdict."""
        return "; ".join(map(str, self.failed)) or self.error

    @property
    def why_analysis_in_full(self) -> str:
        breaches = "; ".join(map(str, self.beyond_estimate))
        return f"{self.why_analysis}: {breaches}" if breaches else self.why_analysis

    @property
    def rank(self) -> tuple[float, ...]:
        return SEVERITY[self.status], *self.rank_by("ratio")

    def rank_by(self, name: str) -> tuple[float, float]:
        """Lengths that one inelastic analysis spans have the same ratio but for round-off. The softest ranks first."""
        ratio, softest = self.values.get(name, 0.0), self.values.get("tau_min")
        return (ratio, 0.0) if softest is None else (round(ratio, 10), -softest)


@dataclass(frozen=True)
class Estimate:
    """One source's γe for one case, beside the analysis."""

    case: Case
    source: str
    value: float | None
    analysis: float | None
    ratio: float | None
    check: Check


class Beside(NamedTuple):
    """An inelastic analysis, and the nominal buckling load factor of the path that it is compared with."""

    check: Check
    title: str
    factor: float | None
    """None if that path gives no verdict."""
    gain: float | None


class Share(NamedTuple):
    """What one cause adds to the ratio in flexure, on the way from the first path to another."""

    cause: Literal["factor", "lateral", "gamma_e", "section", "curve", "buckling", "place"]
    amount: float
    pair: tuple[Step, Step] | None = None
    """The value that differs most for this cause, on the first path and on the other."""


class Gap(NamedTuple):
    """Why another path's largest ratio in flexure is not the first path's."""

    checks: tuple[Check, Check]
    """The worst in flexure on each path."""
    places: tuple[Place, Place]
    ratios: tuple[float, float]
    sources: tuple[str | None, str | None]
    """Those of γe, where the paths were compared."""
    shares: list[Share]
    """The largest first. They add up to the difference."""
    is_nominal: bool
    """Whether the factors are left out, since one path has none for these loads."""
    for_information: bool

    @property
    def difference(self) -> float:
        return self.ratios[1] - self.ratios[0]


class LeftOut(NamedTuple):
    """A path that "all" would add, and the first case that it does not cover."""

    path: PathInfo
    check: Check


@dataclass(frozen=True, eq=False)
class SummaryRow:
    """The worst of all cases for one limit state, on one path."""

    heading: str
    """The title, or the kind of load if the row is the worst of several limit states."""
    state: LimitState
    check: Check
    station: int
    places: dict[int, Place]
    ratio: float
    demand: Side
    capacity: Side
    dimension: Dimension
    clause: Citation | None
    """None if it rests on a given value."""
    steps: list[Step]
    holds: bool | None
    """None where the path gives no verdict."""
    counts: bool
    """False if it is shown only for information, as shear is under a service load, or stands for a need."""
    idle: str = ""
    """Why its numbers are not shown, if they only repeat another row's."""

    @property
    def title(self) -> str:
        return self.state.title

    @property
    def place(self) -> Place:
        return self.places[self.station]

    def reads_as(self, other: "SummaryRow") -> bool:
        """Whether the two rows have the same place, numbers and outcome."""
        where = [(each.title, each.check.case, each.station, each.holds) for each in (self, other)]
        return where[0] == where[1] and self.has_the_numbers_of(other)

    def has_the_numbers_of(self, other: "SummaryRow") -> bool:
        pairs = ((self.demand, other.demand), (self.capacity, other.capacity))
        return all(math.isclose(ours.value, theirs.value) for ours, theirs in pairs)


class Unchecked(NamedTuple):
    """Something that a full review covers, and this verdict does not."""

    id: str
    title: str
    key: str
    """What to type to have it checked; empty if Haunch cannot check it."""
    qualifies: bool
    """Whether the verdict's line names it."""

    def __str__(self) -> str:
        return f"{self.title} ({self.key})" if self.key else self.title


@dataclass
class Finding:
    """A claimed value compared with the computed one."""

    name: str
    claimed: float
    tolerance: float
    note: str
    step: Step
    check: Check
    ok: bool
    difference: float | None
    conservative: bool | None = None
    ratio_if_claimed: float | None = None
    first: bool = False
    follows_from: list[str] = field(default_factory=list)
    slips: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Assumption:
    """Something that the verdict rests on, which the engineer must accept before signing."""

    phrase: str
    """The short form, for the verdict's line."""
    sentence: str
    case: str = ""


class MadeLoad(NamedTuple):
    """A combination that Haunch made from the loads that [bridge] names."""

    name: str
    kind: str
    factors: Mapping[str, float]
    cite: str


class Listing(str):
    """A note that only lists what was read, which a short summary leaves out."""


class GivenValue(NamedTuple):
    value: str
    """The quantity's name, and its value with its unit."""
    note: str
    """Where it applies, and where it comes from."""


@dataclass(frozen=True)
class Entry:
    """One entry of the member file, as typed and as used."""

    place: str
    typed: str
    """Empty for a default."""
    used: str


@dataclass(frozen=True)
class Calculation:
    """Every check of one member."""

    member: Member
    loads: list[Load]
    made: list[MadeLoad]
    settings: Settings
    units: Units
    display: Display
    document: dict[str, Any]
    """The member file as typed, with any table of forces written in."""
    entries: list[Entry]
    given_title: str
    project: dict[str, str]
    tables: list[Path]
    notes: list[str]
    """How the `tables` were read."""
    paths: list[PathInfo]
    checks: list[Check]
    worked: list[Case]
    """The cases that a report works in full."""
    limit_states: list[SummaryRow]
    absent: dict[str, list[LimitState]]
    """For each path, the limit states that have no row because they do not apply."""
    not_checked: list[Unchecked]
    not_used: list[str]
    """The places of the keys that were typed, but do not reach the verdict."""
    quantities: Mapping[str, Quantity]
    glossary: Glossary
    options: dict[str, object]
    assumptions: list[Assumption]
    warnings: list[str]
    givens: list[GivenValue]
    findings: list[Finding]
    gaps: list[Gap]
    left_out: list[LeftOut]
    estimates: list[Estimate]
    beside: Beside | None
    braces: list[BraceRow]
    version: str
    rules_digest: str

    def on(self, path: str) -> list[Check]:
        return [check for check in self.checks if check.path == path]

    def states_on(self, path: str) -> list[SummaryRow]:
        return [state for state in self.limit_states if state.check.path == path]

    def as_on_the_first(self, path: str) -> list[SummaryRow]:
        """Returns a later path's rows that read just as one of the first path's does."""
        first = self.states_on(self.paths[0].name)
        return [row for row in self.states_on(path) if row not in first and any(map(row.reads_as, first))]

    def governing_state(self, path: str | None = None) -> SummaryRow | None:
        """Returns the row that gives the path's design ratio, if one does."""
        check = self.governing(path)
        ratio = check.values.get("ratio", math.nan)
        counted = (each for each in self.states_on(check.path) if not (each.state.remedy or each.idle))
        level = [each for each in counted if math.isclose(each.ratio, ratio, rel_tol=1e-6)]
        return next((each for each in level if each.title == check.limit_state), level[-1] if level else None)

    def headline(self, path: str) -> Check:
        """Returns the path's governing check. Of lengths that tie, it is that of the governing row."""
        check, row = self.governing(path), self.governing_state(path)
        return row.check if row and row.check.status == check.status else check

    def path_of(self, check: Check) -> PathInfo:
        return next(path for path in self.paths if path.name == check.path)

    def of(self, case: Case) -> list[Check]:
        return [check for check in self.checks if check.case is case]

    def governing(self, path: str | None = None) -> Check:
        return max(self.on(path or self.paths[0].name), key=lambda check: check.rank)

    def greatest(self, name: str, path: str | None = None) -> Check | None:
        """Returns the check on a path with the greatest value of `name`, if any has one."""
        having = [check for check in self.on(path or self.paths[0].name) if name in check.values]
        return max(having, key=lambda check: check.values[name], default=None)

    @property
    def needs(self) -> list[Need]:
        """The conditions of the verdict: the most that any load needs of each kind at each place."""
        most: dict[tuple[str, float], Need] = {}
        for need in (need for check in self.on(self.paths[0].name) for need in check.needs):
            key = need.breach.limit.id, need.x
            most[key] = max(most.get(key, need), need, key=lambda each: each.amount)
        return [most[key] for key in sorted(most)]

    @property
    def leading(self) -> Check:
        """The first path's check of the first case that is worked."""
        return self.of(self.worked[0])[0]

    @property
    def has_several_lengths(self) -> bool:
        return len({check.case.stretch for check in self.checks}) > 1

    @property
    def status(self) -> Status:
        return self.governing().status

    @property
    def basis(self) -> str:
        return "ASD" if self.settings.asd else "LRFD"

    @property
    def claims_hold(self) -> bool:
        return all(finding.ok for finding in self.findings)

    @property
    def title(self) -> str:
        return self.given_title or "Untitled member"


class BatchLine(NamedTuple):
    """A line of a batch's results: one row on one path."""

    name: str
    path: str
    status: str
    ratio: float | None = None
    gamma_e: float | None = None
    message: str = ""
    row: int = 0
    gamma_e_source: str | None = None
    limit_state: str = ""
    at: float | None = None
    C_b: float | None = None
    chi: float | None = None
    ltb_ratio: float | None = None
    flexure_ratio: float | None = None
    M_n: float | None = None
    P_n: float | None = None
    gamma_e_estimate: float | None = None
    gamma_e_eigenvalue: float | None = None
    warnings: int = 0
    shear_ratio: float | None = None
    V_n: float | None = None
    I_st_needed: float | None = None
    M_ny: float | None = None
