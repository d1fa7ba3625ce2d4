"""Adds factored loads into one."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from .concentrated import combined
from .curves import Curve, extremes, largest, locate
from .lengths import cut_at_landmarks
from .model import Diagram, Height, Kind, Load, Member, moments_to_rest
from .roundoff import load_directions, noise_of
from .shear import convention_of, names_an_envelope, slope_of

Factored = Sequence[tuple[float, Load]]

_HIGHEST_FIRST: tuple[Height, ...] = ("top", "shear-center", "mid-depth", "bottom")


def combine(name: str, kind: Kind, parts: Factored, member: Member) -> Load:
    moment = added((factor, load.moment) for factor, load in parts)
    total = Load(
        name=name,
        moment=moment,
        axial=added((factor, load.axial) for factor, load in parts),
        height=_height(parts, Load(name, moment), member),
        shear=_shear(parts, member),
        # The sign of a minor-axis moment need not be given, so none may cancel another.
        minor_moment=added((abs(factor), magnitude(load.minor_moment)) for factor, load in parts),
        kind=kind,
        on_steel=added((factor, load.on_steel) for factor, load in parts),
        long_term=added((factor, load.long_term) for factor, load in parts),
        concentrated=combined(parts),
        made_of=tuple(load for _, load in parts),
    )
    return with_lateral_stresses(total, parts, member.length)


def with_lateral_stresses(load: Load, parts: Factored, length: float) -> Load:
    """Gives a load the sum of the parts' lateral stresses. Their signs need not be given, so none cancels another."""
    top, bottom = (
        added((abs(factor), part.lateral_along(length)[flange]) for factor, part in parts) for flange in (0, 1)
    )
    varies = any(part.lateral_diagrams for _, part in parts)
    return replace(
        load, lateral_stress=(largest(top), largest(bottom)), lateral_diagrams=(top, bottom) if varies else None
    )


def added(diagrams: Iterable[tuple[float, Diagram]]) -> Diagram:
    given = [(factor, curves) for factor, curves in diagrams if curves]
    edges = sorted({x for _, curves in given for curve in curves for x in (curve.start, curve.end)})
    total = []
    for start, end in pairwise(edges):
        first = last = bow = 0.0
        for factor, curves in given:
            part = curves[locate(curves, start)].between(start, end)
            first, last, bow = first + factor * part.first, last + factor * part.last, bow + factor * part.bow
        total.append(Curve(start, end, first, last, bow))
    return tuple(total)


def magnitude(curves: Diagram) -> Diagram:
    """Returns the absolute value of a diagram of straight lines."""
    parts = [curve.between(*ends) for curve in curves for ends in cut_at_landmarks(curve)]
    return tuple(Curve(start, end, abs(first), abs(last)) for start, end, first, last, _ in parts)


def _shear(parts: Factored, member: Member) -> Diagram:
    """Shears that follow their moments' slopes under one sign convention add with their signs; others the worse way."""
    if not any(load.shear for _, load in parts):
        return ()
    given = [(factor, load.shear, convention_of(member, load)) for factor, load in parts if load.shear]
    convention = max((1, -1), key=lambda sign: sum(abs(f) * largest(V) for f, V, own in given if own == sign))
    signed = [(convention * factor, shear) for factor, shear, own in given if own == convention]
    apart = [[(factor, shear)] for factor, shear, own in given if own != convention]
    slopes = []
    for factor, load in parts:
        if not load.shear and names_an_envelope(load.name):
            apart.append([(factor, slope_of(member, load))])
        elif not load.shear:
            slopes.append((factor, slope_of(member, load)))
    # Positive shears on falling moments may be mere magnitudes, so they cancel no other load's slope.
    may_be_unsigned = convention < 0 and not any(extremes(shear)[0] for _, shear in signed)
    groups = [signed, slopes] if may_be_unsigned else [signed + slopes]
    return added((1.0, magnitude(added(group))) for group in groups + apart)


def heights_of(parts: Factored, member: Member) -> list[Height]:
    """Returns the heights at which the parts' transverse loads act, highest first."""
    heights = {load.height for factor, load in parts if factor and _directions(load, member)}
    return [height for height in _HIGHEST_FIRST if height in heights]


def _height(parts: Factored, total: Load, member: Member) -> Height:
    """Returns the most harmful of the parts' load heights."""
    heights = heights_of(parts, member) or ["mid-depth"]
    return heights[-1] if _directions(total, member) == {-1} else heights[0]


def _directions(load: Load, member: Member) -> set[int]:
    return load_directions(moments_to_rest(member, load, 0.0, member.length), noise_of(member, load))


def envelope(diagrams: Sequence[Diagram], sign: int) -> Diagram:
    """Returns the greatest of the diagrams at each place if `sign` is 1, or the least if it is −1."""
    found = diagrams[0]
    for other in diagrams[1:]:
        gaps = added([(sign, other), (-sign, found)])
        parts = [gap.between(*ends) for gap in gaps for ends in cut_at_landmarks(gap)]
        chosen = ((other if gap.at((gap.start + gap.end) / 2) > 0 else found, gap) for gap in parts)
        found = tuple(own[locate(own, (gap.start + gap.end) / 2)].between(gap.start, gap.end) for own, gap in chosen)
    return found


def level(member: Member, value: float = 0.0) -> Diagram:
    return (Curve(0.0, member.length, value, value),)


def as_given(loads: Sequence[Load]) -> dict[str, Load]:
    """Returns the loads behind these, by name, before any factor or P-delta."""
    return {part.name: part for load in loads for part in load.made_of or (load.first_order,)}
