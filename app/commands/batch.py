"""haunch batch"""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from haunch.members.errors import quoted
from haunch.process.loading import load_lightly
from haunch.process.outputs import publish, refuse_clashes, write_file
from haunch.reports.spreadsheet import check_suffix, csv_bytes, is_csv, table_bytes

from .options import EXIT, Paper, Paths, Source

if TYPE_CHECKING:
    from haunch.members.results import BatchLine

_CHUNK = (400, 3600)
_BYTES_TO_A_ROW = 50


def batch(
    table: Annotated[Path, typer.Argument(metavar="TABLE", help="CSV or XLSX; one unbraced length and load a row.")],
    units: Annotated[str, typer.Option(metavar="us|si", help="The units of bare numbers.")],
    out: Annotated[Path, typer.Option(metavar="RESULTS", help="Where to write the results: CSV or XLSX.")],
    path: Paths = None,
    gamma_e: Source = None,
    analyse_all: Annotated[
        bool,
        typer.Option("--analyse-all", "--analyze-all", help="Run the buckling analysis for every row, as check does."),
    ] = False,
    basis: Annotated[str, typer.Option(metavar="LRFD|ASD", help="The design basis of the loads.")] = "LRFD",
    html: Annotated[Path | None, typer.Option(metavar="OUT", help="Write a summary as HTML.")] = None,
    pdf: Annotated[Path | None, typer.Option(metavar="OUT", help="Write a summary as PDF.")] = None,
    report: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Write this row's full report beside the results.")
    ] = None,
    paper: Paper = None,
) -> None:
    """Check a table of members. Exits by the worst row: 2 bad input, then 1 fail, then 3 outside a limit."""
    load_lightly()
    from haunch.engine.quantity import MOMENT
    from haunch.members.reading.batch_rows import COLUMNS
    from haunch.members.reading.tables.sheet import read_table
    from haunch.members.results import BatchLine
    from haunch.process.workers import in_chunks, standing_by
    from haunch.reports.batch import batch_summary, worst_status
    from haunch.solver.batch import Request, check_rows, rows_named

    refuse_clashes([table], [out, html, pdf])
    request = Request.of(table, units, path, gamma_e, basis, analyse_all)
    check_suffix(out)
    with standing_by(_likely_chunks(table)) as workers:
        sheet = read_table(table, COLUMNS, request.units)
        reported = rows_named(report or [], sheet, table)
        work = partial(_with_text, partial(check_rows, request, sheet.header), out)
        chunks = in_chunks(work, sheet.rows, _CHUNK, "Checking", workers)
    lines = [line for own, _ in chunks for line in own]
    if is_csv(out):
        write_file(out, b"".join([csv_bytes([BatchLine._fields]), *(text for _, text in chunks)]))
    else:
        write_file(out, table_bytes(out, BatchLine._fields, lines))

    remarks = [f"Warning: {warning}" for warning in sheet.warnings]
    remarks += [*sheet.notes, f"Results are in {out}, with moments in {request.units.bare_label(MOMENT)}."]
    for number, row in reported:
        from haunch.checks import check

        member = row.document(request.units) | {"check": {"basis": request.basis}, "warnings": sheet.warnings}
        result, file = check(member, request.paths, request.source), _report_file(out, number, row.name)
        result.write_html(file)
        if pdf:
            result.write_pdf(file.with_suffix(".pdf"), paper=paper)
        remarks.append(f"The report of {quoted(row.name)} is in {file}.")

    all_analysed = analyse_all or request.source == "eigenvalue"
    document = batch_summary(table.name, request.paths, lines, all_analysed, remarks)
    print(document.text(tables=False), flush=True)
    publish(document.html, html, pdf, paper)
    raise typer.Exit(EXIT[worst_status(lines, request.paths[0])])


def _likely_chunks(table: Path) -> int:
    try:
        return table.stat().st_size // (_BYTES_TO_A_ROW * _CHUNK[0])
    except (OSError, ValueError):
        return 0  # The reader says what is wrong.


def _with_text(check: Callable[[Any], list["BatchLine"]], out: Path, rows: object) -> tuple[list["BatchLine"], bytes]:
    """Each worker also writes its own lines as CSV, since that takes a twentieth of the time."""
    lines = check(rows)
    return lines, csv_bytes(lines) if is_csv(out) else b""


def _report_file(out: Path, number: int, name: str) -> Path:
    plain = re.sub(r"[^A-Za-z0-9]+", "-", name)[:40].strip("-")
    return out.with_name(f"{out.stem}-row-{number}-{plain}.html")
