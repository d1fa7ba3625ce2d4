"""`check`, the Python entry point."""

from collections.abc import Sequence
from pathlib import Path

from haunch.audit.review import review
from haunch.members.reading.member_files.project_file import check_count, is_project
from haunch.rules.paths import DesignPath
from haunch.solver.job import MemberSource, listed, read_source

from .custom import CustomPath
from .result import Result


def check(
    member: MemberSource,
    paths: str | CustomPath | Sequence[str | CustomPath] | None = None,
    gamma_e: str | None = None,
    *,
    detail: str | Sequence[str] | None = None,
) -> Result:
    """Checks a member file, a project, a saved result, or a dictionary laid out like one of those.

    `paths` and `gamma_e` replace the file's choices. `detail` adds cases to work in full: "LOAD", "LOAD:30 ft",
    ":30 ft" or "all"; a length's number may stand for the position. Raises InputError on bad input.
    """
    asked = [each.design if isinstance(each, CustomPath) else each for each in listed(paths)]
    return checked([member], asked, gamma_e, listed(detail))[0]


def checked(
    sources: Sequence[MemberSource],
    paths: Sequence[str | DesignPath],
    gamma_e: str | None,
    details: Sequence[str],
    only: str | None = None,
) -> tuple[Result, list[Path]]:
    """Returns the result, and the further files that were read. `only` is the title of the one member to check."""
    check_count(len(sources), "check")
    opened = [read_source(each) for each in sources]
    if len(opened) == 1 and not is_project(opened[0].document) and only is None:
        result = Result(*review(opened[0], paths, gamma_e, details))
        return result, result._calculation.tables
    # Most checks are of one member, and need not load these.
    from haunch.audit.submittal import review_project
    from haunch.solver.project import project_of

    from .project_result import ProjectResult

    project = project_of(opened) if only is None else project_of(opened).only(only)
    reviews = review_project(project, paths, gamma_e, details)
    return ProjectResult(reviews) if only is None else Result(*reviews.members[0]), project.inputs
