"""Plain text in lines and columns."""

import textwrap
import unicodedata
from collections.abc import Collection, Sequence
from itertools import zip_longest

WIDTH = 100
_GAP = "  "
_NARROWEST = 16


def width_of(text: str) -> int:
    return len(text) if text.isascii() else sum(1 + (unicodedata.east_asian_width(each) in "WF") for each in text)


def wrapped(text: str, indent: str = "  ", hanging: str = "    ", width: int = WIDTH) -> list[str]:
    """As many lines as it takes to fit, even where a character is two columns wide."""
    for characters in range(width, width // 2 - 1, -1):
        lines = textwrap.wrap(
            text, characters, initial_indent=indent, subsequent_indent=hanging, break_on_hyphens=False
        )
        if all(width_of(line) <= width for line in lines):
            break
    return lines or [""]


def columns(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    """Lines of text in aligned columns, however wide."""
    widths = _widths(rows)
    return [_line(row, widths, indent) for row in rows]


def fitted(rows: Sequence[Sequence[str]], indent: str = "  ", right: Collection[int] = ()) -> list[list[str]]:
    """The lines of each row. The last column wraps, then the widest, until the table fits."""
    widths = _widths(rows)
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


def _widths(rows: Sequence[Sequence[str]]) -> list[int]:
    return [max(width_of(row[column]) for row in rows) for column in range(len(rows[0]))] if rows else []


def _line(cells: Sequence[str], widths: Sequence[int], indent: str, right: Collection[int] = ()) -> str:
    padded = []
    for column, (cell, width) in enumerate(zip(cells, widths, strict=False)):
        blanks = " " * (width - width_of(cell))
        padded.append(blanks + cell if column in right else cell + blanks)
    return (indent + _GAP.join(padded)).rstrip()
