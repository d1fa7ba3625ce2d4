"""A report is written in an engineer's words and symbols, and loses no citation."""

import html
import re

import pytest
from builders import EXAMPLES, random_girder, random_member, random_whole_member

import haunch
from haunch.engine.expression import names_in
from haunch.engine.quantity import FLAG
from haunch.reports.package.worksheet import Worksheet
from haunch.rules.paths import PATHS
from haunch.rules.paths.gamma_e_sources import SOURCES
from haunch.rules.vocabulary.glossary import GLOSSARY
from haunch.solver.book import every_rule

FILES = {file.stem: file for file in sorted(EXAMPLES.glob("*.toml"))}
FILES |= {
    f"{make.__name__} {n}": make(n) for make in (random_member, random_whole_member, random_girder) for n in (1, 2)
}
NAMED = [name for name in (*PATHS, *SOURCES) if re.search(r"[-\d]", name)]


@pytest.fixture(scope="module", params=[pytest.param(name, marks=pytest.mark.xdist_group(name)) for name in FILES])
def result(request):
    return haunch.check(FILES[request.param], "all")


@pytest.fixture(scope="module")
def page(result):
    return result.to_html()


def text_of(page):
    """All that a reader sees or can hover over, but the table of inputs."""
    page = re.sub(r'<(style|script)>.*?</\1>|<table class="[^"]*inputs">.*?</table>', "", page, flags=re.DOTALL)
    tips = re.findall(r' (?:title|alt)="([^"]*)"', page)
    return html.unescape(" ".join([re.sub(r"<[^>]*>", " ", page), *tips]))


def test_no_program_name_appears(result, page):
    text = text_of(page)
    # A doubt about the member file itself names the key to correct.
    calc = result._calculation
    for warning in (*calc.warnings, *(each.sentence for each in calc.assumptions), ", ".join(calc.not_used)):
        text = text.replace(warning, "")
    # So does what is not checked.
    for item in calc.not_checked:
        text = text.replace(str(item), item.title)
    assert (
        re.findall(r"\w*[A-Za-z]{2}_\w+|\b[A-Za-z]_\w{5,}|\b\w+_\w+_\w+|Branch:|\[check\]|\w+ = (?:true|false)", text)
        == []
    )
    assert [name for name in NAMED if name in text] == []
    assert re.findall(r'class="w">(?!at |largest|smallest|[^<]* )([a-z]+)<', page) == []


def test_every_equation_input_and_limit_is_cited(result, page):
    calc, text = result._calculation, " ".join(text_of(page).split())
    checks = [check for case in calc.worked for check in calc.of(case)]
    steps = [step for check in checks for step in check.steps if not step.quantity.steers]
    sheet = Worksheet(calc, brief=False)
    assert [step.name for step in steps if not sheet.anchor(step)] == []
    cites = {step.rule.cite for step in steps if step.rule}
    cites |= {outcome.limit.cite for check in checks for outcome in check.limits + check.other_limits}
    wanted = {cite.place if cite.source.basis == "derived" else str(cite) for cite in cites}
    wanted |= {
        step.quantity.origin for step in steps if not step.quantity.origin.startswith(("Member file", "Measured"))
    }
    assert [cite for cite in wanted if re.sub("[ _]", "", cite) not in re.sub("[ _]", "", text)] == []


def test_a_brief_report_gives_every_number_that_its_formulas_read(result):
    sheet = Worksheet(result._calculation, brief=True)
    lines = [line for table in sheet.sections for line, _ in table.rows]
    lines += [line for _, blocks in sheet.paths for block in blocks for group in block.groups for line in group]
    steps = [step for line in lines for each in (line, *line.folded) for step in each.steps]
    given = {(step.name, f"{step.value:.9g}") for step in steps}
    formulas = [step for step in steps if step.rule and not step.rule.operation]
    read = [step.operands[name] for step in formulas for name in names_in(step.rule.formula) if name in step.operands]
    numbers = [step for step in read if step.quantity.dimension != FLAG]
    assert numbers and [step.name for step in numbers if (step.name, f"{step.value:.9g}") not in given] == []


def test_a_constant_in_the_reports_own_unit_is_not_worked():
    text = " ".join(text_of(haunch.check(FILES["haunched-girder"]).to_html()).split())
    assert "F A6 = 70 ksi (" in text and "One ksi," not in text and "One inch," not in text


def test_every_quantity_has_a_symbol_or_two_sentences():
    quantities = every_rule().quantities
    for name, quantity in quantities.items():
        if quantity.dimension == FLAG:
            assert not GLOSSARY.statement(quantity, False).endswith(": no"), name
        else:
            assert GLOSSARY.symbol(name), name
    assert {*GLOSSARY.symbols, *GLOSSARY.denials} <= quantities.keys()


def test_every_reduction_has_its_range_in_words():
    operations = [rule.operation for rule in every_rule().rules.values() if rule.operation]
    ranges = {re.sub("[()]", "", text) for each in operations for text in (each.condition, each.by) if text}
    assert {text for text in ranges if not GLOSSARY.range_of(text)} == {"1"}
    assert GLOSSARY.ranges.keys() <= ranges
