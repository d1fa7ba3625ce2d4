"""A PDF where WeasyPrint cannot load."""

import sys

import pytest
from builders import EXAMPLES, member, save
from pypdf import PdfReader

from haunch.reports.pages import browser


@pytest.fixture(autouse=True)
def no_pango(monkeypatch, tmp_path):
    (tmp_path / "weasyprint.py").write_text("raise OSError(\"cannot load library 'libgobject-2.0-0'\")")
    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
    monkeypatch.syspath_prepend(tmp_path)


@pytest.mark.skipif(not browser.browsers(), reason="Edge, Chrome and Chromium are not installed")
def test_a_browser_prints_the_same_report_and_haunch_says_so(run, tmp_path):
    file = tmp_path / "member.toml"
    file.write_text((EXAMPLES / "haunched-girder.toml").read_text("utf-8").replace("G2", 'G2 \\"</style>'), "utf-8")
    done = run("check", file, "--pdf", "r.pdf", "--paper", "a4", "--brief")
    assert done.code == 0 and "printed the PDF" in done.err
    pages = PdfReader(tmp_path / "r.pdf").pages
    texts = [" ".join(page.extract_text().split()) for page in pages]
    assert all(words in texts[0] for words in ('G2 "</style> at pier 1', "PASS", "0.7697", "Signature and date"))
    assert float(pages[0].mediabox.width) == pytest.approx(595, abs=1.5) and "file:" not in texts[0]
    assert all(label in " ".join(texts[1:3]) for label in ("Moment (kip-ft)", "Sideways movement"))


def test_with_no_browser_the_real_cause_is_shown_and_the_other_outputs_are_written(run, tmp_path, monkeypatch):
    monkeypatch.setattr(browser, "browsers", list)
    done = run("check", save(tmp_path, member()), "--pdf", "r.pdf", "--html", "r.html", "--json", "r.json")
    assert done.code == 2
    assert all(words in done.err for words in ("libgobject-2.0-0", "Linux", "DYLD_FALLBACK_LIBRARY_PATH", "Windows"))
    assert sorted(file.name for file in tmp_path.glob("r.*")) == ["r.html", "r.json"]


@pytest.mark.parametrize("program", [sys.executable, "no-such-browser"])
def test_a_browser_that_prints_nothing_is_named(run, tmp_path, monkeypatch, program):
    monkeypatch.setenv("HAUNCH_BROWSER", program)
    done = run("check", save(tmp_path, member()), "--pdf", "r.pdf")
    assert (done.code, f"{program} did not print it" in done.err, list(tmp_path.glob("*.pdf"))) == (2, True, [])


def test_edge_is_found_where_windows_installs_it(tmp_path, monkeypatch):
    edge = tmp_path / "Microsoft/Edge/Application/msedge.exe"
    edge.parent.mkdir(parents=True)
    edge.touch()
    monkeypatch.setenv("PROGRAMFILES(X86)", str(tmp_path))
    monkeypatch.delenv("HAUNCH_BROWSER", raising=False)
    assert edge in browser.browsers()
