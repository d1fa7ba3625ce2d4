"""Cells that could be read as less than they mean."""

import zipfile

import pytest
from sheets import HEAD, R1, book_of, column, csv_of, read, written

from haunch import InputError
from haunch.engine.quantity import SI, US
from haunch.members.reading.member_files.batch_rows import COLUMNS
from haunch.members.reading.tables.sheet import read_table

METRIC = ["G1", 6000, 345, 900, 900, 10, 300, 20, 300, 20, 850, -1200]


def with_tabs(folder, row, units, **changes):
    cells = dict(zip(HEAD, row, strict=True)) | changes
    sheet = read_table(written(folder, csv_of(cells, cells.values()).replace(",", "\t")), COLUMNS, units)
    return column(sheet, next(iter(changes)))[0]


@pytest.mark.parametrize("name", ["M_right", "axial", "V", "length", "h_left", "bf_top", "E"])
def test_a_point_that_must_mark_thousands_is_doubted(tmp_path, name):
    assert "write 2100 or 2.1000" in with_tabs(tmp_path, METRIC, SI, **{name: "2.100"})


def test_a_point_that_gives_a_plausible_size_is_decimal(tmp_path):
    assert with_tabs(tmp_path, R1, US, tf_top="1.125", tw=1, tf_bottom=1) == 1.125
    assert with_tabs(tmp_path, METRIC, SI, tw="9.525") == 9.525
    assert with_tabs(tmp_path, METRIC, SI, length="6.125 m") == 6125
    assert with_tabs(tmp_path, METRIC, SI, M_right="-412.125") == -412.125e6
    assert with_tabs(tmp_path, METRIC, SI, M_right="-2.100", tw="9.5") == -2.1e6


@pytest.mark.parametrize(
    ("cell", "calculation", "expected"),
    [
        ('t="str"><f>3*60</f>', '<calcPr calcId="1"/>', "no stored value"),
        ("><f>3*60</f><v>0</v>", '<calcPr fullCalcOnLoad="true"/>', "no stored value"),
        ("><f>3*60</f><v>0</v>", '<calcPr calcMode="manual" calcOnSave="0"/>', "no stored value"),
        ("><f>3*60</f><v>0</v>", "", "no stored value"),
        ('t="str"><f>3*60</f><v>0</v>', '<calcPr fullCalcOnLoad="1"/>', "no stored value"),
        ('t="str"><f>3*60</f><v></v>', '<calcPr fullCalcOnLoad="1"/>', "no stored value"),
        ('t="e"><f>3/0</f><v>#DIV/0!</v>', '<calcPr calcId="1"/>', "holds the error"),
        ("><f>3*0</f><v>0</v>", '<calcPr calcId="1"/>', "0.0"),
        ('t="str"><f>""</f><v></v>', '<calcPr calcId="1"/>', "None"),
    ],
)
def test_a_formula_is_read_only_with_its_result(tmp_path, cell, calculation, expected):
    with zipfile.ZipFile(written(tmp_path, book_of([*HEAD, "axial"], [*R1, 777]))) as old:
        parts = {name: old.read(name).decode() for name in old.namelist()}
    start = parts["xl/workbook.xml"].index("<calcPr")
    parts["xl/workbook.xml"] = f"{parts['xl/workbook.xml'][:start]}{calculation}</workbook>"
    with zipfile.ZipFile(tmp_path / "new.xlsx", "w") as new:
        for name, text in parts.items():
            new.writestr(name, text.replace('t="n"><v>777</v>', cell))
    assert expected in str(column(read_table(tmp_path / "new.xlsx", COLUMNS, US), "axial")[0])


def test_an_error_is_neither_a_name_nor_a_heading(tmp_path):
    assert "holds the error" in column(read(tmp_path, csv_of(HEAD, ["#REF!", *R1[1:]])), "name")[0]
    with pytest.raises(InputError, match="the heading of column 13"):
        read(tmp_path, csv_of([*HEAD, "#REF!"], [*R1, 150]))


def test_a_batch_that_goes_on_to_another_sheet_is_refused(tmp_path):
    with pytest.raises(InputError, match='"More", row 2 has no header above it'):
        read(tmp_path, book_of(HEAD, R1, More=[["Continued"], R1]))
