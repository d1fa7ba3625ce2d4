"""The command line. Each command imports what it needs when it runs, so that --help is quick."""

import sys
from pathlib import Path
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from haunch.process.exits import NO_RESULT
from haunch.process.exits import main as main

from . import __version__

EXIT = {"pass": 0, "fail": 1, "bad-input": NO_RESULT, "outside-limits": 3}


class _Commands(TyperGroup):
    def invoke(self, ctx: Any) -> Any:
        try:
            return super().invoke(ctx)
        except (BrokenPipeError, EOFError) as error:
            # Typer would turn these into exit status 1, which means that the member fails.
            raise RuntimeError(repr(error)) from error


cli = typer.Typer(
    cls=_Commands, add_completion=False, rich_markup_mode=None, pretty_exceptions_enable=False, no_args_is_help=True
)

Member = Annotated[Path, typer.Argument(metavar="FILE", help="A member file (TOML or JSON) or a saved result.")]
Paths = Annotated[
    list[str] | None,
    typer.Option(
        "--path",
        metavar="NAME",
        help="dg25, aashto-proposed, aashto-2017, aisc360-16, togay-white, park or all. Repeat for more; "
        "the first gives the verdict.",
    ),
]
Source = Annotated[
    str | None,
    typer.Option(
        "--gamma-e", metavar="SOURCE", help="auto, manual, manual-2021, weighted-average, park-stallings or eigenvalue."
    ),
]
Html = Annotated[Path | None, typer.Option(metavar="OUT", help="Write the report as HTML.")]
Pdf = Annotated[Path | None, typer.Option(metavar="OUT", help="Write the report as PDF.")]
Paper = Annotated[str | None, typer.Option(metavar="SIZE", help="The PDF's paper: letter or a4.")]


def _version(wanted: bool) -> None:
    if wanted:
        print(f"haunch {__version__}")
        raise typer.Exit


@cli.callback()
def haunch(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Checks tapered, haunched and stepped steel I-members, and shows how it reached every number.

    Exit status: 0 pass, 1 fail, 2 bad input, usage or a run that broke off, 3 outside a limit (no verdict).
    """


@cli.command()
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
        list[str] | None, typer.Option(metavar="CASE", help="Also work LOAD, LOAD:SEGMENT, :SEGMENT or all in full.")
    ] = None,
    paper: Paper = None,
) -> None:
    """Check a member."""
    from haunch.process.outputs import refuse_clashes
    from haunch.reports.saved import as_json

    from .checking import check

    result = check(file, path, gamma_e, detail=detail)
    only_json = str(json) == "-"
    refuse_clashes([file, *result._tables], [html, pdf, None if only_json else json])
    if only_json:
        sys.stdout.write(as_json(result.to_dict()))
    else:
        print(result, flush=True)
        if json:
            result.write_json(json)
    if html:
        result.write_html(html)
    if pdf:
        result.write_pdf(pdf, paper=paper)
    raise typer.Exit(EXIT[result.status] or any(not finding.ok for finding in result._calculation.findings))


@cli.command()
def explain(
    file: Member,
    name: Annotated[str, typer.Argument(metavar="NAME", help="The quantity, such as gamma_e or M_n.")],
    depth: Annotated[int | None, typer.Option(min=0, metavar="N", help="Show only so many levels.")] = None,
    path: Annotated[str | None, typer.Option(metavar="NAME", help="The path; the file's first by default.")] = None,
    load: Annotated[str | None, typer.Option(metavar="NAME", help="The load; the governing one by default.")] = None,
    segment: Annotated[int | None, typer.Option(min=1, metavar="N", help="The unbraced length, from 1.")] = None,
    at: Annotated[str | None, typer.Option(metavar="X", help="The position, for a quantity of a section.")] = None,
    gamma_e: Source = None,
) -> None:
    """Show how a quantity was reached, and which inputs move it most."""
    from haunch.audit.explain import explain

    print(explain(file, name, depth=depth, path=path, load=load, segment=segment, at=at, gamma_e=gamma_e))


@cli.command()
def verify(file: Annotated[Path, typer.Argument(metavar="RESULT.json")]) -> None:
    """Recompute a saved result by a second route. Exits 1 if anything disagrees."""
    from haunch.audit.verify import verify

    sound, text = verify(file)
    print(text)
    raise typer.Exit(not sound)


@cli.command()
def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD")],
    new: Annotated[Path, typer.Argument(metavar="NEW")],
    html: Html = None,
    pdf: Pdf = None,
    paper: Paper = None,
) -> None:
    """Compare two member files or saved results."""
    from haunch.audit.diff import difference
    from haunch.process.outputs import publish

    document = difference(old, new, [html, pdf])
    print(document.text(), flush=True)
    publish(document.html, html, pdf, paper)


@cli.command()
def rules(
    query: Annotated[
        str | None, typer.Argument(metavar="[ID]", help="A rule's id, a quantity, or words to find.")
    ] = None,
    search: Annotated[
        str | None, typer.Option(metavar="WORDS", help="List the rules that hold all these words.")
    ] = None,
    path: Annotated[str | None, typer.Option(metavar="NAME", help="Only the rules of this path.")] = None,
    html: Html = None,
    pdf: Pdf = None,
    paper: Paper = None,
) -> None:
    """List, search or show the rules, or write them as a rule book."""
    from haunch.commands.rules import select
    from haunch.process.outputs import publish, refuse_clashes

    refuse_clashes([], [html, pdf])
    book = select(query, search, path)
    print(f"{len(book.rules)} rules" if (html or pdf) and not query else book.text(), flush=True)
    publish(book.html, html, pdf, paper)


@cli.command()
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
    from haunch.commands.batch import Request, run_batch
    from haunch.process.outputs import publish, refuse_clashes

    refuse_clashes([table], [out, html, pdf])
    request = Request.of(table, units, path, gamma_e, basis, analyse_all)
    document, worst = run_batch(request, out, report or [], pdf is not None, paper)
    print(document.text(tables=False), flush=True)
    publish(document.html, html, pdf, paper)
    raise typer.Exit(EXIT[worst])


@cli.command()
def new(
    template: Annotated[
        str, typer.Argument(metavar="[TEMPLATE]", help="rafter, haunch, stepped, batch or schema.")
    ] = "rafter",
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Where to write it; - for standard output.")] = None,
) -> None:
    """Write a commented starter file, or the member file's JSON Schema. It never replaces a file."""
    from haunch.commands.new import start

    print(start(template, out), end="")


@cli.command()
def validate(html: Html = None, pdf: Pdf = None, paper: Paper = None) -> None:
    """Run the published cases. Exits 1 on a difference that is not already recorded."""
    from haunch.audit.dossier import dossier, run_published
    from haunch.process.outputs import publish, refuse_clashes

    refuse_clashes([], [html, pdf])
    outcomes = run_published()
    document = dossier(outcomes)
    print(document.text(), flush=True)
    publish(document.html, html, pdf, paper)
    raise typer.Exit(any(outcome.is_new for outcome in outcomes))


@cli.command()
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
    from haunch.commands.sweep import run_sweep
    from haunch.process.outputs import publish

    out = out or Path(f"{study.stem}.csv")
    html = html or out.with_suffix(".html")
    document = run_sweep(study, out, [html, pdf])
    print(f"{document.text()}\n\nWrote {out} and {html}.", flush=True)
    publish(document.html, html, pdf, paper)
