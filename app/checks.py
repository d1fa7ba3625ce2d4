"""`check`, the Python entry point."""

from collections.abc import Sequence

from haunch.audit.review import review
from haunch.solver.job import MemberSource, listed

from .custom import CustomPath
from .result import Result


def check(
    member: MemberSource,
    paths: str | CustomPath | Sequence[str | CustomPath] | None = None,
    gamma_e: str | None = None,
    *,
    detail: str | Sequence[str] | None = None,
) -> Result:
    """Checks a member file, a saved result, or a dictionary laid out like a member file.

    `paths` and `gamma_e` replace the file's choices. `detail` adds cases to work in full: "LOAD", "LOAD:30 ft",
    ":30 ft" or "all"; a length's number may stand for the position. Raises InputError on bad input.
    """
    asked = [each.design if isinstance(each, CustomPath) else each for each in listed(paths)]
    return Result(*review(member, asked, gamma_e, listed(detail)))
