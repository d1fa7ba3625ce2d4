"""haunch check"""

import sys
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import Annotated, Any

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
    detail: Annotated[
        list[str] | None, typer.Option(metavar="CASE", help="Also record LOAD, LOAD:SEGMENT, :SEGMENT or all.")
    ] = None,
    paper: Paper = None,
    brief: Annotated[bool, typer.Option("--brief", help="End the report before its record.")] = False,
) -> None:
    """Check a member."""
    with _helpers(html, pdf):
        from haunch.audit.review import review
        from haunch.reports.saved import as_json
        from haunch.result import Result

        calculation, solver = review(file, path or (), gamma_e, detail or ())
        result, only_json = Result(calculation, solver), str(json) == "-"
        refuse_clashes([file, *calculation.tables], [html, pdf, None if only_json else json])
        if only_json:
            sys.stdout.write(as_json(result.to_dict()))
        else:
            print(result, flush=True)
            if json:
                result.write_json(json)
        if html:
            result.write_html(html, brief=brief)
        if pdf:
            result.write_pdf(pdf, paper=paper, brief=brief)
    if calculation.status == "pass" and not calculation.claims_hold:
        raise typer.Exit(EXIT["fail"])
    raise typer.Exit(EXIT[calculation.status])


def _helpers(html: Path | None, pdf: Path | None) -> AbstractContextManager[None]:
    """The libraries behind a report take longer to load than the member takes to check."""
    if not (html or pdf):
        return nullcontext()
    from haunch.process.helpers import rehearsing
    from haunch.reports.pdf import by_weasyprint

    trials: dict[Callable[[Any], Any], object] = {}
    # A PDF's plots are drawn here while the helper lays out its pages.
    if html and "matplotlib" not in sys.modules:
        from haunch.reports.figures.drawer import pictures_of

        trials[pictures_of] = []
    if pdf and "weasyprint" not in sys.modules:
        trials[by_weasyprint] = "Trial"
    return rehearsing(trials)
