"""The result of checking a project."""

from typing import TYPE_CHECKING, Any

from haunch.audit.submittal import Reviews
from haunch.process.workers import with_progress
from haunch.reports.data.json_result import project_dict
from haunch.reports.terminal.schedule import schedule

from .result import Result

if TYPE_CHECKING:
    from haunch.reports.data.section_table import Rows


class ProjectResult(Result):
    """Its verdict is the worst member's, and its report is one package."""

    def __init__(self, reviews: Reviews) -> None:
        self._submittal = reviews.submittal
        self._members = [Result(*each) for each in reviews.members]
        super().__init__(*next(each for each in reviews.members if each.calculation is self._submittal.worst))

    @property
    def ratio(self) -> float | None:
        """The largest design ratio of any member."""
        return self._submittal.ratio

    @property
    def members(self) -> list[Result]:
        return list(self._members)

    def to_dict(self) -> dict[str, Any]:
        return project_dict(self._submittal)

    def __repr__(self) -> str:
        return f"<Result {self._submittal.title!r}, {len(self._members)} members: {self.status}>"

    def _repr_html_(self) -> str:
        from haunch.reports.package.project_report import notebook

        return notebook(self._submittal)

    def _summary(self, verbose: bool) -> str:
        return schedule(self._submittal, verbose)

    def _sections(self) -> "Rows":
        members = with_progress(self._members, "Reading the sections", len(self._members))
        return [{"member": each._calculation.title} | row for each in members for row in each._sections()]

    def _html(self, for_print: bool = False, brief: bool = False) -> str:
        from haunch.reports.package.project_report import package

        members = with_progress(self._members, "Drawing the members", len(self._members))
        drawn = [each._drawn(with_plots=not brief) for each in members]
        return package(self._submittal, drawn, for_print, brief)
