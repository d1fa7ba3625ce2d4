"""Works a plan's rules for the stiffness factor, at each load factor that the inelastic analysis tries."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from haunch.engine.evaluation import Evaluation
from haunch.engine.numeric import Array
from haunch.engine.plan import Plan
from haunch.engine.values import Batch, Override, Shared
from haunch.members.buckling.inelastic import Softening
from haunch.members.stations import Stations
from haunch.rules.verdict.outputs import LOAD_FACTOR, STIFFNESS_FACTOR

INTERVALS = 128
"""To a length. The analysis interpolates the stiffness factor between these stations."""


@lru_cache(maxsize=32)
def behind_the_stiffness(plan: Plan) -> dict[str, bool]:
    """The stiffness factor and all that it reads, each with whether it changes with the load factor."""
    found: dict[str, bool] = {}

    def visit(name: str) -> bool:
        if name not in found:
            found[name] = name == LOAD_FACTOR or any([*map(visit, plan.graph.predecessors(name))])
        return found[name]

    if STIFFNESS_FACTOR in plan.graph:
        visit(STIFFNESS_FACTOR)
    return found


def softening_on(stations: Stations, plan: Plan, batch: Batch, overrides: Sequence[Override]) -> Softening:
    """`stations` are those of neighbouring lengths, from left to right."""
    behind, fixed = behind_the_stiffness(plan), Shared()
    section = Evaluation(plan, batch, overrides, fixed)
    for loaded in (name for name, changes in behind.items() if changes and name != LOAD_FACTOR):
        for name in plan.graph.predecessors(loaded):
            if not behind[name]:
                section[name]

    def shares(factor: float) -> Array:
        # Each trial starts from the values that no load factor changes.
        trial = Evaluation(plan, batch, [*overrides, Override(LOAD_FACTOR, factor)], Shared(dict(fixed.nodes)))
        return np.asarray(trial.spread(trial[STIFFNESS_FACTOR])[stations.checked])

    return Softening(stations.inputs["x"][stations.checked], shares)


def carried_over(change: Override, source: Stations, target: Stations) -> Override:
    """Moves a change from the stations of one case, the first row of `source`, to that length in `target`."""
    own = np.array([[case.stretch == source.cases[0].stretch] for case in target.cases])
    x, checked = source.inputs["x"][0], source.checked[0]

    def moved(array: Array | float) -> Array:
        values = np.broadcast_to(array, source.checked.shape)[0].astype(float)
        if np.shape(array)[1:] in ((), (1,)):
            return np.asarray(values[:1, None])
        return np.asarray(np.interp(target.inputs["x"], x[checked], values[checked]))

    return Override(change.name, moved(change.value), own & (moved(change.mask) > 0.5))
