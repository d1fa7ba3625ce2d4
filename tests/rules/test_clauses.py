"""Each clause against its table of worked cases, and the tables against small edits of the rules."""

import mutate
import pytest
from clause_tables import every_table


@pytest.mark.parametrize("table", every_table(), ids=str)
def test_the_rules_give_each_worked_case(table):
    assert table.mismatches(table.evaluate()) == []


def test_the_tables_catch_each_edit_of_a_rule_or_say_why_not():
    mutants = list(mutate.every_mutant(bases=()))
    survivors = [mutant for mutant in mutants if not mutate.is_caught(mutant)]
    made, left = (sum(mutant.basis in mutate.SOURCED for mutant in each) for each in (mutants, survivors))
    assert left <= 0.02 * made
    surviving, explained = {(mutant.owner, mutant.text) for mutant in survivors}, set(mutate.reasons())
    assert surviving - explained == set(), "add a row that catches each, or else a [[survivor]] that says why none can"
    assert explained - surviving == set(), "these are caught or no longer made: delete their [[survivor]] entries"
