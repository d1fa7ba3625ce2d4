"""Plain text in lines and columns."""

import textwrap
import unicodedata
from collections.abc import Collection, Sequence
from itertools import zip_longest

from haunch.members.errors import printable

WIDTH = 100
_GAP = "  "
_NARROWEST = 16


def width_of(text: str) -> int:
    return sum(1 + (unicodedata.east_asian_width(each) in "WF") for each in text)


def wrapped(text: str, indent: str = "  ", hanging: str = "    ", width: int = WIDTH) -> list[str]:
    """Wraps text to a width in columns, allowing for characters that take two."""
    for characters in range(width, width // 2 - 1, -1):
        lines = textwrap.wrap(
            text, characters, initial_indent=indent, subsequent_indent=hanging, break_on_hyphens=False
        )
        if all(width_of(line) <= width for line in lines):
            break
    return lines or [""]


def columns(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    """Aligns rows in columns, without wrapping."""
    widths = _widths(rows)
    return [_line(row, widths, indent) for row in rows]


def fitted(rows: Sequence[Sequence[str]], indent: str = "  ", right: Collection[int] = ()) -> list[list[str]]:
    """Returns the lines of each row, wrapped to fit the terminal. `right` lists the right-aligned columns."""
    widths = _widths(rows)
    # Narrow the last column first, and then the widest.
    while len(indent) + sum(widths) + len(_GAP) * (len(widths) - 1) > WIDTH and max(widths) > _NARROWEST:
        widths[-1 if widths[-1] > _NARROWEST else widths.index(max(widths))] -= 1
    found = []
    for row in rows:
        cells = [
            wrapped(cell, "", " ", width) if width_of(cell) > width else [cell]
            for cell, width in zip(row, widths, strict=True)
        ]
        found.append([_line(parts, widths, indent, right) for parts in zip_longest(*cells, fillvalue="")])
    return found


def table(rows: Sequence[Sequence[str]], right: Collection[int] = ()) -> list[str]:
    """Returns the lines of a table that fits the terminal. Its cells may hold a user's text."""
    return [line for lines in fitted([list(map(printable, row)) for row in rows], right=right) for line in lines]


def _widths(rows: Sequence[Sequence[str]]) -> list[int]:
    return [max(width_of(row[column]) for row in rows) for column in range(len(rows[0]))]


def _line(cells: Sequence[str], widths: Sequence[int], indent: str, right: Collection[int] = ()) -> str:
    padded = []
    for column, (cell, width) in enumerate(zip(cells, widths, strict=False)):
        blanks = " " * (width - width_of(cell))
        padded.append(blanks + cell if column in right else cell + blanks)
    return (indent + _GAP.join(padded)).rstrip()
