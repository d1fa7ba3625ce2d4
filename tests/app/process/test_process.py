"""However a command's process ends, it says why in one line, and exits 1 only for a verdict."""

import errno
import json
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pytest
from builders import EXAMPLES, ROOT, member, save

from haunch.cli import main

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full and /proc")

HAUNCH = [sys.executable, "-m", "haunch"]
GIRDER = EXAMPLES / "haunched-girder.toml"
RESULT = ROOT / "tests/format-1/result.json"


def finish(words, folder, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    return subprocess.run([*HAUNCH, *map(str, words)], cwd=folder, timeout=300, **options)


def one_line(errors):
    (line,) = errors.decode().splitlines()
    return line


@pytest.mark.parametrize(
    "words",
    [
        ["--help"],
        ["--version"],
        ["check", GIRDER],
        ["check", GIRDER, "--json", "-"],
        ["explain", RESULT, "C_b"],
        ["verify", RESULT],
        ["diff", RESULT, RESULT],
        ["rules"],
        ["new", "--out", "-"],
    ],
    ids=lambda words: f"{words[0]}-{len(words)}",
)
def test_a_full_disk_under_standard_output(tmp_path, words):
    with open("/dev/full", "w") as full:
        done = finish(words, tmp_path, stdout=full)
    assert done.returncode == 2 and "standard output" in one_line(done.stderr)


@pytest.mark.parametrize("loss", ["pipe", "closed", "errors too"])
def test_reports_are_written_though_nobody_reads_the_output(tmp_path, loss):
    reader, writer = os.pipe()
    os.close(reader)
    options = {
        "pipe": {"stdout": writer},
        "closed": {"preexec_fn": lambda: os.close(1)},
        "errors too": {"stdout": writer, "stderr": writer},
    }[loss]
    done = finish(
        ["check", save(tmp_path, member(M=9000)), "--json", "r.json", "--html", "r.html"], tmp_path, **options
    )
    os.close(writer)
    assert done.returncode == 2
    assert loss == "errors too" or "standard output" in one_line(done.stderr)
    assert json.loads((tmp_path / "r.json").read_text())["status"] == "fail"
    assert "FAIL" in (tmp_path / "r.html").read_text("utf-8")


def test_bad_input_exits_2_with_nowhere_to_say_so(tmp_path):
    done = finish(["check", "missing.toml"], tmp_path, preexec_fn=lambda: os.close(2))
    assert (done.returncode, done.stdout) == (2, b"")


@pytest.mark.parametrize("out", ["results.csv", "results.xlsx"])
def test_an_output_that_does_not_fit_leaves_the_old_file(tmp_path, out):
    import resource

    finish(["new", "batch"], tmp_path)
    (tmp_path / out).write_text("old")
    done = finish(
        ["batch", "batch.csv", "--units", "us", "--out", out],
        tmp_path,
        env=os.environ | {"TMPDIR": str(tmp_path), "PYTHONDONTWRITEBYTECODE": "1"},
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (200, 200)),
    )
    assert done.returncode == 2 and "free some space" in one_line(done.stderr)
    assert {file.name for file in tmp_path.iterdir()} == {"batch.csv", out}
    assert (tmp_path / out).read_text() == "old"


@pytest.mark.parametrize(
    ("error", "words"),
    [
        (MemoryError(), "out of memory"),
        (ZeroDivisionError("two\nlines"), "ZeroDivisionError: two lines"),
        (BrokenPipeError(errno.EPIPE, "Broken pipe"), "Broken pipe"),
        (EOFError(), "EOFError"),
    ],
)
def test_an_unexpected_exception_is_no_verdict(monkeypatch, capsys, error, words):
    def fail(*arguments, **options):
        raise error

    monkeypatch.setattr("haunch.checks.review", fail)
    monkeypatch.setattr(sys, "argv", ["haunch", "check", str(GIRDER)])
    with pytest.raises(SystemExit) as stop:
        main()
    assert stop.value.code == 2 and words in one_line(capsys.readouterr().err.encode())


def test_a_stop_in_the_middle_of_a_write_leaves_no_draft(run, tmp_path, monkeypatch):
    monkeypatch.setattr(os, "fsync", lambda file: signal.raise_signal(signal.SIGTERM))
    assert (run("new").code, list(tmp_path.iterdir())) == (143, [])


@pytest.mark.parametrize("encoding", ["cp1252", "ascii"])
def test_redirected_output_is_utf_8(tmp_path, encoding):
    file = save(tmp_path, member(load={"name": "Śnieg 雪"}))
    environment = os.environ | {"PYTHONIOENCODING": encoding}
    shown = finish(["explain", file, "gamma_e", "--depth", "1"], tmp_path, env=environment).stdout.decode()
    assert all(words in shown for words in ("γe", "└─", "Śnieg 雪"))
    assert "Dźwigar.toml" in finish(["check", "Dźwigar.toml"], tmp_path, env=environment).stderr.decode()


def test_a_terminal_without_a_character_gets_it_spelt_out(tmp_path):
    screen, terminal = os.openpty()
    environment = os.environ | {"PYTHONIOENCODING": "ascii"}
    finish(["check", "γe ≤ λ² Śnieg 雪"], tmp_path, stderr=terminal, env=environment)
    shown = os.read(screen, 1000)
    os.close(screen)
    os.close(terminal)
    assert rb"gamma_e <= lambda^2 Snieg \u96ea" in shown


def test_a_required_option_is_required(run):
    done = run("batch", "batch.csv", "--units", "us")
    assert (done.code, "Missing option '--out'" in done.err) == (2, True)


# Two workers on any machine, which say when they have begun and then never finish.
ENDLESS = """
import multiprocessing, os, pathlib, sys, time

def endless(*arguments):
    pathlib.Path(f"busy/{os.getpid()}").touch()
    time.sleep(600)

def exhausted(*arguments):
    raise MemoryError

if __name__ == "__main__":
    import haunch.cli, haunch.process.workers, haunch.jobs.sweep
    multiprocessing.set_start_method(sys.argv.pop(1))
    haunch.process.workers.cores = lambda: 2
    haunch.jobs.sweep.check_points = globals().get(sys.argv.pop(1), haunch.jobs.sweep.check_points)
    haunch.cli.main()
elif os.path.exists("slow-start"):
    endless()
"""


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def living(group):
    found = []
    for stat in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            state, _, its_group = stat.read_text().rpartition(")")[2].split()[:3]
            if int(its_group) == group and state != "Z":
                found.append(stat.parent.name)
    return found


@pytest.fixture
def sweep(tmp_path):
    """Starts a sweep in a process group of its own. Gives the process and, once they are busy, its workers' ids."""
    save(tmp_path, member())
    (tmp_path / "study.toml").write_text(
        'base = "member.json"\n[vary]\n"steel.Fy" = { from = 36, to = 61, step = 0.1 }'
    )
    (tmp_path / "endless.py").write_text(ENDLESS)
    (tmp_path / "busy").mkdir()
    started = []

    def start(method, work="endless"):
        process = subprocess.Popen(
            [sys.executable, "endless.py", method, work, "sweep", "study.toml", "--out", "out/study.csv"],
            cwd=tmp_path,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            start_new_session=True,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        started.append(process)
        if work == "endless":
            wait_for(lambda: len(os.listdir(tmp_path / "busy")) == 2 or process.poll() is not None)
        return process, [int(name) for name in os.listdir(tmp_path / "busy")]

    yield start
    for process in started:
        if living(process.pid):
            os.killpg(process.pid, signal.SIGKILL)


def ending(process):
    """Its status and what it said, once its whole group is gone."""
    _, errors = process.communicate(timeout=120)
    wait_for(lambda: not living(process.pid))
    return process.returncode, errors


@pytest.mark.parametrize("method", ["fork", "spawn", "forkserver"])
@pytest.mark.parametrize(
    ("event", "status", "words"),
    [("ctrl-c", 130, "SIGINT"), ("terminate", 143, "SIGTERM"), ("worker killed", 2, "worker process was killed")],
)
def test_workers_stop_with_the_command(sweep, tmp_path, method, event, status, words):
    process, workers = sweep(method)
    if event == "ctrl-c":
        os.killpg(process.pid, signal.SIGINT)
    elif event == "terminate":
        process.terminate()
    else:
        os.kill(workers[0], signal.SIGKILL)
    code, errors = ending(process)
    assert code == status and words in one_line(errors)
    assert not (tmp_path / "out").exists()


def test_ctrl_c_while_workers_are_starting(sweep, tmp_path):
    (tmp_path / "slow-start").touch()
    process, _ = sweep("spawn")
    os.killpg(process.pid, signal.SIGINT)
    code, errors = ending(process)
    assert code == 130 and "SIGINT" in one_line(errors)


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_workers_do_not_outlive_a_killed_command(sweep, method):
    process, _ = sweep(method)
    process.kill()
    assert ending(process) == (-signal.SIGKILL, b"")


def test_an_error_in_a_worker_reaches_the_user(sweep):
    code, errors = ending(sweep("fork", "exhausted")[0])
    assert code == 2 and "out of memory" in one_line(errors)


def test_spawned_workers_give_every_line_in_order(sweep, tmp_path):
    assert ending(sweep("spawn", "real")[0]) == (0, b"")
    grades = [float(line.split(",")[0]) for line in (tmp_path / "out/study.csv").read_text().splitlines()[1:]]
    assert grades == pytest.approx([36 + n / 10 for n in range(251)])
