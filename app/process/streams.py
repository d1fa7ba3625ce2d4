"""Wraps standard output and error, so that any character can be printed and a failed write stops no other work."""

import codecs
import errno
import io
import os
import sys
import time
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from typing import Any, TextIO

_SPELT_OUT = "haunch-spelt-out"
_SPELLINGS = {
    **dict.fromkeys("─‐‑–—−", "-"),
    **dict.fromkeys("·⋅•", "*"),
    **dict.fromkeys("‘’′", "'"),
    **dict.fromkeys("“”„″", '"'),
    "│": "|",
    "├": "+",
    "└": "`",
    "→": "->",
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "×": "x",
    "⁄": "/",
    "√": "sqrt",
    "∫": "integral ",
    "§": "Sec. ",
    "°": " deg",
    "²": "^2",
    "³": "^3",
    "⁴": "^4",
    "⁶": "^6",
}


class Outlet(io.RawIOBase):
    """Passes bytes on to a stream. After a failure it keeps the error and drops the rest."""

    def __init__(self, raw: Any) -> None:
        """`raw` is None for a stream that was closed before the program began."""
        self._raw = raw
        self.failure: OSError | None = None

    def writable(self) -> bool:
        return True

    def isatty(self) -> bool:
        return self._raw is not None and bool(self._raw.isatty())

    def fileno(self) -> int:
        return super().fileno() if self._raw is None else int(self._raw.fileno())

    def write(self, data: Any) -> int:
        if self._raw is None:
            self.failure = OSError(errno.EBADF, os.strerror(errno.EBADF))
        if self.failure:
            return len(data)
        try:
            while (count := self._raw.write(data)) is None:
                time.sleep(0.01)  # The caller made the pipe non-blocking, and it is full.
        except OSError as error:
            self.failure = error
            return len(data)
        return int(count)


@contextmanager
def guarded_streams() -> Iterator[Outlet]:
    """Wraps both streams. Yields standard output's Outlet, whose `failure` says if output was lost."""
    codecs.register_error(_SPELT_OUT, _spell_out)
    (out, outlet), (err, _) = _guarded(sys.stdout), _guarded(sys.stderr)
    with redirect_stdout(out), redirect_stderr(err):
        try:
            yield outlet
        finally:
            err.flush()


def _guarded(stream: TextIO | None) -> tuple[TextIO, Outlet]:
    if stream is None:
        outlet = Outlet(None)
    elif isinstance(stream, io.TextIOWrapper):
        stream.flush()
        outlet = Outlet(getattr(stream.buffer, "raw", stream.buffer))
    else:
        return stream, Outlet(None)  # A caller's own stream of text needs no guard.
    # A file or a pipe gets UTF-8, which alone holds every name. A terminal shows only what its encoding has.
    encoding = stream.encoding if stream and stream.isatty() else "utf-8"
    return io.TextIOWrapper(io.BufferedWriter(outlet), encoding, _SPELT_OUT, line_buffering=True), outlet


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    character, following = error.object[error.start], error.object[error.start + 1 : error.start + 2]
    return _spelling(character, following), error.start + 1


def _spelling(character: str, following: str) -> str:
    if character in _SPELLINGS:
        return _SPELLINGS[character]
    name = unicodedata.name(character, "")
    if name.startswith("GREEK") and " WITH " not in name:
        letter = name.split()[-1].lower().replace("lamda", "lambda")
        if character.isupper():
            letter = letter.capitalize()
        return f"{letter}_" if following.isascii() and following.isalnum() else letter
    parts = unicodedata.normalize("NFKD", character)
    unaccented = "".join(part for part in parts if not unicodedata.combining(part)).replace("⁄", "/")
    if unaccented.isascii():
        return unaccented
    return character.encode("ascii", "backslashreplace").decode()
