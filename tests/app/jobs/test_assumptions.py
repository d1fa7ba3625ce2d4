"""A verdict that rests on a default or on a given value says so."""

import re

import by_hand
import pytest
from builders import composite, member, purlins, save, unwrapped

import haunch

S_X = by_hand.section(24, 0.375, (8, 0.75), (8, 0.75)).Sc


def w18x50(length=300, **more):
    return member(length, 16.86, 0.355, (7.5, 0.57), fabrication="rolled", **more)


@pytest.mark.parametrize("path", ["dg25", "aisc360-16"])
@pytest.mark.parametrize(("sign", "flange"), [(1, "top"), (-1, "bottom")])
def test_a_pass_that_needs_the_assumed_load_height_says_so_beside_the_verdict(path, sign, flange):
    """With the load on the flange, a shell model buckles at 0.83 of it."""
    result = haunch.check(w18x50(M=[0, 1900 * sign, 0]), path)
    verdict, rest = str(result).split("\n", 1)
    warning = unwrapped(rest.partition("Not checked")[0])
    assert result.status == "pass" and "resting on the assumed load height" in verdict
    assert f"on the {flange} flange" in warning and "the member fails" in warning
    assert warning.endswith(result.to_dict()["warnings"][0]) and "assumed load height" in result.to_html()


@pytest.mark.parametrize("path", ["dg25", "aisc360-16"])
@pytest.mark.parametrize(
    "file", [w18x50(M=[0, 900, 0]), w18x50(M=1400), w18x50(M=[0, 1900, 0], load={"load_height": "mid-depth"})]
)
def test_a_load_height_that_is_stated_or_decides_nothing_is_not_warned_of(path, file):
    result = haunch.check(file, path)
    assert (result.status, result.to_dict()["warnings"]) == ("pass", [])
    assert "resting on" not in str(result)


def test_a_batch_says_it_too(run, tmp_path):
    head = "name,length,Fy,h_left,h_right,tw,bf_top,tf_top,bf_bottom,tf_bottom,M_left,M_right,M_mid"
    (tmp_path / "in.csv").write_text(f"{head}\nB,300,50,16.86,16.86,0.355,7.5,0.57,7.5,0.57,0,0,1800\n")
    done = run("batch", "in.csv", "--units", "us", "--out", "out.csv")
    assert done.code == 0 and "on the top flange, the member fails" in done.out and "Not checked" in done.out


def test_the_verdict_line_names_a_given_value_far_from_ours(run, tmp_path):
    elastic = 1.13 * by_hand.uniform_moment_buckling(by_hand.section(16.86, 0.355, (7.5, 0.57), (7.5, 0.57)), 420)
    gamma_e = elastic / (0.17 * 420**2 / 8)
    file = w18x50(420, M=0, load={"w": 0.17}, given={"gamma_e": 25 * gamma_e})
    verdict = run("check", save(tmp_path, file)).out.splitlines()[0]
    factor = re.search(r"PASS by dg25 \(LRFD\), resting on a given gamma_e ([\d.]+) times", verdict)[1]
    assert float(factor) == pytest.approx(25, rel=0.01)
    assert "given S_xc 2 times" in str(haunch.check(member(given={"S_xc": 2 * S_X}))).splitlines()[0].replace(".00", "")
    assert "resting" not in str(haunch.check(member(given={"S_xc": 1.05 * S_X})))


def warning_of(file, status, phrase):
    """The ratio that the one warning names, and the verdict's own."""
    result = haunch.check(file)
    (warning,) = [each for each in result.to_dict()["warnings"] if not each.startswith("Condition")]
    assert result.status == status and f"resting on {phrase}" in unwrapped(result)
    return result.ratio, float(re.search(r"at a ratio of ([\d.]+\d)", warning)[1])


def knee(name, **check):
    file = member(120, 30, 0.25, (8, 0.5), M=-5040, Fy=55, load={"name": name})
    return file | {"check": {"paths": ["dg25"], **check}}


def test_a_pass_that_needs_the_assumed_basis_names_it():
    assert warning_of(knee("D+S"), "pass", "the assumed basis") == pytest.approx((0.835, 1.255), abs=1e-3)


@pytest.mark.parametrize("file", [knee("1.2D + 1.6S"), knee("Strength I"), knee("D+S", basis="LRFD")])
def test_a_basis_that_is_stated_or_plain_from_the_load_is_only_named(file):
    assert str(haunch.check(file)).startswith("Untitled member: PASS by dg25 (LRFD)\n")


def pier():
    girder = member(240, 48, 0.5625, (16, 1.25))
    return composite(girder, [-12500, -30000], 0, [-21000, -36750], bars=7.7, width=96, thickness=8, haunch=None)


def test_a_pass_by_appendix_a6_names_the_assumed_skew():
    assert warning_of(pier(), "pass", "the assumed skew") == pytest.approx((0.969, 1.102), abs=1e-3)
    square, skewed = (haunch.check(pier() | {"bridge": {"skew": skew}}) for skew in (20, -45))
    assert (square.status, square.to_dict()["warnings"]) == ("pass", [])
    assert (skewed.status, skewed.ratio) == ("fail", pytest.approx(1.102, abs=1e-3))


def test_a_deck_in_tension_with_no_bars_names_the_assumed_connectors():
    girder = member(120, 48, 0.625, (16, 1.25))
    stress = 49000 / by_hand.section(48, 0.625, (16, 1.25), (16, 1.25)).Sc
    file = composite(girder, 0, 0, [-40000, -49000], kind="service", bars=0)
    expected = (stress / (0.95 * 50), stress / (0.8 * 50))
    assert warning_of(file, "pass", "the assumed shear connectors") == pytest.approx(expected, abs=1e-3)
    file["deck"]["noncomposite"] = [{"from": 60}]
    assert haunch.check(file).ratio == pytest.approx(expected[1])


def test_a_fail_for_want_of_torsion_says_so():
    ends = {"left_end": "fixed", "right_end": "free"}
    canopy = member(180, [16, 8], 0.135, (8, 0.4375), (8, 0.25), [-900, 0], 50, {"load_height": "top"}, ends)
    canopy["member"]["braces"] = purlins(180, "top")
    ratio, other = warning_of(canopy, "fail", "St Venant torsion being left out")
    canopy["check"]["keep_torsion"] = True
    assert (ratio, other) == pytest.approx((1.958, haunch.check(canopy).ratio), abs=1e-3)


def test_a_fail_that_a_thicker_plate_brings_says_so():
    web = [{"t": 0.5625, "to": 180}, {"t": 0.5}]
    file = member(360, 66, web, (16, 1.25), M=[0, -68000], check={"paths": ["aashto-2024"]})
    assert warning_of(file, "fail", "the method for a stepped length") == pytest.approx((1.024, 0.803), abs=1e-3)


def test_a_continuous_brace_does_not_hold_a_flange_during_its_own_pour():
    braces = [{"every": 336}, {"holds": "top", "continuous": True}]
    pour = {"kind": "construction", "w": 0.147, "lateral_stress": {"top": 6}}
    file = member(1680, 60, 0.5625, (14, 0.875), (18, 1.5), 0, 50, pour, {"paths": ["aashto-2024"]}, braces=braces)
    assert warning_of(file, "fail", "a brace that is absent") == pytest.approx((1.745, 0.873), abs=1e-3)
    braces[1]["in_construction"] = True
    assert haunch.check(file).ratio == pytest.approx(0.873, abs=1e-3)


def test_a_pass_that_needs_a_deck_without_connectors_to_brace_it_says_so():
    girder = member(480, 48, 0.5625, (16, 1.25))
    file = composite(girder, [12500, 17500], 0, [21000, 36750], noncomposite=[{"from": 0}]) | {"bridge": {"skew": 0}}
    bare = member(480, 48, 0.5625, (16, 1.25), M=[33500, 54250], check={"paths": ["aashto-2024"]})
    assert warning_of(file, "pass", "the deck bracing")[1] == pytest.approx(haunch.check(bare).ratio, abs=1e-3)
    file["member"]["braces"] = [{"holds": "top", "continuous": True}]
    assert haunch.check(file).to_dict()["warnings"] == []


def test_a_fail_that_a_brace_brings_says_so():
    load, check = {"kind": "construction", "w": 0.03}, {"paths": ["aashto-2024"]}
    file = member(330, 66, 0.5, (16, 1.25), None, [-10000, -68000], 50, load, check, braces=purlins(330, "top", 165))
    assert warning_of(file, "fail", "the method for a brace")[1] == pytest.approx(0.814, abs=1e-3)
