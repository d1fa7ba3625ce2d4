from typing import Annotated

import typer

from .options import Member, Source, Title


def explain(
    file: Member,
    name: Annotated[str, typer.Argument(metavar="NAME", help="The quantity, such as gamma_e or M_n.")],
    depth: Annotated[int | None, typer.Option(min=0, metavar="N", help="Show only so many levels.")] = None,
    path: Annotated[str | None, typer.Option(metavar="NAME", help="The path; the file's first by default.")] = None,
    load: Annotated[str | None, typer.Option(metavar="NAME", help="The load; the governing one by default.")] = None,
    segment: Annotated[int | None, typer.Option(min=1, metavar="N", help="The unbraced length, from 1.")] = None,
    at: Annotated[str | None, typer.Option(metavar="X", help="The position, for a quantity of a section.")] = None,
    gamma_e: Source = None,
    member: Title = None,
) -> None:
    """Show how a quantity was reached, and which inputs move it most."""
    from haunch.audit.explain import explain

    print(
        explain(file, name, depth=depth, path=path, load=load, segment=segment, at=at, gamma_e=gamma_e, member=member)
    )
