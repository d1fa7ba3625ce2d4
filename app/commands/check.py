import sys
from pathlib import Path
from typing import Annotated

import typer

from haunch.process.outputs import refuse_clashes

from .options import EXIT, FILES, Html, Paper, Paths, Pdf, Source, Title


def check(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help=FILES)],
    member: Title = None,
    path: Paths = None,
    gamma_e: Source = None,
    html: Html = None,
    pdf: Pdf = None,
    json: Annotated[
        Path | None, typer.Option(metavar="OUT", help="Write the result as JSON; - for standard output.")
    ] = None,
    table: Annotated[
        Path | None, typer.Option(metavar="OUT", help="Write the forces and ratios along the member, as XLSX or CSV.")
    ] = None,
    detail: Annotated[
        list[str] | None, typer.Option(metavar="CASE", help='Also record LOAD, "LOAD:30 ft", ":30 ft" or all.')
    ] = None,
    paper: Paper = None,
    brief: Annotated[bool, typer.Option("--brief", help="End the report before its record.")] = False,
    verbose: Annotated[
        bool,
        typer.Option(
            "--verbose", help="Also print every path's rows and all that was read; for a project, each member's."
        ),
    ] = False,
) -> None:
    """Check a member, a project, or several files together."""
    from haunch.checks import checked
    from haunch.reports.data.json_result import as_json
    from haunch.reports.data.spreadsheet import check_suffix

    if table:
        check_suffix(table)
    result, read = checked(files, path or (), gamma_e, detail or (), member)
    only_json = str(json) == "-"
    refuse_clashes([*files, *read], [html, pdf, table, None if only_json else json])
    if only_json:
        sys.stdout.write(as_json(result.to_dict()))
    else:
        print(result._summary(verbose), flush=True)
        if json:
            result.write_json(json)
    if table:
        result.write_table(table)
    if html:
        result.write_html(html, brief=brief)
    if pdf:
        result.write_pdf(pdf, paper=paper, brief=brief)
    if any(each.status == "pass" and not each._calculation.claims_hold for each in result.members):
        raise typer.Exit(EXIT["fail"])
    raise typer.Exit(EXIT[result.status])
