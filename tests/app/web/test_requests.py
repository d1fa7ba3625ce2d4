"""The local page's server, without a browser."""

import json
import subprocess
import sys
import tomllib
import urllib.request

import pytest
from builders import EXAMPLES, ROOT, member

import haunch
from haunch.members.reading import sizes
from haunch.members.reading.fields import tables_in
from haunch.members.reading.member_files.schema import MemberFile
from haunch.web.documents import as_toml, opened
from haunch.web.form import form
from haunch.web.routes import create_app

FILES = sorted([*EXAMPLES.glob("*.toml"), *(ROOT / "app/starters").glob("*.toml")])


@pytest.fixture
def client():
    return create_app(80).test_client()


def test_every_key_of_the_member_file_has_a_field_with_its_help():
    def of_models(table, within):
        for key, field in table.fields_by_key().items():
            inner = tables_in(field.annotation)
            yield from of_models(inner[0], (*within, key)) if inner else [(*within, key)]

    def of_form(fields, within):
        for field in fields:
            path = tuple(field.get("path", (*within, field["key"])))
            assert field["help"] or path == ("format",), path
            yield from of_form(field["fields"], path) if "fields" in field else [path]

    fields = [field for section in form() for field in section["fields"]]
    assert sorted(of_form(fields, ())) == sorted(of_models(MemberFile, ()))


@pytest.mark.parametrize(
    "headers",
    [{"Host": "example.invalid"}, {"Host": "localhost:81"}, {"Origin": "http://example.invalid"}, {"Origin": "null"}],
)
def test_a_foreign_host_or_origin_is_refused(client, headers):
    assert client.get("/start", headers=headers).status_code == 403
    assert client.post("/check", json={"document": member()}, headers=headers).status_code == 403


@pytest.mark.parametrize("address", ["/check", "/download/json"])
def test_no_file_is_read_by_a_name_in_a_request(client, address):
    table = EXAMPLES / "three-span-forces.csv"
    document = tomllib.loads((EXAMPLES / "three-span-girder.toml").read_text("utf-8")) | {"forces": str(table)}
    for asked in (document, {"format": 1, "checks": [], "input": document}):
        assert "the page does not have this file" in client.post(address, json={"document": asked}).text
    assert client.post(address, json={"document": str(EXAMPLES / "review.toml")}).status_code == 400
    assert client.get("/library/Examples/..%2Fpyproject.toml").status_code == 404


def test_the_size_limits_apply_to_uploads(monkeypatch):
    monkeypatch.setattr(sizes, "TABLE_BYTES", 2000)
    monkeypatch.setattr(sizes, "FILE_BYTES", 100)
    client = create_app(80).test_client()
    for address, size in (("/table", 2001), ("/open?name=m.toml", 101)):
        assert "larger than the limit" in client.post(address, data=b"#" * size).json["error"]
    assert client.post("/check", json={"document": member() | {"title": "t" * 400}}).status_code == 413


def test_a_problem_is_in_the_command_lines_words(client):
    file = member(tw="thin")
    with pytest.raises(haunch.InputError) as refusal:
        haunch.check(file)
    assert client.post("/check", json={"document": file}).json["problems"] == refusal.value.problems


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
def test_a_file_is_saved_as_it_was_but_for_what_changed(file):
    start = opened(file.read_bytes(), file.name)
    assert as_toml(start["document"], start["text"]) == file.read_text("utf-8")
    document = start["document"]
    document["member"]["web"].append({"t": "3/8"})
    document["member"]["top_flange"][0]["b"] = 9.5
    document |= {"report": {"length": "ft"}, "warnings": ['a "b"'], "claim": [{"name": "chi", "value": 1}]}
    for original in (start["text"], ""):
        assert tomllib.loads(as_toml(document, original)) == document
    comments = [line[line.index("#") :] for line in start["text"].splitlines() if "#" in line]
    assert [comment for comment in comments if comment not in as_toml(document, start["text"])] == []


def test_a_saved_result_opens_as_its_member_with_its_paths():
    result = haunch.check(member(), ["aisc360-22"]).to_dict()
    document = opened(json.dumps(result).encode(), "result.json")["document"]
    assert haunch.check(document).to_dict()["checks"] == result["checks"]


def test_the_command_prints_its_address_first_and_listens_on_loopback(run, serve):
    command = [sys.executable, "-m", "haunch", "serve", EXAMPLES / "review.toml", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
        try:
            address = process.stdout.readline().strip()
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            assert address.startswith("http://127.0.0.1:")
            assert json.load(direct.open(f"{address}start"))["file"]["name"] == "review.toml"
        finally:
            process.terminate()
    server = serve()
    assert server.socket.getsockname()[0] == "127.0.0.1"
    busy = run("serve", "--port", server.port, "--no-browser")
    assert (busy.code, "choose another" in busy.err) == (2, True)
