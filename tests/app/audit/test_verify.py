"""verify on labels that were edited, on very large results, and on results that other rules made."""

import hashlib
import json
from dataclasses import replace

import pytest
from builders import ROOT, in_si, member, save, steps

import haunch
from haunch.audit.verify import RELEASES
from haunch.members.reading import sizes
from haunch.reports.data.json_result import digest_of, seal_of
from haunch.solver.book import every_rule

RELEASED = ROOT / "tests/format-1/result.json"
OTHER_RULES = hashlib.sha256(b"other rules").hexdigest()


def released():
    return json.loads(RELEASED.read_text("utf-8"))


def fresh(paths=None):
    return haunch.check(member(h=[28, 38], tw=0.25, M=[-900, -2500]), paths).to_dict()


@pytest.fixture
def verify(run, tmp_path):
    def verified(result, reseal=False):
        if reseal:
            result = result | {"seal": seal_of(result)}
        return run("verify", save(tmp_path, result, "result.json"))

    return verified


def test_this_version_is_listed_as_a_release():
    assert haunch.__version__ in RELEASES


@pytest.mark.parametrize("make", [released, fresh])
@pytest.mark.parametrize(
    "labels",
    [
        {"version": "0.0.9"},
        {"version": "9.9.9"},
        {"input_digest": "0" * 64},
        {"rules_digest": OTHER_RULES},
        {"title": "Another girder"},
    ],
    ids=str,
)
def test_an_edited_label_is_refused(verify, make, labels):
    done = verify(make() | labels)
    assert (done.code, "edited" in done.out) == (1, True)
    if "rules_digest" not in labels:
        assert verify(make() | labels, reseal=True).code == 1


def test_a_new_result_cannot_pass_for_one_of_the_first_release(verify):
    result = fresh() | {"rules_digest": OTHER_RULES}
    result["seal"] = seal_of(result)
    assert verify(result | {"rules_digest": released()["rules_digest"]}).code == 1


@pytest.mark.parametrize(("name", "encoding"), [("r.json", "utf-8"), ("r.result", "utf-8"), ("r.json", "utf-16")])
def test_a_result_is_read_whatever_its_size(run, tmp_path, monkeypatch, name, encoding):
    for limit in ("FILE_BYTES", "TABLE_BYTES"):
        monkeypatch.setattr(sizes, limit, 2000)
    run("check", save(tmp_path, member()), "--json", name)
    (tmp_path / name).write_text((tmp_path / name).read_text(), encoding)
    assert [run(*words).code for words in (["verify", name], ["check", name], ["diff", name, name])] == [0, 0, 0]
    assert "larger than the limit" in run("check", save(tmp_path, member() | {"title": "x" * 2000})).err


def test_a_released_result_verifies_under_changed_rules(verify, monkeypatch):
    for step in released()["checks"][0]["steps"]:
        if rule := every_rule().rules.get(step["rule"]):
            # Only the register changes, so the plans that are run give what they gave.
            monkeypatch.setitem(every_rule().rules, rule.id, replace(rule, equation=f"{rule.target} = 0", when="1 < 0"))
    done = verify(released())
    assert (done.code, "rules have changed" in done.out) == (0, True)


@pytest.fixture
def earlier():
    """A result as other rules might have left it: other ids and citations, and fewer keys, limits and paths."""
    result = fresh(["dg25", "all"]) | {"rules_digest": OTHER_RULES}
    result["checks"] = [check for check in result["checks"] if check["path"] == "dg25"]
    del result["estimates"]
    (check,) = result["checks"]
    del check["limits"][0], check["values"]["xi"], check["gamma_e_reason"]
    for step in check["steps"]:
        step.update(id=f"old {step['id']}", uses=[f"old {used}" for used in step["uses"]], cite="An older edition")
        if "equation" in step:
            step["rule"] = f"old.{step['rule']}"
    return result


def test_an_earlier_result_needs_only_its_formulas_ratios_and_verdicts(verify, earlier):
    done = verify(earlier, reseal=True)
    assert (done.code, "rules have changed" in done.out, "differ today" in done.out) == (0, True, False)


def test_a_correction_is_shown_with_the_old_and_new_ratio_and_verdict(verify):
    # A plastic moment of 50 ksi × 202.5 in³ = 10,125 kip-in, saved when φ was 1 and is now 0.9.
    result = haunch.check(member(L=30, M=10125 * 0.99, given={"phi_b": 1}), "aisc360-16").to_dict()
    result["input"]["given"] = []
    steps(result["checks"][0], "phi_b")[0].update(rule="old.phi_b", equation="phi_b = 1")
    done = verify(result | {"rules_digest": OTHER_RULES, "input_digest": digest_of(result["input"])}, reseal=True)
    assert (done.code, "edited" in done.out) == (1, False)
    assert "The verdict: pass → fail" in done.out
    assert "LC1, segment 1, aisc360-16: pass at ratio 0.99" in done.out and "→ fail at ratio 1.1" in done.out


def step(result, name):
    return steps(result["checks"][0], name)[0]


@pytest.mark.parametrize(
    ("forge", "words"),
    [
        (lambda result: step(result, "C_b").update(value=2), "its recorded operands give"),
        (lambda result: step(result, "C_b").update(value=2, equation="C_b = 2"), "its recorded operands give"),
        (lambda result: step(result, "C_b").update(value=2, rule="input"), "its recorded operands give"),
        (lambda result: step(result, "t_w").update(value=2), "its recorded operands give"),
        (lambda result: step(result, "C_b").pop("equation"), "not a formula for C_b"),
        (lambda result: step(result, "C_b").update(equation="C_b = open('x', 'w')"), "not a formula for C_b"),
        (lambda result: step(result, "C_b").update(equation="C_b = " + "-" * 1900 + "1"), "not a formula for C_b"),
        (lambda result: step(result, "C_b").update(equation="C_b = 9**9**9**9**9"), "give nan"),
        (lambda result: step(result, "C_b").update(basis="user"), "own rules"),
        (lambda result: result["checks"][0]["values"].update(M_n=1e6), "none of its steps gives"),
        (lambda result: result["checks"][0]["values"].pop("ratio"), "ratio none"),
        (lambda result: result["checks"][0]["steps"].clear(), "no steps"),
        (lambda result: result["checks"][0].update(status="fail"), "fail at ratio"),
        (lambda result: result["checks"][0].update(load="LC2"), "LC1, segment 1, dg25: not checked"),
        (lambda result: result.update(status="fail"), "The verdict: fail → pass"),
        (lambda result: result["claims"].append({"name": "C_b", "ok": True}), "The claims"),
        (lambda result: result["input"]["steel"].update(Fy=36), "input_digest"),
    ],
)
def test_a_forged_rules_digest_hides_no_edit(verify, earlier, forge, words):
    forge(earlier)
    done = verify(earlier, reseal=True)
    assert (done.code, words in done.out) == (1, True), done.out


def test_what_differs_without_moving_a_ratio_is_listed(verify, earlier):
    earlier["checks"][0]["limit_state"] = "an older name"
    done = verify(earlier, reseal=True)
    assert (done.code, "governed by an older name →" in done.out) == (0, True)


def firms(paths=()):
    """In SI, with a force that has the name of one of Haunch's."""
    office = (
        haunch.derive("aisc360-16", name="office", author="Our office")
        .add_rule("P_br = 0.6 * F_y * A_g", title="Working load", cite="Note 1", dimension="force")
        .replace_rule("F_L", "F_L = P_br / A_g", cite="Note 2")
    )
    return haunch.check(in_si(member()), [office, *paths]).to_dict()


def firms_released():
    return json.loads((ROOT / "tests/release-0.1.0/own-rules.json").read_text("utf-8"))


@pytest.mark.parametrize("make", [firms_released, firms])
def test_a_result_of_a_firms_rules_is_checked_as_far_as_it_can_be(verify, make):
    done = verify(make())
    assert (done.code, "edited" in done.out, "have changed" in done.out) == (1, False, False)
    assert all(words in done.out for words in ("seal holds", "steps agree", 'Not checked on "office"')), done.out


@pytest.mark.parametrize(("make", "name"), [(firms_released, "k_firm"), (firms, "P_br")])
def test_an_edit_to_a_result_of_a_firms_rules_is_found(verify, make, name):
    for labels in ({"title": "Another girder"}, {"version": "0.0.9"}):
        done = verify(make() | labels)
        assert ("edited" in done.out, "seal holds" in done.out) == (True, False)
    result = make()
    step(result, name)["value"] *= 1.1
    assert f"First step that disagrees: {step(result, name)['id']} " in verify(result, reseal=True).out


def test_haunchs_paths_beside_a_firms_are_checked_again(verify):
    result = firms(["dg25"])
    assert "On dg25, today's rules give the same verdicts" in verify(result).out
    result["checks"][1]["status"] = "fail"
    assert "LC1, segment 1, dg25: fail at ratio" in verify(result, reseal=True).out
