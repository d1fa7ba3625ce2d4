"""The summary of a batch."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from haunch.engine.notation import figures_against
from haunch.members.results import ERROR, BatchLine
from haunch.reports.words.method_remarks import FROM_THE_SLOPE
from haunch.reports.words.wording import not_checked

from .document import Block, Document

_WORST_FIRST = (ERROR, "fail", "outside-limits", "pass")
_LISTED = 100


@dataclass(frozen=True)
class Tally:
    """What a summary needs from some result lines. Each worker sends one, and they are added up."""

    counts: Counter[tuple[str, str]]
    """Keyed by path and status. The other fields cover only the first path."""
    worst: list[BatchLine]
    warned: int
    """The number of passes with a warning."""
    first_warned: BatchLine | None
    unchecked: list[str]

    @classmethod
    def of(cls, lines: Sequence[BatchLine], path: str, unchecked: list[str]) -> "Tally":
        verdicts = [line for line in lines if line.path == path]
        warned = [line for line in verdicts if line.status == "pass" and line.warnings]
        counts = Counter((line.path, line.status) for line in lines)
        return cls(counts, _worst(verdicts), len(warned), warned[0] if warned else None, unchecked)

    def __add__(self, later: "Tally") -> "Tally":
        counts, worst = self.counts + later.counts, _worst(self.worst + later.worst)
        unchecked = list(dict.fromkeys(self.unchecked + later.unchecked))
        return Tally(counts, worst, self.warned + later.warned, self.first_warned or later.first_warned, unchecked)

    @property
    def status(self) -> str:
        return self.worst[0].status


def _worst(verdicts: Sequence[BatchLine]) -> list[BatchLine]:
    return sorted(verdicts, key=lambda line: (_WORST_FIRST.index(line.status), -(line.ratio or 0)))[:_LISTED]


def batch_summary(
    table: str, paths: Sequence[str], tally: Tally, all_analysed: bool, remarks: Sequence[str]
) -> Document:
    rows = tally.counts.total() // len(paths)
    paragraphs = [*_counts(paths, tally.counts), *_beside_verdicts(tally), _analysis(all_analysed), *remarks]
    which = f"The worst {_LISTED} rows" if rows > _LISTED else "All rows, worst first"
    head = ("row", "name", "status", "ratio", "governed by", "message")
    listing = Block(f"{which}, by {paths[0]}", head=head, rows=[_row(line) for line in tally.worst])
    count = "1 row" if rows == 1 else f"{rows} rows"
    return Document(f"{table}: {count}", [Block(paragraphs=paragraphs), listing])


def _counts(paths: Sequence[str], counts: Counter[tuple[str, str]]) -> Iterator[str]:
    for path in paths:
        parts = [f"{counts[path, status]} {status}" for status in reversed(_WORST_FIRST) if counts[path, status]]
        yield f"{path}: {', '.join(parts)}"


def _beside_verdicts(tally: Tally) -> Iterator[str]:
    yield from [line.message for line in tally.worst if line.status == ERROR][:5]
    if warned := tally.first_warned:
        first = f"The first is row {warned.row}: {warned.message}"
        yield f"Passes with a warning, in the column message: {tally.warned}. {first}"
    yield FROM_THE_SLOPE
    if tally.unchecked:
        yield f"Not checked: {not_checked(tally.unchecked)}."


def _analysis(all_analysed: bool) -> str:
    if all_analysed:
        return "The buckling analysis was run for every row that needs it."
    return (
        "A quick analysis tested every manual buckling load. The full one was run where that left a doubt, and "
        "outside the manual limits; --analyse-all runs it for every row."
    )


def _row(line: BatchLine) -> Sequence[str]:
    ratio = "" if line.ratio is None else figures_against(line.ratio)
    return [str(line.row), line.name, line.status, ratio, line.limit_state, line.message]
