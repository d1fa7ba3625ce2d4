import io
import os
import sys
from contextlib import redirect_stderr, redirect_stdout
from types import SimpleNamespace
from unittest.mock import patch

import pytest
from hypothesis import settings

from haunch.cli import main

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
