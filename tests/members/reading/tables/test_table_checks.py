"""What a table leaves open is refused or said: units, blanks, totals, signs and whose rows they are."""

import json

import pytest
from builders import ROOT, member, save
from sheets import HEAD, R1, R2, book_of, column, csv_of, member_under, read

import haunch
from haunch import InputError
from haunch.solver.job import load_job


def headed(**units):
    return [f"{name} ({units[name]})" if name in units else name for name in HEAD]


def unit_row(**units):
    return [units.get(name) for name in HEAD]


def warnings_of(folder, table, **signs):
    return " ".join(haunch.check(member_under(folder, table, **signs)).to_dict()["warnings"])


@pytest.mark.parametrize(
    ("rows", "bare"),
    [
        ([HEAD, unit_row(M_left="kip-ft"), R1], "M_right"),
        ([unit_row(M_right="kN-m"), HEAD, R1], "M_left"),
        ([unit_row(M_left="Moments (kip-ft)"), HEAD, R1], "M_right"),
        ([headed(M_left="kip-ft"), R1], "M_right"),
        ([HEAD, unit_row(h_left="ft"), R1], "h_right"),
        ([HEAD, unit_row(tw="mm"), R1], "bf_top"),
    ],
)
def test_a_unit_on_one_of_two_like_columns_is_refused(tmp_path, rows, bare):
    with pytest.raises(InputError, match=f"column {bare} has no unit"):
        read(tmp_path, csv_of(*rows))


@pytest.mark.parametrize(
    "table",
    [
        csv_of(HEAD, R1),
        csv_of([*headed(length="ft", M_left="kip-ft", M_right="kip-ft"), "axial", "M_mid"], [*R1, 150, None]),
        csv_of(HEAD, unit_row(length="ft", h_left="in", M_left="kip-ft"), [*R1[:11], 0]),
        (ROOT / "app/starters/batch.csv").read_text("utf-8"),
    ],
    ids=["bare", "feet and kips", "bare zero", "starter"],
)
def test_ordinary_mixes_of_units_raise_no_doubt(tmp_path, table):
    assert read(tmp_path, table).warnings == []


@pytest.mark.parametrize(
    ("rows", "name", "unit"),
    [
        ([headed(length="ft"), R1], "M_right", "kip-in"),
        ([["All moments in kip-ft"], HEAD, R1], "M_right", "kip-in"),
        ([HEAD, [*R1[:11], "-200 kip-ft"], R2], "M_right", "kip-in"),
        ([headed(M_left="kip-ft", M_right="kip-ft"), R1], "length", "in"),
        ([[*headed(length="ft"), "x_step"], [*R1, 5]], "x_step", "in"),
        ([[*headed(length="ft", M_left="kip-ft", M_right="kip-ft"), "w"], [*R1, 1]], "w", "kip/in"),
        ([[*headed(length="m", M_left="kN-m", M_right="kN-m"), "axial"], [*R1, 1]], "axial", "kip"),
    ],
)
def test_an_assumed_unit_is_named(tmp_path, rows, name, unit):
    warnings = read(tmp_path, csv_of(*rows)).warnings
    assert any(f"column {name} " in each and f"assumed to be {unit}." in each for each in warnings)


def test_a_bare_moment_beside_feet_is_warned_of(tmp_path):
    assert "assumed to be kip-in" in warnings_of(tmp_path, "load,x (ft),M\nA,0,900\nA,15,900")


def test_blanks_in_a_batch_keep_their_meaning_and_are_warned_of(tmp_path):
    sheet = read(tmp_path, csv_of([*HEAD, "axial", "w", "M_mid"], [*R1, 150, 0, 300], [*R2, None, None, None]))
    assert column(sheet, "axial") == [150, None]
    assert [each.split(" but ")[0] for each in sheet.warnings] == [
        "Column axial is blank in row 3",
        "Column M_mid is blank in row 3",
    ]


def test_blanks_in_a_table_of_forces(tmp_path):
    with pytest.raises(InputError, match="column P is blank in row 3"):
        warnings_of(tmp_path, "load,x,M,P\nA,0,900,50\nA,180,900,")
    assert 'blank for "B"' in warnings_of(tmp_path, "load,x,M,P\nA,0,900,50\nA,180,900,50\nB,0,900,\nB,180,900,")
    assert warnings_of(tmp_path, "load,x,M,P\nA,0,900,\nA,180,900,") == ""


SUMS = [a + b for a, b in zip(R1[1:], R2[1:], strict=True)]


@pytest.mark.parametrize("total", [["Total", *SUMS], ["TOTAL:", 240], ["Frame A total", *SUMS], ["Sum", "=SUM(B2:B3)"]])
def test_a_total_is_left_out_and_said_to_be(tmp_path, total):
    sheet = read(tmp_path, book_of(HEAD, R1, R2, total))
    assert (column(sheet, "name"), "left out, in row 4" in sheet.warnings[0]) == (["R1", "R2"], True)


def test_a_name_alone_drops_no_row(tmp_path):
    sheet = read(tmp_path, csv_of(HEAD, R1, ["Total", *R2[1:]], ["G2 total load", 99, *R2[2:]], ["Total", 77, *R2[2:]]))
    *members, doubtful = column(sheet, "name")
    assert (members, "looks like a total" in doubtful) == (["R1", "Total", "G2 total load"], True)


def test_a_total_of_forces_is_no_load_but_a_load_may_be_called_total(tmp_path):
    result = haunch.check(member_under(tmp_path, "load,x,M\nA,0,900\nA,180,900\nTotal,,1800")).to_dict()
    assert ([load["name"] for load in result["input"]["load"]], "row 4" in result["warnings"][0]) == (["A"], True)
    result = haunch.check(member_under(tmp_path, "load,x,M\nA,0,0\nA,180,900\nTotal,0,0\nTotal,180,90000"))
    assert result.to_dict()["status"] == "fail"


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([["Mark", *HEAD[1:]], R2, HEAD, R1], "row 1: a second, different header"),
        ([HEAD, R1, ["Mark", *headed(length="ft")[1:]], R2], "row 3: a second, different header"),
        ([HEAD, R1, unit_row(M_left="kip-ft", M_right="kip-ft"), R2], "row 3: these units are not next to the header"),
        ([unit_row(M_left="ton-m", M_right="ton-m"), HEAD, R1], "short, long or metric"),
    ],
)
def test_rows_that_the_header_does_not_govern_are_refused(tmp_path, rows, words):
    with pytest.raises(InputError, match=words):
        read(tmp_path, csv_of(*rows))


def test_a_row_above_the_header_is_warned_of(tmp_path):
    assert "above the header, in row 1" in read(tmp_path, csv_of(R2, HEAD, R1)).warnings[0]


def test_a_late_cell_under_no_heading_is_warned_of(tmp_path):
    assert "Column 13 has no heading" in read(tmp_path, csv_of([*HEAD, None], *[R1] * 1001, [*R2, 150])).warnings[0]


EXPORT = "TABLE: Element Forces\nFrame,Station,load,P,M\nText,ft,Text,Kip,Kip-ft\n11,0,C1,-40,-50\n11,15,C1,-40,100"


@pytest.mark.parametrize(
    ("table", "signs", "assumed"),
    [
        (EXPORT, {}, "PM"),
        (EXPORT.replace("-40", "40"), {}, "PM"),
        (EXPORT.replace("-40", "-7e-14"), {}, "M"),
        (EXPORT, {"axial_positive": "tension"}, "M"),
        (EXPORT, {"axial_positive": "compression", "moment_positive": "sagging"}, ""),
        ("load,x,M,P\nA,0,900,-40\nA,180,900,-40", {}, "P"),
        ("load,x,M,P,V\nA,0,900,40,0\nA,180,900,40,0", {}, ""),
        ("load,x,M,P\nA,0,900,-7e-14\nA,180,900,7e-14", {}, ""),
    ],
)
def test_an_assumed_sign_is_named(tmp_path, table, signs, assumed):
    warnings = warnings_of(tmp_path, table, **signs)
    assert "".join(name for name in "PM" if f"The sign of {name}" in warnings) == assumed


def test_stated_signs_give_the_typed_loads_result(tmp_path):
    file = member_under(tmp_path, EXPORT, axial_positive="Tension", moment_positive="hogging")
    result = haunch.check(file)
    assert result.ratio == pytest.approx(haunch.check(member(M=[600, -1200], load={"axial": 40})).ratio)
    assert haunch.check(result.to_dict()).ratio == result.ratio


def test_the_sheet_units_and_signs_are_noted_outside_the_result(tmp_path):
    book = book_of(["load", "x (ft)", "M (kip-ft)", "P"], ["A", 0, 50, 5], ["A", 15, 50, 5])
    file = member_under(tmp_path, book, axial_positive="tension")
    assert load_job(file)[0].notes == [
        'Forces were read from in.xlsx, sheet "Frame A": x in ft, M in kip-ft, P in kip, sagging and tension positive.'
    ]
    assert "Frame A" not in json.dumps(haunch.check(file).to_dict())


@pytest.mark.parametrize(
    ("forces", "words"),
    [
        ({"file": "in.csv", "axial_positive": "up"}, "forces.axial_positive: .* compression, tension"),
        ({"file": "in.csv", "axial_postive": "tension"}, "forces.axial_postive: unknown key"),
        ({"axial_positive": "tension"}, "forces.file: missing"),
        (["in.csv"], "forces: expected a table"),
    ],
)
def test_a_wrong_forces_table_is_one_problem(forces, words):
    file = member() | {"forces": forces}
    del file["load"]
    with pytest.raises(InputError, match=words) as error:
        haunch.check(file)
    assert len(error.value.problems) == 1


def test_no_output_replaces_the_file_of_a_forces_table(run, tmp_path):
    file = member_under(tmp_path, EXPORT, axial_positive="tension")
    (tmp_path / "study.json").write_text(json.dumps({"base": file.name, "vary": {"steel.Fy": [50, 55]}}))
    codes = [run("check", file, "--json", "in.csv").code, run("sweep", "study.json", "--out", "in.csv").code]
    assert (codes, (tmp_path / "in.csv").read_text("utf-8")) == ([2, 2], EXPORT)


@pytest.mark.parametrize("heading", ["Frame", "Member No.", "Elem", "Unique Name"])
def test_two_members_rows_are_refused(tmp_path, heading):
    table = f"{heading},load,x,M\nA,C1,0,0\n,C1,90,900\n,C1,180,0\nB,C1,30,5\n,C1,100,9"
    with pytest.raises(InputError, match=f'"A" and "B" in the column "{heading}" overlap'):
        warnings_of(tmp_path, table)


def test_two_members_rows_are_noticed_without_their_names(tmp_path):
    first = "load,x,M\nC1,0,0\nC1,90,900\nC1,180,0\n"
    with pytest.raises(InputError, match="keep one member's rows"):
        warnings_of(tmp_path, first + "C1,0,0\nC1,80,9\nC1,160,0")
    assert "sorted into one diagram" in warnings_of(tmp_path, first + "C1,5,0\nC1,80,9\nC1,160,0")


def test_elements_end_to_end_are_one_member(tmp_path):
    file = member_under(tmp_path, "Element,load,x,M\n2,C1,90,900\n2,C1,180,0\n1,C1,0,0\n1,C1,90,900")
    assert haunch.check(file).ratio == pytest.approx(haunch.check(member(M=[0, 900, 0])).ratio)


@pytest.mark.parametrize(("unit", "end"), [("ft", "20.33"), ("ft", "20.3"), ("m", "6.20"), ("ft", "2.033E+01")])
def test_a_station_may_be_rounded_as_printed(tmp_path, unit, end):
    typed = haunch.check(member(244, M=[-1200, 720])).ratio
    text = f"load,x ({unit}),M\nA,0,-1200\nA,{end},720"
    book = book_of(["load", f"x ({unit})", "M"], ["A", 0, -1200], ["A", float(end), 720])
    assert [haunch.check(member_under(tmp_path, table, 244)).ratio for table in (text, book)] == [typed, typed]


@pytest.mark.parametrize("end", ["20.32", "20.30", "20.4", "20"])
def test_a_station_short_by_more_than_its_rounding_is_refused(tmp_path, end):
    with pytest.raises(InputError, match="its stations run from 0 to"):
        haunch.check(member_under(tmp_path, f"load,x (ft),M\nA,0,-1200\nA,{end},720", 244))


def test_a_sweep_that_varies_its_table_of_forces_spares_each(run, tmp_path):
    forces = "load,x,M\nA,0,1\nA,180,1\n"
    (tmp_path / "girder.csv").write_text(forces)
    file = {key: value for key, value in member().items() if key != "load"} | {"forces": {"file": "other.csv"}}
    save(tmp_path, file)
    (tmp_path / "girder.toml").write_text('base = "member.json"\n[vary]\n"forces.file" = ["girder.csv"]\n')
    assert (run("sweep", "girder.toml").code, (tmp_path / "girder.csv").read_text()) == (2, forces)
