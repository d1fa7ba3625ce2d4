"""Opens and saves member files for the page, which keeps each one's data and its original text."""

import json
import tomllib
from contextlib import suppress
from importlib.resources import files
from importlib.resources.abc import Traversable
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import AoT, Array

from haunch.members.errors import InputError
from haunch.members.reading.member_files.project_file import is_project
from haunch.members.reading.text_files import parse_document, text_of_document
from haunch.solver.job import is_saved_result, read_source, saved_member_file

Document = dict[str, Any]


def library() -> dict[str, dict[str, Traversable]]:
    """Returns the starters and examples by group and name. A request can open no other file."""
    folders = {"Starters": files("haunch") / "starters", "Examples": files("haunch.examples")}
    return {
        group: {file.name: file for file in sorted(folder.iterdir(), key=lambda file: file.name) if file.is_file()}
        for group, folder in folders.items()
    }


def opened(data: bytes, name: str) -> dict[str, Any]:
    """Returns an uploaded member file or saved result as the page holds it: its name, data and text."""
    text = text_of_document(data, name)
    document = parse_document(text, name)
    if is_project(document):
        raise InputError(name, "this is a project, and the page holds one member; run haunch check on it")
    if is_saved_result(document):
        document = saved_member_file(document, name)
        text = ""
    try:
        json.dumps(document, default=str, allow_nan=False)
    except ValueError:
        raise InputError(name, "holds inf or nan, which is not a usable number; correct it") from None
    return {"name": name, "document": read_source(document)[0], "text": text}


def as_toml(document: Document, original: str) -> str:
    """Writes a document as TOML by editing the `original` text, so that its comments and layout are kept."""
    document = _without_nulls(document)
    with suppress(TOMLKitError, ValueError, TypeError):
        layout = tomlkit.parse(original)
        _update(layout, document, depth=0)
        text = tomlkit.dumps(layout)
        if _reads_as(text, document):
            return text
    # It was JSON, or cannot be edited in place. The values matter more than the layout, and the comments go on top.
    layout = tomlkit.document()
    _update(layout, document, depth=0)
    comments = [line.strip() + "\n" for line in original.splitlines() if line.lstrip().startswith("#")]
    return "".join(comments) + tomlkit.dumps(layout)


def _reads_as(text: str, document: Document) -> bool:
    return bool(json.loads(json.dumps(tomllib.loads(text), default=str)) == document)


def _without_nulls(item: Any) -> Any:
    if isinstance(item, dict):
        return {key: _without_nulls(value) for key, value in item.items() if value is not None}
    return [_without_nulls(each) for each in item if each is not None] if isinstance(item, list) else item


def _update(table: Any, values: Document, depth: int) -> None:
    for key in [key for key in table if key not in values]:
        del table[key]
    for key, value in values.items():
        old = table.get(key)
        plain = old.unwrap() if hasattr(old, "unwrap") else old
        if plain == value and isinstance(plain, bool) == isinstance(value, bool):
            continue
        if isinstance(old, dict) and isinstance(value, dict):
            _update(old, value, depth + 1)
        elif isinstance(old, AoT | Array) and _are_tables(plain) and _are_tables(value):
            _update_rows(old, plain, value, depth)
        else:
            table[key] = _item(value, depth)


def _update_rows(rows: Any, old: list[Document], new: list[Document], depth: int) -> None:
    # Delete the rows that were removed, and not the last ones, so that comments stay with their rows.
    for number in reversed(range(len(old))):
        if len(rows) > len(new) and old[number] not in new:
            del rows[number]
    while len(rows) > len(new):
        del rows[-1]
    for number, row in enumerate(new):
        if number < len(rows):
            _update(rows[number], row, depth + 1)
        else:
            rows.append(_item(row, 0 if isinstance(rows, AoT) else 1))


def _are_tables(value: object) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(each, dict) for each in value)


def _item(value: Any, depth: int) -> Any:
    """Converts a value for tomlkit, with headings for the top level and inline tables below it."""
    if isinstance(value, dict):
        table = tomlkit.inline_table() if depth else tomlkit.table()
        _update(table, value, depth + 1)
        return table
    if not isinstance(value, list):
        return value
    rows: Any = tomlkit.aot() if _are_tables(value) and not depth else tomlkit.array().multiline(len(str(value)) > 90)
    rows.extend(_item(each, 0 if isinstance(rows, AoT) else 1) for each in value)
    return rows
