"""Members whose buckling or stage was once misjudged. The right values are from separate calculations."""

import by_hand
import pytest
from builders import broken, composite, first, member, purlins, values

import haunch

FORMULAS = ["aisc360-16", "aisc360-22", "togay-white", "aashto-2017", "aashto-2024"]


def pour(length, h, top, bottom, M, **load):
    load = {"kind": "construction", "load_height": "mid-depth", **load}
    return member(length, h, 0.5, top, bottom, M, load=load, check={"paths": ["aashto-2024"]})


def test_the_less_stressed_flange_is_checked_with_its_own_lateral_stress():
    top = [(12, 0.75, 280), (14, 1)]
    check = first(pour(420, 54, top, (14, 1), [19000, -24700], w=0.2, lateral_stress={"top": 10, "bottom": 3}))
    assert (check["status"], check["values"]["ratio"]) == ("fail", pytest.approx(1.04, abs=0.01))


@pytest.mark.parametrize("path", ["aashto-2024", "aashto-proposed"])
def test_a_flange_that_is_barely_compressed_does_not_fail_for_a_modest_lateral_stress(path):
    top = [(14, 0.875, 200), (14, 1)]
    assert first(pour(300, 54, top, (14, 1), [300, -20000], lateral_stress={"top": 6}), path)["status"] == "pass"


@pytest.mark.parametrize("path", ["aashto-2017", "aashto-2024", "aashto-proposed"])
def test_a_lateral_stress_is_amplified_by_its_own_flanges_stress(path):
    light, none = (
        values(pour(480, 66, (16, 1.25), None, [30000, M], w=0.03, lateral_stress={"top": 3, "bottom": 20}), path)
        for M in (-600, 0)
    )
    assert light["ratio"] == pytest.approx(none["ratio"], rel=0.05)


@pytest.mark.parametrize("path", FORMULAS)
def test_c_b_of_a_singly_symmetric_section_in_reverse_curvature_gives_no_pass(path):
    file = pour(960, 42, (12, 0.75), (16, 1), [-6336, 0], w=0.055, lateral_stress={"top": 3})
    assert first(file, path)["status"] == "fail"


def test_c_b_is_then_that_of_the_analysis():
    found = values(pour(960, 42, (12, 0.75), (16, 1), [-6336, 0], w=0.055, lateral_stress={"top": 3}))
    assert (found["F_e"], found["ratio"]) == pytest.approx((7.13, 1.95), rel=0.01)


def test_a_slight_load_on_top_costs_what_it_costs_in_the_analysis():
    top, middle = (
        values(pour(330, 66, (16, 1.25), None, [-10000, -68000], w=0.03, load_height=height))
        for height in ("top", "mid-depth")
    )
    assert top["C_b"] / middle["C_b"] == pytest.approx(0.996, abs=1e-3)
    assert top["ratio"] == pytest.approx(0.82, abs=0.01)


@pytest.mark.parametrize("path", ["togay-white", "aashto-2024"])
def test_a_short_span_loaded_on_top_keeps_nearly_its_plateau(path):
    found = values(member(54, 24, 0.5, M=[0, 1000, 0], load={"load_height": "top"}), path)
    assert found["M_n"] > 0.9 * 50 * by_hand.section(24, 0.5, (8, 0.75), (8, 0.75)).Z


def half_rafter(braces, **check):
    return member(180, 24, 0.1875, (6, 0.375), M=[-500, -800], Fy=55, braces=braces, check=check)


def test_a_brace_on_one_flange_at_an_end_gives_no_pass_until_the_end_is_stated():
    braces = [*purlins(180, "top"), {"at": 180, "holds": "top"}]
    assert broken(first(half_rafter(braces))) == {"end-stated"}
    assert first(half_rafter(braces, right_end="fork"))["status"] == "pass"
    assert first(half_rafter([{"every": 60, "holds": "top"}]))["status"] == "pass"
    # Both halves together give 1.654, and one alone has less restraint.
    assert values(half_rafter(braces, right_end="top"))["ratio"] > 1.654


def test_an_end_seated_on_its_bottom_flange_is_weaker_than_a_fork():
    fork, seated = (
        values(member(M=[0, 1000, 0], check={"right_end": end}), gamma_e="eigenvalue") for end in ("fork", "bottom")
    )
    assert seated["gamma_e"] < 0.8 * fork["gamma_e"]


def test_a_load_on_the_bare_steel_alone_gives_no_pass_until_its_kind_is_stated():
    file = composite(member(1680, 60, 0.5625, (14, 0.875), (18, 1.5), braces=[{"every": 336}]), 0, 0, 0, bars=0)
    file["load"] = [{"name": "DC1", "w": 0.105}]
    file["deck"]["long_term"] = []
    file["combination"] = [{"factors": {"DC1": 1.4}, "lateral_stress": {"top": 6}}]
    assert broken(first(file)) == {"kind-stated"}
    file["combination"][0]["kind"] = "construction"
    assert haunch.check(file).ratio == pytest.approx(1.745, abs=1e-3)


@pytest.mark.parametrize(("M", "status"), [(230000, "fail"), (50000, "outside-limits")])
def test_a_broken_requirement_does_not_hide_a_fail(M, status):
    girder = member(240, 60, 0.5625, (16, 1), (24, 2.5))
    check = first(composite(girder, 0, 0, M, bars=0, width=72, thickness=8, haunch=None))
    assert (check["status"], broken(check)) == (status, {"ductility"})


def test_without_connectors_the_steel_alone_carries_a_sagging_moment():
    file = composite(member(240, 60, 0.5625, (16, 1), (18, 1.25)), 9000, 3000, 20000, noncomposite=[{"from": 200}])
    S_top = by_hand.section(60, 0.5625, (16, 1), (18, 1.25)).Sc
    assert values(file)["ratio"] == pytest.approx(32000 / S_top / 50)


@pytest.mark.parametrize(
    ("check", "load", "path"), [({}, {}, "aashto-2024"), ({"basis": "ASD"}, {}, "dg25"), ({}, {"axial": 50}, "dg25")]
)
def test_a_bridge_with_no_paths_takes_the_current_edition_where_that_covers_it(check, load, path):
    file = composite(member(240, 60, 0.5625, (16, 1)), 9000, 3000, 20000) | {"check": check}
    file["load"][0] |= load
    assert first(file)["path"] == path
