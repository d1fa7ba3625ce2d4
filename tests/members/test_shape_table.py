"""The table of rolled shapes, and how a name is read."""

import math

import pytest
from builders import as_shape, member, values

import haunch
from haunch.members.shapes import rolled_shape, shape_names


def beam(name="W18x50", *arguments):
    return as_shape(member(*arguments), name)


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
