"""Members built to sit on each bound of the sources, and just past it."""

import pytest
from builders import broken, first, member, rise

import haunch


def haunch_with(chord=5, overhang=0.0, stiffener=True):
    end = 180 * (1 - overhang)
    deep = {"at": end, "h": 20 + rise(chord, end), "shape": "parabola", "stiffener": stiffener}
    return member(h=[{"at": 0, "h": 20}, deep, *([{"at": 180, "h": deep["h"]}] if overhang else [])])


def stepped(ratio, to=90):
    return member(top=[(8, 0.5, to), (8, 0.5 * ratio)])


ON_THE_BOUND = {
    "taper-angle": lambda k: member(120, [12, 12 + rise(15 * k, 120)]),
    "kinked-out-angle": lambda k: member(h=[20, 20 + rise(5 * k, 90), 20]),
    "depth-ratio": lambda k: member(h=[3 / k, 30], M=200),
    "haunch-angle": lambda k: haunch_with(chord=10 * k),
    "haunch-overhang": lambda k: haunch_with(overhang=0.2 * k),
    "step-ratio": lambda k: stepped(2 * k),
    "aisc-slender-web": lambda k: member(h=58 * k, tw=0.25),
}


@pytest.mark.parametrize("name", ON_THE_BOUND)
def test_a_bound_holds_on_itself_and_fails_just_past(name):
    inside, on, outside = (first(ON_THE_BOUND[name](k), gamma_e="manual") for k in (0.999, 1, 1.001))
    assert (broken(inside), broken(on), broken(outside)) == (set(), set(), {name})
    assert (on["status"], outside["status"]) == ("pass", "outside-limits")
    assert outside["for_information_only"] and outside["values"]["ratio"] < 1


@pytest.mark.parametrize(
    ("file", "expected"),
    [
        (haunch_with(overhang=0.1, stiffener=False), {"haunch-stiffener"}),
        (member(h=[20, 21, 24, 30]), set()),
        (member(h=[20, 26, 29, 30]), {"haunch-concave"}),
        (member(h=[20, 26, 22, 30]), {"haunch-monotonic"}),
        (member(h=[20, 22, 24, 26, 28]), set()),
        (member(top=[(8, 0.5, 60), (8, 0.75, 104), (8, 1.125)]), {"step-ratio"}),
        (member(top=[(8, 0.5, 60), (8, 0.75, 105), (8, 1.125)]), set()),
        (member(top=(10, 0.6), bottom=[(10, 0.6, 91), (10, 1.2)], tw=0.25), {"step-centroid"}),
        (member(top=(10, 0.6), bottom=[(10, 0.6, 90), (10, 1.2)], tw=0.25), set()),
        (member(top=(10, 0.6), bottom=[(10, 0.6, 91), (10, 1.2)], tw=0.25, M=-1000), set()),
        (member(240, 40, top=(12, 1), bottom=[(12, 2, 60), (12, 1.4, 61), (12, 1)]), {"group-centroid"}),
        (member(M=[0, 1000, 0], load={"load_height": "top"}), {"load-height"}),
        (member(M=0, load={"w": -0.2, "load_height": "bottom"}), {"load-height"}),
        (member(M=0, load={"w": 0.2, "load_height": "bottom"}), set()),
        (member(M=[0, 1000], load={"load_height": "top"}), set()),
        (member(M=[0, 1000, 0], load={"load_height": "top"}, braces=[{"at": 90}]), set()),
        (member(M=[0, 1000, 0], load={"load_height": "shear-center"}), set()),
        (member(bottom=(7, 0.6), M=[0, 1000, 0], load={"load_height": "shear-center"}), {"load-height"}),
    ],
)
def test_shapes_and_loads_that_the_manual_method_covers(file, expected):
    assert broken(first(file, gamma_e="manual")) == expected


@pytest.mark.parametrize(
    ("file", "path", "limit"),
    [
        (member(check={"basis": "ASD"}), "aashto-proposed", "aashto-basis"),
        (member(load={"axial": 1}), "aashto-proposed", "aashto-axial"),
        (member(load={"axial": -1}), "aashto-2017", "aashto-axial"),
        (member(Fy=100), "aashto-proposed", "a6-grade"),
        (member(h=[24, 25]), "aisc360-16", "prismatic"),
        (stepped(1.5, to=80), "park", "park-alpha-single"),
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
