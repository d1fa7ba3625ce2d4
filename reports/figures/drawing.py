"""Draws with matplotlib: the style, the margins, and the way into a page."""

import io
from collections.abc import Iterator
from contextlib import contextmanager

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from .chart import Chart, Dots, Label, Level, Line, Mark
from .picture import GREY, INCHES, INK, PLOT_HEIGHT, WASH, Picture, Width


@contextmanager
def house_style() -> Iterator[None]:
    with matplotlib.rc_context(
        {
            "svg.fonttype": "none",
            "svg.hashsalt": "haunch",
            "text.parse_math": False,
            "text.usetex": False,
            "font.size": 7,
            "font.sans-serif": ["DejaVu Sans", "Verdana"],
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
    ):
        yield


def canvas(x_label: str, y_label: str, width: Width, height: float = PLOT_HEIGHT, headroom: float = 0.08) -> Axes:
    """Margins are fixed, in inches, since measuring the text would double the time taken."""
    inches = INCHES[width]
    figure = Figure(figsize=(inches, height))
    axes = figure.add_axes((0.66 / inches, 0.35 / height, 1 - 0.76 / inches, 1 - (0.35 + headroom) / height))
    axes.set(xlabel=x_label, ylabel=y_label)
    axes.locator_params(nbins=7 if width == "wide" else 4)
    return axes


def picture(axes: Axes, caption: str) -> Picture:
    figure = axes.get_figure()
    assert isinstance(figure, Figure)
    if labels := axes.get_legend_handles_labels()[1]:
        axes.legend(loc="lower left", bbox_to_anchor=(-0.02, 1), ncols=min(len(labels), 4), columnspacing=1)
    buffer = io.BytesIO()
    figure.savefig(buffer, format="svg", metadata=dict.fromkeys(["Date", "Creator", "Format", "Type"]))
    width = next(name for name, inches in INCHES.items() if inches == figure.get_figwidth())
    return Picture(buffer.getvalue(), caption, width)


def drawn(chart: Chart) -> Picture:
    axes = canvas(chart.x_label, chart.y_label, chart.width)
    for mark in chart.marks:
        _add(axes, mark)
    if "x" in chart.from_zero:
        axes.set_xlim(0, None)
    if "y" in chart.from_zero:
        axes.set_ylim(0, chart.top or chart.headroom * axes.get_ylim()[1])
    return picture(axes, chart.caption)


def _add(axes: Axes, mark: Mark) -> None:
    match mark:
        case Line(x, y, colour, dash, "stairs"):
            axes.stairs(y, x, baseline=None, linewidth=1.3, color=colour, linestyle=dash)
        case Line(x, y, colour, dash, kind):
            if kind == "filled":
                axes.fill_between(x, y, color=WASH, linewidth=0)
            axes.plot(x, y, color=colour, linestyle=dash)
        case Dots(x, y, colour, marker):
            axes.plot(x, y, marker, color=colour, clip_on=False)
        case Level(level, colour, thickness):
            axes.axhline(level, color=colour, linewidth=thickness)
        case Label(text, point, above):
            axes.annotate(text, point, xytext=(0, 5 if above else -10), textcoords="offset points", ha="center")
