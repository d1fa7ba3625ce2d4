"""Checks cases by plans, adding stations around each peak until it is pinned down."""

import math
from collections.abc import Collection, Iterator, Sequence
from copy import copy
from functools import partial
from itertools import starmap

import numpy as np

from haunch.engine.evaluation import Evaluation
from haunch.engine.numeric import Array
from haunch.engine.plan import Plan
from haunch.engine.quantity import UNIT_SYSTEMS, Units
from haunch.engine.rule import REDUCTIONS
from haunch.engine.values import Batch, Override, Shared
from haunch.members.buckling.analyst import Analyst
from haunch.members.buckling.inelastic import InelasticAnalyst, Softening
from haunch.members.facts import Ruler
from haunch.members.lengths import Case, Stretch, cut
from haunch.members.model import Settings
from haunch.members.pieces import Layout, lay_out
from haunch.members.reading.member_files.schema import Given
from haunch.members.results import Check
from haunch.members.stations import INTERVALS, Stations
from haunch.rules.mechanics.moments import POINTS
from haunch.rules.paths import DesignPath
from haunch.rules.slein_white.section_4_4_steps import CLOSE_STEPS
from haunch.rules.verdict.outputs import STAGED_MOMENT, STIFFNESS_FACTOR

from . import softening
from .checks import read_checks
from .givens import overrides_for
from .plans import PathPlan, plan_for, plan_of
from .ratings import add_ratings
from .staged import staged_moment
from .steps import add_steps

Checks = dict[Case, list[Check]]
"""For each case, its check by each plan."""

RULER = Ruler(POINTS, CLOSE_STEPS)
_REFINEMENTS = 2
_AT_A_TIME = 45_000
"""How many stations are evaluated together. More would outgrow the processor's cache."""
_PARTS_TO_A_LOT = 5
"""Stations are placed for this many evaluations at a time, so that the few cases that need refining share one."""


class Solver:
    """Evaluates plans on cases, and reads a Check for each.

    `marks` are further positions that must have a station. `reported`, if given, names the only section values that a
    Check should hold, which saves a batch time. Broken limits are worded in `units`.
    """

    def __init__(
        self,
        settings: Settings,
        givens: Sequence[Given] = (),
        marks: Sequence[float] = (),
        intervals: int = INTERVALS,
        reported: Collection[str] | None = None,
        units: Units | None = None,
    ) -> None:
        self.settings, self.givens, self.intervals, self.reported = settings, givens, intervals, reported
        self.units = units or UNIT_SYSTEMS[settings.units]
        self.marks = [*marks, *(float(given.at) for given in givens if given.at is not None)]
        self._analysts = {False: Analyst(settings), True: Analyst(settings, staged_moment)}
        self._inelastic: dict[PathPlan, InelasticAnalyst] = {}

    def marked_at(self, marks: Sequence[float]) -> "Solver":
        """Returns a solver with stations at these positions too. It shares this one's analyses."""
        other = copy(self)
        other.marks = [*self.marks, *marks]
        return other

    def analyst(self, plan: Plan) -> Analyst:
        return self._analysts[STAGED_MOMENT.name in plan.quantities]

    def inelastic_analyst(self, plan: PathPlan) -> InelasticAnalyst:
        if plan not in self._inelastic:
            self._inelastic[plan] = InelasticAnalyst(self.analyst(plan), partial(self._softening, plan))
        return self._inelastic[plan]

    def check(
        self, cases: Sequence[Case], plans: Sequence[PathPlan], trace: bool = False, rate: bool = False
    ) -> Checks:
        """With `trace`, each check also gets its steps and limits; with `rate`, its ratio for each limit state."""

        def read(stations: Stations, evaluations: list[Evaluation], rows: list[int]) -> Checks:
            by_plan = [read_checks(evaluation, stations, rows, self.units, self.reported) for evaluation in evaluations]
            if rate:
                for own, evaluation in zip(by_plan, evaluations, strict=True):
                    add_ratings(own, evaluation, stations, rows)
            found = {}
            for row, *checks in zip(rows, *by_plan, strict=True):
                found[stations.cases[row]] = checks
                if trace:
                    add_steps(checks, evaluations, stations, row)
            return found

        found: Checks = {}
        # Unlike a loop's variables, starmap lets go of one part's arrays before the next is evaluated.
        for some in starmap(read, self.evaluate(cases, plans)):
            found |= some
        return {case: found[case] for case in cases}

    def evaluate(
        self, cases: Sequence[Case], plans: Sequence[PathPlan]
    ) -> Iterator[tuple[Stations, list[Evaluation], list[int]]]:
        """Yields stations, each plan evaluated on them, and the rows that are final. Every case is final once."""
        alike: dict[frozenset[str], list[Case]] = {}
        for case in cases:
            alike.setdefault(case.features, []).append(case)
        for features, group in alike.items():
            yield from self._evaluate_alike(group, [plan.suited_to(features) for plan in plans])

    def _evaluate_alike(
        self, cases: Sequence[Case], plans: Sequence[PathPlan]
    ) -> Iterator[tuple[Stations, list[Evaluation], list[int]]]:
        for stations in self._lots(cases):
            for remaining in range(_REFINEMENTS, -1, -1):
                peaks = np.zeros(stations.piece.shape, bool)
                # A continuous analysis must see all the lengths of its load together.
                for rows, part in stations.parts(math.inf if self.settings.continuous else _AT_A_TIME):
                    evaluations = self._evaluations(part, plans)
                    if remaining:
                        peaks[rows, : part.piece.shape[1]] = _peaks(evaluations) & part.inside_pieces
                    if settled := np.flatnonzero(~peaks[rows].any(axis=1)).tolist():
                        yield part, evaluations, settled
                if not peaks.any():
                    break
                stations = stations.refined(peaks)

    def vary(self, check: Check, changes: Sequence[Override], copies: int = 1) -> Evaluation:
        """Evaluates a traced check again, with `changes` given. Each of the `copies` is a row that may take its own."""
        return self._like(check, check.working.stations.take([check.working.row] * copies), changes)

    def on_path(self, check: Check, path: DesignPath) -> Evaluation:
        """Evaluates a traced check's case on another path, at the same stations."""
        stations = check.working.stations.take([check.working.row])
        plan = plan_for(path, plan_of(check.working.evaluation).source).suited_to(check.case.features)
        return self._evaluations(stations, [plan])[0]

    def along(self, cases: Sequence[Case], check: Check, formula: str, where: str) -> tuple[Array, Array]:
        """Positions along these cases, and a formula's value at each, on a traced check's path. NaN if not `where`."""
        positions, values = [], []
        for stations in self._lots(cases):
            evaluation = self._like(check, stations)
            value = np.where(evaluation.condition(where), evaluation.formula(formula), np.nan)
            positions.append(stations.inputs["x"][stations.checked])
            values.append(evaluation.spread(value)[stations.checked])
        return np.concatenate(positions), np.concatenate(values)

    def _like(self, check: Check, stations: Stations, changes: Sequence[Override] = ()) -> Evaluation:
        plan = plan_of(check.working.evaluation).suited_to(stations.cases[0].features)
        overrides = overrides_for(self.givens, stations, plan, check.path)
        return Evaluation(plan, self._batch(stations, plan, changes), [*overrides, *changes])

    def _lots(self, cases: Sequence[Case]) -> Iterator[Stations]:
        """Places stations on as many cases at a time as fit in memory."""
        most = _AT_A_TIME if self.settings.continuous else _AT_A_TIME * _PARTS_TO_A_LOT
        start, widest = 0, 0
        layouts: list[Layout] = []
        for end, case in enumerate(cases, 1):
            layouts.append(lay_out(case, self.settings, RULER, self.marks))
            widest = max(widest, self.intervals + 3 * (len(layouts[-1].pieces) + len(POINTS)))
            is_last, is_full = end == len(cases), widest * len(layouts) >= most
            splits_a_load = self.settings.continuous and not is_last and cases[end].load is case.load
            if is_last or (is_full and not splits_a_load):
                lot = Stations.place(cases[start:end], layouts, self.settings, self.intervals)
                start, widest, layouts = end, 0, []
                yield lot

    def _batch(self, stations: Stations, plan: PathPlan, changes: Sequence[Override] = ()) -> Batch:
        procedures = self.analyst(plan).procedures(stations.cases)
        if behind := softening.behind_the_stiffness(plan):
            analyst = self.inelastic_analyst(plan)
            if felt := [(change, stations) for change in changes if change.name in behind]:
                analyst = InelasticAnalyst(analyst.elastic, partial(self._softening, plan, changes=felt))
            procedures |= analyst.procedures(stations.cases)
        return Batch(stations.inputs, stations.checked, procedures)

    def _softening(
        self, plan: PathPlan, case: Case, stretch: Stretch, changes: Sequence[tuple[Override, Stations]] = ()
    ) -> Softening:
        """How a stretch softens under a case's load. Each of the `changes` comes with the stations it was made for."""
        lengths = [case] if stretch == case.stretch else cut(case.member, case.load)
        lengths = [each for each in lengths if stretch[0] <= each.start < stretch[1]]
        layouts = [lay_out(each, self.settings, RULER, self.marks) for each in lengths]
        stations = Stations.place(lengths, layouts, self.settings, softening.INTERVALS)
        overrides = overrides_for(self.givens, stations, plan, plan.path.name)
        overrides += [softening.carried_over(change, source, stations) for change, source in changes]
        batch = Batch(stations.inputs, stations.checked, self.analyst(plan).procedures(lengths))
        return softening.softening_on(stations, plan, batch, overrides)

    def _evaluations(self, stations: Stations, plans: Sequence[PathPlan]) -> list[Evaluation]:
        """Plans with the same given values and analysis share the quantities that they compute alike."""
        shared: dict[object, Shared] = {}
        evaluations = []
        for plan in plans:
            overrides = overrides_for(self.givens, stations, plan, plan.path.name)
            # The inelastic analysis reads rules that its signature does not cover, and a firm may have changed them.
            firms = plan.path.author and plan.signature.get(STIFFNESS_FACTOR)
            key = (self.analyst(plan), firms or None, *(override.number for override in overrides))
            alike = shared.setdefault(key, Shared())
            evaluations.append(Evaluation(plan, self._batch(stations, plan), overrides, alike))
        return evaluations


def _peaks(evaluations: Sequence[Evaluation]) -> Array:
    """The stations that the reductions behind the results chose."""
    peaks = np.zeros_like(evaluations[0].batch.primary)
    for evaluation in evaluations:
        used = evaluation.behind_all.used
        for name, rules in evaluation.plan.rules.items():
            for rule in rules:
                if rule.id in used and rule.operation and rule.operation.kind in REDUCTIONS:
                    peaks |= evaluation.chosen(name, used[rule.id])
    return peaks
