"""Fatigue, studs, deck steel and the made combinations, from the member file to the verdict.

Expected values are from the transformed section, worked here from its plates.
"""

import math
import tomllib

import pytest
from builders import EXAMPLES, as_shape, member, points, save, unwrapped

import haunch

H, T_W, TOP, BOTTOM, L = 60, 0.5, (16, 1), (18, 1.25), 1200
SLAB = {"width": 108, "thickness": 9, "haunch": 3, "fc": 4, "n": 8, "on_steel": ["DC1"]}
DEPTH, STUDS = H + 2.25, {"every": 12, "per_row": 3, "d": 0.875}
A_SC = math.pi * 0.875**2 / 4


def section(area=0.0, depth=4.5, own=0.0):
    """The centroid's height and the second moment, with `area` at `depth` below the top of the slab."""
    parts = [(22.5, 0.625, 18 * 1.25**3 / 12), (30, 31.25, T_W * H**3 / 12), (16, 61.75, 16 / 12)]
    parts.append((area, 61.25 + 12 - depth, own))
    y = sum(A * z for A, z, _ in parts) / sum(A for A, _, _ in parts)
    return y, sum(I_own + A * (z - y) ** 2 for A, z, I_own in parts)


Y_N, I_N = section(121.5, own=121.5 * 81 / 12)


def girder(moments, shears=None, deck=None, bridge=None, **more):
    """`moments` and `shears` are by the name of the load; those left out are nothing."""
    file = member(L, H, T_W, TOP, BOTTOM, **{"braces": [{"every": 240}]} | more)
    names = ("DC1", "DW", "LL max", "LL min", "Truck max", "Truck min")
    file["load"] = [{"name": name, "moment": points("M", moments.get(name, 0), L)} for name in names]
    for load in file["load"]:
        load |= {"shear": points("V", shears[load["name"]], L)} if load["name"] in (shears or {}) else {}
    roles = {"DC": ["DC1"], "DW": ["DW"], "live": list(names[2:4]), "fatigue": list(names[4:]), "adtt_sl": 1600}
    return file | {"deck": SLAB | (deck or {}), "bridge": roles | (bridge or {}), "check": {"paths": ["aashto-2024"]}}


def span(**more):
    moments = {"DC1": [0, 20000, 0], "DW": [0, 2000, 0], "LL max": [0, 24000, 0], "Truck max": [0, 9000, 0]}
    return girder(moments, {"Truck max": [45, 0], "Truck min": [0, -45]}, **more)


def checked(file, path=None):
    result = haunch.check(file, path).to_dict()
    return result, {row["id"]: row for row in result["limit_states"]}


# Combinations


def test_the_combinations_take_the_least_factors_where_the_weight_relieves():
    result, _ = checked(girder({"DC1": 298, "DW": 52, "LL max": 2469, "LL min": -1754}))
    moments = {check["load"]: check["values"].get("M_u") for check in result["checks"]}
    assert moments["Strength I: LL max"] == pytest.approx(4771.25)
    assert moments["Strength I, least DC and DW: LL min"] == pytest.approx(2767.5)
    assert moments["Strength IV"] == pytest.approx(525)
    made = {each["name"]: each for each in result["combinations"]}
    assert made["Service II: LL min"]["factors"] == {"DC1": 1, "DW": 1, "LL min": 1.3}
    assert [max(made[f"Fatigue {n}"]["factors"].values()) for n in ("I", "II")] == [1.75, 0.8]
    assert len(made) == 9 and all("Tables 3.4.1-1" in each["cite"] for each in made.values())


def test_where_the_permanent_loads_oppose_each_takes_its_own_extreme():
    result, _ = checked(girder({"DC1": 1000, "DW": -400, "LL max": 100}))
    assert max(check["values"].get("M_u", 0) for check in result["checks"]) == pytest.approx(1250 - 260 + 175)


def test_typed_combinations_without_the_least_factors_are_warned_of_where_those_govern():
    file = girder({"DC1": [3000, -3000], "DW": [300, -300], "LL max": 4000, "LL min": -4000})
    del file["bridge"], file["load"][4:]
    file["combination"] = [{"factors": {"DC1": 1.25, "DW": 1.5, name: 1.75}} for name in ("LL max", "LL min")]
    assert "No strength combination has the least load factors" in unwrapped(haunch.check(file))
    file["combination"] += [{"factors": {"DC1": 0.9, "DW": 0.65, name: 1.75}} for name in ("LL max", "LL min")]
    assert checked(file)[0]["warnings"] == []


def test_a_claim_and_explain_reach_a_made_combination(run, tmp_path):
    claim = {"name": "M_max", "load": "strength iv", "segment": 3, "value": 33000}
    assert haunch.check(span() | {"claim": [claim]}).to_dict()["claims"][0]["ok"]
    out = run("explain", save(tmp_path, span(braces=[])), "fatigue_ratio", "--depth", "1").out
    assert "under Fatigue" in out and "load[5].moment, all points" in out


@pytest.mark.parametrize(
    ("bridge", "words"),
    [
        ({"DC": ["DC3"]}, r"bridge.DC.*not a known load"),
        ({"adtt_sl": None}, "fatigue loads need the traffic"),
        ({"DW": ["DC1"]}, "listed twice"),
    ],
)
def test_bad_input_is_refused_with_its_cure(bridge, words):
    with pytest.raises(haunch.InputError, match=words):
        haunch.check(span(bridge=bridge))


def test_one_extreme_of_the_truck_is_warned_of():
    assert "List both its extremes" not in unwrapped(haunch.check(span()))
    assert "List both its extremes" in unwrapped(haunch.check(span(bridge={"fatigue": ["Truck max"]})))


@pytest.mark.parametrize("load", ["Own", "Strength IV"])
def test_explain_keeps_the_stages_that_bridge_gives_the_loads(run, tmp_path, load):
    file = save(tmp_path, span() | {"combination": [{"name": "Own", "factors": {"DC1": 1, "DW": 1}}]})
    ranked = run("explain", file, "f_tu", "--load", load, "--depth", 0).out.partition("Inputs ranked")[2]
    assert "member.bottom_flange[1].t" in ranked and "steel.Fy" not in ranked


def test_a_load_that_nothing_uses_is_warned_of():
    assert 'No combination uses "DW"' in unwrapped(haunch.check(span(bridge={"DW": []})))


def test_a_building_path_says_on_its_verdict_that_fatigue_is_left_out():
    assert "with fatigue not checked" in unwrapped(haunch.check(span(), "dg25"))


# Fatigue


def test_the_toe_of_a_connection_plate_governs_at_the_inner_face():
    result, rows = checked(span(braces=[{"every": 200}], deck={"studs": [STUDS]}))
    row = rows["fatigue"]
    assert (row["demand"], row["capacity"], row["at"]) == (pytest.approx(1.75 * 9000 * (Y_N - 1.25) / I_N), 12, 600)
    assert "connection plate at each brace, C′" in result["fatigue_assumptions"][0]
    assert (result["status"], result["warnings"]) == ("pass", [])


@pytest.mark.parametrize(("adtt", "factor"), [(500, 0.8), (9000, 1.75)])
def test_a_listed_detail_has_finite_life_under_light_traffic(adtt, factor):
    detail = {"at": "50 ft", "flange": "bottom", "category": "e′"}
    row = checked(span(details=[detail], bridge={"adtt_sl": adtt}))[1]["fatigue"]
    resistance = 2.6 if factor > 1 else (3.9e8 / (365 * 75 * adtt)) ** (1 / 3)
    assert (row["demand"], row["capacity"]) == pytest.approx((factor * 9000 * Y_N / I_N, resistance))


@pytest.mark.parametrize(("bars", "cracked"), [(0, True), (5, True), (10, False)])
def test_the_deck_carries_a_hogging_range_only_with_its_least_bars(bars, cracked):
    moments = {"DC1": 9000, "LL min": -30000, "Truck max": 9000, "Truck min": -2400}
    deck = {"bars": [{"area": bars, "depth": 4.5}] if bars else []}
    y, I_x = section(bars) if cracked else (Y_N, I_N)
    row = checked(
        girder(moments, deck=deck, details=[{"at": 100, "flange": "bottom", "category": "D"}], bridge={"adtt_sl": 3000})
    )[1]["fatigue"]
    assert row["demand"] == pytest.approx(1.75 * (9000 * Y_N / I_N + 2400 * y / I_x))


@pytest.mark.parametrize(("share", "exempt"), [(1.01, True), (0.99, False)])
def test_a_detail_that_stays_in_compression_is_exempt(share, exempt):
    y, I_x = section()
    file = girder({"DC1": -share * 1.75 * 2400, "Truck max": 2400, "Truck min": -7200}, bridge={"adtt_sl": 9000})
    del file["deck"]
    file["member"]["details"] = [{"at": 100, "flange": "bottom", "category": "E'"}]
    row = checked(file)[1]["fatigue"]
    assert (row["capacity"] == 2.6) != exempt
    assert row["demand"] == pytest.approx(1.75 * 9600 * (DEPTH - y - 1 if exempt else y) / I_x)


@pytest.mark.parametrize("supports", [[], [{"at": x, "bearing": 12} for x in (0, 600, 1200)]])
@pytest.mark.parametrize(("x", "n"), [(545, 1.5), (535, 1)])
def test_cycles_rise_within_a_tenth_of_the_span_of_a_pier(supports, x, n):
    moments = {"DC1": [0, 3000, -9000, 3000, 0], "Truck min": [0, -3000, 0]}
    detail = {"at": x, "flange": "top", "category": "E'"}
    row = checked(girder(moments, supports=supports, details=[detail], bridge={"adtt_sl": 300}))[1]["fatigue"]
    assert row["capacity"] == pytest.approx((3.9e8 / (365 * 75 * n * 300)) ** (1 / 3))


def test_a_rolled_beam_has_no_flange_weld():
    file = as_shape(span(braces=[]), "W40x199")
    assert checked(file)[1]["fatigue"]["capacity"] == 24


def test_the_web_takes_the_trucks_extreme_of_the_same_sign():
    moments = {"DC1": [0, 120000], "Truck max": 100}
    shears = {"DC1": 100, "Truck max": 10, "Truck min": -50}
    row = checked(girder(moments, shears, stiffeners=[{"every": 120}]))[1]["web-fatigue"]
    C = 1.57 / 120**2 * 29000 * 6.25 / 50
    assert (row["demand"], row["capacity"]) == pytest.approx((117.5, C * 0.58 * 50 * 30))


# Studs


def flow(V):
    return V * 121.5 * (68.75 - Y_N) / I_N


@pytest.mark.parametrize(
    ("path", "factor", "Z_r"),
    [("aashto-2024", 0.8, A_SC * (1040e8 / (365 * 75 * 1600)) ** 0.2), ("aashto-2017", 1.75, 5.5 * 0.875**2)],
)
def test_the_pitch_for_fatigue_follows_the_edition(path, factor, Z_r):
    row = checked(span(deck={"studs": [STUDS]}), path)[1]["stud-pitch"]
    assert (row["demand"], row["capacity"]) == pytest.approx((12, 3 * Z_r / flow(factor * 45)))


def test_unsigned_shears_of_the_truck_add_up_to_their_range():
    file = span(deck={"studs": [STUDS]})
    file["load"][4]["shear"], file["load"][5]["shear"] = 40, 10
    assert checked(file, "aashto-2017")[1]["stud-pitch"]["capacity"] == pytest.approx(16.5 * 0.875**2 / flow(87.5))


def test_the_number_for_strength_develops_the_steel_or_the_slab():
    row = checked(span(deck={"studs": [STUDS]}))[1]["stud-strength"]
    assert row["ratio"] == pytest.approx(0.85 * 4 * 108 * 9 / (0.7 * A_SC * 60) / 150)


@pytest.mark.parametrize(("start", "rows"), [(6, 594 / 12), (240, 360 / 12)])
def test_only_the_studs_listed_in_a_region_count(start, rows):
    result, found = checked(span(deck={"studs": [STUDS | {"from": start, "to": L - 6}]}))
    assert found["stud-strength"]["ratio"] == pytest.approx(0.85 * 4 * 108 * 9 / (0.7 * A_SC * 60) / (3 * rows))
    assert ("stud-pitch-needed" in {need["id"] for need in result["needs"]}) == (start > 12)


def test_a_noncomposite_pier_ends_the_region_for_studs():
    moments = {"DC1": [0, 3000, -9000, 3000, 0], "LL max": [0, 5000, 100, 5000, 0], "Truck max": [0, 900, 0, 900, 0]}
    deck = {"studs": [STUDS | {"to": 360}, STUDS | {"from": 840}], "noncomposite": [{"from": 360, "to": 840}]}
    row = checked(girder(moments, deck=deck))[1]["stud-strength"]
    assert row["ratio"] == pytest.approx(0.85 * 4 * 108 * 9 / (0.7 * A_SC * 60) / (3 * 60 / 12))


def test_towards_a_pier_the_hogging_force_adds():
    moments = {"DC1": [0, 3000, -9000, 3000, 0], "LL max": [0, 5000, 0, 5000, 0]}
    row = checked(girder(moments, deck={"studs": [STUDS]}))[1]["stud-strength"]
    assert row["ratio"] == pytest.approx((0.85 + 0.45) * 4 * 108 * 9 / (0.7 * A_SC * 60) / 75)


def test_with_no_studs_described_the_pitch_and_the_number_are_conditions():
    result, rows = checked(span(), "aashto-2017")
    assert result["status"] == "pass" and not rows.keys() & {"stud-pitch", "stud-strength"}
    pitches = [check["values"]["p_needed"] for check in result["checks"] if check["load"] == "Fatigue"]
    assert pitches == pytest.approx([16.5 * 0.875**2 / flow(1.75 * 45)] * 5)
    assert {need["id"] for need in result["needs"]} == {"stud-pitch-needed", "stud-number-needed"}


@pytest.mark.parametrize("change", [{"every": 3}, {"per_row": 5}, {"height": 4}, {"height": 10}])
def test_studs_beyond_their_limits_fail(change):
    assert haunch.check(span(deck={"studs": [STUDS | {"height": 6} | change]})).status == "fail"


# Deck steel


@pytest.mark.parametrize(("bars", "status"), [([10], "pass"), ([9], "fail"), ([], "pass")])
def test_a_deck_in_tension_needs_one_percent_of_bars(bars, status):
    deck = {"bars": [{"area": area, "depth": 4.5} for area in bars]}
    result, _ = checked(girder({"LL min": -24000}, deck=deck, braces=[{"every": 120}], bridge={"fatigue": []}))
    assert result["status"] == status
    assert ("needs bars in the deck from 0 to 1,200 in of 9.72 in^2" in str(result["warnings"])) == (not bars)


@pytest.mark.parametrize(("share", "status"), [(0.99, "pass"), (1.01, "fail")])
def test_bars_may_stop_only_where_the_deck_does_not_crack(share, status):
    M = share * 0.432 * 8 * I_N / (73.25 - Y_N) / 1.3
    deck = {"bars": [{"area": 10, "depth": 4.5, "to": 600}]}
    file = girder({"LL min": -M}, deck=deck, braces=[{"every": 120}], bridge={"fatigue": []})
    assert haunch.check(file).status == status


# Lateral stress that varies


def test_a_lateral_stress_acts_only_where_it_is_given(tmp_path):
    file = member(480, H, T_W, TOP, BOTTOM, M=[0, 20000, 0], braces=[{"every": 120}], check={"paths": ["aashto-2024"]})
    file["load"][0]["lateral_stress"] = {"top": points("f", [(0, 12), (120, 2), (480, 2)], 480)}
    stresses = [check["values"]["f_lc"] for check in checked(file)[0]["checks"]]
    assert stresses == pytest.approx([12, 2, 2, 2])
    (tmp_path / "f.csv").write_text(
        "load,x,M,f_top (psi)\nLC1,0,0,12000\nLC1,120,1e4,2000\nLC1,240,2e4,2000\nLC1,480,0,2000\n"
    )
    from_table = {key: value for key, value in file.items() if key != "load"} | {"forces": "f.csv"}
    assert [check["values"]["f_lc"] for check in checked(save(tmp_path, from_table))[0]["checks"]] == pytest.approx(
        stresses
    )


def test_a_tension_flange_takes_the_lateral_stress_at_its_own_section():
    y, I_x = section()
    file = member(120, H, T_W, TOP, BOTTOM, M=[0, 30000], check={"paths": ["aashto-2024"]}) | {"bridge": {"skew": 30}}
    file["load"][0]["lateral_stress"] = {"bottom": points("f", [12, 3], 120)}
    assert checked(file)[1]["tension-flange-yielding"]["demand"] == pytest.approx(30000 * y / I_x + 1)


def test_the_example_leaves_little_unchecked():
    file = tomllib.loads((EXAMPLES / "three-span-girder.toml").read_text("utf-8"))
    result, rows = checked(file | {"forces": str(EXAMPLES / file["forces"])}, "aashto-2024")
    assert (result["status"], result["warnings"], result["not_used"]) == ("pass", [], [])
    assert rows.keys() >= {"fatigue", "web-fatigue", "stud-pitch", "stud-strength", "deck-steel", "stiffener-column"}
    left = {item["id"] for item in result["not_checked_items"]}
    assert left == {
        "brace-strength",
        "tension-rupture",
        "deflection",
        "deck-pour",
        "connections",
        "curvature",
        "torsion",
    }
