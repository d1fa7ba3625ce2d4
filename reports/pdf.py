"""HTML to PDF: by WeasyPrint, or where that cannot load, by an installed browser."""

import contextlib
import io
import re
import sys
from collections.abc import Callable, Sequence
from typing import Any

from haunch.members.errors import InputError, printable

from .figures.picture import Picture

Plots = Callable[[], Sequence[Picture]]
"""Gives the pictures for which a page has left room, under the addresses plot:0, plot:1 and so on."""

PAPERS = ("letter", "a4")
_CURES = (
    "Install Edge, Chrome or Chromium, or else Pango. "
    "Linux: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 (Fedora: sudo dnf install pango). "
    "macOS: brew install pango; if it is installed, as is common on Apple Silicon, the library path lacks it: "
    "export DYLD_FALLBACK_LIBRARY_PATH=/opt/homebrew/lib. "
    "Windows: install MSYS2, run pacman -S mingw-w64-x86_64-pango, "
    "and set WEASYPRINT_DLL_DIRECTORIES to its mingw64\\bin"
)


def as_pdf(
    html: str, paper: str, plots: Plots = tuple, lay_out: Callable[[str, Plots], bytes | str] | None = None
) -> bytes:
    """`lay_out` may run `by_weasyprint` elsewhere."""
    if paper.lower() not in PAPERS:
        raise InputError("paper", f'"{paper}" is not a paper size; use letter or a4')
    # In a style sheet of its own, WeasyPrint would match the size against every element.
    sized = html.replace("</style>", f"@page {{ size: {paper} }}</style>", 1)
    outcome = (lay_out or by_weasyprint)(sized, plots)
    return outcome if isinstance(outcome, bytes) else _by_a_browser(_with_plots(sized, plots), cause=outcome)


def by_weasyprint(html: str, plots: Plots = tuple) -> bytes | str:
    """The PDF, or why WeasyPrint cannot load."""
    try:
        # WeasyPrint prints advice of its own when it fails, which would spoil JSON on standard output.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    # An old Pango loads, but lacks a function.
    except (OSError, ImportError, AttributeError) as error:
        return " ".join(str(error).split())[:300]
    return bytes(weasyprint.HTML(string=_without_idle_ids(html), url_fetcher=_fetcher_of(plots)).write_pdf())


def _fetcher_of(plots: Plots) -> Any:
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class Fetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            scheme, _, place = url.partition(":")
            if scheme != "plot":
                return super().fetch(url, headers)
            return URLFetcherResponse(url, plots()[int(place)].svg, {"Content-Type": "image/svg+xml"})

    # Otherwise a picture that cannot be had is silently left out.
    return Fetcher(allowed_protocols={"data"}, fail_on_errors=True)


def _with_plots(html: str, plots: Plots) -> str:
    """A user's quotes are escaped, so only the page's own addresses match."""
    return re.sub(r'url\("plot:(\d+)"\)', lambda found: f'url("{plots()[int(found[1])].uri}")', html)


def _without_idle_ids(html: str) -> str:
    """WeasyPrint shares a style among like elements, but not below one with an id. A user's quotes are escaped."""
    linked = set(re.findall(r' href="#([^"]+)"', html))
    return re.sub(r' id="([^"]+)"', lambda found: found[0] if found[1] in linked else "", html)


def _by_a_browser(html: str, cause: str) -> bytes:
    from .browser import SETTING, browsers, printed

    failures = []
    for browser in browsers():
        try:
            data = printed(html, browser)
        except OSError as error:
            failures.append(f"{browser} did not print it ({error.strerror or error})")
        else:
            print(printable(f"haunch: WeasyPrint cannot load, so {browser} printed the PDF."), file=sys.stderr)
            return data
    tried = "; ".join(failures) or f"no browser was found (set {SETTING} if one is in an unusual place)"
    raise InputError("PDF", f"no PDF was written. WeasyPrint cannot load ({cause}), and {tried}. {_CURES}")
