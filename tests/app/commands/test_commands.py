"""Exit statuses, outputs, starters and sweeps."""

import csv
import json
import subprocess
import sys

import by_hand
import pytest
from builders import EXAMPLES, member, save
from pypdf import PdfReader

import haunch
from haunch.members.reading.member_files.study import read_study
from haunch.solver.job import validate_job


@pytest.mark.parametrize(
    ("file", "options", "code"),
    [
        (member(), [], 0),
        (member(M=9000), [], 1),
        (member(tw=-1), [], 2),
        (member(), ["--path", "dg26"], 2),
        (member(), ["--gamma-e", "guess"], 2),
        (member(), ["--no-such-flag"], 2),
        (member(h=[24, 30]), ["--path", "aisc360-16", "--path", "dg25"], 3),
        (member(h=[24, 30]), ["--path", "dg25", "--path", "aisc360-16"], 0),
    ],
)
def test_exit_status_follows_the_first_path(run, tmp_path, file, options, code):
    assert run("check", save(tmp_path, file), *options).code == code


def test_a_ratio_just_over_one_fails_and_does_not_print_as_one():
    over = haunch.check(member(M=1000 / haunch.check(member()).ratio * 1.00002))
    assert over.status == "fail" and "1.00002" in str(over)


def test_json_on_standard_output_is_the_documented_result(run):
    result = json.loads(run("check", EXAMPLES / "haunched-girder.toml", "--json", "-").out)
    assert (result["format"], result["units"], result["status"], result["claims"]) == (1, "us", "pass", [])
    for check in result["checks"]:
        assert {"gamma_e", "C_b", "chi", "ltb_ratio", "flexure_ratio", "ratio", "M_n"} <= set(check["values"])
        seen = set()
        for step in check["steps"]:
            assert step["cite"] and step["id"] not in seen and set(step["uses"]) <= seen
            seen.add(step["id"])


def test_an_output_never_replaces_an_input_and_a_failed_write_leaves_nothing(run, tmp_path):
    file = save(tmp_path, member())
    before = file.read_bytes()
    assert run("check", file, "--json", file).code == run("check", file, "--json", "a", "--html", "a").code == 2
    assert "cannot write" in run("check", file, "--json", file / "below.json").err
    assert (file.read_bytes(), list(tmp_path.iterdir())) == (before, [file])


@pytest.mark.parametrize(
    ("words", "unwanted"),
    [
        (["--help"], "numpy sympy pydantic"),
        (["check", str(EXAMPLES / "haunched-girder.toml")], "weasyprint matplotlib openpyxl"),
        (["check", str(EXAMPLES / "haunched-girder.toml"), "--html", "r.html"], "weasyprint"),
    ],
)
def test_heavy_libraries_load_only_when_used(tmp_path, words, unwanted):
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "haunch", *words],
        capture_output=True,
        text=True,
        cwd=tmp_path,
        check=True,
    )
    loaded = {line.split("|")[-1].strip() for line in done.stderr.splitlines()}
    assert "typer" in loaded and not loaded & set(unwanted.split())


@pytest.mark.parametrize("template", ["rafter", "haunch", "stepped"])
def test_a_starter_checks_and_is_never_written_over(run, tmp_path, template):
    assert run("new", template).code == run("check", f"{template}.toml").code == 0
    (tmp_path / f"{template}.toml").write_text("mine")
    assert (run("new", template).code, (tmp_path / f"{template}.toml").read_text()) == (2, "mine")


def test_the_batch_starter_runs(run):
    run("new", "batch")
    done = run("batch", "batch.csv", "--units", "us", "--out", "results.csv")
    assert (done.code, "3 pass" in done.out) == (0, True)


def test_a_sweep_varies_inputs_and_moves_positions_with_the_length(run, tmp_path):
    save(tmp_path, member(h=[24, 24], M=[1000, 1000], check={"gamma_e": "eigenvalue"}))
    vary = '"member.length" = { from = 100, to = 300, step = 100 }\n"member.web[1].t" = ["3/8", 0.5, -1]'
    (tmp_path / "study.toml").write_text(f'base = "member.json"\n[vary]\n{vary}\n')
    assert run("sweep", "study.toml").code == 0
    rows = list(csv.DictReader((tmp_path / "study.csv").read_text("utf-8").splitlines()))
    assert [row["status"] for row in rows] == ["pass", "pass", "error"] * 3
    expected = by_hand.uniform_moment_buckling(by_hand.section(24, 0.5, (8, 0.75), (8, 0.75)), 300) / 1000
    assert float(rows[7]["gamma_e"]) == pytest.approx(expected, rel=2e-3)
    assert "<img" in (tmp_path / "study.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('[vary]\n"member.web[3].t" = [1]', "has no"),
        ('[vary]\n"member.lenght" = [1]', 'Did you mean "length"'),
        ("[vary]\na = 5", "needs a list"),
        ("[vary]\nyield_stress = [36, 50]", "nothing reads"),
        ("[vary]\nFy = [36, 50]", "nothing reads"),
        ("[vary]\na = { from = 0, to = 1e9, step = 1 }", "at most"),
        ('[vary]\na = [1]\n[let]\nb = "__import__(a)"', "cannot read"),
        ('[vary]\n"steel.Fy" = [1]\n[[finding]]\ntitle = "x"\nof = "ratoi"', 'Did you mean "ratio"'),
    ],
)
def test_a_bad_study_is_refused(run, tmp_path, text, words):
    save(tmp_path, member())
    (tmp_path / "study.toml").write_text(f'base = "member.json"\n{text}\n')
    done = run("sweep", "study.toml")
    assert (done.code, words in done.err) == (2, True)


@pytest.mark.parametrize(
    "file",
    [file for file in sorted((EXAMPLES / "studies").glob("*.toml")) if "published" in file.read_text("utf-8")],
    ids=lambda file: file.name,
)
def test_each_study_of_a_papers_claim_has_thousands_of_valid_members_and_a_sample_runs(run, monkeypatch, file):
    study, base = read_study(file)
    points = list(study.points())
    assert len([validate_job(study.member(point), "base", base.parent) for point in points]) > 2000
    sample = points[::23]
    monkeypatch.setattr(type(study), "points", lambda _: iter(sample))
    done = run("sweep", file)
    assert done.code == 0
    assert f"{len(sample)} members" in done.out and "not valid" not in done.out and "no members" not in done.out


def test_a_sweep_never_writes_over_its_table_of_forces(run, tmp_path):
    (tmp_path / "girder.csv").write_text(forces := "load,x,M\nA,0,1\nA,180,1\n")
    save(tmp_path, {key: value for key, value in member().items() if key != "load"} | {"forces": "girder.csv"})
    (tmp_path / "girder.toml").write_text('base = "member.json"\n[vary]\n"steel.Fy" = [36, 50]\n')
    assert (run("sweep", "girder.toml").code, (tmp_path / "girder.csv").read_text()) == (2, forces)


@pytest.mark.parametrize("tables", [[".\\girder.csv"], ["other.csv", "girder.csv"]])
def test_a_sweep_spares_a_table_of_forces_however_it_is_named(run, tmp_path, tables):
    forces = "load,x,M\nA,0,1\nA,180,1\n"
    for name in ("girder.csv", "other.csv"):
        (tmp_path / name).write_text(forces)
    save(tmp_path, {key: value for key, value in member().items() if key != "load"} | {"forces": "= table"})
    (tmp_path / "girder.toml").write_text(f'base = "member.json"\n[vary]\ntable = {json.dumps(tables)}\n')
    done = run("sweep", "girder.toml")
    assert (done.code, (tmp_path / "girder.csv").read_text()) == (2, forces)
    assert "is being read" in done.err


@pytest.mark.parametrize("output", ["girder.csv", "member.json"])
def test_a_diff_never_writes_over_what_it_reads(run, tmp_path, output):
    (tmp_path / "girder.csv").write_text("load,x,M\nA,0,1\nA,180,1\n")
    save(tmp_path, {key: value for key, value in member().items() if key != "load"} | {"forces": "girder.csv"})
    before = (tmp_path / output).read_text()
    done = run("diff", "member.json", "member.json", "--html", output)
    assert (done.code, (tmp_path / output).read_text()) == (2, before)
    assert "is being read" in done.err


def test_the_centroid_shift_counts_in_every_command_and_keeps_its_loads_givens(run, tmp_path):
    file = member(
        120, [24, 34], 0.25, (12, 0.375), (8, 0.75), 1500, load={"axial": 235}, check={"add_centroid_shift": True}
    )
    file["given"] = [{"name": "gamma_e", "value": 2.6, "load": "LC1"}]
    plain, shifted = haunch.check(file).to_dict()["checks"]
    ratio = shifted["values"]["ratio"]
    assert (shifted["gamma_e_source"], ratio > plain["values"]["ratio"]) == ("given", True)
    assert f"ratio = {ratio:.3f}" in run("explain", save(tmp_path, file), "ratio", "--depth", "0").out
    (tmp_path / "study.toml").write_text('base = "member.json"\n[vary]\n"steel.Fy" = [50]\n')
    run("sweep", "study.toml")
    assert float(
        next(csv.DictReader((tmp_path / "study.csv").read_text("utf-8").splitlines()))["ratio"]
    ) == pytest.approx(ratio)


@pytest.mark.parametrize("name", ["member.toml", "result.json"])
def test_files_of_format_1_still_open(run, name):
    file = EXAMPLES.parent / "tests/format-1" / name
    assert haunch.check(file).ratio == pytest.approx(500 / 560.05, rel=1e-3)
    assert "Verdict: pass in both" in run("diff", file, file.with_name("member.toml")).out


def test_the_reports_of_the_command_are_those_of_the_library(run, tmp_path):
    file = EXAMPLES / "haunched-girder.toml"
    assert run("check", file, "--brief", "--html", "r.html", "--pdf", "r.pdf").code == 0
    assert (tmp_path / "r.html").read_text("utf-8") == haunch.check(file).to_html(brief=True)
    pdf = PdfReader(tmp_path / "r.pdf")
    links = {each.get_object()["/Dest"] for page in pdf.pages for each in page.get("/Annots", [])}
    assert len(links) > 20 and links <= set(pdf.named_destinations)
    assert all(label in pdf.pages[2].extract_text() for label in ("Moment (kip-ft)", "Sideways movement"))
