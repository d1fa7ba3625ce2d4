"""Columns whose axial force varies, against Timoshenko and Gere's Theory of Elastic Stability and a Ritz solution."""

import math

import numpy as np
import pytest
import scipy.linalg
from builders import member, points, values

import haunch

L, E = 360, 29000
I_X = (8 * 25.5**3 - 7.625 * 24**3) / 12
I_Y = (1.5 * 8**3 + 24 * 0.375**3) / 12
BRACKET = [(0, 100), (150, 100), (150, 10), (L, 10)]
WITH_TENSION = [(0, 100), (150, 100), (150, -40), (L, -40)]


def column(forces, **more):
    return member(L, M=0, load={"axial": points("P", forces, L)}, **more)


def ritz(forces, inertia, cantilever=False, length=L):
    """The buckling factor by a series of 60 waves. A cantilever is fixed at the left."""
    x = (np.arange(7200) + 0.5) * length / 7200
    k = (np.arange(1, 61) - 0.5 * cantilever)[:, None] * math.pi / length
    slope, curvature = (np.sin(k * x), k * np.cos(k * x)) if cantilever else (np.cos(k * x), k * np.sin(k * x))
    work = slope * np.interp(x, *zip(*forces, strict=True)) @ slope.T
    return 1 / scipy.linalg.eigh(work, curvature * E * inertia(x) @ curvature.T, eigvals_only=True)[-1]


@pytest.mark.parametrize(
    ("forces", "ends", "coefficient"),
    [
        ([100, 0], {}, 18.6),
        ([100, 0], {"left_end": "fixed", "right_end": "free"}, 7.837),
        ([0, 100], {"left_end": "free", "right_end": "fixed"}, 7.837),
    ],
)
def test_a_column_under_its_own_weight(forces, ends, coefficient):
    found = values(column(forces, check=ends))
    assert found["gamma_ex"] * 100 == pytest.approx(coefficient * E * I_X / L**2, rel=3e-3)
    assert found["gamma_eo_eigenvalue"] * 100 == pytest.approx(coefficient * E * I_Y / L**2, rel=3e-3)


@pytest.mark.parametrize("forces", [BRACKET, WITH_TENSION, [(0, 100), (L, -100)]])
def test_a_prismatic_column_takes_the_whole_gain(forces):
    found = values(column(forces))
    assert found["gamma_ex"] == pytest.approx(ritz(forces, lambda x: I_X), rel=2e-3)
    assert found["gamma_eo"] == pytest.approx(ritz(forces, lambda x: I_Y), rel=3e-3)


def test_a_stepped_column_with_a_bracket():
    large = (12 * 26**3 - 11.625 * 24**3) / 12
    found = values(column(BRACKET, top=[(12, 1, 170), (8, 0.75)]))
    assert found["gamma_ex"] == pytest.approx(ritz(BRACKET, lambda x: np.where(x < 170, large, I_X)), rel=3e-3)


def test_a_column_that_sways_may_be_pinned_at_its_loaded_end():
    from_the_top = [(L - x, P) for x, P in reversed(BRACKET)]
    found = values(column(BRACKET, check={"in_plane_length": 2 * L}))
    assert found["gamma_ex"] == pytest.approx(ritz(from_the_top, lambda x: I_X, cantilever=True), rel=2e-3)


def test_a_short_effective_length_takes_the_most_loaded_stretch():
    found = values(column(BRACKET, check={"in_plane_length": 120}))
    assert found["gamma_ex"] * 100 == pytest.approx(math.pi**2 * E * I_X / 120**2, rel=1e-3)


def test_a_slight_change_of_force_changes_little():
    stepped = {"top": [(12, 1, 170), (8, 0.75)]}
    constant, nearly = (haunch.check(column(forces, **stepped)).ratio for forces in ([100, 100], [100.1, 100]))
    assert constant <= nearly <= 1.002 * constant


def test_tension_is_checked_at_each_section():
    found = values(column([(0, -600), (150, -600), (150, -100), (L, -100)], top=[(12, 1, 170), (8, 0.75)]))
    assert found["ratio"] == pytest.approx(600 / (0.9 * 50 * 33))


def test_a_given_strength_is_set_against_the_largest_force():
    assert values(column(BRACKET, given={"P_n": 200}))["ratio"] == pytest.approx(100 / 180)


def test_a_crane_column_passes_and_its_row_has_the_sections_own_force():
    def crane(bracket, roof=20):
        forces = points("P", [(0, bracket + roof), (192, bracket + roof), (192, roof), (288, roof)], 288)
        braces = [{"at": 96}, {"at": 192, "holds": "top"}]
        plates = [(10, 0.625, 204), (6, 0.25)]
        return haunch.check(member(288, 16, 0.25, plates, M=0, Fy=55, load={"axial": forces}, braces=braces))

    assert crane(180).ratio == pytest.approx(0.54, abs=0.005)
    ratios = [crane(bracket).ratio for bracket in (0, 1, 20, 60, 180, 400)]
    assert ratios == sorted(ratios)
    row = next(row for row in crane(10, 100).to_dict()["limit_states"] if "compression" in str(row.values()))
    assert row["demand"] == 100
