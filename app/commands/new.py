"""Starter files, and the member file's JSON Schema."""

import json
import os
from importlib.resources import files
from pathlib import Path

from haunch.members.errors import InputError, input_from
from haunch.members.reading.fields import one_of
from haunch.members.reading.schema import MemberFile
from haunch.process.outputs import write_file

STARTERS = {
    "rafter": "rafter.toml",
    "haunch": "haunch.toml",
    "stepped": "stepped.toml",
    "stepped-girder": "stepped.toml",
    "batch": "batch.csv",
    "schema": "member.schema.json",
}


def json_schema() -> str:
    return (
        json.dumps(
            {"$schema": "https://json-schema.org/draft/2020-12/schema", **MemberFile.model_json_schema()}, indent=1
        )
        + "\n"
    )


def start(template: str, out: Path | None) -> str:
    """Writes the file. Returns what to print."""
    with input_from("new"):
        name = STARTERS[one_of(template, STARTERS, "template")]
    text = json_schema() if name.endswith(".json") else (files("haunch") / "starters" / name).read_text("utf-8")
    if str(out) == "-":
        return text
    out = out or Path(name)
    if os.path.exists(out):
        raise InputError(str(out), "this file exists and was left as it is; choose another name with --out")
    write_file(out, text)
    advice = {".toml": f"haunch check {out}", ".csv": f"haunch batch {out} --units us --out results.csv"}.get(
        Path(name).suffix
    )
    return f"Wrote {out}." + (f" Edit it, then run: {advice}\n" if advice else "\n")
