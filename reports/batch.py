"""The summary of a batch."""

from collections import Counter
from collections.abc import Iterator, Sequence

from haunch.engine.notation import figures_against
from haunch.members.results import ERROR, BatchLine

from .document import Block, Document
from .scope import IN_A_BATCH
from .wording import FROM_THE_SLOPE

_WORST_FIRST = (ERROR, "fail", "outside-limits", "pass")
_LISTED = 100


def worst_status(lines: Sequence[BatchLine], path: str) -> str:
    return min({line.status for line in lines if line.path == path}, key=_WORST_FIRST.index)


def batch_summary(
    table: str, paths: Sequence[str], lines: Sequence[BatchLine], all_analysed: bool, remarks: Sequence[str]
) -> Document:
    verdicts = [line for line in lines if line.path == paths[0]]
    paragraphs = [*_counts(paths, lines), *_beside_verdicts(verdicts), _analysis(all_analysed), *remarks]
    worst = sorted(verdicts, key=lambda line: (_WORST_FIRST.index(line.status), -(line.ratio or 0)))
    which = f"The worst {_LISTED} rows" if len(verdicts) > _LISTED else "All rows, worst first"
    listing = Block(
        f"{which}, by {paths[0]}",
        head=("row", "name", "status", "ratio", "governed by", "message"),
        rows=[_row(line) for line in worst[:_LISTED]],
    )
    count = "1 row" if len(verdicts) == 1 else f"{len(verdicts)} rows"
    return Document(f"{table}: {count}", [Block(paragraphs=paragraphs), listing])


def _counts(paths: Sequence[str], lines: Sequence[BatchLine]) -> Iterator[str]:
    counts = Counter((line.path, line.status) for line in lines)
    for path in paths:
        parts = [f"{counts[path, status]} {status}" for status in reversed(_WORST_FIRST) if counts[path, status]]
        yield f"{path}: {', '.join(parts)}"


def _beside_verdicts(verdicts: Sequence[BatchLine]) -> Iterator[str]:
    yield from [line.message for line in verdicts if line.status == ERROR][:5]
    warned = [line for line in verdicts if line.status == "pass" and line.warnings]
    if warned:
        first = f"The first is row {warned[0].row}: {warned[0].message}"
        yield f"Passes with a warning, in the column message: {len(warned)}. {first}"
    yield FROM_THE_SLOPE
    yield f"Not checked: {IN_A_BATCH}."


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
