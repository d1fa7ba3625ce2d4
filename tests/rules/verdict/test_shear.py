"""Shear and stiffeners. Expected values are published, or worked here from the clauses."""

import math

import pytest
from builders import broken, first, member, save, steps, unwrapped, values

import haunch

E = 29000


def girder(V=150, spacing=None, size=None, path="dg25", **more):
    """The girder of AISC Design Example G.8, with next to no moment."""
    file = member(360, 33, 0.3125, (16, 1.5), M=100, load={"shear": V}, check={"paths": [path]}, **more)
    if spacing:
        file["member"]["stiffeners"] = [{"every": spacing, **(size or {})}]
    return file


def bridge(spacing=None, size=None, V=300, length=804, tw=0.5, flange=(16, 1), **more):
    file = member(length, 69, tw, flange, M=100, load={"shear": V}, check={"paths": ["aashto-2017"]}, **more)
    if spacing:
        file["member"]["stiffeners"] = [{"every": spacing, **(size or {})}]
    return file


def test_a_web_at_twice_its_strength_fails_unasked_and_says_how_to_list_stiffeners():
    file = member(60, 36, 0.1875, (12, 1), M=[-3600, 3600])
    V_c = 0.9 * 0.6 * 50 * 38 * 0.1875 * 1.1 * math.sqrt(5.34 * E / 50) / 192
    result = haunch.check(file)
    check = result.to_dict()["checks"][0]
    assert (check["status"], check["limit_state"]) == ("fail", "shear")
    assert check["values"]["ratio"] == pytest.approx(120 / V_c)
    assert "stiffeners = [{" in unwrapped(result) and "slope of the moment" in unwrapped(result)

    file["check"]["shear"] = False
    result = haunch.check(file)
    assert result.status == "pass" and "shear not checked" in str(result).splitlines()[0]
    assert result.to_dict()["not_checked"].startswith("shear")


@pytest.mark.parametrize("M", [1500, 21000])
def test_shear_counts_in_the_ratio_unasked_whether_or_not_flexure_fails(M):
    found = values(member(60, 36, 0.1875, (12, 1), M=[-M, M]))
    V_c = 0.9 * 0.6 * 50 * 38 * 0.1875 * 1.1 * math.sqrt(5.34 * E / 50) / 192
    assert found["ratio"] == pytest.approx(2 * M / 60 / V_c)
    assert found["interaction_ratio"] == found["bending_ratio"] < found["ratio"]


def test_the_slope_counts_the_uniform_load_but_not_a_jump_typed_as_two_close_points():
    assert values(member(200, M=[0, 400], load={"w": 0.1}))["V_u"] == pytest.approx(2 + 10)
    assert values(member(200, M=[(0, 0), (100, 500), (100.01, -500), (200, 0)]))["V_u"] == pytest.approx(5, rel=1e-3)
    assert values(member(200, M=[(0, 0), (6, 600), (200, 0)]))["V_u"] == pytest.approx(100)


def test_a_shear_outside_a_jump_at_the_end_is_not_lost():
    shear = [{"at": 0, "V": 90}, {"at": 0, "V": -10}, {"at": 180, "V": 10}]
    assert values(member(load={"shear": shear}))["V_u"] == 90


@pytest.mark.parametrize(("V", "warned"), [(10, False), (8.5, False), (1, True)])
def test_a_given_shear_well_short_of_the_slope_is_warned_of(V, warned):
    warnings = haunch.check(member(100, M=[0, 1000], load={"shear": V})).to_dict()["warnings"]
    assert any("falls well short" in each for each in warnings) == warned


def test_only_an_interior_panel_has_a_tension_field():
    """Example G.8B gives 206 kip for a panel of 90 in. Without the field, G2-4 gives less."""
    k_v = 5 + 5 / (90 / 33) ** 2
    without = 0.6 * 50 * 36 * 0.3125 * 1.1 * math.sqrt(k_v * E / 50) / 105.6
    assert values(girder(spacing=90))["V_n"] == pytest.approx(without)
    assert values(girder(spacing=90, continues="left"))["V_n"] == pytest.approx(without)
    assert values(girder(spacing=90, continues="both"))["V_n"] == pytest.approx(206, rel=0.005)
    # A bearing stiffener a few inches in from the end does not make the first panel an interior one.
    inset = girder([{"at": 0, "V": 0}, {"at": 6, "V": 0}, {"at": 6, "V": 150}, {"at": 96, "V": 0}, {"at": 360, "V": 0}])
    inset["member"]["stiffeners"] = [{"from": 6, "every": 90}]
    assert values(inset)["V_n"] == pytest.approx(without)
    inset["member"]["stiffeners"].append({"at": 0})
    assert values(inset)["V_n"] == pytest.approx(without)


def test_web_outside_the_stiffeners_and_a_long_panel_are_unstiffened():
    unstiffened = values(girder())["V_n"]
    assert unstiffened == pytest.approx(196, rel=0.005)
    assert values(girder(spacing=120, continues="both"))["V_n"] == pytest.approx(unstiffened)
    check = first(girder(spacing=50, continues="both"))
    assert (check["values"]["V_n"], check["at"]) == (pytest.approx(unstiffened), 350)


def test_small_flanges_take_the_narrower_tension_field():
    file = member(360, 60, 0.375, (9, 0.75), M=100, load={"shear": 100}, stiffeners={"every": 60}, continues="both")
    C_v2 = 1.51 * 10 * E / (160**2 * 50)
    assert values(file)["V_n"] == pytest.approx(0.6 * 50 * 61.5 * 0.375 * (C_v2 + (1 - C_v2) / (1.15 * (1 + 2**0.5))))


def test_a_tapered_web_is_checked_section_by_section_and_a_stocky_panel_does_not_hide_its_shallow_end():
    file = member(60, [10, 24], 0.5, M=100, load={"shear": 100})
    assert values(file)["V_n"] == pytest.approx(0.6 * 50 * 11.5 * 0.5)
    file["member"]["stiffeners"] = [{"every": 30}]
    assert values(file)["V_n"] == pytest.approx(0.6 * 50 * 11.5 * 0.5)


def test_the_web_has_its_own_grade_and_asd_its_own_factor():
    file = member(tw=[{"t": 0.75, "Fy": 36}], load={"shear": 100}, check={"basis": "ASD"})
    assert values(file)["V_c"] == pytest.approx(0.6 * 36 * 25.5 * 0.75 / 1.67)


@pytest.mark.parametrize(
    ("tw", "spacing", "limit"),
    [
        (0.25, None, "aisc-slender-web"),
        (0.25, 90, None),
        (0.25, 120, "aisc-slender-web"),
        (0.2, 90, "aisc-stiffened-web"),
    ],
)
def test_stiffeners_change_the_limit_on_web_slenderness(tw, spacing, limit):
    """At 50 ksi, F13.2 allows 232 without close stiffeners and 289 with them."""
    file = member(360, 60, tw, (16, 1), stiffeners=[{"every": spacing}] if spacing else [])
    assert broken(first(file)) == ({limit} if limit else set())


def test_a_stiffener_without_a_size_has_its_need_reported():
    """By a separate calculation of G2-13 to G2-15, for the second panel of Example G.8."""
    result = haunch.check(girder(184, 90, continues="both"))
    assert result.to_dict()["checks"][0]["values"]["I_st_needed"] == pytest.approx(2.0668, rel=1e-4)
    assert result.status == "pass" and "I_st ≥ 2.067" in unwrapped(result)


@pytest.mark.parametrize(
    ("size", "ratio", "status"),
    [
        ({"b": 3, "t": 0.25}, 2.0668 / 2.25, "pass"),
        ({"b": 2.5, "t": 0.25}, 2.0668 / (0.25 * 2.5**3 / 3), "fail"),
        ({"b": 2.5, "t": 0.25, "pair": True}, 10 / 13.487, "pass"),
        ({"b": 5, "t": 0.25}, 20 / 13.487, "fail"),
    ],
)
def test_a_stiffener_with_a_size_is_checked(size, ratio, status):
    check = first(girder(184, 90, size, continues="both"))
    assert (check["values"]["stiffener_ratio"], check["status"]) == (pytest.approx(ratio, rel=1e-4), status)
    assert check["limit_state"] == ("shear" if status == "pass" else "transverse stiffener")


def test_a_stiffener_that_the_web_does_not_need_only_warns():
    result = haunch.check(girder(100, 90, {"b": 1, "t": 0.25}))
    assert result.status == "pass" and "strong enough without it" in unwrapped(result)


def test_one_small_stiffener_is_found_from_the_shear_at_the_far_end_of_its_panel():
    file = girder([{"at": 0, "V": 184}, {"at": 90, "V": 100}, {"at": 360, "V": 0}], continues="both")
    file["member"]["stiffeners"] = [{"at": 90, "b": 2, "t": 0.25}, {"every": 90, "b": 4, "t": 0.5}]
    assert values(file)["stiffener_ratio"] == pytest.approx(2.0668 / (0.25 * 8 / 3), rel=1e-4)


def test_an_aashto_stiffener():
    check = first(bridge(201, {"b": 5, "t": 0.5}, V=400, continues="both"))
    k = 5 + 5 / (201 / 69) ** 2
    C, V_p = 1.57 / 138**2 * E * k / 50, 0.58 * 50 * 34.5
    V_n = V_p * (C + 0.87 * (1 - C) / math.hypot(1, 201 / 69))
    I_1, I_2 = 69 * 0.5**3 * 0.5, 69**4 / 40 * (50 / E) ** 1.5
    needed = I_1 + (I_2 - I_1) * (400 - C * V_p) / (V_n - C * V_p)
    assert steps(check, "I_st_req")[0]["value"] == pytest.approx(needed)
    assert (check["values"]["ratio"], check["status"]) == (pytest.approx(needed / (0.5 * 125 / 3)), "fail")


@pytest.mark.parametrize(("bottom", "warned"), [((6, 0.375), True), ((10, 1), False)])
def test_togay_white_warns_of_shear_where_the_tension_flange_yields_early(bottom, warned):
    file = member(100, top=(10, 1), bottom=bottom, M=[500, 1500], check={"paths": ["togay-white"]})
    assert ("moment-shear interaction" in unwrapped(haunch.check(file))) == warned


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"stiffeners": [{"at": 200}]}, r"stiffeners\[1\].at: 200 in is off the member"),
        ({"stiffeners": [{"every": 0}]}, r"stiffeners\[1\].every: must be greater than zero"),
        ({"braces": [{"every": 0.001}]}, r"braces\[1\]: a spacing of 0.001 makes more than the limit"),
        ({"braces": [{"every": 0.4}, {"every": 0.41}, {"every": 0.42}] * 3}, "more than the limit"),
        ({"stiffeners": [{"every": 20, "from": 100, "to": 50}]}, "must be the greater"),
        ({"stiffeners": [{"at": 20, "every": 20}]}, "keep one or the other"),
        ({"stiffeners": [{"b": 4, "t": 0.5}]}, "`at` is missing"),
        ({"stiffeners": [{"at": 20, "b": 4}]}, "needs both b and t"),
        ({"stiffeners": [{"every": 20, "form": 4}]}, 'Did you mean "from"'),
        ({"load": {"shear": [{"at": 0, "V": 5}, {"at": 90, "V": 5}]}}, "shear: the points cover 0 to 90"),
    ],
)
def test_bad_input_is_named(more, words):
    with pytest.raises(haunch.InputError, match=words):
        haunch.check(member(**more))


def test_a_spacing_includes_its_ends_where_they_fall_on_it():
    spaced = member(braces=[{"every": "5 ft", "holds": "top"}, {"from": 30, "to": 150, "every": 120}])
    listed = member(braces=[{"at": 60, "holds": "top"}, {"at": 120, "holds": "top"}, {"at": 30}, {"at": 150}])
    assert haunch.check(spaced).to_dict()["checks"] == haunch.check(listed).to_dict()["checks"]


def test_explain_takes_shear_where_shear_governs(run, tmp_path):
    file = save(tmp_path, member(300, M=[(0, 0), (50, 900), (300, 1000)], braces=[{"at": 50}]))
    assert "LC1, 0 to 50 in" in run("explain", file, "V_n").out.splitlines()[0]
    assert "LC1, 50 to 300 in" in run("explain", file, "M_n").out.splitlines()[0]
