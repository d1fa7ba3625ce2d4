"""What must hold of every rule and limit in the registry. A new one needs rows in its clause's table of cases."""

import math
import re
from dataclasses import replace
from html.parser import HTMLParser
from itertools import product

import pytest
from builders import as_shape, composite, member
from clause_tables import every_table

from haunch.engine.dimensions import check_dimensions
from haunch.engine.exact import exact_value
from haunch.engine.notation import Notation, figures
from haunch.engine.quantity import FLAG
from haunch.engine.registry import check_names
from haunch.engine.rule import BASES
from haunch.engine.trace import Tracer, walk
from haunch.engine.values import Judgement
from haunch.members.lengths import cut
from haunch.reports.pages.maths import HtmlNotation
from haunch.rules.paths import PATHS
from haunch.rules.paths.gamma_e_sources import SOURCES
from haunch.solver.book import every_rule
from haunch.solver.job import load_job
from haunch.solver.plans import plan_for

pytestmark = pytest.mark.xdist_group("worked-cases")

RULES = every_rule().rules
LIMITS = every_rule().limits


@pytest.fixture(scope="module")
def plans():
    """Each path with each set of features that a member can have, and with each source of γe."""
    files = []
    for bare, kind in product((member(), as_shape(member(), "W24x55")), ("strength", "construction", "service")):
        for lateral_stress in ({}, {"top": 1}):
            girder = composite(bare, 100, 100, 100, kind)
            girder["combination"][0]["lateral_stress"] = lateral_stress
            files += [girder, {key: value for key, value in girder.items() if key != "deck"}]
            files.append(girder | {"deck": girder["deck"] | {"noncomposite": [{}]}})
    files.append(member(load={"w": 0.1, "axial": 50}))
    local = {
        "supports": [{"at": 0}],
        "holes": [{"at": 20, "flange": "top", "count": 2, "diameter": 1}],
        "knees": [{"end": "left", "width": 24, "t": 0.25}],
        "braces": [{"at": 90, "kind": "torsional"}],
    }
    curved = member(h=[{"at": 0, "h": 24}, {"at": 180, "h": 30, "shape": "parabola"}], **local)
    for bare in (curved, as_shape(member(**local), "W24x55")):
        bare["steel"]["Fu"] = 65
        files += [bare, composite(bare, 100, 100, 100), composite(bare, 100, 100, 100, "service")]
    bridge = composite(member(), 100, 100, [0, 100, 0], studs=[{"every": 12, "per_row": 1, "d": 0.75}])
    bridge["combination"][0]["lateral_stress"] = {"top": [{"at": 0, "f": 1}, {"at": 180, "f": 2}]}
    bridge["bridge"] = {"DC": ["DC1"], "fatigue": ["LL"], "adtt_sl": 100}
    files += [bridge, {key: value for key, value in bridge.items() if key != "deck"}]
    jobs = [load_job(file)[0] for file in files]
    sets = {case.features for job in jobs for load in job.loads for case in cut(job.member, load)}
    plain = [plan_for(path, each) for path in PATHS.values() for each in (SOURCES if path.maps_gamma_e else ["auto"])]
    few = [features for features in sets if features <= {"deck", "flanges", "shape"}]
    return {plan.suited_to(features) for plan in plain for features in (sets if plan.source == "auto" else few)}


@pytest.fixture(scope="module")
def worked():
    """From every row of the tables: the steps behind its expected values, and the outcomes of its limits."""
    steps, outcomes = [], []
    for table in every_table():
        evaluation = table.evaluate(lenient=True)
        for number, row in enumerate(table.rows):
            tracer = Tracer(evaluation, number)
            cells = dict(zip(table.inputs + table.expected + table.limits, row, strict=True))
            names = [name for name in table.expected if not isinstance(cells[name], str)]
            roots = [tracer.step(name, station) for name in names for station in range(evaluation.shape[1])]
            for limit in (limit for limit in table.plan_limits.values() if cells[limit.id] not in ("idle", "-")):
                judged, holds = (evaluation.spread(evaluation.condition(text)) for text in (limit.when, limit.text))
                outcomes.append(tracer.outcome(Judgement(limit, judged, holds)))
                roots += outcomes[-1].operands.values()
            steps += [step for step in walk(roots) if step.rule and is_finite([step, *step.uses])]
    return steps, [outcome for outcome in outcomes if is_finite(outcome.operands.values())]


def is_finite(steps):
    return all(math.isfinite(step.value) for step in steps)


@pytest.fixture(scope="module")
def formulas(worked):
    """A few steps of each rule that is a formula."""
    by_rule = {}
    for step in worked[0]:
        if not step.rule.operation:
            by_rule.setdefault(step.rule.id, []).append(step)
    return [step for steps in by_rule.values() for step in steps[:3]]


def test_every_rule_is_dimensionally_consistent_and_cited():
    for rule in RULES.values():
        check_names(rule, every_rule().quantities)
        check_dimensions(rule, every_rule().quantities)
        assert rule.title and rule.cite.place and rule.cite.source.reference, rule.id
        assert rule.basis in BASES, rule.id
    for limit in LIMITS:
        check_dimensions(carrier_of(limit), every_rule().quantities | {"carrier": every_rule().quantities["ratio"]})
        assert limit.title and limit.broken and limit.cite.place, limit.id


def limits_of(plan):
    carriers = [*(rule for rules in plan.rules.values() for rule in rules), *plan.goals]
    return {limit for each in carriers for limit in each.limits}


def identity(limit):
    """Some limits share an id, and a later edition changes the citation."""
    return limit.id, limit.text, limit.when


def test_no_plan_has_two_limits_with_one_id(plans):
    for limits in map(limits_of, plans):
        assert len({limit.id for limit in limits}) == len(limits)


def test_every_rule_and_limit_is_on_some_plan(plans):
    assert set(RULES) - {rule.id for plan in plans for rules in plan.rules.values() for rule in rules} == set()
    assert set(map(identity, LIMITS)) - {identity(limit) for plan in plans for limit in limits_of(plan)} == set()


def carrier_of(limit):
    return replace(next(iter(RULES.values())), equation="carrier = 1", when="", limits=(limit,))


def test_every_formula_is_taken_in_some_row(formulas):
    assert {name for name, rule in RULES.items() if not rule.operation} - {step.rule.id for step in formulas} == set()


def test_every_limit_holds_in_some_row_and_fails_in_another(worked):
    seen = {(identity(outcome.limit), outcome.ok) for outcome in worked[1]}
    # Some are judged only where they are broken, so that a sound member's report does not list them.
    cannot_hold = {(identity(limit), True) for limit in LIMITS if limit.text == f"not {limit.when.split(' and ')[0]}"}
    assert set(product(map(identity, LIMITS), (True, False))) - seen == cannot_hold


def test_every_formula_agrees_with_arbitrary_precision(formulas):
    for step in formulas:
        exact = exact_value(step.rule.expr, {name: each.value for name, each in step.operands.items()})
        assert step.value == pytest.approx(exact, rel=1e-9, abs=1e-9), step.rule.id


class ReadBack(HTMLParser):
    """Reads the HTML as the eye would: a bar divides, a radical takes a root, a raised number is a power."""

    MARKS = (("fr", "(", ")"), ("nu", "(", ")/"), ("de", "(", ")"), ("br", "(", ")"), ("rt", "sqrt(", ")"))

    def __init__(self, html):
        super().__init__()
        self.text, self.closers = "", []
        self.feed(html)
        self.close()

    def handle_starttag(self, tag, attributes):
        marks = {name: pair for name, *pair in self.MARKS}
        opener, closer = ("^(", ")") if tag == "sup" else marks.get(dict(attributes).get("class"), ("", ""))
        self.text += opener
        self.closers.append(closer)

    def handle_endtag(self, tag):
        self.text += self.closers.pop()

    def handle_data(self, data):
        self.text += data


def calculator(text):
    for printed, python in {
        "×": "*",
        "^": "**",
        "−": "-",
        "π": "pi",
        "\u00a0": " ",
        "≤": "<=",
        "≥": ">=",
        "≠": "!=",
    }.items():
        text = text.replace(printed, python)
    text = re.sub(r"\|([^|]*)\|", r"abs(\1)", text)
    return eval(text, {"sqrt": math.sqrt, "atan": math.atan, "log10": math.log10, "pi": math.pi})


def test_every_printed_substitution_gives_its_printed_result(formulas):
    for step in (step for step in formulas if step.quantity.dimension != FLAG):
        html = ReadBack(HtmlNotation.substituted(step.rule.expr, step)).text
        for text in (Notation.substituted(step.rule.expr, step), html):
            assert calculator(text) == pytest.approx(float(figures(step.value)), rel=1e-3, abs=1e-9), (
                step.rule.id,
                text,
            )


def test_every_printed_inequality_is_true(worked):
    steps, outcomes = worked
    conditions = [(step.reason, step) for step in steps if step.reason is not None]
    facts = [
        f
        for expr, source in [*conditions, *((o.expr, o) for o in outcomes)]
        for f in Notation.facts(expr, source, False)
    ]
    assert len(facts) > len(LIMITS)
    for fact in facts:
        left, _, right = re.split(r" ([<>=!]=?) ", fact)
        assert calculator(fact) or (
            "=" in fact.replace("!=", "") and calculator(left) == pytest.approx(calculator(right))
        ), fact
