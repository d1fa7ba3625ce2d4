"""Evaluates routes over cases, adding stations around each peak until it is pinned down."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from haunch.engine.demand import Demand
from haunch.engine.evaluation import Batch, Evaluation, Node, Override
from haunch.engine.numeric import Array
from haunch.engine.quantity import UNIT_SYSTEMS, Units
from haunch.engine.rule import REDUCTIONS
from haunch.members.buckling.analyst import Analyst
from haunch.members.lengths import Case
from haunch.members.model import Settings
from haunch.members.pieces import lay_out
from haunch.members.reading.schema import Given
from haunch.members.stations import INTERVALS, Stations

from .givens import overrides_for
from .plans import Route

_REFINEMENTS = 2
_CHUNK_STATIONS = 40_000


@dataclass(frozen=True)
class Run:
    """One route, evaluated on some stations."""

    route: Route
    stations: Stations
    evaluation: Evaluation
    givens: dict[int, Override]
    """By their place in the member file."""
    units: Units

    @cached_property
    def binding(self) -> Demand:
        return self.evaluation.demand(self.route.binding)

    @cached_property
    def everything(self) -> Demand:
        return self.evaluation.demand(self.route.goals)


@dataclass(frozen=True)
class Settled:
    """Runs of every route, and the rows of them that need no more stations."""

    runs: list[Run]
    rows: Array
    numbers: Array
    """For each of those rows, its place among the cases that were asked for."""


class Solver:
    def __init__(
        self, settings: Settings, givens: Sequence[Given] = (), marks: Sequence[float] = (), intervals: int = INTERVALS
    ) -> None:
        self.settings, self.givens, self.intervals = settings, givens, intervals
        self.marks = [*marks, *(float(given.at) for given in givens if given.at is not None)]
        self.analyst = Analyst(settings)

    def settle(self, cases: Sequence[Case], routes: Sequence[Route]) -> Iterator[Settled]:
        """Works through the cases in chunks that fit in memory."""
        start, layouts, widest = 0, [], 0
        for end, case in enumerate(cases, 1):
            layouts.append(lay_out(case, self.settings, self.marks))
            widest = max(widest, self.intervals + 3 * len(layouts[-1].pieces))
            # A continuous analysis must see all the lengths of its load together.
            parts_a_load = self.settings.continuous and end < len(cases) and cases[end].load is case.load
            if end == len(cases) or (widest * len(layouts) >= _CHUNK_STATIONS and not parts_a_load):
                stations = Stations.place(cases[start:end], layouts, self.settings, self.intervals)
                yield from self._refine(stations, np.arange(start, end), routes)
                start, layouts, widest = end, [], 0

    def _refine(self, stations: Stations | None, numbers: Array, routes: Sequence[Route]) -> Iterator[Settled]:
        for remaining in range(_REFINEMENTS, -1, -1):
            if stations is None:
                return
            runs = self._runs(stations, routes)
            again, closer = stations.refined(_peaks(runs)) if remaining else (numbers[:0], None)
            done = np.setdiff1d(np.arange(len(stations)), again)
            if len(done):
                yield Settled(runs, done, numbers[done])
            stations, numbers = closer, numbers[again]

    def vary(self, run: Run, row: int, changes: Sequence[Override], copies: int = 1) -> Evaluation:
        """One case again, on the same stations, with more values given."""
        stations = run.stations.take([row] * copies)
        overrides = [*overrides_for(self.givens, stations, run.route).values(), *changes]
        return Evaluation(run.route.plan, self._batch(stations), overrides)

    def _batch(self, stations: Stations) -> Batch:
        return Batch(stations.inputs, stations.checked, self.analyst.procedures(stations.cases))

    def _runs(self, stations: Stations, routes: Sequence[Route]) -> list[Run]:
        batch = self._batch(stations)
        shared: dict[tuple[int, ...], dict[int, Node]] = {}
        runs = []
        for route in routes:
            givens = overrides_for(self.givens, stations, route)
            nodes = shared.setdefault(tuple(givens), {})
            evaluation = Evaluation(route.plan, batch, list(givens.values()), nodes)
            runs.append(Run(route, stations, evaluation, givens, UNIT_SYSTEMS[self.settings.units]))
        return runs


def _peaks(runs: Sequence[Run]) -> Array:
    """The stations that the reductions behind the results chose."""
    peaks = np.zeros(runs[0].evaluation.shape, bool)
    for run in runs:
        for name, rules in run.route.plan.rules.items():
            for rule in rules:
                if rule.operation and rule.operation.kind in REDUCTIONS and rule.id in run.everything.used:
                    taken, station = np.broadcast_arrays(run.everything.used[rule.id], run.evaluation.station(name))
                    peaks[np.nonzero(taken)[0], station[taken]] = True
    return peaks
