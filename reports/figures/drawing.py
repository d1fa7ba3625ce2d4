"""What all plots share: style, colours, and the way into a page."""

import base64
import io
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure

INK, GREY, RED = "#1b2430", "#8b95a1", "#b3261e"
COLOURS = ("#0b62a4", "#d9730d", "#1d8a5b", "#8d4fb0", "#a8860b", "#3aa0b8", "#c2477e")
DASHES = ("-", "--", "-.", ":")
WIDE, HALF = 7.2, 3.6


@dataclass(frozen=True)
class Picture:
    uri: str
    caption: str
    wide: bool


@contextmanager
def house_style() -> Iterator[None]:
    with matplotlib.rc_context(
        {
            "svg.fonttype": "none",
            "svg.hashsalt": "haunch",
            "text.parse_math": False,
            "text.usetex": False,
            "font.size": 7.5,
            "axes.spines.top": False,
            "axes.spines.right": False,
            "axes.edgecolor": GREY,
            "axes.formatter.limits": (-5, 7),
            "axes.formatter.useoffset": False,
            "xtick.color": GREY,
            "ytick.color": GREY,
            "xtick.labelcolor": INK,
            "ytick.labelcolor": INK,
            "lines.linewidth": 1.3,
            "lines.markersize": 4.5,
            "legend.frameon": False,
        }
    ):
        yield


def canvas(x_label: str, y_label: str, width: float = HALF, height: float = 2.45) -> Axes:
    """Margins are fixed, in inches, since measuring the text would double the time taken."""
    figure = Figure(figsize=(width, height))
    axes = figure.add_axes((0.8 / width, 0.42 / height, 1 - 0.92 / width, 1 - 0.82 / height))
    axes.set(xlabel=x_label, ylabel=y_label)
    axes.locator_params(nbins=5 if width == HALF else 7)
    return axes


def picture(axes: Axes, caption: str) -> Picture:
    figure = axes.get_figure()
    assert isinstance(figure, Figure)
    wide = figure.get_figwidth() > HALF
    if labels := axes.get_legend_handles_labels()[1]:
        columns = min(len(labels), 4 if wide else 3)
        axes.legend(
            loc="lower left",
            bbox_to_anchor=(-0.02 if wide else -0.2, 1),
            ncols=columns,
            columnspacing=1,
            handlelength=1.8,
        )
    buffer = io.BytesIO()
    figure.savefig(buffer, format="svg", metadata=dict.fromkeys(["Date", "Creator", "Format", "Type"]))
    return Picture("data:image/svg+xml;base64," + base64.b64encode(buffer.getvalue()).decode(), caption, wide)
