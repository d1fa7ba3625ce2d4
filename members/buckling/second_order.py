"""Adds a member's own P-delta moments to a load."""

import math
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

import numpy as np

from haunch.engine.numeric import Array
from haunch.members.curves import Curve, extremes, largest
from haunch.members.model import Load, Member, PDelta, Settings
from haunch.members.roundoff import noise_of

from .in_plane import chains_of
from .profile import sample

Along = Callable[[Array, Array], Array]
"""Gives values at some positions. The second argument says which side of a jump each is on."""

_PARTS = 8
"""The added moment is drawn as at least this many parabolas."""
_NEARLY_BUCKLED = 0.99
"""The moments grow no further beyond this share of the buckling load, so that they stay finite."""


def amplified(member: Member, load: Load, settings: Settings, alpha: float) -> Load:
    """Returns the load with the P-delta that `settings` ask for, found under `alpha` times its axial forces."""
    load = load.first_order
    whole = settings.second_order == "amplify"
    if settings.second_order == "included" or not (whole or load.w) or not load.axial:
        return load
    noise = noise_of(member, load)
    if extremes(load.axial)[1] <= noise.axial or largest(load.moment) <= noise.residue:
        return load

    # A frame's sway is no part of the member's own P-delta, but a cantilever's is.
    length = settings.in_plane(member) if any(member.tips) else min(settings.in_plane(member), member.length)
    chains = chains_of(member, load.axial, length)
    gamma_e = min(chain.factor() * (chain.effective_length / length) ** 2 for chain in chains)
    if math.isinf(gamma_e):
        return load
    factor = min(alpha, _NEARLY_BUCKLED * gamma_e)
    # On a cantilever, the typed moment at the root is part of the diagram of w.
    only_w = not (whole or any(member.tips))
    source = _moment_of_w(member, load) if only_w else lambda x, near: sample(load.moment, x, near)[0]

    chain = chains[0]
    is_solved = len(chains) == 1 and math.isclose(chain.effective_length, length)
    is_solved &= math.isclose(chain.nodes[-1] - chain.nodes[0], member.length)
    at_nodes = chain.added_moments(source(chain.x, chain.x), factor) if is_solved else None

    def added(x: Array, near: Array) -> Array:
        # Where the supports are not known, neither is the deflected shape, so B_1 is taken with C_m = 1.
        more = (
            source(x, near) * factor / (gamma_e - factor) if at_nodes is None else np.interp(x, chain.nodes, at_nodes)
        )
        return np.where(more * load.w < 0, 0.0, more) if only_w else more

    return replace(load, moment=_with(load.moment, added), p_delta=PDelta(load, gamma_e, whole))


def _moment_of_w(member: Member, load: Load) -> Along:
    """The simple span's moment, less the typed moments where they oppose it and so hold the member straighter."""

    def at(x: Array, near: Array) -> Array:
        simple = load.w * x * (member.length - x) / 2
        typed = sample(load.moment, x, near)[0] - simple
        return np.asarray(simple + np.where(typed * load.w < 0, typed, 0.0))

    return at


def _with(moments: tuple[Curve, ...], added: Along) -> tuple[Curve, ...]:
    """Cuts each curve into parts, and adds to each the parabola through three values of `added`."""
    parts = []
    for curve in moments:
        count = math.ceil(_PARTS * (curve.end - curve.start) / moments[-1].end)
        parts += [curve.between(*ends) for ends in pairwise(np.linspace(curve.start, curve.end, count + 1).tolist())]
    start, end, first, last, bow = np.array(parts).T
    middle = (start + end) / 2
    left, centre, right = (added(x, middle) for x in (start, middle, end))
    more_bow = 2 * (left + right - 2 * centre) / (end - start) ** 2
    return tuple(map(Curve._make, np.array([start, end, first + left, last + right, bow + more_bow]).T.tolist()))
