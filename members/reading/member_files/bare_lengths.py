"""Warns of a spacing, a position or an effective length that was typed with no unit, and may be in the wrong one."""

import re
from collections.abc import Iterator

from haunch.engine.notation import figures
from haunch.engine.quantity import Units
from haunch.members.model import Member
from haunch.members.reading.fields import Measured, Table

from .schema import MemberFile

_LARGER = {"us": ("ft", "feet", 12.0), "si": ("m", "metres", 1000.0)}
_ALONG = ("at", "to", "from", "every", "in_plane_length")
_LEAST_DEPTHS = {"member.braces.every": 0.75, "member.stiffeners.every": 0.25, "check.in_plane_length": 4.0}
"""Fewer web depths than this is absurd, however the member's length was typed."""
_MOST_DEPTHS = {"member.stiffeners.every": 6.0, "deck.studs.every": 0.8}
"""A value that would be more than this in the larger unit is not meant in it."""


def bare_lengths(file: MemberFile, member: Member, units: Units) -> Iterator[str]:
    symbol, word, scale = _LARGER[units.name]
    depth = min(min(run.first, run.last) for run in member.depth)
    length = file.member.length
    is_in_larger = isinstance(length, Measured) and _is_typed_in(length, scale)
    for place, values in _lists(file, "").items():
        bare = [(key, value) for key, value in values if value and _is_bare(value)]
        # One bare value that would lie beyond the member shows that the whole list is in the smaller unit.
        could_be_larger = is_in_larger and all(value * scale <= member.length for _, value in bare)
        for key, value in bare:
            kind = f"{place.partition('[')[0]}.{key}"
            most = min(_MOST_DEPTHS.get(kind, member.length) * depth, member.length / (2 if key == "every" else 1))
            number = figures(value)
            typed = f"{place}: {key} = {number} has no unit, so it is {number} {units.length}"
            if value < min(_LEAST_DEPTHS.get(kind, 0) * depth, member.length / 3):
                yield f"{typed}, beside a web {figures(depth)} {units.length} deep. Write the length with its unit."
                break
            if could_be_larger and value * scale <= most:
                yield f'{typed}, though the length is in {word}. Write its unit, as in "{number} {symbol}".'
                break


def _lists(table: Table, place: str) -> dict[str, list[tuple[str, Measured]]]:
    """The distances along the member that were typed, with their keys, under the table or list that holds them."""
    found: dict[str, list[tuple[str, Measured]]] = {}
    for key, value in table.values_by_key(typed_only=True).items():
        if key in _ALONG and isinstance(value, Measured):
            found.setdefault(place, []).append((key, value))
        for number, each in enumerate(value if isinstance(value, list) else [value], 1):
            if isinstance(each, Table):
                inner = f"{key}[{number}]" if key == "load" else f"{place}.{key}".lstrip(".")
                for name, values in _lists(each, inner).items():
                    found.setdefault(name, []).extend(values)
    return found


def _is_bare(value: Measured) -> bool:
    return not any(letter.isalpha() or letter in "'\"′″" for letter in str(value.typed))


def _is_typed_in(value: Measured, scale: float) -> bool:
    """Whether its unit is about as large as this, as in "20 ft" or "20'-6"."""
    number = re.match(r"\s*(\d+\.?\d*)", str(value.typed))
    return not _is_bare(value) and number is not None and value >= 0.9 * scale * float(number[1]) > 0
