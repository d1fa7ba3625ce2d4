"""The lines, tables and blocks of a worksheet, and how its lines are put together."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal, NamedTuple

from haunch.engine.quantity import FLAG
from haunch.engine.trace import Step
from haunch.members.lengths import Case
from haunch.members.results import SummaryRow

from .selection import only_picks

COLUMNS = 8
_FEWEST_CELLS = 5
_LONGEST_RUN = 5
"""A page breaks well only between groups."""

Weight = Literal["full", "passing", "again"]
"""How an equation is shown: on a line of its own, inline, or by its result, having been worked before."""


class Column(NamedTuple):
    case: Case
    station: int


@dataclass
class Line:
    """One rule or input, at one or more sections."""

    steps: list[Step]
    weight: Weight
    is_cited: bool
    """Whether its citation is new to the reader."""
    here: int | None = None
    """The station that the heading names, so that the line need not."""
    is_echo: bool = False
    """Whether the same numbers have been worked already, under another citation."""
    number: int | None = None
    """The number of the line on which its equation is worked in full."""
    is_ditto: bool = False
    """Whether it is at the same section as the line before."""
    folded: list["Line"] = field(default_factory=list)
    """The lines that only pick or rename a value for this one."""
    is_skipped: bool = False
    """Whether it is a folded line that only passes a value on to another."""
    is_tabulated: bool = False
    """Whether its values at the other sections are in a table."""
    table: "Table | None" = None
    """That table, on the last line that is in it."""


@dataclass
class Table:
    columns: list[Column]
    rows: list[tuple[Line, list[Step | None]]]


@dataclass
class Block:
    title: str
    groups: list[list[Line]]
    """Each full line is a group of its own; consecutive inline ones share a group."""
    row: SummaryRow | None = None
    twin: SummaryRow | None = None
    """An earlier path's row with the same working, which this block refers to."""


@dataclass
class Record:
    """The steps of one case that the calculation part does not show."""

    case: Case
    facts: list[Line] = field(default_factory=list)
    blocks: list[Block] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)


def fold(lines: Sequence[Line], kept: Collection[str]) -> list[Line]:
    """Moves each line that only picks a value into the first that uses it, unless its name is among those `kept`."""
    remaining: list[Line] = []
    for line in reversed(lines):
        step = line.steps[0]
        users = [(host, each) for host in remaining for each in (host, *host.folded) if step in each.steps[0].uses]
        if not users or line.steps[1:] or step.name in kept or not only_picks(step):
            remaining.insert(0, line)
            continue
        rule = step.rule
        is_renamed = rule is not None and not (rule.operation or rule.note) and rule.cite.source.basis == "derived"
        line.is_skipped = is_renamed and all(each is not host for host, each in users)
        users[0][0].folded.insert(0, line)
    return remaining


def tabulate(lines: Sequence[Line], column_of: Callable[[Step], Column], x_of: Callable[[Column], float]) -> None:
    """Gathers the values at other sections into one table, if there are enough to fill one."""
    several = [line for line in lines if line.steps[1:] and line.steps[0].quantity.dimension != FLAG]
    columns = sorted(
        {column_of(step) for line in several for step in line.steps[1:]}, key=lambda c: (x_of(c), c.station)
    )
    if sum(len(line.steps) - 1 for line in several) < _FEWEST_CELLS or len(columns) > COLUMNS:
        return
    rows = []
    for line in several:
        line.is_tabulated = True
        cells = {column_of(step): step for step in line.steps[1:]}
        rows.append((line, [cells.get(column) for column in columns]))
    several[-1].table = Table(columns, rows)


def grouped(lines: Sequence[Line]) -> list[list[Line]]:
    for before, line in pairwise(lines):
        stations = {step.station for each in (before, line) for step in each.steps}
        line.is_ditto = len(stations) == 1 and "full" not in (before.weight, line.weight) and not before.folded
    groups: list[list[Line]] = []
    for line in lines:
        last = groups[-1] if groups else []
        is_full = _stands_alone(line) and sum(map(_stands_alone, last)) >= _LONGEST_RUN
        if last and "full" not in (line.weight, last[0].weight) and not (is_full or last[-1].table):
            last.append(line)
        else:
            groups.append([line])
    return groups


def _stands_alone(line: Line) -> bool:
    """Inputs, and equations that were worked before, run on in a paragraph."""
    return line.weight == "passing" and line.steps[0].rule is not None
