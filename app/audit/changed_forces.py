"""Finds where the forces of each load changed most between two results."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from haunch.engine.quantity import FORCE, MOMENT
from haunch.members.buckling.profile import sample
from haunch.members.combinations import as_given
from haunch.members.curves import Curve, largest
from haunch.members.errors import InputError
from haunch.members.reading.member_files.job import Job
from haunch.members.shear import shear_of
from haunch.reports.words.numbers import Numbers
from haunch.solver.job import load_job

from .record import Record

_SAMPLES = 101
_UNSEEN = 1e-4
_FORCES = {"moment": MOMENT, "shear": FORCE, "axial force": FORCE, "minor-axis moment": MOMENT}

Diagrams = dict[str, tuple[Curve, ...]]


class ForceChange(NamedTuple):
    load: str
    share: float
    """The change, over the largest force of that kind under any load."""
    force: str
    at: str
    old: str
    new: str


def largest_changes(old: Record, new: Record) -> list[ForceChange] | None:
    """Returns the largest change in each force of each load. None if the two cannot be laid side by side."""
    if old.units != new.units:
        return None
    try:
        before, after = (load_job(each.input)[0] for each in (old, new))
    except InputError:
        return None
    first, second = _diagrams(before), _diagrams(after)
    peaks = {force: max(largest(own[force]) for own in (*first.values(), *second.values())) for force in _FORCES}
    length = min(before.member.length, after.member.length)
    shared = (load for load in second if load in first)
    found = (each for load in shared for each in _changes(load, first[load], second[load], peaks, length, after))
    return [each for each in found if each.share > _UNSEEN]


def _diagrams(job: Job) -> dict[str, Diagrams]:
    return {
        name: dict(zip(_FORCES, (load.moment, shear_of(job.member, load), load.axial, load.minor_moment), strict=True))
        for name, load in as_given(job.loads).items()
    }


def _changes(
    load: str, old: Diagrams, new: Diagrams, peaks: dict[str, float], length: float, job: Job
) -> Iterator[ForceChange]:
    numbers = Numbers(job.display)
    for force, dimension in _FORCES.items():
        joints = [curve.start for curve in (*old[force], *new[force]) if curve.start < length]
        x = np.unique([*joints, *np.linspace(0, length, _SAMPLES)])
        before, after = (sample(each[force], x, x)[0] if each[force] else 0 * x for each in (old, new))
        worst, unit = int(np.abs(after - before).round(9).argmax()), job.display.unit(dimension).label
        if peaks[force]:
            texts = (f"{numbers.bare(each[worst], dimension)} {unit}" for each in (before, after))
            share = abs(after[worst] - before[worst]) / peaks[force]
            yield ForceChange(load, float(share), force, numbers.distance(x[worst]), *texts)
