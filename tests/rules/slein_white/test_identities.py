"""The paper's identities, and the continuity of its strengths."""

import math

import pytest
from builders import (
    first,
    member,
    steps,
    values,
)
from hypothesis import given
from hypothesis import strategies as st

import haunch


@pytest.mark.parametrize("tw", [0.5, 0.25, 0.17])
@pytest.mark.parametrize("path", ["dg25", "aashto-proposed", "togay-white"])
def test_mapped_strength_is_continuous_across_both_anchor_points(path, tw):
    stress = values(member(h=[24, 24.001], tw=tw, top=(7, 0.6)), path)["f_bu"]
    for anchor in (25, 50 * (math.pi / 0.8) ** 2):
        below, above = (
            values(member(h=[24, 24.001], tw=tw, top=(7, 0.6), given={"gamma_e": anchor / stress * k}), path)["M_ltb"]
            for k in (0.999, 1.001)
        )
        assert below <= above * (1 + 1e-4) and above < below * 1.003


@given(st.lists(st.integers(-10, 10), min_size=5, max_size=5).filter(any))
def test_a_prismatic_member_gives_equation_7(moments):
    _, A, B, C, _ = moments
    largest = max(map(abs, moments))
    expected = 4 * largest / math.sqrt(largest**2 + 4 * A**2 + 7 * B**2 + 4 * C**2)
    check = first(member(M=[100 * moment for moment in moments]), gamma_e="manual")
    assert [check["values"]["C_b"], steps(check, "C_b_prismatic")[0]["value"]] == pytest.approx([expected] * 2)


@given(st.floats(80, 240))
def test_equation_16_the_paths_agree_on_a_slender_web(length):
    guide, proposal = (values(member(length, 36, 0.25), path, "manual") for path in ("dg25", "aashto-proposed"))
    assert proposal["M_ltb"] == pytest.approx(guide["M_ltb"])
    assert proposal.get("xi") == pytest.approx(guide.get("xi"))


@given(st.floats(60, 600), st.floats(0.3, 0.7))
def test_equation_17_inverts_equation_1(length, tw):
    check = haunch.check(member(length, tw=tw), "aashto-proposed", "manual").to_dict()["checks"][0]
    assert steps(check, "r_t_eq")[0]["value"] == pytest.approx(steps(check, "r_t")[0]["value"], rel=1e-3)
