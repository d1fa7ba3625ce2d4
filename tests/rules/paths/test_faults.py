"""Members that once had a wrong verdict or a silent one, each with its right result."""

import by_hand
import pytest
from builders import broken, first, in_si, member, mirrored, unwrapped

import haunch


def cautions(check):
    return {limit["id"] for limit in check["other_limits"] if not limit["ok"]}


def heavy_flange(t, M):
    return member(480, 37, 0.1875, (8, t), (8, 0.5), M, 55)


def test_a_web_that_is_slender_while_elastic_gives_no_torsion():
    """A shell model of this beam buckles at 0.95 of the load."""
    check = first(heavy_flange(1.25, 3200), "togay-white")
    assert check["status"] == "fail" and check["values"]["M_n"] < 0.95 * 3200


@pytest.mark.parametrize("path", ["dg25", "aisc360-16", "togay-white"])
def test_torsion_through_a_thin_web_is_allowed_with_a_warning(path):
    result = haunch.check(heavy_flange(1.5, 3000), path)
    assert result.status == "pass" and "h/t_w is 197.3" in unwrapped(result) and "distortion" in unwrapped(result)
    assert cautions(first(member(480), path)) == set()


@pytest.mark.parametrize(
    ("file", "expected"),
    [
        (member(Fy=55), ""),
        (in_si(member()) | {"steel": {"Fy": 380}}, ""),
        (member(Fy=65), "grade"),
        (member(tw=[{"t": 0.375, "Fy": 36}]), "hybrid"),
        (member(72, [12, 32]), "taper"),
        (member(tw=0.8), "flange-thickness"),
        (member(tw=0.19, top=(8, 0.2), M=100), "flange"),
        (member(h=42, top=(5.9, 0.75)), "flange-width"),
        (member(30, 42, top=(5.9, 0.75)), ""),
        (member(24, 54, top=(5.9, 0.75)), "flange-width-braced"),
    ],
)
def test_a_member_outside_the_guides_scope_passes_with_a_warning(file, expected):
    check = first(file, gamma_e="eigenvalue")
    assert check["status"] == "pass"
    assert {name for name in cautions(check) if name.startswith("dg25")} == {f"dg25-{n}" for n in expected.split()}


def spliced(at=12, t=1.0, M=(-27000, -93000), h=69):
    return member(330, h, 0.5625, [(16, t, at), (16, 1.75)], M=list(M))


def test_aashto_2017_ignores_a_splice_near_the_brace_with_the_smaller_moment():
    prismatic = first(member(330, 69, 0.5625, (16, 1.75), M=[-27000, -93000]), "aashto-2017")["values"]
    for file in (spliced(), spliced(66, 0.875), mirrored(spliced())):
        found = first(file, "aashto-2017")["values"]
        assert found["C_b"] == pytest.approx(1.75 - 1.05 * 27 / 93 + 0.3 * (27 / 93) ** 2)
        assert found["ltb_ratio"] == pytest.approx(prismatic["ltb_ratio"])
    assert first(spliced(), "aashto-2017")["values"]["ratio"] == pytest.approx(0.76, abs=0.01)


@pytest.mark.parametrize(
    "file",
    [
        spliced(67),
        spliced(t=0.87),
        spliced(t=2),
        spliced(M=(-93000, -27000)),
        spliced(M=(-50000, -50001)),
        spliced(h=[69, 70]),
    ],
)
def test_it_ignores_no_other_step(file):
    assert first(file, "aashto-2017")["values"]["C_b"] == 1


def test_the_ignored_section_must_still_carry_its_own_moment():
    s = by_hand.section(69, 0.5625, (16, 0.875), (16, 0.875))
    check = first(spliced(60, 0.875, (-85000, -90000)), "aashto-2017")
    assert (check["status"], check["at"]) == ("fail", 60) and check["values"]["M_n"] < 50 * s.Z


def test_a_top_load_is_allowed_where_the_analysis_shows_that_it_cannot_matter():
    def girder(length, height):
        return member(length, 60, 0.5, (18, 1), M=[0, 20000], load={"w": 0.1, "load_height": height})

    assert first(girder(96, "top"), "aashto-2017")["values"]["bending_ratio"] == pytest.approx(0.279, abs=1e-3)
    for path, length in (("aashto-2017", 96), ("aisc360-16", 96), ("aisc360-16", 130)):
        top, middle = (first(girder(length, height), path) for height in ("top", "mid-depth"))
        assert (top["status"], top["values"]["bending_ratio"]) == ("pass", middle["values"]["bending_ratio"])


@pytest.mark.parametrize("path", ["aisc360-16", "aashto-2017"])
def test_a_top_load_that_may_matter_still_has_no_verdict(path):
    assert broken(first(member(300, M=0, load={"w": 0.1, "load_height": "top"}), path)) == {"load-height"}
