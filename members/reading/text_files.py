"""Reads a file's bytes as text or as a TOML or JSON document, however it was saved."""

import codecs
import json
import os
import re
import tomllib
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

from haunch.members.errors import InputError, quoted, warn

from . import sizes

HELD_OPEN = "if it is open in Excel or another program, which locks it, close it there"
"""The cure for a PermissionError: Windows reports a locked file as one."""

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_RESULT_OPENING = re.compile(rb'[^{]{0,8}\{\s*("format":\s*\d+,\s*"version"|"checks")\s*:')
"""Matches the start of a saved result, as Haunch writes it or with its keys sorted."""
_TYPOGRAPHY = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u200b": "", "−": "-", "–": "-"})


def read_bytes(path: Path, most: int, *, or_saved_result: bool = False) -> bytes:
    """Reads a file of at most `most` bytes. `or_saved_result` lifts that limit for a saved result."""
    try:
        with path.open("rb") as file:
            data = file.read(most + 1)
            # Without its zero bytes, the start of UTF-16 reads as ASCII.
            if len(data) > most and or_saved_result and _RESULT_OPENING.match(data[:1000].replace(b"\0", b"")):
                return data + file.read()
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(str(path), f"cannot read the file ({reason}); {_cure(path, error)}") from None
    check_size(data, most, str(path))
    if held := lock_file(path):
        program, lock = held
        _warn_of_open_file(str(path), program, lock.absolute())
    return data


def check_size(data: bytes, most: int, source: str) -> None:
    if len(data) > most:
        raise InputError(source, f"the file is larger than the limit of {most / 1e6:g} MB; split it")


def _cure(path: Path, error: Exception) -> str:
    if not isinstance(error, PermissionError) or os.path.isdir(path):
        return "check its name and folder"
    if held := lock_file(path):
        return f"it is open in {held[0]}, which has locked it; close it there"
    return f"{HELD_OPEN}; otherwise ask for permission to read it"


@cache
def _warn_of_open_file(source: str, program: str, lock: Path) -> None:
    """Warns once for each lock file, although a sweep reads its table of forces for every member."""
    warn(source, f"this file is open in {program}. It was read as last saved, without any changes made since.")


def decode(data: bytes, source: str) -> str:
    """Decodes UTF-8, UTF-16 or Windows-1252, and normalises line endings. `source` names the file in messages."""
    for encoding in _likely_encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" in text:
            continue
        if encoding == "cp1252":
            warn(source, "this is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8.")
        return re.sub(r"\r(?:\r*\n)?", "\n", text.strip("\ufeff\x1a"))
    raise InputError(source, "this is not a text file in a known encoding; save it as UTF-8")


def _likely_encodings(data: bytes) -> list[str]:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return [name]
    if b"\0" in data[:4]:
        return ["utf-16-le" if data[0] else "utf-16-be"]
    return ["utf-8", "cp1252"]


def read_document(path: Path) -> dict[str, Any]:
    """Reads a TOML or JSON file."""
    source = str(path)
    return parse_document(decode(read_bytes(path, _most_bytes(source), or_saved_result=True), source), source)


def text_of_document(data: bytes, source: str) -> str:
    """Checks the size of an uploaded TOML or JSON file, and decodes it. `source` is its name."""
    check_size(data, _most_bytes(source), source)
    return decode(data, source)


def _most_bytes(source: str) -> int:
    return sizes.TABLE_BYTES if source.lower().endswith(".json") else sizes.FILE_BYTES


def parse_document(text: str, source: str) -> dict[str, Any]:
    is_json = source.lower().endswith(".json") or text.lstrip().startswith("{")
    try:
        try:
            document = _load(text, is_json)
        except ValueError as error:
            try:
                document = _load(_straightened(text), is_json)
            except ValueError:
                raise error from None
    except RecursionError:
        raise _too_deep(source) from None
    except ValueError as error:
        cure = 'text, units and fractions go in quotes, as in t = "1/2"'
        raise InputError(
            source, f"not valid {'JSON' if is_json else 'TOML'}: {error}. Mend that line; {cure}"
        ) from None
    if not isinstance(document, dict):
        raise InputError(source, "the file must hold one object, in braces")
    check_nesting(document, source)
    return document


def _load(text: str, is_json: bool) -> Any:
    if is_json:
        return json.loads(text, object_pairs_hook=_without_repeats)
    if re.search(rf"^[ \t\[]*(?:[\w-]+\.){{{sizes.NESTING}}}", text, re.MULTILINE):
        raise RecursionError
    return tomllib.loads(text)


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    table = dict(pairs)
    if len(table) < len(pairs):
        keys = [key for key, _ in pairs]
        repeated = next(key for key in table if keys.count(key) > 1)
        raise ValueError(f"the key {quoted(repeated)} stands twice in one object")
    return table


def _straightened(text: str) -> str:
    """Undoes what a word processor does to quotes, spaces and minus signs, outside proper strings."""

    def mend(found: re.Match[str]) -> str:
        piece = found[0]
        if piece[0] in "“„‘":
            return '"' + re.sub(r'(?<!\\)"', r'\\"', re.sub(r"\\[“”]", '"', piece[1:-1])) + '"'
        return piece if piece[0] in "\"'" else piece.translate(_TYPOGRAPHY)

    return re.sub(r""""(?:[^"\\\n]|\\.)*"|[“„](?:[^“”\\\n]|\\.)*[“”]|‘[^‘’\n]*’|[^"“„‘]+""", mend, text)


def check_nesting(document: object, source: str) -> None:
    level = [document]
    for _ in range(sizes.NESTING):
        level = [child for item in level for child in _children(item) if isinstance(child, dict | list)]
    if level:
        raise _too_deep(source)


def _children(item: object) -> Iterable[object]:
    if isinstance(item, dict):
        return item.values()
    return item if isinstance(item, list) else ()


def _too_deep(source: str) -> InputError:
    return InputError(source, f"tables and lists are nested past the limit of {sizes.NESTING} levels; flatten them")


def lock_file(path: Path) -> tuple[str, Path] | None:
    """Returns the spreadsheet program that has a file open, and its hidden lock file, or None."""
    for program, name in (("Excel", f"~${path.name}"), ("LibreOffice", f".~lock.{path.name}#")):
        if os.path.exists(path.parent / name):
            return program, path.parent / name
    return None
