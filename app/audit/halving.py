"""Finds which of many inputs move a value, in a bounded number of trials."""

import heapq
import math
from collections.abc import Callable, Iterable, Iterator

_NO_EFFECT = 1e-9

Places = tuple[str, ...]
"""The places of neighbouring inputs of one kind, such as the thicknesses of a flange's plates."""


def screen(runs: Iterable[Places], trial: Callable[[Places], float], budget: int) -> Iterator[tuple[Places, float]]:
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
