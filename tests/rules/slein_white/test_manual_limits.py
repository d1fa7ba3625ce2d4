"""How tapers, steps and loads are measured against the manual method's limits."""

import pytest
from builders import broken, first, member, rise


def haunch_with(chord=5, overhang=0.0, stiffener=True):
    end = 180 * (1 - overhang)
    deep = {"at": end, "h": 20 + rise(chord, end), "shape": "parabola", "stiffener": stiffener}
    return member(h=[{"at": 0, "h": 20}, deep, *([{"at": 180, "h": deep["h"]}] if overhang else [])])


ON_THE_BOUND = {
    "taper-angle": lambda k: member(120, [12, 12 + rise(15 * k, 120)]),
    "kinked-out-angle": lambda k: member(h=[20, 20 + rise(5 * k, 90), 20]),
    "depth-ratio": lambda k: member(h=[3 / k, 30], M=200),
    "haunch-angle": lambda k: haunch_with(chord=10 * k),
    "haunch-overhang": lambda k: haunch_with(overhang=0.2 * k),
    "step-ratio": lambda k: member(top=[(8, 0.5, 90), (8, k)]),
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
