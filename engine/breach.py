"""Describes a failed limit in a sentence, with the values found."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .dimensions import dimension_of
from .expression import names_in
from .notation import figures
from .numeric import Array
from .quantity import ANGLE, FLAG, Dimension, Units
from .rule import PLACEHOLDER, Limit
from .values import Judgement, Values


@dataclass(frozen=True)
class Breach:
    limit: Limit
    sentence: str

    def __str__(self) -> str:
        return f"{self.limit}: {self.sentence}" + (f". {self.limit.cure}" if self.limit.cure else "")


class Breaches:
    """One limit in all the cases that break it, each read at its worst station."""

    def __init__(self, evaluation: Values, judgement: Judgement, units: Units) -> None:
        self.limit, self.rows = judgement.limit, judgement.failed()
        self._evaluation, self._judgement, self._units = evaluation, judgement, units
        self._template = self.limit.broken or _plain_sentence(self.limit)

    def in_case(self, row: int) -> Breach:
        def fill(found: re.Match[str]) -> str:
            dimension, values = self._placeholders[found[1]]
            return _amount(float(values[row]), dimension, self._units)

        return Breach(self.limit, PLACEHOLDER.sub(fill, self._template))

    def at_each_station(self, row: int) -> Iterator[tuple[int, float, Breach]]:
        """Yields each station that breaks the limit, the first value in the sentence there, and the breach."""
        evaluation, judgement = self._evaluation, self._judgement
        formulas = PLACEHOLDER.findall(self._template)
        columns = {formula: evaluation.spread(evaluation.formula(formula))[row] for formula in formulas}
        for station in np.flatnonzero(evaluation.spread(judgement.judged & ~judgement.holds)[row]).tolist():
            sentence = self._template
            for formula, values in columns.items():
                amount = _amount(float(values[station]), self._placeholders[formula][0], self._units)
                sentence = sentence.replace(f"{{{formula}}}", amount)
            yield station, float(columns[formulas[0]][station]), Breach(self.limit, sentence)

    @cached_property
    def _placeholders(self) -> dict[str, tuple[Dimension, Array]]:
        evaluation, judgement = self._evaluation, self._judgement
        margin = evaluation.margin(self.limit)
        worst = np.where(judgement.judged & ~judgement.holds, margin, np.inf).argmin(axis=1)[:, None]
        return {
            formula: (
                dimension_of(formula, evaluation.plan.quantities),
                evaluation.pick(evaluation.formula(formula), worst)[:, 0],
            )
            for formula in PLACEHOLDER.findall(self._template)
        }


def _plain_sentence(limit: Limit) -> str:
    """Words a limit that has no message of its own, such as a user's."""
    here = ", ".join(f"{name} = {{{name}}}" for name in names_in(limit.text))
    return f"needs {limit.text}; here {here}" if here else f"needs {limit.text}"


def _amount(value: float, dimension: Dimension, units: Units) -> str:
    if dimension == FLAG:
        return "yes" if value > 0.5 else "no"
    number = figures(value / units.scale(dimension))
    return f"{number}°" if dimension == ANGLE else f"{number} {units.bare_label(dimension)}".strip()
