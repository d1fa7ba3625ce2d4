"""A distance with no unit is judged against the member's length and depth."""

import pytest
from builders import member

from haunch.solver.job import load_job


def warnings(length, **more):
    file = member(1680, 60, 0.5625, **{"top": (14, 0.875)} | more)
    file["member"]["length"] = length
    return load_job(file)[0].file.warnings


@pytest.mark.parametrize(
    ("length", "more", "words"),
    [
        ("140 ft", {"braces": [{"every": 28}]}, "every = 28"),
        (1680, {"braces": [{"every": 28}]}, "every = 28"),
        ("140 ft", {"braces": [{"at": 70}]}, 'as in "70 ft"'),
        ("140'-0", {"top": [(14, 1, 98), (14, 1.25)]}, "to = 98"),
        ("140 ft", {"stiffeners": [{"every": 7}]}, "every = 7"),
        (1680, {"check": {"in_plane_length": 2.0}}, "in_plane_length = 2"),
    ],
)
def test_a_likely_slip_is_warned_of(length, more, words):
    assert any(words in warning for warning in warnings(length, **more))


@pytest.mark.parametrize(
    ("length", "more"),
    [
        ("140 ft", {"braces": [{"every": "28 ft"}]}),
        ("140 ft", {"braces": [{"every": "28 in"}]}),
        ("140 ft", {"braces": [{"every": 336}]}),
        ("140 ft", {"braces": [{"at": 120}, {"at": 840}]}),
        ("140 ft", {"stiffeners": [{"every": 84}]}),
        ("1680 in", {"braces": [{"at": 70}]}),
        (1680, {"braces": [{"at": 70}]}),
    ],
)
def test_a_sound_distance_is_not(length, more):
    assert warnings(length, **more) == []
