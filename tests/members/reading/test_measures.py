"""Units from other countries and programs, and values that deserve a second look."""

import pytest
from builders import in_si, member, values

import haunch
from haunch.engine.quantity import FORCE, LINE_LOAD, MOMENT, STRESS, UNIT_SYSTEMS
from haunch.members.reading.measures import measure


@pytest.mark.parametrize(
    ("typed", "dimension", "system", "expected"),
    [
        ("1 kNcm", MOMENT, "si", 1e4),
        ("1 kNmm", MOMENT, "si", 1e3),
        ("1 MNm", MOMENT, "si", 1e9),
        ("1 daNm", MOMENT, "si", 1e4),
        ("1 tonf-m", MOMENT, "si", 9.80665e6),
        ("1 tf·m", MOMENT, "si", 9.80665e6),
        ("1 kgfcm", MOMENT, "si", 98.0665),
        ("1 Tonf", FORCE, "si", 9806.65),
        ("1 kgf/m", LINE_LOAD, "si", 0.00980665),
        ("1 kgf/cm²", STRESS, "si", 0.0980665),
        ("1 kipf", FORCE, "us", 1),
        ("1 kipf*ft", MOMENT, "us", 12),
        ("1 ftlb", MOMENT, "us", 0.012),
    ],
)
def test_other_units_are_converted(typed, dimension, system, expected):
    assert measure(typed, dimension, UNIT_SYSTEMS[system]) == pytest.approx(expected)


@pytest.mark.parametrize("unit", ["ton-m", "tons-ft", "t-m", "tm", "tonf-ft"])
def test_a_ton_of_unknown_kind_is_refused(unit):
    with pytest.raises(haunch.InputError, match="short, long or metric"):
        haunch.check(member(M=f"10 {unit}"))


def warnings_of(file):
    return " ".join(haunch.check(file).to_dict()["warnings"])


@pytest.mark.parametrize(("Fy", "warned"), [(100, False), ("690 MPa", False), (101, True), ("960 MPa", True)])
def test_a_grade_above_the_standards_is_warned_of(Fy, warned):
    assert ("no grade above 100 ksi" in warnings_of(member(Fy=Fy))) == warned
    assert ("no grade above 100 ksi" in warnings_of(member(tw=[{"t": 0.375, "Fy": Fy}]))) == warned


@pytest.mark.parametrize(("M", "P", "warned"), [(0, 0, True), (1e-12, -7e-14, True), (0, 50, False), (900, 0, False)])
def test_a_member_with_no_demand_is_warned_of(M, P, warned):
    assert ("Every force is zero" in warnings_of(member(M=M, load={"axial": P}))) == warned


@pytest.mark.parametrize("typed", ["SI", " si ", "ｓｉ"])
def test_the_system_of_units_is_read_alike_however_it_is_typed(typed):
    assert values(in_si(member()) | {"units": typed}) == values(in_si(member()))
