"""Tells whether a spreadsheet program has a file open."""

import os
from pathlib import Path

HELD_OPEN = "if it is open in Excel or another program, which locks it, close it there"
"""The cure for a PermissionError: Windows reports a locked file as one."""


def owner_file(path: Path) -> tuple[str, Path] | None:
    """The program, and the hidden file that it keeps beside a file for as long as that is open."""
    for program, name in (("Excel", f"~${path.name}"), ("LibreOffice", f".~lock.{path.name}#")):
        if os.path.exists(path.parent / name):
            return program, path.parent / name
    return None
