"""What must not change a result."""

import pytest
from builders import (
    KIP_INCH,
    in_si,
    member,
    mirrored,
    random_girder,
    random_member,
    random_whole_member,
    scaled,
    upside_down,
    values,
)
from hypothesis import given
from hypothesis import strategies as st

from haunch.members.lengths import cut
from haunch.members.stations import INTERVALS
from haunch.rules.paths import PATHS
from haunch.solver.job import load_job
from haunch.solver.plans import plan_for
from haunch.solver.solver import Solver

SEEDS = range(2000, 2030)
NAMES = ("gamma_e", "gamma_e_eigenvalue", "C_b", "chi", "ltb_ratio", "flexure_ratio", "ratio", "P_e_eigenvalue", "M_n")
NAMES += ("shear_ratio", "stiffener_ratio", "minor_ratio")


def any_member(seed):
    return random_member(seed) if seed < 2030 else random_whole_member(seed)


def outcome(file, intervals=INTERVALS):
    job = load_job(file)[0]
    plans = [plan_for(path, "auto") for path in PATHS.values()]
    return list(Solver(job.settings, intervals=intervals).check(cut(job.member, job.loads[0]), plans).values())


def assert_same(ours, theirs, rel, names=NAMES):
    for one, other in ((a, b) for case in zip(ours, theirs, strict=True) for a, b in zip(*case, strict=True)):
        assert (one.status, one.source) == (other.status, other.source), one.path
        # A section beside an inflection point has next to no moment, so its strength is no stable number.
        stable = one.values.get("M_u", 0) > 0.02 * max(
            abs(curve.first) + abs(curve.last) for curve in one.case.load.moment
        )
        for name in (name for name in names if name in one.values and not one.failed and (name != "M_n" or stable)):
            assert other.values[name] == pytest.approx(one.values[name], rel=rel), (one.path, name)


@pytest.mark.parametrize("seed", SEEDS)
def test_mirroring_overturning_and_restating_in_si_change_nothing(seed):
    file = any_member(seed)
    file["load"][0] |= {"axial": 10} if isinstance(file["load"][0].get("axial"), list) else {}
    ours = outcome(file)
    assert_same(ours, outcome(mirrored(file))[::-1], 1e-5)
    assert_same(ours, outcome(upside_down(file)), 1e-5)
    assert_same(ours, outcome(in_si(file)), 1e-5, [name for name in NAMES if name not in ("M_n", "P_e_eigenvalue")])


@pytest.mark.parametrize("seed", SEEDS)
def test_doubling_the_stations_moves_nothing_by_a_thousandth(seed):
    assert_same(outcome(any_member(seed)), outcome(any_member(seed), 2 * INTERVALS), 1e-3)


@given(st.floats(0.05, 20))
def test_scaling_the_loads_leaves_the_strength_alone(factor):
    file = member(h=[20, 32], bottom=(9, 0.75), M=[900, -1500], load={"w": 0.1})
    ours, theirs = values(file), values(scaled(file, factor))
    assert theirs["M_n"] == pytest.approx(ours["M_n"], rel=1e-8)
    assert theirs["ratio"] == pytest.approx(ours["ratio"] * factor, rel=1e-8)


@pytest.mark.parametrize("make", [random_member, random_whole_member, random_girder])
@pytest.mark.parametrize("seed", range(6))
def test_more_load_never_lowers_the_ratio(make, seed):
    """The factors are far enough apart to step over the drop in H1-1 at an axial ratio of 0.2.

    Lateral stresses are left out: AASHTO's amplification of them has a pole where the flange buckles.
    """
    file = make(seed)
    for combination in file.get("combination", ()):
        combination.pop("lateral_stress")
    forces = ("moment", "w", "axial", "shear", "minor_moment")
    outcomes = [outcome(scaled(file, factor, forces)) for factor in (0.5, 1, 2, 6)]
    for same_case in zip(*outcomes, strict=True):
        for checks in zip(*same_case, strict=True):
            ratios = [check.values["ratio"] for check in checks if not check.error]
            assert ratios == sorted(ratios), checks[0].path


def test_si_moments_are_in_kilonewton_metres():
    assert values(in_si(member()))["M_n"] == pytest.approx(values(member())["M_n"] * KIP_INCH)


def test_a_case_is_checked_alike_whatever_it_is_evaluated_with(monkeypatch):
    """Many cases go in lots and parts, sorted by their number of stations, and share their refinement."""
    monkeypatch.setattr("haunch.solver.solver._AT_A_TIME", 400)
    jobs = [load_job(random_member(seed))[0] for seed in range(40)]
    cases = [case for job in jobs for case in cut(job.member, job.loads[0])]
    plans = [plan_for(PATHS[name], "auto") for name in ("dg25", "aashto-proposed")]
    together = Solver(jobs[0].settings).check(cases, plans)
    assert list(together) == cases
    for case in cases:
        for plan, ours in zip(plans, together[case], strict=True):
            (alone,) = Solver(jobs[0].settings).check([case], [plan])[case]
            assert (ours.status, ours.limit_state, ours.x) == (alone.status, alone.limit_state, alone.x)
            assert (ours.why_analysis_in_full, ours.cautions) == (alone.why_analysis_in_full, alone.cautions)
            assert ours.values == pytest.approx(alone.values, rel=1e-12)
