"""Members that once had a wrong verdict or a silent one, each with its right result."""

import math

import by_hand
import pytest
from builders import broken, first, in_si, member, mirrored

import haunch


def cautions(check):
    return {limit["id"] for limit in check["other_limits"] if not limit["ok"]}


def heavy_flange(t, M):
    return member(480, 37, 0.1875, (8, t), (8, 0.5), M, 55)


def test_a_web_that_is_slender_while_elastic_gives_no_torsion():
    """A shell model of this beam buckles at 0.95 of the load."""
    check = first(heavy_flange(1.25, 3200), "togay-white")
    assert check["status"] == "fail" and check["values"]["M_n"] < 0.95 * 3200


@pytest.mark.parametrize("path", ["dg25", "aisc360-16", "togay-white"])
def test_torsion_through_a_thin_web_is_allowed_with_a_warning(path):
    result = haunch.check(heavy_flange(1.5, 3000), path)
    assert result.status == "pass" and "h/t_w is 197.3" in str(result) and "distortion" in str(result)
    assert cautions(first(member(480), path)) == set()
