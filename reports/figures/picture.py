"""An SVG figure with its caption, and the colours that all figures share."""

import base64
from dataclasses import dataclass
from typing import Literal

INK, GREY, RED = "#1b2430", "#8b95a1", "#b3261e"
SLATE, WASH = "#55606d", "#e8edf3"
COLOURS = ("#0b62a4", "#d9730d", "#1d8a5b", "#8d4fb0", "#a8860b", "#3aa0b8", "#c2477e", "#55606d", "#7a4a21", "#5a9e1b")
DASHES = ("solid", "dashed", "dashdot", "dotted")

Width = Literal["wide", "half", "third"]


@dataclass(frozen=True)
class Picture:
    svg: bytes
    caption: str
    width: Width = "wide"
    labels_every_plate: bool = True

    @property
    def uri(self) -> str:
        return "data:image/svg+xml;base64," + base64.b64encode(self.svg).decode()


def line_style(number: int) -> tuple[str, str]:
    """Returns the colour and the dash pattern of the path with this index."""
    return COLOURS[number % len(COLOURS)], DASHES[number % len(DASHES)]
