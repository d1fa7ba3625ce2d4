"""Works the rules for the load of the buckling analysis under a deck, at the sections that the analysis asks for."""

from collections.abc import Mapping
from functools import cache

import numpy as np

from haunch.engine.evaluation import Evaluation
from haunch.engine.numeric import Array
from haunch.engine.plan import Goal, Plan
from haunch.engine.registry import declared_in
from haunch.engine.values import Batch
from haunch.rules.paths.aashto import STAGED_LOAD
from haunch.rules.paths.shared import COMMON
from haunch.rules.verdict.outputs import STAGED_MOMENT

from .book import TYPED


def staged_moment(inputs: Mapping[str, Array]) -> Array:
    """Each input, and the result, has one row, with an entry for each section."""
    sections = np.ones(np.broadcast_shapes(*map(np.shape, inputs.values())), bool)
    return Evaluation(_plan(), Batch(inputs, sections))[STAGED_MOMENT.name]


@cache
def _plan() -> Plan:
    topics = [TYPED, *COMMON, *STAGED_LOAD]
    return Plan((rule for topic in topics for rule in topic.rules), declared_in(topics), [Goal(STAGED_MOMENT.name)])
