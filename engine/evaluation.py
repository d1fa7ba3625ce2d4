"""A plan evaluated on many cases."""

from copy import copy
from functools import cached_property

from .grounds import Grounds
from .plan import Goal
from .values import Node, Values


class Evaluation(Values):
    """The values of a plan's quantities, and the rules and limits that its goals depend on."""

    @cached_property
    def behind_verdict(self) -> Grounds:
        # A shallow copy shares the values. `self` would make a reference cycle that keeps every array alive.
        return Grounds(copy(self), self.plan.goals[:1])

    @cached_property
    def behind_all(self) -> Grounds:
        """What the verdict and all the other goals depend on."""
        return Grounds(copy(self), self.plan.goals[1:], self.behind_verdict)

    def holds(self, goal: Goal) -> Node:
        grounds = Grounds(self, [goal])
        return Node(grounds.sound[:, None].astype(float), judgements=list(grounds.judgements.values()))
