"""Reads each case's verdict and values out of an evaluation."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cached_property
from itertools import compress

import numpy as np

from haunch.engine.breach import Breach, Breaches
from haunch.engine.evaluation import Evaluation
from haunch.engine.expression import names_in
from haunch.engine.numeric import Array
from haunch.engine.quantity import Units
from haunch.engine.trace import describe_fault
from haunch.engine.values import Judgement
from haunch.members.results import BraceNeed, Check, Need, Status
from haunch.members.stations import Stations
from haunch.rules.verdict.outputs import (
    ALIASES,
    BRACE_NEEDS,
    ESTIMATE_USED,
    ESTIMATE_VALID,
    GAMMA_E,
    READ_INSTEAD,
    WHY_ANALYSIS,
)

from .givens import givens_used
from .governing import Governing
from .plans import PathPlan, plan_of


def read_checks(
    evaluation: Evaluation, stations: Stations, rows: Sequence[int], units: Units, reported: Collection[str] | None
) -> list[Check]:
    columns = _Columns(plan_of(evaluation), evaluation, stations, units, reported)
    return [columns.check(row) for row in rows]


def station_for(evaluation: Evaluation, reduction: str) -> Array:
    """For each case, where the values under this reduction are read."""
    if reduction not in READ_INSTEAD:
        return evaluation.station(reduction)
    when, other = READ_INSTEAD[reduction]
    return np.where(evaluation.condition(when), evaluation.station(other), evaluation.station(reduction))


class _Table:
    """Named columns, with NaN where a row has no value."""

    def __init__(self, columns: Mapping[str, Array], rows: int) -> None:
        numbers = np.array(list(columns.values()), float).reshape(len(columns), rows).T
        self._names, self._numbers, self._present = list(columns), numbers.tolist(), np.isfinite(numbers).tolist()

    def in_row(self, row: int) -> dict[str, float]:
        return dict(compress(zip(self._names, self._numbers[row], strict=True), self._present[row]))


class _Columns:
    """Works out each field of a Check for all the cases at once, since arrays are quicker than loops."""

    def __init__(
        self, plan: PathPlan, evaluation: Evaluation, stations: Stations, units: Units, reported: Collection[str] | None
    ) -> None:
        self.plan, self.evaluation, self.stations, self.units = plan, evaluation, stations, units
        self.needed, self.reported = evaluation.behind_all.needed, reported
        self.governing = Governing(plan, evaluation)

    def check(self, row: int) -> Check:
        values = self._values.in_row(row)
        status, source = self._statuses[row], self._sources[row]
        limit_state, reductions = self.governing.in_case(row, values.get("ratio"))
        places = self._places.in_row(row)
        failed = _in_case(self._failures, row)
        took_analysis = source == "eigenvalue" and self.plan.source == "auto"
        why_analysis, beyond_estimate = self._why_analysis(row) if took_analysis else ("", [])
        return Check(
            case=self.stations.cases[row],
            path=self.plan.path.name,
            status=status,
            source=source,
            values=values,
            limit_state=limit_state,
            evaluated=self.governing.evaluated(row),
            x=next((places[name] for name in reductions if name in places), None),
            found_at=places,
            failed=failed,
            cautions=self._cautions(row, failed),
            error=describe_fault(self.evaluation.behind_verdict, row) if status == "outside-limits" else "",
            why_analysis=why_analysis,
            beyond_estimate=beyond_estimate,
            givens=givens_used(self.evaluation, row),
            braces=[need for acts in BRACE_NEEDS for need in self._brace_needs(row, acts)],
            needs=self._needs(row),
        )

    def _needs(self, row: int) -> list[Need]:
        x, load = self.stations.inputs["x"][row], self.stations.cases[row].load.name
        found = (place for each in self._unmet_needs if each.rows[row] for place in each.at_each_station(row))
        return [Need(float(x[station]), amount, breach, load) for station, amount, breach in found]

    @cached_property
    def _unmet_needs(self) -> list[Breaches]:
        return self._broken(each for each in self.evaluation.behind_verdict.judgements.values() if each.limit.need)

    def _brace_needs(self, row: int, acts: str) -> list[BraceNeed]:
        strength, stiffness = BRACE_NEEDS[acts]
        if strength not in self.needed:
            return []
        at_brace = self.evaluation.spread(self.needed[strength])[row]
        arrays = (self.stations.inputs["x"], self.evaluation[strength], self.evaluation[stiffness])
        needs = zip(*(self.evaluation.spread(array)[row, at_brace].tolist() for array in arrays), strict=True)
        return [BraceNeed(acts, *need) for need in needs if all(map(math.isfinite, need)) and any(need[1:])]

    @cached_property
    def _statuses(self) -> list[Status]:
        passes = self.evaluation.condition(f"{self.plan.goals[0].name} <= 1")[:, 0]
        grounds = self.evaluation.behind_verdict
        outcomes = [passes & grounds.sound, (~passes | grounds.failing) & grounds.in_range]
        statuses: list[Status] = np.select(outcomes, ["pass", "fail"], "outside-limits").tolist()
        return statuses

    @cached_property
    def _values(self) -> _Table:
        """Each reported quantity; NaN for a case whose result does not rest on it."""
        values = {}
        for at, names in self.plan.reported.items():
            for name in names:
                is_wanted = not at or (at in self.needed and (self.reported is None or name in self.reported))
                if name in self.needed and is_wanted:
                    values[ALIASES.get(name, name)] = self._read(name, at)
        return _Table(values, len(self.stations))

    def _read(self, name: str, at: str) -> Array:
        """A quantity's value in each case. One that varies along the length is read where the reduction `at` chose."""
        value = np.where(self.needed[name], self.evaluation[name], np.nan)
        if name in self.plan.along:
            value = self.evaluation.pick(value, station_for(self.evaluation, at))
        return np.broadcast_to(value, (len(self.stations), 1))[:, 0]

    @cached_property
    def _places(self) -> _Table:
        """Where each reduction found its section; NaN for a case that does not have it."""
        places = {}
        for name, when in self.plan.placed.items():
            if name in self.needed:
                x = self.evaluation.pick(self.stations.inputs["x"], self.evaluation.station(name))[:, 0]
                has_section = self.needed[name][:, 0] & self.evaluation.condition(when)[:, 0]
                places[name] = np.where(has_section, x, np.nan)
        return _Table(places, len(self.stations))

    @cached_property
    def _sources(self) -> list[str | None]:
        """The source of γe in each case; None if its verdict does not read γe."""
        sources: Array = np.full((len(self.stations), 1), None, object)
        needed = self.evaluation.behind_verdict.needed
        if GAMMA_E in needed:
            given = self.evaluation.given.get(GAMMA_E, np.False_)
            computed = needed[GAMMA_E] & ~given
            sources[needed[GAMMA_E] & given] = "given"
            sources[computed] = "eigenvalue" if self.plan.source == "auto" else self.plan.source
            if ESTIMATE_USED in needed:
                sources[computed & self.evaluation.condition(ESTIMATE_USED)] = "manual"
        return list(sources[:, 0])

    @cached_property
    def _failures(self) -> list[Breaches]:
        return [each for each in self._broken(self.evaluation.behind_verdict.judgements.values()) if each.limit.binding]

    @cached_property
    def _warned(self) -> list[tuple[Breaches, Array]]:
        """The broken limits that are worth a warning, and the cases in which they are."""
        broken = self._broken(each for each in self.evaluation.behind_all.judgements.values() if not each.limit.need)
        worth = [each for each in broken if each.limit.warn_when or not each.limit.binding]
        # A plan for an estimate alone has no verdict to warn about, nor what that would read.
        worth = [each for each in worth if self.plan.signature.keys() >= set(names_in(each.limit.warn_when))]
        return [(each, each.rows & self.evaluation.condition(each.limit.warn_when)[:, 0]) for each in worth]

    def _cautions(self, row: int, failed: Sequence[Breach]) -> list[Breach]:
        said = {breach.limit for breach in failed}
        return [each.in_case(row) for each, rows in self._warned if rows[row] and each.limit not in said]

    def _why_analysis(self, row: int) -> tuple[str, list[Breach]]:
        if self.plan.path.auto_analyses:
            return "this edition's manual methods are known only second-hand", []
        for flag, reason in WHY_ANALYSIS.items():
            if self.evaluation[flag][row, 0] > 0.5:
                return reason, []
        breaches = _in_case(self._estimate_failures, row)
        return f"the manual estimate {'is outside its limits' if breaches else 'has no value'}", breaches

    @cached_property
    def _estimate_failures(self) -> list[Breaches]:
        return [each for each in self._broken(self.evaluation.node(ESTIMATE_VALID).judgements) if each.limit.binding]

    def _broken(self, judgements: Iterable[Judgement]) -> list[Breaches]:
        return [Breaches(self.evaluation, each, self.units) for each in judgements if each.failed().any()]


def _in_case(broken: Sequence[Breaches], row: int) -> list[Breach]:
    return [each.in_case(row) for each in broken if each.rows[row]]
