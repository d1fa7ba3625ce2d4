"""What the page shows for a member as it stands: its summary, or else its problems and as much as can be drawn."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from haunch.audit.review import review
from haunch.members.errors import InputError, printable
from haunch.members.reading.forces_keys import forces_table
from haunch.members.reading.member_file import TableReader
from haunch.reports.figures.overview import is_whole_girder, overview_picture
from haunch.reports.figures.picture import Picture
from haunch.reports.figures.section import section_picture
from haunch.reports.pages import render
from haunch.reports.report import summary_context
from haunch.solver.overview import overview

from .documents import Document

_AS_TABULATED = {"moment_positive": "sagging", "axial_positive": "compression"}


def outcome(document: Document, read_table: TableReader) -> dict[str, Any]:
    try:
        # With these two tables at least begun, each key that they lack is named.
        calc = review({"steel": {}, "member": {}} | document, read_table=read_table).calculation
    except InputError as error:
        problems = [printable(problem) for problem in error.problems]
        return {"problems": problems, "html": render("live.html", calc=None, drawing=_sketch(document, read_table))}
    drawn, whole = overview(calc), is_whole_girder(calc)
    pictures = {"drawing": overview_picture(calc, drawn, whole), "section": section_picture(calc, drawn.cut, 90)}
    return {"problems": [], "html": render("live.html", **summary_context(calc), **pictures, is_girder=whole)}


def _sketch(document: Document, read_table: TableReader) -> Picture | None:
    """With no verdict: the table's own diagrams if only its signs are wanting, or else the member alone."""
    bare = {key: document[key] for key in ("units", "steel", "member") if key in document}
    attempts = [(bare | {"load": {"moment": 0}}, "The member as described so far.")]
    if isinstance(forces := forces_table(document.get("forces")), dict) and not forces.keys() >= _AS_TABULATED.keys():
        caption = "The forces with the table's own signs, positive drawn upward. Say what a positive value means."
        attempts.insert(0, (bare | {"forces": forces | _AS_TABULATED}, caption))
    for attempt, caption in attempts:
        with suppress(InputError):
            calc = review(attempt, ["dg25"], read_table=read_table).calculation
            picture = overview_picture(calc, overview(calc), with_ratios=False, is_judged=False)
            return replace(picture, caption=caption)
    return None
