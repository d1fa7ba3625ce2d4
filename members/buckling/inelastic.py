"""Buckling of a member whose sections soften as the load grows.

Stiffness only falls as the factor rises, so the member is stable below one factor and at none above it. The bisection
of the elastic analysis finds that factor, with the stiffness worked afresh at each trial.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from haunch.engine.numeric import Array
from haunch.engine.values import Procedure
from haunch.members.lengths import Case, Stretch

from .analyst import Analyst
from .eigen import is_stable, last_stable, lowest_factor
from .mesh import Mesh
from .out_of_plane import CEILING, Buckling, Problem, Solution

_BRACKET = 1e-4
"""How closely the factor is bracketed, as a share of itself, with the stiffness worked at each trial."""


class Softening(NamedTuple):
    x: Array
    """Close positions from left to right, with both sides of each step."""
    shares: Callable[[float], Array]
    """Maps a load factor to the share of its stiffness that the section keeps at each."""


class Model(NamedTuple):
    stretch: Stretch
    without_torsion: tuple[Stretch, ...]

    @classmethod
    def alone(cls, stretch: Stretch, torsion: bool) -> "Model":
        return cls(stretch, () if torsion else (stretch,))


def solve_softened(problem: Problem, softening: Softening) -> Buckling:
    def solve_on(mesh: Mesh, near: float) -> tuple[float, tuple[Array, Array]]:
        energy = problem.energy(mesh)

        def stiffness(factor: float) -> Array:
            return energy.stiffness(np.interp(energy.x, softening.x, softening.shares(factor)))

        factor = _first_unstable(stiffness, energy.geometric, near, problem.has_ceiling)
        return factor, (stiffness(factor), energy.geometric)

    return problem.refine(solve_on)


def _first_unstable(stiffness: Callable[[float], Array], geometric: Array, near: float, has_ceiling: bool) -> float:
    def stable(factor: float) -> bool:
        return is_stable(stiffness(factor), geometric, factor)

    if not stable(0.0):
        return math.nan
    if has_ceiling and stable(CEILING):
        return CEILING
    low = last_stable(stable, near, _BRACKET)
    # Over so narrow a bracket the stiffness falls in a straight line, which is quicker than working it again.
    width, start = low * _BRACKET, stiffness(low)
    rest = lowest_factor(start + low * geometric, stiffness(low + width) - start + width * geometric)
    return low + width * (rest if rest <= 1 else 0)


class InelasticAnalyst:
    """Runs and caches the inelastic analyses of one set of rules, on the models of an elastic analyst.

    `softening` gives that of a stretch of a case's member, under the case's load.
    """

    def __init__(self, elastic: Analyst, softening: Callable[[Case, Stretch], Softening]) -> None:
        self.elastic, self.softening = elastic, softening
        self._solved: dict[object, Solution] = {}

    def procedures(self, cases: Sequence[Case]) -> dict[str, Procedure]:
        """Returns the functions behind the rules' solve(...) calls, for these cases."""

        def each(solve: Callable[[Case, bool], float]) -> Procedure:
            def run(wanted: Array, torsion: Array) -> Array:
                rows = zip(cases, wanted, torsion, strict=True)
                return np.array([solve(case, bool(counted)) if asked else math.nan for case, asked, counted in rows])

            return run

        def of_length(name: str) -> Procedure:
            solve = each(lambda case, torsion: getattr(self._solve(case, self.of_length(case, torsion)), name))

            def run(wanted: Array, torsion: Array) -> Array:
                self.elastic.note_slender(cases, torsion)
                return solve(wanted, torsion)

            return run

        def of_bay(name: str) -> Procedure:
            return each(lambda case, torsion: getattr(self._solve(case, Model.alone(case.bay.stretch, torsion)), name))

        return {
            "softened_factor": of_length("factor"),
            "softened_elements": of_length("elements"),
            "softened_change": of_length("change"),
            "softened_bay_factor": of_bay("factor"),
            "softened_bay_change": of_bay("change"),
            "softened_weakest_factor": each(self._weakest_length),
        }

    def of_length(self, case: Case, torsion: bool) -> Model:
        return Model(*self.elastic.model_of(case, torsion))

    def at_factor(self, case: Case, model: Model, factor: float) -> tuple[Array, Array, Buckling]:
        """Returns positions, the share of the stiffness at each under this load factor, and how that member buckles."""
        x, shares = self.softening(case, model.stretch)
        frozen = shares(factor)
        return x, frozen, solve_softened(self.elastic.problem(case, *model), Softening(x, lambda _: frozen))

    def _weakest_length(self, case: Case, torsion: bool) -> float:
        factors = (self._solve(case, Model.alone(length, torsion)).factor for length in case.bay.lengths)
        # A length with no moment never buckles.
        return min(filter(math.isfinite, factors), default=math.nan)

    def _solve(self, case: Case, model: Model) -> Solution:
        key = (case.member, case.load, model)
        if key not in self._solved:
            found = solve_softened(self.elastic.problem(case, *model), self.softening(case, model.stretch))
            self._solved[key] = Solution(found.factor, found.change, found.elements)
        return self._solved[key]
