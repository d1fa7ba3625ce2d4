"""Reads the tables of worked cases in the folders here, and works each through the rules of its path.

A file is named for the rules module that it tests, and holds tables like this one:

    [[table]]
    title = "Web shear coefficient, Eqs. G2-3 and G2-4"
    path = "aisc360-16"           # also `source` (of γe) and `features`, where they matter
    given = { E = 29000 }         # for every row
    inputs = ["h", "t_w"]         # the first columns
    expected = ["C_v1"]           # the next columns; "-" for any value, "none" where no rule may apply
    limits = []                   # the last columns, by id: "holds", "broken", "warns", or "idle" if it does not apply
    rows = [[60, 0.5, 0.510]]

Any quantity may be an input, whether or not a rule computes it. A list stands for the sections of a length. An input
may be arithmetic in quotes, such as "1.1 * sqrt(580)", to put a row exactly on a threshold. A table has no member to
analyse, so `analyses = { fork_factor = 2.5 }` stands in for what a numerical procedure would return.
"""

import tomllib
from collections import defaultdict
from copy import copy
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path

import numpy as np

from haunch.engine.evaluation import Evaluation
from haunch.engine.expression import parse
from haunch.engine.numeric import value_of
from haunch.engine.values import Batch, Override
from haunch.rules.paths import PATHS
from haunch.solver.plans import plan_for

FOLDER = Path(__file__).parent
TOLERANCE = 1e-5
"""Expected values are written to six figures."""


class NotGiven(LookupError):
    pass


class NoInputs(dict):
    def __missing__(self, name):
        raise NotGiven(f"the table must give {name}, or a quantity that follows from it")


@dataclass
class Table:
    file: str
    title: str
    path: str
    rows: list
    source: str = "auto"
    features: list = field(default_factory=list)
    given: dict = field(default_factory=dict)
    analyses: dict = field(default_factory=dict)
    inputs: list = field(default_factory=list)
    expected: list = field(default_factory=list)
    limits: list = field(default_factory=list)

    def __post_init__(self):
        width = len(self.inputs) + len(self.expected) + len(self.limits)
        assert self.rows and (self.expected or self.limits), f"{self} expects nothing"
        assert all(len(row) == width for row in self.rows), f"{self}: each row needs {width} cells"
        assert not {*self.given, *self.inputs} & set(self.expected), f"{self} gives what it expects"

    def __str__(self):
        return f"{self.file}: {self.title}"

    @cached_property
    def plan(self):
        return plan_for(PATHS[self.path], self.source).suited_to(frozenset(self.features))

    @cached_property
    def plan_limits(self):
        carriers = [*(rule for rules in self.plan.rules.values() for rule in rules), *self.plan.goals]
        return {limit.id: limit for each in carriers for limit in each.limits if limit.id in self.limits}

    @cached_property
    def overrides(self):
        columns = {name: [value] * len(self.rows) for name, value in self.given.items()}
        columns |= {name: [row[n] for row in self.rows] for n, name in enumerate(self.inputs)}
        unknown = [name for name in (*columns, *self.expected) if name not in self.plan.signature]
        assert not unknown, f"{self}: this path does not use {', '.join(unknown)}"
        return [Override(name, as_array(cells)) for name, cells in columns.items()]

    def evaluate(self, rules=None, lenient=False):
        """With `rules` in place of the plan's own. If `lenient`, what the table does not give is NaN, not an error."""
        plan = copy(self.plan)
        plan.rules = plan.rules | (rules or {})
        sections = max((each.value.shape[1] for each in self.overrides), default=1)
        inputs, procedures = NoInputs(), NoInputs()
        if lenient:
            inputs = defaultdict(lambda: np.full((len(self.rows), 1), np.nan))
            procedures = defaultdict(lambda: returning(np.nan))
        procedures.update({name: returning(value) for name, value in self.analyses.items()})
        batch = Batch(inputs, np.ones((len(self.rows), sections), bool), procedures)
        return Evaluation(plan, batch, self.overrides)

    def mismatches(self, evaluation, limits=None):
        """A sentence for each cell that the rules do not reproduce."""
        limits = self.plan_limits | (limits or {})
        found = [evaluation.spread(evaluation[name]) for name in self.expected]
        found += [outcomes(limits[name], evaluation) for name in self.limits]
        wrong = []
        for number, row in enumerate(self.rows):
            for name, cell, column in zip(self.expected + self.limits, row[len(self.inputs) :], found, strict=True):
                if not agrees(column[number], cell):
                    wrong.append(f"row {number + 1}: {name} is {column[number]}, not {cell}")
        return wrong


def returning(value):
    return lambda wanted, *_: np.full(len(wanted), float(value))


def as_array(cells):
    def number(cell):
        return value_of(parse(cell), NoInputs().__getitem__) if isinstance(cell, str) else float(cell)

    rows = [[number(each) for each in cell] if isinstance(cell, list) else [number(cell)] for cell in cells]
    return np.array(np.broadcast_arrays(*map(np.array, rows)))


def outcomes(limit, evaluation):
    applies = evaluation.spread(evaluation.condition(limit.when))
    if not applies.any():
        return ["idle"] * len(applies)
    fails = (applies & ~evaluation.condition(limit.text)).any(axis=1)
    return np.select([~applies.any(axis=1), ~fails], ["idle", "holds"], "broken" if limit.binding else "warns")


def agrees(found, cell):
    if cell == "none":
        return np.isnan(found).all()
    if isinstance(cell, str):
        return cell == "-" or found == cell
    return np.allclose(found, cell, rtol=TOLERANCE, atol=1e-12)


@cache
def every_file():
    files = sorted(FOLDER.glob("*/*.toml"))
    return {f"{file.parent.name}/{file.stem}": tomllib.loads(file.read_text("utf-8")) for file in files}


@cache
def every_table():
    return [Table(name, **table) for name, content in every_file().items() for table in content["table"]]
