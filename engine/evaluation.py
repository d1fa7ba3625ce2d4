"""A plan evaluated on many cases: its values, and the grounds of its goals."""

from copy import copy
from functools import cached_property

from .grounds import Grounds
from .plan import Goal
from .values import Node, Values


class Evaluation(Values):
    """The grounds that it keeps read a shallow copy, which shares its values. A cycle would hold on to every array."""

    @cached_property
    def behind_verdict(self) -> Grounds:
        return Grounds(copy(self), self.plan.goals[:1])

    @cached_property
    def behind_all(self) -> Grounds:
        """The verdict, and all that is worked out beside it."""
        return Grounds(copy(self), self.plan.goals[1:], self.behind_verdict)

    def holds(self, goal: Goal) -> Node:
        grounds = Grounds(self, [goal])
        return Node(grounds.sound[:, None].astype(float), judgements=list(grounds.judgements.values()))
