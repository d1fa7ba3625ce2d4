"""What each path covers, and what is said of a path that does not apply."""

import pytest
from builders import broken, first, member

import haunch


@pytest.mark.parametrize(
    ("file", "path", "limit"),
    [
        (member(check={"basis": "ASD"}), "aashto-proposed", "aashto-basis"),
        (member(load={"axial": 1}), "aashto-proposed", "aashto-axial"),
        (member(load={"axial": -1}), "aashto-2017", "aashto-axial"),
        (member(Fy=100), "aashto-proposed", "a6-grade"),
        (member(h=[24, 25]), "aisc360-16", "prismatic"),
        (member(top=[(8, 0.5, 80), (8, 0.75)]), "park", "park-alpha-single"),
        (member(), "park", "park-pattern"),
        (member(M=[0, 1000, 0], load={"load_height": "top"}), "aisc360-16", "load-height"),
        (member(M=[0, 1000, 0], load={"load_height": "top"}), "aashto-2017", "load-height"),
    ],
)
def test_a_path_gives_no_verdict_outside_its_scope(file, path, limit):
    check = first(file, path)
    assert (check["status"], limit in broken(check)) == ("outside-limits", True)


def test_path_all_names_what_it_leaves_out():
    result = haunch.check(member(h=[24, 30]), "all").to_dict()
    assert [check["path"] for check in result["checks"]] == [
        "dg25",
        "aashto-proposed",
        "aashto-2017",
        "togay-white",
        "aashto-2024",
        "dg25-2011",
        "dg25-inelastic",
    ]
    assert {each["path"]: "prismatic" in each["reason"] for each in result["left_out"]} == {
        "aisc360-16": True,
        "park": False,
        "aisc360-22": True,
    }
    assert [bool(each["excluded_by"]) for each in result["estimates"]] == [False, False, True, True, True]


def test_path_all_lists_an_estimate_that_is_too_high():
    result = haunch.check(member(given={"chi": 1.3}), "all").to_dict()
    assert result["estimates"][0]["ratio"] == pytest.approx(1.3, rel=0.01)
