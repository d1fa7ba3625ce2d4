"""Builds the page's live result: the member's summary, or else its problems and a sketch."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from haunch.audit.review import review
from haunch.engine.quantity import Units
from haunch.exhibits.overview import overview
from haunch.members.errors import InputError, printable
from haunch.members.reading.member_files.job import TableReader
from haunch.members.reading.tables.force_table import ForceTable
from haunch.members.reading.tables.forces_schema import Forces, forces_table
from haunch.reports.figures.overview import overview_picture
from haunch.reports.figures.picture import Picture
from haunch.reports.figures.section import section_picture
from haunch.reports.package.report import summary_context
from haunch.reports.pages.rendering import render

from .documents import Document

_AS_TABULATED = {"moment_positive": "sagging", "axial_positive": "compression"}


def outcome(document: Document, read_table: TableReader) -> dict[str, Any]:
    """Checks the member. Returns its problems, the HTML to show, and the names of the loads in its table."""
    loads: list[str] = []

    def read_and_note(stated: Forces, units: Units, length: float | None, is_combined: bool) -> ForceTable:
        table = read_table(stated, units, length, is_combined)
        loads.extend(load["name"] for load in table.loads)
        return table

    try:
        # Empty tables make validation name each missing key, and not only the table.
        calc = review({"steel": {}, "member": {}} | document, read_table=read_and_note).calculation
    except InputError as error:
        html = render("live.html", calc=None, drawing=_sketch(document, read_table))
        return {"problems": list(map(printable, error.problems)), "html": html, "loads": loads}
    drawn, whole = overview(calc), calc.has_several_lengths
    pictures = {"drawing": overview_picture(calc, drawn, whole), "section": section_picture(calc, drawn.cut, 90)}
    html = render("live.html", **summary_context(calc), **pictures, is_girder=whole)
    return {"problems": [], "html": html, "loads": loads}


def _sketch(document: Document, read_table: TableReader) -> Picture | None:
    """Draws an invalid member: with its table's diagrams if only their signs are missing, or else alone."""
    bare = {key: document[key] for key in ("units", "steel", "member") if key in document}
    attempts = [(bare | {"load": {"moment": 0}}, "The member as described so far.")]
    if isinstance(forces := forces_table(document.get("forces")), dict) and not forces.keys() >= _AS_TABULATED.keys():
        caption = "“{}”, with the table's own signs; positive is drawn upward. Say what a positive value means."
        attempts.insert(0, (bare | {"forces": forces | _AS_TABULATED}, caption))
    for attempt, caption in attempts:
        with suppress(InputError):
            calc = review(attempt, ["dg25"], read_table=read_table).calculation
            # The sign of an envelope of gravity and uplift cannot be told by eye.
            drawn = overview(replace(calc, loads=calc.loads[:1]))
            picture = overview_picture(calc, drawn, with_ratios=False, is_judged=False)
            return replace(picture, caption=caption.format(calc.loads[0].name))
    return None
