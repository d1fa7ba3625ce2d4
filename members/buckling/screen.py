"""The quick test and the full analysis, of many plain lengths at once."""

from collections.abc import Sequence

from .eigen import is_positive_definite, lowest_factor
from .out_of_plane import COARSE_MARGIN, SETTLED, Solution
from .plain import Meshes, Trial, in_groups


def surely_above(trials: Sequence[Trial]) -> list[bool]:
    """For each, whether it buckles above its factor, on the mesh and with the margin of `Problem.surely_above`."""
    return in_groups(_stable, [Trial(t.member, t.load, t.torsion, t.factor * COARSE_MARGIN) for t in trials])


def solved(trials: Sequence[Trial]) -> list[Solution | None]:
    """For each, what `Problem.solve` would find, or None if one halving of the mesh does not settle it."""
    return in_groups(_solved, trials)


def _stable(trials: list[Trial]) -> list[bool]:
    return list(map(is_positive_definite, Meshes(trials, halvings=1).under_load()))


def _solved(trials: list[Trial]) -> list[Solution | None]:
    coarse, fine = (Meshes(trials, halvings).matrices() for halvings in (0, 1))
    found: list[Solution | None] = []
    for coarse_pair, (stiffness, geometric) in zip(coarse, fine, strict=True):
        first = lowest_factor(*coarse_pair)
        factor = lowest_factor(stiffness, geometric, near=first)
        change = abs(first / factor - 1)
        found.append(Solution(factor, change, elements=stiffness.shape[1] // 4 - 1) if change < SETTLED else None)
    return found
