"""Analyses many plain lengths at once, for a batch. A plain length lies between forks and has no point load.

The mesh and the energy terms are those of the full analysis. All elements have the same shape functions, so one matrix
product assembles them.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import fields
from itertools import pairwise
from typing import NamedTuple, TypeVar

import numpy as np

from haunch.engine.numeric import Array
from haunch.members.curves import locate
from haunch.members.model import Load, Member

from .eigen import is_positive_definite, lowest_factor
from .mesh import COLUMN, ELEMENTS, FREEDOM_POWERS, GAUSS, ROW, ROW_POWERS, WEIGHTS, unit_interpolation
from .out_of_plane import COARSE_MARGIN, SETTLED, Solution, bending_density, elastic_density, is_gentle, joints_of
from .profile import Profile, on_curves

Outcome = TypeVar("Outcome")

_ALONG = (1 + GAUSS) / 2
_UNIT = unit_interpolation(_ALONG)
_PRODUCTS = np.zeros((6, 6, len(GAUSS), 64))
"""Maps a density term at the Gauss points of an element of length 1 to its matrix in band form."""
_PRODUCTS[..., 8 * COLUMN + ROW - COLUMN] = np.einsum(
    "g,gia,gja->ijga", WEIGHTS / 2, _UNIT[..., ROW], _UNIT[..., COLUMN]
)
_POWERS = np.zeros(64, int)
"""The power of an element's length on each entry of that matrix."""
_POWERS[8 * COLUMN + ROW - COLUMN] = 1 + FREEDOM_POWERS[ROW] + FREEDOM_POWERS[COLUMN]
_AT_A_TIME = 64
"""The most lengths in a group. More would outgrow the processor's cache."""
# What a plain length may have: first what the quick analysis models, then what no analysis in bending reads.
# Any other field must have its default, so a new feature takes the full analysis until it is listed here.
_OF_A_MEMBER = {"length", "depth", "sections", "E", "G", "line"}
_OF_A_MEMBER |= {
    "inputs",
    "rolled",
    "kink_stiffeners",
    "stiffeners",
    "continues",
    "bearings",
    "holes",
    "knees",
    "along",
}
_OF_A_LOAD = {"moment", "height"}
_OF_A_LOAD |= {"name", "parent", "kind", "axial", "shear", "minor_moment", "lateral_stress", "concentrated"}


class Trial(NamedTuple):
    """A plain length, and a factor on its load."""

    member: Member
    load: Load
    torsion: bool
    factor: float = 1.0


def is_plain(member: Member, load: Load) -> bool:
    """Whether a member between forks has only what the quick analysis models, or what no analysis reads."""
    if len(load.moment) > 1 or _sets_other_fields(member, _OF_A_MEMBER) or _sets_other_fields(load, _OF_A_LOAD):
        return False
    # Each step and kink must have room for a node of its own.
    return is_gentle(member) and all(b - a > 0.01 * member.length for a, b in _between_joints(member))


def _sets_other_fields(whole: Member | Load, allowed: set[str]) -> bool:
    return any(getattr(whole, each.name) != each.default for each in fields(whole) if each.name not in allowed)


def surely_above(trials: Sequence[Trial]) -> list[bool]:
    """Does what `Problem.surely_above` does, for each trial and its factor."""
    return _in_groups(_stable, [trial._replace(factor=trial.factor * COARSE_MARGIN) for trial in trials])


def solved(trials: Sequence[Trial]) -> list[Solution | None]:
    """Does what `Problem.solve` does, for each trial. Gives None where one halving of the mesh is not enough."""
    return _in_groups(_solved, trials)


def _stable(trials: list[Trial]) -> Iterator[bool]:
    meshes = _Meshes(trials, halvings=1)
    return map(is_positive_definite, meshes.bands(meshes.elastic + meshes.geometric, on_held=1))


def _solved(trials: list[Trial]) -> Iterator[Solution | None]:
    coarse, fine = (_Meshes(trials, halvings).matrices() for halvings in (0, 1))
    for coarse_pair, (stiffness, geometric) in zip(coarse, fine, strict=True):
        first = lowest_factor(*coarse_pair)
        factor = lowest_factor(stiffness, geometric, near=first)
        change = abs(first / factor - 1)
        yield Solution(factor, change, elements=stiffness.shape[1] // 4 - 1) if change < SETTLED else None


def _in_groups(work: Callable[[list[Trial]], Iterator[Outcome]], trials: Sequence[Trial]) -> list[Outcome]:
    """Calls `work` on each group of trials that can be meshed together, and returns the outcomes in order."""
    alike: dict[object, list[int]] = {}
    for number, (member, load, _, _) in enumerate(trials):
        alike.setdefault((member.E, member.G, member.line, load.height), []).append(number)
    found: dict[int, Outcome] = {}
    for numbers in alike.values():
        for start in range(0, len(numbers), _AT_A_TIME):
            part = numbers[start : start + _AT_A_TIME]
            with np.errstate(all="ignore"):
                found.update(zip(part, work([trials[each] for each in part]), strict=True))
    return [found[number] for number in range(len(trials))]


class _Meshes:
    """The energy at the Gauss points of a group of trials, on the meshes of `coarsest_nodes` after `halvings`."""

    def __init__(self, trials: Sequence[Trial], halvings: int) -> None:
        gaps = np.array([row for number, trial in enumerate(trials) for row in _stretch_rows(number, trial)]).T
        owner, start, end, length = gaps[:4]
        parts = 2**halvings * np.ceil((end - start) / length * ELEMENTS - 1e-6).astype(int)
        self.owner = owner.astype(int).repeat(parts)
        self.size = ((end - start) / parts).repeat(parts)
        within_gap = np.arange(len(self.size)) - (parts.cumsum() - parts).repeat(parts)
        x = (start.repeat(parts)[:, None] + self.size[:, None] * (within_gap[:, None] + _ALONG)).ravel()

        (torsion, factor, w), sizes, depth, moment = np.split(gaps[4:].repeat(parts * len(GAUSS), axis=1), [3, 8, 13])
        member, load = trials[0].member, trials[0].load
        profile = Profile(member.line, sizes, *on_curves(depth, x))
        self.elastic = elastic_density(member, profile, torsion)
        self.geometric = bending_density(factor * on_curves(moment, x)[0], factor * w, load.height, profile)

    def matrices(self) -> list[tuple[Array, Array]]:
        """Returns each length's elastic and geometric matrix."""
        return list(zip(self.bands(self.elastic, on_held=1), self.bands(self.geometric, on_held=0), strict=True))

    def bands(self, density: Array, on_held: float) -> list[Array]:
        """Returns each length's matrix in lower band form. `on_held` is the diagonal term of a held freedom."""
        local = _element_matrices(density, self.size)
        # Each length has one node more than it has elements, and at its two ends sway and twist are held.
        nodes = np.bincount(self.owner) + 1
        first_node, ends = np.arange(len(self.size)) + self.owner, nodes.cumsum()
        by_node = np.zeros((ends[-1], 32))
        by_node[first_node] = local[:, :32]
        by_node[first_node + 1] += local[:, 32:]
        band = by_node.reshape(-1, 8)
        held = (4 * np.concatenate([ends - nodes, ends - 1])[:, None] + [0, 2]).reshape(-1, 1)
        band[(held - np.arange(8)).clip(0), np.minimum(held, np.arange(8))] = 0
        band[held[:, 0]] = on_held * np.eye(8)[0]
        return [band[first:last].T for first, last in pairwise([0, *(4 * ends).tolist()])]


def _between_joints(member: Member) -> list[tuple[float, float]]:
    return list(pairwise(sorted({*joints_of(member), member.length})))


def _stretch_rows(number: int, trial: Trial) -> list[tuple[float, ...]]:
    """Returns a row of properties for each stretch between joints."""
    member, load, torsion, factor = trial
    rows: list[tuple[float, ...]] = []
    for start, end in _between_joints(member):
        section, run = member.sections[locate(member.sections, start)], member.depth[locate(member.depth, start)]
        rows.append((number, start, end, member.length, torsion, factor, load.w, *section.sizes, *run, *load.moment[0]))
    return rows


def _element_matrices(density: Array, size: Array) -> Array:
    """Returns each element's matrix as a row, skipping the density terms that are zero throughout."""
    i, j = np.nonzero(density.any(axis=0))
    powers = np.cumprod([np.ones_like(size), size, size, size, size], axis=0)
    terms = density.transpose(1, 2, 0)[i, j].reshape(len(i), len(size), len(GAUSS))
    terms /= powers[ROW_POWERS[i] + ROW_POWERS[j], :, None]
    return np.asarray(
        terms.transpose(1, 0, 2).reshape(len(size), -1) @ _PRODUCTS[i, j].reshape(-1, 64) * powers[_POWERS].T
    )
