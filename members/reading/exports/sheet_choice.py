"""Offers the key `sheet` where a second sheet, such as someone's working, keeps a workbook from being read."""

from collections import Counter
from dataclasses import replace

from haunch.members.errors import quoted
from haunch.members.reading.messages import ForcesError, quoted_list
from haunch.members.reading.tables.forces_schema import ForceColumns

from .block_finder import Contents
from .headers import Recogniser
from .preview import likeliest_header
from .request import Request


def with_sheet_offered(error: ForcesError, request: Request, contents: Contents, recogniser: Recogniser) -> ForcesError:
    """Returns the error with a sheet to choose, if that may cure it. It is never one that would lose a load."""
    sheets = list(dict.fromkeys([*(block.grid.sheet for block in contents.blocks), *contents.unmatched]))
    if len(sheets) < 2 or error.lines:
        return error
    columns = request.columns
    if contents.unmatched:
        sheet, header = next(iter(contents.unmatched.items()))
        columns = {key: heading for key, heading in columns.items() if key not in recogniser.missing(header)}
    else:
        rows = Counter(block.grid.sheet for block in contents.blocks for _ in block.rows)
        sheet = max(sheets, key=lambda name: rows[name])
        if _loads_on(contents, set(sheets) - {sheet}) - _loads_on(contents, {sheet}):
            return error
    advice = f"The sheets {quoted_list(sheets)} each hold forces; if only one is to be read, name it in `sheet`"
    remark = "check that it holds every load"
    return request.offer(f"{error.problems[0]}. {advice}", {"sheet": remark}, sheet=sheet, columns=columns)


def _loads_on(contents: Contents, sheets: set[str]) -> set[str]:
    """Returns the loads that these sheets give the member at more than one station."""
    rows = Counter(row.load for block in contents.blocks if block.grid.sheet in sheets for row in block.rows)
    elements = {row.element for block in contents.blocks for row in block.rows}
    return {label.load for label, count in rows.items() if count > len(elements)}


def without_other_sheets_columns(request: Request, contents: Contents, recogniser: Recogniser) -> tuple[Request, str]:
    """Drops the keys of `columns` that were written for a sheet now left out. Returns a warning too, if it does.

    A key is dropped only if the chosen sheet has its usual heading.
    """
    header = likeliest_header(contents, recogniser)
    absent, usual = recogniser.missing(header), Recogniser({}, request.units).header(header)
    if not (contents.left_out and absent and usual and usual.places.keys() >= set(absent)):
        return request, ""
    columns = ForceColumns(**{key: heading for key, heading in request.columns.items() if key not in absent})
    warning = (
        f"`columns` names {quoted_list(request.columns[key] for key in absent)}, which is on the sheet "
        f"{quoted(contents.left_out[0])} only, so {quoted_list(map(usual.heading, absent))} was read. "
        "Correct `columns`."
    )
    return replace(request, stated=request.stated.model_copy(update={"columns": columns})), warning
