"""HTML to PDF: by WeasyPrint, or where that cannot load, by an installed browser."""

import contextlib
import importlib
import io
import re
import sys
import threading
from types import ModuleType

from haunch.members.errors import InputError, printable

from . import browser

PAPERS = ("letter", "a4")
_CURES = (
    "Install Edge, Chrome or Chromium, or else Pango. Each needs fonts, and FONTCONFIG_FILE must not hide them. "
    "Linux: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 (Fedora: sudo dnf install pango). "
    "macOS: brew install pango; if it is installed, as is common on Apple Silicon, the library path lacks it: "
    "export DYLD_FALLBACK_LIBRARY_PATH=/opt/homebrew/lib. "
    "Windows: install MSYS2, run pacman -S mingw-w64-x86_64-pango, "
    "and set WEASYPRINT_DLL_DIRECTORIES to its mingw64\\bin"
)
_NO_FONTS = (
    "no PDF was written, because no font can be found. If FONTCONFIG_FILE or FONTCONFIG_PATH is set, unset it, or add "
    "a folder of fonts to the configuration that it names. Otherwise install fonts. "
    "Linux: sudo apt install fonts-liberation fonts-dejavu-core (Fedora: sudo dnf install liberation-fonts)"
)
_LOADING = threading.Lock()


def as_pdf(html: str, paper: str) -> bytes:
    if paper.lower() not in PAPERS:
        raise InputError("paper", f'"{paper}" is not a paper size; use letter or a4')
    # In a style sheet of its own, WeasyPrint would match the size against every element.
    sized = html.replace("</style>", f"@page {{ size: {paper} }}</style>", 1)
    try:
        weasyprint = _weasyprint()
    # An old Pango loads, but lacks a function.
    except (OSError, ImportError, AttributeError) as error:
        return _by_a_browser(sized, cause=" ".join(str(error).split())[:300])
    if not _has_a_font():
        raise InputError("PDF", _NO_FONTS)
    # Without fail_on_errors, a picture that cannot be read is silently left out.
    fetcher = weasyprint.urls.URLFetcher(allowed_protocols={"data"}, fail_on_errors=True)
    return bytes(weasyprint.HTML(string=_without_idle_ids(sized), url_fetcher=fetcher).write_pdf())


def _weasyprint() -> ModuleType:
    """Imports WeasyPrint, whose advice on failing would spoil JSON on standard output."""
    # Two threads that swap the streams at once would leave them swapped.
    with _LOADING:
        if "weasyprint" not in sys.modules:
            with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
                importlib.import_module("weasyprint")
    return importlib.import_module("weasyprint")


def _has_a_font() -> bool:
    """Whether Pango can load any font. Without one, WeasyPrint crashes the whole process."""
    from weasyprint.text.ffi import ffi, gobject, pango
    from weasyprint.text.fonts import FontConfiguration

    fonts = FontConfiguration().font_map
    context = ffi.gc(pango.pango_font_map_create_context(fonts), gobject.g_object_unref)
    wanted = ffi.gc(pango.pango_font_description_new(), pango.pango_font_description_free)
    pango.pango_font_description_set_family(wanted, b"sans-serif")
    pango.pango_font_description_set_absolute_size(wanted, 10_000)
    font = pango.pango_font_map_load_font(fonts, context, wanted)
    if font:
        gobject.g_object_unref(font)
    return bool(font)


def _without_idle_ids(html: str) -> str:
    """Removes ids that nothing links to, since WeasyPrint cannot share styles below an element with an id."""
    # A user's text cannot match, since its quotes are escaped.
    linked = set(re.findall(r' href="#([^"]+)"', html))
    return re.sub(r' id="([^"]+)"', lambda found: found[0] if found[1] in linked else "", html)


def _by_a_browser(html: str, cause: str) -> bytes:
    failures = []
    for program in browser.browsers():
        try:
            data = browser.printed(html, program)
        except OSError as error:
            failures.append(f"{program} did not print it ({error.strerror or error})")
        else:
            print(printable(f"haunch: WeasyPrint cannot load, so {program} printed the PDF."), file=sys.stderr)
            return data
    tried = "; ".join(failures) or f"no browser was found (set {browser.SETTING} if one is in an unusual place)"
    raise InputError("PDF", f"no PDF was written. WeasyPrint cannot load ({cause}), and {tried}. {_CURES}")
