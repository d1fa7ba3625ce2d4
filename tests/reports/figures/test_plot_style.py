"""Reports made inside a program that uses matplotlib itself."""

from concurrent.futures import ThreadPoolExecutor

import matplotlib
import matplotlib.style
import pytest
from builders import member

import haunch

HOSTS = ["dark_background", "classic", {"font.family": "serif", "savefig.bbox": "tight", "path.sketch": (1, 100, 2)}]


def report(_=None):
    return haunch.check(member(), "dg25").to_html()


@pytest.fixture(scope="module")
def plain():
    return report()


@pytest.mark.parametrize("style", HOSTS, ids=str)
def test_a_hosts_style_stays_out_of_the_report(plain, style):
    with matplotlib.style.context(style):
        is_same = report() == plain
    assert is_same


def test_reports_in_threads_are_alike_and_leave_the_hosts_style(plain):
    with matplotlib.style.context("dark_background"), ThreadPoolExecutor(3) as pool:
        before = dict.copy(matplotlib.rcParams)
        assert [page == plain for page in pool.map(report, range(3))] == [True] * 3
        assert dict.copy(matplotlib.rcParams) == before
