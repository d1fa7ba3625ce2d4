from pathlib import Path
from typing import Annotated

import typer

from haunch.process.outputs import publish, refuse_clashes

from .options import Html, Paper, Pdf


def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD")],
    new: Annotated[Path, typer.Argument(metavar="NEW")],
    html: Html = None,
    pdf: Pdf = None,
    paper: Paper = None,
    in_full: Annotated[bool, typer.Option("--all", help="Also list every input, check, branch and value.")] = False,
) -> None:
    """Compare two members, projects or saved results."""
    from haunch.audit.diff import difference, files_read

    refuse_clashes([*files_read(old), *files_read(new)], [html, pdf])
    document = difference(old, new, in_full)
    print(document.text(), flush=True)
    publish(document.html, html, pdf, paper)
