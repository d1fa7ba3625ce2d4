"""F6 and its place in H1-1, worked here from the clauses."""

import math

import pytest
from builders import broken, first, member, values

import haunch

K = math.sqrt(29000 / 50)


def strength(b, t, h=24, tw=0.375):
    S, Z = (2 * t * b**3 + h * tw**3) / 12 / (b / 2), (2 * t * b**2 + h * tw**2) / 4
    M_p, slenderness = min(50 * Z, 80 * S), b / (2 * t)
    return M_p - (M_p - 35 * S) * max(slenderness - 0.38 * K, 0) / (0.62 * K)


def test_a_minor_moment_alone_governs():
    flange = (12, 0.4)
    check = first(member(top=flange, M=0, load={"minor_moment": -20}))
    assert check["values"]["M_ny"] == pytest.approx(strength(*flange))
    assert check["values"]["ratio"] == pytest.approx(20 / (0.9 * strength(*flange)))
    assert check["limit_state"] == "minor-axis flexure"


@pytest.mark.parametrize(("P", "axial", "flexural"), [(0, 0, 1), (20, 0.5, 1), (200, 1, 8 / 9), (-400, 1, 8 / 9)])
def test_both_moments_enter_the_interaction(P, axial, flexural):
    without = values(member(load={"axial": P}))
    found = values(member(load={"axial": P, "minor_moment": [{"at": 0, "M": 100}, {"at": 180, "M": -300}]}))
    flexure = without["bending_ratio"] + 300 / (0.9 * strength(8, 0.75))
    assert found["ratio"] == pytest.approx(axial * without.get("axial_ratio", 0) + flexural * flexure)
    assert found["bending_ratio"] == without["bending_ratio"]


def test_aashto_gives_no_verdict_under_a_minor_moment_unless_it_is_round_off():
    assert broken(first(member(load={"minor_moment": 50}), "aashto-2017")) == {"aashto-minor"}
    assert first(member(load={"minor_moment": 1e-3}), "aashto-2017")["status"] == "pass"


def runway(lateral, **more):
    load = {"load_height": "top", "lateral_stress": lateral, **more.pop("load", {})}
    return member(300, 24, 0.3125, (12, 0.75), (8, 0.625), [0, 3600, 0], load=load, **more)


@pytest.mark.parametrize("path", ["dg25", "aisc360-16", "aisc360-22", "togay-white"])
@pytest.mark.parametrize("lateral", [{"top": 30}, {"bottom": 30}, {"top": 10, "bottom": -30}])
def test_a_lateral_stress_bends_its_flange_alone(path, lateral):
    """A compact rectangle's plastic moment is 1.5 times its yield moment."""
    found = values(runway(lateral), path)
    assert found["interaction_ratio"] == pytest.approx(found["bending_ratio"] + 30 / (0.9 * 1.5 * 50))


def test_side_thrust_fails_a_runway_beam():
    result = haunch.check(runway({"top": 30}))
    assert (result.status, result.ratio) == ("fail", pytest.approx(1.07, abs=0.005))
    assert [each for each in result.to_dict()["warnings"] if "path dg25-2011" not in each] == []
    assert "flange lateral bending" in result.to_dict()["checks"][0]["limit_state"]


def test_a_lateral_stress_adds_to_a_minor_moment():
    alone, both = (values(runway(lateral, load={"minor_moment": 100})) for lateral in ({}, {"top": 30}))
    assert both["minor_ratio"] == pytest.approx(alone["minor_ratio"] + 30 / 67.5)


def test_a_flange_that_is_braced_continuously_takes_none():
    deck = [{"continuous": True, "holds": "top"}]
    assert values(runway({"top": 30}, braces=deck))["ratio"] == values(runway({}, braces=deck))["ratio"]


def test_compression_amplifies_a_lateral_stress():
    """A W18x50 of 20 ft has P_ey = π² × 29000 × 40.1 / 240² = 199.3 kip."""
    load = {"moment": 0, "axial": 70, "lateral_stress": {"top": 24}}
    file = {"units": "us", "steel": {"Fy": 50}, "member": {"length": 240, "shape": "W18x50"}, "load": [load]}
    assert values(file)["minor_ratio"] == pytest.approx(24 / 67.5 / (1 - 70 / 199.3), rel=0.01)
