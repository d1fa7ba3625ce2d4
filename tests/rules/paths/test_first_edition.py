"""The path of the Guide's 2011 edition, and what is said where the editions disagree."""

import html
import re

import by_hand
import pytest
from builders import ROOT, first, member, steps, unwrapped, values

import haunch
from haunch.audit.dossier import published_cases, run_case
from haunch.rules.paths import PATHS

PATH = "dg25-2011"


def between_the_curves(**check):
    return member(144, 24, 0.25, (8, 0.5), M=4620, Fy=55, check=check)


@pytest.mark.parametrize("L", [60, 150, 400])
@pytest.mark.parametrize(("M", "C_b"), [([1000, 1000], 1), ([500, 1000], 1.3), ([-1000, 1000], 2.3)])
def test_a_prismatic_slender_length_is_on_the_specifications_curve(L, M, C_b):
    """The Guide's r_t keeps terms in h/d that Eq. F4-11 drops, so it is given here."""
    s = by_hand.section(44, 0.25, (9, 0.625), (9, 0.625))
    r_t = 9 / (12 * (1 + by_hand.aisc_section(s, 50).aw / 6)) ** 0.5
    found = values(member(L, 44, 0.25, (9, 0.625), M=M, given={"r_t": r_t}), PATH)
    expected = by_hand.aisc_strengths(s, 50, L, C_b)["lateral-torsional buckling"]
    assert (found["C_b"], found["M_ltb"]) == pytest.approx((C_b, expected), rel=1e-6)


@pytest.mark.parametrize(
    "file",
    [
        member(top=[(8, 0.5, 60), (8, 0.75)]),
        member(h=[20, 30, 26]),
        member(M=[0, 1000, 0], load={"load_height": "top"}),
        member(check={"left_end": "fixed"}),
        member(M=[-1000, 1000], braces=[{"at": 130, "holds": "top"}]),
        member(given={"gamma_e": 8}),
    ],
    ids=["step", "kink", "high load", "fixed end", "brace on a compressed flange", "given"],
)
def test_any_other_length_takes_the_elastic_load_of_dg25(file):
    ours, theirs = haunch.check(file, [PATH, "dg25"]).to_dict()["checks"]
    assert ours["values"]["gamma_e"] == theirs["values"]["gamma_e"]
    assert ours["values"]["M_ltb"] > theirs["values"]["M_ltb"] and not steps(ours, "C_b_s")


def test_the_smaller_flange_is_checked_in_reverse_curvature():
    found = first(member(300, top=(12, 1), bottom=(6, 0.5), M=[-900, 1000]), PATH)
    assert found["at"] < 300 * 9 / 19
    assert 1 / found["values"]["ltb_ratio"] <= 1.07 * found["values"]["gamma_e_elastic"]


def test_a_cantilever_takes_no_gradient_and_no_more_than_its_analysis():
    fixed = member(M=[-1000, 0], check={"left_end": "fixed", "right_end": "free"})
    assert values(fixed, PATH)["C_b"] == 1
    under_a_couple = values(member(300, M=-1000, check={"left_end": "fixed", "right_end": "free"}), PATH)
    assert under_a_couple["C_b"] < 1
    assert 1 / under_a_couple["ltb_ratio"] == pytest.approx(under_a_couple["gamma_e_elastic"], rel=1e-6)


def test_a_verdict_that_the_other_edition_overturns_says_so():
    assert values(between_the_curves(), PATH)["ratio"] == pytest.approx(0.952, abs=0.003)
    fails = unwrapped(haunch.check(between_the_curves(), "dg25"))
    assert "FAIL by dg25 (LRFD), resting on the Guide's 2019 statement" in fails
    assert "By Design Guide 25 (2011 edition), path dg25-2011, the member passes, at a ratio of 0.95" in fails
    passes = unwrapped(haunch.check(between_the_curves(), PATH))
    assert "By Design Guide 25 (2019 statement), path dg25, the member fails, at a ratio of 1.046" in passes


@pytest.mark.parametrize(("M", "path"), [(1000, PATH), (9000, "dg25")])
def test_nothing_is_said_where_the_editions_agree(M, path):
    assert haunch.check(member(M=M), path).to_dict()["warnings"] == []


def test_a_claim_by_the_other_edition_is_recognised():
    def slips(path, name, value, **more):
        file = member(144, [12, 24], 0.125, (6, 0.25), M=[0, -1800], Fy=55, braces=[{"at": 90}])
        file["claim"] = [{"name": name, "value": value, "segment": 2, **more}]
        return haunch.check(file, path).to_dict()["claims"][0]["slips"]

    # Example 5.3 of the 2011 edition gives 2450.
    assert "the method of the Guide's 2011 edition" in slips("dg25", "M_ltb", 2450, at=144)
    assert slips("dg25", "M_ltb", 2344, at=144) == ["the buckling curve of the Guide's 2011 edition"]
    assert "the method of the Guide's 2019 statement" in slips(PATH, "F_L", 27.5, at=144)


def test_every_mention_of_the_guide_names_its_edition():
    file = member(h=[20, 30], load={"axial": [{"at": 0, "P": 40}, {"at": 180, "P": 10}]})
    result = haunch.check(file, "all")
    text = unwrapped(html.unescape(re.sub(r"<[^>]*>", " ", result.to_html())))
    assert "Design Guide 25 (2011 edition)" in text
    assert re.findall(r"Design Guide 25(?! \(20\d\d|, \w+ edition).{20}", f"{text} {unwrapped(result)}") == []


def test_the_manual_says_how_each_path_fares_against_the_nonlinear_shell_models():
    cases = [case for case in published_cases() if case["title"].startswith("Nonlinear shell model")]
    found = [each for case in cases for each in run_case(case)]
    page = (ROOT / "docs/validation.md").read_text("utf-8")
    for path in PATHS:
        ratios = [each.published / each.ours for each in found if each.label == f"load factor, {path}"]
        assert f"| `{path}` | {len(ratios)} | {min(ratios):.2f} | {max(ratios):.2f} |" in page
