"""Braces on one flange, and the guard against passing a bay that buckles."""

import csv
import random

import by_hand
import pytest
from builders import broken, first, member, purlins, rolled_over, scaled, unwrapped

import haunch
from haunch.rules.paths import PATHS
from haunch.rules.paths.gamma_e_sources import SOURCES

FLANGE = (6, 0.375)
ANALYSED = ["dg25", "aashto-proposed", "togay-white"]


def with_inflection():
    """A shell model buckles at 6.67 times the load."""
    return member(300, 24, 0.25, FLANGE, M=[-300, 2600], Fy=55, braces=purlins(300, "top"))


@pytest.mark.parametrize("source", ["auto", "eigenvalue"])
@pytest.mark.parametrize("path", ANALYSED)
def test_a_load_at_a_brace_on_the_other_flange_rolls_the_bay_over(path, source):
    result = haunch.check(rolled_over(), path, source)
    assert result.status == "fail" and "the whole bay" in result.to_html()
    assert all(0.63 <= check["values"]["gamma_e"] <= 0.66 for check in result.to_dict()["checks"])


@pytest.mark.parametrize(("path", "source"), [("aisc360-16", None), ("aashto-2017", None), ("dg25", "manual")])
def test_a_method_with_no_analysis_cannot_pass_it(path, source):
    assert "bay-buckles" in broken(first(rolled_over(), path, source))
    # Stable elastically, but only just, so that it would buckle inelastically.
    assert broken(first(rolled_over(0.62), path, source)) == {"bay-doubted"}
    assert haunch.check(rolled_over(0.62), "dg25").status == "fail"
    assert haunch.check(rolled_over(0.3), path, source).status == "pass"


def test_a_given_gamma_e_lifts_the_guard_only_where_it_is_used():
    file = rolled_over() | {"given": [{"name": "gamma_e", "value": 6}]}
    assert [haunch.check(file, path).status for path in ("dg25", "aisc360-16")] == ["pass", "outside-limits"]


def test_asd_loads_must_leave_their_margin():
    file = rolled_over(0.5)
    file["check"]["basis"] = "ASD"
    assert "bay-buckles" in broken(first(file, "aisc360-16"))


@pytest.mark.parametrize("path", ANALYSED)
def test_an_inflection_point_discards_no_purlin(path):
    check = first(with_inflection(), path)
    assert (check["status"], check["gamma_e_source"]) == ("pass", "eigenvalue")
    assert check["values"]["gamma_e"] == pytest.approx(6.67, rel=0.04)
    assert "holds a flange in compression" in check["gamma_e_reason"]


@pytest.mark.parametrize(("path", "source"), [("aisc360-16", None), ("aashto-2017", None), ("dg25", "manual")])
def test_a_method_that_leaves_the_braces_out_says_so(path, source):
    result = haunch.check(with_inflection(), path, source)
    assert result.status == "fail" and "left out the braces" in unwrapped(result)


@pytest.mark.parametrize(("path", "source"), [("dg25", "auto"), ("togay-white", "eigenvalue")])
def test_purlins_count_under_uplift(path, source):
    uplift = {"w": "-0.55 kip/ft", "load_height": "top"}
    check = first(
        member(300, 14, 0.1875, (6, 0.375), M=0, Fy=55, load=uplift, braces=purlins(300, "top")), path, source
    )
    assert (check["gamma_e_source"], check["values"]["ratio"]) == ("eigenvalue", pytest.approx(0.581, abs=1e-3))


def test_ordinary_lengths_between_purlins_keep_their_own_gamma_e():
    file = member(240, 24, 0.375, (8, 0.75), M=[0, 4000], braces=purlins(240, "top"))
    checks = haunch.check(file).to_dict()["checks"]
    assert {check["gamma_e_source"] for check in checks} == {"manual"}
    for number, check in enumerate(checks):
        expected = by_hand.single_taper(
            60, [24, 24], 0.375, (8, 0.75), (8, 0.75), [1000 * number, 1000 * (number + 1)], 50
        )
        assert check["values"]["gamma_e"] == pytest.approx(expected["gamma_e"])


def rafter(chance):
    length = chance.choice([240, 300, 420, 540])
    depth = chance.choice([24, [chance.uniform(14, 30), chance.uniform(14, 30)]])
    top, bottom = (chance.choice([(5, 0.25), (6, 0.375), (8, 0.5)]) for _ in range(2))
    moments = [chance.uniform(-1, 1) * 1000 for _ in range(chance.choice([2, 3]))]
    if chance.random() < 0.6:
        moments = [-1000, -chance.uniform(10, 500), -1000]
    load = {"load_height": chance.choice(["top", "top", "mid-depth", "bottom"])}
    braces = purlins(length, chance.choice(["top", "bottom", "bottom"]))
    return member(
        length, depth, chance.choice([0.16, 0.25]), top, chance.choice([top, bottom]), moments, 55, load, braces=braces
    )


@pytest.mark.parametrize("seed", range(len(SOURCES)))
def test_nothing_passes_whose_bay_buckles_below_the_load(seed):
    file = rafter(random.Random(seed))
    whole = file | {"check": {"continuous": True, "keep_torsion": True}}
    buckles = scaled(file, 1.02 * first(whole, "dg25", "eigenvalue")["values"]["gamma_e"])
    source = list(SOURCES)[seed % len(SOURCES)]
    for each in dict.fromkeys(["auto", source]):
        checks = haunch.check(buckles, list(PATHS), each).to_dict()["checks"]
        assert {check["path"] for check in checks if check["status"] != "pass"} == set(PATHS)


def test_batch_gives_the_verdicts_and_ratios_of_the_full_analysis(run, tmp_path):
    chance = random.Random(3)
    lines = [
        "name,length,Fy,h_left,h_right,tw,bf_top,tf_top,bf_bottom,tf_bottom,M_left,M_right,axial,x_kink,h_kink",
        "kinked column,180,55,8,8,0.25,6,0.3125,6,0.3125,0,192,50,90,15",
        "steep taper,96,50,24,49.72,0.25,10,0.5,6,0.5,6000,-3000,,,",
    ]
    for n in range(150):
        length, h, b = chance.randint(80, 400), chance.uniform(8, 30), chance.choice([5, 6, 9])
        left, right, kink = (h * chance.choice([1, 1, 0.5, 1.8]) for _ in range(3))
        plates = f"{chance.choice([0.15, 0.3])},{b},0.375,{chance.choice([b, 7])},0.375"
        forces = f"{chance.uniform(-40, 40) * h},{chance.uniform(0, 50) * h},{chance.choice([0, 30])}"
        lines.append(f"r{n},{length},55,{left},{right},{plates},{forces},{length / 2},{kink}")
    (tmp_path / "in.csv").write_text("\n".join(lines))

    def results(*options):
        run("batch", "in.csv", "--units", "us", "--out", "out.csv", "--path", "all", *options)
        return list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8").splitlines()))

    for source in ("auto", "manual"):
        quick, full = results("--gamma-e", source), results("--gamma-e", source, "--analyse-all")
        assert [(row["status"], row["ratio"]) for row in quick] == [(row["status"], row["ratio"]) for row in full]
        assert sum(row["gamma_e_source"] == "manual" and not row["gamma_e_eigenvalue"] for row in quick) > 50
        assert (quick[0]["status"], float(quick[0]["ratio"])) == ("fail", pytest.approx(1.142, abs=1e-3))


@pytest.mark.parametrize(("scale", "warned"), [(1.03, True), (0.97, False), (2.5, False)])
def test_a_fail_by_an_estimate_well_below_the_analysis_says_that_it_may_pass(scale, warned):
    file = member(360, [14, 40], 0.19, (6, 0.375), M=[300, -900])
    file = scaled(file, scale / haunch.check(file).ratio)
    assert ("the member may pass" in unwrapped(haunch.check(file))) == warned
    assert (haunch.check(file, gamma_e="eigenvalue").status == "pass") == (scale < 2)
