"""Lateral bending, constructibility and Service II, worked here from the articles."""

import math

import by_hand
import pytest
from builders import composite, first, member, steps, unwrapped, values

import haunch

PATHS = ["aashto-proposed", "aashto-2017", "aashto-2024"]
SPAN = (69, 0.5, (16, 1), (18, 1.75))
S = by_hand.section(*SPAN)


@pytest.mark.parametrize("path", PATHS)
def test_a_deck_pour_fails_by_web_bend_buckling(path):
    plates = (84, 0.5625, (16, 0.875), (20, 1.5))
    s, file = by_hand.section(*plates), member(144, *plates, M=68000)
    assert first(file, path)["status"] == "pass" and "constructibility" in unwrapped(haunch.check(file, path))
    file["load"][0]["kind"] = "construction"
    check = first(file, path)
    F_crw = 0.9 * 29000 * 9 / (s.hc / 2 / 0.5625) ** 2
    assert (check["status"], check["limit_state"]) == ("fail", "web bend-buckling")
    assert check["values"]["bending_ratio"] == pytest.approx(68000 / s.Sc / F_crw)
    assert "constructibility" not in unwrapped(haunch.check(file, path)).partition("Not checked:")[2].split(".")[0]


@pytest.mark.parametrize("path", PATHS)
def test_in_construction_each_flange_yields_with_its_whole_lateral_stress(path):
    def ratio(top, bottom):
        load = {"kind": "construction", "lateral_stress": {"top": top, "bottom": bottom}}
        return values(member(48, *SPAN, M=40000, load=load), path)["bending_ratio"]

    assert ratio(20, 0) == pytest.approx((40000 / S.Sc + 20) / 50)
    assert ratio(0, -29) == pytest.approx(29 / 30)
    assert ratio(0, 22) == pytest.approx((40000 / S.St + 22) / 50)


@pytest.mark.parametrize("path", PATHS)
def test_lateral_bending_is_amplified_and_a_third_of_it_counts_in_strength(path):
    file = member(288, *SPAN, M=36000)
    plain = first(file, path)
    file["load"][0]["lateral_stress"] = {"top": 6}
    f_bu, R_b = 36000 / S.Sc, steps(plain, "R_b")[0]["value"]
    r_t = 16 / math.sqrt(12 * (1 + S.hc / 2 * 0.5 / 48))
    F_e = plain["values"]["F_e"] if path == "aashto-proposed" else math.pi**2 * 29000 / (288 / r_t) ** 2
    f_l = 6 * 0.85 / (1 - f_bu / (R_b * F_e))
    assert f_l > 8
    assert values(file, path)["bending_ratio"] == pytest.approx(plain["values"]["bending_ratio"] * (1 + f_l / 3 / f_bu))


@pytest.mark.parametrize("path", PATHS)
def test_a_flange_past_its_elastic_stress_fails(path):
    check = first(member(600, *SPAN, M=36000, load={"lateral_stress": {"top": 6}}), path)
    assert check["status"] == "fail"


def test_a_continuously_braced_flange_has_no_lateral_stress_and_the_verdict_says_so():
    file = member(
        288, *SPAN, M=36000, load={"lateral_stress": {"top": 25}}, braces={"holds": "top", "continuous": True}
    )
    assert values(file, "aashto-2024")["bending_ratio"] == pytest.approx(
        values(file | {"load": [{"moment": 36000}]}, "aashto-2024")["bending_ratio"]
    )
    assert ": load[1].lateral_stress.top." in unwrapped(haunch.check(file, "dg25"))


@pytest.mark.parametrize("path", PATHS)
def test_service_ii_of_a_noncomposite_girder(path):
    plates = (48, 0.5, (16, 1.25), (16, 1))
    load = {"kind": "service", "lateral_stress": {"bottom": 4}, "shear": 5000}
    check = first(member(96, *plates, M=30000, load=load), path)
    assert check["values"]["ratio"] == pytest.approx((30000 / by_hand.section(*plates).St + 2) / 40)
    assert (check["kind"], check["limit_state"]) == ("service", "tension flange yielding")


@pytest.mark.parametrize("Fy", [50, 100])
def test_a_hair_of_a_step_wins_no_torsion_where_2024_checks_by_6_10_8(Fy):
    """At 50 ksi the web is slender by the 10th edition's limit but not by 5.7; at 100, the grade bars A6.

    The prismatic formula has no J, and its r_t is a little smaller than the analysis implies.
    """

    def pour(t):
        top = [(15, 1, 252), (15, t)]
        return values(member(360, 64, 0.5625 if Fy == 50 else 0.75, top, (18, 1.375), 41000, Fy), "aashto-2024")

    prismatic, stepped = pour(1), pour(1.001)
    assert stepped["M_ltb"] == pytest.approx(prismatic["M_ltb"], rel=0.04)


def test_a_stepped_pour_fails_without_the_torsion_that_its_web_cannot_have():
    """A separate Ritz analysis with J = 0 gives γe = 1.036, and a ratio of 1.034."""
    file = member(360, 64, 0.5625, [(15, 1, 252), (15, 1.125)], (18, 1.375), 41000, load={"kind": "construction"})
    found = values(file, "aashto-2024")
    assert (found["gamma_e"], found["ratio"]) == pytest.approx((1.036, 1.034), rel=2e-3)


def test_a_composite_pier_that_2024_checks_by_6_10_8_buckles_without_torsion():
    bottom = [(16, 1.125, 180), (16, 1.5)]
    file = composite(member(360, [66, 76], 0.625, (16, 1.25), bottom), -25000, -6000, -20000)
    check = first(file)
    found = {name: steps(check, name)[0]["value"] for name in ("appendix_a6", "torsion_counted")}
    assert found == {"appendix_a6": 0, "torsion_counted": 0}
    assert steps(first(file, "aashto-proposed"), "torsion_counted")[0]["value"] == 1
