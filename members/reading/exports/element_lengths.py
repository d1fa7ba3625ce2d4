"""Finds each element's length, and checks that the lengths add up to the member's."""

from itertools import pairwise

from haunch.engine.quantity import LENGTH
from haunch.members.reading.measures import unit_factor
from haunch.members.reading.messages import listing

from .element_forces import ElementForces, Extent
from .request import Request, Scale

ROUNDING = 0.002
"""The share of the member's length by which rounded stations may be out."""
_LONGEST_OFFSET_METRES = 1.5
_LONGEST_OFFSET_SHARE = 0.25
_UNEVEN_OFFSETS = 2.5
"""An offset that the table does not show may be this many times one that it does."""


def fitted_to_member(request: Request, parts: list[ElementForces], scale: Scale) -> list[ElementForces]:
    """Returns the elements with extents that together cover the member."""
    if len({part.has_distances for part in parts}) > 1:
        raise request.refusal("some elements have distances and others have none; export them all in one table")
    stated = [float(length) for length in request.stated.element_lengths]
    if stated:
        _check_stated(request, parts, stated, scale)
    if not parts[0].has_distances:
        extents = [Extent(0.0, 1.0, length) for length in stated or [request.length or 1.0]]
    elif _measured_along_member(request, parts) or _is_clear_span(request, parts):
        extents = [part.extent for part in parts]
    else:
        lengths = stated or _lengths_from_stations(request, parts, scale)
        extents = [_extent(request, part, each, sum(lengths), scale) for part, each in zip(parts, lengths, strict=True)]
    total = sum(extent.length for extent in extents)
    extents = [extent._replace(length=extent.length * (request.length or total) / total) for extent in extents]
    return [part._replace(extent=extent) for part, extent in zip(parts, extents, strict=True)]


def _fits(request: Request, total: float) -> bool:
    return request.length is None or abs(total - request.length) <= ROUNDING * request.length


def _check_stated(request: Request, parts: list[ElementForces], stated: list[float], scale: Scale) -> None:
    if len(stated) != len(parts):
        raise request.refusal(
            f"`element_lengths` has {len(stated)} for {len(parts)} elements; give one for each, in the same order"
        )
    if request.length and not _fits(request, sum(stated)):
        raise request.refusal(
            f"`element_lengths` add up to {scale(sum(stated))}, but the member is {scale(request.length)} long; "
            "correct them, and give each its unit"
        )


def _measured_along_member(request: Request, parts: list[ElementForces]) -> bool:
    """Whether the stations are already measured along the whole member."""
    total = sum(part.extent.length for part in parts)
    meet = all(abs(b.first - a.last) <= ROUNDING * total for a, b in pairwise(parts))
    forwards = not any(part.chosen.backwards for part in parts)
    return len(parts) > 1 and meet and forwards and _fits(request, total)


def _is_clear_span(request: Request, parts: list[ElementForces]) -> bool:
    """Whether the member is the clear span, which leaves the end offsets out."""
    if request.length is None or not any(part.first for part in parts):
        return False
    inner_starts = [part.first for part in parts if part is not parts[-1 if part.chosen.backwards else 0]]
    total = sum(part.extent.length for part in parts)
    is_short = all(0 <= part.first <= _longest_offset(request, total) for part in parts)
    return is_short and not any(inner_starts) and _fits(request, total)


def _longest_offset(request: Request, total: float) -> float:
    return min(_LONGEST_OFFSET_METRES * unit_factor("m", LENGTH, request.units), _LONGEST_OFFSET_SHARE * total)


def _lengths_from_stations(request: Request, parts: list[ElementForces], scale: Scale) -> list[float]:
    """Infers the lengths from the last stations. A table shows a start offset, but no end offset."""
    lengths = [part.last for part in parts]
    if request.length is None or _fits(request, sum(lengths)):
        return lengths
    gap = request.length - sum(lengths)
    may_be_short = [number for number in range(len(parts)) if _may_end_short(parts, number)]
    if len(may_be_short) == 1 and 0 < gap <= _UNEVEN_OFFSETS * max(part.first for part in parts):
        lengths[may_be_short[0]] += gap
        return lengths
    each = f" ({listing([scale(length) for length in lengths], most=20)})" if len(parts) > 1 else ""
    cure = "check `elements`, the member's length along its slope, and the unit of the distances"
    if 0 < gap <= len(parts) * _longest_offset(request, request.length):
        cure += ". If the rest is end offsets, give each element's length from joint to joint in `element_lengths`"
    raise request.refusal(
        f"the stations cover {scale(sum(lengths))}{each}, but the member is {scale(request.length)} long; {cure}"
    )


def _may_end_short(parts: list[ElementForces], number: int) -> bool:
    """Whether an element may stop short of its joint: the next has an offset, or different moments."""
    part = parts[number]
    beyond = number - 1 if part.chosen.backwards else number + 1
    if not 0 <= beyond < len(parts):
        return True
    other = parts[beyond]
    faces_its_start = other.chosen.backwards == part.chosen.backwards
    if faces_its_start and other.first > 0:
        return True
    return any(
        abs(band.high[-1].M - other.bands[name].high[0 if faces_its_start else -1].M) > ROUNDING * band.largest_moment
        for name, band in part.bands.items()
    )


def _extent(request: Request, part: ElementForces, length: float, total: float, scale: Scale) -> Extent:
    before, after = part.first, length - part.last
    if not all(-ROUNDING * total <= offset <= _longest_offset(request, total) for offset in (before, after)):
        raise request.refusal(
            f"the stations of {part.chosen.called} run from {scale(part.first)} to {scale(part.last)}, but it runs "
            f"from 0 to {scale(length)}; export all its stations, and check the lengths and their order"
        )
    before, after = (offset if offset > ROUNDING * total else 0.0 for offset in (before, after))
    return Extent(part.first - before, part.last + after, length, (before, after))
