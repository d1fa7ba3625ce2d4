"""The eigenvalue analysis, and the choice between it and the manual estimate."""

import math

import by_hand
import pytest
from builders import broken, first, member, steps, values

import haunch
from haunch.members.buckling import out_of_plane

LARGE, SMALL = (8, 0.75), (6, 0.5)


def analysed(file, **options):
    file["check"] |= {"keep_torsion": True, **options}
    return values(file, gamma_e="eigenvalue")["gamma_e"]


@pytest.mark.parametrize("length", [80, 180, 600])
@pytest.mark.parametrize(("bottom", "sign"), [(LARGE, 1), (SMALL, 1), (SMALL, -1)])
def test_uniform_moment(length, bottom, sign):
    s = by_hand.section(24, 0.375, *(LARGE, bottom)[::sign])
    found = analysed(member(length, bottom=bottom, M=1000 * sign))
    assert found == pytest.approx(by_hand.uniform_moment_buckling(s, length) / 1000, rel=2e-3)


@pytest.mark.parametrize(
    ("h", "top", "bottom", "length"),
    [(24, LARGE, LARGE, 180), (6, (14, 0.4), (14, 0.4), 100), (24, LARGE, SMALL, 120)],
    ids=["flexural", "torsional", "flexural-torsional"],
)
def test_column_buckling(h, top, bottom, length):
    found = values(member(length, h, 0.375, top, bottom, 0, load={"axial": 10}))["P_e_eigenvalue"]
    assert found == pytest.approx(by_hand.column_buckling(by_hand.section(h, 0.375, top, bottom), length), rel=2e-3)


def test_close_braces_on_one_flange_give_constrained_axis_buckling():
    braces = [{"at": 15 * n, "holds": "top"} for n in range(1, 12)]
    found = values(member(bottom=SMALL, M=0, load={"axial": 10}, braces=braces))
    assert found["P_e_eigenvalue"] == pytest.approx(found["P_eCAT"], rel=5e-3)


def test_moment_gradient_and_load_height():
    uniform = analysed(member())
    point = {
        h: analysed(member(M=[0, 1000, 0], load={"load_height": h})) / uniform
        for h in ("top", "shear-center", "bottom")
    }
    assert point["shear-center"] == pytest.approx(1.36, abs=0.01)
    assert point["top"] < 1 and point["bottom"] > 1.9
    assert analysed(member(M=0, load={"w": 8000 / 180**2})) / uniform == pytest.approx(1.13, abs=0.005)


def test_a_uniform_load_acts_like_many_point_loads():
    polygon = [4000 * n / 40 * (1 - n / 40) for n in range(41)]
    spread = analysed(member(h=[20, 30], M=0, load={"w": 8000 / 180**2, "load_height": "top"}))
    assert analysed(member(h=[20, 30], M=polygon, load={"load_height": "top"})) == pytest.approx(spread, rel=2e-3)


def test_a_couple_acts_like_two_close_opposite_loads():
    jump = analysed(member(M=[(0, 0), (70, 1000), (70, -600), (180, 0)]))
    assert analysed(member(M=[(0, 0), (69.99, 1000), (70.01, -600), (180, 0)])) == pytest.approx(jump, rel=2e-3)


@pytest.mark.parametrize("ends", [36, 72, 122])
def test_stepped_beam_against_a_sine_series(ends):
    flange = [(27, 1.25, ends), (18, 1.25, 305 - ends), (27, 1.25)]
    expected = by_hand.stepped_beam_buckling(
        305, 60, 0.875, lambda x: (18, 1.25) if ends < x < 305 - ends else (27, 1.25)
    )
    assert 1000 * analysed(member(305, 58.75, 0.875, flange)) == pytest.approx(expected, rel=0.01)


def test_fixed_ends_halve_the_length_and_partial_fixity_lies_between():
    found = {
        kind: analysed(member(), left_end=kind, right_end=kind)
        for kind in ("fork", "warping-fixed", "lateral-fixed", "fixed")
    }
    assert found["fixed"] == pytest.approx(
        by_hand.uniform_moment_buckling(by_hand.section(24, 0.375, LARGE, LARGE), 90) / 1000, rel=2e-3
    )
    assert all(1.2 * found["fork"] < found[kind] < found["fixed"] for kind in ("warping-fixed", "lateral-fixed"))


def test_continuity():
    braces = [{"at": 180 * n} for n in range(1, 12)]
    assert analysed(member(2160, braces=braces), continuous=True) == pytest.approx(analysed(member()), rel=1e-3)
    stiff_neighbour = analysed(member(200, braces=[{"at": 180}]), continuous=True)
    assert 1.4 * analysed(member()) < stiff_neighbour < analysed(member(), right_end="fixed")


@pytest.mark.parametrize("gap", [1e-9, 1e-5, 2e-4, 0.02, 0.06, 0.2])
def test_a_step_or_brace_very_near_a_node_does_no_harm(gap):
    def stepped(offset):
        top, bottom = [(8, 0.75, 90), (9.5, 0.75)], [(8, 0.75, 90 + offset), (8, 1.2)]
        return analysed(member(top=top, bottom=bottom, M=[1000, -800], braces=[{"at": 90 - offset, "holds": "top"}]))

    assert stepped(gap) == pytest.approx(stepped(0), rel=max(gap / 25, 1e-5))


def test_torsion_is_dropped_on_a_slender_length_unless_kept():
    s = by_hand.section(36, 0.25, LARGE, LARGE)
    s.J = 0
    check = first(member(h=36, tw=0.25), gamma_e="eigenvalue")
    assert check["values"]["gamma_e"] == pytest.approx(by_hand.uniform_moment_buckling(s, 180) / 1000, rel=2e-3)
    assert steps(check, "torsion_counted")[0]["value"] == 0
    assert analysed(member(h=36, tw=0.25)) > 1.05 * check["values"]["gamma_e"]


def test_auto_takes_the_estimate_inside_its_limits_and_shows_both():
    check = first(member(h=[20, 30]))
    found = check["values"]
    assert (check["gamma_e_source"], found["gamma_e"]) == ("manual", found["gamma_e_estimate"])
    assert found["gamma_e_agreement"] == pytest.approx(found["gamma_e"] / found["gamma_e_eigenvalue"])


@pytest.mark.parametrize(
    ("file", "reason"),
    [
        (member(100, [12, 45]), "Taper angle at most 15°"),
        (member(M=[0, 1000, 0], load={"load_height": "top"}), "No transverse load above mid-depth"),
        (member(M=[0, 1000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1000], given={"chi": 3}), "more than 7% above"),
        (member(check={"left_end": "fixed"}), "end fixity"),
    ],
)
def test_auto_takes_the_analysis_and_says_why(file, reason):
    result = haunch.check(file)
    check = result.to_dict()["checks"][0]
    assert (check["status"], check["gamma_e_source"], broken(check)) == ("pass", "eigenvalue", set())
    assert check["values"]["gamma_e"] == check["values"]["gamma_e_eigenvalue"]
    assert reason in str(result)


def test_a_chosen_estimate_far_above_the_analysis_is_flagged():
    flange = [(27, 2.5, 122), (18, 1.25, 183), (27, 2.5)]
    assert "at most 7% above" in str(haunch.check(member(310, 58.75, 0.875, flange), gamma_e="weighted-average"))


def test_a_pass_may_not_depend_on_such_an_estimate():
    flange = [(14, 1.35, 78), (10, 0.75, 162), (14, 1.35)]
    file = member(240, 30, 0.5, flange, M=[0, 12000, 0])
    assert first(file, gamma_e="eigenvalue")["status"] == "fail"
    check = first(file, gamma_e="park-stallings")
    assert (check["values"]["ratio"] < 1, check["status"], broken(check)) == (
        True,
        "outside-limits",
        {"doubted-estimate"},
    )


def test_a_taper_to_almost_nothing_converges_and_matches_a_shell_model():
    """The shell value, with torsion, is from CalculiX S8R with rigid sections."""
    file = member(500, [2.4, 24, 2.4], 0.15, (10, 0.375), M=[0, 1000, 0], straight="bottom")
    assert values(file)["mesh_change"] < 0.005
    assert analysed(file) == pytest.approx(0.627, rel=0.01)


def test_the_axial_analysis_is_used_where_the_manual_load_is_too_high():
    check = first(member(100, [12, 55], M=0, load={"axial": 50}, check={"in_plane_length": 10}))["values"]
    assert check["P_e"] == check["P_e_eigenvalue"] < check["P_eo"] / 1.07


def test_the_limits_of_the_strength_equations_still_apply():
    assert "aisc-web" in broken(first(member(100, [12, 70], tw=0.25)))


@pytest.mark.parametrize("factors", [[1.0, 1.1], [math.nan]])
def test_without_convergence_there_is_no_verdict(monkeypatch, factors):
    answers = iter(factors * 20)
    monkeypatch.setattr(out_of_plane, "lowest_factor", lambda *_: 9 * next(answers))
    check = first(member())
    assert (check["status"], broken(check)) == ("outside-limits", {"convergence"})
