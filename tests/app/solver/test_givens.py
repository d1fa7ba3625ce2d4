"""Values that the user gives in place of a rule."""

import pytest
from builders import broken, first, member, steps

import haunch


@pytest.mark.parametrize("name", ["r_t", "S_xc", "M_n", "chi", "phi_b"])
def test_a_division_by_zero_never_passes(name):
    check = first(member(given={name: 0}), gamma_e="manual")
    assert check["status"] == "outside-limits"
    assert "by rule" in check["error"]


def test_a_given_value_replaces_its_rule_and_the_limits_behind_it():
    steep = member(h=[12, 80], check={"gamma_e": "manual"})
    assert "taper-angle" in broken(first(steep))
    steep["given"] = [{"name": "gamma_e", "value": 5, "note": "from elsewhere"}]
    check = first(steep)
    assert (check["status"], check["gamma_e_source"], check["values"]["gamma_e"]) == ("pass", "given", 5)
    assert steps(check, "gamma_e")[0]["replaced"] == pytest.approx(check["values"]["gamma_e_estimate"])


def test_a_given_value_is_narrowed_and_one_that_changes_nothing_is_reported():
    file = member(braces=[{"at": 90}], check={"paths": ["dg25", "aashto-proposed"]})
    file["given"] = [
        {"name": "gamma_e", "value": 3, "segment": 2, "path": "dg25"},
        {"name": "gamma_e", "value": 7},
        {"name": "P_n", "value": 100},
    ]
    result = haunch.check(file).to_dict()
    assert [check["values"]["gamma_e"] for check in result["checks"]] == [7, 7, 3, 7]
    assert "given[3]" in result["warnings"][-1]
