"""Finds which of many inputs move a value, in a bounded number of trials."""

import heapq
import math
from collections.abc import Callable, Iterable, Iterator

_NO_EFFECT = 1e-9

Places = tuple[str, ...]
"""The places of neighbouring inputs of one kind, such as the thicknesses of a flange's plates."""


def screen(runs: Iterable[Places], trial: Callable[[Places], float], budget: int) -> Iterator[tuple[Places, float]]:
    """Halves the runs, the most telling first, and drops each that moves nothing.

    `trial` gives the effect of raising a whole run, or NaN. What the budget leaves unsplit is returned as a run.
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
