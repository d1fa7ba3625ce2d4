"""Finds the table in a file: its sheet or delimiter, and its header. Reports the sheets that are not read."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from haunch.members.errors import InputError
from haunch.members.reading.messages import listing, quoted_list

from .columns import Headings
from .grids import Grid, NumberedRow, cell_at, is_heading_of, is_numeric, stands_for_a_number
from .table_file import TableFile

_HEADER_WITHIN = 50
_LEAST_NUMBERS = 4


class Found(NamedTuple):
    grid: Grid
    above: list[NumberedRow]
    header: NumberedRow
    below: list[NumberedRow]
    warnings: list[str]
    notes: list[str]


class _Candidate(NamedTuple):
    """A worksheet, or a text split at one delimiter, with its likeliest header."""

    grid: Grid
    top: list[NumberedRow]
    """The rows read so far."""
    score: int
    """The number of required columns in its header."""
    header: int
    """An index into `top`."""


def has_table(file: TableFile, headings: Headings) -> bool:
    """Whether some header names every required column."""
    return any(each.score == len(headings.required) for each in _candidates(file, headings) if not each.grid.left_out)


def find_table(file: TableFile, headings: Headings) -> Found:
    candidates = list(_candidates(file, headings))
    tables = [each for each in candidates if each.score >= 2 and not each.grid.left_out]
    visible = [each for each in tables if not each.grid.hidden]
    if tables and not visible:
        raise InputError(file.source, f"the table is on a hidden sheet, {_names(tables)}; unhide it")
    if not visible:
        needed = ", ".join(headings.required)
        raise InputError(file.source, f"no header row was found; the table needs the columns {needed}")
    best = max(visible, key=lambda each: each.score)
    others = [each for each in candidates if each.grid.sheet and each.top and each is not best]
    if best.score == len(headings.required):
        _refuse_second_tables(file, best, others, headings)
    going_on = {each.grid.sheet: number for each in others if (number := _headless_row(each, best, headings))}
    warnings, notes = _unread_sheets([each for each in others if each.grid.sheet not in going_on], headings)
    for each in others:
        if each.grid.sheet in going_on:
            warnings.append(file.check_headless(each.grid, going_on[each.grid.sheet], best.grid.sheet))
    below = [*best.top[best.header + 1 :], *best.grid.rows]
    return Found(best.grid, best.top[: best.header], best.top[best.header], below, warnings, notes)


def _candidates(file: TableFile, headings: Headings) -> Iterator[_Candidate]:
    failure = None
    for grid in file.grids():
        try:
            top = list(islice(grid.rows, _HEADER_WITHIN))
        except InputError as error:
            if grid.hidden or grid.left_out:
                continue
            if grid.sheet:
                raise
            # Split at the wrong delimiter, a sound file can look broken.
            failure = failure or error
            continue
        scores = [headings.score(cells) for _, cells in top] or [0]
        best = max(scores)
        yield _Candidate(grid, top, best, scores.index(best))
        if best >= 2:
            failure = None
        if grid.delimiter and best == len(headings.required):
            return
    if failure:
        raise failure


def _names(sheets: list[_Candidate]) -> str:
    return quoted_list(each.grid.sheet for each in sheets)


def _headless_row(sheet: _Candidate, best: _Candidate, headings: Headings) -> int:
    """Returns the number of a row that has the table's numbers but no header above it, or 0."""
    places = headings.match(best.top[best.header][1]).places
    numeric = {name: index for name, (index, _) in places.items() if headings.columns[name].dimension is not None}
    needed = [index for name, index in numeric.items() if headings.columns[name].required]
    for place, (number, cells) in enumerate(sheet.top):
        # A row that names a rolled shape has no plates.
        found = [stands_for_a_number(cell_at(cells, index)) for index in needed]
        if found and sum(found) >= min(len(found), _LEAST_NUMBERS) and found[-1]:
            return 0 if any(is_heading_of(text, cells) for _, text in sheet.top[:place]) else number
    return 0


def _refuse_second_tables(file: TableFile, best: _Candidate, others: list[_Candidate], headings: Headings) -> None:
    visible = [each for each in others if not (each.grid.hidden or each.grid.left_out)]
    source, or_choose = file.source, file.to_leave_out(best.grid.sheet)
    if whole := [each for each in visible if each.score == best.score]:
        raise InputError(
            source, f"the sheets {_names([best, *whole])} each hold a table; join them, or hide all but one{or_choose}"
        )
    problems = []
    for each in visible:
        number, heading = each.top[each.header]
        if headings.is_nearly_header(heading) and _holds_numbers(each, headings):
            missing = [name for name in headings.required if name not in headings.match(heading).places]
            problems.append(
                f"the sheet {_names([each])} looks like a second table, but row {number} lacks {listing(missing)}; "
                f"join it to the sheet {_names([best])}, or hide it if it is not to be checked{or_choose}"
            )
    if problems:
        raise InputError(source, problems)


def _holds_numbers(sheet: _Candidate, headings: Headings) -> bool:
    """Whether some row has about as many numbers as a row of the table."""
    needed = sum(headings.columns[name].dimension is not None for name in headings.required)
    return any(3 * sum(map(is_numeric, cells)) >= 2 * needed for _, cells in sheet.top)


def _unread_sheets(sheets: list[_Candidate], headings: Headings) -> tuple[list[str], list[str]]:
    """Returns warnings for the sheets that might hold rows to check, and notes for the rest."""
    warnings, notes = [], []
    for each in sheets:
        if each.grid.left_out:
            notes.append(f"The sheet {_names([each])} is not the one that `sheet` names, and was not read.")
            continue
        reason = "is hidden" if each.grid.hidden else "does not have the table's columns"
        text = f"The sheet {_names([each])} {reason}, and was not read."
        if each.score >= 2 or _holds_numbers(each, headings):
            warnings.append(text)
        else:
            notes.append(text)
    return warnings, notes
