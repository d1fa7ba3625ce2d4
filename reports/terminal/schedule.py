"""A project's schedule for the terminal. It fits 100 columns."""

from collections.abc import Iterator

from haunch.members.errors import printable
from haunch.members.submittal import Submittal
from haunch.reports.words import project_remarks, wording
from haunch.reports.words.remarks import Remarks

from .columns import table, wrapped
from .summary import summary

_LOADS_TO_A_LINE = 16


def schedule(submittal: Submittal, verbose: bool = False) -> str:
    """`verbose` adds each member's own summary."""
    verdict = f"{submittal.title}: {wording.VERDICTS[submittal.status]}; {project_remarks.count(submittal)}"
    rows = [project_remarks.scheduled(calc, Remarks(calc)) for calc in submittal.members]
    head = ["member", "verdict", "ratio", "at", "load", "limit state"]
    cells = [[row.title, row.verdict, row.ratio, row.place, row.load, row.limit_state] for row in rows]
    said = [f"Warning: {text}" for text in submittal.warnings]
    said += ["* rests on a condition, a warning or a claim below."] * any("*" in row.verdict for row in rows)
    said += [f"{each.who}. {each.remark}" for each in project_remarks.beside_the_verdicts(submittal, Remarks)]
    said += [
        f"{who}. Not checked: {wording.not_checked(items)}." for who, items in project_remarks.not_checked(submittal)
    ]
    blocks = [
        wrapped(printable(verdict), ""),
        table([head, *cells], right=(3,)),
        [line for text in (*said, *project_remarks.not_taken(submittal)) for line in wrapped(printable(text))],
        list(_signs(submittal)),
        *([summary(calc, verbose)] for calc in submittal.members if verbose),
    ]
    return "\n\n".join("\n".join(lines) for lines in blocks if lines)


def _signs(submittal: Submittal) -> Iterator[str]:
    loads, cells = project_remarks.signs(submittal)
    yield from wrapped(project_remarks.SIGNS)
    for start in range(0, len(loads), _LOADS_TO_A_LINE):
        shown = slice(start, start + _LOADS_TO_A_LINE)
        head = ["load", *map(str, range(1, len(loads) + 1)[shown])]
        yield from table(
            [head, *([calc.title, *row[shown]] for calc, row in zip(submittal.members, cells, strict=True))]
        )
    yield from wrapped(printable("; ".join(f"({number}) {name}" for number, name in enumerate(loads, 1)) + "."))
