"""Prints a page through an installed Edge, Chrome or Chromium, with no network."""

import html
import os
import re
import shutil
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

SETTING = "HAUNCH_BROWSER"
_ON_PATH = ("msedge", "microsoft-edge", "chrome", "google-chrome", "chromium", "chromium-browser")
_ON_WINDOWS = (
    "Microsoft/Edge/Application/msedge.exe",
    "Google/Chrome/Application/chrome.exe",
    "Chromium/Application/chrome.exe",
)
_ON_MACOS = ("Microsoft Edge", "Google Chrome", "Chromium")
_FLAGS = (
    "--headless",
    "--disable-gpu",
    "--no-first-run",
    "--no-pdf-header-footer",
    "--generate-pdf-document-outline",
    "--use-mock-keychain",
    "--password-store=basic",
    "--disable-extensions",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND",
)
_TIMEOUT_SECONDS = 120


def browsers() -> list[Path]:
    """Returns the browser that HAUNCH_BROWSER names, or else all that are installed."""
    if named := os.environ.get(SETTING):
        return [Path(shutil.which(named) or named)]
    return list(dict.fromkeys(place for place in _usual_places() if place.is_file()))


def _usual_places() -> Iterator[Path]:
    yield from (Path(found) for found in map(shutil.which, _ON_PATH) if found)
    roots = (os.environ.get(name) for name in ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA"))
    yield from (Path(root, program) for root in roots if root for program in _ON_WINDOWS)
    for root in ("/Applications", os.path.expanduser("~/Applications")):
        yield from (Path(root, f"{name}.app", "Contents", "MacOS", name) for name in _ON_MACOS)


def printed(page: str, browser: Path) -> bytes:
    """Prints a page as PDF. Raises OSError, with the reason, if no complete file results."""
    with tempfile.TemporaryDirectory(prefix="haunch-", ignore_cleanup_errors=True) as name:
        source, target = Path(name, "report.html"), Path(name, "report.pdf")
        source.write_text(_for_a_browser(page), "utf-8")
        # Chromium refuses to start as root with its sandbox on.
        as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
        own = [f"--user-data-dir={Path(name, 'profile')}", f"--print-to-pdf={target}"]
        quiet = subprocess.DEVNULL
        command = [str(browser), *_FLAGS, *as_root, *own, source.as_uri()]
        process = subprocess.Popen(command, stdin=quiet, stdout=quiet, stderr=quiet)
        try:
            return _awaited(target, process)
        finally:
            process.kill()
            process.wait()


def _awaited(target: Path, process: "subprocess.Popen[bytes]") -> bytes:
    """Waits for the PDF to be complete, since a browser may keep running after it has printed."""
    deadline = time.monotonic() + _TIMEOUT_SECONDS
    while time.monotonic() < deadline:
        with suppress(subprocess.TimeoutExpired):
            process.wait(1)
        has_ended = process.poll() is not None
        with suppress(OSError):
            if (data := target.read_bytes()).rstrip().endswith(b"%%EOF"):
                return data
        if has_ended:
            raise OSError(f"it ended with status {process.returncode} and printed nothing")
    raise OSError(f"it printed nothing in {_TIMEOUT_SECONDS} s")


def _for_a_browser(page: str) -> str:
    """Adds the running title, which a browser cannot copy from a heading, and turns background tints on."""
    title = re.search(r"<title>(.*?)</title>", page, re.DOTALL)
    escaped = "".join(f"\\{ord(character):06x}" for character in html.unescape(title[1] if title else "")[:90])
    style = f'@page {{ @top-left {{ content: "{escaped}" }} }} html {{ print-color-adjust: exact }}'
    return page.replace("</head>", f"<style>{style}</style></head>", 1)
