"""The result of a check."""

import os
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from haunch.members.exhibits import Exhibits
from haunch.members.results import Calculation
from haunch.process.outputs import write_file
from haunch.reports.data.json_result import as_dict, as_json
from haunch.reports.terminal.summary import summary
from haunch.solver.solver import Solver

if TYPE_CHECKING:
    from haunch.reports.data.section_table import Rows
    from haunch.reports.figures.plots import Figures


class Result:
    """What `check` returns. `print` gives its summary, and Jupyter shows it as a table."""

    def __init__(self, calculation: Calculation, solver: Solver) -> None:
        self._calculation, self._solver = calculation, solver

    @property
    def status(self) -> str:
        """The first path's verdict: "pass", "fail" or "outside-limits"."""
        return self._calculation.status

    @property
    def ratio(self) -> float | None:
        """The design ratio of the first path's governing check. Outside a limit it is for information only."""
        return self._calculation.governing().values.get("ratio")

    @property
    def members(self) -> "list[Result]":
        """The result of each member of a project, in its order. For one member, this result alone."""
        return [self]

    def to_dict(self) -> dict[str, Any]:
        """The JSON result."""
        return as_dict(self._calculation)

    def to_html(self, *, brief: bool = False) -> str:
        """The report, as one page that needs no network. A brief one leaves out the record."""
        return self._html(brief=brief)

    def write_html(self, file: str | os.PathLike[str], *, brief: bool = False) -> None:
        write_file(file, self.to_html(brief=brief))

    def write_pdf(self, file: str | os.PathLike[str], *, paper: str | None = None, brief: bool = False) -> None:
        """`paper` is "letter" or "a4"; by default Letter for US units and A4 for SI."""
        write_file(file, self._pdf(paper, brief))

    def write_json(self, file: str | os.PathLike[str]) -> None:
        write_file(file, as_json(self.to_dict()))

    def write_table(self, file: str | os.PathLike[str]) -> None:
        """Forces, stresses, strengths and ratios at the tenth points, steps, braces and stiffeners; XLSX or CSV."""
        from haunch.reports.data.section_table import section_table
        from haunch.reports.data.spreadsheet import check_suffix

        check_suffix(Path(file))
        write_file(file, section_table(Path(file), self._sections()))

    def __str__(self) -> str:
        return self._summary(verbose=False)

    def __repr__(self) -> str:
        return f"<Result {self._calculation.title!r}: {self.status}>"

    def _repr_html_(self) -> str:
        from haunch.reports.package.report import notebook

        return notebook(self._calculation)

    def _summary(self, verbose: bool) -> str:
        return summary(self._calculation, verbose)

    def _sections(self) -> "Rows":
        from haunch.exhibits.sections import forces_at, marks_of, readings_at
        from haunch.reports.data.section_table import section_rows

        calc = self._calculation
        marks = marks_of(calc, in_full=True)
        return section_rows(calc, forces_at(calc, marks), readings_at(calc, self._solver, marks, len(calc.paths)))

    def _pdf(self, paper: str | None, brief: bool) -> bytes:
        from haunch.reports.pages.pdf import as_pdf

        paper = paper or ("letter" if self._calculation.units.name == "us" else "a4")
        return as_pdf(self._html(for_print=True, brief=brief), paper)

    def _html(self, for_print: bool = False, brief: bool = False) -> str:
        from haunch.reports.package.report import report

        return report(self._calculation, *self._exhibits, for_print, brief)

    @cached_property
    def _exhibits(self) -> tuple[Exhibits, "Figures"]:
        return self._drawn(with_plots=True)

    def _drawn(self, with_plots: bool) -> tuple[Exhibits, "Figures"]:
        from haunch.exhibits import exhibits, main_exhibits
        from haunch.reports.figures.plots import figures_of

        found = (exhibits if with_plots else main_exhibits)(self._calculation, self._solver)
        return found, figures_of(self._calculation, found)
