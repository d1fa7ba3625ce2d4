"""How much each input of a member file moves one step."""

import copy
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from haunch.engine.notation import figures
from haunch.engine.trace import Step, entry
from haunch.members.errors import InputError
from haunch.members.fields import Measured, Table
from haunch.members.member_file import Job
from haunch.members.study import with_value

from .casework import Casework
from .loading import load_job
from .tracing import Traced

NUDGE = 0.01


@dataclass(frozen=True)
class Sensitivity:
    """Checks the case again with each input of the file raised a little."""

    job: Job
    traced: Traced
    step: Step

    def effects(self) -> Iterator[tuple[str, float]]:
        job, name = self.job, self.traced.case.load.parent or self.traced.case.load.name
        number = [load.name for load in job.loads].index(name)
        givens = [n for n, given in enumerate(job.file.given) if given.load in (None, name)]
        base: dict[str, Any] = copy.deepcopy(job.document) | {
            "claim": [],
            "given": [self._bare(job.file.given[n]) for n in givens],
            "load": [self._bare(job.file.load[number]) | {"name": name}],
            "member": self._bare(job.file.member),
            "steel": {"Fy": float(job.file.steel.Fy), "E": job.member.E, "G": job.member.G},
        }
        changes = {
            f"{place} = {figures(value)}": with_value(base, place, value * (1 + NUDGE))
            for top in ("steel", "member", "given")
            for place, value in _numbers(base[top], top)
            if value and not (place.endswith((".at", ".to")) and value == job.member.length)
        }
        for key, label in (("moment", "M"), ("axial", "P")):
            points = [point | {label: point[label] * (1 + NUDGE)} for point in base["load"][0].get(key, ())]
            if any(point[label] for point in points):
                changes[f"load[{number + 1}].{key}, all points"] = with_value(base, f"load[1].{key}", points)
        if w := base["load"][0].get("w"):
            changes[f"load[{number + 1}].w = {figures(w)}"] = with_value(base, "load[1].w", w * (1 + NUDGE))
        for label, document in changes.items():
            try:
                value = self._value(load_job(document)[0])
            except InputError:
                continue  # A position raised past its neighbour.
            if math.isfinite(value):
                yield label, value / self.step.value - 1

    def _bare(self, item: Any) -> Any:
        """Part of the file as bare numbers."""
        if isinstance(item, Table):
            return {key: self._bare(value) for key, value in item if key in item.model_fields_set}
        if isinstance(item, Measured):
            return item / self.job.units.scale(item.dimension)
        return [self._bare(each) for each in item] if isinstance(item, list) else item

    def _value(self, job: Job) -> float:
        old, step, name = self.traced, self.step, self.step.name
        stretch = job.member.length / self.job.member.length
        marks = [] if step.station is None else [stretch * entry(old.stations.inputs["x"], old.row, step.station)]
        work = Casework(job, [old.runs[0].route], marks)
        same = [case for case in work.cases if (case.load.name, case.number) == (old.case.load.name, old.case.number)]
        if not same or old.checks[0].value_steps.get(name) is step:
            return work.checks[same[0]][0].values.get(name, math.nan) if same else math.nan
        (new,), station = work.trace(same), None
        if step.station is not None:
            # The same place, flange, and side of any step.
            weights = {"position": 1.0, "side": 10.0, "inside": 10.0, "share": 1e-9}
            apart = sum(
                weight * np.abs(new.stations.inputs[key][new.row] - old.stations.inputs[key][old.row, step.station])
                for key, weight in weights.items()
            )
            station = int(np.argmin(apart))
        return entry(new.runs[0].evaluation[name], new.row, station)


def _numbers(item: Any, place: str) -> Iterator[tuple[str, float]]:
    if isinstance(item, float):
        yield place, item
    for key, value in item.items() if isinstance(item, dict) else ():
        yield from _numbers(value, f"{place}.{key}")
    for number, value in enumerate(item, 1) if isinstance(item, list) else ():
        yield from _numbers(value, f"{place}[{number}]")
