from pathlib import Path
from typing import Annotated

import typer

from .options import EXIT


def verify(file: Annotated[Path, typer.Argument(metavar="RESULT.json")]) -> None:
    """Recompute a saved result by a second route. Exits 1 if anything disagrees."""
    from haunch.audit.verify import verify

    sound, text = verify(file)
    print(text)
    raise typer.Exit(EXIT["pass" if sound else "fail"])
