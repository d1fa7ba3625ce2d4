"""Each program's table, however it was saved, gives the forces that statics gave it."""

import datetime
import subprocess
import sys
import tomllib

import pytest
from builders import ROOT, member, save
from programs import (
    CSI,
    FACTORS,
    HOGGING,
    LENGTHS,
    SPAN,
    assert_is_the_girder,
    etabs,
    girder,
    midas,
    model,
    moment,
    printed,
    pynite,
    read,
    rfem,
    rfem_book,
    risa,
    sap,
    staad,
    text_of,
    thrust,
    workbook,
)
from sheets import member_under

import haunch
from haunch import InputError
from haunch.engine.quantity import SI, US
from haunch.members.reading import sizes
from haunch.members.reading.member_files.forces_file import survey

PROGRAMS = {
    "SAP2000": (sap, CSI),
    "ETABS": (etabs, CSI),
    "MIDAS": (midas, CSI | {"element_lengths": LENGTHS}),
    "STAAD": (staad, HOGGING),
    "RISA": (risa, HOGGING | {"element_lengths": LENGTHS}),
    "PyNite": (pynite, HOGGING),
}
REACTIONS = [["TABLE:  Joint Reactions"], ["Joint", "OutputCase", "F1", "F3", "M2"], ["1", "D", 3.5, 32, 160]]


def with_numeric_labels(table):
    return [[int(cell) if str(cell).isdigit() else cell for cell in row] for row in table]


SAVED = {
    "commas": text_of,
    "decimal commas": lambda table: text_of(table, ";", ","),
    "tabs in utf-16": lambda table: text_of(table, "\t").replace("\n", "\r\n").encode("utf-16"),
    "workbook": lambda table: workbook(Cover=[["Job 12"]], Reactions=REACTIONS, Forces=with_numeric_labels(table)),
    "labels as decimals": lambda table: text_of(
        [[float(cell) if isinstance(cell, int) else cell for cell in row] for row in with_numeric_labels(table)]
    ),
    "columns reversed": lambda table: text_of([row[::-1] for row in table]),
    "among other tables": lambda table: text_of([*REACTIONS * 30, [], *table, [], *REACTIONS]),
}


@pytest.mark.parametrize("form", SAVED)
@pytest.mark.parametrize("program", PROGRAMS)
def test_each_layout_however_saved(program, form):
    write, keys = PROGRAMS[program]
    table = read(SAVED[form](write(model())), **keys)
    assert_is_the_girder(table)
    assert program in table.notes[0]


@pytest.mark.parametrize("program", PROGRAMS)
def test_an_element_drawn_backwards(program):
    write, keys = PROGRAMS[program]
    assert_is_the_girder(read(write(model(backwards="13")), elements=["-1", "2", -3], **keys))


def test_a_sheet_for_each_combination():
    table = read(rfem_book(model()))
    assert_is_the_girder(table)
    assert [load["name"] for load in table.loads] == ["CO1", "CO2"]


def test_a_title_for_each_combination():
    first, second = (rfem([row for row in model() if row.load == load]) for load in FACTORS)
    for between in ([], second[:2]):
        table = read(text_of([["CO1 - Dead"], *first, ["CO2 - Wind"], *between, *second[2:]], ";", ","))
        assert_is_the_girder(table)
        assert [load["name"] for load in table.loads] == ["CO1", "CO2"]


def test_an_extreme_between_the_stations_is_kept():
    table = rfem(girder(edges={"1": (0, 24)}, factors={"D": 1}, count=6))
    table[-2] = [None, "Max My", 16, -thrust(16), 0, 0, 0, moment(16), 0]
    assert max(point["M"] for point in read(table, elements=["1"]).loads[0]["moment"]) == pytest.approx(12 * 96)


@pytest.mark.parametrize("align", "><")
def test_a_printed_table_with_spaces_in_names_and_several_pages(align):
    table = sap([row._replace(load=f"1.2 {row.load} + S") for row in model()])
    page = [["SAP2000 v22    3/4/25 10:15:00    Page 2"], *table[:3]]
    result = read(printed([*REACTIONS, *table[:20], *page, *table[20:], *REACTIONS], align))
    assert_is_the_girder(result)
    assert result.loads[0]["name"] == "1.2 D + S"


def test_a_table_printed_in_parts_is_refused():
    table = [[*row[:5], *row[9:]] for row in sap(model())]
    table[0] = ["Table:  Element Forces - Frames, Part 2 of 2"]
    with pytest.raises(InputError, match="printed in parts"):
        read(printed(table))


@pytest.mark.parametrize(
    ("units", "factors"),
    [
        (("m", "KN", "KN-m"), (0.3048, 4.4482216152605)),
        (("mm", "N", "N-mm"), (304.8, 4448.2216152605)),
        (("cm", "Kgf", "Kgf-cm"), (30.48, 453.59237)),
        (("m", "Tonf", "Tonf-m"), (0.3048, 0.45359237)),
        (("in", "Lb", "Lb-in"), (12, 1000)),
    ],
)
def test_other_units(units, factors):
    table = read(sap(model(), units, factors))
    assert_is_the_girder(table)
    assert table.moment_unit == units[2]


def test_quarter_points_that_a_spreadsheet_made_dates():
    table = midas(model())
    for row in table[1:]:
        if "/" in row[2]:
            row[2] = datetime.date(2025, int(row[2][0]), 4)
    assert_is_the_girder(read(workbook(Sheet=table), element_lengths=LENGTHS))


def test_rows_in_any_order_or_twice():
    table = sap(model())
    assert_is_the_girder(read(table[:3] + sorted(table[3:], key=lambda row: (row[2], row[10]))))
    assert_is_the_girder(read(table + table))


def test_the_notes_say_how_it_was_read():
    notes = read(workbook(Forces=sap(model(backwards="2"))), elements=["1", "-2", "3"], loads=["D"]).notes
    assert notes == [
        'Forces were read from in.csv, sheet "Forces", in the SAP2000 or ETABS layout.',
        "Elements, from left to right: 1 (6 ft), 2 (10 ft, drawn from right to left, its moments keeping their signs) "
        "and 3 (8 ft).",
        "Columns: distance from Station (ft), major-axis moment from M3 (Kip-ft), axial force from P (Kip), "
        "shear from V2 (Kip), minor-axis moment from M2 (Kip-ft) and torsion from T (Kip-ft).",
        "A positive moment was read as sagging (top flange in compression), and a positive axial force as tension.",
        'Loads read: "D".',
    ]


def test_an_export_gives_the_typed_loads_result(tmp_path):
    places = [0, 1.5, 3, 4.5, 6, 8.5, 11, 13.5, 16, 18, 20, 22, 24]
    axial = [{"at": 12 * x, "P": thrust(x)} for x in places]
    typed = member(12 * SPAN, M=[(12 * x, 12 * moment(x)) for x in places], load={"axial": axial})
    file = member_under(tmp_path, text_of(staad(model())), 12 * SPAN, elements=[1, 2, 3], loads="D", **HOGGING)
    assert haunch.check(file).ratio == pytest.approx(haunch.check(typed).ratio)


def test_the_lines_offered_can_be_pasted(run, tmp_path):
    (tmp_path / "in.csv").write_text(text_of(sap(model())))
    file = {key: value for key, value in member(12 * SPAN).items() if key != "load"}
    refused = run("check", save(tmp_path, file | {"forces": "in.csv"}))
    assert refused.code == 2
    assert all(words in refused.err for words in ("SAP2000", '"9" (19 ft)', '"D" and "W"'))
    offered = tomllib.loads(refused.err[refused.err.index("\n[forces]\n") :])
    assert offered == {"forces": {"file": "in.csv", "elements": ["1", "2", "3"], **CSI}}
    assert run("check", save(tmp_path, file | offered)).code in (0, 1)


@pytest.mark.parametrize("key", CSI)
def test_no_sign_is_guessed(key):
    with pytest.raises(InputError, match=f"must also give `{key}`"):
        read(sap(model()), **{key: None})


def test_an_unusual_axial_sign_is_used_and_warned_of():
    table = read(sap(model()), axial_positive="compression")
    assert (table.loads[0]["axial"][0]["P"], "usually tension" in table.warnings[0]) == (-30, True)


STRANGE = [
    ["Stab", "Fall", "Ort", "Normal", "Quer", "Biegung"],
    *([row.element, row.load, row.x, -row.P, row.V, row.M] for row in model()),
]
MAPPING = {"element": "Stab", "load": "Fall", "x": "Ort (ft)", "M": "Biegung (kip-ft)", "V": "Quer", "P": "Normal"}


def test_an_unknown_layout_is_listed_and_can_be_mapped():
    with pytest.raises(InputError, match=r'(?s)columns are "Stab", "Fall", .* and "Biegung".*\ncolumns = { element'):
        read(STRANGE)
    assert_is_the_girder(read(STRANGE, columns=MAPPING))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"M": "Moment"}, 'has M = "Moment", but the table\'s headings are "Stab"'),
        ({"P": None}, '"Normal" looks like an axial force'),
        ({"M": "Biegung"}, "times as fast as its shears imply"),
        ({"x": "Ort"}, "the stations cover 24 in"),
    ],
)
def test_a_wrong_mapping_is_refused(change, words):
    with pytest.raises(InputError, match=words):
        read(STRANGE, columns=MAPPING | change)


def test_a_column_that_is_not_mapped_is_warned_of():
    assert '"Quer" were not read' in read(STRANGE, columns=MAPPING | {"V": None}).warnings[0]


def test_one_renamed_heading():
    assert_is_the_girder(read(text_of(sap(model())).replace("M3", "Strong"), columns={"M": "Strong"}))


def test_units_that_a_plain_dump_lacks_can_be_stated():
    head, *rows = pynite(model())
    table = [head, *([*row[:2], row[2] / 12, *row[3:5], row[5] / 12] for row in rows)]
    result = read(table, columns={"x": "x (ft)", "M": "Mz (kip-ft)"}, **HOGGING)
    assert_is_the_girder(result)
    assert ("PyNite" in result.notes[0], result.moment_unit) == (True, "kip-ft")


def test_haunchs_own_columns_with_elements_or_loads():
    head = ["Member", "load", "x (ft)", "M (kip-ft)", "P", "V"]
    for starts in ({"1": 0, "2": 0, "3": 0}, {"1": 0, "2": 6, "3": 16}):
        table = [head, *([r.element, r.load, starts[r.element] + r.x, r.M, r.P, r.V] for r in girder())]
        assert_is_the_girder(read(table, axial_positive="compression"))
    assert "The sign of M is not stated" in read(table, moment_positive=None).warnings[0]
    assert [load["name"] for load in read(table, elements=None, loads="W").loads] == ["W"]


def test_a_survey():
    found = survey(text_of(sap(model())).encode(), "a.csv", SI)
    assert (found.layout, found.loads, found.needs_lengths) == ("SAP2000 or ETABS", ["D", "W"], False)
    assert found.elements == pytest.approx({"9": 5791.2, "1": 1828.8, "2": 3048, "3": 2438.4})
    assert (found.moment_positive, found.axial_positive, found.columns["M"]) == ("sagging", "tension", "M3")
    found = survey(workbook(Sheet=risa(model())), "a.xlsx", US)
    assert (found.needs_lengths, found.elements) == (True, dict.fromkeys("9123"))
    strange = text_of(STRANGE).encode()
    assert survey(strange, "a.csv", US)[:2] == ("", STRANGE[0])
    assert survey(strange, "a.csv", US, MAPPING).elements["2"] == 120
    assert survey(b"load,x,M\nA,0,1\nA,9,2", "a.csv", US).layout == "Haunch"


@pytest.mark.parametrize(("limit", "most"), [("TABLE_BYTES", 1000), ("ROWS", 20), ("LOADS", 1), ("POINTS", 12)])
def test_the_size_limits_hold_for_bytes(monkeypatch, limit, most):
    monkeypatch.setattr(sizes, limit, most)
    with pytest.raises(InputError, match="than the limit of"):
        read(sap(model()))


def test_an_ordinary_table_does_not_load_the_reader_of_exports():
    code = "import sys, haunch.solver.job as job\nfor file in sys.argv[1:]: job.load_job(file); print(*sys.modules)"
    files = [ROOT / "examples" / name for name in ("tapered-rafter.toml", "three-span-girder.toml")]
    typed, own = subprocess.check_output([sys.executable, "-c", code, *files], text=True).splitlines()
    assert ("tables.sheet" in own, "reading.exports" in own, "tables.sheet" in typed) == (True, False, False)
