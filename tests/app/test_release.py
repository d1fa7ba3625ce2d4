"""What each release gave, frozen from its own code. A number may move only where it was wrong."""

import json

import pytest
from builders import ROOT, first, member, values

import haunch
from haunch.rules.paths import PATHS
from haunch.rules.paths.gamma_e_sources import SOURCES
from haunch.solver.book import every_rule
from haunch.solver.plans import plan_for


def frozen(release, name):
    return json.loads((ROOT / f"tests/release-{release}/{name}.json").read_text("utf-8"))


RESULTS, NAMES = frozen("0.1.0", "results"), frozen("0.1.0", "names")
LATER_RESULTS, LATER_NAMES = frozen("0.2.0", "results"), frozen("0.2.0", "names")
RELEASED_PATHS = list(NAMES["replaceable"])

CORRECTED = {}
"""For each member whose result was wrong: the paths that move, and why."""


def moved(old, new):
    if new["limit_state"] == "shear":
        # The release checked no shear. Only a web that cannot carry it may change the ratio, and nothing else.
        assert old["values"]["ratio"] <= 1 < new["values"]["shear_ratio"]
        new = new | {
            "status": "pass" if new["status"] == "fail" else new["status"],
            "limit_state": old["limit_state"],
            "values": new["values"] | {"ratio": new["values"]["interaction_ratio"]},
        }
    same_words = all(new[key] == old[key] for key in ("status", "limit_state", "gamma_e_source"))
    values = {name: new["values"].get(name) for name in old["values"]}
    return not same_words or values != pytest.approx(old["values"], rel=1e-6)


@pytest.mark.parametrize("name", RESULTS)
def test_a_result_is_as_released_unless_it_was_wrong(name):
    released = RESULTS[name]["checks"]
    checks = haunch.check(RESULTS[name]["file"], RELEASED_PATHS).to_dict()["checks"]
    assert [(each["load"], each["segment"], each["path"]) for each in checks] == [
        (each["load"], each["segment"], each["path"]) for each in released
    ]
    paths = {old["path"] for old, new in zip(released, checks, strict=True) if moved(old, new)}
    assert paths == set(CORRECTED.get(name, ("", ""))[0].split())


@pytest.mark.parametrize("name", LATER_RESULTS)
def test_verdicts_values_and_limit_states_are_those_of_the_second_release(name):
    released = LATER_RESULTS[name]
    result = haunch.check(released["file"], list(LATER_NAMES["replaceable"]), released["gamma_e"]).to_dict()
    rows = {f"{row['path']}: {row['limit_state']}, {row['kind']}": row["ratio"] for row in result["limit_states"]}
    assert rows == pytest.approx(released["limit_states"], rel=1e-6)
    for old, new in zip(released["checks"], result["checks"], strict=True):
        assert all(new[key] == old[key] for key in old if key != "values")
        kept = {name: new["values"].get(name) for name in old["values"]}
        assert kept == pytest.approx(old["values"], rel=1e-6, abs=1e-9)


@pytest.mark.parametrize("names", [NAMES, LATER_NAMES], ids=["0.1.0", "0.2.0"])
def test_released_names_still_exist(names):
    assert set(names["quantities"]) <= set(every_rule().quantities)
    assert set(names["rules"]) <= set(every_rule().rules)
    assert set(names["limits"]) <= {limit.id for limit in every_rule().limits}


@pytest.mark.parametrize("path", LATER_NAMES["replaceable"])
def test_a_firm_can_still_replace_each_released_rule(path):
    plans = [plan_for(PATHS[path], source) for source in SOURCES]
    offered = {rule.id for plan in plans for rules in plan.rules.values() for rule in rules}
    assert {*NAMES["replaceable"].get(path, ()), *LATER_NAMES["replaceable"][path]} <= offered


def test_released_keys_and_columns_keep_their_places(run, tmp_path):
    result = haunch.check(member() | {"claim": [{"name": "C_b", "value": 1}]}).to_dict()
    assert set(NAMES["result keys"]) <= set(result)
    assert set(NAMES["check keys"]) <= set(result["checks"][0])
    assert set(NAMES["claim keys"]) <= set(result["claims"][0])
    run("new", "batch")
    run("batch", "batch.csv", "--units", "us", "--out", "results.csv")
    head = (tmp_path / "results.csv").read_text("utf-8").splitlines()[0].split(",")
    assert head[: len(NAMES["batch columns"])] == NAMES["batch columns"]


def test_a_firms_names_stay_its_own_when_haunch_takes_them_later():
    firm = (
        haunch.derive("dg25", name="firm", author="A firm")
        .add_rule("k_v = 0.4", title="Share of yield", cite="Manual 1")
        .add_rule("V_n = k_v * F_yw * h * t_w", title="Shear strength", cite="Manual 2", dimension="force")
        .add_limit("V_n >= M_u / L_b", title="Shear", cite="Manual 3")
    )
    file = member(M=[0, 1000], given={"k_v": 0.5}) | {"claim": [{"name": "V_n", "value": 225}]}
    result = haunch.check(file, firm).to_dict()
    found = {(step["rule"], step["value"]) for step in result["checks"][0]["steps"] if step["name"] == "V_n"}
    assert found == {("firm.V_n", 0.5 * 50 * 24 * 0.375)}
    assert (result["claims"][0]["name"], result["claims"][0]["ok"]) == ("V_n", True)
    assert result["checks"][0]["values"]["k_v"] == 5.34
    with pytest.raises(haunch.RuleError, match="already declared"):
        firm.add_rule("C_b = 1", title="Gradient", cite="Manual 4")


@pytest.mark.parametrize("rule", ["ratio", "interaction.ratio.small-axial-force"])
def test_a_firm_can_still_replace_the_ratio_and_shear_still_counts(rule):
    firm = haunch.derive("dg25", name="firm", author="A firm")
    firm = firm.replace_rule(rule, "ratio = axial_ratio + bending_ratio", cite="Manual 1")
    found = values(member(load={"axial": 20}), firm)
    assert found["ratio"] == pytest.approx(found["axial_ratio"] + found["bending_ratio"])
    assert first(member(load={"axial": 20, "shear": 400}), firm)["status"] == "fail"
