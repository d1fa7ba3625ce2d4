"""A helper process changes how soon a report is written, and nothing else."""

import multiprocessing
import os
import subprocess
import sys

import pytest
from builders import EXAMPLES
from pypdf import PdfReader

import haunch
from haunch.process import helpers, workers

# Builtins can be sent to a process however it is started. Each process finds itself here.
OWN_NUMBER = "/proc/self"

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs /proc")


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    monkeypatch.setattr(workers, "cores", lambda: 2)


def worked_here():
    return helpers.begin(os.readlink, OWN_NUMBER)() == os.readlink(OWN_NUMBER)


def test_a_helper_does_one_piece_of_work_and_ends_with_the_command():
    with helpers.rehearsing({os.readlink: OWN_NUMBER}):
        assert [worked_here(), worked_here()] == [False, True]
    assert multiprocessing.active_children() == []


def test_the_work_of_a_killed_helper_is_done_here():
    with helpers.rehearsing({os.readlink: OWN_NUMBER}):
        (helper,) = multiprocessing.active_children()
        helper.kill()
        helper.join()
        assert worked_here()


def test_so_is_that_of_one_that_cannot_start(monkeypatch):
    def refuse(process):
        raise BlockingIOError("too many processes")

    monkeypatch.setattr(multiprocessing.Process, "start", refuse)
    with helpers.rehearsing({os.readlink: OWN_NUMBER}):
        assert worked_here()


def test_an_error_in_the_work_is_raised_here_and_one_in_the_trial_is_not(tmp_path):
    with helpers.rehearsing({os.readlink: tmp_path / "trial"}), pytest.raises(FileNotFoundError, match="real"):
        helpers.begin(os.readlink, tmp_path / "real")()


def test_a_helper_that_works_ahead_ends_once_it_has_answered():
    with helpers.ahead(os.readlink, OWN_NUMBER) as outcome:
        (helper,) = multiprocessing.active_children()
        assert (outcome(), multiprocessing.active_children()) == (str(helper.pid), [])


def both_numbers(link, late):
    return os.readlink(link), late()


def large_without_asking(size, late):
    return bytes(size)


def test_a_late_argument_is_found_here_and_used_there():
    here = os.readlink(OWN_NUMBER)
    with helpers.rehearsing({both_numbers: None}):
        (helper,) = multiprocessing.active_children()
        found = [helpers.overlapped(both_numbers, OWN_NUMBER, lambda: os.readlink(OWN_NUMBER)) for _ in range(2)]
        assert found == [(str(helper.pid), here), (here, here)]


def test_a_late_argument_that_is_never_asked_for_blocks_neither_side():
    size = 8_000_000
    with helpers.rehearsing({large_without_asking: None}):
        assert len(helpers.overlapped(large_without_asking, size, lambda: bytes(size))) == size


def test_a_helper_that_is_killed_while_it_waits_for_one_costs_nothing():
    def killing():
        multiprocessing.active_children()[0].kill()
        return "late"

    with helpers.rehearsing({both_numbers: None}):
        assert helpers.overlapped(both_numbers, OWN_NUMBER, killing) == (os.readlink(OWN_NUMBER), "late")


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_the_reports_of_the_command_are_those_of_the_library(tmp_path, method):
    program = (
        "import multiprocessing, sys, haunch.cli, haunch.process.workers as workers\n"
        f"multiprocessing.set_start_method({method!r}); workers.cores = lambda: 2\n"
        "try: haunch.cli.main()\n"
        "finally: print(sorted({'matplotlib', 'weasyprint'} & set(sys.modules)), file=sys.stderr)"
    )
    file = EXAMPLES / "haunched-girder.toml"
    words = ["check", file, "--brief", "--html", "r.html", "--pdf", "r.pdf"]
    done = subprocess.run([sys.executable, "-c", program, *words], cwd=tmp_path, capture_output=True, timeout=300)
    assert (done.returncode, done.stderr) == (0, b"[]\n")
    assert (tmp_path / "r.html").read_text("utf-8") == haunch.check(file).to_html(brief=True)
    pdf = PdfReader(tmp_path / "r.pdf")
    links = {each.get_object()["/Dest"] for page in pdf.pages for each in page.get("/Annots", [])}
    assert len(links) > 20 and links <= set(pdf.named_destinations)
    assert all(label in pdf.pages[1].extract_text() for label in ("Moment (kip-ft)", "Sideways movement"))
