from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from haunch.members.errors import InputError, input_from
from haunch.process.outputs import publish, refuse_clashes, write_file

from .options import Paper, Pdf

_CHUNK = (200, 200)


def sweep(
    study: Annotated[Path, typer.Argument(metavar="STUDY.toml")],
    out: Annotated[Path | None, typer.Option(metavar="TABLE", help="CSV or XLSX; the study's name by default.")] = None,
    html: Annotated[
        Path | None, typer.Option(metavar="OUT", help="Findings and plots; beside the table by default.")
    ] = None,
    pdf: Pdf = None,
    paper: Paper = None,
) -> None:
    """Vary a member's inputs over lists or ranges, and write a table and plots."""
    from haunch.jobs.sweep import check_names, check_points
    from haunch.members.reading.member_files.job import forces_files
    from haunch.members.reading.member_files.study import read_study
    from haunch.members.results import ERROR
    from haunch.process.workers import in_chunks
    from haunch.reports.data.spreadsheet import check_suffix, table_bytes
    from haunch.reports.documents.sweep import study_summary

    out = out or Path(f"{study.stem}.csv")
    html = html or out.with_suffix(".html")
    check_suffix(out)
    read, base = read_study(study)
    with input_from(str(study)):
        points = list(read.points())
        if not points:
            raise ValueError("keep: no combination is kept; loosen the condition")
        read.member(points[0])  # A wrong place or formula is refused here, once, and not for every member.
        tables = {table for point in points for table in forces_files(read.forces(point), base.parent)}
        check_names(read, points[0])
    refuse_clashes([study, base, *tables], [out, html, pdf])

    chunks = in_chunks(partial(check_points, read, base.parent), points, _CHUNK, "Sweeping")
    lines = [line for chunk in chunks for line in chunk]
    if all(line["status"] == ERROR for line in lines):
        raise InputError(str(study), f"no member of the study is valid. The first: {lines[0]['message']}")
    head = list(dict.fromkeys(name for line in lines for name in line))
    write_file(out, table_bytes(out, head, [[_cell(line.get(name)) for name in head] for line in lines]))
    document = study_summary(read, study.stem, list(points[0]), lines)
    print(f"{document.text()}\n\nWrote {out} and {html}.", flush=True)
    publish(document.html, html, pdf, paper)


def _cell(value: object) -> str | float | None:
    return value if value is None or isinstance(value, str | int | float) else str(value)
