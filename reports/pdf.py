"""HTML to PDF."""

import contextlib
import io

from haunch.members.errors import InputError

PAPERS = ("letter", "a4")
_INSTALL = (
    "no PDF was written, because WeasyPrint cannot load the Pango libraries. To install them: "
    "Linux: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 (Fedora: sudo dnf install pango). "
    "macOS: brew install pango. "
    "Windows: install MSYS2, run pacman -S mingw-w64-x86_64-pango, "
    "and set WEASYPRINT_DLL_DIRECTORIES to its mingw64\\bin"
)


def as_pdf(html: str, paper: str) -> bytes:
    if paper.lower() not in PAPERS:
        raise InputError("paper", f'"{paper}" is not a paper size; use letter or a4')
    try:
        # WeasyPrint prints advice of its own when it fails, which would spoil JSON on standard output.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except (OSError, ImportError):
        raise InputError("PDF", _INSTALL) from None
    size = weasyprint.CSS(string=f"@page {{ size: {paper} }}")
    return bytes(weasyprint.HTML(string=html).write_pdf(stylesheets=[size]))
