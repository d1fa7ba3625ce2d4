"""A figure as a page holds it, and the colours that all figures share."""

import base64
from dataclasses import dataclass
from typing import Literal

INK, GREY, RED = "#1b2430", "#8b95a1", "#b3261e"
SLATE, WASH = "#55606d", "#e8edf3"
COLOURS = ("#0b62a4", "#d9730d", "#1d8a5b", "#8d4fb0", "#a8860b", "#3aa0b8", "#c2477e", "#55606d")
DASHES = ("solid", "dashed", "dashdot", "dotted")

Width = Literal["wide", "half", "third"]
INCHES: dict[Width, float] = {"wide": 7.2, "half": 3.6, "third": 2.4}
PLOT_HEIGHT = 1.42
"""Inches, before the page scales it."""


@dataclass(frozen=True)
class Picture:
    svg: bytes
    caption: str
    width: Width = "wide"

    @property
    def uri(self) -> str:
        return "data:image/svg+xml;base64," + base64.b64encode(self.svg).decode()


def line_style(number: int) -> tuple[str, str]:
    """The colour and the dash of the path in this place."""
    return COLOURS[number % len(COLOURS)], DASHES[number % len(DASHES)]
