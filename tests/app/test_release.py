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

AISC_BASED = {"dg25", "aisc360-16", "aisc360-22", "togay-white", "park"}
AASHTO = {"aashto-2017", "aashto-2024", "aashto-proposed"}
CORRECTIONS = [
    # Why the result was wrong, the paths that this can move, and the members.
    (
        "Braces on the tension flange were left out",
        {"dg25", "aashto-proposed", "togay-white"},
        ["example tapered-rafter", "whole member 178"],
    ),
    ("C_b was well above the analysis", {"aisc360-16", "aisc360-22"}, ["starter stepped", "member 42"]),
    (
        "An overloaded member that broke a requirement got no verdict",
        AISC_BASED | AASHTO,
        [
            *(f"random {seed}" for seed in (5007, 5019, 5029, 5032, 5054, 5056)),
            *("member 54", "whole member 147", "whole member 211", "whole member 233"),
        ],
    ),
    ("Only one flange was checked for buckling", AASHTO, ["random 5029", "whole member 237"]),
    (
        "The largest axial force acted throughout",
        AISC_BASED,
        [
            *("random 5014", "random 5019", "random 5041", "member 27"),
            *(f"whole member {seed}" for seed in (134, 172, 176, 221)),
        ],
    ),
    (
        "The moment of w was not amplified",
        AISC_BASED | AASHTO,
        [
            *(f"random {seed}" for seed in (5014, 5019, 5034)),
            *(f"whole member {seed}" for seed in (141, 221, 258)),
        ],
    ),
    (
        "A lateral stress was left out",
        AISC_BASED,
        [
            *("girder 21", "girder 35", "girder 55"),
            *("girder 308 weighted-average", "girder 315 park-stallings", "girder 317 aashto-method-a"),
        ],
    ),
]
WITHDRAWN_LIMITS = {"lateral-stress-left-out"}
"""It warned of a fault that is corrected."""


def assert_only_corrections(name, moved_paths):
    allowed = [paths for _, paths, names in CORRECTIONS if name in names]
    assert moved_paths <= set().union(*allowed)
    assert all(moved_paths & paths for paths in allowed)


def moved(old, new):
    ratio, then = new["values"].get("ratio"), new["values"].get("interaction_ratio", new["values"].get("ratio"))
    if ratio != then:
        # The release's ratio was that of the interaction alone. Only shear may fail a member that it passed.
        fails_in_shear = then <= 1 < ratio == new["values"].get("shear_ratio") and new["status"] == "fail"
        new = new | {
            "status": "pass" if fails_in_shear else new["status"],
            "limit_state": old["limit_state"],
            "values": new["values"] | {"ratio": then},
        }
    # Nothing governs a case with an unusable value.
    words = ("status", "gamma_e_source") if new["error"] else ("status", "limit_state", "gamma_e_source")
    same_words = all(new[key] == old[key] for key in words)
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
    assert_only_corrections(name, paths)


@pytest.mark.parametrize("name", LATER_RESULTS)
def test_verdicts_values_and_limit_states_are_those_of_the_second_release(name):
    released = LATER_RESULTS[name]
    result = haunch.check(released["file"], list(LATER_NAMES["replaceable"]), released["gamma_e"]).to_dict()
    rows = {f"{row['path']}: {row['limit_state']}, {row['kind']}": row["ratio"] for row in result["limit_states"]}
    paths = {
        row.split(":")[0]
        for row, ratio in released["limit_states"].items()
        if rows.get(row) != pytest.approx(ratio, rel=1e-6)
    }
    for old, new in zip(released["checks"], result["checks"], strict=True):
        same_words = all(new[key] == old[key] for key in old if key != "values")
        # That release's design ratio left some limit states out.
        values = {key: value for key, value in old["values"].items() if key != "ratio"}
        now = {key: new["values"].get(key) for key in values}
        if not same_words or now != pytest.approx(values, rel=1e-6, abs=1e-9):
            paths.add(old["path"])
    assert_only_corrections(name, paths)


@pytest.mark.parametrize("names", [NAMES, LATER_NAMES], ids=["0.1.0", "0.2.0"])
def test_released_names_still_exist(names):
    assert set(names["quantities"]) <= set(every_rule().quantities)
    assert set(names["rules"]) <= set(every_rule().rules)
    assert set(names["limits"]) - WITHDRAWN_LIMITS <= {limit.id for limit in every_rule().limits}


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


def test_a_result_that_left_shear_out_of_its_ratio_still_verifies(run):
    done = run("verify", ROOT / "tests/release-0.2.0/shear-left-out.json")
    assert (done.code, "ratio 1.014049 → 11.41230" in done.out) == (0, True)


def test_the_names_of_the_shear_shim_still_serve_in_givens_claims_and_rules():
    file = member(M=[0, 1000], given={"shear_joins": True}) | {"claim": [{"name": "stiffener_fails", "value": False}]}
    firm = haunch.derive("dg25", name="firm", author="A firm")
    firm = firm.add_limit("shear_asked and shear_counts", title="Shear is checked", cite="Manual 1")
    firm = firm.replace_rule("verdict.ratio.with-shear", "ratio = 2 * interaction_ratio", cite="Manual 2")
    result = haunch.check(file, firm).to_dict()
    found = result["checks"][0]["values"]
    assert (result["status"], result["claims"][0]["ok"]) == ("pass", True)
    assert found["ratio"] == pytest.approx(2 * found["interaction_ratio"])


def test_a_firms_own_interaction_may_still_be_less_than_its_terms():
    firm = haunch.derive("dg25", name="firm", author="A firm")
    firm = firm.replace_rule("ratio", "ratio = (axial_ratio + bending_ratio) / 2", cite="Manual 1")
    found = values(member(load={"axial": 20}), firm)
    assert found["ratio"] == pytest.approx((found["axial_ratio"] + found["bending_ratio"]) / 2)
