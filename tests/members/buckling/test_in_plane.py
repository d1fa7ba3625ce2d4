"""Buckling in the plane of the web."""

import math

import by_hand
import pytest
from builders import member, values

import haunch

FLANGE = (8, 0.75)


def inertia(h, flange=FLANGE):
    """Of a doubly symmetric section with a 3/8 in. web."""
    b, t = flange
    return (b * (h + 2 * t) ** 3 - (b - 0.375) * h**3) / 12


def in_plane(length=None, **shape):
    options = {"in_plane_length": length} if length else {}
    return values(member(360, M=0, load={"axial": 10}, check=options, **shape))["P_ex"]


def test_a_frame_column_is_not_failed_by_its_smallest_section():
    braces = [{"at": x} for x in range(60, 360, 60)]
    file = member(360, [10, 36], 0.1875, (8, 0.375), (8, 0.5), [0, -6000], 55, {"axial": 70}, braces=braces)
    assert values(file)["P_ex"] == pytest.approx(2002, rel=1e-3)
    assert haunch.check(file).ratio == pytest.approx(0.887, abs=1e-3)


def test_a_double_taper():
    expected = by_hand.in_plane_buckling(360, lambda x: inertia(36 - 26 * abs(x - 180) / 180))
    assert in_plane(h=[10, 36, 10]) == pytest.approx(expected, rel=1e-3)


def test_a_step_between_nodes():
    expected = by_hand.in_plane_buckling(360, lambda x: inertia(24, (12, 2) if x < 131.3 else FLANGE))
    assert in_plane(top=[(12, 2, 131.3), FLANGE]) == pytest.approx(expected, rel=2e-3)


def test_a_prismatic_member_keeps_eulers_load():
    assert in_plane(250) == pytest.approx(math.pi**2 * 29000 * inertia(24) / 250**2, rel=1e-12)


def test_a_longer_effective_length_scales_the_whole_member():
    assert in_plane(720, h=[10, 36]) == pytest.approx(in_plane(h=[10, 36]) / 4)


def test_a_shorter_effective_length_takes_the_weakest_stretch():
    expected = by_hand.in_plane_buckling(120, lambda x: inertia(10 + 26 * x / 360))
    assert in_plane(120, h=[10, 36]) == pytest.approx(expected, rel=1e-3)


def test_a_firm_that_replaced_the_released_rule_replaces_both_branches():
    path = haunch.derive("dg25", name="acme", author="Acme")
    path = path.replace_rule("column.P_ex", "P_ex = smallest(P_ex1)", cite="Note 1")
    found = values(member(360, [10, 36], M=0, load={"axial": 10}), path)["P_ex"]
    assert found == pytest.approx(math.pi**2 * 29000 * inertia(10) / 360**2)
