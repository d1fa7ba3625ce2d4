"""Runs the buckling analyses that the rules ask for, once each."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

import numpy as np

from haunch.engine.evaluation import Procedure
from haunch.engine.numeric import Array

from .lengths import Case
from .model import Settings

if TYPE_CHECKING:
    from .buckling import Buckling, Stretch


class Analyst:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self._solved: dict[object, Buckling] = {}
        self._slender: dict[int, dict[Stretch, bool]] = {}

    def procedures(self, cases: Sequence[Case]) -> dict[str, Procedure]:
        """What the rules' solve(...) calls mean for these cases."""

        def bending(read: Callable[["Buckling"], float]) -> Procedure:
            def run(wanted: Array, torsion: Array) -> Array:
                # A model of the whole member needs to know of every length before any is solved.
                for case, counted in zip(cases, torsion, strict=True) if self.settings.continuous else ():
                    self._slender.setdefault(id(case.load), {}).setdefault((case.start, case.end), not counted)
                return _each(wanted, lambda row: read(self.bending(cases[row], bool(torsion[row]))))

            return run

        def compression(read: Callable[["Buckling"], float]) -> Procedure:
            return lambda wanted: _each(wanted, lambda row: read(self.compression(cases[row])))

        readings: dict[str, Callable[[Buckling], float]] = {
            "factor": lambda solved: solved.factor,
            "elements": lambda solved: len(solved.mesh),
            "change": lambda solved: solved.change,
        }
        return {
            f"{kind.__name__}_{name}": kind(read) for kind in (bending, compression) for name, read in readings.items()
        }

    def bending(self, case: Case, torsion: bool) -> "Buckling":
        stretch = self.settings.modelled(case.member, (case.start, case.end))
        slender = self._slender.get(id(case.load), {}) | {(case.start, case.end): not torsion}
        without = tuple(sorted(part for part, dropped in slender.items() if dropped))
        key = (id(case.member), id(case.load), stretch, without)
        if key not in self._solved:
            from .buckling import under_bending

            self._solved[key] = under_bending(
                case.member, case.load, stretch, self.settings.ends_of(case.member, stretch), without
            )
        return self._solved[key]

    def compression(self, case: Case) -> "Buckling":
        stretch = self.settings.modelled(case.member, case.bay)
        key = (id(case.member), stretch)
        if key not in self._solved:
            from .buckling import under_compression

            self._solved[key] = under_compression(case.member, stretch, self.settings.ends_of(case.member, stretch))
        return self._solved[key]


def _each(wanted: Array, solve: Callable[[int], float]) -> Array:
    return np.array([solve(row) if want else np.nan for row, want in enumerate(wanted)], float)
