"""Concentrated forces, from the member file to the verdict. Expected values are by statics and the closed forms."""

import math

import pytest
from builders import as_shape, composite, in_si, member, points, rise, save, unwrapped

import haunch

ENDS = [{"at": 0, "bearing": 4}, {"at": 240, "bearing": 4}]
PIER = [{"at": x, "bearing": 8} for x in (0, 240, 480)]
PAIR = {"b": 3.5, "t": 0.375, "pair": True, "clip": 0.5}


def checked(file, path=None):
    result = haunch.check(file, path).to_dict()
    return result, {row["id"]: row for row in result["limit_states"]}


def two_spans(**load):
    return member(480, 30, 0.5, M=[0, -1200, 0], load=load, supports=PIER, braces=[{"at": 240}])


def test_a_reaction_is_the_jump_in_shear():
    result, rows = checked(member(240, 24, 0.1875, M=0, load={"w": 0.25}, supports=ENDS, braces=[{"every": 60}]))
    R_n = 0.4 * 0.1875**2 * (1 + 3 * 4 / 25.5 * 0.25**1.5) * math.sqrt(29000 * 50 * 4)
    assert (rows["web-crippling"]["demand"], rows["web-crippling"]["capacity"]) == pytest.approx((30, 0.75 * R_n))
    assert rows["web-yielding"]["capacity"] == pytest.approx(50 * 0.1875 * (2.5 * 0.75 + 4))
    assert result["status"] == "fail" and "crippling" not in result["not_checked"]


def test_uplift_pulls_on_the_flange_and_cannot_cripple_the_web():
    _, rows = checked(member(240, M=0, load={"w": -0.1}, supports=ENDS))
    assert "web-crippling" not in rows
    assert (rows["flange-bending"]["demand"], rows["flange-bending"]["capacity"]) == pytest.approx(
        (12, 0.9 * 0.5 * 6.25 * 50 * 0.75**2)
    )


@pytest.mark.parametrize("sign", [1, -1])
def test_signed_shears_give_their_jump_under_either_convention(sign):
    shear = [(0, -5), (240, -5), (240, 5), (480, 5)]
    result, rows = checked(two_spans(shear=points("V", [(x, sign * V) for x, V in shear], 480)))
    assert (rows["web-crippling"]["demand"], rows["web-crippling"]["at"]) == (pytest.approx(10), 240)
    assert "sum of the largest shears" not in str(result["shear_assumptions"])


def test_a_jump_that_a_table_spreads_over_a_hair_still_counts():
    shear = points("V", [(0, -5), (239.99, -5), (240.01, 5), (480, 5)], 480)
    assert checked(two_spans(shear=shear))[1]["web-crippling"]["demand"] == pytest.approx(10)


def test_an_envelope_takes_the_largest_shear_on_each_side_from_either_half():
    file = two_spans()
    halves = {"LL max": (2, 50), "LL min": (-40, -3)}
    file["load"] = [
        file["load"][0] | {"name": name, "shear": points("V", [(0, 0), (240, left), (240, right), (480, 0)], 480)}
        for name, (left, right) in halves.items()
    ]
    result, rows = checked(file)
    assert rows["web-crippling"]["demand"] == pytest.approx(90)
    assert "sum of the largest shears" in str(result["shear_assumptions"])


def test_a_combination_factors_typed_and_found_forces_alike():
    file = two_spans()
    file["load"].append({"name": "L", "moment": 0, "concentrated": [{"at": "20 ft", "R": 30}]})
    file["combination"] = [{"factors": {"LC1": 1.2, "L": 1.6}}]
    assert checked(file)[1]["web-crippling"]["demand"] == pytest.approx(1.2 * 10 + 1.6 * 30)


def test_a_table_gives_forces_in_its_column_r(tmp_path):
    (tmp_path / "f.csv").write_text("load,x (ft),M,R (kip)\nA,0,0,\nA,20,-1200,77\nA,40,0,0\n")
    file = {key: value for key, value in two_spans().items() if key != "load"} | {"forces": "f.csv"}
    assert checked(save(tmp_path, file))[1]["web-crippling"]["demand"] == pytest.approx(77)
    del file["member"]["supports"]
    assert haunch.check(save(tmp_path, file)).status == "pass"


def sway_beam(**point):
    load_points = [{"at": 180, "bearing": 4, **point}]
    braces = [{"at": 180, "holds": "top"}]
    return member(360, 24, 0.25, (6, 0.5), M=[0, 1800, 0], load_points=load_points, braces=braces)


@pytest.mark.parametrize(("held", "term"), [(True, 1), (False, 0)])
def test_sidesway_takes_the_length_of_the_flange_that_is_free(held, term):
    _, rows = checked(sway_beam(rotation_held=held))
    assert rows["web-sidesway"]["capacity"] == pytest.approx(0.85 * 960000 / 64 * 0.5 / 576 * (term + 0.4 * 1.6**3))


def test_a_brace_on_both_flanges_ends_sidesway_and_a_default_that_decides_is_named():
    file = sway_beam()
    file["member"]["braces"] = [{"every": 45, "holds": "top"}]
    assert "resting on a loaded flange that is free to rotate" in unwrapped(haunch.check(file))
    file["member"]["braces"] = [{"at": 180}]
    assert "web-sidesway" not in checked(file)[1]


def test_a_pair_that_is_too_small_does_not_end_sidesway():
    file = sway_beam(rotation_held=True)
    file["load"][0]["concentrated"] = [{"at": 180, "R": 36}]
    file["member"]["stiffeners"] = [{"at": 180, "b": 0.5, "t": 0.0625, "pair": True}]
    rows = checked(file)[1]
    assert rows["stiffener-bearing"]["demand"] == pytest.approx(36 - 0.85 * 34.3542, rel=1e-4)
    assert rows["stiffener-column"]["ratio"] > 1


def test_a_column_over_a_support_pinches_the_web():
    forces = [{"at": 240, "R": 40, "flange": "top"}]
    file = two_spans(concentrated=forces)
    file["member"]["load_points"] = [{"at": 240, "bearing": 8}]
    _, rows = checked(file)
    assert (rows["web-crippling"]["demand"], rows["web-buckling"]["demand"]) == pytest.approx((50, 40))
    assert rows["web-buckling"]["capacity"] == pytest.approx(0.9 * 24 * 0.125 * math.sqrt(29000 * 50) / 30)


def test_a_small_stiffener_cannot_fail_a_web_that_needs_none():
    file = as_shape(member(240, M=0, load={"w": 0.05}, supports=[{"at": 0, "bearing": 12}]), "W18x50")
    file["load"][0]["concentrated"] = [{"at": 0, "R": 100}]
    file["member"]["stiffeners"] = [{"at": 0, "b": 1, "t": 0.0625, "pair": True}]
    assert haunch.check(file, ["dg25", "aashto-2024"]).to_dict()["checks"][1]["status"] == "pass"
    assert haunch.check(file).status == "pass"


# Kinks


def haunch_start(M, **more):
    """The bottom flange turns 12° away from the web at 120."""
    depth = [(0, 24), (120, 24), (180, 24 + rise(12, 60))]
    return member(180, depth, 0.1875, (10, 0.625), M=M, braces=[{"every": 60}], **more)


def kink_force(M):
    I_x = 0.1875 * 24**3 / 12 + 2 * (10 * 0.625**3 / 12 + 6.25 * 12.3125**2)
    return 6.25 * abs(M) / (I_x / 12.625) * math.tan(math.radians(12))


@pytest.mark.parametrize(("M", "sense"), [(-2000, "web-crippling"), (2000, "flange-bending")])
def test_a_kink_pushes_or_pulls_with_the_sign_of_the_moment(M, sense):
    result, rows = checked(haunch_start(M))
    assert rows.keys() & {"web-crippling", "flange-bending"} == {sense}
    assert (rows[sense]["demand"], rows[sense]["at"]) == (pytest.approx(kink_force(M)), 120)
    assert (result["needs"], result["warnings"]) == ([], [])
    assert "web crippling (supports)" in result["not_checked"]


def test_with_no_stiffeners_described_the_pass_states_the_need():
    result, rows = checked(haunch_start(-4500))
    assert (result["status"], rows["web-yielding"]["in_design_ratio"]) == ("pass", False)
    assert rows["web-yielding"]["ratio"] == pytest.approx(kink_force(4500) / (50 * 0.1875 * 5 * 0.625))
    text = unwrapped(haunch.check(haunch_start(-4500)))
    assert "provided that it has a stiffener" in text
    assert f"needs a stiffener at 120 in for {kink_force(4500):.2f} kip" in text


def test_with_stiffeners_described_a_missing_one_fails():
    assert haunch.check(haunch_start(-4500, stiffeners=[{"at": 0, **PAIR}])).status == "fail"


def test_a_stiffener_at_a_kink_takes_only_the_rest_and_has_no_proportions():
    thin = {"at": 120, "b": 2.5, "t": 0.125, "pair": True, "clip": 0.5}
    result, rows = checked(haunch_start(-4500, stiffeners=[thin]))
    assert (result["status"], result["needs"]) == ("pass", [])
    assert rows["stiffener-bearing"]["demand"] == pytest.approx(kink_force(4500) - 50 * 0.1875 * 5 * 0.625)
    assert "stiffener-thickness" not in rows


def test_a_stiffener_with_no_size_is_a_condition_too():
    file = haunch_start(-4500, stiffeners=[{"at": 0, **PAIR}])
    file["member"]["web_depth"][1]["stiffener"] = True
    result, _ = checked(file)
    assert (result["status"], [need["at"] for need in result["needs"]]) == ("pass", [120])


def test_a_batch_row_states_the_need_at_its_kink(run, tmp_path):
    (tmp_path / "b.csv").write_text(
        "name,length,Fy,h_left,h_right,x_kink,h_kink,tw,bf_top,tf_top,bf_bottom,tf_bottom,M_left,M_right\n"
        "K,90,50,24,33,48,24,0.1875,10,0.625,10,0.625,-4500,-4500\n"
    )
    run("batch", "b.csv", "--units", "us", "--path", "dg25", "--out", "r.csv")
    assert "It needs a stiffener at 48 in for" in (tmp_path / "r.csv").read_text("utf-8")


@pytest.mark.parametrize(("name", "share"), [("LC1", 1), ("envelope", 0)])
def test_a_kink_is_netted_against_a_reaction_only_if_they_act_together(name, share):
    file = two_spans(name=name, concentrated=[{"at": 240, "R": 100}])
    file["member"]["web_depth"] = points("h", [24, 36, 24], 480)
    I_x = 0.5 * 36**3 / 12 + 2 * (8 * 0.75**3 / 12 + 6 * 18.375**2)
    relief = 6 * 1200 / (I_x / 18.75) * 2 * 12 / 240
    rows = [row for row in checked(file)[0]["limit_states"] if row["limit_state"] == "web crippling"]
    assert rows[0]["demand"] == pytest.approx(100 - share * relief)


def test_a_load_at_a_kink_does_not_spread_the_kinks_own_force():
    def ratio(R):
        file = haunch_start(-4500, load_points=[{"at": 120, "flange": "bottom", "bearing": 20}], stiffeners=[{"at": 0}])
        file["load"][0]["concentrated"] = [{"at": 120, "R": R}]
        return checked(file)[1]["web-yielding"]["ratio"]

    assert [ratio(10), ratio(50)] == pytest.approx([kink_force(4500) / (50 * 0.1875 * 5 * 0.625)] * 2)


def test_a_curved_flange_loads_the_web_along_a_line():
    depth = [{"at": 0, "h": 60}, {"at": 360, "h": 96, "shape": "parabola"}]
    _, rows = checked(member(360, depth, 0.5625, (20, 1.5), M=-60000))
    I_x = 0.5625 * 60**3 / 12 + 2 * (20 * 1.5**3 / 12 + 30 * 30.75**2)
    q = 30 * 60000 / (I_x / 31.5) * 2 * 36 / 360**2
    assert rows["web-yielding"]["demand"] == pytest.approx(q / 0.5625)
    assert rows["flange-bending"]["demand"] == pytest.approx(3 * q / 20 * 9.71875**2 / 2.25)


# Bridge bearings


def pier(R, **more):
    file = member(480, 60, 0.625, (20, 1.5), supports=[{"at": 240, "bearing": 20}], braces=[{"at": 240}], **more)
    file = composite(file, [0, -9000, 0], 0, 0)
    file["load"][0]["concentrated"] = [{"at": 240, "R": R}]
    return file


def test_a_bearing_stiffener_takes_the_whole_reaction():
    result, rows = checked(pier(560, stiffeners=[{"at": 240, "b": 7, "t": 0.5, "pair": True, "clip": 1}]))
    assert (result["status"], rows["stiffener-bearing"]["ratio"]) == ("fail", pytest.approx(560 / 420))


def test_a_clip_that_is_left_out_is_named_where_it_decides():
    file = pier(600, stiffeners=[{"at": 240, "b": 7, "t": 0.625, "pair": True}])
    assert "PASS by aashto-2024 (LRFD), resting on stiffeners with no clip" in unwrapped(haunch.check(file))


@pytest.mark.parametrize("stiffeners", [[{"at": 120, **PAIR}], [{"at": 240, "b": 9, "t": 1}]])
def test_a_built_up_girder_fails_without_a_pair_at_a_bearing(stiffeners):
    assert haunch.check(pier(100, stiffeners=stiffeners)).status == "fail"


def test_they_are_required_even_where_a_kink_outweighs_the_reaction():
    file = pier(10, stiffeners=[{"at": 120, **PAIR}])
    file["member"]["web_depth"] = points("h", [40, 80, 40], 480)
    result, rows = checked(file)
    assert (result["status"], "flange-bending" in rows) == ("fail", True)


def test_bearing_stiffeners_that_are_not_described_are_a_condition():
    result = haunch.check(pier(900))
    assert result.status == "pass" and "needs a pair of bearing stiffeners at 240 in for 900 kip" in unwrapped(result)


def test_a_rolled_beam_needs_none():
    result, rows = checked(as_shape(pier(100), "W36x150"))
    assert (result["needs"], rows["web-yielding"]["capacity"]) == ([], pytest.approx((5 * 1.69 + 20) * 50 * 0.625))


def test_si_gives_the_same_ratios():
    file = sway_beam()
    file["member"] |= {"weld": 0.25, "stiffeners": [{"at": 0, **PAIR}], "supports": [{"at": 0, "bearing": 3}]}
    ours, theirs = (checked(each)[1] for each in (file, in_si(file)))
    assert {id: row["ratio"] for id, row in theirs.items()} == pytest.approx({id: r["ratio"] for id, r in ours.items()})


def test_explain_and_claims_reach_a_support(run, tmp_path):
    file = two_spans() | {"claim": [{"name": "R_ny", "at": 240, "segment": 1, "value": 50 * 0.5 * (3.75 + 8)}]}
    assert haunch.check(file).to_dict()["claims"][0]["ok"]
    done = run("explain", save(tmp_path, two_spans()), "R_ny", "--at", "240")
    assert "Eq. J10-2" in done.out and "member.supports[2].bearing = 8" in done.out


@pytest.mark.parametrize(
    ("changes", "load", "words"),
    [
        ({}, {"concentrated": [{"at": 100, "R": 5}]}, r"concentrated\[1\].*no support or load point"),
        ({"stiffeners": [{"at": 0, "b": 3, "t": 0.5, "clip": 3}]}, {}, "clip of 3 leaves nothing"),
        ({"continues": "left"}, {}, "continues beyond 0 in.*concentrated"),
    ],
)
def test_bad_input_is_refused_with_its_cure(changes, load, words):
    file = two_spans(**load)
    file["member"] |= changes
    with pytest.raises(haunch.InputError, match=words):
        haunch.check(file)


@pytest.mark.parametrize(
    ("changes", "load", "words"),
    [
        ({"load_points": [{"at": 100}]}, {}, "no force was found there"),
        ({"load_points": [{"at": 100}]}, {"concentrated": [{"at": 100, "R": 9}]}, "`moment` must include them"),
        ({"load_points": [{"at": 240}]}, {}, "give only the difference"),
        ({}, {"concentrated": [{"at": 240, "R": 1}]}, "its shear jumps by 10 kip"),
        ({}, {"moment": points("M", [-900, -1200, 0], 480)}, "If the girder goes on"),
    ],
)
def test_a_doubtful_force_is_warned_of(changes, load, words):
    file = two_spans(**load)
    file["member"] |= changes
    assert words in str(haunch.check(file).to_dict()["warnings"])
    assert haunch.check(two_spans()).to_dict()["warnings"] == []
