"""A PDF on a machine with no fonts."""

import os
import subprocess
import sys

import pytest
from builders import member, save

from haunch.reports.pages import pdf


@pytest.mark.skipif(sys.platform != "linux", reason="other systems supply fonts of their own")
def test_with_no_fonts_the_cure_is_named_and_the_other_outputs_are_written(tmp_path):
    (tmp_path / "fonts.conf").write_text('<?xml version="1.0"?><fontconfig></fontconfig>')
    outputs = ["--pdf", "r.pdf", "--html", "r.html", "--json", "r.json"]
    done = subprocess.run(
        [sys.executable, "-m", "haunch", "check", save(tmp_path, member()), *outputs],
        cwd=tmp_path,
        env=os.environ | {"FONTCONFIG_FILE": str(tmp_path / "fonts.conf")},
        capture_output=True,
        text=True,
    )
    assert (done.returncode, len(done.stderr.splitlines())) == (2, 1)
    assert "FONTCONFIG_FILE" in done.stderr and "install fonts" in done.stderr
    assert sorted(file.name for file in tmp_path.iterdir()) == ["fonts.conf", "member.json", "r.html", "r.json"]


def test_a_batch_that_can_make_no_pdf_still_writes_every_page(run, tmp_path, monkeypatch):
    monkeypatch.setattr(pdf, "_has_a_font", lambda: False)
    header = "name,length,Fy,h_left,h_right,tw,bf_top,tf_top,bf_bottom,tf_bottom,M_left,M_right"
    rows = [f"{name},180,50,24,24,0.375,8,0.75,8,0.75,900,900" for name in "AB"]
    (tmp_path / "t.csv").write_text("\n".join([header, *rows]))
    reports = ["--report", "A", "--report", "B", "--html", "s.html", "--pdf", "s.pdf"]
    done = run("batch", "t.csv", "--units", "us", "--out", "o.csv", *reports)
    assert (done.code, "no font" in done.err) == (2, True), done.err
    assert sorted(file.suffix for file in tmp_path.iterdir()) == [".csv"] * 2 + [".html"] * 3
