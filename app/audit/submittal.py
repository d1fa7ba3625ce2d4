"""Checks every member of a project."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from haunch.members.errors import InputError, quoted
from haunch.members.reading.messages import quoted_list
from haunch.members.results import Calculation
from haunch.members.submittal import Submittal, compressed_at_ends
from haunch.process.workers import with_progress
from haunch.rules.paths import DesignPath
from haunch.solver.project import Project, jobs_of, refuse

from .review import Review, review_of

_MOSTLY = 2 / 3


class Reviews(NamedTuple):
    submittal: Submittal
    members: list[Review]


def review_project(
    project: Project, paths: Sequence[str | DesignPath] = (), gamma_e: str | None = None, details: Sequence[str] = ()
) -> Reviews:
    jobs = jobs_of(project, [path for path in paths if isinstance(path, DesignPath)])
    reviews, errors = [], {}
    for member, job in with_progress(zip(project.members, jobs, strict=True), "Checking members", len(jobs)):
        try:
            reviews.append(review_of(job, member.options, paths, gamma_e, details))
        except InputError as error:
            errors[member.title] = error
    refuse(project, errors)
    members = [each.calculation for each in reviews]
    heading = {key: str(project.heading.get(key) or _common(members, key)) for key in members[0].project}
    warnings = list(dict.fromkeys([*project.warnings, *_mixed_bases(members), *_turned_over(project, members)]))
    return Reviews(Submittal(project.title, heading, members, warnings, project.not_taken), reviews)


def _common(members: Sequence[Calculation], key: str) -> str:
    values = {each.project[key] for each in members}
    return values.pop() if len(values) == 1 else ""


def _mixed_bases(members: Sequence[Calculation]) -> Iterator[str]:
    if 0 < len(asd := [each.title for each in members if each.settings.asd]) < len(members):
        yield (
            f"ASD is used only for {quoted_list(asd)}, and LRFD for the rest. A key for every member must stand above "
            "the first [[members]]."
        )


def _turned_over(project: Project, members: Sequence[Calculation]) -> Iterator[str]:
    """Warns of a member whose loads mostly bend it the other way from the one that it is like."""
    by_title = {listed.title: calc for listed, calc in zip(project.members, members, strict=True)}
    for listed in project.members:
        if listed.like not in by_title or not by_title[listed.title].tables:
            continue
        ours, theirs = (compressed_at_ends(by_title[title]) for title in (listed.title, listed.like))
        pairs = [list(zip(ends, theirs[load], strict=True)) for load, ends in ours.items() if load in theirs]
        opposed = [all(a != b for a, b in ends if a and b) for ends in pairs if any(a and b for a, b in ends)]
        if opposed and sum(opposed) >= _MOSTLY * len(opposed):
            yield (
                f"{quoted(listed.title)} is like {quoted(listed.like)}, yet {sum(opposed)} of its {len(opposed)} loads "
                "compress the other flange at its ends. If its axes are mirrored, it was checked upside down: give it "
                "the other `moment_positive`."
            )
