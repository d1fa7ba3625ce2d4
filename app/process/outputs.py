"""Writes a file whole or not at all, and never over one that must be kept."""

import errno
import os
import secrets
import shutil
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from haunch.members.errors import InputError
from haunch.members.reading.text_files import HELD_OPEN, lock_file

NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_READ, _WRITTEN = "is being read", "is named for two outputs"
_ANY_WRITE_PERMISSION = 0o222
_in_use: ContextVar[dict[Path, str]] = ContextVar("in_use")
"""The files that the running command has read or written, and which of the two."""


@contextmanager
def one_command() -> Iterator[None]:
    """Tracks the files that a command reads and writes, so that no output replaces one of them."""
    token = _in_use.set({})
    try:
        yield
    finally:
        _in_use.reset(token)


def write_file(file: str | os.PathLike[str], content: str | bytes) -> None:
    """Writes a file atomically. Raises InputError if it cannot, or if the file must be kept."""
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    in_use = _in_use.get({})
    _refuse_taken(Path(file), in_use)
    _refuse_protected(Path(file))
    try:
        if Path(file).exists() and not Path(file).is_file():
            # A device or a pipe cannot be replaced, only written to.
            Path(file).write_bytes(data)
        else:
            _replace(Path(os.path.realpath(file)), data)
    except OSError as error:
        raise InputError(str(file), f"cannot write the file ({error.strerror}); {_cure(error)}") from None
    in_use[Path(file)] = _WRITTEN


def _replace(target: Path, data: bytes) -> None:
    temporary = target.parent / f".haunch-{secrets.token_hex(6)}.tmp"
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with temporary.open("xb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        if target.exists():
            shutil.copymode(target, temporary)
        temporary.replace(target)
    finally:
        with suppress(OSError):
            temporary.unlink()


def _cure(error: OSError) -> str:
    if isinstance(error, PermissionError):
        return f"{HELD_OPEN}; otherwise choose a folder that you may write to"
    if error.errno in NO_ROOM:
        return "free some space, or choose another disk"
    return "choose another name or folder"


def refuse_clashes(inputs: list[Path], outputs: Iterable[Path | None]) -> None:
    """Raises InputError if an output would replace an input, another output, or a read-only or open file."""
    taken = dict.fromkeys(inputs, _READ)
    _in_use.get({}).update(taken)
    for output in filter(None, outputs):
        _refuse_taken(output, taken)
        _refuse_protected(output)
        taken[output] = _WRITTEN


def _refuse_taken(output: Path, taken: dict[Path, str]) -> None:
    for other, use in taken.items():
        if _same_file(output, other):
            alias = "" if other == output else f" (as {other})"
            raise InputError(str(output), f"this file {use}{alias}; choose another name for the output")


def _same_file(first: Path, second: Path) -> bool:
    """Whether two paths name one file. Those that do not exist yet are compared as macOS and Windows would."""
    paths = [os.path.realpath(path) for path in (first, second)]
    if not any(map(os.path.exists, paths)):
        return len({unicodedata.normalize("NFC", path).casefold() for path in paths}) == 1
    return all(map(os.path.exists, paths)) and os.path.samefile(*paths)


def _refuse_protected(output: Path) -> None:
    target = Path(os.path.realpath(output))
    if not os.path.isfile(target):
        return
    # Renaming a temporary file over a file ignores that file's permissions, and root may write to anything.
    if not (target.stat().st_mode & _ANY_WRITE_PERMISSION and os.access(target, os.W_OK)):
        raise InputError(
            str(output), "this file is read-only and was left as it is; choose another name, or make it writable"
        )
    if held := lock_file(target):
        program, lock = held
        raise InputError(
            str(output),
            f"this file is open in {program}, which has locked it; close it there, or choose another name. "
            f"If it is not open, delete the hidden file {lock.name}",
        )


def publish(page: Callable[[bool], str], html: Path | None, pdf: Path | None, paper: str | None) -> None:
    """Writes `page(for_print)` as HTML and as PDF. The PDF goes last, so that its failure loses nothing else."""
    if html:
        write_file(html, page(False))
    if pdf:
        from haunch.reports.pages.pdf import as_pdf

        write_file(pdf, as_pdf(page(True), paper or "letter"))
