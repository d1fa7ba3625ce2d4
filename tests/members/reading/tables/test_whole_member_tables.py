"""Shear, the minor axis, stiffeners and shapes in tables give what they give in a member file."""

import csv

import pytest
from builders import as_shape, first, member

import haunch

PLATES = "h_left,h_right,tw,bf_top,tf_top,bf_bottom,tf_bottom"


@pytest.fixture
def batch(run, tmp_path):
    def results(text, *more):
        (tmp_path / "rows.csv").write_text(text)
        run("batch", "rows.csv", "--units", "us", "--out", "out.csv", "--path", "dg25", *more)
        return list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))

    return results


def test_rows_of_plates_and_of_shapes_in_one_batch(batch, tmp_path):
    rows = batch(
        f"name,length,Fy,section,{PLATES},M_left,M_right,V,M_minor,stiffener_spacing,continues\n"
        "girder,180,50,,40,40,0.25,10,0.75,10,0.75,0,1000,150,,60,both\n"
        "beam,180,50,w18×50,,,,,,,,0,1000,,100,,\n"
        "labelled,180,50,A-A,24,24,0.375,8,0.75,8,0.75,0,1000,,,,\n",
        *("--report", "girder", "--report", "beam"),
    )
    files = [
        member(180, 40, 0.25, (10, 0.75), M=[0, 1000], load={"shear": 150}, stiffeners={"every": 60}, continues="both"),
        as_shape(member(M=[0, 1000], load={"minor_moment": 100}), "W18x50"),
        member(M=[0, 1000]),
    ]
    for row, check in zip(rows, map(first, files), strict=True):
        assert (row["status"], row["limit_state"]) == (check["status"], check["limit_state"])
        for name in ("ratio", "shear_ratio"):
            assert float(row[name]) == pytest.approx(check["values"][name], rel=1e-5)
    assert "W18x50" in next(tmp_path.glob("out-row-*-beam.html")).read_text("utf-8")


def test_a_batch_of_shapes_needs_no_plate_columns_and_names_a_bad_one(batch):
    good, typo, blank = batch(
        "name,length,Fy,section,M_left,M_right\na,40,50,W18x50,900,900\nb,60,50,W18x51,0,9\nc,60,50,,0,9\n"
    )
    assert float(good["M_n"]) == pytest.approx(50 * 101)
    assert (typo["status"], blank["status"]) == ("error", "error")
    assert 'Did you mean "W18x50"' in typo["message"] and "column section: the cell is empty" in blank["message"]


def test_a_row_with_a_shape_and_plates_is_refused(batch):
    (row,) = batch(f"name,length,Fy,section,{PLATES},M_left,M_right\na,60,50,W18x50,24,24,0.375,8,0.75,8,0.75,0,9\n")
    assert row["status"] == "error" and "a section has its own plates" in row["message"]


def test_a_table_of_forces_with_shear_and_minor_moment(tmp_path):
    table = tmp_path / "forces.csv"
    table.write_text("load,x,M,V,M_minor\nLC1,0,0,30,0\nLC1,90,1000,20,80\nLC1,90,1000,-20,80\nLC1,180,0,-35,0\n")
    from_table = {key: value for key, value in member().items() if key != "load"} | {"forces": str(table)}
    shear = [{"at": x, "V": V} for x, V in ((0, 30), (90, 20), (90, -20), (180, -35))]
    minor = [{"at": x, "M": M} for x, M in ((0, 0), (90, 80), (180, 0))]
    assert (
        first(from_table)["values"]
        == first(member(M=[0, 1000, 0], load={"shear": shear, "minor_moment": minor}))["values"]
    )

    table.write_text("load,x,M,V\nLC1,0,0,30\nLC1,90,1000,\nLC1,180,0,-35\n")
    with pytest.raises(haunch.InputError, match="column V is blank in row 3"):
        haunch.check(from_table)
