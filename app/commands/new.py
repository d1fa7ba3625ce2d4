import os
from importlib.resources import files
from pathlib import Path
from typing import Annotated

import typer

from haunch.members.errors import InputError, input_from
from haunch.process.outputs import write_file

STARTERS = {
    "rafter": "rafter.toml",
    "haunch": "haunch.toml",
    "stepped": "stepped.toml",
    "stepped-girder": "stepped.toml",
    "frame": "projects/frame.toml",
    "batch": "batch.csv",
    "schema": "member.schema.json",
}


def new(
    template: Annotated[
        str, typer.Argument(metavar="[TEMPLATE]", help="rafter, haunch, stepped, frame, batch or schema.")
    ] = "rafter",
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Where to write it; - for standard output.")] = None,
) -> None:
    """Write a commented starter file, or the member file's JSON Schema. It never replaces a file."""
    from haunch.members.reading.fields import one_of
    from haunch.members.reading.member_files.schema import json_schema

    with input_from("new"):
        name = Path(STARTERS[one_of(template, STARTERS, "template")])
    text = (
        json_schema() if name.suffix == ".json" else (files("haunch") / "starters" / name.as_posix()).read_text("utf-8")
    )
    if str(out) == "-":
        print(text, end="")
        return
    out = out or Path(name.name)
    if os.path.lexists(out):
        raise InputError(str(out), "this file exists and was left as it is; choose another name with --out")
    write_file(out, text)
    next_step = {".toml": f"haunch check {out}", ".csv": f"haunch batch {out} --units us --out results.csv"}
    print(f"Wrote {out}. Edit it, then run: {next_step[name.suffix]}" if name.suffix in next_step else f"Wrote {out}.")
