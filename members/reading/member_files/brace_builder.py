"""Builds a member's braces from those in its file: at points, at a spacing or continuous."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import pairwise
from typing import Any, NamedTuple

from haunch.members.model import SIDES, Brace, BraceDetail, ContinuousBrace, End, Holds, Member
from haunch.members.reading.positions import places

_SIDEWAYS_FIXED = ("lateral-fixed", "fixed")


class Bracing(NamedTuple):
    points: tuple[Brace, ...]
    continuous: tuple[ContinuousBrace, ...]
    free_ends: tuple[bool, bool]
    details: tuple[BraceDetail, ...] = ()


def bracing_of(
    described: list[Mapping[str, Any]], length: float, free_ends: tuple[bool, bool], snap: Callable[[float], float]
) -> Bracing:
    """Builds the braces. Two that hold opposite flanges at one position become one that holds both.

    `snap` merges positions that nearly coincide. `free_ends` are the ends that the file calls free.
    """
    if not described:
        return Bracing((), (), free_ends)
    at_points: dict[float, list[Holds]] = {}
    typed = []
    for each in described:
        if each.get("continuous"):
            typed.append(ContinuousBrace(snap(each["from"] or 0.0), snap(each["to"] or length), each["holds"]))
        else:
            for x in map(snap, places(each, length)):
                at_points.setdefault(x, []).append(_held_by(each))
    continuous = _merged(typed)
    edges = {x for brace in continuous for x in (brace.start, brace.end)}
    held = {}
    for x in {*at_points, *edges}:
        along: list[Holds] = [brace.holds for brace in continuous if brace.start <= x <= brace.end]
        holds = _together([*at_points.get(x, []), *along])
        if x in edges or holds not in along:
            held[x] = holds
    left, right = free_ends[0] and held.get(0.0) != "both", free_ends[1] and held.get(length) != "both"
    points = (Brace(x, held[x]) for x in sorted(held) if (x > 0 or left) and (x < length or right))
    return Bracing(tuple(points), continuous, (left, right), tuple(_details(described, length, snap)))


def _details(
    described: list[Mapping[str, Any]], length: float, snap: Callable[[float], float]
) -> Iterator[BraceDetail]:
    """Yields those typed with `at` last, so that they count. A spacing that falls on an end says nothing of it."""
    for each in sorted(described, key=lambda each: each.get("at") is not None):
        kind, provides = each.get("kind", "point"), [float(each.get(key) or 0) for key in ("strength", "stiffness")]
        if kind != "point" or any(provides):
            for x in map(snap, places(each, length)):
                if each["at"] is not None or 0 < x < length:
                    yield BraceDetail(x, each["holds"], kind, *provides)


def held_on_one_flange(described: list[Mapping[str, Any]], x: float, snap: Callable[[float], float]) -> bool:
    """Whether the braces typed with `at` hold one flange alone at x. A spacing that falls on x says nothing of it."""
    here = [each for each in described if each["at"] is not None and snap(each["at"]) == x]
    return bool(here) and _together(map(_held_by, here)) != "both"


def _held_by(brace: Mapping[str, Any]) -> Holds:
    """A torsional brace steadies both flanges, whichever it is attached to."""
    holds: Holds = brace["holds"]
    return "both" if brace.get("kind") == "torsional" else holds


def _together(holds: Iterable[Holds]) -> Holds:
    kinds = set(holds)
    return kinds.pop() if len(kinds) == 1 else "both"


def _merged(typed: list[ContinuousBrace]) -> tuple[ContinuousBrace, ...]:
    """Rewrites continuous braces as stretches that do not overlap."""
    merged: list[ContinuousBrace] = []
    for start, end in pairwise(sorted({x for brace in typed for x in (brace.start, brace.end)})):
        over: list[Holds] = [brace.holds for brace in typed if brace.start <= start and end <= brace.end]
        if not over:
            continue
        holds = _together(over)
        if merged and (merged[-1].end, merged[-1].holds) == (start, holds):
            start = merged.pop().start
        merged.append(ContinuousBrace(start, end, holds))
    return tuple(merged)


def mechanisms(member: Member, ends: tuple[End, End]) -> Iterator[str]:
    """Yields a problem if the member has a free end, and nothing stops it from swinging or rolling."""
    if not any(member.free_ends):
        return
    held_ends = {x: end for x, end in zip((0.0, member.length), ends, strict=True) if end != "free"}
    if not held_ends and all(brace.holds != "both" for brace in member.braces):
        yield (
            "check.left_end: both ends can twist and no brace holds both flanges, so the member is a mechanism; "
            "hold one end, or add braces"
        )
    elif len(held_ends) + len(member.braces) < 2 and not set(held_ends.values()) & set(_SIDEWAYS_FIXED):
        root = "left_end" if member.free_ends[1] else "right_end"
        yield (
            f"check.{root}: the member is held sideways at one point only, so it is a mechanism; for a cantilever "
            f'write {root} = "fixed", and for an overhang include the back span and its braces'
        )


def held_tips(member: Member, asked: tuple[str, str]) -> Iterator[str]:
    """Yields a warning for each end that the file calls free, but where braces hold both flanges."""
    for key, end, is_free in zip(("left_end", "right_end"), asked, member.free_ends, strict=True):
        if end in ("free", *SIDES) and not is_free:
            yield f'{key} is "{end}", but braces hold both flanges there, so that end was taken as a fork.'
