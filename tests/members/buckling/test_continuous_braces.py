"""A flange that is braced continuously."""

import math

import by_hand
import pytest
from builders import as_shape, first, member, purlins, steps, values

import haunch

PATHS = ["dg25", "aashto-proposed", "aashto-2017", "aisc360-16", "aisc360-22", "togay-white"]
DECK = {"holds": "top", "continuous": True}


@pytest.mark.parametrize("path", PATHS)
def test_a_held_compression_flange_has_the_strength_of_the_section(path):
    load = {"w": 0.1, "load_height": "top"}
    check = first(member(600, M=0, load=load, braces=[DECK]), path)
    assert (check["status"], check["gamma_e_source"], check["values"]["ltb_ratio"]) == ("pass", None, 0)
    assert check["values"]["M_n"] == pytest.approx(50 * (8 * 0.75 * 24.75 + 0.375 * 24**2 / 4))


def test_a_held_tension_flange_buckles_about_that_flange():
    """Uniform moment about an imposed axis at a from the shear centre: M = [GJ + π²E(C_w + I_y·a²)/L²]/2a."""
    s, a, L = by_hand.section(24, 0.375, (8, 0.75), (8, 0.75)), 12.75, 300
    I_y = 2 * 0.75 * 8**3 / 12 + 24 * 0.375**3 / 12
    M_cr = (11200 * s.J + math.pi**2 * 29000 * (0.75 * 8**3 / 24 * s.ho**2 + I_y * a**2) / L**2) / (2 * a)
    assert values(member(L, M=-1000, braces=[DECK]), gamma_e="eigenvalue")["gamma_e"] == pytest.approx(
        M_cr / 1000, rel=2e-3
    )


@pytest.mark.parametrize("straight", ["top", "bottom"])
@pytest.mark.parametrize("M", [[-2000, -500], [-2000, 1500, -1200]])
def test_it_is_the_limit_of_close_braces_on_a_straight_or_a_sloping_flange(straight, M):
    def analysed(braces):
        return values(member(360, [40, 20], M=M, straight=straight, braces=braces), gamma_e="eigenvalue")["gamma_e"]

    assert analysed([DECK]) == pytest.approx(analysed(purlins(360, "top", 10)), rel=3e-3)


def test_under_reverse_curvature_only_the_free_flange_is_checked_for_buckling():
    check = first(member(480, M=[-1500, 4000, -1500], braces=[DECK]))
    assert (check["status"], check["gamma_e_source"]) == ("pass", "eigenvalue")
    assert check["values"]["M_n"] == pytest.approx(50 * (8 * 0.75 * 24.75 + 0.375 * 24**2 / 4))


@pytest.mark.parametrize("hogging", [25, 60, 200, 600])
@pytest.mark.parametrize("path", PATHS)
def test_a_slight_end_moment_does_not_take_the_verdict_away(hogging, path):
    file = member(480, M=-hogging, load={"w": 0.15, "load_height": "top"}, braces=[DECK])
    assert first(file, path)["status"] == first(as_shape(file, "W24x62"), path)["status"] == "pass"


def test_a_rolled_beam_under_a_deck_takes_the_commentarys_factor_up_to_the_analysis():
    """The Commentary to AISC 360-22 works −100, 50 and 200 to 5.67."""
    check = first(as_shape(member(360, M=[-1000, 500, 2000], braces=[DECK]), "W21x44"), "aisc360-22")
    formula, analysis = (steps(check, name)[0]["value"] for name in ("C_b5", "C_b_analysis"))
    assert formula == pytest.approx(5.67, abs=0.005)
    assert (check["values"]["C_b"], check["status"]) == (min(formula, analysis), "pass")
    uplift = as_shape(member(360, M=1000, load={"w": -0.15, "load_height": "top"}, braces=[DECK]), "W21x44")
    assert not steps(first(uplift, "aisc360-22"), "C_b5")


def test_where_the_brace_stops_an_ordinary_length_begins():
    checks = haunch.check(member(480, M=1500, braces=[DECK | {"to": 300}])).to_dict()["checks"]
    assert [(check["start"], check["end"], check["values"]["ltb_ratio"] > 0) for check in checks] == [
        (0, 300, False),
        (300, 480, True),
    ]
    assert checks[1]["values"]["gamma_e"] == pytest.approx(values(member(180, M=1500))["gamma_e"])


def test_a_brace_on_the_other_flange_then_stops_twist():
    checks = haunch.check(member(360, M=-1500, braces=[DECK, {"at": 180, "holds": "bottom"}])).to_dict()["checks"]
    assert [check["values"]["ratio"] for check in checks] == pytest.approx([values(member(M=-1500))["ratio"]] * 2)


def test_a_load_that_rolls_the_section_about_the_brace_is_not_passed():
    braces = [{"holds": "bottom", "continuous": True}]
    file = member(480, 24, 0.25, (6, 0.375), M=[-2600, -100, -2600], Fy=55, load={"load_height": "top"}, braces=braces)
    assert {check["status"] for check in haunch.check(file, PATHS).to_dict()["checks"]} <= {"fail", "outside-limits"}


def test_a_column_held_along_one_flange_or_both():
    def column(*flanges):
        braces = [{"holds": flange, "continuous": True} for flange in flanges]
        return values(member(300, M=0, load={"axial": 100}, braces=braces))

    one = column("top")
    assert one["P_e"] == one["P_eCAT"] == pytest.approx(one["P_e_eigenvalue"], rel=5e-3)
    assert column("top", "bottom") == column("both")
    assert column("both")["P_e"] == column("both")["P_ex"]


def test_a_continuous_brace_has_no_position_or_spacing():
    with pytest.raises(haunch.InputError, match=r"braces\[1\]: a continuous brace takes only"):
        haunch.check(member(braces=[DECK | {"every": 60}]))


@pytest.mark.parametrize("path", PATHS)
def test_a_shape_under_a_deck_is_saved_and_reported(path, tmp_path):
    result = haunch.check(as_shape(member(360, M=0, load={"w": 0.25}, braces=[DECK]), "W18x50"), path)
    result.write_html(tmp_path / "report.html")
    assert result.to_dict()["checks"][0]["values"]["M_n"] == 5050
