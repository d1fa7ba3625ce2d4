"""The published values, from the same data as `haunch validate`."""

import pytest
from builders import first, steps

from haunch.audit import dossier as validating

CASES = validating.published_cases()


def case(title):
    return next(each for each in CASES if each["title"] == title)


@pytest.mark.parametrize("published", CASES, ids=lambda each: each["title"])
def test_published_value_agrees_or_is_a_recorded_difference(published):
    for compared in validating.run_case(published):
        assert not compared.is_new, compared
        assert compared.agrees != bool(compared.reason), "a recorded difference must still differ"
        if compared.case.startswith("Shell model"):
            assert -0.01 <= compared.ours / compared.published - 1 <= 0.03


def test_flange_ratio_of_both_worked_examples():
    for title, printed in (
        ("Harrison Avenue bridge, segment 1", 0.727),
        ("Roof girder: manual estimate of γe", 1 / 1.5),
    ):
        check = first(case(title)["file"])
        assert steps(check, "I_yP")[0]["value"] / steps(check, "I_yT")[0]["value"] == pytest.approx(printed, abs=5e-4)


def test_separately_recomputed_values():
    harrison = first(case("Harrison Avenue bridge, segment 1")["file"])
    assert harrison["status"] == "fail"
    assert [harrison["values"][name] for name in ("chi", "C_b", "gamma_e")] == pytest.approx(
        [0.9898, 1.138, 1.634], rel=5e-4
    )
    roof = first(case("Roof girder: manual estimate of γe")["file"])["values"]
    assert [roof[name] for name in ("chi", "gamma_e_estimate", "P_eCAT")] == pytest.approx(
        [0.9701, 8.70, 399.4], rel=5e-4
    )


def test_the_dossier_lists_known_differences(run, tmp_path, monkeypatch):
    misprinted = [each for each in CASES if any(words in str(each["values"]) for words in ("95351", "A misprint"))]
    monkeypatch.setattr(validating, "published_cases", lambda: misprinted)
    done = run("validate", "--html", "dossier.html")
    assert done.code == 0
    page = (tmp_path / "dossier.html").read_text("utf-8")
    assert "95351" in page and "known difference" in page and "A misprint" in page


@pytest.mark.parametrize("change", [{"value": 1.3}, {"value": 1.3, "recorded": 1.2, "reason": "why"}, {"name": "P_n"}])
def test_a_new_difference_exits_1(run, monkeypatch, change):
    beam = case("Prismatic beam under a midspan load")
    altered = beam | {"values": [beam["values"][0] | change]}
    monkeypatch.setattr(validating, "published_cases", lambda: [altered])
    done = run("validate")
    assert (done.code, "NEW DIFFERENCE" in done.out) == (1, True)
