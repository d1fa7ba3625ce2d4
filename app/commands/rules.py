from typing import Annotated

import typer

from haunch.process.outputs import publish, refuse_clashes

from .options import Html, Paper, Pdf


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
    from haunch.audit.lookup import select

    refuse_clashes([], [html, pdf])
    book = select(query, search, path)
    print(f"{len(book.rules)} rules" if (html or pdf) and not query else book.text(), flush=True)
    publish(book.html, html, pdf, paper)
