"""Files that an output must spare: inputs under another name, other outputs, and read-only or locked files."""

import errno
import os
from pathlib import Path

import pytest
from builders import member, save

import haunch

BATCH = ("batch", "batch.csv", "--units", "us", "--out")


@pytest.fixture
def table(run, tmp_path):
    run("new", "batch")
    return tmp_path / "batch.csv"


def test_an_input_is_spared_under_any_name(run, table):
    # To a program, a hard link looks as Batch.csv does on a disk that ignores case.
    os.link(table, "linked.csv")
    before = table.read_bytes()
    for name in ("linked.csv", "missing/../batch.csv"):
        done = run(*BATCH, name)
        assert (done.code, "is being read (as batch.csv)" in done.err, table.read_bytes()) == (2, True, before)


@pytest.mark.parametrize("names", [("Report.out", "report.out"), ("\u00e9.out", "e\u0301.out")])
def test_two_new_outputs_may_not_differ_only_by_case_or_accent_storage(run, tmp_path, names):
    done = run("check", save(tmp_path, member()), "--json", names[0], "--html", names[1])
    assert (done.code, "two outputs" in done.err, list(tmp_path.glob("*.out"))) == (2, True, [])


def test_a_rows_report_replaces_neither_the_table_nor_another_output(run, table):
    name = table.read_text().splitlines()[-1].split(",")[0]
    run(*BATCH, "r.csv", "--report", name)
    (report,) = Path().glob("r-row-*.html")
    done = run(*BATCH, "r.csv", "--report", name, "--html", report)
    assert (done.code, "two outputs" in done.err) == (2, True)
    report.unlink()
    report.symlink_to(table)
    before = table.read_bytes()
    done = run(*BATCH, "r.csv", "--report", name)
    assert (done.code, "is being read" in done.err, table.read_bytes()) == (2, True, before)


def test_a_read_only_file_is_not_replaced(run, table, tmp_path):
    issued = tmp_path / "issued.csv"
    issued.write_text("signed")
    issued.chmod(0o444)
    done = run(*BATCH, issued)
    assert (done.code, "read-only" in done.err) == (2, True)
    with pytest.raises(haunch.InputError, match="read-only"):
        haunch.check(member()).write_json(issued)
    assert issued.read_text() == "signed"


@pytest.mark.parametrize(("owner", "program"), [("~$r.xlsx", "Excel"), (".~lock.r.xlsx#", "LibreOffice")])
def test_a_workbook_that_is_open_is_not_replaced(run, table, owner, program):
    Path("r.xlsx").write_text("open")
    Path(owner).touch()
    done = run(*BATCH, "r.xlsx")
    assert (done.code, Path("r.xlsx").read_text()) == (2, "open")
    assert f"open in {program}" in done.err and owner in done.err


def test_reading_a_table_that_is_open_warns_of_unsaved_changes(run, table, caplog):
    Path("~$batch.csv").touch()
    assert run(*BATCH, "r.csv").code == 0
    assert "open in Excel" in caplog.text and "as last saved" in caplog.text


@pytest.mark.parametrize(("call", "words"), [("open", "cannot read"), ("replace", "cannot write")])
def test_a_lock_as_windows_reports_it_names_excel(run, table, monkeypatch, call, words):
    def locked(*arguments, **options):
        raise PermissionError(errno.EACCES, "Permission denied")

    with monkeypatch.context() as patch:
        patch.setattr(Path, call, locked)
        done = run(*BATCH, "r.csv")
    assert (done.code, words in done.err, "open in Excel" in done.err) == (2, True, True)
    assert os.listdir() == ["batch.csv"]
