"""F6 and its place in H1-1, worked here from the clauses."""

import math

import pytest
from builders import broken, first, member, values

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
