"""How much each input of a member file moves one step."""

import copy
import heapq
import math
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from haunch.engine.notation import figures
from haunch.engine.trace import Step, entry
from haunch.jobs.cases import check_job
from haunch.members.errors import InputError
from haunch.members.lengths import cut
from haunch.members.reading.fields import Measured, Table
from haunch.members.reading.member_files.job import Job
from haunch.members.reading.member_files.study import with_value
from haunch.members.results import Check, Working
from haunch.rules.verdict.outputs import AT_A_POINT
from haunch.solver.job import load_job
from haunch.solver.plans import PathPlan
from haunch.solver.solver import Solver

NUDGE = 0.01
_MOST_CHECKS = 200
_INDEX = re.compile(r"\[(\d+)\]")
_IN_ORDER = ("flange[].to", "web[].to", "web_depth[].at")
_NO_EFFECT = 1e-9

Places = tuple[str, ...]
"""The places of neighbouring inputs of one kind, such as the thicknesses of a flange's plates."""


@dataclass(frozen=True)
class Sensitivity:
    """Checks the case again with each input of the file raised a little."""

    job: Job
    plan: PathPlan
    check: Check
    step: Step

    def effects(self) -> Iterator[tuple[str, float]]:
        job, name = self.job, self.check.case.load.typed_name
        # The fatigue load and the regions for studs are made again, from all the loads. A sum needs only its own.
        load, bridge = self.check.case.load, job.file.bridge
        is_made = bool(job.made and (load.fatigue or load.stud_regions))
        parts = list(range(len(job.file.load))) if is_made else job.parts[name]
        givens = [n for n, given in enumerate(job.file.given) if given.load in (None, name)]
        base: dict[str, Any] = copy.deepcopy(job.document) | {
            "claim": [],
            "given": [self._in_file_units(job.file.given[n]) for n in givens],
            "load": [self._in_file_units(job.file.load[n]) | {"name": job.part_names[n]} for n in parts],
            "member": self._in_file_units(job.file.member),
            "steel": self._in_file_units(job.file.steel) | {"E": job.member.E, "G": job.member.G},
        }
        if bridge and not is_made:
            base["bridge"] = {"skew": float(bridge.skew)}
        if job.file.combination and not is_made:
            combination = job.file.combination[list(job.parts).index(name)]
            factors = {part: float(factor) for part, factor in combination.factors.items() if factor}
            base["combination"] = [self._in_file_units(combination) | {"name": name, "factors": factors}]
        if job.file.deck:
            used = {job.part_names[n] for n in parts}
            on_steel = used & set(job.file.deck.on_steel)
            permanent = {*job.file.deck.long_term, *(bridge.DC + bridge.DW if bridge else ())}
            stages = {"on_steel": sorted(on_steel), "long_term": sorted(used & permanent - on_steel)}
            base["deck"] = self._in_file_units(job.file.deck) | stages
        numbers = {
            place: value
            for top in ("steel", "member", "deck", "given")
            for place, value in _numbers(base.get(top), top)
            if value and not (place.endswith((".at", ".to")) and value == job.member.length)
        }
        yield from self._effects_of(base, numbers)
        for place, number in ((n, each) for n, each in enumerate(parts, 1) if each in job.parts[name]):
            for label, key, value in _raised_forces(base["load"][place - 1]):
                effect = self._effect(with_value(base, f"load[{place}].{key}", value))
                if math.isfinite(effect):
                    yield f"load[{number + 1}].{label}", effect

    def _effects_of(self, base: dict[str, Any], numbers: dict[str, float]) -> Iterator[tuple[str, float]]:
        """Raises each number alone, or in runs if there are over _MOST_CHECKS, as many plates make checks slow."""

        def trial(run: Places) -> float:
            if len(run) == 1:
                return self._effect(with_value(base, run[0], numbers[run[0]] * (1 + NUDGE)))
            # Slightly unequal, or a value that rests on the ratio of two plates would seem not to move.
            shares = np.linspace(1, 1.1, len(run))
            factors = dict(zip(run, (1 + NUDGE * shares).tolist(), strict=True))
            return self._effect(_raised(base, "", factors)) / float(shares.mean())

        found: list[tuple[Places, float]]
        if len(numbers) <= _MOST_CHECKS:
            found = [((place,), trial((place,))) for place in numbers]
        else:
            found = list(_by_halving(_series(numbers, self.job.member.length), trial, _MOST_CHECKS))
        order = {place: number for number, place in enumerate(numbers)}
        for run, effect in sorted(found, key=lambda pair: order[pair[0][0]]):
            if math.isfinite(effect):
                yield _label(run, numbers), effect / len(run)

    def _effect(self, document: dict[str, Any]) -> float:
        try:
            return self._value(load_job(document)[0]) / self.step.value - 1
        except InputError:
            return math.nan  # A position raised past its neighbour.

    def _in_file_units(self, item: Any) -> Any:
        if isinstance(item, Table):
            return {key: self._in_file_units(value) for key, value in item.values_by_key(typed_only=True).items()}
        if isinstance(item, Measured):
            return item / self.job.units.scale(item.dimension)
        return [self._in_file_units(each) for each in item] if isinstance(item, list) else item

    def _value(self, job: Job) -> float:
        """Returns the step's value in the same case of a changed job."""
        old, step = self.check.working, self.step
        marks = []
        if step.station is not None:
            stretch = job.member.length / self.job.member.length
            marks.append(stretch * entry(old.stations.inputs["x"], old.row, step.station))
        solver = Solver(job.settings, job.file.given, marks)
        is_reported = self.check.value_steps.get(step.name) is step
        # A continuous analysis, and a load with the shift of the centroid, rest on the checks of the other lengths.
        if job.settings.continuous or self.check.case.load.parent:
            checks = check_job(job, solver, [self.plan])
            cases = list(checks)
        else:
            checks, cases = {}, [case for load in job.loads for case in cut(job.member, load)]
        wanted = self.check.case.load.name, self.check.case.number
        case = next((case for case in cases if (case.load.name, case.number) == wanted), None)
        if case is None:
            return math.nan
        if is_reported:
            return (checks or solver.check([case], [self.plan]))[case][0].values.get(step.name, math.nan)
        new = solver.check([case], [self.plan], trace=True)[case][0].working
        station = None if step.station is None else _same_station(old, step.station, new)
        return entry(new.evaluation[step.name], new.row, station)


def _by_halving(
    runs: Iterable[Places], trial: Callable[[Places], float], budget: int
) -> Iterator[tuple[Places, float]]:
    """Finds the inputs that matter by halving the runs, largest effect first, in at most `budget` trials.

    `trial` gives the effect of raising a whole run, or NaN. Runs with no effect are dropped; unsplit ones are yielded.
    """
    untried = list(runs)
    unsplit: list[tuple[float, Places, float]] = []
    while untried:
        run = untried.pop()
        effect = trial(run)
        budget -= 1
        if len(run) == 1:
            yield run, effect
        elif math.isnan(effect):
            heapq.heappush(unsplit, (-math.inf, run, effect))
        elif abs(effect) > _NO_EFFECT:
            heapq.heappush(unsplit, (-abs(effect), run, effect))
        if unsplit and not untried and budget >= 2:
            _, run, _ = heapq.heappop(unsplit)
            untried = [run[: len(run) // 2], run[len(run) // 2 :]]
    for _, run, effect in unsplit:
        yield run, effect


def _raised_forces(load: dict[str, Any]) -> Iterator[tuple[str, str, object]]:
    """Yields (label, key, raised value) for each force of a load."""
    for key, label in (("moment", "M"), ("axial", "P"), ("shear", "V"), ("minor_moment", "M")):
        points = [point | {label: point[label] * (1 + NUDGE)} for point in load.get(key, ())]
        if any(point[label] for point in points):
            yield f"{key}, all points", key, points
    if forces := [force | {"R": force["R"] * (1 + NUDGE)} for force in load.get("concentrated", ())]:
        yield "concentrated, all forces", "concentrated", forces
    if w := load.get("w"):
        yield f"w = {figures(w)}", "w", w * (1 + NUDGE)
    for flange, points in (load.get("lateral_stress") or {}).items():
        stresses, key = {point["f"] for point in points}, f"lateral_stress.{flange}"
        if any(stresses):
            label = f"{key}, all points" if len(stresses) > 1 else f"{key} = {figures(points[0]['f'])}"
            yield label, key, [point | {"f": point["f"] * (1 + NUDGE)} for point in points]


def _same_station(old: Working, station: int, new: Working) -> int:
    """Finds the new station with the same position, flange and side of any step."""
    weights = {"position": 1.0, "side": 10.0, "inside": 10.0, "share": 1e-9}
    weights |= dict.fromkeys([*AT_A_POINT, "bears"], 10.0)
    apart = sum(
        weight * np.abs(new.along(new.stations.inputs[key]) - old.along(old.stations.inputs[key])[station])
        for key, weight in weights.items()
    )
    return int(np.argmin(apart))


def _numbers(item: Any, place: str) -> Iterator[tuple[str, float]]:
    if isinstance(item, float):
        yield place, item
    for key, value in item.items() if isinstance(item, dict) else ():
        yield from _numbers(value, f"{place}.{key}")
    for number, value in enumerate(item, 1) if isinstance(item, list) else ():
        yield from _numbers(value, f"{place}[{number}]")


def _raised(item: Any, place: str, factors: dict[str, float]) -> Any:
    """Returns a copy with the number at each place in `factors` multiplied."""
    if isinstance(item, dict):
        return {key: _raised(value, f"{place}.{key}".lstrip("."), factors) for key, value in item.items()}
    if isinstance(item, list):
        return [_raised(value, f"{place}[{number}]", factors) for number, value in enumerate(item, 1)]
    return item * factors[place] if place in factors else item


def _series(numbers: dict[str, float], length: float) -> Iterator[Places]:
    """Groups the places by kind, leaving out positions too near the next to be raised."""
    kinds: dict[str, list[str]] = {}
    for place in numbers:
        kinds.setdefault(_INDEX.sub("[]", place), []).append(place)
    for kind, places in kinds.items():
        if kind.endswith(_IN_ORDER):
            following = [*(numbers[place] for place in places[1:]), length]
            places = [place for place, x in zip(places, following, strict=True) if numbers[place] * (1 + NUDGE) <= x]
        if places:
            yield tuple(places)


def _label(run: Places, numbers: dict[str, float]) -> str:
    if len(run) == 1:
        return f"{run[0]} = {figures(numbers[run[0]])}"
    last = _INDEX.findall(run[-1])[0]
    return _INDEX.sub(rf"[\1 to {last}]", run[0], count=1) + ", each on average"
