"""explain on a member with very many plates."""

import re

import pytest
from builders import member, save

from haunch.audit import sensitivity


def plated(count):
    return member(600, 30, top=[(12, 0.75 + 0.002 * n, 600 * (n + 1) / count) for n in range(count)], bottom=(12, 1))


def ranking(run, folder, file, *options):
    shown = run("explain", save(folder, file), "gamma_e", "--depth", "0", *options).out
    return {place: float(effect) for place, effect in re.findall(r"^  (.+?) +([-+][\d.]+)%$", shown, re.MULTILINE)}


@pytest.fixture
def checks(monkeypatch):
    """One entry for each time that the member is checked again."""
    made, load_job = [], sensitivity.load_job
    monkeypatch.setattr(sensitivity, "load_job", lambda document: made.append(1) or load_job(document))
    return made


def test_runs_of_plates_give_the_ranking_of_one_at_a_time_in_fewer_checks(run, tmp_path, monkeypatch, checks):
    file = plated(40)
    file["member"]["braces"] = [{"at": 60 * n} for n in range(1, 10)]
    one_at_a_time = ranking(run, tmp_path, file)
    assert len(checks) > 120 and len(one_at_a_time) > 8
    checks.clear()
    monkeypatch.setattr(sensitivity, "_MOST_CHECKS", 80)
    assert list(ranking(run, tmp_path, file).items()) == list(one_at_a_time.items())
    assert len(checks) < 80


def test_plates_that_all_matter_are_ranked_in_runs_and_none_is_lost(run, tmp_path, monkeypatch, checks):
    file = plated(12)
    one_at_a_time = ranking(run, tmp_path, file, "--gamma-e", "eigenvalue")
    checks.clear()
    monkeypatch.setattr(sensitivity, "_MOST_CHECKS", 24)
    in_runs = ranking(run, tmp_path, file, "--gamma-e", "eigenvalue")
    assert len(checks) <= 25 and next(iter(in_runs)) == next(iter(one_at_a_time))
    widths = [effect for place, effect in one_at_a_time.items() if re.match(r"member.top_flange\[\d+\].b", place)]
    total = 0
    for place, effect in in_runs.items():
        if found := re.match(r"member.top_flange\[(\d+)(?: to (\d+))?\].b", place):
            total += effect * (int(found[2] or found[1]) - int(found[1]) + 1)
    assert total == pytest.approx(sum(widths), rel=0.03)


def test_a_trial_checks_only_the_length_that_is_explained(run, tmp_path, monkeypatch):
    counts, check = [], sensitivity.Solver.check

    def counted(solver, cases, *others, **options):
        counts.append(len(cases))
        return check(solver, cases, *others, **options)

    monkeypatch.setattr(sensitivity.Solver, "check", counted)
    file = member(600, tw=0.15, h=30)
    file["member"]["braces"] = [{"at": 100 * n} for n in range(1, 6)]
    found = ranking(run, tmp_path, file, "--segment", "3")
    assert (counts[0], set(counts[1:])) == (6, {1})
    # With a slender web and a uniform moment, γe varies as 1/L², and L goes from 100 to 103 or to 98.
    moved = {place: effect for place, effect in found.items() if "braces" in place}
    expected = {"member.braces[3].at = 300": 100 / 1.03**2 - 100, "member.braces[2].at = 200": 100 / 0.98**2 - 100}
    assert moved == pytest.approx(expected, abs=1e-3)
