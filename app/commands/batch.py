"""Checks a table of members, many rows at once."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from haunch.checking import check
from haunch.engine.notation import figures_against
from haunch.engine.quantity import MOMENT, UNIT_SYSTEMS, Units
from haunch.members.errors import InputError, input_from, quoted
from haunch.members.lengths import Case
from haunch.members.model import Settings
from haunch.members.reading.batch_rows import COLUMNS, Row, validated
from haunch.members.reading.fields import one_of
from haunch.members.reading.plausibility import suspicions
from haunch.members.reading.schema import ALL, DEFAULT_PATHS
from haunch.members.reading.tables.grids import Cells
from haunch.members.reading.tables.sheet import Header, Sheet, read_table
from haunch.members.results import Check
from haunch.process.outputs import write_file
from haunch.process.workers import in_chunks
from haunch.reports.document import Block, Document
from haunch.reports.spreadsheet import check_suffix, table_bytes
from haunch.reports.wording import NOT_CHECKED_IN_SHORT
from haunch.rules.paths import PATHS, SOURCES
from haunch.rules.sources import REGISTRY
from haunch.solver.assumptions import doubted_heights, height_warning
from haunch.solver.plans import route
from haunch.solver.solver import Solver
from haunch.solver.verdict import checks_of, exclusion

ERROR = "error"
_WORST_FIRST = (ERROR, "fail", "outside-limits", "pass")
_CHUNK = 400
_LISTED = 100


class Line(NamedTuple):
    """A line of the results: one row on one path."""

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


_VALUES = [name for name in Line._fields if name in REGISTRY.quantities]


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
        with input_from("batch"):
            names = [one_of(name, [*PATHS, ALL], "path") for name in paths or DEFAULT_PATHS]
            return cls(
                table,
                UNIT_SYSTEMS[one_of(units, UNIT_SYSTEMS, "system of units")],
                tuple(dict.fromkeys(each for name in names for each in (PATHS if name == ALL else [name]))),
                one_of(source or "auto", SOURCES, "source of γe"),
                one_of(basis, ["LRFD", "ASD"], "basis"),
                analyse_all,
            )


def run_batch(
    request: Request, out: Path, reports: Sequence[str], as_pdf: bool, paper: str | None
) -> tuple[Document, str]:
    """Writes the results. Returns a summary, and the worst status on the first path."""
    check_suffix(out)
    sheet = read_table(request.table, COLUMNS, request.units)
    chosen = _chosen(sheet, reports, request)
    results = list(in_chunks(partial(_check_rows, request, sheet.header), sheet.rows, _CHUNK, "Checking"))
    write_file(out, table_bytes(out, Line._fields, results))
    written = [f"Results are in {out}, with moments in {request.units.bare_label(MOMENT)}."]
    for number, row in chosen:
        document = row.document(request.units) | {"check": {"basis": request.basis}, "warnings": sheet.warnings}
        result = check(document, request.paths, request.source)
        file = out.with_name(f"{out.stem}-row-{number}-{re.sub(r'[^A-Za-z0-9]+', '-', row.name)[:40].strip('-')}.html")
        result.write_html(file)
        written.append(f"The report of {quoted(row.name)} is in {file}.")
        if as_pdf:
            result.write_pdf(file.with_suffix(".pdf"), paper=paper)
    statuses = {line.status for line in results[:: len(request.paths)]}
    worst = next(status for status in _WORST_FIRST if status in statuses)
    return _summary(
        request,
        results,
        [*(f"Warning: {each}" for each in sheet.warnings), *sheet.notes, *written],
    ), "bad-input" if worst == ERROR else worst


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


def _check_rows(request: Request, header: Header, rows: Sequence[tuple[int, Cells]]) -> list[Line]:
    units = request.units
    lines: dict[int, list[Line]] = {}
    cases: list[Case] = []
    numbers = []
    unstated: set[Case] = set()
    for number, cells in rows:
        name, row, problems = _read(header, cells)
        if row is None:
            message = f"{request.table.name}, row {number}, {'; '.join(problems)}"
            lines[number] = [Line(name, path, ERROR, message=message, row=number) for path in request.paths]
        else:
            cases.append(row.case(units))
            numbers.append(number)
            if "load_height" not in row.model_fields_set:
                unstated.add(cases[-1])
    solver = Solver(Settings(units.name, request.basis == "ASD", always_analyse=request.analyse_all))
    scales = {name: units.scale(REGISTRY.quantities[name].dimension) for name in _VALUES}
    routes = [route(PATHS[name], request.source) for name in request.paths]
    found = {place: checks for settled in solver.settle(cases, routes) for _, place, checks in checks_of(settled)}
    passes = [checks[0] for checks in found.values() if checks[0].status == "pass" and checks[0].case in unstated]
    doubted = doubted_heights(passes, routes[0], solver)
    for place, checks in found.items():
        case = cases[place]
        warnings = suspicions(case.member, [case.load], units.name)
        if case in doubted:
            warnings.insert(0, height_warning(doubted[case][1]))
        lines[numbers[place]] = [_line(each, numbers[place], warnings, scales) for each in checks]
    return [line for number, _ in rows for line in lines[number]]


def _line(each: Check, number: int, warnings: list[str], scales: dict[str, float]) -> Line:
    messages = [f"No verdict; it needs: {exclusion(each)}."] * (each.status == "outside-limits")
    messages += [f"The analysis is used because {each.why_analysis}."] * bool(each.why_analysis)
    messages += [f"Not met: {limit}." for limit in each.cautions]
    values: dict[str, Any] = {name: each.values[name] / scale for name, scale in scales.items() if name in each.values}
    return Line(
        *(each.case.load.name, each.path, each.status),
        message=" ".join(messages + warnings),
        row=number,
        warnings=len(each.cautions) + len(warnings),
        gamma_e_source=each.source,
        limit_state=each.limit_state,
        at=each.x,
        **values,
    )


def _summary(request: Request, results: list[Line], remarks: list[str]) -> Document:
    first = results[:: len(request.paths)]
    counts = Counter((line.path, line.status) for line in results)
    paragraphs = [
        f"{path}: " + ", ".join(f"{counts[path, each]} {each}" for each in reversed(_WORST_FIRST) if counts[path, each])
        for path in request.paths
    ]
    if request.analyse_all or request.source == "eigenvalue":
        paragraphs.append("The buckling analysis was run for every row that needs it.")
    else:
        paragraphs.append(
            "A quick analysis tested every manual buckling load. The full one was run where that left a doubt, and "
            "outside the manual limits; --analyse-all runs it for every row."
        )
    paragraphs += [line.message for line in first if line.status == ERROR][:5]
    if warned := [line for line in first if line.status == "pass" and line.warnings]:
        paragraphs.append(
            f"Passes with a warning, in the column message: {len(warned)}. "
            f"The first is row {warned[0].row}: {warned[0].message}"
        )
    paragraphs.append(f"Not checked: {NOT_CHECKED_IN_SHORT}.")
    worst = sorted(first, key=lambda line: (_WORST_FIRST.index(line.status), -(line.ratio or 0)))[:_LISTED]
    rows: list[Sequence[str]] = [
        [
            str(line.row),
            line.name,
            line.status,
            "" if line.ratio is None else figures_against(line.ratio),
            line.limit_state,
            line.message,
        ]
        for line in worst
    ]
    which = f"The worst {_LISTED} rows" if len(first) > _LISTED else "All rows, worst first"
    head = ("row", "name", "status", "ratio", "governed by", "message")
    return Document(
        f"{request.table.name}: {len(first)} row{'s' * (len(first) > 1)}",
        [Block(paragraphs=paragraphs + remarks), Block(f"{which}, by {request.paths[0]}", head=head, rows=rows)],
    )
