"""Claims, explain, verify, diff, rules and a firm's own rules."""

import json
import math
import re

import by_hand
import pytest
from builders import EXAMPLES, first, in_si, member, save, steps, unwrapped, values

import haunch
from haunch.reports.data.json_result import seal_of
from haunch.solver.book import every_rule

SLENDER = {"h": [28, 38], "tw": 0.25, "bottom": (9, 0.625), "M": [-900, -2500]}


def claimed(file, *claims):
    return haunch.check(
        file | {"claim": [{"name": name, "value": value, **more} for name, value, more in claims]}
    ).to_dict()["claims"]


def test_the_first_departure_is_told_from_what_follows_and_from_a_separate_one():
    right, wrong = values(member(**SLENDER)), values(member(**SLENDER, given={"C_b": 1.9}), gamma_e="manual")
    ratio, gamma, C_b, chi, phi_b = claimed(
        member(**SLENDER),
        *((name, wrong[name], {}) for name in ("ltb_ratio", "gamma_e", "C_b")),
        ("chi", right["chi"], {}),
        ("phi_b", 0.85, {}),
    )
    assert (C_b["first"], C_b["root"], C_b["conservative"]) == (True, True, False)
    assert (gamma["root"], gamma["follows_from"], ratio["follows_from"]) == (False, ["C_b"], ["gamma_e", "C_b"])
    assert chi["ok"]
    assert (phi_b["first"], phi_b["root"], phi_b["conservative"]) == (False, True, True)


def test_a_wrong_claim_that_does_not_follow_is_a_root_too():
    found = claimed(member(**SLENDER), ("C_b", 1.9, {}), ("gamma_e", 1.0, {}))
    assert [(claim["root"], claim["first"]) for claim in found] == [(True, True), (True, False)]


@pytest.mark.parametrize(
    ("length", "top", "bottom", "clause"),
    [
        (60, (8, 0.3125), None, "AISC 360-16, Eqs. F5-7 and F5-8"),
        (240, (8, 0.3125), None, "Slein and White (2019)"),
        (12, (8, 0.75), None, "AISC 360-16, Eq. F5-1"),
        (12, (8, 0.5), (6, 0.375), "AISC 360-16, Eq. F5-10"),
    ],
    ids=["thin flange", "long", "on the plateau", "small tension flange"],
)
def test_a_claim_is_cited_to_the_strength_that_governs(length, top, bottom, clause):
    file = member(length, 32, 0.1875, top, bottom, Fy=55) | {"claim": [{"name": "M_n", "value": 1}]}
    assert f"by {clause}" in " ".join(str(haunch.check(file, "dg25")).split())


def test_the_common_slips_are_recognised():
    file = member(h=38, tw=0.25, bottom=(9, 0.625), M=-2500)
    right, other = by_hand.section(38, 0.25, (9, 0.625), (8, 0.75)), by_hand.section(38, 0.25, (8, 0.75), (9, 0.625))
    check = first(file, "aashto-proposed")
    r_t = steps(check, "r_t")[0]["value"]
    with_j = steps(check, "F_e1")[0]["value"] * math.sqrt(
        1 + 0.078 * right.J / (right.Sc * right.ho) * (180 / r_t) ** 2
    )
    slips = {
        "other flange": ("S_xc", other.Sc),
        "J kept": ("F_e1", with_j),
        "0.7": ("F_yr", 35),
        "1.1": ("L_p", check["values"]["L_p"] * 1.1 / 0.8),
        "feet for inches": ("M_n", check["values"]["M_n"] / 12),
    }
    file["check"]["paths"] = ["aashto-proposed"]
    for words, (name, value) in slips.items():
        assert words in " ".join(claimed(file, (name, value, {}))[0]["slips"])


def test_the_review_example(run):
    done = run("check", EXAMPLES / "review.toml")
    assert done.code == 1
    assert re.search(r"gamma_e .* the first departure; unconservative", done.out)
    lead = "First departure: gamma_e. Theirs is 1.95 (sheet 4); ours is 1.765, by Slein and White (2019), Eq. 5."
    assert f"{lead} Likely slip: J kept on a slender web." in unwrapped(done.out)
    assert re.search(r"M_n .* follows from gamma_e", done.out)


def test_a_claim_that_could_mean_several_steps_lists_them():
    with pytest.raises(haunch.InputError, match=r'several steps.*at = 45, flange = "bottom".*at = 180'):
        claimed(member(**SLENDER), ("r_t", 2.3, {}))
    with pytest.raises(haunch.InputError, match=r'path = "dg25".*path = "aashto-proposed"'):
        claimed(member(check={"paths": ["dg25", "aashto-proposed"]}), ("ratio", 0.2, {}))
    with pytest.raises(haunch.InputError, match="has no C_ist"):
        claimed(member(), ("C_ist", 1.1, {}))


def test_a_claim_takes_units_a_tolerance_and_any_position():
    S = by_hand.section(28 + 10 * 33 / 180, 0.25, (9, 0.625), (8, 0.75)).Sc
    found = claimed(
        member(**SLENDER),
        ("S_xc", 1.03 * S, {"at": 33}),
        ("S_xc", 1.03 * S, {"at": 33, "tolerance": 0.04}),
        ("L_b", "15 ft", {}),
    )
    assert [claim["ok"] for claim in found] == [False, True, True]
    assert found[0]["computed"] == pytest.approx(S)


def test_explain_goes_down_to_the_inputs_and_ranks_them(run, tmp_path):
    file = save(tmp_path, member(h=38, tw=0.25, check={"gamma_e": "manual"}))
    done = run("explain", file, "gamma_e")
    for words in ("Eq. 5", "Eq. 2]", "branch: slender", "limit holds", "b_fc at S", "Member file"):
        assert words in done.out
    effects = dict(re.findall(r"^  (\S+) = \S+ +([-+][\d.]+)%", done.out, re.MULTILINE))
    assert next(iter(effects)) == "member.top_flange[1].b"
    assert float(effects["member.length"]) == pytest.approx(100 * (1.01**-2 - 1), abs=1e-3)
    assert float(effects["steel.E"]) == 1
    assert "r_t" not in run("explain", file, "gamma_e", "--depth", "1").out


def test_explain_options_and_mistakes(run):
    file = EXAMPLES / "tapered-rafter.toml"
    done = run("explain", file, "h_o", "--path", "togay-white", "--load", "0.9D + 1.0W", "--at", "30")
    assert "on togay-white, under 0.9D + 1.0W" in done.out and "= 34.5 in" in done.out
    assert 'Did you mean "gamma_e"' in run("explain", file, "gammae").err
    assert run("explain", file, "C_b", "--load", "none").code == 2


@pytest.fixture
def saved(run, tmp_path):
    run("check", save(tmp_path, in_si(member(**SLENDER, load={"axial": 20}))), "--path", "all", "--json", "r.json")
    return tmp_path / "r.json"


def edit(file, change, reseal=False):
    result = json.loads(file.read_text())
    change(result)
    file.write_text(json.dumps(result | ({"seal": seal_of(result)} if reseal else {})))


def test_a_saved_result_verifies_and_checks_again_byte_for_byte(run, saved):
    assert run("verify", saved).code == 0
    assert run("check", saved, "--json", "-").out == saved.read_text()
    saved.write_text(re.sub(r"(\d)\.0,\n", r"\1,", saved.read_text()), "utf-16")
    assert run("verify", saved).code == 0


@pytest.mark.parametrize("name", ["t_w", "S_xc", "C_b", "gamma_e_eigenvalue", "ratio"])
def test_verify_names_the_first_edited_step(run, saved, name):
    edit(saved, lambda result: steps(result["checks"][0], name)[0].update(value=0.5))
    done = run("verify", saved)
    assert done.code == 1
    assert (
        f"First step that disagrees: {name}" in done.out
        and "edited" in done.out
        and "rule set has changed" not in done.out
    )


def test_verify_recomputes_from_operands_even_without_a_fresh_run(run, saved):
    edit(
        saved,
        lambda result: (steps(result["checks"][0], "C_b")[0].update(value=2), result["input"].clear()),
        reseal=True,
    )
    assert "its recorded operands give" in run("verify", saved).out


@pytest.mark.parametrize(
    "change",
    [
        lambda result: result.update(status="fail"),
        lambda result: result["checks"][0]["values"].update(ratio=0.1),
        lambda result: result["checks"][0]["steps"].pop(),
        lambda result: result["input"]["steel"].update(Fy=400),
    ],
)
def test_verify_sees_any_other_edit_even_if_resealed(run, saved, change):
    edit(saved, change, reseal=True)
    assert run("verify", saved).code == 1


def test_verify_tells_a_changed_rule_set_from_an_edit(run, saved):
    edit(saved, lambda result: result.update(rules_digest="0" * 64), reseal=True)
    done = run("verify", saved)
    assert (done.code, "rule set has changed" in done.out, "edited" in done.out) == (0, True, False)
    assert run("verify", EXAMPLES / "review.toml").code == 2


def test_diff(run, tmp_path):
    old = save(tmp_path, member(100, [20, 30], check={"gamma_e": "manual"}), "old.json")
    run("check", save(tmp_path, member(100, [20, 58], check={"gamma_e": "manual"})), "--json", "new.json")
    done = run("diff", old, "new.json", "--all", "--html", "d.html")
    for pattern in (
        "pass → outside-limits",
        r"web_depth\[2\]\.h +30 +58",
        r"Taper angle.*holds.*fails",
        r"J_e +nonslender.*slender",
        "gamma_e ",
    ):
        assert re.search(pattern, done.out)
    assert "Limits flipped" in (tmp_path / "d.html").read_text("utf-8")
    assert "No differences" in run("diff", old, old).out
    assert "Values moved" not in run("diff", old, save(tmp_path, in_si(json.loads(old.read_text()))), "--all").out


def test_rules_are_listed_searched_shown_and_bound(run, tmp_path):
    assert len(run("rules").out.splitlines()) == len(every_rule().rules)
    assert "Eq. 24" in run("rules", "taper.r_DT").out
    assert "taper.r_DT" in run("rules", "double taper").out
    assert "aisc" not in run("rules", "R_pc", "--path", "aashto-2017").out
    assert run("rules", "no such thing").code == 2
    run("rules", "--html", "book.html")
    book = (tmp_path / "book.html").read_text("utf-8")
    assert all(f'id="{name}"' in book for name in every_rule().rules)


def firm():
    return haunch.derive("dg25", name="acme", author="Acme")


def test_a_firms_rule_changes_the_result_and_is_marked_as_theirs():
    path = (
        firm()
        .add_rule("k_firm = 0.8", title="Office factor", cite="Note 1")
        .replace_rule("phi_b", "phi_b = k_firm", cite="Note 2")
    )
    result = haunch.check(member(), [path, "dg25"])
    theirs, ours = result.to_dict()["checks"]
    assert theirs["values"]["ratio"] == pytest.approx(ours["values"]["ratio"] * 0.9 / 0.8)
    assert (steps(theirs, "phi_b")[0]["basis"], steps(theirs, "phi_b")[0]["cite"]) == ("user", "Acme, Note 2")
    assert "Acme, Note 1" in result.to_html() and "Acme" in result._repr_html_()
    assert "k_firm" not in every_rule().quantities


def test_a_firms_limit_binds_and_a_replaced_rule_keeps_its_limits():
    limited = firm().add_limit("h / t_w <= 70", title="Office limit", cite="Note 3")
    assert [haunch.check(member(h=[20, h]), limited).status for h in (26, 27)] == ["pass", "outside-limits"]
    replaced = firm().replace_rule("chi", "chi = 0.9", cite="Note 4")
    assert values(member(), replaced, "manual")["C_b"] == pytest.approx(0.9)
    assert haunch.check(member(100, [12, 45]), replaced, "manual").status == "outside-limits"


@pytest.mark.parametrize(
    ("rule", "equation", "words"),
    [
        ("F_L", "F_L = 0.6", "mixes dimensions"),
        ("F_L", "F_L = 0.6 * Fy", 'Did you mean "F_y"'),
        ("F_L", "F_L = F_nc", "depend on each other"),
        ("F_L", "F_L = F_yr", "has no rule on this path"),
        ("F_L", "R_pg = 1", "its replacement must too"),
        ("phi_b", "phi_b = 0.9 - 0.001 * h / t_w", "one value for the whole length"),
        ("nothing", "F_L = 0", "has no rule"),
    ],
)
def test_a_firms_mistake_is_named_at_once(rule, equation, words):
    with pytest.raises(haunch.RuleError, match=words):
        firm().replace_rule(rule, equation, cite="Note")


@pytest.mark.parametrize("given", [{"h_o": 0}, {"M_u": 0}, {"F_yt": 0}, {"F_yc": 0}])
def test_a_degenerate_given_value_still_reports_and_verifies(run, tmp_path, given):
    file = save(tmp_path, member(given=given))
    assert (
        run("check", file, "--path", "aisc360-16", "--path", "dg25", "--html", "r.html", "--json", "r.json").code != 2
    )
    assert run("verify", "r.json").code == 0
