"""The quick test of many lengths at once agrees with the analysis of each alone."""

import math

import pytest
from builders import member, random_member

from haunch.members.buckling.eigen import lowest_factor
from haunch.members.buckling.out_of_plane import COARSE_MARGIN, under_bending
from haunch.members.buckling.screen import Trial, is_plain, surely_above
from haunch.solver.job import load_job


def test_a_uniform_moment_buckles_at_the_closed_form():
    """Without torsion, M_cr = π²·E·I_y·h_o / (2·L²) for equal flanges on a thin web."""
    job = load_job(member(240, 24, 0.05, (8, 0.5), M=1000))[0]
    exact = math.pi**2 * 29000 * (2 * 0.5 * 8**3 / 12) * 24.5 / (2 * 240**2) / 1000
    trials = [Trial(job.member, job.loads[0], False, share * exact / COARSE_MARGIN) for share in (0.998, 1.002)]
    assert surely_above(trials) == [True, False]


@pytest.mark.parametrize("torsion", [True, False])
def test_each_of_many_lengths_has_the_threshold_of_its_own_mesh(torsion):
    jobs = [load_job(random_member(seed))[0] for seed in range(300)]
    plain = [(job.member, job.loads[0]) for job in jobs if is_plain(job.member, job.loads[0])]
    trials = []
    for each, load in plain:
        stretch = (0.0, each.length)
        problem = under_bending(each, load, stretch, ("fork", "fork"), () if torsion else (stretch,))
        factor = lowest_factor(*problem._matrices(problem.mesh.halved())) / COARSE_MARGIN
        if math.isfinite(factor):
            trials += [Trial(each, load, torsion, factor * share) for share in (0.9999, 1.0001)]
    assert len(trials) > 100 and surely_above(trials) == [True, False] * (len(trials) // 2)
