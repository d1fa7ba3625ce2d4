"""The quick test and the analysis of many lengths at once agree with the analysis of each alone."""

import math
from dataclasses import dataclass, fields

import pytest
from builders import member, random_member

from haunch.members.buckling.eigen import lowest_factor
from haunch.members.buckling.out_of_plane import COARSE_MARGIN, under_bending
from haunch.members.buckling.plain import Trial, is_plain, solved, surely_above
from haunch.members.model import Member
from haunch.solver.job import load_job


def test_a_uniform_moment_buckles_at_the_closed_form():
    """Without torsion, M_cr = π²·E·I_y·h_o / (2·L²) for equal flanges on a thin web."""
    job = load_job(member(240, 24, 0.05, (8, 0.5), M=1000))[0]
    exact = math.pi**2 * 29000 * (2 * 0.5 * 8**3 / 12) * 24.5 / (2 * 240**2) / 1000
    trials = [Trial(job.member, job.loads[0], False, share * exact / COARSE_MARGIN) for share in (0.998, 1.002)]
    assert surely_above(trials) == [True, False]
    assert solved([Trial(job.member, job.loads[0], False)])[0].factor == pytest.approx(exact, rel=1e-3)


def test_a_feature_that_is_not_listed_takes_the_full_analysis():
    @dataclass(frozen=True, eq=False)
    class WithOpenings(Member):
        openings: tuple = ()

    job = load_job(member())[0]
    described = {each.name: getattr(job.member, each.name) for each in fields(Member)}
    assert [is_plain(WithOpenings(**described, openings=openings), job.loads[0]) for openings in ((), (60,))] == [
        True,
        False,
    ]


@pytest.fixture(scope="module")
def plain():
    jobs = [load_job(random_member(seed))[0] for seed in range(300)]
    return [(job.member, job.loads[0]) for job in jobs if is_plain(job.member, job.loads[0])]


def alone(each, load, torsion):
    stretch = (0.0, each.length)
    return under_bending(each, load, stretch, ("fork", "fork"), () if torsion else (stretch,))


@pytest.mark.parametrize("torsion", [True, False])
def test_each_of_many_lengths_has_the_threshold_of_its_own_mesh(plain, torsion):
    trials = []
    for each, load in plain:
        problem = alone(each, load, torsion)
        factor = lowest_factor(*problem._matrices(problem.mesh.halved())) / COARSE_MARGIN
        if math.isfinite(factor):
            trials += [Trial(each, load, torsion, factor * share) for share in (0.9999, 1.0001)]
    assert len(trials) > 100 and surely_above(trials) == [True, False] * (len(trials) // 2)


@pytest.mark.parametrize("torsion", [True, False])
def test_each_of_many_lengths_has_its_own_solution_or_is_left_for_a_finer_mesh(plain, torsion):
    together = solved([Trial(each, load, torsion) for each, load in plain])
    for (each, load), found in zip(plain, together, strict=True):
        problem = alone(each, load, torsion)
        own = problem.solve()
        if found is None:
            assert own.elements > 2 * len(problem.mesh)
        else:
            assert (found.factor, found.elements) == (pytest.approx(own.factor, rel=1e-8), own.elements)
            assert found.change == pytest.approx(own.change, abs=1e-8)
    assert sum(found is not None for found in together) > 50


def test_a_length_that_never_buckles_has_no_solution_and_spoils_no_other():
    jobs = [load_job(member(240, 24, 0.25, (8, 0.5), M=M))[0] for M in (0, 1000)]
    idle, bent = (Trial(job.member, job.loads[0], True) for job in jobs)
    assert solved([idle]) == [None]
    assert solved([idle, bent])[1].factor == pytest.approx(alone(*bent[:3]).solve().factor, rel=1e-8)
