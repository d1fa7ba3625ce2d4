"""Writes a file whole or not at all."""

import os
import secrets
import shutil
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from haunch.members.errors import InputError


def write_file(file: str | os.PathLike[str], content: str | bytes) -> None:
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    target = Path(os.path.realpath(file))
    draft = target.parent / f".haunch-{secrets.token_hex(6)}.tmp"
    try:
        if Path(file).exists() and not Path(file).is_file():
            # A device or a pipe cannot be replaced, only written to.
            Path(file).write_bytes(data)
            return
        target.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        raise InputError(
            str(file), f"cannot write the file ({error.strerror}); close it if it is open, or choose another name"
        ) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def refuse_clashes(inputs: list[Path], outputs: list[Path | None]) -> None:
    """An output may not replace an input or another output."""
    taken = {os.path.realpath(path): "is being read" for path in inputs}
    for output in (path for path in outputs if path and str(path) != "-"):
        if (real := os.path.realpath(output)) in taken:
            raise InputError(str(output), f"this file {taken[real]}; choose another name for the output")
        taken[real] = "is named for two outputs"


def publish(page: Callable[[bool], str], html: Path | None, pdf: Path | None, paper: str | None) -> None:
    """`page` gives the HTML, for print or not. The PDF goes last, so that a missing library costs nothing else."""
    if html:
        write_file(html, page(False))
    if pdf:
        from haunch.reports.pdf import as_pdf

        write_file(pdf, as_pdf(page(True), paper or "letter"))
