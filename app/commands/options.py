"""The arguments, options and exit statuses that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from haunch.process.exits import NO_RESULT

EXIT = {"pass": 0, "fail": 1, "error": NO_RESULT, "outside-limits": 3}

FILES = "A member file or a project (TOML or JSON), or a saved result."
Member = Annotated[Path, typer.Argument(metavar="FILE", help=FILES)]
Title = Annotated[str | None, typer.Option(metavar="TITLE", help="The one member of a project to take.")]
Paths = Annotated[
    list[str] | None,
    typer.Option(
        "--path",
        metavar="NAME",
        help="dg25, dg25-2011, dg25-inelastic, aashto-2024, aashto-proposed, aashto-2017, aisc360-16, aisc360-22, "
        "togay-white, park or all. "
        "Repeat for more; the first gives the verdict.",
    ),
]
Source = Annotated[
    str | None,
    typer.Option(
        "--gamma-e",
        metavar="SOURCE",
        help="auto, manual, manual-2021, weighted-average, park-stallings, aashto-method-a or eigenvalue.",
    ),
]
Html = Annotated[Path | None, typer.Option(metavar="OUT", help="Write the report as HTML.")]
Pdf = Annotated[Path | None, typer.Option(metavar="OUT", help="Write the report as PDF.")]
Paper = Annotated[str | None, typer.Option(metavar="SIZE", help="The PDF's paper: letter or a4.")]
