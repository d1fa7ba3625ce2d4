"""Checks a table of members, many rows at once."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from haunch.engine.notation import figures_against
from haunch.engine.quantity import MOMENT, UNIT_SYSTEMS, Units
from haunch.members.errors import InputError, quoted
from haunch.members.fields import one_of
from haunch.members.grids import Cells
from haunch.members.lengths import Case
from haunch.members.model import Settings
from haunch.members.plausibility import suspicions
from haunch.members.schedule import COLUMNS, Row, validated
from haunch.members.tables import Header, Sheet, read_table
from haunch.reports.document import Block, Document
from haunch.reports.model import Check
from haunch.reports.spreadsheet import Cell, check_suffix, table_bytes
from haunch.rules.paths import PATHS, SOURCES
from haunch.rules.sources import REGISTRY

from .checking import check
from .parallel import in_chunks
from .routes import route
from .solving import Solver
from .verdicts import checks_of, exclusion, named
from .writing import write_file

_VALUES = ("C_b", "chi", "ltb_ratio", "flexure_ratio", "M_n", "P_n", "gamma_e_estimate", "gamma_e_eigenvalue")
HEAD = ("name", "path", "status", "ratio", "gamma_e", "message", "row", "gamma_e_source", "limit_state", "at", *_VALUES)
ERROR = "error"
_WORST_FIRST = (ERROR, "fail", "outside-limits", "pass")
_CHUNK = 400
_LISTED = 100


@dataclass(frozen=True)
class Request:
    table: Path
    units: Units
    paths: tuple[str, ...]
    source: str
    basis: str
    analyse_all: bool

    @classmethod
    def of(
        cls, table: Path, units: str, paths: list[str] | None, source: str | None, basis: str, analyse_all: bool
    ) -> "Request":
        try:
            names = [one_of(name, [*PATHS, "all"], "path") for name in paths or ("dg25", "aashto-proposed")]
            return cls(
                table,
                UNIT_SYSTEMS[one_of(units, UNIT_SYSTEMS, "system of units")],
                tuple(dict.fromkeys(each for name in names for each in (PATHS if name == "all" else [name]))),
                one_of(source or "auto", SOURCES, "source of γe"),
                one_of(basis, ["LRFD", "ASD"], "basis"),
                analyse_all,
            )
        except ValueError as error:
            raise InputError("batch", str(error)) from None


def run_batch(
    request: Request, out: Path, reports: Sequence[str], as_pdf: bool, paper: str | None
) -> tuple[Document, str]:
    """Writes the results. Returns a summary, and the worst status on the first path."""
    check_suffix(out)
    sheet = read_table(request.table, COLUMNS, request.units)
    chosen = _chosen(sheet, reports, request)
    results = list(in_chunks(partial(_check_rows, request, sheet.header), sheet.rows, _CHUNK, "Checking"))
    write_file(out, table_bytes(out, HEAD, results))
    written = [f"Results are in {out}, with moments in {request.units.bare_label(MOMENT)}."]
    for number, row in chosen:
        document = row.document(request.units) | {"check": {"basis": request.basis}}
        result = check(document, request.paths, request.source)
        file = out.with_name(f"{out.stem}-row-{number}-{re.sub(r'[^A-Za-z0-9]+', '-', row.name)[:40].strip('-')}.html")
        result.write_html(file)
        written.append(f"The report of {quoted(row.name)} is in {file}.")
        if as_pdf:
            result.write_pdf(file.with_suffix(".pdf"), paper=paper)
    statuses = {line[2] for line in results[:: len(request.paths)]}
    worst = next(status for status in _WORST_FIRST if status in statuses)
    return _summary(request, results, [*sheet.warnings, *written]), "bad-input" if worst == ERROR else worst


def _read(header: Header, cells: Cells) -> tuple[str, Row | None, list[str]]:
    values, problems = header.read(cells)
    row, more = validated(values)
    return values.get("name", ""), None if problems else row, problems + more


def _chosen(sheet: Sheet, names: Sequence[str], request: Request) -> list[tuple[int, Row]]:
    read = ((number, *_read(sheet.header, cells)[:2]) for number, cells in (sheet.rows if names else ()))
    found = [(number, name, row) for number, name, row in read if name in names]
    if missing := [name for name in names if name not in {name for _, name, _ in found}]:
        raise InputError(
            str(request.table), [f"--report: no row is named {quoted(name)}; check the name" for name in missing]
        )
    return [(number, row) for number, _, row in found if row]


def _check_rows(request: Request, header: Header, rows: Sequence[tuple[int, Cells]]) -> list[list[Cell]]:
    units = request.units
    lines: dict[int, list[list[Cell]]] = {}
    cases: list[Case] = []
    numbers = []
    for number, cells in rows:
        name, row, problems = _read(header, cells)
        if row is None:
            message = f"{request.table.name}, row {number}, {'; '.join(problems)}"
            lines[number] = [
                [name, path, ERROR, None, None, message, number, *[None] * (len(HEAD) - 7)] for path in request.paths
            ]
        else:
            cases.append(row.case(units))
            numbers.append(number)
    solver = Solver(Settings(units.name, request.basis == "ASD", always_analyse=request.analyse_all))
    scales = [units.scale(REGISTRY.quantities[name].dimension) for name in _VALUES]
    for settled in (
        solver.settle(cases, [route(PATHS[name], request.source) for name in request.paths]) if cases else ()
    ):
        for _, place, checks in checks_of(settled):
            case = cases[place]
            warnings = suspicions(case.member, [case.load], units.name)
            lines[numbers[place]] = [_line(each, numbers[place], warnings, scales) for each in checks]
    return [line for number, _ in rows for line in lines[number]]


def _line(each: Check, number: int, warnings: list[str], scales: list[float]) -> list[Cell]:
    values = each.values
    messages = [f"No verdict; it needs: {exclusion(each)}."] * (each.status == "outside-limits")
    messages += [f"The analysis is used because {each.why_analysis}."] * bool(each.why_analysis)
    messages += [f"Not met: {named(limit)}." for limit in each.cautions]
    return [
        *(each.case.load.name, each.path, each.status, values.get("ratio"), values.get("gamma_e")),
        *(" ".join(messages + warnings), number, each.source, each.limit_state, each.x),
        *(values[name] / scale if name in values else None for name, scale in zip(_VALUES, scales, strict=True)),
    ]


def _summary(request: Request, results: list[list[Cell]], remarks: list[str]) -> Document:
    stride = len(request.paths)
    first = results[::stride]
    counts = [Counter(line[2] for line in results[number::stride]) for number in range(stride)]
    paragraphs = [
        f"{path}: " + ", ".join(f"{count[status]} {status}" for status in reversed(_WORST_FIRST) if count[status])
        for path, count in zip(request.paths, counts, strict=True)
    ]
    analysed = len({line[6] for line in results if line[-1] is not None})
    if request.analyse_all or request.source == "eigenvalue":
        paragraphs.append(f"The buckling analysis was run for every row that needs γe ({analysed}).")
    else:
        scope = (
            f"only for the rows outside the manual limits ({analysed})" if request.source == "auto" else "for no row"
        )
        paragraphs.append(
            f"The buckling analysis was run {scope}. Elsewhere the manual γe was not compared with it, "
            "as haunch check would; --analyse-all does that."
        )
    paragraphs += [str(line[5]) for line in first if line[2] == ERROR][:5]

    def severity(line: list[Cell]) -> tuple[int, float]:
        return _WORST_FIRST.index(str(line[2])), -line[3] if isinstance(line[3], float) else 0.0

    rows: list[Sequence[str]] = [
        [
            str(number),
            str(name),
            str(status),
            figures_against(ratio) if isinstance(ratio, float) else "",
            str(state or ""),
            str(message),
        ]
        for name, _, status, ratio, _, message, number, _, state, *_ in sorted(first, key=severity)[:_LISTED]
    ]
    which = f"The worst {_LISTED} rows" if len(first) > _LISTED else "All rows, worst first"
    table = Block(
        f"{which}, by {request.paths[0]}", head=("row", "name", "status", "ratio", "governed by", "message"), rows=rows
    )
    return Document(f"{request.table.name}: {len(first)} rows", [Block(paragraphs=paragraphs + remarks), table])
