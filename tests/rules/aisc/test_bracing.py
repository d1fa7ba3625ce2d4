"""What braces must provide, worked here from Appendix 6."""

import pytest
from builders import in_si, member

import haunch

H_O = 24.75


def needs(file):
    return {each["at"]: (each["P_br"], each["beta_br"]) for each in haunch.check(file).to_dict()["braces"]}


def beam(M, L, C_d=1):
    return pytest.approx((0.02 * M * C_d / H_O, 10 * M * C_d / (0.75 * L * H_O)))


def test_a_brace_takes_the_worse_of_its_two_sides_for_each_need():
    found = needs(member(300, M=[(0, 0), (60, 600), (300, 1500)], braces=[{"at": 60}]))
    assert found[60] == pytest.approx((0.02 * 1500 / H_O, 10 * 600 / (0.75 * 60 * H_O)))
    assert (found[0], found[300]) == (beam(600, 60), beam(1500, 240))


def test_only_the_brace_nearest_an_inflection_point_is_doubled():
    found = needs(member(300, M=[1100, -1900], braces=[{"every": 100}]))
    assert (found[100], found[200]) == (beam(1100, 100, C_d=2), beam(1900, 100))


def test_a_purlin_serves_only_its_own_flange_and_every_load_counts():
    file = member(300, M=-1000, braces=[{"every": 100, "holds": "top"}])
    assert needs(file) == {0: beam(1000, 300), 300: beam(1000, 300)}
    file["load"].append({"name": "gravity", "moment": 600})
    rows = haunch.check(file).to_dict()["braces"]
    assert needs(file)[100] == beam(600, 100)
    assert (rows[0]["P_br_load"], rows[0]["beta_br_load"]) == ("LC1", "gravity")


@pytest.mark.parametrize(("holds", "M", "share"), [("both", 1000, 1), ("top", 1000, 0.5), ("top", 200, 2.5)])
def test_a_beam_column_adds_the_two(holds, M, share):
    found = needs(member(200, M=M, load={"axial": 50}, braces=[{"at": 100, "holds": holds}]))[100]
    P = share * 50
    assert found == pytest.approx((0.01 * P + 0.02 * M / H_O, (8 * P + 10 * M / H_O) / (0.75 * 100)))


def test_a_continuous_brace_is_not_listed_and_a_tip_brace_is():
    assert needs(member(braces=[{"holds": "top", "continuous": True}])) == {}
    ends = {"left_end": "fixed", "right_end": "free"}
    assert needs(member(M=[-1000, 0], check=ends, braces=[{"at": 180, "holds": "top"}]))[180] == beam(1000, 180)


def test_in_si_and_as_a_claim():
    (strength, stiffness), kip = needs(member())[0], 4.4482216152605
    assert needs(in_si(member()))[0] == pytest.approx((strength * kip, stiffness * kip / 0.0254))
    file = member(300, M=[1100, -1900], braces=[{"every": 100}])
    file["claim"] = [{"name": "C_d", "value": 2, "at": 100, "segment": 1}]
    assert haunch.check(file).to_dict()["claims"][0]["ok"]
