"""Why two paths differ in flexure."""

import by_hand
import pytest
from builders import member, random_girder, random_member, random_whole_member, unwrapped

import haunch

PATHS = ["dg25", "aashto-proposed"]
SECTION = by_hand.section(24, 0.375, (8, 0.75), (8, 0.75))
SHORT = 2000 / (50 * SECTION.Z)
"""The nominal ratio of a compact length on the plateau."""


def gap_of(file, paths=PATHS):
    (gap,) = haunch.check(file, paths).to_dict()["gaps"]
    return gap


def test_on_the_plateau_the_whole_gap_is_the_resistance_factors():
    gap = gap_of(member(20, M=2000))
    assert gap["shares"] == pytest.approx({"factor": SHORT - SHORT / 0.9}) and not gap["for_information_only"]


def test_in_the_elastic_range_a_given_buckling_load_has_its_own_share():
    file = member(600, M=400)
    file["given"] = [
        {"name": "gamma_e", "value": value, "path": path} for path, value in zip(PATHS, (2, 1.6), strict=True)
    ]
    shares = gap_of(file)["shares"]
    assert list(shares) == ["gamma_e", "factor"]
    assert shares == pytest.approx({"gamma_e": 1 / 1.6 - 1 / 2, "factor": 1 / 2 - 1 / 2 / 0.9})


def test_a_hybrid_girder_differs_by_the_sections_rules():
    file = member(20, tw=[{"t": 0.375, "Fy": 36}], M=2000)
    weakest, plastic = 36 * SECTION.Z, 50 * 8 * 0.75 * 24.75 + 36 * 0.375 * 24**2 / 4
    assert gap_of(file)["shares"]["section"] == pytest.approx(2000 / plastic - 2000 / weakest)


@pytest.mark.parametrize(("top", "cause"), [([(8, 0.75, 60), (8, 1)], "curve"), ((8, 0.75), "buckling")])
def test_the_guides_editions_differ_by_the_curve_alone_only_where_both_read_one_buckling_load(top, cause):
    assert list(gap_of(member(120, top=top, M=2000), ["dg25", "dg25-2011"])["shares"]) == [cause]


def test_lateral_bending_has_its_own_share():
    shares = gap_of(member(20, M=6000, load={"lateral_stress": {"top": 9}}))["shares"]
    assert shares == pytest.approx(
        {"factor": 3 * (SHORT - SHORT / 0.9), "lateral": 9 * SECTION.Sc / 3 / (50 * SECTION.Z)}
    )


def test_a_change_of_the_governing_length_has_its_own_share():
    file = member(1200, M=400, braces=[{"at": 600}])
    loads = zip(("dg25", "dg25", *PATHS[1:] * 2), (1, 2, 1, 2), (2, 3, 2, 1.6), strict=True)
    file["given"] = [{"name": "gamma_e", "value": value, "path": path, "segment": n} for path, n, value in loads]
    assert gap_of(file)["shares"]["place"] == pytest.approx(1 / 1.6 - 1 / 2)


def test_with_axial_force_the_paths_are_still_compared_for_information():
    result = haunch.check(member(20, M=2000, load={"axial": 20}), PATHS)
    (gap,) = result.to_dict()["gaps"]
    assert gap["ratios"] == pytest.approx([SHORT / 0.9, SHORT]) and gap["for_information_only"]
    assert "For information, in flexure alone, aashto-proposed gives" in unwrapped(result)
    assert "Outside limits" not in str(result).partition("limit state")[0]


def test_another_limit_state_that_parts_the_design_ratios_is_named():
    result = haunch.check(member(20, tw=0.25, M=[0, 2000]), PATHS)
    assert (
        f"Over all limit states, it gives {result.to_dict()['checks'][1]['values']['ratio']:.4g} (shear)"
        in unwrapped(result)
    )
    assert "Over all" not in str(haunch.check(member(20, M=2000), PATHS))


def test_under_asd_loads_the_nominal_strengths_are_compared():
    gap = gap_of(member(20, M=2000, check={"basis": "ASD"}))
    assert (gap["nominal"], gap["ratios"], gap["shares"]) == (True, pytest.approx([SHORT, SHORT]), {})


def test_a_path_outside_its_methods_range_is_not_compared():
    assert haunch.check(member(h=[24, 36]), ["dg25", "aisc360-16"]).to_dict()["gaps"] == []


@pytest.mark.parametrize("make", [random_member, random_whole_member, random_girder])
def test_the_shares_lead_from_one_paths_worst_ratio_to_the_others(make):
    results = [haunch.check(make(seed), "all").to_dict() for seed in range(40, 44)]
    gaps = [(gap, result["checks"]) for result in results for gap in result["gaps"]]
    assert gaps
    for gap, checks in gaps:
        name = "flexure_ratio" if gap["nominal"] else "bending_ratio"
        ours, theirs = (max(c["values"][name] for c in checks if c["path"] == gap[end]) for end in ("from", "to"))
        sizes = [abs(amount) for amount in gap["shares"].values()]
        assert ours + sum(gap["shares"].values()) == pytest.approx(theirs) and sizes == sorted(sizes, reverse=True)
