"""The way from charts to pictures, which can be imported without loading matplotlib."""

from collections.abc import Callable, Sequence

from .chart import Chart
from .picture import Picture

Drawer = Callable[[Sequence[Chart]], Callable[[], list[Picture]]]
"""Starts to draw some charts, and gives a function that waits for their pictures."""


def pictures_of(charts: Sequence[Chart]) -> list[Picture]:
    from .drawing import drawn, house_style

    with house_style():
        return [drawn(chart) for chart in charts]
