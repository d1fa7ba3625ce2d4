import os
import re
from collections.abc import Sequence
from functools import partial, reduce
from operator import add
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NamedTuple

import typer

from haunch.members.errors import quoted
from haunch.process.outputs import publish, refuse_clashes, write_file
from haunch.reports.data.spreadsheet import check_suffix, csv_bytes, is_csv, table_bytes

from .options import EXIT, Paper, Paths, Source

if TYPE_CHECKING:
    from haunch.jobs.batch import Request
    from haunch.members.reading.tables.grids import NumberedRow
    from haunch.members.reading.tables.sheet import Header
    from haunch.members.results import BatchLine
    from haunch.reports.documents.batch import Tally

_CHUNK = (400, 2400)
_BYTES_FOR_A_WORKER = 20_000


class _Part(NamedTuple):
    """A worker's results for one chunk. For CSV it sends finished text, which is quicker than sending the lines."""

    tally: "Tally"
    text: bytes = b""
    lines: Sequence["BatchLine"] = ()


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
    import haunch.members.buckling.eigen  # noqa: F401  Loads scipy once, for the workers to share.
    from haunch.engine.quantity import MOMENT
    from haunch.jobs.batch import Request, rows_named
    from haunch.members.reading.member_files.batch_rows import COLUMNS
    from haunch.members.reading.tables.sheet import read_table
    from haunch.members.results import BatchLine
    from haunch.process.workers import in_chunks, started_workers
    from haunch.reports.documents.batch import batch_summary

    refuse_clashes([table], [out, html, pdf])
    request = Request.of(table, units, path, gamma_e, basis, analyse_all)
    check_suffix(out)
    # Workers that start before a long table is read hold no copy of it.
    with started_workers(table.stat().st_size // _BYTES_FOR_A_WORKER if os.path.isfile(table) else 0) as workers:
        sheet = read_table(table, COLUMNS, request.units)
        reported = rows_named(report or [], sheet, table)
        parts = in_chunks(partial(_checked, request, sheet.header, out), sheet.rows, _CHUNK, "Checking", workers)
    if is_csv(out):
        write_file(out, b"".join([csv_bytes([BatchLine._fields]), *(part.text for part in parts)]))
    else:
        write_file(out, table_bytes(out, BatchLine._fields, [line for part in parts for line in part.lines]))

    remarks = [f"Warning: {warning}" for warning in sheet.warnings]
    remarks += [f"The design basis is {request.basis}.", *sheet.notes]
    remarks += [f"Results are in {out}, with moments in {request.units.bare_label(MOMENT)}."]
    reports = []
    for number, row in reported:
        from haunch.checks import check

        member = row.document(request.units) | {"check": {"basis": request.basis}, "warnings": sheet.warnings}
        result, file = check(member, request.paths, request.source), _report_file(out, number, row.name)
        result.write_html(file)
        reports.append((result, file))
        remarks.append(f"The report of {quoted(row.name)} is in {file}.")

    all_analysed = analyse_all or request.source == "eigenvalue"
    tally = reduce(add, (part.tally for part in parts))
    document = batch_summary(table.name, request.paths, tally, all_analysed, remarks)
    print(document.text(tables=False), flush=True)
    publish(document.html, html, pdf, paper)
    # PDFs go last, so that their failure loses nothing else.
    for result, file in reports if pdf else ():
        result.write_pdf(file.with_suffix(".pdf"), paper=paper)
    raise typer.Exit(EXIT[tally.status])


def _checked(request: "Request", header: "Header", out: Path, rows: Sequence["NumberedRow"]) -> _Part:
    from haunch.jobs.batch import check_rows
    from haunch.reports.documents.batch import Tally

    lines, unchecked = check_rows(request, header, rows)
    tally = Tally.of(lines, request.paths[0], unchecked)
    return _Part(tally, text=csv_bytes(lines)) if is_csv(out) else _Part(tally, lines=lines)


def _report_file(out: Path, number: int, name: str) -> Path:
    plain = re.sub(r"[^A-Za-z0-9]+", "-", name)[:40].strip("-")
    return out.with_name(f"{out.stem}-row-{number}-{plain}.html")
