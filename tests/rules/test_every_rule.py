"""What must hold of every rule and limit in the registry. New ones are covered without editing this file."""

import math
import re
from dataclasses import replace
from html.parser import HTMLParser

import numpy as np
import pytest
from builders import as_shape, member, random_girder, random_member, random_whole_member, rolled_over
from scipy.optimize import brentq

from haunch.engine.dimensions import check_dimensions
from haunch.engine.evaluation import Evaluation
from haunch.engine.exact import exact_value
from haunch.engine.expression import COMPARISONS, names_in, parse, renamed, split
from haunch.engine.notation import Notation, figures
from haunch.engine.numeric import value_of
from haunch.engine.plan import Goal, Plan
from haunch.engine.quantity import FLAG
from haunch.engine.registry import check_names
from haunch.engine.rule import BASES
from haunch.engine.trace import Tracer
from haunch.engine.values import Batch
from haunch.members.lengths import cut
from haunch.members.model import Settings
from haunch.reports.pages.maths import HtmlNotation
from haunch.rules.paths import PATHS
from haunch.rules.paths.gamma_e_sources import SOURCES
from haunch.solver.book import every_rule
from haunch.solver.job import load_job
from haunch.solver.plans import plan_for
from haunch.solver.solver import Solver

pytestmark = pytest.mark.xdist_group("survey")

RULES = every_rule().rules
LIMITS = every_rule().limits
PLANS = [plan_for(path, "auto") for path in PATHS.values()] + [plan_for(PATHS["dg25"], source) for source in SOURCES]
PLANS.append(plan_for(PATHS["togay-white"], "eigenvalue"))


@pytest.fixture(scope="module")
def survey():
    """Over many random members: a few steps of each rule, and an outcome of each limit each way."""
    steps, outcomes = {}, {}
    under_a_deck = as_shape(member(M=[-1000, 500, 2000], braces={"holds": "top", "continuous": True}), "W21x44")
    lopsided = [member(60, 10, 0.25, (4, 0.3), (20, 3), M, load={"kind": "service"}) for M in (100, -100)]
    jobs = [
        load_job(file)[0]
        for file in (
            *map(random_member, range(1500)),
            *map(random_whole_member, range(600)),
            *map(random_girder, range(500)),
            rolled_over(0.62),
            under_a_deck,
            *lopsided,
        )
    ]
    # Only a given γe reaches the rules that compare it with the analysis, and only a batch reaches the quick tests.
    given = load_job(member(given={"gamma_e": 9}))[0].file.given
    for settings, givens, count in (
        (Settings("us"), [], len(jobs)),
        (Settings("us", asd=True), given, len(jobs)),
        (Settings("us", always_analyse=False), [], 40),
        (Settings("us"), load_job(member(given={"M_n": 900}))[0].file.given, 5),
        (Settings("us", ends=("fixed", "free")), [], len(jobs)),
    ):
        chosen = [job for job in jobs[:count] if (job.settings.asd, job.settings.ends) == (settings.asd, settings.ends)]
        cases = [case for job in chosen for case in cut(job.member, job.loads[0])]
        solver = Solver(settings, givens, intervals=4)
        for evaluation in (each for _, evaluations, _ in solver.evaluate(cases, PLANS) for each in evaluations):
            grounds = evaluation.behind_all
            for name, mask in grounds.used.items():
                for row, station in np.argwhere(mask)[: 3 - len(steps.setdefault(name, []))].tolist():
                    step = Tracer(evaluation, row).step(RULES[name].target, station)
                    if all(math.isfinite(each.value) for each in (step, *step.uses)):
                        steps[name].append(step)
            for judgement in grounds.judgements.values():
                for ok, rows in (
                    (False, judgement.failed()),
                    (True, judgement.judged.any(axis=1) & ~judgement.failed()),
                ):
                    for row in np.flatnonzero(rows)[:5].tolist() if (judgement.limit, ok) not in outcomes else ():
                        outcome = Tracer(evaluation, row).outcome(judgement)
                        if all(math.isfinite(step.value) for step in outcome.operands.values()):
                            outcomes[judgement.limit, ok] = outcome
    return {name: found for name, found in steps.items() if found}, outcomes


def test_every_rule_is_dimensionally_consistent_and_cited():
    for rule in RULES.values():
        check_names(rule, every_rule().quantities)
        check_dimensions(rule, every_rule().quantities)
        assert rule.title and rule.cite.place and rule.cite.source.reference, rule.id
        assert rule.basis in BASES, rule.id
    for limit in LIMITS:
        check_dimensions(carrier_of(limit), every_rule().quantities | {"carrier": every_rule().quantities["ratio"]})
        assert limit.title and limit.broken and limit.cite.place, limit.id


def test_no_plan_has_two_limits_with_one_id():
    for each in PLANS:
        limits = {limit for rules in each.rules.values() for rule in rules for limit in rule.limits}
        limits |= {limit for goal in each.goals for limit in goal.limits}
        assert len({limit.id for limit in limits}) == len(limits)


def carrier_of(limit):
    return replace(next(iter(RULES.values())), equation="carrier = 1", when="", limits=(limit,))


def shape_of(rule):
    text = f"{rule.formula} if {rule.when}"
    return renamed(text, {name: f"v{n}" for n, name in enumerate(names_in(text))})


def test_every_rule_is_exercised_in_its_branch(survey):
    """A restated branch that no member can reach counts if the same equation is reached under its first names."""
    steps, _ = survey
    reached = {(shape_of(RULES[name]), RULES[name].cite, RULES[name].case) for name in steps}
    missed = [
        name
        for name, rule in RULES.items()
        if name not in steps and (shape_of(rule), rule.cite, rule.case) not in reached
    ]
    assert missed == []


def test_every_formula_agrees_with_arbitrary_precision(survey):
    for step in (step for found in survey[0].values() for step in found if not step.rule.operation):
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
    return eval(text, {"sqrt": math.sqrt, "atan": math.atan, "pi": math.pi})


def test_every_printed_substitution_gives_its_printed_result(survey):
    formulas = [
        s for found in survey[0].values() for s in found if not s.rule.operation and s.quantity.dimension != FLAG
    ]
    assert len(formulas) > len(RULES)
    for step in formulas:
        html = ReadBack(HtmlNotation.substituted(step.rule.expr, step)).text
        for text in (Notation.substituted(step.rule.expr, step), html):
            assert calculator(text) == pytest.approx(float(figures(step.value)), rel=1e-3, abs=1e-9), (
                step.rule.id,
                text,
            )


def test_every_printed_inequality_is_true(survey):
    steps, outcomes = survey
    conditions = [(step.reason, step) for found in steps.values() for step in found if step.reason is not None]
    facts = [
        f
        for expr, source in [*conditions, *((o.expr, o) for o in outcomes.values())]
        for f in Notation.facts(expr, source, False)
    ]
    assert len(facts) > len(LIMITS)
    for fact in facts:
        left, _, right = re.split(r" ([<>=!]=?) ", fact)
        assert calculator(fact) or (
            "=" in fact.replace("!=", "") and calculator(left) == pytest.approx(calculator(right))
        ), fact


def holds(limit, operands):
    """Judges a limit through the engine, with its operands as inputs."""
    quantities = {
        name: replace(every_rule().quantities[name], origin="test", along=False, signed=True) for name in operands
    }
    carrier = carrier_of(replace(limit, when="", broken=""))
    plan = Plan(
        [carrier],
        quantities | {"carrier": replace(every_rule().quantities["ratio"], name="carrier")},
        [Goal("carrier")],
    )
    batch = Batch({name: np.array([[value]]) for name, value in operands.items()}, np.ones((1, 1), bool))
    return not Evaluation(plan, batch).behind_verdict.judgements[limit.id].failed()[0]


def clauses(text):
    return re.split(" or | and ", text)


@pytest.mark.parametrize("whole", LIMITS, ids=lambda limit: limit.id)
def test_every_limit_inside_on_and_outside_its_bound(survey, whole):
    outcomes = survey[1]
    known = {
        n: step.value
        for ok in (True, False)
        if (whole, ok) in outcomes
        for n, step in outcomes[whole, ok].operands.items()
    }
    assert (whole, True) in outcomes
    for clause in clauses(whole.text):
        limit, (operator, sides) = replace(whole, text=clause), split(parse(clause))
        if operator not in COMPARISONS:
            assert [holds(limit, dict.fromkeys(names_in(clause), flag)) for flag in (1, 0)] == [
                operator != "not",
                operator == "not",
            ]
            continue
        # A min or max of plain names moves as one; otherwise the first name moves, and must be the one that decides.
        kind, terms = split(sides[0])
        together = kind in ("min", "max") and all(term.is_Symbol for term in terms)
        moved = [term.name for term in terms] if together else names_in(clause)[:1]
        base = {each: 1.0 if kind == "max" and not together else known[each] for each in names_in(clause)}

        def at(value, base=base, moved=moved):
            return base | dict.fromkeys(moved, value)

        def excess(value, sides=sides, at=at):
            return value_of(sides[0], at(value).get) - value_of(sides[1], at(value).get)

        root = brentq(excess, -100, 1e7, xtol=1e-300, maxiter=2000) if excess(0) else 0.0
        nudge, below = 1e-6 * max(abs(root), 1), operator in ("lt", "le", "eq")
        assert holds(limit, at(root)) == (operator in ("le", "ge", "eq"))
        assert holds(limit, at(root + nudge)) == (not below)
        assert holds(limit, at(root - nudge)) == (below and operator != "eq")


def test_real_members_break_every_limit_on_their_shape(survey):
    """Only the analysis's own convergence cannot be broken by choosing a member."""
    unbroken = [limit.title for limit in LIMITS if (limit, False) not in survey[1]]
    assert all("converged" in title for title in unbroken), unbroken
