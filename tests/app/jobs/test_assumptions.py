"""A verdict that rests on a default or on a given value says so."""

import re

import by_hand
import pytest
from builders import member, save, unwrapped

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
    assert str(result).splitlines()[1].startswith("  Not checked: ")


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
    factor = re.search(r"PASS by dg25, resting on a given gamma_e ([\d.]+) times", verdict)[1]
    assert float(factor) == pytest.approx(25, rel=0.01)
    assert "given S_xc 2 times" in str(haunch.check(member(given={"S_xc": 2 * S_X}))).splitlines()[0].replace(".00", "")
    assert "resting" not in str(haunch.check(member(given={"S_xc": 1.05 * S_X})))
