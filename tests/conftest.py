import gc
import io
import os
import shutil
import sys
import threading
from contextlib import redirect_stderr, redirect_stdout
from types import SimpleNamespace
from unittest.mock import patch

import pytest
from hypothesis import settings

from haunch.cli import main

# As the command line sets them, for speed.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
gc.set_threshold(1_500_000, 10, 10)

settings.register_profile("seeded", derandomize=True, max_examples=25, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs the command line in an empty folder. An unexpected exception fails the test."""
    monkeypatch.chdir(tmp_path)

    def command(*words):
        monkeypatch.setattr(sys, "argv", ["haunch", *map(str, words)])
        out, err = io.StringIO(), io.StringIO()
        with (
            patch.dict(os.environ, HAUNCH_TRACEBACK="1"),
            redirect_stdout(out),
            redirect_stderr(err),
            pytest.raises(SystemExit) as stop,
        ):
            main()
        assert "Traceback" not in err.getvalue(), err.getvalue()
        return SimpleNamespace(code=int(stop.value.code or 0), out=out.getvalue(), err=err.getvalue())

    return command


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if not path:
        pytest.skip("Chromium is not installed; on Debian, apt install chromium")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=["--disable-background-networking"])


@pytest.fixture
def serve():
    """Starts the page's server on a free port, and stops it after the test."""
    from haunch.web.server import local_server

    servers = []

    def start(file=None, port=0):
        servers.append(local_server(file, port))
        threading.Thread(target=servers[-1].serve_forever, args=(0.02,), daemon=True).start()
        return servers[-1]

    yield start
    for server in servers:
        server.shutdown()
