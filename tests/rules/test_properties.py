"""What must not change a result, and the identities of the paper."""

import math

import by_hand
import pytest
from builders import (
    KIP_INCH,
    first,
    in_si,
    member,
    mirrored,
    random_girder,
    random_member,
    random_whole_member,
    scaled,
    steps,
    upside_down,
    values,
)
from hypothesis import given
from hypothesis import strategies as st

import haunch
from haunch.members.lengths import cut
from haunch.members.stations import INTERVALS
from haunch.rules.paths import PATHS
from haunch.solver.job import load_job
from haunch.solver.plans import plan_for
from haunch.solver.solver import Solver

SEEDS = range(2000, 2060)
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


@pytest.mark.parametrize("tw", [0.5, 0.25, 0.17])
@pytest.mark.parametrize("path", ["dg25", "aashto-proposed", "togay-white"])
def test_mapped_strength_is_continuous_across_both_anchor_points(path, tw):
    stress = values(member(h=[24, 24.001], tw=tw, top=(7, 0.6)), path)["f_bu"]
    for anchor in (25, 50 * (math.pi / 0.8) ** 2):
        below, above = (
            values(member(h=[24, 24.001], tw=tw, top=(7, 0.6), given={"gamma_e": anchor / stress * k}), path)["M_ltb"]
            for k in (0.999, 1.001)
        )
        assert below <= above * (1 + 1e-4) and above < below * 1.003


@pytest.mark.parametrize("tw", [0.5, 0.25, 0.17])
@pytest.mark.parametrize("path", ["aisc360-16", "aashto-2017", "togay-white"])
def test_prismatic_strength_is_continuous_across_both_limiting_lengths(path, tw):
    found = values(member(120, tw=tw), path)
    for length in (found["L_p"], found["L_r"]):
        shorter, longer = (values(member(length * k, tw=tw), path)["M_ltb"] for k in (0.9999, 1.0001))
        # The standards' 1.95 and 6.76 are rounded, which leaves a step of about 0.1% at L_r.
        assert longer == pytest.approx(shorter, rel=2e-3)


@given(st.lists(st.integers(-10, 10), min_size=5, max_size=5).filter(any))
def test_a_prismatic_member_gives_equation_7(moments):
    _, A, B, C, _ = moments
    largest = max(map(abs, moments))
    expected = 4 * largest / math.sqrt(largest**2 + 4 * A**2 + 7 * B**2 + 4 * C**2)
    check = first(member(M=[100 * moment for moment in moments]), gamma_e="manual")
    assert [check["values"]["C_b"], steps(check, "C_b_prismatic")[0]["value"]] == pytest.approx([expected] * 2)


@given(st.floats(80, 240))
def test_equation_16_the_paths_agree_on_a_slender_web(length):
    guide, proposal = (values(member(length, 36, 0.25), path, "manual") for path in ("dg25", "aashto-proposed"))
    assert proposal["M_ltb"] == pytest.approx(guide["M_ltb"])
    assert proposal.get("xi") == pytest.approx(guide.get("xi"))


def test_equation_20_is_not_equation_9_when_j_is_positive():
    """Expected: the two fractions of the paper, evaluated here."""
    s = by_hand.section(24, 0.6, (7, 1.1), (7, 1.1))
    guide, proposal = (values(member(200, 24, 0.6, (7, 1.1)), path, "manual") for path in ("dg25", "aashto-proposed"))
    x = s.J / (s.Sc * s.ho)

    def length(stress):
        return 1.95 * 29000 / stress * math.sqrt(x + math.sqrt(x**2 + 6.76 * (stress / 29000) ** 2))

    plateau = 0.8 * math.sqrt(580)
    assert proposal["xi"] == pytest.approx((length(guide["F_e"]) - plateau) / (length(25) - plateau))
    assert guide["xi"] == pytest.approx((math.pi * math.sqrt(50 / guide["F_e"]) - 0.8) / (math.pi * math.sqrt(2) - 0.8))
    assert 1.05 < proposal["M_ltb"] / guide["M_ltb"] < 1.13


@given(st.floats(60, 600), st.floats(0.3, 0.7))
def test_equation_17_inverts_equation_1(length, tw):
    check = haunch.check(member(length, tw=tw), "aashto-proposed", "manual").to_dict()["checks"][0]
    assert steps(check, "r_t_eq")[0]["value"] == pytest.approx(steps(check, "r_t")[0]["value"], rel=1e-3)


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
