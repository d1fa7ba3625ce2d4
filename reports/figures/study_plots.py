"""The plots of a sweep."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from haunch.engine.numeric import Array
from haunch.members.reading.member_files.study import Plot

from .picture import COLOURS, RED, Picture
from .plot_style import canvas, in_house_style, picture

_MOST_DOTS = 1500


@in_house_style()
def study_picture(plot: Plot, groups: Mapping[str, tuple[Array, Array]]) -> Picture:
    axes = canvas(plot.x, plot.y or "members", "wide", 3.0, headroom=0.4)
    bins = np.histogram_bin_edges(np.concatenate([x for x, _ in groups.values()]), 60)
    thinned = False
    for number, (label, (x, y)) in enumerate(groups.items()):
        style: dict[str, Any] = {
            "color": COLOURS[number % len(COLOURS)],
            "label": label if 1 < len(groups) <= len(COLOURS) else None,
        }
        if not plot.y:
            axes.stairs(np.histogram(x, bins)[0], bins, linewidth=1.2, **style)
        elif plot.lines:
            order = x.argsort(kind="stable")
            axes.plot(x[order], y[order], marker=".", **style)
        else:
            # Even steps through the sorted values keep the extremes, and the page small.
            dots = min(len(y), _MOST_DOTS // len(groups) + 2)
            shown = y.argsort()[np.linspace(0, len(y) - 1, dots).astype(int)]
            thinned |= len(shown) < len(y)
            axes.plot(x[shown], y[shown], ".", markersize=3, alpha=0.6, **style)
    if plot.mark is not None:
        rule_line = axes.axhline if plot.y else axes.axvline
        rule_line(plot.mark, color=RED, linewidth=0.8)
    if labels := axes.get_legend_handles_labels()[1]:
        axes.legend(loc="lower left", bbox_to_anchor=(-0.02, 1), ncols=min(len(labels), 4), columnspacing=1)
    caption = plot.caption or (f"{plot.y} against {plot.x}." if plot.y else f"The spread of {plot.x}.")
    return picture(axes, caption + (" The dots are thinned; the extremes are kept." if thinned else ""))
