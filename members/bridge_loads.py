"""What a bridge girder's checks need of its loads besides their sums: the fatigue load, and the regions for studs."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise

from .combinations import added, envelope, level, magnitude
from .curves import clip, extremes, largest, locate
from .lengths import cut_at_landmarks, landmarks
from .model import Diagram, Load, Member, StudRegion
from .shear import convention_of, shear_of

_NONE = 0.05
"""A permanent moment below this share of the largest counts as none, as at the end of a span."""
_LEAST_PEAK = 0.1
"""A stretch whose live load moment is below this share of the largest is an overhang or a stub, and no span."""


def fatigue_load(
    name: str, member: Member, DC: Sequence[Load], DW: Sequence[Load], trucks: Sequence[Load], service: Sequence[Load]
) -> Load:
    """`service` are the Service II combinations, which tell where a deck without bars is cracked."""
    nothing = level(member)
    moments = [nothing, *(truck.moment for truck in trucks)]
    on_steel = [load for load in (*DC, *DW) if load.on_steel]
    diagrams = {
        "M_Tmax": envelope(moments, 1),
        "M_Tmin": envelope(moments, -1),
        "M_P1": _sum(member, [load.moment for load in on_steel]),
        "M_P2": _sum(member, [load.moment for load in DC if load not in on_steel]),
        "M_DW": _sum(member, [load.moment for load in DW if load not in on_steel]),
        "M_II": envelope([nothing, *(added([(1, each.moment), (-1, each.on_steel)]) for each in service)], -1),
        **_shears(member, [*DC, *DW], trucks),
    }
    parts = (*DC, *DW, *trucks)
    forces = tuple(force._replace(most=0.0, least=0.0, summed=False) for force in trucks[0].concentrated)
    composite = member.deck is not None
    return Load(
        name, nothing, kind="fatigue", composite=composite, made_of=parts, concentrated=forces, fatigue=diagrams
    )


def _sum(member: Member, diagrams: Sequence[Diagram]) -> Diagram:
    return added((1.0, each) for each in (level(member), *diagrams))


def _shears(member: Member, permanent: Sequence[Load], trucks: Sequence[Load]) -> dict[str, Diagram]:
    """Where the signs of the shears cannot be trusted, the truck's larger extreme is taken to add to the rest."""
    shears = [shear_of(member, truck) for truck in trucks]
    most, least = (envelope([level(member), *shears], sign) for sign in (1, -1))
    is_unsigned = all(truck.shear and not extremes(truck.shear)[0] for truck in trucks)
    if is_unsigned and len(trucks) == 2:
        least = added([(-1.0, envelope(shears, -1))])
    conventions = {convention_of(member, load) if load.shear else 1 for load in permanent if _has_shear(member, load)}
    typed_alike = len({bool(load.shear) for load in (*permanent, *trucks) if _has_shear(member, load)}) <= 1
    own = [shear_of(member, load) for load in permanent]
    if conventions in ({1}, {-1}) and typed_alike and not is_unsigned:
        return {"V_P": _sum(member, own), "V_Tmax": most, "V_Tmin": least}
    larger = envelope([most, magnitude(least)], 1)
    return {
        "V_P": _sum(member, list(map(magnitude, own))),
        "V_Tmax": larger,
        "V_Tmin": added([(1.0, larger), (-1.0, most), (1.0, least)]),
    }


def _has_shear(member: Member, load: Load) -> bool:
    return largest(shear_of(member, load)) > 0


def span_ends(member: Member, permanent: Diagram) -> list[float]:
    """Returns the member's ends and its supports. With none between the ends, each peak of hogging is one."""
    inner = [each.at for each in member.bearings if each.is_support and 0 < each.at < member.length]
    if not inner:
        parts = [curve.between(*ends) for curve in permanent for ends in cut_at_landmarks(curve)]
        lobes = (list(group) for hogs, group in groupby(parts, key=lambda part: part.first + part.last < 0) if hogs)
        peaks = (
            min((M, x) for part in lobe for x, M in ((part.start, part.first), (part.end, part.last))) for lobe in lobes
        )
        inner = [x for _, x in peaks if is_pier(permanent, x)]
    return sorted({0.0, member.length, *inner})


def is_pier(permanent: Diagram, x: float) -> bool:
    return _value(permanent, x) < -_NONE * largest(permanent)


def _value(diagram: Diagram, x: float) -> float:
    return diagram[locate(diagram, x)].at(x)


def with_stud_regions(member: Member, loads: Sequence[Load]) -> list[Load]:
    """Gives the regions of each span to the strength load whose live load sags most in that span."""
    live = {
        load: added([(1, load.moment), (-1, load.on_steel), (-1, load.long_term)])
        for load in loads
        if load.composite and load.kind == "strength"
    }
    if not live:
        return list(loads)
    first = next(iter(live))
    permanent = added([(1, first.on_steel), (1, first.long_term)])
    permanent = permanent if largest(permanent) else first.moment
    if not any(extremes(diagram)[1] for diagram in live.values()):
        live = {load: load.moment for load in live}
    greatest = max(extremes(diagram)[1] for diagram in live.values())
    regions: dict[Load, tuple[StudRegion, ...]] = {}
    for span in pairwise(span_ends(member, permanent)):
        peaks = {load: _peak(clip(diagram, *span)) for load, diagram in live.items()}
        load = max(peaks, key=lambda each: peaks[each][0])
        moment, x = peaks[load]
        if moment > _LEAST_PEAK * greatest:
            regions[load] = (*regions.get(load, ()), *_regions(member, permanent, x, span))
    return [replace(load, stud_regions=regions[load]) if load in regions else load for load in loads]


def _peak(diagram: Diagram) -> tuple[float, float]:
    """Returns the greatest value and where it is; on a plateau, its middle."""
    values = [(curve.at(x), x) for curve in diagram for x in (curve.start, curve.end, *landmarks(curve))]
    most = max(value for value, _ in values)
    places = [x for value, x in values if value >= most - 1e-9 * abs(most)]
    return most, (min(places) + max(places)) / 2


def _regions(member: Member, permanent: Diagram, peak: float, span: tuple[float, float]) -> Iterator[StudRegion]:
    """A stretch that ends where the girder still sags is only a part of a region, and is left out."""
    bare = member.deck.noncomposite if member.deck else ()
    if any(start <= peak <= end for start, end in bare):
        return
    for edge in span:
        low, high = sorted((peak, edge))
        stops = [x for stretch in bare for x in stretch if low <= x <= high]
        if stops:
            start, end = sorted((peak, min(stops, key=lambda x: abs(x - peak))))
            yield StudRegion(start, end, None)
        elif high > low and _value(permanent, edge) <= _NONE * largest(permanent):
            yield StudRegion(low, high, edge if is_pier(permanent, edge) else None)
