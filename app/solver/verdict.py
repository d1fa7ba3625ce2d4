"""Reads statuses and values out of a run, for all its cases at once."""

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from haunch.engine.breach import Breach, Breaches
from haunch.engine.demand import Demand
from haunch.engine.numeric import Array
from haunch.engine.quantity import Units
from haunch.engine.trace import describe_fault, entry
from haunch.members.results import Check, Status
from haunch.rules.outputs import ALIASES, LIMIT_STATES, VALUES

from .solver import Run, Settled


class Verdicts:
    def __init__(self, run: Run) -> None:
        self.run, self.evaluation = run, run.evaluation
        self._count = len(run.stations)
        self._sound = run.binding.sound
        self._passes = self.evaluation.condition(f"{run.route.binding[0].name} <= 1")[:, 0]
        self._failed = _failures(run.binding, run.units, binding=True)
        self._cautions = _failures(run.everything, run.units, binding=False)
        self._aside = _failures(run.everything, run.units, binding=True)

    @cached_property
    def values(self) -> dict[str, list[float]]:
        """Each reported quantity; NaN for a case whose result does not rest on it."""
        return {
            name: self._read(name, at).tolist()
            for at, names in VALUES.items()
            for name in names.split()
            if {name, at or name} <= self.run.everything.needed.keys()
        }

    def _read(self, name: str, at: str) -> Array:
        evaluation = self.evaluation
        value = np.where(self.run.everything.needed.get(name, False), evaluation[name], np.nan)
        if name in self.run.route.plan.along:
            value = evaluation.pick(value, evaluation.station(at))
        return np.broadcast_to(value, (self._count, 1))[:, 0]

    @cached_property
    def _governing(self) -> tuple[list[str], list[float]]:
        """The flexural limit state that governs each case, and where."""
        if "M_n" not in self.run.everything.needed:
            return [""] * self._count, [math.nan] * self._count
        strength = self._read("M_n", "flexure_ratio")
        state = np.full(self._count, "flexure", object)
        for name, words in reversed(LIMIT_STATES.items()):
            if name in self.run.everything.needed:
                state[np.isclose(self._read(name, "flexure_ratio"), strength, rtol=1e-9, atol=0)] = words
        x = self.evaluation.pick(self.run.stations.inputs["x"], self.evaluation.station("flexure_ratio"))[:, 0]
        bent = self.run.stations.facts["bent"][:, 0] > 0
        return np.where(bent, state, "").tolist(), np.where(bent, x, np.nan).tolist()

    @cached_property
    def _sources(self) -> list[str | None]:
        evaluation, source = self.evaluation, self.run.route.source
        names: Array = np.full((self._count, 1), None, object)
        if (needed := self.run.binding.needed.get("gamma_e")) is not None:
            given = evaluation.given.get("gamma_e", np.False_)
            names[needed & given] = "given"
            names[needed & ~given] = "eigenvalue" if source == "auto" else source
            if "estimate_used" in self.run.binding.needed:
                names[needed & ~given & evaluation.condition("estimate_used")] = "manual"
        return list(names[:, 0])

    def check(self, row: int) -> Check:
        values = {
            ALIASES.get(name, name): value
            for name, column in self.values.items()
            if math.isfinite(value := column[row])
        }
        status: Status = "outside-limits" if not self._sound[row] else "pass" if self._passes[row] else "fail"
        state, x = self._governing[0][row], self._governing[1][row]
        if "axial_ratio" in values:
            force = "compression" if values.get("P_u") else "tension"
            state = f"axial {force} with {state}" if state else f"axial {force}"
        source = self._sources[row]
        switched = source == "eigenvalue" and self.run.route.source == "auto"
        return Check(
            self.run.stations.cases[row],
            self.run.route.path.name,
            status,
            source,
            values,
            state or "no demand",
            x if math.isfinite(x) else None,
            _in_case(self._failed, row),
            self._cautions_in(row, source),
            describe_fault(self.run.binding, row) if status == "outside-limits" else "",
            self._why_analysis(row, values) if switched else "",
        )

    def _cautions_in(self, row: int, source: str | None) -> list[Breach]:
        found = _in_case(self._cautions, row)
        if source in ("eigenvalue", "given"):
            found = [each for each in found if each.limit.id != "agreement"]
        if self._sound[row]:
            found += [each for each in _in_case(self._aside, row) if each.limit.id == "convergence"]
        return found

    def _why_analysis(self, row: int, values: dict[str, float]) -> str:
        if self.run.stations.facts["restrained"][row, 0]:
            return "end fixity or continuity was asked for"
        if self.run.stations.facts["compression_braced"][row, 0]:
            return "the manual estimate leaves out a brace that holds a flange in compression"
        if entry(self.evaluation["bay_governs"], row, None):
            return "the whole bay, with its braces on one flange, buckles more than 7% below its lengths between forks"
        if broken := [each.limit for each in self._aside if each.rows[row] and each.limit.id != "convergence"]:
            return "the manual estimate is outside its limits: " + "; ".join(map(str, broken))
        if "gamma_e_agreement" in values:
            return "the manual estimate is more than 7% above the analysis"
        return "the manual estimate has no value"


def checks_of(settled: Settled) -> Iterator[tuple[int, int, list[Check]]]:
    """For each settled case: its row, its place among the cases asked for, and its check on each route."""
    verdicts = [Verdicts(run) for run in settled.runs]
    for row, number in zip(settled.rows.tolist(), settled.numbers.tolist(), strict=True):
        yield row, number, [verdict.check(row) for verdict in verdicts]


def exclusion(check: Check) -> str:
    """Why a check has no verdict."""
    return "; ".join(map(str, check.failed)) or check.error


def _failures(demand: Demand, units: Units, binding: bool) -> list[Breaches]:
    judgements = (each for each in demand.judgements.values() if each.limit.binding == binding)
    return [Breaches(demand, each, units) for each in judgements if each.failed().any()]


def _in_case(failures: list[Breaches], row: int) -> list[Breach]:
    return [each.in_case(row) for each in failures if each.rows[row]]
