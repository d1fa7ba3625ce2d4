"""The clause of a value that is chosen from several."""

import numpy as np
import pytest

from haunch.engine.evaluation import Evaluation
from haunch.engine.plan import Goal, Plan
from haunch.engine.quantity import NUMBER, Quantity
from haunch.engine.registry import Registry
from haunch.engine.rule import Source
from haunch.engine.sides import clause
from haunch.engine.topic import Topic
from haunch.engine.trace import Tracer
from haunch.engine.values import Batch, Override

OURS, BOOK = Source("Test", "A test", "derived"), Source("Book", "A book", "printed")


def cited(formula, *overrides):
    """With x = 1, a is 2, b is 3, and both c and `capped` are 4."""
    topic = Topic("t", "Test")
    topic.inputs("test", Quantity("x", NUMBER, "an input"), along=True)
    printed = {"a": "2 * x", "b": "3 * x", "c": "4 * x", "capped": "min(a * b, 4)", "top": "largest(x)"}
    for name in (*printed, "z", "y"):
        topic.quantity(name, NUMBER, name)
    for name, text in printed.items():
        topic.rule(f"{name} = {text}", BOOK.at(name))
    topic.rule("z = min(c, b)", OURS.at("z"))
    topic.rule(f"y = {formula}", OURS.at("y"))
    registry = Registry([topic])
    plan = Plan(registry.rules.values(), registry.quantities, [Goal("y")])
    evaluation = Evaluation(plan, Batch({"x": np.ones((1, 2))}, np.ones((1, 2), bool)), overrides)
    found = clause(Tracer(evaluation, 0).step("y", 0))
    return found and found.place


@pytest.mark.parametrize(
    ("formula", "place"),
    [
        ("min(b, a)", "a"),
        ("max(a, b)", "b"),
        ("min(c, b, a)", "a"),
        ("max(a, z)", "b"),
        ("min(max(a, b), 9)", "b"),
        ("0.9 * min(b, a)", "a"),
        ("max(c, b / a)", "c"),
        ("min(c, b / a)", "y"),
        ("min(a, 1)", "y"),
        ("min(capped, c)", "c"),
        ("largest(z, where=top > 0)", "b"),
    ],
)
def test_the_operand_that_governs_is_cited(formula, place):
    assert cited(formula) == place


def test_a_given_value_hides_the_clause_only_if_it_governs():
    assert [cited("min(a, b)", Override("a", value)) for value in (1, 9)] == [None, "b"]
