"""A force that is negligible beside the member's own decides nothing."""

import copy
import random

import pytest
from builders import first, member, purlins

import haunch
from haunch.rules.paths import PATHS


def outline(file):
    checks = haunch.check(file, list(PATHS)).to_dict()["checks"]
    words = [
        (each["start"], each["path"], each["status"], each["limit_state"], each["gamma_e_source"]) for each in checks
    ]
    return words, [each["values"].get("interaction_ratio") for each in checks]


def test_a_residual_end_moment_discards_no_purlin():
    """On the plateau, so the ratio is wL²/8 over 0.9·F_y·Z."""
    Z = 7.5 * 0.57 * (16.86 + 0.57) + 0.355 * 16.86**2 / 4
    file = member(420, 16.86, 0.355, (7.5, 0.57), M=[-0.001, 0], load={"w": 0.17}, braces=purlins(420, "top"))
    file["member"]["fabrication"] = "rolled"
    assert haunch.check(file, "aisc360-16").ratio == pytest.approx(0.17 * 420**2 / 8 / (45 * Z))


def test_a_residual_axial_force_is_within_the_aashto_paths():
    assert outline(member(h=[26, 20], load={"axial": 7.1e-14})) == outline(member(h=[26, 20]))


def test_a_residual_moment_leaves_a_column_a_column():
    assert outline(member(M=[1e-12, -0.01], load={"axial": 100})) == outline(member(M=0, load={"axial": 100}))


def test_a_rounded_straight_diagram_carries_no_load_on_the_top_flange():
    file = member(300, M=[1000, 833, 667, 500, 333, 167, 0], load={"load_height": "top"})
    assert first(file, "dg25", "manual")["status"] == "pass"


def test_a_slight_load_spread_over_many_stations_is_still_a_load():
    """No single kink is 0.5% of the largest moment, but together they are all of it."""
    file = member(300, M=[4000 * n / 60 * (1 - n / 60) for n in range(61)], load={"load_height": "top"})
    assert first(file, "dg25", "manual")["status"] == "outside-limits"


def test_a_moment_that_could_matter_to_a_slight_section_is_kept():
    top = [(24, 3, 180), (2, 0.125)]
    file = member(360, 12, 0.125, top, M=[(0, 40000), (180, 0), (360, -190)], braces=[{"at": 180}])
    assert haunch.check(file).to_dict()["checks"][1]["values"]["interaction_ratio"] > 0.5


@pytest.mark.parametrize("seed", range(14))
def test_round_off_changes_no_length_verdict_or_source(seed):
    chance = random.Random(seed)
    sign, length = chance.choice([1, -1]), chance.choice([180, 240, 300])
    shape = chance.choice([[0, 0.75, 1, 0.75, 0], [0, 0.25, 0.5, 0.75, 1], [0, 0, 0, 0.5, 1]])
    clean = member(
        length,
        chance.choice([24, [20, 28]]),
        chance.choice([0.1875, 0.375]),
        bottom=chance.choice([(8, 0.75), (5.5, 0.5)]),
        M=[sign * 900 * share for share in shape],
        load={"load_height": chance.choice(["mid-depth", "top"])},
        check={"shear": False},  # It may tie with flexure, and then either is named.
        braces=chance.choice([[], purlins(length, "top" if sign > 0 else "bottom"), [{"at": length / 2}]]),
    )
    noisy, size = copy.deepcopy(clean), chance.choice([1e-13, 1e-6, 2e-3])
    for point in noisy["load"][0]["moment"]:
        point["M"] += 900 * size * chance.uniform(-1, 1)
    noisy["load"][0]["axial"] = 900 / 28 * size * chance.choice([1, -1])
    (words, ratios), (noisy_words, noisy_ratios) = outline(clean), outline(noisy)
    assert noisy_words == words
    assert noisy_ratios == pytest.approx(ratios, rel=0.01)
