"""Checks a member, and judges each claim in its file."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from haunch.jobs.calculation import calculate, solver_for
from haunch.members.reading.member_files.job import Job, TableReader
from haunch.members.results import Calculation
from haunch.reports.data.json_result import as_dict
from haunch.rules.paths import DesignPath
from haunch.solver.job import MemberSource, Opened, choose, load_job
from haunch.solver.solver import Solver

from .claims import with_findings


class Review(NamedTuple):
    calculation: Calculation
    solver: Solver
    """Kept for the plots, which run the checks again with changes."""


def review(
    member: MemberSource | Opened,
    paths: Sequence[str | DesignPath] = (),
    gamma_e: str | None = None,
    details: Sequence[str] = (),
    read_table: TableReader | None = None,
) -> Review:
    job, saved = load_job(member, [path for path in paths if isinstance(path, DesignPath)], read_table)
    return review_of(job, saved, paths, gamma_e, details)


def review_of(
    job: Job, saved: Mapping[str, Any], paths: Sequence[str | DesignPath], gamma_e: str | None, details: Sequence[str]
) -> Review:
    solver = solver_for(job)
    calculation = calculate(job, choose(job, saved, paths, gamma_e, details), solver)
    return Review(with_findings(calculation, job, solver), solver)


def saved_result(member: MemberSource | Opened) -> dict[str, Any]:
    """Returns what `check --json` would write."""
    return as_dict(review(member).calculation)
