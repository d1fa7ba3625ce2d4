"""One declaration of a limit state gives the verdict, the row, the plot, the steps, the results and "Not checked"."""

import html
import math
import re
from dataclasses import replace

import pytest
from builders import composite, member, unwrapped

import haunch
from haunch.engine.quantity import FORCE
from haunch.engine.rule import Source
from haunch.engine.topic import Topic
from haunch.rules.paths import PATHS
from haunch.solver.book import every_rule

CLAUSE = Source("Outside", "A standard that Haunch does not have.", "standard").eq("7-1")
CAPACITY = 0.4 * 0.1875**2 * math.sqrt(29000 * 50)
BEAM = member(120, 24, 0.1875, M=[0, 1740, 0])
"""Its reactions are 29 kip."""
BATCH = """name,length,Fy,h_left,h_right,tw,bf_top,tf_top,bf_bottom,tf_bottom,M_left,M_right
B1,60,50,24,24,0.1875,8,0.75,8,0.75,0,1740
"""


def torsion(declared=True, when="position == 0"):
    topic = Topic("outside", "Torsion")
    topic.quantity("R_c", FORCE, "Available strength in torsion")
    topic.rule("R_c = 0.4 * t_w**2 * sqrt(E * F_yw)", CLAUSE)
    if declared:
        topic.limit_state("torsion", "torsion", demand="V_u", capacity="R_c", when=when, key="twist")
    return topic


@pytest.fixture
def extend(monkeypatch):
    def with_topic(topic, name="dg25"):
        monkeypatch.setitem(PATHS, name, replace(PATHS[name], topics=[*PATHS[name].topics, topic]))
        every_rule.cache_clear()

    yield with_topic
    every_rule.cache_clear()


def row_of(result, id):
    (row,) = [row for row in result["limit_states"] if row["id"] == id]
    return row


@pytest.mark.parametrize("path", ["dg25", "aisc360-22", "aashto-2024"])
def test_a_limit_state_from_outside_reaches_the_verdict_and_the_results(extend, path):
    before = haunch.check(BEAM, path).to_dict()
    assert before["status"] == "pass" and "torsion" in before["not_checked"]
    extend(torsion(), path)
    result = haunch.check(BEAM, path).to_dict()
    (check,), row = result["checks"], row_of(result, "torsion")
    assert (result["status"], check["limit_state"], check["at"]) == ("fail", "torsion", 0)
    assert check["values"]["ratio"] == check["values"]["torsion_ratio"] == pytest.approx(29 / CAPACITY)
    assert (row["demand"], row["capacity"], check["values"]["R_c"]) == pytest.approx((29, CAPACITY, CAPACITY))
    assert (row["cite"], row["ok"], row["in_design_ratio"]) == ("Outside, Eq. 7-1", False, True)
    assert "outside.R_c" in {step["rule"] for step in check["steps"]}
    assert "torsion" not in result["not_checked"]


def test_it_reaches_the_terminal_the_report_and_a_claim(extend):
    extend(torsion())
    result = haunch.check(BEAM | {"claim": [{"name": "torsion_ratio", "value": 0.9}]})
    assert re.search(r"torsion +29 +16.93 kip +1.713 n.g. +0 in +Outside, Eq. 7-1", str(result))
    assert "ours is 1.713" in unwrapped(result)
    page = result.to_html()
    assert re.search(r'<h4 id="state-\d+">Torsion', page)
    assert "Torsion: the demand under the load that governs it" in html.unescape(page)
    assert "Outside, Eq. 7-1" in page


def test_it_reaches_a_batch(extend, run, tmp_path):
    extend(torsion())
    (tmp_path / "beams.csv").write_text(BATCH)
    done = run("batch", "beams.csv", "--units", "us", "--path", "dg25", "--out", "results.csv")
    assert done.code == 1 and "torsion" not in done.out
    assert "torsion" in (tmp_path / "results.csv").read_text("utf-8")


def test_where_it_never_applies_it_is_listed_with_its_key(extend):
    extend(torsion(when="position > 2"))
    result = haunch.check(BEAM).to_dict()
    assert result["status"] == "pass"
    assert {"id": "torsion", "title": "torsion", "key": "twist"} in result["not_checked_items"]


def test_a_topic_that_nothing_reads_is_refused(extend):
    extend(torsion(declared=False))
    with pytest.raises(haunch.RuleError, match=r"Torsion.*declare its limit state"):
        haunch.check(BEAM)


@pytest.mark.parametrize("file", [BEAM, composite(BEAM, 100, 100, 100)], ids=["building", "bridge"])
def test_not_checked_is_one_list_everywhere(file):
    result = haunch.check(file)
    listed = result.to_dict()["not_checked"]
    assert f"Not checked: {listed}." in unwrapped(result)
    assert all(f"</b> {listed}." in html.unescape(page) for page in (result.to_html(), result._repr_html_()))


def test_a_term_of_the_interaction_counts_by_itself():
    """Under a slight axial force alone, H1-1b is half the axial ratio."""
    found = haunch.check(member(M=0, load={"axial": 10})).to_dict()["checks"][0]
    assert found["limit_state"] == "axial compression"
    assert found["values"]["ratio"] == pytest.approx(10 / (0.9 * found["values"]["P_n"]))


def office():
    path = haunch.derive("dg25", name="office", author="Our office")
    return path.add_rule("R_c = 0.4 * t_w**2 * sqrt(E * F_yw)", title="Crippling", cite="Note 1", dimension="force")


@pytest.mark.parametrize("id", ["web-crippling", "shear"])
def test_a_firm_adds_one_even_under_an_id_that_haunch_has(id):
    path = office().add_limit_state(id, "crippling", demand="V_u", capacity="0.5 * R_c", cite="Note 2")
    result = haunch.check(BEAM, path)
    rows = {row["limit_state"]: row for row in result.to_dict()["limit_states"]}
    assert (result.status, result.ratio) == ("fail", pytest.approx(58 / CAPACITY))
    assert (rows["crippling"]["cite"], rows["shear"]["ok"]) == ("Our office, Note 2", True)
    assert "Our office, Note 2" in result.to_html()


def test_a_firms_rule_that_nothing_reads_is_warned_of():
    assert "nothing reads R_c" in unwrapped(haunch.check(BEAM, office()))


@pytest.mark.parametrize(
    ("changes", "complaint"),
    [
        ({"capacity": "M_c"}, "mixes dimensions"),
        ({"demand": "V_uu"}, 'Did you mean "V_u"'),
        ({"when": "h >"}, "cannot read"),
        ({"id": "Web crippling"}, "cannot be an id"),
    ],
)
def test_a_mistake_in_a_firms_limit_state_is_named_at_once(changes, complaint):
    keys = {"id": "crippling", "title": "crippling", "demand": "V_u", "capacity": "R_c", "cite": "Note 2"}
    with pytest.raises(haunch.RuleError, match=complaint):
        office().add_limit_state(**keys | changes)


def test_a_capacity_of_nothing_gives_no_pass():
    path = office().add_limit_state("crippling", "crippling", demand="V_u", capacity="0 * R_c", cite="Note 2")
    assert haunch.check(BEAM, path).status == "outside-limits"
