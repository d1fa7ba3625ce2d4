"""A project's package: the schedule, a page for each member, then their calculations."""

import re
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

from markupsafe import Markup

from haunch.members.exhibits import Exhibits
from haunch.members.results import Calculation
from haunch.members.submittal import Submittal
from haunch.reports.data.json_result import digest_of
from haunch.reports.figures.plots import Figures
from haunch.reports.pages.rendering import render
from haunch.reports.words import method_remarks, project_remarks
from haunch.reports.words.remarks import ReportRemarks

from .description import described
from .report import context_of, substituted_in
from .tables import in_parts
from .typeset import Prose
from .worksheet import Worksheet

_REFERENCES = re.compile(r' (id="|href="#|data-uses=")([^"]*)"')
"""A user's text cannot match, since its quotes are escaped."""


def notebook(submittal: Submittal) -> str:
    return render("project_notebook.html", **_schedule_context(submittal), linked=False)


def package(submittal: Submittal, drawn: Sequence[tuple[Exhibits, Figures]], for_print: bool, brief: bool) -> str:
    common = _said_by_all(submittal)
    sheet: Worksheet | None = None
    contexts: list[dict[str, Any]] = []
    for calc, (exhibits, figures) in zip(submittal.members, drawn, strict=True):
        sheet = Worksheet(calc, brief, before=sheet)
        own = context_of(sheet, exhibits, figures, for_print, brief)
        contexts.append(own | {"in_package": True, "said_before": frozenset(common)})
    basis = [
        each for each in described(submittal.worst) + ReportRemarks(submittal.worst).on_reading() if each in common
    ]
    return render(
        "project.html",
        **_schedule_context(submittal),
        linked=True,
        pages=_parts("member_page.html", contexts),
        workings=_parts("member_working.html", contexts),
        basis=basis,
        substituted_in=substituted_in(submittal.members),
        input_digest=digest_of([calc.document for calc in submittal.members]),
        sources=sorted({source for each in contexts for source in each["sources"]}, key=lambda source: source.short),
        bases=contexts[-1]["bases"],
        grades=contexts[-1]["grades"],
        for_print=for_print,
        brief=brief,
    )


def _schedule_context(submittal: Submittal) -> dict[str, Any]:
    said = project_remarks.beside_the_verdicts(submittal, ReportRemarks)
    return {
        "submittal": submittal,
        "words": project_remarks,
        "rows": [project_remarks.scheduled(calc, ReportRemarks(calc)) for calc in submittal.members],
        "said": [(each.who, Prose(each.members[0]).remark(each.remark)) for each in said],
        "t": Prose(submittal.worst),
        "in_parts": in_parts,
    }


def _said_by_all(submittal: Submittal) -> set[Hashable]:
    """What page one says, so that the members' own pages need not."""

    def said(calc: Calculation) -> Iterable[Hashable]:
        return (
            *calc.not_checked,
            *method_remarks.beside_the_verdict(calc),
            *described(calc),
            *ReportRemarks(calc).on_reading(),
        )

    first, *rest = submittal.members
    return set(said(first)).intersection(*map(said, rest))


def _parts(template: str, contexts: Sequence[dict[str, Any]]) -> list[Markup]:
    return [_with_prefix(render(template, **each), f"m{number}-") for number, each in enumerate(contexts, 1)]


def _with_prefix(html: str, prefix: str) -> Markup:
    """Keeps one member's ids apart from another's."""
    return Markup(
        _REFERENCES.sub(lambda found: f' {found[1]}{" ".join(prefix + id for id in found[2].split())}"', html)
    )
