"""Measures the deck's bars at a section."""

from functools import lru_cache
from typing import NamedTuple

from .model import BarLayer, Deck


class Bars(NamedTuple):
    """The inputs of the rules for all the layers at a section. Depths are below the top of the slab."""

    A_rs: float = 0.0
    Q_rs: float = 0.0
    I_rs0: float = 0.0
    P_rs: float = 0.0
    M_rs: float = 0.0
    z_top: float = 0.0
    F_yrs: float = 0.0
    noncomposite: bool = False


NO_BARS = Bars()


def bars_at(deck: Deck | None, x: float) -> Bars:
    if deck and any(start <= x < end for start, end in deck.noncomposite):
        return Bars(noncomposite=True)
    return _totals(tuple(layer for layer in deck.bars if layer.start <= x < layer.end)) if deck else NO_BARS


def bar_ends(deck: Deck | None) -> list[float]:
    """Returns each position at which the bars that count may change."""
    return [x for stretch in (*deck.bars, *deck.noncomposite) for x in stretch[:2]] if deck else []


@lru_cache(maxsize=64)
def _totals(layers: tuple[BarLayer, ...]) -> Bars:
    if not layers:
        return NO_BARS
    return Bars(
        A_rs=sum(layer.area for layer in layers),
        Q_rs=sum(layer.area * layer.depth for layer in layers),
        I_rs0=sum(layer.area * layer.depth**2 for layer in layers),
        P_rs=sum(layer.area * layer.Fy for layer in layers),
        M_rs=sum(layer.area * layer.Fy * layer.depth for layer in layers),
        z_top=min(layer.depth for layer in layers),
        F_yrs=min(layer.Fy for layer in layers),
    )
