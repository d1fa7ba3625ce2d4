"""The manual's example of a new limit state works as it is printed, on a copy of the source."""

import json
import math
import os
import re
import shutil
import subprocess
import sys

import pytest
from builders import ROOT, member, save, unwrapped

BLOCKS = re.findall(r"```(\w+)\n# (\S+/\S+)\n(.*?)```", (ROOT / "docs/architecture.md").read_text("utf-8"), re.DOTALL)


def patched(text, diff):
    for hunk in diff.split("@@\n"):
        before, after = ("".join(line[1:] for line in hunk.splitlines(True) if line[0] != mark) for mark in "+-")
        assert text.count(before) == 1, before
        text = text.replace(before, after)
    return text


@pytest.fixture(scope="module")
def in_the_copy(tmp_path_factory):
    folder = tmp_path_factory.mktemp("copy")
    shutil.copytree(ROOT / "app", folder / "haunch")
    for name in ("engine", "members", "reports", "rules"):
        shutil.copytree(ROOT / name, folder / "haunch" / name)
    (folder / "haunch/tests/rules/aisc").mkdir(parents=True)
    shutil.copy(ROOT / "tests/rules/clause_tables.py", folder / "haunch/tests/rules")
    for language, name, text in BLOCKS:
        file = folder / "haunch" / name
        file.write_text(patched(file.read_text("utf-8"), text) if language == "diff" else text, "utf-8")
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(folder), str(folder / "haunch/tests/rules")])}

    def python(*words):
        return subprocess.run([sys.executable, *map(str, words)], env=environment, capture_output=True, text=True)

    return python


def test_it_takes_four_files_and_its_cases_hold(in_the_copy):
    assert len(BLOCKS) == 4
    script = "from clause_tables import every_table as tables; print([t.mismatches(t.evaluate()) for t in tables()])"
    assert in_the_copy("-c", script).stdout.strip() == "[[]]"


def test_a_weld_that_is_too_small_fails_with_its_row_and_steps(in_the_copy, tmp_path):
    file = member(120, 24, 0.375, M=[(0, 0), (100, 2000), (120, 0)], weld=0.0625)
    file["steel"]["electrode"] = 70
    I_x = 0.375 * 24**3 / 12 + 2 * (8 * 0.75**3 / 12 + 6 * 12.375**2)
    flow, strength = 100 * 6 * 12.375 / I_x, 0.75 * 0.6 * 70 * 2 * 0.0625 / math.sqrt(2)
    outputs = ["--json", tmp_path / "result.json", "--html", tmp_path / "report.html"]
    done = in_the_copy("-m", "haunch", "check", save(tmp_path, file), *outputs)
    assert done.returncode == 1, done.stderr
    result = json.loads((tmp_path / "result.json").read_text("utf-8"))
    (check,) = result["checks"]
    assert (check["limit_state"], check["at"]) == ("flange welds", 100)
    assert check["values"]["ratio"] == pytest.approx(flow / strength)
    assert "flange welds" not in result["not_checked"]
    assert "J2.4" in (tmp_path / "report.html").read_text("utf-8")
    assert in_the_copy("-m", "haunch", "verify", tmp_path / "result.json").returncode == 0


def test_without_the_key_it_is_listed_as_not_checked(in_the_copy, tmp_path):
    done = in_the_copy("-m", "haunch", "check", save(tmp_path, member()))
    assert (done.returncode, "flange welds (electrode)." in unwrapped(done.stdout)) == (0, True)
