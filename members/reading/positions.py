"""Positions along a member, and lists of points that must cover it."""

import math
from collections.abc import Mapping
from itertools import pairwise
from typing import Annotated, Any, Self, TypeVar

from pydantic import AfterValidator, BeforeValidator, Field, ValidationInfo, model_validator

from haunch.engine.quantity import FORCE, LENGTH, MOMENT, STRESS

from . import sizes
from .fields import Table, context, measured, number

SNAP = 1e-6
"""Positions this close, as a share of the length, are the same."""
T = TypeVar("T")


def as_list(value: object) -> object:
    """Wraps a single table in a list, so that a file may leave out the brackets."""
    return [value] if isinstance(value, dict) else value


def _on_member(x: float, info: ValidationInfo) -> float:
    known = context(info)
    if not -SNAP <= x / (known.length or abs(x) + 1) <= 1 + SNAP:
        extent = f"0 to {known.length:g} {known.units.length}" if known.length else "0"
        raise ValueError(f"{x:g} {known.units.length} is off the member, which runs from {extent}; correct it")
    return x


Size = Annotated[float, number(LENGTH, positive=True)]
Stress = Annotated[float, number(STRESS, positive=True)]
Position = Annotated[float, number(LENGTH), AfterValidator(_on_member)]
Parts = Annotated[list[T], Field(max_length=sizes.PARTS), BeforeValidator(as_list)]


class Spaced(Table):
    """The keys that place braces or stiffeners: one at a position, or many at a spacing."""

    at: Position | None = None
    """Distance from the left end."""
    every: Size | None = None
    """In place of `at`, a spacing."""
    start: Position | None = Field(default=None, alias="from")
    """Where the spacing begins; 0 if left out."""
    to: Position | None = None
    """Where it ends; the member's length if left out."""

    @model_validator(mode="after")
    def _is_placed(self, info: ValidationInfo) -> Self:
        self._check_keys()
        length = context(info).length
        if length and self.at is None:
            start, end = self.start or 0.0, length if self.to is None else self.to
            if end - start <= SNAP * length:
                raise ValueError(f"`from` is {start:g} and `to` is {end:g}; `to` must be the greater")
            if self.every and (end - start) / self.every >= sizes.PARTS:
                raise ValueError(
                    f"a spacing of {self.every:g} makes more than the limit of {sizes.PARTS} parts; check its unit"
                )
        return self

    def _check_keys(self) -> None:
        if self.at is None and self.every is None:
            raise ValueError("`at` is missing; give a position, as in at = 60, or a spacing, as in every = 60")
        if self.at is not None and (self.every, self.start, self.to) != (None, None, None):
            raise ValueError("`at` is one position, while `every`, `from` and `to` make several; keep one or the other")


def places(described: Mapping[str, Any], length: float) -> list[float]:
    """Returns the positions that the keys of a Spaced give, including each end that falls on the spacing."""
    if described.get("at") is not None:
        return [described["at"]]
    start, end = described.get("from") or 0.0, described.get("to") or length
    every = described.get("every") or end - start
    return [start + n * every for n in range(math.floor((end - start + SNAP * length) / every) + 1)]


def check_cover(points: list[Any], info: ValidationInfo, jumps: bool) -> None:
    """Refuses points that are out of order or do not span the member. `jumps` allows two at one position."""
    known, places = context(info), [point.at for point in points]
    if any(b < a or (b == a and not jumps) for a, b in pairwise(places)):
        apart = "" if jumps else ", each at its own position"
        raise ValueError(f"list the points from left to right{apart}")
    if tripled := [a for a, c in zip(places, places[2:], strict=False) if a == c]:
        raise ValueError(f"three points stand at {tripled[0]:g}; a jump takes two")
    if known.length and (places[0] > SNAP * known.length or places[-1] < (1 - SNAP) * known.length):
        raise ValueError(
            f"the points cover {places[0]:g} to {places[-1]:g} {known.units.length}, not the whole length; "
            f"begin at 0 and end at {known.length:g}"
        )


def check_jumps(points: list[tuple[float, float]]) -> None:
    """Refuses (x, value) points whose jumps would hide a force: a jump at an end, or one at every point."""
    cure = "give the maximum and the minimum of an envelope as two loads"
    near = SNAP * points[-1][0]
    for end, inward in ((points[0][0], points), (points[-1][0], points[::-1])):
        values = [value for x, value in inward if abs(x - end) <= near]
        if not all(min(values[-1], 0) <= value <= max(values[-1], 0) for value in values):
            raise ValueError(f"two different values stand at the end, {end:g}; keep the one that acts, or {cure}")
    inner = [x for x, _ in points if near < x < points[-1][0] - near]
    all_in_pairs = len(inner) == 2 * len(set(inner))
    if len(inner) >= 8 and all_in_pairs and len(set(points)) >= len(inner) + 2:
        raise ValueError(f"the values jump at every point; {cure}")


def at_both_ends(key: str, value: object, info: ValidationInfo) -> object:
    """Expands a single number into equal points at both ends. `key` names the value in a point, such as "M"."""
    if isinstance(value, list):
        return value
    if isinstance(value, dict):
        raise ValueError(f"give one number, or a list of points such as [{{ at = 0, {key} = 24 }}, ...]")
    known = context(info)
    measured(
        value, {"h": LENGTH, "M": MOMENT, "P": FORCE, "V": FORCE, "f": STRESS}[key], known.units, positive=key == "h"
    )
    return [{"at": 0, key: value}, {"at": known.length or 1, key: value}]
