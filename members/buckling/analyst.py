"""Runs the buckling analyses that the rules ask for, once each."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from haunch.engine.numeric import Array
from haunch.engine.values import Procedure
from haunch.members.lengths import Case, Stretch
from haunch.members.model import Load, Settings

from .in_plane import equivalent_inertia
from .out_of_plane import Buckling, Problem, Solution, under_bending, under_compression
from .plain import Trial, is_plain, solved, surely_above
from .under_a_deck import StagedMoment, hogging_load

_FORKS = ("fork", "fork")


class _Question(NamedTuple):
    """Whether a stretch surely buckles above a factor."""

    case: Case
    stretch: Stretch
    torsion: bool
    factor: float


class Analyst:
    """Runs and caches analyses. Give `staged` if a deck shares the moment. `torsion` means St Venant torsion counts."""

    def __init__(self, settings: Settings, staged: StagedMoment | None = None) -> None:
        self.settings, self.staged = settings, staged
        self._solved: dict[object, Buckling] = {}
        self._plain: dict[tuple[Case, bool], Solution | None] = {}
        self._weakest: dict[object, float] = {}
        self._inertia = cache(equivalent_inertia)
        self._slender: dict[Load, dict[Stretch, bool]] = {}
        self._answers: dict[_Question, bool] = {}
        self._known_above: dict[tuple[Case, Stretch], float] = {}
        """A factor that each stretch is known to exceed if its torsion is counted."""

    def procedures(self, cases: Sequence[Case]) -> dict[str, Procedure]:
        """Returns the functions behind the rules' solve(...) calls, for these cases."""

        def each(solve: Callable[..., float]) -> Procedure:
            def run(wanted: Array, *operands: Array) -> Array:
                found = np.full(len(cases), np.nan)
                for row in np.flatnonzero(wanted).tolist():
                    found[row] = solve(cases[row], *(operand[row] for operand in operands))
                return found

            return run

        def analysed(read: Callable[[Solution], float], solve: Callable[[Case, bool], Solution]) -> Procedure:
            """Reads each case's solution. A plain length is its own bay and member, so one solution serves all."""

            def run(wanted: Array, torsion: Array) -> Array:
                if self.settings.many_members and self.settings.ends == _FORKS:
                    self._solve_plain([(cases[row], bool(torsion[row])) for row in np.flatnonzero(wanted).tolist()])
                return each(lambda *key: read(self._plain.get(key) or solve(*key)))(wanted, torsion)

            return run

        def of_length(read: Callable[[Solution], float]) -> Procedure:
            def run(wanted: Array, torsion: Array) -> Array:
                self._note_slender(cases, torsion)
                return analysed(read, self.bending)(wanted, torsion)

            return run

        def in_bay(case: Case, torsion: bool) -> Solution:
            return self.alone(case, case.bay.stretch, torsion)

        def above(wanted: Array, stretch_of: Callable[[Case], Stretch], torsion: Array, factor: Array) -> Array:
            rows = np.flatnonzero(wanted).tolist()
            found = np.full(len(cases), np.nan)
            found[rows] = self._above(
                [_Question(cases[row], stretch_of(cases[row]), bool(torsion[row]), float(factor[row])) for row in rows]
            )
            return found

        factor, change, with_torsion = attrgetter("factor"), attrgetter("change"), np.ones(len(cases))
        elastic_factor = analysed(factor, lambda case, _: self.elastic(case))
        return {
            "bending_factor": of_length(factor),
            "bending_elements": of_length(attrgetter("elements")),
            "bending_change": of_length(change),
            "fork_factor": analysed(factor, lambda case, torsion: self.alone(case, case.stretch, torsion)),
            "weakest_factor": each(self.weakest_length),
            "bay_factor": analysed(factor, in_bay),
            "bay_change": analysed(change, in_bay),
            "elastic_factor": lambda wanted: elastic_factor(wanted, with_torsion),
            "compression_factor": each(lambda case: self.compression(case).factor),
            "compression_change": each(lambda case: self.compression(case).change),
            "in_plane_inertia": each(lambda case, length: self._inertia(case.member, length)),
            "bending_above": lambda wanted, torsion, factor: above(wanted, lambda case: case.stretch, torsion, factor),
            "elastic_above": lambda wanted, factor: above(wanted, self._bay_model, with_torsion, factor),
            "compression_above": each(lambda case, force: self._under_compression(case).surely_above(force)),
        }

    def bending(self, case: Case, torsion: bool) -> Buckling:
        """Analyses the case's own length, or the whole member if it is continuous."""
        slender = self._slender.get(case.load, {}) | {case.stretch: not torsion}
        without = tuple(sorted(part for part, dropped in slender.items() if dropped))
        return self._solve_bending(case, self.settings.modelled(case.member, case.stretch), without)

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

    def _note_slender(self, cases: Sequence[Case], torsion: Array) -> None:
        """Records which lengths lose their torsion, since a model of the whole member needs them all."""
        if self.settings.continuous:
            for case, counted in zip(cases, torsion, strict=True):
                self._slender.setdefault(case.load, {}).setdefault(case.stretch, not counted)

    def _bay_model(self, case: Case) -> Stretch:
        return self.settings.modelled(case.member, case.bay.stretch)

    def _solve_bending(self, case: Case, stretch: Stretch, without: tuple[Stretch, ...]) -> Buckling:
        key = (case.member, case.load, stretch, without)
        if key not in self._solved:
            self._solved[key] = self._under_bending(case, stretch, without).solve()
        return self._solved[key]

    def _solve_plain(self, asked: Sequence[tuple[Case, bool]]) -> None:
        new = [key for key in asked if key not in self._plain and is_plain(key[0].member, key[0].load)]
        trials = [Trial(case.member, case.load, torsion) for case, torsion in new]
        self._plain.update(zip(new, solved(trials), strict=True))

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
                problem = self._under_bending(case, stretch, () if torsion else (stretch,))
                self._answers[each] = problem.surely_above(factor)
        trials = [Trial(each.case.member, each.case.load, each.torsion, each.factor) for each in plain]
        self._answers.update(zip(plain, surely_above(trials), strict=True))
        for case, stretch, _, factor in filter(self._answers.get, questions):
            self._known_above[case, stretch] = max(factor, self._known_above.get((case, stretch), 0.0))
        return [self._answers[each] for each in questions]

    def _under_bending(self, case: Case, stretch: Stretch, without: tuple[Stretch, ...]) -> Problem:
        member, decked = case.member, case.load.composite
        load = hogging_load(member, case.load, self.staged) if decked else case.load
        return under_bending(member, load, stretch, self.settings.ends_of(member, stretch), without, decked)

    def _under_compression(self, case: Case) -> Problem:
        stretch = self._bay_model(case)
        return under_compression(case.member, stretch, self.settings.ends_of(case.member, stretch))
