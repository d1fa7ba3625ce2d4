"""Member P-delta, against the closed forms for a beam-column and a separate solution by shooting."""

import csv
import math

import pytest
from builders import first, member, points, unwrapped, values
from scipy.integrate import solve_ivp

import haunch
from haunch.solver.job import load_job

L, E = 360, 29000
AMPLIFY = {"second_order": "amplify"}


def inertia(h):
    return (6 * (h + 0.75) ** 3 - 5.8125 * h**3) / 12


EULER = math.pi**2 * E * inertia(10) / L**2


def post(P=85, w=0.042, M=0, h=10, check=None, **more):
    more.setdefault("braces", [{"every": 60}])
    return member(L, h, 0.1875, (6, 0.375), M=M, Fy=55, load={"w": w, "axial": points("P", P, L)}, check=check, **more)


def peak(file):
    return max(check["values"].get("M_u", 0) for check in haunch.check(file).to_dict()["checks"])


def under_w(P, w=0.042):
    u = math.pi / 2 * math.sqrt(P / EULER)
    return w * L**2 / 8 * 2 * (1 / math.cos(u) - 1) / u**2


def test_the_moment_of_w_is_amplified_and_fails_a_post():
    result = haunch.check(post())
    assert result.status == "fail" and result.ratio > 1.11
    rows = {row["id"]: row for row in result.to_dict()["limit_states"]}
    assert rows["lateral-torsional-buckling"]["demand"] == pytest.approx(under_w(85), rel=1e-3)
    assert rows["shear"]["demand"] == pytest.approx(0.042 * L / 2)
    assert "P-δ is added to the moment of the uniform load" in unwrapped(result)
    assert "A-8-3" in result.to_html(brief=True)


def test_asd_takes_1_6_times_the_force():
    assert peak(post(50, check={"basis": "ASD"})) == pytest.approx(under_w(80), rel=1e-3)


@pytest.mark.parametrize("file", [post(check={"second_order": "included"}), post(-85)])
def test_nothing_is_added_if_it_is_included_or_the_force_is_tension(file):
    assert peak(file) == pytest.approx(0.042 * L**2 / 8)


def test_typed_moments_are_amplified_only_if_asked():
    assert peak(post(w=0, M=300)) == pytest.approx(300)
    assert peak(post(M=300)) == pytest.approx(300 + under_w(85), rel=1e-3)
    secant = 1 / math.cos(math.pi / 2 * math.sqrt(85 / EULER))
    assert peak(post(M=300, check=AMPLIFY)) == pytest.approx(300 * secant + under_w(85), rel=1e-3)


@pytest.mark.parametrize("tip", ["left_end", "right_end"])
def test_a_cantilever_under_a_tip_load(tip):
    ends = {"left_end": "fixed", "right_end": "fixed", tip: "free"}
    file = post(20, 0, [0, -200] if tip == "left_end" else [-200, 0], check=ends | AMPLIFY, braces=[])
    u = math.pi * math.sqrt(20 / EULER)
    assert peak(file) == pytest.approx(200 * math.tan(u) / u, rel=1e-3)


def test_a_taper_under_a_varying_force():
    def shoot(rotation, reaction):
        def slopes(x, state):
            _, slope, M = state
            return [slope, -M / (E * inertia(10 + 14 * x / L)), reaction - 0.042 * x + (300 - 200 * x / L) * slope]

        return solve_ivp(slopes, (0, L), [0, rotation, 0], t_eval=range(L + 1), rtol=1e-9, atol=1e-12).y

    base = shoot(0, 0)
    a, b = shoot(1, 0) - base, shoot(0, 1) - base
    (v0, _, M0), (va, _, Ma), (vb, _, Mb) = (each[:, -1] for each in (base, a, b))
    rotation, reaction = (
        ((M0 - 500) * vb - v0 * Mb) / (va * Mb - vb * Ma),
        (v0 * Ma - (M0 - 500) * va) / (va * Mb - vb * Ma),
    )
    expected = (base + rotation * a + reaction * b)[2]
    moments = load_job(post([300, 100], M=[0, 500], h=[10, 24], check=AMPLIFY))[0].loads[0].moment
    assert [curve.first for curve in moments] == pytest.approx([expected[round(c.start)] for c in moments], rel=1e-3)


def test_unknown_supports_take_b_1():
    found = peak(post(w=0, M=[300, -300], check=AMPLIFY | {"in_plane_length": L / 2}))
    assert found == pytest.approx(300 / (1 - 85 / (4 * EULER)), rel=1e-3)


def test_more_force_never_lowers_the_ratio_and_buckling_is_no_pass():
    ratios = [haunch.check(post(share * EULER)).ratio for share in (0, 0.01, 0.1, 0.5, 0.98, 1, 1.5, 5)]
    assert ratios == sorted(ratios)
    assert haunch.check(post(1.01 * EULER, 0.0002, given={"P_n": 1e5})).status != "pass"


def test_p_delta_is_no_load_on_a_flange_and_the_reference_line_changes_nothing():
    def gamma_e(straight, height):
        file = post(w=0, M=300, check=AMPLIFY, braces=[], straight=straight)
        file["load"][0]["load_height"] = height
        return values(file, gamma_e="eigenvalue")["gamma_e"]

    assert gamma_e("top", "top") == pytest.approx(gamma_e("bottom", "mid-depth"), rel=1e-5)


def test_the_verdict_says_what_it_assumes():
    summed = post(w=0, M=100) | {"combination": [{"factors": {"LC1": 1.2}}]}
    assert "direct analysis method" in unwrapped(haunch.check(summed))
    assert "summed load cases are first-order" in unwrapped(haunch.check(summed))
    assert "the frame's sway" in unwrapped(haunch.check(post(check=AMPLIFY)))
    beam = unwrapped(haunch.check(post(0, check=AMPLIFY)))
    assert "Stability" not in beam and ": check.second_order." in beam
    assert "B_1" not in first(post(0))["values"]


def test_a_batch_amplifies_the_moment_of_w_too(run, tmp_path):
    (tmp_path / "posts.csv").write_text(
        "name,length,Fy,h_left,h_right,tw,bf_top,tf_top,bf_bottom,tf_bottom,M_left,M_right,w,axial\n"
        "post,360,55,10,10,0.1875,6,0.375,6,0.375,0,0,0.01,20\n"
    )
    run("batch", "posts.csv", "--units", "us", "--path", "dg25", "--out", "results.csv")
    line = next(csv.DictReader((tmp_path / "results.csv").read_text("utf-8-sig").splitlines()))
    assert float(line["flexure_ratio"]) * float(line["M_n"]) == pytest.approx(under_w(20, 0.01), rel=1e-3)


def test_an_amplified_moment_is_not_taken_for_a_slip_of_units():
    result = haunch.check(post(P=1.2 * EULER))
    assert result.status == "fail" and "Bare moments" not in unwrapped(str(result))


def summed(P, M, **check):
    file = post(check={"basis": "LRFD", **check})
    wind = {"name": "W", "moment": points("M", [0, M, 0], L), "load_height": "mid-depth"}
    file["load"] = [wind, {"name": "D", "moment": 0, "axial": P}]
    return file | {"combination": [{"name": "C", "factors": {"D": 1, "W": 1}}]}


def test_a_sum_of_load_cases_that_passes_only_to_first_order_says_so():
    first_order, amplified = haunch.check(summed(85, 750)), haunch.check(summed(85, 750, **AMPLIFY))
    assert (first_order.status, amplified.status) == ("pass", "fail")
    assert "resting on first-order moments" in unwrapped(str(first_order))
    assert f"the member fails, at a ratio of {amplified.ratio:.3f}" in unwrapped(str(first_order))
    assert "Warning" not in str(haunch.check(summed(40, 400)))


def test_the_moment_of_w_is_not_taken_to_include_p_delta_without_a_word():
    result = haunch.check(post(check={"second_order": "included"}))
    assert result.status == "pass" and "resting on a first-order moment of w" in unwrapped(str(result))


def test_a_load_case_of_axial_force_alone_needs_no_load_height():
    file = summed(1, 320)
    file["member"]["braces"] = []
    assert haunch.check(file).status == "pass" and "load height" not in unwrapped(str(haunch.check(file)))
    del file["load"][0]["load_height"]
    assert "resting on the assumed load height" in unwrapped(str(haunch.check(file)))
