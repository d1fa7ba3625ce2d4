"""Runs the buckling analyses that the rules ask for, once each."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from haunch.engine.numeric import Array
from haunch.engine.values import Procedure
from haunch.members.curves import Curve
from haunch.members.lengths import Case, Stretch
from haunch.members.model import Load, Settings

from .in_plane import equivalent_force, equivalent_inertia
from .out_of_plane import Buckling, Problem, Solution, under_bending, under_compression
from .plain import Trial, is_plain, solved, surely_above
from .under_a_deck import StagedMoment, hogging_load

_FORKS = ("fork", "fork")

_Question = tuple[Case, Stretch, bool, float]
"""Asks whether a stretch of a case, with or without torsion, surely buckles above a factor."""


class Analyst:
    """Runs and caches analyses. Give `staged` if a deck shares the moment. `torsion` means St Venant torsion counts."""

    def __init__(self, settings: Settings, staged: StagedMoment | None = None) -> None:
        self.settings, self.staged = settings, staged
        self._solved: dict[object, Buckling] = {}
        self._plain: dict[tuple[Case, bool], Solution | None] = {}
        self._weakest: dict[object, float] = {}
        self._inertia = cache(equivalent_inertia)
        self._force = cache(equivalent_force)
        self._slender: dict[Load, dict[Stretch, bool]] = {}
        self._answers: dict[_Question, bool] = {}
        self._known_above: dict[tuple[Case, Stretch], float] = {}
        """A factor that each stretch is known to exceed if its torsion is counted."""

    def procedures(self, cases: Sequence[Case]) -> dict[str, Procedure]:
        """Returns the functions behind the rules' solve(...) calls, for these cases."""

        def together(solve: Callable[[list[Any]], Sequence[float]]) -> Procedure:
            """Adapts a function that takes a list with the case and the operands of each wanted row."""

            def run(wanted: Array, *operands: Array) -> Array:
                rows = np.flatnonzero(wanted).tolist()
                found = np.full(len(cases), np.nan)
                found[rows] = solve([(cases[row], *(each[row] for each in operands)) for row in rows])
                return found

            return run

        def each(solve: Callable[..., float]) -> Procedure:
            return together(lambda asked: [solve(*key) for key in asked])

        def analysed(name: str, solve: Callable[[Case, bool], Solution]) -> Procedure:
            return together(lambda asked: [getattr(solution, name) for solution in self._solutions(asked, solve)])

        def of_length(name: str) -> Procedure:
            def run(wanted: Array, torsion: Array) -> Array:
                self.note_slender(cases, torsion)
                return analysed(name, self.bending)(wanted, torsion)

            return run

        def in_bay(case: Case, torsion: bool) -> Solution:
            return self.alone(case, case.bay.stretch, torsion)

        elastic_factor = analysed("factor", lambda case, _: self.elastic(case))
        return {
            "bending_factor": of_length("factor"),
            "bending_elements": of_length("elements"),
            "bending_change": of_length("change"),
            "fork_factor": analysed("factor", lambda case, torsion: self.alone(case, case.stretch, torsion)),
            "mid_depth_factor": each(
                lambda case, torsion: self.alone(_at_mid_depth(case), case.stretch, torsion).factor
            ),
            "weakest_factor": each(self.weakest_length),
            "bay_factor": analysed("factor", in_bay),
            "bay_change": analysed("change", in_bay),
            "elastic_factor": lambda wanted: elastic_factor(wanted, np.ones(len(cases))),
            "compression_factor": each(lambda case: self.compression(case).factor),
            "compression_change": each(lambda case: self.compression(case).change),
            "diagram_factor": each(lambda case: self.under_diagram(case).factor),
            "diagram_change": each(lambda case: self.under_diagram(case).change),
            "equivalent_force": each(lambda case, length: self._force(case.member, case.load.axial, length)),
            "in_plane_inertia": each(lambda case, length: self._inertia(case.member, length)),
            "bending_above": together(lambda asked: self._above([(c, c.stretch, bool(t), f) for c, t, f in asked])),
            "elastic_above": together(lambda asked: self._above([(c, self._bay_model(c), True, f) for c, f in asked])),
            "compression_above": each(lambda case, force: self._under_compression(case).surely_above(force)),
        }

    def bending(self, case: Case, torsion: bool) -> Buckling:
        """Analyses the case's own length, or the whole member if it is continuous."""
        return self._solve_bending(case, *self.model_of(case, torsion))

    def model_of(self, case: Case, torsion: bool) -> tuple[Stretch, tuple[Stretch, ...]]:
        """Returns the stretch that `bending` analyses, and the parts of it that lose their torsion."""
        slender = self._slender.get(case.load, {}) | {case.stretch: not torsion}
        without = tuple(sorted(part for part, dropped in slender.items() if dropped))
        return self.settings.modelled(case.member, case.stretch), without

    def alone(self, case: Case, stretch: Stretch, torsion: bool) -> Buckling:
        """Analyses a stretch with its own braces and loads, and no restraint from its neighbours."""
        return self._solve_bending(case, stretch, () if torsion else (stretch,))

    def elastic(self, case: Case) -> Buckling:
        """Analyses the case's whole bay with torsion, or the whole member if it is continuous."""
        return self.alone(case, self._bay_model(case), torsion=True)

    def weakest_length(self, case: Case, torsion: bool) -> float:
        """Returns the lowest factor of the lengths into which the case's bay is cut, each between forks."""
        key = (case.member, case.load, case.bay.stretch, bool(torsion))
        if key not in self._weakest:
            factors = (self.alone(case, length, torsion).factor for length in case.bay.lengths)
            # A length with no moment never buckles.
            self._weakest[key] = min(filter(math.isfinite, factors), default=math.nan)
        return self._weakest[key]

    def compression(self, case: Case) -> Buckling:
        key = (case.member, self._bay_model(case))
        if key not in self._solved:
            self._solved[key] = self._under_compression(case).solve()
        return self._solved[key]

    def under_diagram(self, case: Case) -> Buckling:
        """Analyses the case's bay under its real axial forces, where `compression` takes a constant one."""
        key = (case.member, self._bay_model(case), case.load.axial)
        if key not in self._solved:
            self._solved[key] = self._under_compression(case, case.load.axial).solve()
        return self._solved[key]

    def note_slender(self, cases: Sequence[Case], torsion: Array) -> None:
        """Records which lengths lose their torsion, since a model of the whole member needs them all."""
        if self.settings.continuous:
            for case, counted in zip(cases, torsion, strict=True):
                self._slender.setdefault(case.load, {}).setdefault(case.stretch, not counted)

    def _bay_model(self, case: Case) -> Stretch:
        return self.settings.modelled(case.member, case.bay.stretch)

    def _solve_bending(self, case: Case, stretch: Stretch, without: tuple[Stretch, ...]) -> Buckling:
        key = (case.member, case.load, stretch, without)
        if key not in self._solved:
            self._solved[key] = self.problem(case, stretch, without).solve()
        return self._solved[key]

    def _solutions(self, asked: Sequence[tuple[Case, bool]], solve: Callable[[Case, bool], Solution]) -> list[Solution]:
        """Solves each case; in a batch, plain ones together. A plain length is its own bay, so all models agree."""
        if self.settings.many_members and self.settings.ends == _FORKS:
            new = [key for key in asked if key not in self._plain and is_plain(key[0].member, key[0].load)]
            trials = [Trial(case.member, case.load, bool(torsion)) for case, torsion in new]
            self._plain.update(zip(new, solved(trials), strict=True))
        return [self._plain.get(key) or solve(*key) for key in asked]

    def _above(self, questions: Sequence[_Question]) -> list[bool]:
        plain: list[_Question] = []
        for each in questions:
            case, stretch, torsion, factor = each
            if each in self._answers:
                continue
            if torsion and self._known_above.get((case, stretch), 0.0) >= factor:
                self._answers[each] = True
            elif self.settings.ends == _FORKS and is_plain(case.member, case.load):
                plain.append(each)
            else:
                problem = self.problem(case, stretch, () if torsion else (stretch,))
                self._answers[each] = problem.surely_above(factor)
        trials = [Trial(case.member, case.load, torsion, factor) for case, _, torsion, factor in plain]
        self._answers.update(zip(plain, surely_above(trials), strict=True))
        for case, stretch, _, factor in filter(self._answers.get, questions):
            self._known_above[case, stretch] = max(factor, self._known_above.get((case, stretch), 0.0))
        return [self._answers[each] for each in questions]

    def problem(self, case: Case, stretch: Stretch, without: tuple[Stretch, ...]) -> Problem:
        member, decked = case.member, case.load.composite
        ends = self.settings.ends_of(member, stretch)
        return under_bending(member, self.load_of(case), stretch, ends, without, decked)

    def load_of(self, case: Case) -> Load:
        return hogging_load(case.member, case.load, self.staged) if case.load.composite else case.load

    def _under_compression(self, case: Case, axial: tuple[Curve, ...] = ()) -> Problem:
        stretch = self._bay_model(case)
        return under_compression(case.member, stretch, self.settings.ends_of(case.member, stretch), axial)


def _at_mid_depth(case: Case) -> Case:
    return replace(case, load=replace(case.load, height="mid-depth"))
