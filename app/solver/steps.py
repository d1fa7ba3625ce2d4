"""Traces one case on every path, and names its steps and sections."""

from collections.abc import Sequence

from haunch.engine.trace import Step, Tracer, entry, walk
from haunch.members.results import Check, Place
from haunch.rules.outputs import ALIASES, DESCRIBE_A_SECTION, VALUES
from haunch.rules.section import QUARTER_POINTS

from .solver import Run

_POINTS = {position: name for name, position in QUARTER_POINTS.items()}


class Traced:
    """A case with its runs. Making one fills in the steps and limits of its checks."""

    def __init__(self, runs: Sequence[Run], row: int, checks: Sequence[Check]) -> None:
        self.runs, self.row, self.checks = runs, row, checks
        self.case, self.stations = checks[0].case, runs[0].stations
        pool: dict[object, Step] = {}
        self.tracers = [Tracer(run.evaluation, row, pool) for run in runs]
        for run, tracer, check in zip(runs, self.tracers, checks, strict=True):
            self._trace(run, tracer, check)
        self.name_steps()

    def _trace(self, run: Run, tracer: Tracer, check: Check) -> None:
        roots = [
            tracer.step(goal.name, tracer.station(goal.at) if goal.at else None)
            for goal in run.route.goals
            if entry(run.evaluation.condition(goal.when), self.row, None)
        ]
        for at, names in VALUES.items():
            for name in names.split():
                if name in run.everything.needed and ALIASES.get(name, name) in check.values:
                    check.value_steps[ALIASES.get(name, name)] = tracer.step(name, tracer.station(at) if at else None)
        for name, judgement in run.everything.judgements.items():
            binding = run.binding.judgements.get(name)
            if binding and binding.limit.binding and binding.judged[self.row].any():
                check.limits.append(tracer.outcome(run.binding, binding))
            elif judgement.judged[self.row].any():
                check.other_limits.append(tracer.outcome(run.everything, judgement))
        operands = [step for outcome in check.limits + check.other_limits for step in outcome.operands.values()]
        check.steps = list(walk([*roots, *check.value_steps.values(), *operands]))
        # Each section is described whole, even if the result reads only part of it.
        for station in {step.station for step in check.steps} - {None}:
            described = (tracer.step(name, station) for name in DESCRIBE_A_SECTION if name in run.route.plan.signature)
            check.steps += [step for step in described if step not in check.steps]

    def name_steps(self) -> None:
        """Puts each check's steps in order, and gives each step an id that is unique within the case."""
        used = {
            station
            for check in self.checks
            for step in check.steps
            for station in (step.station, step.found_at)
            if station is not None
        }
        inputs = {name: self.stations.inputs[name][self.row] for name in ("x", "side", "position")}
        ordered = sorted(used, key=lambda station: (inputs["x"][station], station))
        places = {
            station: Place(
                f"S{number}",
                float(inputs["x"][station]),
                "top" if inputs["side"][station] > 0 else "bottom",
                self._remark(station, float(inputs["position"][station])),
            )
            for number, station in enumerate(ordered, 1)
        }
        owners: dict[str, Step] = {}
        named: set[Step] = set()
        for run, check in zip(self.runs, self.checks, strict=True):
            order = {name: place for place, name in enumerate(run.route.plan.order)}
            rank = {None: -1} | {station: place for place, station in enumerate(ordered)}
            check.steps.sort(key=lambda step: (order[step.name], rank[step.station]))
            check.places = places
            for step in check.steps:
                if step not in named:
                    plain = step.name if step.station is None else f"{step.name}@{places[step.station].label}"
                    step.id = plain if owners.setdefault(plain, step) is step else f"{plain}/{check.path}"
                    named.add(step)

    def _remark(self, station: int, position: float) -> str:
        remarks = [f"point {_POINTS[round(position, 9)]}"] if round(position, 9) in _POINTS else []
        if self.stations.inputs["step"][self.row, station] and 0 < position < 1:
            remarks.append(f"{'left' if self.stations.share[self.row, station] else 'right'} of step")
        if not self.stations.checked[self.row, station]:
            remarks.append("other flange" if self.stations.inputs["inside"][self.row, station] else "outside")
        return ", ".join(remarks)
