"""What the analysis is loaded with once a deck has hardened.

The deck holds the top flange, so only compression in the bottom flange can buckle the girder. The model keeps the
bare steel's stiffness, and takes no restraint from the deck (Slein and White 2019, §5.2).
"""

from functools import lru_cache
from itertools import pairwise

from haunch.members.curves import Curve, locate
from haunch.members.deck import bar_ends, bars_at
from haunch.members.lengths import landmarks
from haunch.members.model import Deck, Load, Member

_PARTS = 4

Area = tuple[float, float, float]
"""An area, the height of its centroid above the top of the web, and its own second moment."""


@lru_cache(maxsize=64)
def hogging_load(member: Member, load: Load, staged: bool) -> Load:
    """The moments that give bare steel the bottom flange's compression: as `staged`, or in the steel alone."""
    edges = {
        x for curves in (load.moment, member.depth, member.sections) for part in curves for x in (part.start, part.end)
    }
    edges.update(x for curve in load.moment for x in landmarks(curve))
    edges.update([*bar_ends(member.deck), *(brace.at for brace in member.braces)])
    curves = []
    for start, end in pairwise(sorted(edges)):
        middle = (start + end) / 2
        places = [start, *(start + (end - start) * n / _PARTS for n in range(1, _PARTS)), end]
        moments = [
            min(_equivalent(member, load, x, middle) if staged else _at(load.moment, x, middle), 0) for x in places
        ]
        curves += [
            Curve(a, b, *pair) for (a, b), pair in zip(pairwise(places), pairwise(moments), strict=True) if b > a
        ]
    return Load(load.name, tuple(curves), height=load.height)


def _at(curves: tuple[Curve, ...], x: float, near: float) -> float:
    return curves[locate(curves, near)].at(x) if curves else 0.0


def _equivalent(member: Member, load: Load, x: float, near: float) -> float:
    """`near` says which side of a step x is on."""
    assert member.deck is not None
    (top, bottom, web), h = member.sections[locate(member.sections, near)].plates, member.depth_at(x)
    steel = [_rectangle(top.b, top.t, 0), _rectangle(web.t, h, -h), _rectangle(bottom.b, bottom.t, -h - bottom.t)]
    total, on_steel, long_term = (_at(curves, x, near) for curves in (load.moment, load.on_steel, load.long_term))
    later = zip((long_term, total - on_steel - long_term), _decks(member.deck, near, total < on_steel), strict=True)
    face = -h - bottom.t
    return on_steel + sum(moment * _modulus(steel, face) / _modulus([*steel, deck], face) for moment, deck in later)


def _decks(deck: Deck, x: float, cracked: bool) -> list[Area]:
    """What the deck adds in the long term and in the short."""
    if cracked:
        bars = bars_at(deck, x)
        return [(bars.A_rs, deck.haunch + deck.thickness - bars.z_rs, bars.I_rs)] * 2
    return [_rectangle(deck.width / n, deck.thickness, deck.haunch) for n in (3 * deck.n, deck.n)]


def _rectangle(width: float, height: float, base: float) -> Area:
    return width * height, base + height / 2, width * height**3 / 12


def _modulus(areas: list[Area], face: float) -> float:
    centroid = sum(area * z for area, z, _ in areas) / sum(area for area, _, _ in areas)
    return sum(own + area * (z - centroid) ** 2 for area, z, own in areas) / (centroid - face)
