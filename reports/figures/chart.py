"""A plot as plain data."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from numpy.typing import ArrayLike

from .picture import INK, Width


class Line(NamedTuple):
    """For "stairs", x holds the edges, and so has one entry more than y."""

    x: ArrayLike
    y: ArrayLike
    colour: str = INK
    dash: str = "solid"
    kind: Literal["plain", "filled", "stairs"] = "plain"


class Dots(NamedTuple):
    x: ArrayLike
    y: ArrayLike
    colour: str
    marker: str = "o"


class Level(NamedTuple):
    y: float
    colour: str
    thickness: float = 0.6


class Label(NamedTuple):
    text: str
    point: tuple[float, float]
    above: bool


Mark = Line | Dots | Level | Label


@dataclass
class Chart:
    x_label: str
    y_label: str
    width: Width
    caption: str
    marks: list[Mark] = field(default_factory=list)
    from_zero: Literal["", "y", "xy"] = ""
    """The axes that start at zero."""
    top: float | None = None
    headroom: float = 1.0
    """Without a `top`, a factor on the one that fits the marks."""
