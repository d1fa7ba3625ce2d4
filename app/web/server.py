"""Serves the page on this computer alone."""

import logging
import socket
from pathlib import Path
from typing import Any

from werkzeug.serving import BaseWSGIServer, make_server

from haunch.members.errors import InputError, warn
from haunch.members.reading import sizes
from haunch.members.reading.member_files.job import forces_files
from haunch.members.reading.text_files import read_bytes

from .documents import opened
from .routes import create_app

LOOPBACK = "127.0.0.1"
USUAL_PORT = 8741
"""A browser stores unsaved work by address, so this port is used whenever it is free."""


def local_server(file: Path | None, port: int | None) -> BaseWSGIServer:
    start, table = _first_member(file) if file else (None, b"")
    logging.getLogger("werkzeug").setLevel(logging.ERROR)
    with _listening(port) as listener:
        port = listener.getsockname()[1]
        return make_server(LOOPBACK, port, create_app(port, start, table), threaded=True, fd=listener.fileno())


def _listening(port: int | None) -> socket.socket:
    try:
        return socket.create_server((LOOPBACK, USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listening(0)
        reason = (error.strerror or str(error)).partition(" (")[0]
        raise InputError("--port", f"cannot listen on {port} ({reason}); choose another, or leave it out") from None


def _first_member(file: Path) -> tuple[dict[str, Any], bytes]:
    start = opened(read_bytes(file, sizes.TABLE_BYTES), str(file))
    start["name"] = file.name
    for table in forces_files(start["document"].get("forces"), file.parent):
        try:
            return start, read_bytes(table, sizes.TABLE_BYTES)
        except InputError as error:
            warn(error.source, error.problems[0])
    return start, b""
