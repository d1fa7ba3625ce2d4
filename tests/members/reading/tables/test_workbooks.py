"""What a person sees in a workbook is what is read: merged, formatted and hidden cells, and every sheet."""

import csv
import re
import time
import zipfile

import pytest
from openpyxl.styles import Border, Side
from sheets import HEAD, R1, R2, book_of, column, member_under, read, written

import haunch
from haunch import InputError
from haunch.members.reading.tables.table_file import TableFile

BLANKS = [None] * 10
KIP_FT = dict.fromkeys(("K2", "L2"), '0" kip-ft"')


@pytest.mark.parametrize(
    "book",
    [
        book_of(HEAD, [*BLANKS, "kip-ft"], R2, merged=["K2:L2"]),
        book_of([*BLANKS, "kip-ft"], HEAD, R2, merged=["K1:L1"]),
        book_of([*BLANKS, "Moments (kip-ft)"], HEAD, R2, merged=["K1:L1"]),
        book_of(HEAD, [*BLANKS, "kip-ft"], R2, merged=["K2:L2", *(f"{c}1:{c}2" for c in "ABCDEFGHIJ")]),
        book_of(
            [*HEAD[:10], "Moments, kip-ft"],
            [*BLANKS, *HEAD[10:]],
            R2,
            merged=["K1:L1", *(f"{c}1:{c}2" for c in "ABCDEFGHIJ")],
        ),
        book_of(
            ["2026 schedule (rev. B)"], HEAD, R2, merged=["A1:XFD1"], formats=dict.fromkeys(("K3", "L3"), '0"k-ft"')
        ),
        book_of(HEAD, R2, formats=KIP_FT),
        book_of(
            HEAD, R2, formats=dict.fromkeys(("K2", "L2"), r"#,##0.0\ \k\i\p\-\f\t_);[Red]\(#,##0.0\ \k\i\p\-\f\t\)")
        ),
        book_of(HEAD, R2, formats=dict.fromkeys(("K2", "L2"), 'General" kip·ft"')),
        book_of(HEAD, R2, formats=dict.fromkeys(("K2", "L2"), "0\\ [$kip-ft-409]")),
        book_of(HEAD, [*R2[:10], "-90", "-480"], formats=dict.fromkeys(("K2", "L2"), '@" kip-ft"')),
        book_of([*HEAD[:10], "M_left (kip-ft)", "M_right (k-ft)"], R2, formats=KIP_FT),
    ],
)
def test_a_unit_counts_wherever_it_is_shown(tmp_path, book):
    sheet = read(tmp_path, book)
    assert (column(sheet, "M_left"), column(sheet, "M_right"), column(sheet, "tw")) == ([-1080], [-5760], [0.25])


def test_a_row_in_formatted_units_fails_as_it_should(run, tmp_path):
    table = written(tmp_path, book_of([*HEAD, "axial"], [*R2, 150], formats=KIP_FT))
    assert run("batch", table, "--units", "us", "--path", "dg25", "--out", "out.csv").code == 1
    (row,) = csv.DictReader((tmp_path / "out.csv").read_text("utf-8").splitlines())
    typed = haunch.check(
        {
            "units": "us",
            "steel": {"Fy": 55},
            "member": {
                "length": 120,
                "web_depth": [{"at": 0, "h": 24}, {"at": 120, "h": 34}],
                "web": {"t": 0.25},
                **{flange: {"b": 8, "t": 0.5} for flange in ("top_flange", "bottom_flange")},
            },
            "load": {"moment": [{"at": 0, "M": -1080}, {"at": 120, "M": -5760}], "axial": 150},
        }
    )
    assert float(row["ratio"]) == pytest.approx(typed.ratio, rel=1e-6)


def test_merged_values_count_across_and_down(tmp_path):
    rows = [[*R1[:4], None, *R1[5:], 150], [*R2[:3], None, None, *R2[5:]], [], ["R3", *R2[1:], 7]]
    sheet = read(tmp_path, book_of([*HEAD, "axial"], *rows, merged=["D2:E3", "M2:M4"]))
    assert (column(sheet, "h_right"), column(sheet, "axial"), sheet.warnings) == ([24, 24, 34], [150, 150, 7], [])


def test_merged_load_names_and_wide_columns_of_forces(tmp_path):
    rows = [["load", "x", "P", "M"], ["A", 0, 5, 100], [None, 180, None, 900]]
    book = book_of(*rows, merged=["A2:A3", "C2:C3", "D1:E1", "D2:E2"])
    result = haunch.check(member_under(tmp_path, book)).to_dict()
    (load,) = result["input"]["load"]
    assert ([point["M"] for point in load["moment"]], [point["P"] for point in load["axial"]]) == ([100, 900], [5, 5])
    assert result["warnings"] == []


def test_two_values_under_one_merged_heading_are_refused(tmp_path):
    with pytest.raises(InputError, match="two columns are both M_right"):
        read(tmp_path, book_of(HEAD, [*R1, 900], merged=["L1:M1"]))


@pytest.mark.parametrize(
    "code",
    [
        "0.00",
        "#,##0",
        "0.00E+00",
        "# ?/?",
        "# ??/16",
        "0;[Red]0",
        '_(* #,##0_);_(* \\(#,##0\\);_(* "-"??_);_(@_)',
        '"M = "0',
        "@",
        "0.0;@",
    ],
)
def test_a_format_that_only_dresses_the_number_changes_nothing(tmp_path, code):
    sheet = read(tmp_path, book_of(HEAD, R2, formats=dict.fromkeys(("A2", "F2", "L1", "L2"), code)))
    assert (column(sheet, "M_right"), column(sheet, "tw"), column(sheet, "name")) == ([-480], [0.25], ["R2"])


@pytest.mark.parametrize(
    "code", ["0%", "0.0,", '0.0,," kip-in"', '0" kip-ft"', '0" kip"', '0" tons"', "0;0", '[<0]0" kip-ft";0" kip-in"']
)
def test_a_format_that_contradicts_its_cell_spoils_the_row(tmp_path, code):
    sheet = read(tmp_path, book_of([*HEAD[:10], "M_left (kip-in)", "M_right (kip-in)"], R2, formats={"L2": code}))
    assert "number format" in column(sheet, "M_right")[0]


def test_pounds_shown_as_kips_are_read(tmp_path):
    sheet = read(tmp_path, book_of([*HEAD, "axial (lb)"], [*R2, 150_000], formats={"M2": '0,"k"'}))
    assert column(sheet, "axial") == [pytest.approx(150)]


def test_a_unit_in_the_format_of_some_cells_only_is_refused(tmp_path):
    with pytest.raises(InputError, match="some cells, but not of all"):
        read(tmp_path, book_of(HEAD, R1, R2, formats=KIP_FT))


def test_a_sheet_that_nearly_matches_is_refused_by_name(tmp_path):
    with pytest.raises(InputError, match=r'sheet "B" looks like a second table.*lacks name'):
        read(tmp_path, book_of(HEAD, R1, B=[["Mark", *HEAD[1:]], R2]))
    forces = book_of(["load", "x", "M"], ["A", 0, 1], ["A", 180, 1], B=[["LC", "x", "M"], ["B", 0, 9000]])
    with pytest.raises(InputError, match='sheet "B" looks like a second table'):
        haunch.check(member_under(tmp_path, forces))


def test_every_sheet_is_accounted_for(tmp_path):
    book = book_of(HEAD, R1, Cover=[["Job 12"]], More=[list("abcdefghijkl"), R2], Old=[HEAD, R2], Empty=[])
    book["Old"].sheet_state = "hidden"
    sheet = read(tmp_path, book)
    assert column(sheet, "name") == ["R1"]
    assert sheet.warnings == [
        'The sheet "More" does not have the table\'s columns, and was not read.',
        'The sheet "Old" is hidden, and was not read.',
    ]
    assert ('in.xlsx, sheet "Frame A"' in sheet.notes[0], '"Cover"' in sheet.notes[1]) == (True, True)


def test_a_table_on_a_hidden_sheet_is_named(tmp_path):
    book = book_of(["Cover"], Old=[HEAD, R2])
    book["Old"].sheet_state = "hidden"
    with pytest.raises(InputError, match='hidden sheet, "Old"'):
        read(tmp_path, book)


def test_hidden_rows_and_columns_are_read_and_said_to_be(tmp_path):
    book = book_of(HEAD, R1, R2)
    book.active.row_dimensions[3].hidden = True
    book.active.column_dimensions.group("K", "L", hidden=True)
    sheet = read(tmp_path, book)
    assert column(sheet, "M_right") == [-200, -480]
    assert [warning.split(": ")[1] for warning in sheet.warnings] == ["row 3.", "M_left and M_right."]


def test_a_border_on_the_last_cell_costs_nothing(tmp_path):
    book = book_of(HEAD, R1, R2)
    book.active["XFD1048576"].border = Border(left=Side("thin"))
    start = time.process_time()
    assert column(read(tmp_path, book), "name") == ["R1", "R2"]
    assert time.process_time() - start < 5


def test_a_value_far_to_the_right_is_not_lost(tmp_path):
    book = book_of(HEAD, R1)
    book.active["ZZ2"] = 150
    with pytest.raises(InputError, match="limit of 200 columns"):
        read(tmp_path, book)


def test_strict_open_xml_is_refused_by_name(run, tmp_path):
    usual, strict = b"schemas.openxmlformats.org/spreadsheetml/2006", b"purl.oclc.org/ooxml/spreadsheetml"
    with zipfile.ZipFile(written(tmp_path, book_of(HEAD, R1))) as old, zipfile.ZipFile("strict.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(usual, strict))
    done = run("batch", "strict.xlsx", "--units", "us", "--out", "out.csv")
    assert (done.code, "Strict Open XML" in done.err) == (2, True)


def rows_after_editing(tmp_path, book, edit):
    """Returns the rows of a one-sheet workbook whose sheet's XML has gone through `edit`."""
    with zipfile.ZipFile(written(tmp_path, book)) as old, zipfile.ZipFile(tmp_path / "edited.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name, edit(old.read(name).decode()) if "sheet1" in name else old.read(name))
    (grid,) = TableFile.at(tmp_path / "edited.xlsx").grids()
    return dict(grid.rows)


@pytest.mark.parametrize(
    "edit",
    [
        lambda xml: re.sub(r' r="\w+"', "", xml),
        lambda xml: re.sub(r"<(/?)(\w)", r"<\1x:\2", xml).replace("xmlns=", "xmlns:x="),
    ],
    ids=["no addresses", "prefixed tags"],
)
def test_a_sheet_is_read_however_its_xml_is_written(tmp_path, edit):
    row = ["A & <B>", True, -1.5e-7, 7]
    assert rows_after_editing(tmp_path, book_of(HEAD, row, merged=["D2:E2"]), edit) == {1: HEAD, 2: [*row, 7]}


def test_a_long_sheet_is_read_whole_and_refused_if_cut_short(tmp_path):
    rows = {n: [f"R{n}", n / 8, None, "é" * (n % 90 + 1)] for n in range(1, 2001)}
    book = book_of(*rows.values(), merged=["B2000:C2000"])
    rows[2000][2] = rows[2000][1]
    assert rows_after_editing(tmp_path, book, str) == rows
    with pytest.raises(InputError, match="not a readable XLSX"):
        rows_after_editing(tmp_path, book, lambda xml: xml[: xml.index('<row r="1500"')])


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ('<c t="inlineStr"><is><r><t>R</t></r><r><t>1</t></r><rPh><t>reading</t></rPh></is></c>', "'R1'"),
        ('<c t="inlineStr"><is><t>R</t><r><t>2</t></r></is></c>', "'R2'"),
        ('<c t="str"><f>A1</f><v></v></c><c><v>1</v></c>', "no stored value"),
        ('<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', "#DIV/0!"),
        ('<c t="d"><v>2025-03-08T00:00:00</v></c>', "holds a date (2025-03-08)"),
        ("<c><f>1+1</f></c>", "no stored value"),
        ('<c s="99"><v>1E-3</v></c>', "0.001"),
    ],
)
def test_each_kind_of_cell(tmp_path, cell, expected):
    rows = rows_after_editing(tmp_path, book_of(HEAD), lambda xml: xml.replace("</row>", f"</row><row>{cell}</row>"))
    assert expected in repr(rows[2][0])
