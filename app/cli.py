"""The entry point of the command line."""

from haunch.process.exits import run


def main() -> None:
    run(_command)


def _command() -> None:
    # Imported here, so that a Ctrl-C during the import is handled like any other.
    from haunch.commands import cli

    cli(prog_name="haunch")
