"""The table of limit states, in the result, the terminal and the report."""

import re

import pytest
from builders import EXAMPLES, as_shape, in_si, member, random_girder, random_member, random_whole_member, unwrapped

import haunch
from haunch.reports.terminal.columns import width_of

MEMBERS = [*map(random_member, range(20)), *map(random_whole_member, range(10)), *map(random_girder, range(8))]


def rows(result, path=None):
    return {row["limit_state"]: row for row in result.to_dict()["limit_states"] if path in (None, row["path"])}


@pytest.mark.parametrize(("basis", "flexure", "shear"), [("LRFD", 0.9, 1.0), ("ASD", 1 / 1.67, 1 / 1.5)])
def test_a_rolled_beam_has_the_manuals_strengths(basis, flexure, shear):
    """W18x50: Z_x = 101, d = 18.0 and t_w = 0.355."""
    file = as_shape(member(60, M=[0, 2400], check={"basis": basis, "shear": True}), "W18x50")
    found = rows(haunch.check(file, "aisc360-16"))
    assert found["compression flange yielding"]["capacity"] == pytest.approx(flexure * 50 * 101)
    assert (found["compression flange yielding"]["demand"], found["compression flange yielding"]["at"]) == (2400, 60)
    assert found["shear"]["capacity"] == pytest.approx(shear * 0.6 * 50 * 18.0 * 0.355)
    assert (found["shear"]["demand"], found["shear"]["cite"]) == (pytest.approx(40), "AISC 360-16, Eq. G2-1")


@pytest.mark.parametrize("file", MEMBERS)
def test_the_rows_agree_with_the_verdict(file):
    result = haunch.check(file, "all").to_dict()
    for path in dict.fromkeys(check["path"] for check in result["checks"]):
        checks = [check for check in result["checks"] if check["path"] == path]
        own = [row for row in result["limit_states"] if row["path"] == path]
        assert [row["demand"] / row["capacity"] for row in own] == pytest.approx([row["ratio"] for row in own])
        statuses = {check["status"] for check in checks}
        if "outside-limits" in statuses:
            assert not any(row["ok"] for row in own)
        else:
            counted = [row["ratio"] for row in own if row["in_design_ratio"]]
            assert max(counted, default=0) == pytest.approx(max(check["values"]["ratio"] for check in checks))
            assert all(row["ok"] for row in own) == (statuses == {"pass"})


def test_a_given_strength_has_its_own_row_and_hides_those_that_it_replaces():
    found = rows(haunch.check(member(M=1000, given={"M_n": 1000})))
    assert list(found) == ["flexure"]
    assert (found["flexure"]["capacity"], found["flexure"]["ok"]) == (pytest.approx(900), False)


def test_a_given_ratio_is_listed_though_no_limit_state_gives_it():
    assert rows(haunch.check(member(given={"ratio": 1.2})))["design ratio"]["ok"] is False


def test_each_limit_state_is_read_under_the_load_that_is_worst_for_it():
    file = member(M=2000, braces=[{"at": 10 * n} for n in range(1, 18)])
    file["load"].append({"name": "sway", "moment": [{"at": 0, "M": -900}, {"at": 180, "M": 900}]})
    found = rows(haunch.check(file))
    assert (found["shear"]["load"], found["shear"]["demand"]) == ("sway", pytest.approx(10))
    assert found["compression flange yielding"]["load"] == "LC1"


def test_a_demand_that_just_fails_never_prints_as_its_capacity():
    text = str(haunch.check(as_shape(member(60, M=4545.2), "W18x50"), "aisc360-16"))
    assert re.search(r"yielding +4,545\.2 +4,545 kip-in +1\.00004 n\.g\.", text)


@pytest.mark.parametrize("file", sorted(EXAMPLES.glob("*.toml")), ids=lambda file: file.stem)
def test_the_terminal_fits_100_columns_and_says_each_limit_once(file):
    result = haunch.check(file, "all")
    assert max(map(len, str(result).splitlines())) <= 100
    reasons = re.findall(r"No transverse load above mid-depth|A prismatic length|No axial force", unwrapped(result))
    assert len(reasons) == len(set(reasons))
    assert all(title.removeprefix("transverse ") in str(result) for title in rows(result))


def test_wide_names_fit_too():
    name = "積雪荷重と風荷重の組合せ" * 9
    file = member(load={"name": name}) | {"title": name}
    assert max(map(width_of, str(haunch.check(file, "all")).splitlines())) <= 100


def test_a_summary_uses_the_units_that_were_typed_unless_told_otherwise():
    file = member(240, M="100 kip-ft")
    file["member"]["length"] = "20'-0\""
    assert re.search(r"buckling +100 +[\d.]+ kip-ft .* \d+ ft ", str(haunch.check(file)))
    assert " kip-ft " in str(haunch.check(file | {"load": [{"w": "1 kip/ft"}]}))
    file["report"] = {"length": "in", "moment": "kip in"}
    assert re.search(r"buckling +1,200 +[\d,]+ kip-in .* \d+ in ", str(haunch.check(file)))
    assert re.search(r"buckling +113\.0 +[\d.]+ kN-m .* \d+ mm ", str(haunch.check(in_si(member()))))


def test_a_report_unit_of_the_wrong_kind_is_refused():
    with pytest.raises(haunch.InputError, match=r"report\.moment.*not a unit of moment"):
        haunch.check(member() | {"report": {"moment": "ft"}})


def test_a_limit_state_that_does_not_apply_says_why_and_repeats_no_numbers():
    result = haunch.check(member(20, M=2000))
    text = unwrapped(result)
    assert "flange local buckling does not apply: compact flange" in text and text.count("2,000") == 1
    assert "lateral-torsional buckling does not govern: the worst section is on the plateau" in text
    assert "tension flange yielding does not apply: the tension flange is not the smaller" in text
    assert rows(result)["flange local buckling"]["ratio"] == rows(result)["compression flange yielding"]["ratio"]


def test_one_that_applies_elsewhere_is_not_said_not_to_apply():
    text = unwrapped(haunch.check(member(20, top=[(8, 0.75, 10), (8, 0.375)], M=[2000, 0])))
    assert "flange local buckling applies only at lower ratios; at the worst section, compact flange" in text


def test_the_headline_names_the_length_of_the_governing_row_by_its_ends():
    file = member(360, M=[0, 2000, 0], braces=[{"at": 180}]) | {"report": {"length": "ft"}}
    result = haunch.check(file)
    (row,) = (row for row in rows(result).values() if row["ratio"] == pytest.approx(result.ratio))
    assert f"(LC1, {('0 to 15 ft', '15 to 30 ft')[row['segment'] - 1]})" in str(result)


def test_what_was_read_is_listed_only_on_request(run):
    short, long = (run("check", EXAMPLES / "rafter-from-export.toml", *more).out for more in ([], ["--verbose"]))
    assert all(words in long and words not in short for words in ("R1 (10 ft)", "Loads read", "Elsewhere, the"))
    assert "A positive moment was read as sagging" in short
