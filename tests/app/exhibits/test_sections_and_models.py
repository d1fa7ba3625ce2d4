"""The table of sections along the member, and the printed model of a buckling analysis."""

import csv
import html
import re

import by_hand
import pytest
from builders import composite, member, save
from openpyxl import load_workbook

import haunch

FLANGE = [(8, 0.75, 150), (8, 1)]


def beam(name="LC1"):
    file = member(400, top=FLANGE, M=0, load={"w": 0.1, "name": name}, braces=[{"every": 25}], check={"shear": True})
    file["member"]["stiffeners"] = [{"at": 33}]
    return file


def table_of(file, folder):
    haunch.check(file).write_table(folder / "t.csv")
    return list(csv.DictReader((folder / "t.csv").read_text("utf-8").splitlines()))


def test_the_table_has_each_sections_forces_stress_strength_and_ratio(tmp_path):
    rows = table_of(beam(), tmp_path)
    assert {float(row["x (in)"]) for row in rows} == {*range(0, 401, 40), *range(25, 400, 25), 33}
    for row in (row for row in rows if float(row["M (kip-in)"])):
        x = float(row["x (in)"])
        flange = FLANGE[x > 150 or (x, row["side"]) == (150, "right")][:2]
        section, M = by_hand.section(24, 0.375, flange, flange), 0.1 * x * (400 - x) / 2
        expected = [M, abs(0.1 * (200 - x)), M / section.Sc, 45 * section.Z, M / (45 * section.Z)]
        names = ("M (kip-in)", "V_u (kip)", "f_bu (ksi)", "M_c (kip-in)", "ratio: compression flange yielding")
        assert [float(row[name]) for name in names] == pytest.approx(expected, abs=1e-6)
    assert [(row["place"], row["side"]) for row in rows if row["x (in)"] == "150"] == [
        ("step, brace", "left"),
        ("step, brace", "right"),
    ]


def test_the_table_has_the_unfactored_loads_and_the_tenth_points_of_each_span(tmp_path):
    file = composite(member(1500, 54, 0.5, (16, 1)), [(0, 0), (500, -4000), (1500, 0)], 0, [0, 900, 0])
    rows = [row for row in table_of(file, tmp_path) if row["place"] == "2.4"]
    assert [(row["x (in)"], row["load"], row["path"], row["M (kip-in)"]) for row in rows] == [
        ("900", "DC1", "", "-2400"),
        ("900", "DC2", "", "0"),
        ("900", "LL", "", "720"),
        ("900", "LC1", "aashto-2024", "-1680"),
    ]


def test_the_table_has_the_ratio_that_governs_at_a_hole(tmp_path):
    file = member(M=2000, holes=[{"at": 7, "flange": "bottom", "count": 4, "diameter": 1}])
    file["steel"]["Fu"] = 65
    (row,) = (row for row in table_of(file, tmp_path) if row["place"] == "holes")
    strength = 0.9 * 65 * (8 - 4.25) / 8 * by_hand.section(24, 0.375, (8, 0.75), (8, 0.75)).St
    assert float(row["ratio: flange rupture"]) == pytest.approx(2000 / strength)


def test_a_loads_name_stays_text_in_a_workbook(run, tmp_path):
    file = save(tmp_path, beam("=1+1"))
    assert run("check", file, "--table", "t.xlsx").code == 0
    cell = load_workbook(tmp_path / "t.xlsx").active["D2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    assert "end its name in .csv or .xlsx" in run("check", file, "--table", "t.ods").err


def test_the_report_lists_the_worst_load_at_each_place():
    file = beam()
    file["load"].append({"name": "uplift", "moment": 0, "w": -0.15})
    row = re.search(r'<tr><td class="n">80</td><td>1.2</td>.*?</tr>', haunch.check(file).to_html(brief=True), re.DOTALL)
    assert re.sub("<[^>]*>", " ", row[0]).split()[2:4] == ["uplift", "−1,920"]


def test_the_printed_model_of_a_staged_analysis_gives_its_buckling_load_again():
    girder = member(300, [54, 70], 0.5, (16, 1), (18, 1.25), braces=[{"at": 100, "holds": "bottom"}])
    result = haunch.check(composite(girder, [-4000, -16000], [-1000, -3000], [-6000, -14000]))
    model = result.to_html(brief=True).partition('class="model"')[2].partition("</table>\n</td>")[0]
    text = " ".join(html.unescape(re.sub("<[^>]*>", " ", model)).split())
    assert "from 100 to 300 in. Each end is a fork" in text and "top 16 × 1, web 0.5, bottom 18 × 1.25" in text
    x, M, h = (
        [
            float(n.replace(",", "").replace("−", "-"))
            for row in re.findall(head + r" ([-−\d,. ]+)", text)
            for n in row.split()
        ]
        for head in ("x, in", "Moment, kip-in", "Web depth, in")
    )
    assert "torsion is left out" in text
    along = [at - x[0] for at in x]
    again = member(200, [h[0], h[-1]], 0.5, (16, 1), (18, 1.25), M=list(zip(along, M, strict=True)))
    again["given"] = [{"name": "torsion_counted", "value": 0}]
    (printed,) = [c["values"]["gamma_e_eigenvalue"] for c in result.to_dict()["checks"] if c["start"] == 100]
    found = haunch.check(again, "dg25", "eigenvalue").to_dict()["checks"][0]["values"]["gamma_e"]
    assert found == pytest.approx(printed, rel=2e-3)
