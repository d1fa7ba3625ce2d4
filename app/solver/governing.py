"""Finds which limit state governs each case of an evaluation, and which were evaluated at all."""

import numpy as np

from haunch.engine.evaluation import Evaluation
from haunch.engine.limit_state import LimitState
from haunch.engine.numeric import Array
from haunch.rules.verdict.design_ratio import DESIGN_RATIO

from .plans import PathPlan


class Governing:
    def __init__(self, plan: PathPlan, evaluation: Evaluation) -> None:
        self.plan, self.evaluation, self.needed = plan, evaluation, evaluation.behind_verdict.needed
        # On a tie, a sum is named rather than its only term.
        counted = [state for state in plan.limit_states if state.ratio in self.needed]
        self.states = sorted(counted, key=lambda state: not state.combines)
        self.ratios = {state: self._column(state.ratio, evaluation[state.ratio]).tolist() for state in self.states}
        self.titles = {state: self._titles(state) for state in self.states}
        self.counts = {state: self.needed[state.ratio][:, 0].tolist() for state in self.states}

    def in_case(self, row: int, design_ratio: float | None) -> tuple[str, list[str]]:
        """The words for what governs, and the reductions that may have found its section."""
        level = (state for state in self.states if design_ratio in (None, self.ratios[state][row]))
        state = next(level, None)
        if state is None or design_ratio == 0:
            return DESIGN_RATIO.title if design_ratio else "no demand", [DESIGN_RATIO.at]
        terms = [each for id in state.combines for each in self.states if each.id == id and self.titles[each][row]]
        first, *rest = [self.titles[each][row] for each in terms] or [
            DESIGN_RATIO.title if state.combines else self.titles[state][row]
        ]
        joint = " with " if terms and terms[0].id == state.combines[0] else " and "
        return joint.join([first, " and ".join(rest)]) if rest else first, [each.at for each in (*terms, state)]

    def evaluated(self, row: int) -> frozenset[str]:
        """The ids of the limit states that count. One whose parts stand under a heading is not checked as itself."""
        states = (state for state in self.states if self.counts[state][row])
        return frozenset(state.id for state in states if not (self.plan.heading and self.plan.parts_of(state)))

    def _titles(self, state: LimitState) -> list[str]:
        """For each case, the title of the part that gives its ratio, or else its own. Empty where it has no demand."""
        ratio = self._column(state.ratio, self.evaluation[state.ratio])
        titles = np.full(len(ratio), state.title, object)
        for part in reversed(self.plan.parts_of(state)):
            if part.strength in self.needed:
                own = self._column(part.strength, self.evaluation.formula(part.formula), state.at)
                titles[np.isclose(own, ratio, rtol=1e-9, atol=0)] = part.title
        titles[(ratio == 0) | ~self.needed[state.ratio][:, 0]] = ""
        return list(titles)

    def _column(self, name: str, values: Array, at: str = "") -> Array:
        """The values at the section that `at` chose; NaN for a case whose verdict does not rest on `name` there."""
        values = np.where(self.needed[name], values, np.nan)
        return (self.evaluation.pick(values, self.evaluation.station(at)) if at else values)[:, 0]
