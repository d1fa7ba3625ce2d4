"""Composite girders and the 10th edition. Expected values are from a separate calculation."""

import math

import by_hand
import pytest
from builders import (
    as_shape,
    broken,
    composite,
    first,
    in_si,
    member,
    mirrored,
    random_girder,
    save,
    steps,
    unwrapped,
    values,
)

import haunch

PATHS = ["aashto-proposed", "aashto-2017", "aashto-2024"]
SPAN = (69, 0.5, (16, 1), (18, 1.75))
PIER = (69, 0.5625, (18, 2), (20, 2))


def worked(plates, width=108, bars=10):
    return by_hand.composite(*plates, (width, 9, 3.5, 4, 8, bars))


@pytest.mark.parametrize("path", PATHS)
def test_a_compact_section_has_its_plastic_strength_capped_unless_the_span_is_simple(path):
    plates, width = (69, 0.5, (16, 1), (22, 2.25)), 90
    s = worked(plates, width)
    M_p, axis = s.plastic(50, sagging=True)
    M_n = M_p * min(1.07 - 0.7 * (s.depth - axis) / s.depth, 1)
    check = first(composite(member(600, *plates), 9000, 2000, 20000, width=width, simple_span=True), path)
    assert steps(check, "M_p")[0]["rule"].endswith("in-the-web")
    assert (check["values"]["M_n"], check["values"]["ratio"]) == pytest.approx((M_n, 31000 / M_n))
    assert (check["status"], check["limit_state"]) == ("pass", "composite plastic strength")

    M_y = 11000 + (50 - 9000 / s.steel.bottom - 2000 / s.long.bottom) * s.short.bottom
    capped = values(composite(member(600, *plates), 9000, 2000, 20000, width=width), path)
    assert capped["M_n"] == pytest.approx(min(M_n, 1.3 * M_y))


def test_a_noncompact_section_is_checked_by_its_stresses():
    s = worked(SPAN)
    file = composite(member(600, *SPAN, Fy=80), 60000, 10000, 80000, width=108)
    file["combination"][0]["lateral_stress"] = {"top": 30, "bottom": 6}
    bottom = 60000 / s.steel.bottom + 10000 / s.long.bottom + 80000 / s.short.bottom
    assert values(file)["ratio"] == pytest.approx((bottom + 2) / 80)


@pytest.mark.parametrize("path", PATHS)
def test_a_section_that_is_not_ductile_gets_no_pass(path):
    file = composite(member(600, 69, 0.75, (18, 1), (24, 2)), 9000, 2000, 20000, width=40)
    assert broken(first(file, path)) == {"ductility"}


def test_the_bars_count_in_the_negative_plastic_moment():
    plates, bars = (42, 0.625, (14, 1), (16, 1.25)), 8
    file = composite(member(60, *plates), -3000, -1000, -4000, bars=bars)
    (step,) = steps(first(file), "M_p")
    assert step["rule"].endswith("in-the-web")
    assert step["value"] == pytest.approx(worked(plates, bars=bars).plastic(50, sagging=False)[0])


@pytest.mark.parametrize("path", PATHS)
def test_negative_flexure_adds_the_stages_stresses_and_the_bars_stop_where_they_end(path):
    s = worked(PIER)
    file = composite(member(60, *PIER), -50000, -15000, -55000)
    top = 50000 / s.steel.top + 70000 / s.cracked.top
    bottom = 50000 / s.steel.bottom + 70000 / s.cracked.bottom
    found = first(file, path)
    assert found["values"]["f_bu"] == pytest.approx(bottom)
    assert found["values"]["f_tu"] == pytest.approx(top)
    file["member"]["web"] = [{"t": 0.47}]
    whole = values(file, path)["ratio"]
    file["deck"]["bars"][0]["to"] = 30
    assert values(file, path)["ratio"] > 1.02 * whole


def test_the_bars_take_none_of_the_moment_on_the_bare_steel():
    plates = (66, 0.625, (18, 1.5), (20, 1.75))
    s = worked(plates)
    bars_yield = 60 * s.cracked.I / (s.depth - 4 - s.cracked.y)

    def M_yt(on_steel):
        file = composite(member(120, *plates, Fy=70), -on_steel, 0, -80000)
        return steps(first(file), "M_yt")[0]["value"]

    assert M_yt(10000) == pytest.approx(10000 + bars_yield)
    assert M_yt(80000) == pytest.approx(80000 + (70 - 80000 / s.steel.top) * s.cracked.top)


def test_opposed_stages_use_the_uncracked_deck_where_it_is_compressed():
    s = worked(PIER)
    found = values(composite(member(60, *PIER), -50000, -5000, 25000))
    assert found["f_bu"] == pytest.approx(50000 / s.steel.bottom + 5000 / s.long.bottom - 25000 / s.short.bottom)


@pytest.mark.parametrize("source", ["manual", "eigenvalue", "aashto-method-a"])
def test_gamma_e_sets_the_staged_stress_against_the_bare_steels_elastic_stress(source):
    bare = values(member(300, *PIER, M=[-60000, -120000]), "aashto-proposed", source)
    file = composite(member(300, *PIER), [-25000, -50000], 0, [-35000, -70000])
    found = values(file, "aashto-proposed", source)
    assert found["f_bu"] < 0.99 * bare["f_bu"]
    assert found["F_e"] == pytest.approx(bare["F_e"], rel=1e-4)


@pytest.mark.parametrize("path", PATHS)
@pytest.mark.parametrize("hogging", [700, 5000, 30000])
def test_the_deck_holds_the_top_flange_beside_an_inflection_point(path, hogging):
    moments = [[share * -hogging, share * 110000] for share in (0.3, 0.1, 0.6)]
    check = first(composite(member(300, [69, 66], *SPAN[1:]), *moments) | {"check": {"shear": False}}, path)
    assert (check["status"], check["limit_state"]) == ("pass", "composite plastic strength")


def test_the_aisc_paths_check_the_steel_alone_and_say_so():
    result = haunch.check(composite(member(300, [60, 69], *PIER[1:]), [-25000, -50000], 0, [-35000, -70000]), "dg25")
    bare = values(member(300, [60, 69], *PIER[1:], M=[-60000, -120000]))
    found = result.to_dict()["checks"][0]["values"]
    assert (found["ratio"], found["gamma_e_eigenvalue"]) == pytest.approx((bare["ratio"], bare["gamma_e_eigenvalue"]))
    assert "steel alone under the whole moment" in unwrapped(result)


def test_a_construction_load_has_no_deck():
    file = composite(member(288, *SPAN), 30000, 0, 5000, kind="construction")
    assert values(file) == values(member(288, *SPAN, M=35000, load={"kind": "construction"}), "aashto-2024")


@pytest.mark.parametrize("path", PATHS)
def test_service_ii(path):
    """By a separate calculation, on the sections of NSBA's Design Example 1."""
    span = composite(member(288, *SPAN), 2202 * 12, 657 * 12, 1.3 * 3510 * 12, kind="service", width=114)
    assert values(span, path)["ratio"] == pytest.approx(0.6528057)
    pier = member(204, 69, [{"t": 0.5625, "Fy": 50}], (18, 2), (20, 2), Fy=70)
    pier = composite(pier, -4840 * 12, -1354 * 12, -1.3 * 4040 * 12, kind="service")
    pier["deck"]["bars"] = [{"area": 10.56, "depth": 4.37}]
    rows = {row["id"]: row["ratio"] for row in haunch.check(pier, path).to_dict()["limit_states"]}
    assert rows == pytest.approx({"web-bend-buckling": 0.7768104, "deck-steel": 0.01 * 108 * 9 / 10.56})


def test_a_rolled_beam_under_a_deck():
    s = worked((34.02, 0.625, (12, 0.94), (12, 0.94)))
    file = composite(as_shape(member(600), "W36x150"), 9000, 2000, 20000, simple_span=True)
    assert values(file)["M_n"] == pytest.approx(s.plastic(50, True)[0], rel=0.05)
    assert values(file)["M_n"] > 1.5 * 50 * 581


def test_method_a():
    """By a separate calculation, whose shear centre leaves out the web."""
    web = [{"t": 0.5625, "Fy": 50}]
    moments = [-12 * M for M in (6758, 10868, 14978)]
    pier = member(240, 69, web, [(18, 1, 60), (18, 2)], [(20, 1, 60), (20, 2)], moments, Fy=70)
    span = member(288, 69, 0.5, (16, 1), [(18, 0.875, 180), (18, 1.75)], [12 * 2300, 12 * 3600])
    span["load"][0] |= {"kind": "construction", "w": 8 * 12 * 200 / 288**2}
    for file, expected in ((pier, (2.61817, 1.023888)), (span, (1.772177, 0.7827979))):
        found = values(file, "aashto-2024", "aashto-method-a")
        assert (found["gamma_e"], found["ltb_ratio"]) == pytest.approx(expected, rel=1e-3)
    assert "method-a-depth" in broken(first(member(h=[24, 26]), "aashto-2024", "aashto-method-a"))


def test_auto_takes_the_analysis_only_for_a_nonprismatic_length():
    assert first(member(h=[24, 26]), "aashto-2024")["gamma_e_source"] == "eigenvalue"
    assert first(member(), "aashto-2024")["gamma_e_source"] is None


def test_a_step_near_the_brace_with_the_smaller_moment_is_ignored():
    plates = {"h": 69, "tw": 0.5, "M": [-20000, -60000], "top": (18, 1.5)}
    stepped = values(member(300, bottom=[(18, 1, 50), (18, 1.5)], **plates), "aashto-2024")
    assert stepped["ratio"] == pytest.approx(values(member(300, bottom=(18, 1.5), **plates), "aashto-2024")["ratio"])


def test_a_sloping_flange_is_more_stressed_and_adds_to_the_shear_only_where_statics_says():
    slope = math.tan(math.radians(10))

    def checked(M):
        return values(member(20, [90, 90 + 20 * slope], 0.6, (18, 2), M=M, load={"shear": 300}), "aashto-2024")

    shallow, deep = (by_hand.section(h, 0.6, (18, 2), (18, 2)) for h in (90, 90 + 20 * slope))
    added = checked([-144000, -138000])
    assert added["bending_ratio"] == pytest.approx(
        144000 / shallow.Sc / math.cos(math.atan(slope)) / (50 * added["R_b_min"])
    )
    assert added["V_w"] in [pytest.approx(300 + M / s.Sc * 36 * slope) for M, s in ((144000, shallow), (138000, deep))]
    assert checked([-138000, -144000])["V_w"] == 300


@pytest.mark.parametrize("seed", [*range(30), 3174])
def test_any_girder_has_numbers_and_gives_the_same_mirrored_and_in_si(seed):
    file = random_girder(seed)
    ours = haunch.check(file, PATHS).to_dict()["checks"]
    assert [check["error"] for check in ours] == [""] * 3
    for other in (mirrored(file), in_si(file)):
        for one, two in zip(ours, haunch.check(other, PATHS).to_dict()["checks"], strict=True):
            assert two["values"]["ratio"] == pytest.approx(one["values"]["ratio"], rel=1e-4), one["path"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"on_steel": None}, r"deck.on_steel: missing.*write \[\] if there are none"),
        ({"on_steel": ["DC9"]}, r'deck.on_steel: "DC9" is not a known load'),
        ({"long_term": ["DC1"]}, "in both on_steel and long_term"),
        ({"bars": [{"area": 10, "depth": 12}]}, "lie below the slab"),
        ({"bars": [{"area": 10, "depth": 4, "from": 100, "to": 50}]}, "must be greater than `from`"),
        ({"width": 8}, "thicker than it is wide"),
        ({"haunch": -1}, "deck.haunch: "),
    ],
)
def test_a_bad_deck_is_named(change, words):
    file = composite(member(288, *SPAN), 1000, 1000, 1000)
    with pytest.raises(haunch.InputError, match=words):
        haunch.check(file | {"deck": file["deck"] | change})


def test_stages_without_a_combination_are_warned_of():
    file = composite(member(288, *SPAN), 30000, 5000, 50000) | {"combination": []}
    assert "the stages were not added" in unwrapped(haunch.check(file))


def test_a_composite_check_is_reported_verified_and_explained(run, tmp_path):
    file = save(tmp_path, composite(member(300, [60, 69], *PIER[1:]), [5000, -25000], 0, [15000, -30000], paths=PATHS))
    assert run("check", file, "--path", "all", "--json", "r.json", "--html", "r.html").code == 0
    assert run("verify", "r.json").code == 0
    assert "deck.bars[1].area" in run("explain", file, "S_xc_cr").out


@pytest.mark.parametrize("path", PATHS)
def test_a_given_or_a_firms_strength_is_not_passed_over(path):
    file = composite(member(240, *PIER), -12000, -2500, -18000)
    assert values(file | {"given": [{"name": "M_n", "value": 20000}]}, path)["ratio"] == pytest.approx(32500 / 20000)
    firm = haunch.derive(path, name="firm", author="A firm").replace_rule("M_n", "M_n = 0.1 * M_p", cite="Note 1")
    assert first(file, firm)["status"] == "fail"


@pytest.mark.parametrize("path", PATHS)
@pytest.mark.parametrize("live", [31900, 32000, 32100])
def test_stages_that_cancel_in_moment_do_not_hide_their_stresses(path, live):
    plates = (60, 0.5625, (16, 1), (12, 1))
    s = worked(plates)
    bottom = 30000 / s.steel.bottom + 2000 / s.long.bottom - live / s.short.bottom
    top = 30000 / s.steel.top + 2000 / s.long.top - live / s.short.top
    service = values(composite(member(540, *plates), -30000, -2000, live, kind="service"), path)
    assert service["ratio"] == pytest.approx(top / 47.5)
    # Even with St Venant torsion, the bottom flange buckles well below 20 ksi.
    assert values(composite(member(540, *plates), -30000, -2000, live), path)["ratio"] > bottom / 20


@pytest.mark.parametrize(
    "slip", [{"haunch": 75}, {"width": 2540}, {"bars": [{"area": 8, "depth": 4, "Fy": 420}]}, {"fc": 28}]
)
def test_a_slip_of_units_in_the_deck_is_warned_of(slip):
    file = composite(member(288, *SPAN), 9000, 1000, 9000)
    assert haunch.check(file).to_dict()["warnings"] == []
    assert len(haunch.check(file | {"deck": file["deck"] | slip}).to_dict()["warnings"]) == 1


@pytest.mark.parametrize(
    ("kind", "left_out"),
    [
        ("service", 'strength (kind = "strength"); shear ('),
        ("construction", 'strength (kind = "strength"); cross-frames'),
        ("strength", "cross-frames"),
    ],
)
def test_a_pass_says_if_strength_was_not_checked(kind, left_out):
    assert f"Not checked: {left_out}" in unwrapped(
        haunch.check(composite(member(288, *SPAN), 9000, 1000, 9000, kind=kind))
    )
