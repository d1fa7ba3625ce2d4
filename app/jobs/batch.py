"""Checks the rows of a batch table, many at once."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from haunch.engine.notation import figures
from haunch.engine.quantity import Units
from haunch.members.errors import InputError, input_from, quoted
from haunch.members.lengths import Case, cut
from haunch.members.model import Settings
from haunch.members.reading.fields import one_of
from haunch.members.reading.member_files.batch_rows import Row, system_named, validated
from haunch.members.reading.member_files.plausibility import suspicions
from haunch.members.reading.member_files.schema import ALL, DEFAULT_PATHS
from haunch.members.reading.tables.grids import Cells
from haunch.members.reading.tables.sheet import Header, Sheet
from haunch.members.results import ERROR, BatchLine, Check
from haunch.rules.paths import PATHS
from haunch.rules.paths.gamma_e_sources import SOURCES
from haunch.solver.coverage import not_checked
from haunch.solver.p_delta import with_p_delta
from haunch.solver.plans import PathPlan, plan_for
from haunch.solver.solver import Solver

from .assumptions import doubted_heights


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
            names: list[str] = []
            for typed in paths or DEFAULT_PATHS:
                name = one_of(typed, [*PATHS, ALL], "path")
                names += PATHS if name == ALL else [name]
            return cls(
                table=table,
                units=system_named(units),
                paths=tuple(dict.fromkeys(names)),
                source=one_of(source or "auto", SOURCES, "source of γe"),
                basis=one_of(basis, ["LRFD", "ASD"], "basis"),
                analyse_all=analyse_all,
            )


def check_rows(
    request: Request, header: Header, rows: Sequence[tuple[int, Cells]]
) -> tuple[list[BatchLine], list[str]]:
    """A line for each row on each path, in their order; and what the first path did not check in one row or more."""
    settings = Settings(
        request.units.name,
        request.basis == "ASD",
        always_analyse=request.analyse_all,
        brace_needs=False,
        many_members=True,
    )
    lines: dict[int, list[BatchLine]] = {}
    numbers: dict[Case, int] = {}
    height_assumed: set[Case] = set()
    for number, cells in rows:
        name, row, problems = _read(header, cells)
        if row is None:
            message = f"{request.table.name}, row {number}, {'; '.join(problems)}"
            lines[number] = [BatchLine(name, path, ERROR, message=message, row=number) for path in request.paths]
            continue
        case = row.case(request.units)
        if (load := with_p_delta(case.member, case.load, settings)) is not case.load:
            case = cut(case.member, load)[0]
        numbers[case] = number
        if "load_height" not in row.model_fields_set:
            height_assumed.add(case)

    solver = Solver(settings, reported=BatchLine._fields)
    plans = [plan_for(PATHS[name], request.source) for name in request.paths]
    checks = solver.check(list(numbers), plans)
    passes = [each[0] for case, each in checks.items() if each[0].status == "pass" and case in height_assumed]
    doubts = doubted_heights(passes, plans[0], solver)
    scales = _scales(plans, request.units)
    for case, number in numbers.items():
        warnings = suspicions(case.member, [case.load], request.units.name)
        if case in doubts:
            warnings.insert(0, doubts[case].warning)
        lines[number] = [_line(check, number, warnings, scales, request.units) for check in checks[case]]
    unlike = {(case.features, each[0].evaluated): each[0] for case, each in checks.items()}
    unchecked = dict.fromkeys(item.title for check in unlike.values() for item in not_checked(plans[0], [check]))
    return [line for number, _ in rows for line in lines[number]], list(unchecked)


def rows_named(names: Sequence[str], sheet: Sheet, table: Path) -> list[tuple[int, Row]]:
    """The valid rows that have these names, each with its number."""
    if not names:
        return []
    found, missing = [], dict.fromkeys(names)
    for number, cells in sheet.rows:
        name, row, _ = _read(sheet.header, cells)
        missing.pop(name, None)
        if row and name in names:
            found.append((number, row))
    if missing:
        raise InputError(str(table), [f"--report: no row is named {quoted(name)}; check the name" for name in missing])
    return found


def _read(header: Header, cells: Cells) -> tuple[str, Row | None, list[str]]:
    values, problems = header.read(cells)
    row, more = validated(values)
    return values.get("name", ""), None if problems else row, problems + more


def _scales(plans: Sequence[PathPlan], units: Units) -> dict[str, float]:
    known = {name: plan.quantities[name] for plan in plans for name in BatchLine._fields if name in plan.quantities}
    return {name: units.scale(quantity.dimension) for name, quantity in known.items()}


def _line(check: Check, number: int, warnings: list[str], scales: Mapping[str, float], units: Units) -> BatchLine:
    messages = []
    if check.status == "outside-limits":
        messages.append(f"No verdict; it needs: {check.exclusion}.")
    elif check.failed:
        messages.append(f"It also needs: {check.exclusion}.")
    if check.why_analysis:
        messages.append(f"The analysis is used because {check.why_analysis_in_full}.")
    if check.values.get("I_st_needed"):
        messages.append("The stiffeners are taken to have the second moment I_st_needed.")
    length = units.length
    messages += dict.fromkeys(
        f"It needs {need.breach.limit.need} at {figures(need.x)} {length} {need.breach.sentence}."
        for need in check.needs
    )
    warnings = [*(f"Not met: {breach}." for breach in check.cautions), *warnings]
    values: dict[str, Any] = {
        name: check.values[name] / scale for name, scale in scales.items() if name in check.values
    }
    return BatchLine(
        name=check.case.load.name,
        path=check.path,
        status=check.status,
        message=" ".join(messages + warnings),
        row=number,
        gamma_e_source=check.source,
        limit_state=check.limit_state,
        at=check.x,
        warnings=len(warnings),
        **values,
    )
