"""Holes, knees and braces, from the member file to the verdict."""

import math

import pytest
from builders import as_shape, composite, member, unwrapped

import haunch

S_X = (0.375 * 24**3 / 12 + 2 * (8 * 0.75**3 / 12 + 6 * 12.375**2)) / 12.75
ROW = {"at": 90, "flange": "bottom", "count": 2, "diameter": "15/16"}


def rows_of(file, path=None):
    return {row["id"]: row for row in haunch.check(file, path).to_dict()["limit_states"]}


def drilled(M=3000, holes=(ROW,), **more):
    return member(M=M, holes=list(holes), **more) | {"steel": {"Fy": 50, "Fu": 65}}


def test_holes_weaken_only_a_flange_in_tension():
    assert rows_of(drilled())["flange-rupture"]["capacity"] == pytest.approx(0.9 * 65 * 6 / 8 * S_X)
    assert "flange-rupture" not in rows_of(drilled(-3000))


def test_two_rows_at_one_section_add_up():
    halves = [ROW | {"count": 1}] * 2
    assert rows_of(drilled(holes=halves))["flange-rupture"] == rows_of(drilled())["flange-rupture"]


def test_at_a_splice_the_smaller_plate_governs():
    file = drilled(bottom=[(8, 1, 90), (8, 0.75)])
    assert rows_of(file)["flange-rupture"]["capacity"] == pytest.approx(0.9 * 65 * 6 / 8 * S_X)


def test_tension_and_flexure_add_at_the_holes():
    rows = rows_of(drilled(load={"axial": -200}))
    T_c, M_c = 0.75 * 65 * (21 - 1.5), 0.9 * 65 * 6 / 8 * S_X
    assert rows["tension-rupture"]["ratio"] == pytest.approx(200 / T_c)
    assert rows["combined-rupture"]["ratio"] == pytest.approx(200 / T_c + 3000 / M_c)


def test_shear_lag_that_is_left_out_is_named_where_it_decides():
    assert "resting on no shear lag" in unwrapped(haunch.check(drilled(0, load={"axial": -900})))


def test_aashto_limits_the_stress_but_not_in_service():
    row = rows_of(composite(drilled(), 3000, 0, 0))["flange-rupture"]
    assert (row["demand"], row["capacity"]) == pytest.approx((3000 / S_X, 0.84 * (8 - 1.875) / 8 * 65))
    assert "flange-rupture" not in rows_of(composite(drilled(), 3000, 0, 0, "service"))


@pytest.mark.parametrize(
    ("file", "words"),
    [
        (member(holes=[ROW]), "steel.Fu: missing"),
        (drilled(holes=[ROW | {"count": 8}]), "leave nothing of the bottom flange at 90 in"),
        (drilled() | {"steel": {"Fy": 70, "Fu": 65}}, "not above the Fy"),
        (member(braces=[{"continuous": True, "strength": 5}]), "a continuous brace is not checked"),
        (member(braces=[{"at": 90, "kind": "torsional", "strength": "5 kip"}]), "not a unit of moment"),
        (member(knees=[{"end": "left", "width": 20, "t": 0.25}] * 2), "two are at one end"),
    ],
)
def test_bad_input_is_refused_with_its_cure(file, words):
    with pytest.raises(haunch.InputError, match=words):
        haunch.check(file)


@pytest.mark.parametrize("end", ["left", "right"])
@pytest.mark.parametrize(("M", "P", "field"), [(-3000, 20, True), (3000, -20, False)])
def test_a_knee_has_its_tension_field_only_as_it_closes(end, M, P, field):
    knee = {"end": end, "width": 24, "t": 0.1875, "full_stiffener": True}
    moments = [M, 0] if end == "left" else [0, M]
    row = rows_of(member(M=moments, load={"axial": P}, knees=[knee]))["knee-panel"]
    C_v = 1.51 * 10 * 29000 / (128**2 * 50)
    share = C_v + field * (1 - C_v) / (1.15 * math.sqrt(2))
    assert (row["demand"], row["capacity"]) == pytest.approx((125 - 10, 0.9 * 0.6 * 50 * 4.5 * share))


def test_a_knee_is_listed_until_it_is_described():
    assert "knee panels (knees)" in haunch.check(member()).to_dict()["not_checked"]


@pytest.mark.parametrize("path", ["dg25", "aashto-2024"])
@pytest.mark.parametrize(("kind", "strength", "stiffness"), [("point", 0.02, 10), ("panel", 0.01, 4)])
def test_a_lateral_brace_gets_a_verdict(path, kind, strength, stiffness):
    file = member(M=3000, braces=[{"at": 90, "kind": kind, "strength": 12, "stiffness": 5}])
    rows = rows_of(file, path)
    assert rows["brace-strength"]["ratio"] == pytest.approx(strength * 3000 / 24.75 / 12)
    assert rows["brace-stiffness"]["ratio"] == pytest.approx(stiffness / 0.75 * 3000 / (90 * 24.75) / 5)
    result = haunch.check(file, path).to_dict()
    assert result["status"] == "fail" and "braces" not in result["not_checked"]


def test_a_brace_with_no_figures_stays_unchecked_beside_one_that_has_them():
    braces = [{"at": 90, "holds": "top", "strength": 12, "stiffness": 90}, {"at": 90, "holds": "bottom"}]
    assert "the braces that lack" in haunch.check(member(braces=braces)).to_dict()["not_checked"]


def twisted(**brace):
    return as_shape(member(720, M=7020, braces=[{"every": 60, "kind": "torsional", **brace}]), "W30x90")


@pytest.mark.parametrize(("path", "c"), [("aisc360-16", 2.4), ("aisc360-22", 3.6)])
def test_a_torsional_brace_acts_in_series_with_the_web(path, c):
    needed, web = c / 0.75 * 720 * 7020**2 / (11 * 29000 * 115), 3.3 * 29000 * 1.5 * 0.47**3 / 12
    on_both = rows_of(twisted(stiffness="9000 kip-in/rad"), path)["brace-stiffness"]
    on_top = rows_of(twisted(stiffness=9000, holds="top"), path)["brace-stiffness"]
    assert (on_both["ratio"], on_top["ratio"]) == pytest.approx((needed / 9000, needed * (1 / 9000 + 1 / web)))


def test_a_web_that_no_torsional_brace_could_hold_needs_a_stiffener():
    result = haunch.check(twisted(holds="top")).to_dict()
    assert (result["status"], len(result["needs"])) == ("pass", 11)
    assert {brace["kind"] for brace in result["braces"] if 0 < brace["at"] < 720} == {"torsional"}
