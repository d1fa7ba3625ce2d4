"""A prismatic length's strength has no jump at L_p or L_r."""

import pytest
from builders import (
    member,
    values,
)


@pytest.mark.parametrize("tw", [0.5, 0.25, 0.17])
@pytest.mark.parametrize("path", ["aisc360-16", "aashto-2017", "togay-white"])
def test_prismatic_strength_is_continuous_across_both_limiting_lengths(path, tw):
    found = values(member(120, tw=tw), path)
    for length in (found["L_p"], found["L_r"]):
        shorter, longer = (values(member(length * k, tw=tw), path)["M_ltb"] for k in (0.9999, 1.0001))
        # The standards' 1.95 and 6.76 are rounded, which leaves a step of about 0.1% at L_r.
        assert longer == pytest.approx(shorter, rel=2e-3)
