"""Load combinations: how their loads are added, and what is said of them."""

import pytest
from builders import member, save, unwrapped, values

import haunch


def combined(*combinations, **more):
    file = member(**more)
    file["load"] = [
        {"name": "DC", "moment": [{"at": 0, "M": 0}, {"at": 180, "M": -600}], "w": 0.1, "axial": 10},
        {"name": "LL+IM", "moment": [{"at": 0, "M": 0}, {"at": 60, "M": 500}, {"at": 180, "M": -200}]},
    ]
    return file | {"combination": list(combinations)}


STRENGTH = {"name": "Strength I", "factors": {"DC": 1.25, "LL+IM": 1.75}}


def test_a_combination_is_the_sum_of_its_factored_loads():
    typed = member(M=[(0, 0), (60, -250 + 875), (180, -750 - 350)], load={"w": 0.125, "axial": 12.5})
    result = haunch.check(combined(STRENGTH)).to_dict()
    assert [check["load"] for check in result["checks"]] == ["Strength I"]
    assert result["checks"][0]["values"] == pytest.approx(values(typed))


def test_given_shears_never_cancel():
    file = combined(STRENGTH)
    file["load"][1]["shear"] = -20
    assert values(file)["V_u"] == pytest.approx(1.75 * 20 + 1.25 * (600 / 180 + 9))


def test_the_worst_height_of_the_parts_is_taken_and_said():
    file = combined(STRENGTH)
    file["load"][1]["load_height"] = "top"
    assert "All were taken at: top" in unwrapped(haunch.check(file))


def test_a_load_that_no_combination_uses_is_warned_of():
    assert 'No combination uses "LL+IM"' in unwrapped(haunch.check(combined({"factors": {"dc": 1.4}})))


@pytest.mark.parametrize(
    ("combinations", "words"),
    [
        ([{"name": "I", "factors": {}}], r"combination\[1\].factors: names no load"),
        ([{"name": "I"}], r"combination\[1\].factors: missing"),
        ([{"factors": {"LL": 1.75}}], r'"LL" is not a known load.*LL\+IM'),
        ([{"factors": {"DC": "much"}}], r"factors.DC: "),
        ([STRENGTH, STRENGTH], "more than one combination"),
        ([STRENGTH | {"kind": "fatigue"}], "strength, construction, service"),
    ],
)
def test_a_bad_combination_is_named(combinations, words):
    with pytest.raises(haunch.InputError, match=words):
        haunch.check(combined(*combinations))


def test_combinations_of_a_table_reach_givens_explain_and_verify(run, tmp_path):
    (tmp_path / "forces.csv").write_text("load,x,M\nDC,0,0\nDC,180,600\nLL+IM,0,0\nLL+IM,180,200\n")
    file = {key: value for key, value in combined(STRENGTH).items() if key != "load"} | {"forces": "forces.csv"}
    file["given"] = [{"name": "C_b", "value": 1.5, "load": "Strength I"}]
    assert run("check", save(tmp_path, file), "--json", "result.json", "--html", "report.html").code == 0
    assert "DC = 1.25" in (tmp_path / "report.html").read_text("utf-8")
    assert run("verify", "result.json").code == 0
    ranked = run("explain", "member.json", "M_u").out
    assert f"{100 * 0.01 * 750 / 1100:+.3f}%" in ranked and "load[2].moment" in ranked
