"""Turns a file name or a dictionary into a validated job."""

import json
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from haunch.members.errors import InputError
from haunch.members.files import check_nesting, read_document
from haunch.members.member_file import Job, validate
from haunch.members.schema import FORMAT
from haunch.rules.paths import PATHS, SOURCES, DesignPath
from haunch.rules.sources import REGISTRY

MemberSource = str | os.PathLike[str] | Mapping[str, Any]
ALL = "all"


def is_saved_result(document: Mapping[str, Any]) -> bool:
    return "checks" in document and "input" in document


def read_source(member: MemberSource) -> tuple[dict[str, Any], str, Path]:
    """The document as plain JSON data, what to call it in a message, and the folder for the files that it names."""
    if isinstance(member, Mapping):
        document, name, folder = dict(member), "member", Path()
        check_nesting(document, name)
    elif isinstance(member, str | os.PathLike):
        document, name, folder = read_document(Path(member)), str(member), Path(member).parent
    else:
        raise InputError("member", f"expected a file name or a dictionary, not {type(member).__name__}")
    try:
        return json.loads(json.dumps(document, default=str)), name, folder
    except (TypeError, ValueError) as error:
        raise InputError(name, f"holds something that is not a number, text, list or table ({error})") from None


def load_job(member: MemberSource, custom: Sequence[DesignPath] = ()) -> tuple[Job, dict[str, Any]]:
    """The job, and the options that it was run with if it comes from a saved result."""
    document, name, folder = read_source(member)
    options: Any = {}
    if is_saved_result(document):
        if document.get("format") != FORMAT:
            raise InputError(name, f"format: this result is not in format {FORMAT}; upgrade Haunch to read it")
        options, document = document.get("options", {}), document["input"]
        if not (isinstance(document, dict) and isinstance(options, dict)):
            raise InputError(name, "input: the saved result is damaged; check the member file again")
    quantities = dict(REGISTRY.quantities)
    for path in custom:
        quantities |= path.registry.quantities
    names = [*PATHS, *(path.name for path in custom), ALL]
    return validate(document, name, folder, names, SOURCES, quantities), options
