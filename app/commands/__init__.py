"""The command line: a module for each command. Each imports what it needs when it runs, so that --help is quick."""

from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from haunch.version import VERSION

from . import batch, check, diff, explain, new, rules, serve, sweep, validate, verify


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


def _version(wanted: bool) -> None:
    if wanted:
        print(f"haunch {VERSION}")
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


cli.command()(check.check)
cli.command()(serve.serve)
cli.command()(explain.explain)
cli.command()(verify.verify)
cli.command()(diff.diff)
cli.command()(rules.rules)
cli.command()(batch.batch)
cli.command()(new.new)
cli.command()(validate.validate)
cli.command()(sweep.sweep)
