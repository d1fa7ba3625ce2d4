"""Rolled shapes by name, and the 2022 edition. The published examples are in app/published."""

import math

import pytest
from builders import KIP_INCH, as_shape, first, in_si, member, random_whole_member, steps, values

import haunch
from haunch.members.shapes import rolled_shape, shape_names


def beam(name="W18x50", *arguments, **more):
    return as_shape(member(*arguments, **more), name)


def test_the_table_holds_every_shape_and_agrees_with_itself():
    assert len(set(shape_names())) == 355
    for name in shape_names():
        p = rolled_shape(name, "us").properties
        assert p["S_x"] == pytest.approx(2 * p["I_x"] / p["d"], rel=0.012), name
        assert p["r_y"] == pytest.approx(math.sqrt(p["I_y"] / p["A_g"]), rel=0.01), name
        assert p["r_ts"] ** 2 == pytest.approx(math.sqrt(p["I_y"] * p["C_w"]) / p["S_x"], rel=0.02), name


@pytest.mark.parametrize("typed", ["w18x50", "W18X50", "W18×50", " W 18 x 50 "])
def test_a_name_is_read_however_it_is_typed(typed):
    assert values(beam(typed, 24), "aisc360-22")["M_n"] == 50 * 101


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("W18x51", "W18x50"), ("W18x5O", "W18x50"), ("W460x74", "W18x50"), ("M12.5x12", "M12.5x1.\\..")],
)
def test_the_nearest_name_is_suggested(typed, meant):
    with pytest.raises(haunch.InputError, match=f'member.shape: .* Did you mean "{meant}"'):
        haunch.check(beam(typed))


def test_a_shape_with_plates_is_refused_and_so_is_neither():
    with pytest.raises(haunch.InputError, match="remove `shape`, or remove web_depth, web, top_flange, bottom_flange"):
        haunch.check(member(shape="W18x50"))
    file = beam()
    del file["member"]["shape"]
    with pytest.raises(haunch.InputError, match=r"member\.top_flange: missing"):
        haunch.check(file)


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


@pytest.mark.parametrize("seed", range(12))
def test_the_2022_edition_has_the_strengths_of_2016_under_its_own_citations(seed):
    old, new = haunch.check(random_whole_member(seed), ["aisc360-16", "aisc360-22"]).to_dict()["checks"][:2]
    for name in ("M_n", "V_n", "P_n"):
        assert new["values"].get(name) == old["values"].get(name)
    cites = {each["cite"] for each in new["steps"] + new["limits"]}
    assert all(cite.startswith("AISC 360-16, Commentary") for cite in cites if "360-16" in cite)


def test_what_the_2022_edition_changes():
    slender = member(top=(16, 0.3), M=0, load={"minor_moment": 20})
    assert values(slender, "aisc360-22")["M_ny"] == pytest.approx(values(slender, "aisc360-16")["M_ny"] * 0.70 / 0.69)
    short = member(60, 36, 0.1875, (12, 1), M=[-1500, 1500])
    stiffened = first(
        short | {"member": short["member"] | {"stiffeners": {"every": 30}}, "load": [{"moment": 0, "shear": 100}]},
        "aisc360-22",
    )
    assert steps(stiffened, "I_st_req")[0]["cite"] == "AISC 360-22, Eq. G2-17"
