"""The style and margins that all matplotlib plots share."""

import io
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from .picture import GREY, INK, Picture, Width

_INCHES: dict[Width, float] = {"wide": 6.9, "half": 3.34, "third": 2.2}
"""No wider than the printed page gives each, so that no label is scaled down."""
_STYLE: dict[Any, Any] = {
    "svg.fonttype": "none",
    "svg.hashsalt": "haunch",
    "text.parse_math": False,
    "text.usetex": False,
    "font.size": 8,
    "font.sans-serif": ["Liberation Sans", "Arial", "DejaVu Sans"],
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": GREY,
    "axes.formatter.limits": (-5, 7),
    "axes.formatter.useoffset": False,
    "axes.labelpad": 2,
    "xtick.color": GREY,
    "ytick.color": GREY,
    "xtick.labelcolor": INK,
    "ytick.labelcolor": INK,
    "lines.linewidth": 1.3,
    "lines.markersize": 4.5,
    "legend.frameon": False,
}
_DRAWING = threading.Lock()


@contextmanager
def in_house_style() -> Iterator[None]:
    """Draws in Haunch's style, whatever the host's, and then restores the host's.

    matplotlib's settings belong to the whole program, so two threads that overlapped would restore each other's.
    """
    with _DRAWING, matplotlib.style.context(["default", _STYLE]):
        yield


def canvas(x_label: str, y_label: str, width: Width, height: float = 1.5, headroom: float = 0.08) -> Axes:
    """Returns empty axes. The height and the margins are in inches, so that neighbouring plots line up."""
    inches = _INCHES[width]
    figure = Figure(figsize=(inches, height))
    axes = figure.add_axes((0.66 / inches, 0.38 / height, 1 - 0.76 / inches, 1 - (0.38 + headroom) / height))
    axes.set(xlabel=x_label, ylabel=y_label)
    axes.locator_params(nbins=7 if width == "wide" else 4)
    return axes


def picture(axes: Axes, caption: str) -> Picture:
    figure = axes.get_figure()
    assert isinstance(figure, Figure)
    buffer = io.BytesIO()
    figure.savefig(buffer, format="svg", metadata=dict.fromkeys(["Date", "Creator", "Format", "Type"]))
    width = next(name for name, inches in _INCHES.items() if inches == figure.get_figwidth())
    return Picture(buffer.getvalue(), caption, width)
