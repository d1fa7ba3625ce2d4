"""Turns a file name or a dictionary into a validated job, and settles which paths it is checked on."""

import hashlib
import json
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

from haunch.engine.quantity import Quantity
from haunch.engine.registry import declared_in
from haunch.members.errors import InputError, input_from
from haunch.members.model import FORMAT
from haunch.members.reading.fields import one_of
from haunch.members.reading.member_files.bridge_combinations import Recipe
from haunch.members.reading.member_files.job import Job, TableReader, validate
from haunch.members.reading.member_files.project_file import is_project
from haunch.members.reading.member_files.schema import ALL, DEFAULT_PATHS
from haunch.members.reading.text_files import check_nesting, read_document
from haunch.rules.aashto.article_3_4_1_load_factors import COMBINATIONS, TABLES
from haunch.rules.paths import PATHS, DesignPath
from haunch.rules.paths.gamma_e_sources import SOURCES

from .book import every_rule, rules_digest
from .p_delta import with_p_delta

MemberSource = str | os.PathLike[str] | Mapping[str, Any]
_RECIPES = [
    Recipe(name, kind, DC, DW, live, f"{TABLES}; grade {grade}") for name, kind, DC, DW, live, grade in COMBINATIONS
]


class Opened(NamedTuple):
    document: dict[str, Any]
    """As plain JSON data."""
    source: str
    """What to call it in a message."""
    folder: Path
    """That of the files that it names."""


def is_saved_project(document: Mapping[str, Any]) -> bool:
    members = document.get("members")
    return (
        isinstance(members, list) and bool(members) and all(isinstance(m, dict) and is_saved_result(m) for m in members)
    )


def is_saved_result(document: Mapping[str, Any]) -> bool:
    return "checks" in document and "input" in document


def read_source(member: MemberSource | Opened) -> Opened:
    if isinstance(member, Opened):
        return member
    if isinstance(member, Mapping):
        document, name, folder = dict(member), "member", Path()
        check_nesting(document, name)
    elif isinstance(member, str | os.PathLike):
        document, name, folder = read_document(Path(member)), str(member), Path(member).parent
    else:
        raise InputError("member", f"expected a file name or a dictionary, not {type(member).__name__}")
    # A saved result's checks may be most of a gigabyte, and nothing changes them.
    kept = "checks" if is_saved_result(document) else "members" if is_saved_project(document) else None
    plain = _plain({key: value for key, value in document.items() if key != kept}, name)
    return Opened(document | plain if kept else plain, name, folder)


def _plain(document: dict[str, Any], name: str) -> dict[str, Any]:
    try:
        return dict(json.loads(json.dumps(document, default=str)))
    except (TypeError, ValueError) as error:
        raise InputError(name, f"holds something that is not a number, text, list or table ({error})") from None


def load_job(
    member: MemberSource | Opened, custom: Sequence[DesignPath] = (), read_table: TableReader | None = None
) -> tuple[Job, dict[str, Any]]:
    """The job, and the options that it was run with if it comes from a saved result."""
    document, name, folder = read_source(member)
    options: dict[str, Any] = {}
    if is_project(document):
        raise InputError(name, "members: this is a project, and one member is needed here; use haunch check")
    if is_saved_result(document):
        document, options = saved_input(document, name)
    return validate_job(document, name, folder, custom, read_table), options


def saved_input(result: Mapping[str, Any], name: str) -> tuple[dict[str, Any], dict[str, Any]]:
    """A saved result's member file, and its options."""
    if result.get("format") != FORMAT:
        raise InputError(name, f"format: this result is not in format {FORMAT}; upgrade Haunch to read it")
    document, options = result["input"], result.get("options", {})
    if not (isinstance(document, dict) and isinstance(options, dict)):
        raise InputError(name, "input: the saved result is damaged; check the member file again")
    return document, options


def saved_member_file(result: Mapping[str, Any], name: str) -> dict[str, Any]:
    """A saved result's member file, with the paths and the source of γe of its run written in."""
    document, options = saved_input(result, name)
    if isinstance(document.setdefault("check", {}), dict):
        document["check"] |= {key: options[key] for key in ("paths", "gamma_e") if key in options}
    return document


def validate_job(
    document: Mapping[str, Any],
    name: str,
    folder: Path,
    custom: Sequence[DesignPath] = (),
    read_table: TableReader | None = None,
) -> Job:
    quantities: dict[str, Quantity] = {}
    # Only a given value or a claim names a quantity, and it may name one of any path.
    if document.get("given") or document.get("claim"):
        quantities |= every_rule().quantities
        for path in custom:
            quantities |= declared_in(path.topics, path.declared)
        quantities |= {typed: quantities[own] for path in custom for typed, own in path.own_names}
    paths = [*PATHS, *(path.name for path in custom)]
    job = validate(document, name, folder, paths, SOURCES, quantities, _RECIPES, read_table)
    for entry in (*job.file.given, *job.file.claim):
        entry.name = quantities[entry.name].name
    return replace(job, loads=[with_p_delta(job.member, load, job.settings) for load in job.loads])


@dataclass(frozen=True)
class Choice:
    paths: list[DesignPath]
    source: str
    every_path: bool
    details: list[str]
    """The further cases to work in full."""

    @property
    def others(self) -> list[DesignPath]:
        """The paths that "all" adds to those named."""
        return [path for path in PATHS.values() if self.every_path and path not in self.paths]

    @property
    def options(self) -> dict[str, Any]:
        """The choices, in the form in which a saved result holds them."""
        names = [path.name for path in self.paths]
        return {"paths": [*names, ALL] if self.every_path else names, "gamma_e": self.source, "detail": self.details}

    @property
    def rules_digest(self) -> str:
        """The digest of Haunch's rules, and of all that a firm changed in them."""
        changes = [
            (path.added, sorted(path.removed), path.limits, [topic.rules for topic in path.topics])
            for path in self.paths
            if path.author
        ]
        if not changes:
            return rules_digest()
        return hashlib.sha256(repr((rules_digest(), changes)).encode()).hexdigest()


def listed(value: Any) -> list[Any]:
    """Nothing, one thing or several, as a list."""
    if isinstance(value, list | tuple):
        return list(value)
    return [value] if value else []


def choose(
    job: Job,
    saved: Mapping[str, Any],
    asked: Sequence[str | DesignPath] = (),
    gamma_e: str | None = None,
    details: Sequence[str] = (),
) -> Choice:
    """Settles the paths. The caller's come first, then a saved result's, then the file's. "all" alone adds to them."""
    if list(asked) in ([], [ALL]):
        asked = [*listed(saved.get("paths") or job.file.check.paths), *asked]
    paths, every_path = [], False
    with input_from(job.source):
        for each in asked:
            if isinstance(each, DesignPath):
                paths.append(each)
            elif (name := one_of(each, [*PATHS, ALL], "path")) == ALL:
                every_path = True
            else:
                paths.append(PATHS[name])
        source = one_of(gamma_e or saved.get("gamma_e") or job.file.check.gamma_e, SOURCES, "source of γe")
    paths = list(dict.fromkeys(paths)) or [PATHS[DEFAULT_PATHS[0]]]
    if len({path.name for path in paths}) < len(paths):
        raise InputError(job.source, "two different paths have one name; give each derived path its own")
    return Choice(paths, source, every_path, [str(each) for each in details or listed(saved.get("detail"))])
