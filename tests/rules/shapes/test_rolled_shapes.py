"""Rolled shapes by name. The published examples are in app/published."""

import math

import pytest
from builders import KIP_INCH, as_shape, first, in_si, member, steps, values

import haunch
from haunch.members.shapes import rolled_shape


def beam(name="W18x50", *arguments, **more):
    return as_shape(member(*arguments, **more), name)


@pytest.mark.parametrize("path", ["dg25", "aashto-proposed", "aashto-2017", "aisc360-16", "togay-white", "aisc360-22"])
def test_properties_are_inputs_cited_to_the_table(path):
    check = first(beam(), path)
    for name, value in (("S_xc", 88.9), ("Z_x", 101), ("J", 1.24)):
        assert [(step["rule"], step["cite"], step["value"]) for step in steps(check, name)] == [
            ("input", "AISC Shapes Database v16.0", value)
        ]


def test_a_shape_in_si():
    assert values(in_si(beam()), "aisc360-22")["M_n"] == pytest.approx(values(beam(), "aisc360-22")["M_n"] * KIP_INCH)


@pytest.mark.parametrize("name", ["W18x50", "S24x121", "M12x10"])
def test_the_analysis_uses_the_tabulated_stiffness(name):
    """Uniform moment, in closed form."""
    p, L = rolled_shape(name, "us").properties, 300
    M_cr = math.pi / L * math.sqrt(29000 * p["I_y"] * (11200 * p["J"] + (math.pi / L) ** 2 * 29000 * p["C_w"]))
    assert values(beam(name, L, M=100))["gamma_e_eigenvalue"] == pytest.approx(M_cr / 100, rel=0.005)


def test_an_s_shape_is_no_stronger_as_a_column_than_its_table_says():
    F_e = math.pi**2 * 29000 / (240 / 1.53) ** 2
    assert values(beam("S24x121", 240, M=0, load={"axial": 100}))["P_n"] == pytest.approx(0.877 * F_e * 35.5)


def test_tension_raises_c_b_only_where_it_acts_throughout():
    P_ey = math.pi**2 * 29000 * 40.1 / 180**2
    for axial, least in (([-100, -50], 50), ([-100, 10], 0)):
        load = {"axial": [{"at": 0, "P": axial[0]}, {"at": 180, "P": axial[1]}]}
        assert values(beam(load=load), "aisc360-22")["C_b"] == pytest.approx(math.sqrt(1 + least / P_ey))


def test_a_firms_rule_or_a_given_value_takes_the_tables_place():
    firm = haunch.derive("aisc360-22", name="firm", author="A firm").replace_rule("J", "J = I_y / 100", cite="Note 1")
    assert steps(first(beam(), firm), "J")[0]["value"] == pytest.approx(0.401)
    assert values(beam(L=24, given={"Z_x": 90}), "aisc360-22")["M_n"] == 4500
