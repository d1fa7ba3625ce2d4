"""Strengths against a separate calculation, and faults that other programs have shipped."""

import math
import random

import by_hand
import pytest
from builders import KIP_INCH, first, in_si, member, steps, values

import haunch


def random_plates(chance):
    h = chance.uniform(16, 60)
    top, bottom = ((b := h / chance.uniform(2, 5.5), b / chance.uniform(10, 36)) for _ in range(2))
    return h, h / chance.uniform(40, 190), top, chance.choice([top, bottom, bottom])


def test_aisc_360_in_every_limit_state():
    governed = set()
    for seed in range(90):
        chance = random.Random(seed)
        h, tw, top, bottom = random_plates(chance)
        L, Fy, rolled = top[0] * chance.choice([3, 8, 18, 45]), chance.choice([36, 50, 65]), chance.random() < 0.2
        file = member(L, h, tw, top, bottom, [1000, 500], Fy, fabrication="rolled" if rolled else "welded")
        file["check"]["shear"] = False
        check = first(file, "aisc360-16")
        if check["status"] != "outside-limits":
            expected = by_hand.aisc_strengths(by_hand.section(h, tw, top, bottom), Fy, L, 1.25, rolled)
            assert check["values"]["M_n"] == pytest.approx(min(expected.values()), rel=1e-9), seed
            assert expected[check["limit_state"]] == pytest.approx(min(expected.values()), rel=1e-9)
            governed.add(check["limit_state"])
    assert len(governed) == 4


@pytest.mark.parametrize("seed", range(14))
def test_design_guide_25_on_a_single_taper(seed):
    chance = random.Random(seed)
    h, tw, top, bottom = random_plates(chance)
    L, depths = top[0] * chance.choice([10, 18, 35]), [h * chance.uniform(0.6, 0.95), h]
    moments = [1000 * chance.choice([1, 0.5, 0, -0.7]), 1000 * chance.choice([1, -1])]
    expected = by_hand.single_taper(L, depths, tw, top, bottom, moments, 50)
    found = values(member(L, depths, tw, top, bottom, moments), gamma_e="manual")
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("depths", "M", "straight", "chi"),
    [
        # Angles of ±4° over 60 and 120 in.; equal flanges, so r_I = 0.
        ((24, 19.8044, 28.1956), 1000, "top", 1 + 0.02 / 3 * 8 * (1 - 19.8044 / 28.1956) ** 2),
        ((24, 19.8044, 28.1956), [1000, -500], "top", 1),
        ((24, 28.1956, 19.8044), 1000, "top", 1 - 0.02 / 3 * 8 * (1 - 19.8044 / 28.1956) ** 2 - 0.16),
        ((24, 28.1956, 19.8044), -1000, "top", 1 - 0.02 / 3 * 8 * (1 - 19.8044 / 28.1956) ** 2 - 0.48),
        ((24, 28.1956, 19.8044), 1000, "mid-depth", 1 - 0.02 / 3 * 8 * (1 - 19.8044 / 28.1956) ** 2 - 0.48),
    ],
)
def test_double_taper_factor(depths, M, straight, chi):
    file = member(h=list(zip((0, 60, 180), depths, strict=True)), M=M, straight=straight)
    assert values(file)["chi"] == pytest.approx(chi, rel=1e-4)


def test_hybrid_girder_takes_the_lowest_grade_on_aisc_paths_and_says_so():
    hybrid = haunch.check(member(tw=[{"t": 0.375, "Fy": 36}], Fy=65))
    assert hybrid.ratio == pytest.approx(haunch.check(member(Fy=36)).ratio)
    assert "no hybrid girders" in str(hybrid)


@pytest.mark.parametrize("path", ["aisc360-16", "togay-white"])
def test_a_slight_end_moment_does_not_double_c_b(path):
    """Eq. F1-1 on a parabola is 12.5/11; this beam buckles elastically at 0.75 of its load."""
    check = first(member(480, 30, 0.5, (14, 1), (9, 0.75), [0, -1], load={"w": 0.55}), path)
    assert (check["status"], check["values"]["C_b"]) == ("fail", pytest.approx(12.5 / 11, rel=1e-3))


def test_park_and_stallings_by_hand():
    flange = [(9.6, 1.05, 45), (8, 0.75, 135), (9.6, 1.05)]
    found = values(member(top=flange, M=[-1000, 500, -1000]), gamma_e="park-stallings")
    step, gradient = 0.85 + 6 * 0.25**2 * (1.2 * 1.4**1.3 - 1), 10 / (4 + 0.25 + 3.5 + 0.25)
    elastic = by_hand.uniform_moment_buckling(by_hand.section(24, 0.375, (8, 0.75), (8, 0.75)), 180)
    assert found["gamma_e"] == pytest.approx(step * gradient * elastic / 1000)


def test_park_does_not_let_a_section_exceed_its_own_strength():
    check = first(member(110, top=[(8, 1.2, 30), (8, 0.75)], M=[-1000, 1000]), "park")
    assert (
        check["values"]["M_ist"]
        > check["values"]["M_n"]
        == pytest.approx(50 * by_hand.section(24, 0.375, (8, 0.75), (8, 0.75)).Z)
    )


def test_weighted_average_by_hand():
    found = values(member(top=[(8, 0.75, 72), (10, 1, 150), (11, 1.25)], bottom=(8, 0.75)), gamma_e="weighted-average")
    effective = (8 * 0.64 + 10 * 0.36, 0.75 * 0.64 + 1 * 0.36)
    expected = by_hand.uniform_moment_buckling(by_hand.section(24, 0.375, effective, (8, 0.75)), 180)
    assert found["M_cr"] == pytest.approx(expected)
    assert found["C_eff"] == pytest.approx(found["gamma_e_eigenvalue"] * 1000 / expected)


@pytest.mark.parametrize(("P", "basis"), [(20, "LRFD"), (100, "LRFD"), (60, "ASD"), (-300, "LRFD")])
def test_interaction_of_a_stocky_member(P, basis):
    s = by_hand.section(10, 0.5, (8, 0.75), (6, 0.625))
    Fe = by_hand.column_buckling(s, 180) / s.A
    Pn = s.A * (50 if P < 0 else 0.658 ** (50 / Fe) * 50 if Fe >= 50 / 2.25 else 0.877 * Fe)
    factor = 0.9 if basis == "LRFD" else 1 / 1.67
    axial, bending = abs(P) / (factor * Pn), 500 / (factor * min(by_hand.aisc_strengths(s, 50, 180).values()))
    found = values(
        member(180, 10, 0.5, (8, 0.75), (6, 0.625), 500, load={"axial": P}, check={"basis": basis}), "aisc360-16"
    )
    assert found["ratio"] == pytest.approx(axial + 8 / 9 * bending if axial >= 0.2 else axial / 2 + bending)


def test_a_length_between_purlins_still_twists_over_the_whole_bay_under_axial_force():
    file = member(h=[20, 30], load={"axial": 50}, braces=[{"at": 60, "holds": "top"}, {"at": 120, "holds": "top"}])
    checks = haunch.check(file).to_dict()["checks"]
    assert [steps(check, "L_z")[0]["value"] for check in checks] == [180] * 3
    assert len({round(check["values"]["P_eCAT"], 6) for check in checks}) == 1


@pytest.mark.parametrize(("spacing", "governs"), [(80, "about the girts"), (210, "between the girts")])
def test_a_singly_symmetric_column_twists_freely_only_between_its_girts(spacing, governs):
    plates = (20, 0.25, (6, 0.3125), (8, 0.5))
    s, girts = by_hand.section(*plates), [{"every": spacing, "holds": "top"}]
    found = values(member(240, *plates, M=10, load={"axial": 80}, braces=girts))
    # 226 kips is from a separate calculation of twist about the top flange.
    loads = {"between the girts": by_hand.column_buckling(s, spacing), "about the girts": 226}
    assert found["P_eo"] == pytest.approx(loads[governs], rel=2e-3) == min(loads.values())


def test_the_centroid_shift_is_reported_and_can_be_added():
    plates = {
        "L": 60,
        "h": 37,
        "tw": 0.1875,
        "top": (8, 0.75),
        "bottom": (8, 0.25),
        "Fy": 55,
        "M": 0,
        "load": {"axial": 300},
    }
    # The effective widths printed by Toğay and White (2018), at their F_e of 227 ksi.
    areas, heights = (6, 8.46 * 0.1875, 5.54 * 0.25), (0.375, 19.25, 37.875)
    shift = (
        sum(a * y for a, y in zip(areas, heights, strict=True)) / sum(areas)
        - (6 * 0.375 + 6.9375 * 19.25 + 2 * 37.875) / 14.9375
    )
    plain, added = haunch.check(member(**plates, check={"add_centroid_shift": True}, given={"F_ea": 227})).to_dict()[
        "checks"
    ]
    assert plain["values"]["M_shift"] == pytest.approx(300 * shift, rel=2e-3)
    assert added["values"]["M_u"] == pytest.approx(-plain["values"]["M_shift"])
    assert added["values"]["ratio"] > plain["values"]["ratio"]


@pytest.mark.parametrize(("M", "count"), [(1000, 2), ([1000, 0], 2), (-1000, 1), ([1000, -10], 1), (0, 1)])
def test_a_brace_on_one_flange_cuts_only_if_that_flange_alone_is_compressed(M, count):
    checks = haunch.check(member(M=M, braces=[{"at": 90, "holds": "top"}])).to_dict()["checks"]
    assert [check["segment"] for check in checks] == list(range(1, count + 1))


@pytest.mark.parametrize("path", ["dg25", "aashto-proposed", "togay-white"])
def test_gamma_e_is_not_rebuilt_at_a_station_with_no_moment(path):
    """Long and elastic, so every section with moment has the ratio 1/γe, and one without has none."""
    found = values(member(600, [24, 24.5], M=[0, 400]), path, "manual")
    assert found["ltb_ratio"] == pytest.approx(1 / found["gamma_e"])
    assert found["M_n"] == pytest.approx(400 * found["gamma_e"])


def test_c_b_uses_only_its_own_load():
    file = member(M=[0, 100])
    file["load"].append({"name": "large", "moment": 5000})
    checks = haunch.check(file).to_dict()["checks"]
    assert [check["values"]["C_b"] for check in checks] == pytest.approx([4 / math.sqrt(1 + 0.25 + 1.75 + 2.25), 1])


def test_reverse_curvature_keeps_the_two_flanges_apart():
    expected = by_hand.single_taper(180, [24, 24], 0.375, (10, 1), (7, 0.625), [1000, -600], 50)
    assert values(member(top=(10, 1), bottom=(7, 0.625), M=[1000, -600]), gamma_e="manual")["gamma_e"] == pytest.approx(
        expected["gamma_e"]
    )


def test_a_load_with_no_moment_has_ratio_zero():
    check = first(member(M=0))
    assert (check["status"], check["values"]["ratio"], "gamma_e" in check["values"]) == ("pass", 0, False)


def test_a_unit_label_changes_only_with_its_number():
    us, si = first(member()), first(in_si(member()))
    factors = {
        "in": 25.4,
        "in^2": 25.4**2,
        "in^3": 25.4**3,
        "in^4": 25.4**4,
        "ksi": 6.894757,
        "kip-in": KIP_INCH,
        "kip": 4.448,
        "kip/in": 4.448 / 0.0254,
        "": 1,
    }
    labels = {
        "in": "mm",
        "kip/in": "kN/m",
        "in^2": "mm^2",
        "in^3": "mm^3",
        "in^4": "mm^4",
        "ksi": "MPa",
        "kip-in": "kN-m",
        "kip": "kN",
        "": "",
    }
    for ours, theirs in zip(us["steps"], si["steps"], strict=True):
        assert theirs["unit"] == labels[ours["unit"]]
        assert theirs["value"] == pytest.approx(ours["value"] * factors[ours["unit"]], rel=1e-4, abs=1e-6)


@pytest.mark.parametrize(("top", "bottom"), [((10, 0.75), (6, 0.75)), ((6, 0.75), (10, 0.75))])
def test_with_both_flanges_tapered_unequally_the_smaller_is_taken_as_straight(top, bottom):
    """Slein and White (2019), §4.1."""

    def tapered(straight):
        return values(member(200, [20, 45], top=top, bottom=bottom, straight=straight), gamma_e="manual")

    beta = math.degrees(math.atan(25 / 200))
    assert tapered(0.3)["chi"] == pytest.approx(1 - 0.02 * beta * (1 - 0.6**3))
    assert (tapered(0.5), tapered(1)) == (tapered("mid-depth"), tapered("bottom"))
    least, middle, most = sorted(tapered(share)["gamma_e_eigenvalue"] for share in (0, 0.3, 1))
    assert least < tapered(0.3)["gamma_e_eigenvalue"] == middle < most
    with pytest.raises(haunch.InputError, match=r"member\.straight: .* give 0 to 1"):
        tapered(1.5)
