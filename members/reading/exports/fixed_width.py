"""Splits a printed table, whose fields are lined up under their headings with spaces."""

import re
from collections.abc import Iterator
from itertools import pairwise

from haunch.members.reading.tables.grids import Cells, Grid, NumberedRow, Unreadable, limited, lines_of, with_errors

from .headers import Recogniser

TITLE = re.compile(r"\W*table\s*:", re.IGNORECASE)
_NUMBER = re.compile(r"(?<!\S)[-+]?[.,]?\d[\d.,]*(?:[eE][-+]?\d+)?(?!\S)")
_HEADINGS = (re.compile(r"\S+(?: \S+)*"), re.compile(r"\S+(?: [(\[]\S+)?"))
"""Patterns for a heading: several words between double spaces, or one word and perhaps a unit."""
_ASKEW = Unreadable("this line's fields are not under their headings; line them up, or export to CSV or XLSX")

_Fields = list[slice]


def printed_grid(text: str, source: str, recogniser: Recogniser) -> Grid:
    """Splits fixed-width text into cells. Each header that is recognised sets the columns below it."""
    return Grid("", " ", limited(_rows(text, recogniser), source))


def _rows(text: str, recogniser: Recogniser) -> Iterator[NumberedRow]:
    alignments: list[_Fields] = []
    for number, ended in enumerate(lines_of(text), 1):
        line = ended.rstrip().replace("\f", "").expandtabs()
        if TITLE.match(line):
            alignments = []
        elif line and not _NUMBER.search(line):
            splits = [list(pattern.finditer(line)) for pattern in _HEADINGS]
            headers = [(header, each) for each in splits if (header := recogniser.header([word[0] for word in each]))]
            if headers:
                _, words = max(headers, key=lambda each: len(each[0].places))
                alignments = _alignments(words)
                yield number, [word[0] for word in words]
                continue
        cells = _cells(line, alignments)
        yield number, with_errors(cells) if "#" in line else cells


def _alignments(headings: list[re.Match[str]]) -> list[_Fields]:
    """Returns two ways to cut a line: for right-aligned fields, and for left-aligned ones."""
    cuts = ([each.end() for each in headings[:-1]], [each.start() - 1 for each in headings[1:]])
    return [[slice(start, end) for start, end in pairwise([0, *each, None])] for each in cuts]


def _cells(line: str, alignments: list[_Fields]) -> Cells:
    """Cuts a line under its headings. Splitting at spaces would fail on a blank field, or a name with spaces."""
    if not alignments:
        return re.split(r"\s{2,}", line.strip())
    for fields in alignments:
        pieces = [line[field] for field in fields]
        if all(piece[:1] in " " for piece in pieces[1:]):
            return [piece.strip() for piece in pieces]
    words = line.split()
    if len(words) == len(alignments[0]):
        return words
    return [_ASKEW] * len(alignments[0]) if len(_NUMBER.findall(line)) + line.count("!") > 3 else [line.strip()]
