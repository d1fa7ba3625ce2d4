"""The engine, on rules that have nothing to do with steel."""

import math
import weakref
from itertools import permutations

import numpy as np
import pytest

from haunch.engine.dimensions import check_dimensions
from haunch.engine.evaluation import Evaluation
from haunch.engine.exact import exact_value
from haunch.engine.expression import RuleError, parse
from haunch.engine.notation import Notation, figures, figures_against
from haunch.engine.numeric import value_of
from haunch.engine.plan import Goal, Plan
from haunch.engine.quantity import LENGTH, NUMBER, Quantity
from haunch.engine.registry import Registry, check_names
from haunch.engine.rule import Limit, Source
from haunch.engine.selection import Declaration, in_force, refuse_rivals
from haunch.engine.topic import Topic
from haunch.engine.trace import Tracer, describe_fault, walk
from haunch.engine.values import Batch, Override

CITE = Source("Test", "A test", "derived").eq("1")


def declared(*rules):
    topic = Topic("t", "Test")
    topic.inputs("test", Quantity("x", NUMBER, "an input", signed=True), Quantity("g", NUMBER, "a label"), along=True)
    topic.inputs("test", Quantity("w", LENGTH, "a length"))
    for name in ("y", "z", "E", "I", "S", "N"):
        topic.quantity(name, NUMBER, name)
    for number, rule in enumerate(rules):
        equation, options = (rule, {}) if isinstance(rule, str) else rule
        topic.rule(equation, CITE, case=str(number), **options)
    registry = Registry([topic])
    for rule in registry.rules.values():
        check_names(rule, registry.quantities)
    return registry


def evaluated(x, *rules, overrides=()):
    registry, x = declared(*rules), np.array(x, float)
    batch = Batch({"x": x, "g": np.arange(x.shape[1])[None] // 2}, np.ones(x.shape, bool))
    return Evaluation(Plan(registry.rules.values(), registry.quantities, [Goal("y")]), batch, overrides)


def test_many_cases_and_stations_go_through_one_evaluation():
    evaluation = evaluated([[1, -3, 2], [5, 0, -1]], "z = x**2", "y = largest(z)")
    assert evaluation["y"].tolist() == [[9], [25]]
    steps = list(walk([Tracer(evaluation, 0).step("y")]))
    assert [(step.name, step.station) for step in steps] == [("x", 1), ("z", 1), ("y", None)]


def test_one_declaration_may_stand_for_several():
    topic, points = Topic("t", "Test"), [{"P": "A"}, {"P": "B"}]
    topic.quantity("y_{P}", NUMBER, "Value at {P}", each=points)
    topic.rule("y_{P} = 2 * x_{P}", CITE, when="x_{P} > 0", each=points)
    assert [quantity.meaning for quantity in topic.quantities] == ["Value at A", "Value at B"]
    assert [(rule.id, rule.equation, rule.when) for rule in topic.rules] == [
        ("t.y_A", "y_A = 2 * x_A", "x_A > 0"),
        ("t.y_B", "y_B = 2 * x_B", "x_B > 0"),
    ]


@pytest.mark.parametrize("field", ["2 * x", "x + ", "(x)"])
def test_a_template_fills_in_no_operator_or_term(field):
    with pytest.raises(RuleError, match="one symbol or number"):
        Topic("t", "Test").rule("y = {a}", CITE, each=[{"a": field}])


def rules_in_force(*topics):
    declarations = [Declaration(topic, rule.target, rule) for topic in topics for rule in topic.rules]
    return [each.what for each in in_force(declarations)]


def topic_of(key, *equations, **options):
    topic = Topic(key, "Test", **options)
    for equation in equations:
        topic.rule(equation, CITE)
    return topic


def test_a_topic_replaces_only_what_it_names_in_any_order():
    first = topic_of("first", "y = 1", "z = 1")
    second = topic_of("second", "y = 2", replaces=[first])
    third = topic_of("third", "y = 3", replaces=[second])
    for topics in permutations([first, second, third]):
        assert {rule.id for rule in rules_in_force(*topics)} == {"third.y", "first.z"}
    with pytest.raises(RuleError, match=r"first\.y and third\.y both give y"):
        refuse_rivals(rules_in_force(first, third))


def test_a_topic_with_a_condition_replaces_only_where_that_holds():
    first = topic_of("first", "y = 1")
    rules = rules_in_force(first, topic_of("second", "y = 2", replaces=[first], when="x > 0"))
    assert [(rule.id, rule.when) for rule in rules] == [("first.y", "not (x > 0)"), ("second.y", "x > 0")]


def test_grouped_reduction_and_look_up():
    evaluation = evaluated([[1, -3, 2, 7]], "z = abs(x)", "S = largest(z, by=g)", "y = at(z, S)")
    assert evaluation["y"].tolist() == [[3, 3, 7, 7]]


@pytest.mark.parametrize(
    ("rules", "complaint"),
    [
        (["y = min(1 / (x - 2), 5)"], "t.y.0"),
        (["y = min((x - 2)**-1, 5)"], "t.y.0"),
        (["y = sqrt(1 - x)"], "not a finite real"),
        (["y = 1 - x"], "is negative"),
        ([("y = 1", {"when": "not (sqrt(1 - x) > 1)"})], "condition or limit"),
        ([("y = 1", {"limits": [Limit("a", "x < 0", "a", CITE, when="1 / (x - 2) > 1")]})], "condition or limit"),
        (["z = 1 / (x - 2)", "y = smallest(z)"], "t.z.0"),
        ([("y = 1", {"when": "x > 5"}), ("y = 2", {"when": "x < 0"})], "none of the rules"),
        ([("y = 1", {"when": "x > 1"}), ("y = 2", {"when": "x > 0"})], "more than one"),
    ],
)
def test_a_bad_value_on_the_branch_taken_is_a_fault_that_names_its_rule(rules, complaint):
    grounds = evaluated([[2, 2]], *rules).behind_verdict
    assert not grounds.sound[0]
    assert complaint in describe_fault(grounds, 0)


def test_faults_and_limits_count_only_where_they_feed_the_result():
    rules = [
        ("z = 1 / x", {"limits": [Limit("big", "x >= 2", "big", CITE)]}),
        ("y = z", {"when": "x > 0"}),
        ("y = 0", {"when": "x <= 0"}),
    ]
    assert evaluated([[0], [1], [2]], *rules).behind_verdict.sound.tolist() == [True, False, True]
    given = evaluated([[1]], *rules, overrides=[Override("z", 7.0)])
    assert given.behind_verdict.sound[0]
    step = Tracer(given, 0).step("z", 0)
    assert (step.given, step.value, step.replaced) == (True, 7, 1)


@pytest.mark.parametrize(
    ("rules", "complaint"),
    [
        (["y = zz + 1"], 'Did you mean "z"'),
        (["y = z", "z = y"], "depend on each other"),
        (["y = z"], 'needs "z"'),
        (["x = 1"], "is an input"),
    ],
)
def test_a_wrong_declaration_is_named(rules, complaint):
    with pytest.raises(RuleError, match=complaint):
        evaluated([[1]], *rules)


@pytest.mark.parametrize("rule", ["y = w", "y = (w + 1) / w", "y = sqrt(w) / w", ("y = 1", {"when": "w > 1"})])
def test_mixed_dimensions_are_refused(rule):
    registry = declared(rule)
    with pytest.raises(RuleError, match="mixes dimensions"):
        check_dimensions(registry.rules["t.y.0"], registry.quantities)


@pytest.mark.parametrize("text", ["__import__('os')", "x.real", "x[0]", "1 < x < 2", "lambda: 1", "sqrt(1, 2)", "x +"])
def test_only_arithmetic_is_read(text):
    with pytest.raises(RuleError):
        parse(text)


@pytest.mark.parametrize(
    "text",
    [
        "sqrt(12 × (1 + a_w / 6))",
        "E × (I + S) / (N × Q)",
        "a - (b - c)",
        "(a / b)^2",
        "-(a + b)",
        "a^(1 / 3)",
        "max(b, a)",
    ],
)
def test_an_equation_prints_as_it_was_written(text):
    assert Notation().print(parse(text.replace("×", "*").replace("^", "**"))) == text


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("x <= 0.3", 1),
        ("x < 0.3", 0),
        ("x == 0.3", 1),
        ("x > 0.3", 0),
        ("(x > 0) + (x > 0.1)", 2),
        ("x > 1 and y > 0", 0),
    ],
)
def test_both_routes_treat_float_noise_and_truth_alike(text, expected):
    known = {"x": 0.1 + 0.2}
    assert value_of(parse(text), known.__getitem__) == exact_value(parse(text), known) == expected


def test_both_routes_refuse_a_division_by_zero_that_cancels():
    expr = parse("1 / (1 / x)")
    assert math.isnan(value_of(expr, {"x": 0.0}.get)) and math.isnan(exact_value(expr, {"x": 0.0}))


def test_figures():
    shown = [figures(v) for v in (0.000123456, 1.23456e-7, 137844, 18.0, 0.99003, 9.9996, -2.5, 2.5e9, math.nan)]
    assert shown == ["0.0001235", "1.235e-7", "137800", "18", "0.9900", "10.00", "-2.5", "2.5e9", "undefined"]
    assert figures_against(1.00004) == "1.00004"


def test_an_evaluation_is_freed_without_the_cycle_collector():
    evaluation = evaluated([[1]], "y = x")
    assert evaluation.behind_verdict.sound[0] and evaluation.behind_all.sound[0]
    value = weakref.ref(evaluation["y"])
    del evaluation
    assert value() is None


def test_the_grounds_of_later_goals_add_only_where_the_verdict_did_not_look():
    """y reads z only where x > 0. E reads it everywhere, and so meets its limit and its fault at x = -4."""
    limit = Limit("small", "abs(x) < 3", "x is small", CITE)
    registry = declared(("z = sqrt(x)", {"limits": (limit,)}), "y = largest(z, where=x > 0)", "E = smallest(z)")
    x = np.array([[1.0, -4.0, 2.0]])
    plan = Plan(registry.rules.values(), registry.quantities, [Goal("y"), Goal("E")])
    evaluation = Evaluation(plan, Batch({"x": x}, np.ones(x.shape, bool)))
    whole, verdict = evaluation.behind_all, evaluation.behind_verdict
    assert verdict.needed["z"].tolist() == verdict.judgements["small"].judged.tolist() == [[True, False, True]]
    assert whole.needed["z"].all() and whole.judgements["small"].judged.all()
    assert (list(verdict.faults), list(whole.faults)) == ([], ["z", "E"])
    assert (verdict.sound.tolist(), whole.sound.tolist()) == ([True], [False])
