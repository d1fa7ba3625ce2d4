"""Each clause against its table of worked cases."""

import pytest
from clause_tables import every_table


@pytest.mark.parametrize("table", every_table(), ids=str)
def test_the_rules_give_each_worked_case(table):
    assert table.mismatches(table.evaluate()) == []
