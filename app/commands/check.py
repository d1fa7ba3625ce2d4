import sys
from pathlib import Path
from typing import Annotated

import typer

from haunch.process.outputs import refuse_clashes

from .options import EXIT, Html, Member, Paper, Paths, Pdf, Source


def check(
    file: Member,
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
        bool, typer.Option("--verbose", help="Also print every path's rows, and all that was read.")
    ] = False,
) -> None:
    """Check a member."""
    from haunch.audit.review import review
    from haunch.reports.data.json_result import as_json
    from haunch.reports.data.spreadsheet import check_suffix
    from haunch.reports.terminal.summary import summary
    from haunch.result import Result

    if table:
        check_suffix(table)
    calculation, solver = review(file, path or (), gamma_e, detail or ())
    result, only_json = Result(calculation, solver), str(json) == "-"
    refuse_clashes([file, *calculation.tables], [html, pdf, table, None if only_json else json])
    if only_json:
        sys.stdout.write(as_json(result.to_dict()))
    else:
        print(summary(calculation, verbose), flush=True)
        if json:
            result.write_json(json)
    if table:
        result.write_table(table)
    if html:
        result.write_html(html, brief=brief)
    if pdf:
        result.write_pdf(pdf, paper=paper, brief=brief)
    if calculation.status == "pass" and not calculation.claims_hold:
        raise typer.Exit(EXIT["fail"])
    raise typer.Exit(EXIT[calculation.status])
