"""The routes of the local page. They accept only the page's own requests, and open no file by name."""

import threading
from collections.abc import Callable
from importlib.resources import files
from typing import Any

from flask import Flask, Response, abort, g, jsonify, render_template, request
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from haunch.audit.review import review
from haunch.members.errors import InputError, printable
from haunch.members.reading import sizes
from haunch.members.reading.fields import units_of
from haunch.members.reading.member_files.job import TableReader
from haunch.reports.data.json_result import as_json
from haunch.result import Result
from haunch.version import VERSION

from .documents import Document, as_toml, library, opened
from .form import form
from .outcome import outcome
from .uploads import Upload, add_upload, no_table

_POLICY = "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
_REPORTS: dict[str, Callable[[Result, bool], str | bytes]] = {
    "html": lambda result, brief: result.to_html(brief=brief),
    "pdf": lambda result, brief: result._pdf(None, brief),
    "json": lambda result, brief: as_json(result.to_dict()),
}


def create_app(port: int, start: dict[str, Any] | None = None, start_table: bytes = b"") -> Flask:
    """Builds the app. `start` is the command line's file as `opened` gives it, and `start_table` its forces."""
    app = Flask(__name__)
    app.config["MAX_CONTENT_LENGTH"] = sizes.TABLE_BYTES
    app.json.sort_keys = False  # type: ignore[attr-defined]
    _guard(app, port)
    uploads: dict[str, Upload] = {}

    def upload_of(asked: Document) -> Upload | None:
        upload = uploads.get(str(asked.get("table")))
        if asked.get("table") and not upload:
            abort(409, "send the table again")
        return upload

    def reader_of(asked: Document) -> TableReader:
        upload = upload_of(asked)
        return upload.read if upload else no_table

    @app.get("/")
    def page() -> str:
        names = {group: [name for name in found if name.endswith(".toml")] for group, found in library().items()}
        return render_template("page.html", library=names, version=VERSION)

    @app.get("/report.css")
    def report_style() -> Response:
        return Response((files("haunch.reports") / "templates" / "style.css").read_bytes(), mimetype="text/css")

    @app.get("/start")
    def first_state() -> Response:
        return jsonify(form=form(), file=start, has_table=bool(start_table))

    @app.get("/start/table")
    def first_table() -> Response:
        return _as_bytes(start_table)

    @app.get("/library/<group>/<name>")
    def from_library(group: str, name: str) -> Response:
        return _as_bytes((library().get(group, {}).get(name) or abort(404)).read_bytes())

    @app.post("/open")
    def open_member() -> Response:
        return jsonify(opened(request.get_data(), request.args.get("name", "member.toml")))

    @app.post("/table")
    def add_table() -> Response:
        return jsonify(table=add_upload(uploads, request.get_data()))

    @app.post("/survey")
    def survey_table() -> Response:
        asked = _request_body()
        upload = upload_of(asked) or abort(400, "no table was sent")
        columns = asked.get("columns")
        headings = {key: str(heading) for key, heading in columns.items()} if isinstance(columns, dict) else {}
        sheet = str(asked.get("sheet") or "")
        return jsonify(upload.contents(str(asked.get("name")), units_of(asked["document"]), headings, sheet))

    @app.post("/check")
    def check() -> Response:
        asked = _request_body()
        return jsonify(outcome(asked["document"], reader_of(asked)))

    @app.post("/download/<kind>")
    def download(kind: str) -> Response:
        asked = _request_body()
        if kind == "toml":
            return _as_bytes(as_toml(asked["document"], str(asked.get("text", ""))))
        write = _REPORTS.get(kind) or abort(404)
        result = Result(*review(asked["document"], read_table=reader_of(asked)))
        return _as_bytes(write(result, bool(asked.get("brief"))))

    return app


def _request_body() -> Document:
    request.max_content_length = 4 * sizes.FILE_BYTES
    try:
        asked = request.get_json()
    except RecursionError:
        abort(400, "the request is nested too deeply")
    # A string in the member's place would be taken for the name of a file.
    if not (isinstance(asked, dict) and isinstance(asked.get("document"), dict)):
        abort(400, "the request holds no member")
    return asked


def _as_bytes(content: str | bytes) -> Response:
    """Sends content as a download, so that the browser runs nothing in it."""
    data = content if isinstance(content, bytes) else content.encode(errors="replace")
    return Response(data, mimetype="application/octet-stream")


def _guard(app: Flask, port: int) -> None:
    """Refuses other hosts and origins, runs one POST at a time, and turns errors into JSON."""
    hosts = {f"{name}:{port}".removesuffix(":80") for name in ("127.0.0.1", "localhost")}
    # Neither the plots nor WeasyPrint can be shared between threads.
    one_at_a_time = threading.Lock()

    @app.before_request
    def admit() -> None:
        host = request.headers.get("Host")
        if host not in hosts or request.headers.get("Origin", f"http://{host}") != f"http://{host}":
            abort(403, "this page answers only to its own address")
        if request.method == "POST":
            g.has_turn = one_at_a_time.acquire()

    @app.teardown_request
    def leave(error: BaseException | None) -> None:
        if g.pop("has_turn", False):
            one_at_a_time.release()

    @app.after_request
    def restrict(response: Response) -> Response:
        response.headers.update(
            {"Content-Security-Policy": _POLICY, "X-Content-Type-Options": "nosniff", "Cache-Control": "no-store"}
        )
        return response

    @app.errorhandler(Exception)
    def explain(error: Exception) -> tuple[Response, int]:
        if isinstance(error, RequestEntityTooLarge):
            limit = (request.max_content_length or 0) / 1e6
            return jsonify(error=f"the file is larger than the limit of {limit:g} MB; split it"), 413
        if isinstance(error, HTTPException):
            return jsonify(error=error.description), error.code or 500
        if isinstance(error, InputError):
            return jsonify(error=str(error)), 422
        return jsonify(error=printable(f"an unexpected error ({error!r:.300}); save the member, and report it")), 500
