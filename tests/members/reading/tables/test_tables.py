"""Tables of forces and of members, as people save them."""

import csv
import datetime
import io
import json
import random
import re
import zipfile

import openpyxl
import pytest
from builders import member, save

import haunch
from haunch.commands import batch as batch_command
from haunch.members.reading import sizes
from haunch.process import workers

HEAD = "name,length,Fy,h_left,h_right,tw,bf_top,tf_top,bf_bottom,tf_bottom,M_left,M_right"
CLEAN = f"{HEAD}\nBé,260,50,24,30,0.375,12,1.375,12,0.5,-320,1420\n"


def batch(run, tmp_path, content, *options, name="in.csv"):
    (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
    done = run("batch", name, "--units", "us", "--out", "out.csv", *options)
    out = tmp_path / "out.csv"
    done.rows = list(csv.DictReader(io.StringIO(out.read_text("utf-8")))) if out.exists() else []
    return done


def workbook(*rows):
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(buffer)
    return buffer.getvalue()


CELLS = ["Bé", 260, 50, 24, 30, 0.375, 12, 1.375, 12, 0.5, -320, 1420]
SAVED = {
    "mark": CLEAN.encode("utf-8-sig"),
    "utf-16 tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "windows": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "semicolons": CLEAN.replace(",", ";").replace(".", ","),
    "thousands points": CLEAN.replace(",", ";").replace(".", ",").replace("1420", "1.420"),
    "row of dashes": CLEAN.replace("\n", "\n" + ",".join("-" * 12) + "\n", 1),
    "decomposed accent": CLEAN.replace("Bé", "Be\u0301\u00a0"),
    "title and blanks": "Girder schedule, rev. 2\n\n" + CLEAN.replace("\n", "\n,,,\n\n"),
    "case": CLEAN.replace(HEAD, HEAD.upper().replace("_", " ")),
    "typed": f'{HEAD}\nBé,21’-8”,50 ksi,2 ft,30,3/8,12,1-3/8,12,½,−320,"1,420"\n',
    "header units": CLEAN.replace("h_left", "h_left (ft)").replace(",24,", ",2,").replace("M_left", "M_left [k-in]"),
    "unit row": f"{HEAD}\n,mm,ksi,(ft),in,in,in,in,in,in,kip-in,kip·in\n"
    + CLEAN.split("\n")[1].replace("260,50,24", "6604,50,2"),
    "xlsx": workbook(["Schedule"], [], HEAD.split(","), CELLS),
}


@pytest.mark.parametrize("form", SAVED)
def test_a_table_however_saved_gives_the_clean_result(run, tmp_path, form):
    expected = haunch.check(member(260, [24, 30], 0.375, (12, 1.375), (12, 0.5), [-320, 1420]), gamma_e="manual").ratio
    row = batch(run, tmp_path, SAVED[form]).rows[0]
    assert (row["name"], float(row["ratio"])) == ("Bé", pytest.approx(expected, rel=1e-9))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (CLEAN.replace("0.375", "8-Mar"), "date"),
        (workbook(HEAD.split(","), [*CELLS[:5], datetime.datetime(2026, 3, 8), *CELLS[6:]]), "date"),
        (workbook(HEAD.split(","), [*CELLS[:-1], "=1400+20"]), "no stored value"),
        (
            f"{HEAD}\nB,260,50,24,30,1,12,1,12,1,-320,1@420\n".replace(",", ";").replace("@", ","),
            "thousands or decimals",
        ),
        (f"{HEAD}\nB,260,50,24,30,1,12,1,12,1,-320,1.420\n".replace(",", ";"), "thousands or decimals"),
        (CLEAN.replace("1420", "1,420"), "more cells than the header"),
        (CLEAN.replace(",50,", ",,"), "column Fy: the cell is empty"),
        (CLEAN.replace("0.375", "0"), "column tw: must be greater than zero"),
    ],
    ids=lambda value: value if len(value) < 45 else "",
)
def test_what_is_ambiguous_names_its_cause(run, tmp_path, content, words):
    done = batch(run, tmp_path, content)
    assert (done.code, done.rows[0]["status"], done.rows[0]["ratio"]) == (2, "error", "")
    assert words in done.rows[0]["message"] and "row 2" in done.rows[0]["message"]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (CLEAN.replace("tw,", ""), "column tw is missing"),
        (CLEAN.replace("M_right", "M_right,axail"), 'Did you mean "axial"'),
        (CLEAN.replace("length", "length (kip)"), "not a unit of length"),
        (HEAD, "no rows"),
        ("", "no header row"),
        (b"PK\x03\x04 broken", "not a readable XLSX"),
    ],
    ids=lambda value: value if len(value) < 30 else "",
)
def test_an_unusable_table_leaves_the_old_results_alone(run, tmp_path, content, words):
    (tmp_path / "out.csv").write_text("old\n1\n")
    done = batch(run, tmp_path, content)
    assert (done.code, words in done.err, done.rows) == (2, True, [{"old": "1"}])


def test_size_limits(run, tmp_path, monkeypatch):
    monkeypatch.setattr(sizes, "ROWS", 60)
    assert "limit of 60 rows" in batch(run, tmp_path, CLEAN + CLEAN.split("\n")[1].join(["", *"\n" * 70])).err
    monkeypatch.setattr(sizes, "UNPACKED_BYTES", 1e6)
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", " " * 2_000_000)
    assert "unpacks past" in batch(run, tmp_path, packed.getvalue()).err


def test_batch_agrees_with_check_and_a_bad_row_stops_nothing(run, tmp_path):
    chance, lines, files = random.Random(1), [f"{HEAD},M_mid,axial,x_kink,h_kink,x_step,tf_top_2"], []
    for n in range(450):
        L, left, right, M = (
            chance.randint(90, 300),
            chance.randint(18, 40),
            chance.randint(18, 50),
            chance.randint(-3000, 3000),
        )
        middle, P, kink, step = (chance.choice(["", "", value]) for value in (900, 20, 30, 1.0))
        lines.append(
            f"r{n},{L},50,{left},{right},0.3125,9,0.625,10,0.75,{M},1500,"
            f"{middle},{P},{kink and 40},{kink},{step and 60},{step}"
        )
        depths, top = (
            [(0, left), *[(40, 30)] * bool(kink), (L, right)],
            [(9, 0.625, 60), (9, 1)] if step else (9, 0.625),
        )
        files.append(
            member(L, depths, 0.3125, top, (10, 0.75), [M, *[900] * bool(middle), 1500], load={"axial": P or 0})
        )
    done = batch(run, tmp_path, "\n".join([*lines, "bad,x"]), "--analyse-all")
    assert (done.code, len(done.rows), done.rows[-1]["status"]) == (2, 902, "error")
    sources = set()
    for n in range(0, 450, 11):
        for row, check in zip(
            done.rows[2 * n :], haunch.check(files[n], ["dg25", "aashto-proposed"]).to_dict()["checks"], strict=False
        ):
            assert (row["name"], row["path"], row["status"]) == (f"r{n}", check["path"], check["status"])
            assert [float(row[key]) for key in ("ratio", "gamma_e", "M_n")] == pytest.approx(
                [check["values"][key] for key in ("ratio", "gamma_e", "M_n")], rel=1e-8
            )
            sources.add(row["gamma_e_source"])
    assert sources == {"manual", "eigenvalue"}


def test_a_table_shared_among_workers_has_the_results_and_the_summary_of_one(run, tmp_path, monkeypatch):
    """The last rows are the worst, the first warning is in the third part, and the errors are in several."""
    lengths = {n: "x" if n % 19 == 18 else 30 if n in (45, 70) else 200 for n in range(130)}
    rows = [f"r{n},{L},50,18,{20 + n % 30},0.375,8,0.75,8,0.75,0,{900 + 60 * n}" for n, L in lengths.items()]
    found = []
    for sizes_of_chunk in ((400, 400), (20, 20)):
        monkeypatch.setattr(workers, "cores", lambda: 2)
        monkeypatch.setattr(batch_command, "_CHUNK", sizes_of_chunk)
        done = batch(run, tmp_path, "\n".join([HEAD, *rows]), "--html", "s.html")
        found.append((done.code, done.out, done.rows, (tmp_path / "s.html").read_text("utf-8")))
    assert found[0] == found[1]
    statuses = [row["status"] for row in done.rows[::2]]
    counts = f"dg25: {statuses.count('pass')} pass, {statuses.count('fail')} fail, 6 error"
    assert all(words in " ".join(done.out.split()) for words in ("130 rows", counts, "2. The first is row 47"))


@pytest.mark.parametrize(("options", "words"), [((), "Fy is missing"), (("--units", "cgs"), "system of units")])
def test_a_long_table_that_is_refused_gets_the_message_of_a_short_one(run, tmp_path, monkeypatch, options, words):
    monkeypatch.setattr(workers, "cores", lambda: 2)
    head, row = CLEAN.replace(",Fy", "").replace(",50", "").splitlines(keepends=True)
    short, long = (batch(run, tmp_path, head + row * count, *options) for count in (1, 2000))
    assert (long.code, long.err, long.rows) == (2, short.err, []) and words in long.err


@pytest.mark.parametrize("cell", ["TBD", "n/a", "260x"])
def test_a_word_in_a_column_of_numbers_is_not_taken_for_its_unit(run, tmp_path, cell):
    done = batch(run, tmp_path, CLEAN + CLEAN.splitlines()[1].replace("260", cell), "--path", "dg25")
    assert [row["status"] for row in done.rows] == ["pass", "error"]
    assert "from in.csv: length, h_left" in done.out and "was assumed" not in done.out


def test_batch_spares_the_full_analysis_where_it_can_and_says_so(run, tmp_path):
    done = batch(run, tmp_path, CLEAN + "steep,100,50,12,45,0.375,8,0.75,8,0.75,500,900\n", "--path", "dg25")
    assert [(row["gamma_e_source"], bool(row["gamma_e_eigenvalue"])) for row in done.rows] == [
        ("manual", False),
        ("eigenvalue", True),
    ]
    assert "A quick analysis tested every manual buckling load" in done.out


def test_text_stays_text_and_chosen_rows_get_reports(run, tmp_path):
    name = "=SUM(1)<b>"
    done = batch(run, tmp_path, CLEAN.replace("Bé", name), "--html", "sum.html", "--report", name)
    assert done.rows[0]["name"] == f"'{name}"
    assert "=SUM(1)&lt;b&gt;" in (tmp_path / "sum.html").read_text("utf-8")
    assert f"Design ratio {float(done.rows[0]['ratio']):.4g}" in (tmp_path / "out-row-2-SUM-1-b.html").read_text(
        "utf-8"
    )
    run("batch", "in.csv", "--units", "us", "--out", "out.xlsx")
    cell = openpyxl.load_workbook(tmp_path / "out.xlsx").active["A2"]
    assert (cell.value, cell.data_type) == (name, "s")


def with_forces(tmp_path, content, name="forces.csv"):
    (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
    file = member(braces=[{"at": 90}]) | {"forces": name}
    del file["load"]
    return save(tmp_path, file)


@pytest.mark.parametrize(
    "content",
    [
        "load,x,M,P\nA,0,120,5\nA,60,600,5\nA,60,-240,5\nA,180,-1200,5\n",
        "Case;Station (ft);Torsion;Moment (kip-ft);P\nA;15,0;1;-100;5\nA;5;1;-20;5\nA;5;1;50;5\nA;0;1;10;5\n",
        workbook(
            ["load", "x", "M", "P"], ["A", 0, 120, 5], ["A", 60, 600, 5], ["A", 60, -240, 5], ["A", 179.999, -1200, 5]
        ),
    ],
    ids=["csv", "backwards", "xlsx"],
)
def test_a_table_of_forces_is_the_same_as_typed_loads(tmp_path, content):
    typed = member(M=[(0, 120), (60, 600), (60, -240), (180, -1200)], load={"axial": 5}, braces=[{"at": 90}])
    ours, theirs = (haunch.check(file).to_dict()["checks"] for file in (with_forces(tmp_path, content), typed))
    assert [check["values"] for check in ours] == [pytest.approx(check["values"]) for check in theirs]


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("A,0,1\nA,15,2", "run from 0 to 15"),
        ("A,0,1\nA,180,2\nA,0,3\nA,180,4", "out of order"),
        ("A,0,x\nA,180,2", "row 2, column M"),
    ],
)
def test_bad_forces_name_the_table_and_the_place(run, tmp_path, rows, words):
    done = run("check", with_forces(tmp_path, f"load,x,M\n{rows}\n"))
    assert (done.code, "forces.csv" in done.err, words in done.err) == (2, True, True)


def test_a_whole_girder_keeps_every_verdict_and_works_only_chosen_cases(run, tmp_path):
    rows = [f"L{n},{x},{(n + 1) * 100 * (x - 400) / 400}" for n in range(6) for x in range(0, 901, 150)]
    (tmp_path / "forces.csv").write_text("\n".join(["load,x,M", *rows]))
    file = member(900, braces=[{"at": 150 * n} for n in range(1, 6)]) | {"forces": "forces.csv"}
    del file["load"]
    assert run("check", save(tmp_path, file), "--json", "r.json", "--html", "r.html", "--detail", "L1:2").code == 0
    checks = json.loads((tmp_path / "r.json").read_text())["checks"]
    assert len(checks) == 36
    assert [(check["load"], check["segment"]) for check in checks if check["steps"]] == [("L1", 2), ("L5", 6)]
    assert (tmp_path / "r.html").read_text("utf-8").count(">Remaining equations: L") == 2
    (tmp_path / "forces.csv").unlink()
    assert run("verify", "r.json").code == 0
    assert "matches no case" in run("check", "r.json", "--detail", "L9").err
    assert "matches no case" in run("check", "r.json", "--detail", "L1:9 miles").err


def test_rows_are_never_dropped_or_shifted_unseen(run, tmp_path):
    row = CLEAN.split("\n")[1]
    assert "second, different header" in batch(run, tmp_path, f"{CLEAN}\n{HEAD},axial\n{row},5\n").err
    assert len(batch(run, tmp_path, CLEAN + CLEAN).rows) == 4
    split = batch(run, tmp_path, f"{HEAD},M_mid,w\n" + f"{row.replace('1420', '9,500')},,\n" * 2)
    assert [line["status"] for line in split.rows] == ["error"] * 4
    book = openpyxl.load_workbook(io.BytesIO(workbook(HEAD.split(","), CELLS)))
    book.copy_worksheet(book.active)["M1"] = "axial"
    book.save(tmp_path / "two.xlsx")
    assert "each hold a table" in run("batch", "two.xlsx", "--units", "us", "--out", "out.csv").err


def test_a_formula_that_was_never_worked_out_is_not_read_as_zero(run, tmp_path):
    def stored(value):
        packed = io.BytesIO()
        with zipfile.ZipFile(io.BytesIO(workbook(HEAD.split(","), [*CELLS[:-1], "=120*750"]))) as old:
            parts = {name: re.sub(rb"<v ?/>|<v></v>", b"<v>%d</v>" % value, old.read(name)) for name in old.namelist()}
        with zipfile.ZipFile(packed, "w") as new:
            for name, data in parts.items():
                new.writestr(name, data)
        return batch(run, tmp_path, packed.getvalue()).rows[0]

    assert "no stored value" in stored(0)["message"]
    assert stored(90000)["status"] == "fail"


def test_an_axial_column_is_read_or_refused_and_an_ignored_one_is_on_record(run, tmp_path):
    def check(heading):
        return run("check", with_forces(tmp_path, f"load,x,M,{heading}\nA,0,900,900\nA,180,900,900\n"), "--json", "-")

    assert [check(heading).code for heading in ("P", "Pu", "Axial load", "N", "Fx (kip)")] == [1, 1, 1, 2, 2]
    assert '"Torsion"' in json.loads(check("Torsion").out)["warnings"][0]
    assert "no heading" in json.loads(check("").out)["warnings"][0]


def test_units_may_stand_above_the_header(tmp_path):
    result = haunch.check(with_forces(tmp_path, ",ft,kip-ft\nload,x,M\nA,0,100\nA,15,100\n")).to_dict()
    assert result["checks"][0]["values"]["M_u"] == 1200


@pytest.mark.parametrize("ends", [(1000, -500), (0, 0)])
def test_an_envelope_under_one_name_is_refused(run, tmp_path, ends):
    rows = [f"E,{x},{M}" for x in range(0, 181, 30) for M in (ends if x in (0, 180) else (900, -2500))]
    done = run("check", with_forces(tmp_path, "\n".join(["load,x,M", *rows])))
    assert (done.code, "envelope as two loads" in done.err) == (2, True)


def test_a_vanishing_length_spoils_only_its_own_row(run, tmp_path):
    row = CLEAN.split("\n")[1]
    done = batch(run, tmp_path, f"{HEAD},shape\n{row.replace('260', '1e-200')},parabola\n{row},parabola\n")
    assert [line["status"] == "error" for line in done.rows] == [True, True, False, False]
