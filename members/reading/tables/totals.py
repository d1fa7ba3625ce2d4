"""Recognises the rows of a table that are totals of other rows."""

import math
import re
from collections.abc import Callable
from typing import Any

from haunch.members.reading.messages import rows_named

from .grids import Cells, NumberedRow, Unreadable, cell_at

_ONLY_TOTAL = re.compile(r"\W*((grand |sub[- ]?)?totals?|sums?|summe|σ)\W*|\W*∑\W*")
_SAYS_TOTAL = re.compile(r"\b((sub)?totals?|sums?|summe)\b|^[σ∑]")
_ROUNDING = 0.005


def says_total(name: object) -> bool:
    return isinstance(name, str) and bool(_SAYS_TOTAL.search(name.lower()))


def totals_warning(numbers: list[int]) -> list[str]:
    if not numbers:
        return []
    return [f'A "Total" was left out, in {rows_named(numbers)}. Rename it if it is to be checked.']


def without_totals(
    rows: list[NumberedRow], name_index: int, read: Callable[[Cells], dict[str, Any]]
) -> tuple[list[NumberedRow], list[str]]:
    """Returns the rows that are not totals, and a warning of the rest. `read` gives a row's values.

    A row is dropped only if its numbers are sums, since one that is merely named "Total" might fail its check.
    """
    if not any(says_total(cell_at(cells, name_index)) for _, cells in rows):
        return rows, []
    kept: list[NumberedRow] = []
    totals = []
    whole: dict[str, float] = {}
    group: dict[str, float] = {}
    lengths = set()
    for number, cells in rows:
        name = cell_at(cells, name_index)
        values = {column: value for column, value in read(cells).items() if isinstance(value, float)}
        if says_total(name) and (_are_sums(values, whole) or _are_sums(values, group)):
            totals.append(number)
            group = {}
            continue
        # If it has the length of a row above, it is that member under its total load, and is kept.
        if says_total(name) and _ONLY_TOTAL.fullmatch(name.lower()) and values.get("length") not in lengths:
            doubt = Unreadable("this looks like a total, but is not the sum of the rows above; remove or rename it")
            kept.append((number, [*cells[:name_index], doubt, *cells[name_index + 1 :]]))
            continue
        kept.append((number, cells))
        if "length" in values:
            lengths.add(values["length"])
        for column, value in values.items():
            whole[column] = whole.get(column, 0.0) + value
            group[column] = group.get(column, 0.0) + value
    return kept, totals_warning(totals)


def _are_sums(values: dict[str, float], sums: dict[str, float]) -> bool:
    return all(math.isclose(value, sums.get(column, 0.0), rel_tol=_ROUNDING) for column, value in values.items())
