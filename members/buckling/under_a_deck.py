"""The load for the buckling analysis once a deck has hardened.

The deck holds the top flange, so only compression in the bottom flange can buckle the girder. The model keeps the
bare steel's stiffness, and takes no restraint from the deck (Slein and White 2019, §5.2).
"""

from collections.abc import Callable, Mapping
from functools import lru_cache
from itertools import pairwise

import numpy as np

from haunch.engine.numeric import Array
from haunch.members.curves import Curve, locate
from haunch.members.deck import Bars, bar_ends, bars_at
from haunch.members.lengths import landmarks
from haunch.members.model import Load, Member

_PARTS = 4

StagedMoment = Callable[[Mapping[str, Array]], Array]
"""Maps the rules' inputs to the moment that gives bare steel the staged stress in the bottom flange."""


@lru_cache(maxsize=64)
def hogging_load(member: Member, load: Load, staged: StagedMoment | None) -> Load:
    """Returns the moments that compress the bottom flange. Without `staged`, the steel alone carries them."""
    edges = {member.length, *(part.start for parts in (load.moment, member.depth, member.sections) for part in parts)}
    edges.update(x for curve in load.moment for x in landmarks(curve))
    edges.update([*bar_ends(member.deck), *(brace.at for brace in member.braces)])
    starts, ends = np.array(list(pairwise(sorted(edges)))).T
    places = np.column_stack([*(starts + (ends - starts) * n / _PARTS for n in range(_PARTS)), ends])
    x, near = places.ravel(), ((starts + ends) / 2).repeat(_PARTS + 1)
    moments = -staged(_bottom_flange_inputs(member, load, x, near)) if staged else _at(load.moment, x, near)
    hogging = np.minimum(moments, 0).reshape(places.shape)
    curves = [
        Curve(a, b, *pair)
        for own_places, own_moments in zip(places.tolist(), hogging.tolist(), strict=True)
        for (a, b), pair in zip(pairwise(own_places), pairwise(own_moments), strict=True)
        if b > a
    ]
    return Load(load.name, tuple(curves), height=load.height)


def _at(curves: tuple[Curve, ...], x: Array, near: Array) -> Array:
    return np.array(
        [curves[locate(curves, side)].at(place) if curves else 0.0 for place, side in zip(x, near, strict=True)]
    )


def _bottom_flange_inputs(member: Member, load: Load, x: Array, near: Array) -> dict[str, Array]:
    """Returns the rules' inputs at x, seen from the bottom flange. `near` picks the side of a step."""
    assert member.deck is not None
    total, on_steel, long_term = (-_at(curves, x, near) for curves in (load.moment, load.on_steel, load.long_term))
    sizes = np.array([member.sections[locate(member.sections, each)].sizes for each in near]).T
    bars = np.array([bars_at(member.deck, each) for each in near]).T
    is_alone = bars[Bars._fields.index("noncomposite")] > 0
    on_steel, long_term = np.where(is_alone, total, on_steel), np.where(is_alone, 0, long_term)
    inputs = {
        **member.inputs.whole,
        **dict(zip(("b_ft", "t_ft", "b_fc", "t_fc", "t_w"), sizes, strict=True)),
        **dict(zip(Bars._fields, bars, strict=True)),
        "side": -1.0,
        "h": _at(member.depth, x, near),
        "t_h": member.deck.haunch,
        "M_D1": on_steel,
        "M_D2": long_term,
        "M_ST": total - on_steel - long_term,
    }
    return {name: np.atleast_2d(values) for name, values in inputs.items()}
