"""The plots of a check."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from haunch.engine.quantity import FORCE, MOMENT
from haunch.members.lengths import Case
from haunch.members.results import Calculation, Curves, Exhibits, Series, ShearCurves

from .drawing import COLOURS, DASHES, GREY, INK, RED, WIDE, Picture, canvas, house_style, picture
from .elevation import elevation


@dataclass(frozen=True)
class Figures:
    elevation: Picture
    envelope: list[Picture]
    interaction: list[Picture]
    shear: list[Picture]
    cases: dict[Case, list[Picture]]


def figures_of(calc: Calculation, exhibits: Exhibits) -> Figures:
    plotter = _Plotter(calc)
    several_lengths = len({check.case.stretch for check in calc.checks}) > 1
    with house_style():
        return Figures(
            elevation(calc),
            plotter.envelope(exhibits) if several_lengths else [],
            [plotter.interaction(exhibits.interaction)] if exhibits.interaction else [],
            [plotter.shear(exhibits.shear)] if exhibits.shear else [],
            {case: plotter.case(curves) for case, curves in exhibits.curves.items()},
        )


class _Plotter:
    def __init__(self, calc: Calculation) -> None:
        self.calc = calc
        self.scale = calc.units.scale(MOMENT)
        self.moment = calc.units.bare_label(MOMENT)
        self.length = calc.units.length
        self.along = f"x ({self.length})"

    def style(self, path: str) -> dict[str, Any]:
        number = [each.name for each in self.calc.paths].index(path)
        return {"color": COLOURS[number % len(COLOURS)], "linestyle": DASHES[number % len(DASHES)], "label": path}

    def strengths(self, axes: Axes, lines: list[Series], scale: float) -> None:
        for series in lines:
            style = self.style(series.label)
            axes.plot(series.x, series.y / scale, **style)
            if series.point:
                axes.plot(series.point[0], series.point[1] / scale, "o", color=style["color"], clip_on=False)

    def case(self, curves: Curves) -> list[Picture]:
        if not curves.resistance:
            return []
        axes = canvas(self.along, f"Moment ({self.moment})", WIDE, 2.7)
        demand = curves.demand
        axes.fill_between(demand.x, demand.y / self.scale, color="#e8edf3", linewidth=0)
        axes.plot(demand.x, demand.y / self.scale, color=INK, label="demand")
        axes.axhline(0, color=GREY, linewidth=0.6)
        self.strengths(axes, curves.resistance, self.scale)
        caption = (
            "Demand, and each path's available strength; dots mark where each governs. A strength mapped from γe "
            "falls with the moment, since the section's buckling stress is γe·f_bu."
        )
        if any(series.label in ("aashto-proposed", "aashto-2024") for series in curves.resistance):
            caption += " Where AASHTO maps γe, it checks buckling at the critical section alone."
        pictures = [picture(axes, caption)]
        if curves.stress_ratio:
            pictures.append(self.stress_ratio(curves.stress_ratio, curves.stress_marks))
        for lines, label in (
            (curves.by_slenderness, "√(Fy / Fe)"),
            (curves.by_length, f"Unbraced length ({self.length})"),
        ):
            if lines:
                axes = canvas(label, f"Nominal strength ({self.moment})")
                self.strengths(axes, lines, self.scale)
                axes.set(xlim=(0, None), ylim=(0, None))
                caption = (
                    "The buckling curve, with this member as the dot: at the governing section, or at the most "
                    "stressed if that has almost no moment."
                )
                pictures.append(picture(axes, caption))
        if curves.shape:
            x, top, bottom = curves.shape
            axes = canvas(self.along, "Sideways movement")
            axes.axhline(0, color=GREY, linewidth=0.6)
            axes.plot(x, top, color=INK, label="top flange")
            axes.plot(x, bottom, color=RED, linestyle="--", label="bottom flange")
            pictures.append(picture(axes, "The buckled shape from the eigenvalue analysis, in plan, scaled to 1."))
        return pictures

    def stress_ratio(self, line: Series, marks: dict[str, tuple[float, float]]) -> Picture:
        axes = canvas(self.along, "fbu / Fe1")
        axes.plot(line.x, line.y, color=INK)
        for name, point in marks.items():
            largest = name == "max"
            axes.plot(*point, "D" if largest else "o", color=RED if largest else COLOURS[0], clip_on=False)
            axes.annotate(name, point, xytext=(0, 6 if largest else -11), textcoords="offset points", ha="center")
        axes.set_ylim(0, 1.18 * np.nanmax([y for _, y in marks.values()]))
        return picture(
            axes, "f_bu/F_e1, with the values used in C_b. Near a step, a point lies above the curve (§4.4)."
        )

    def envelope(self, exhibits: Exhibits) -> list[Picture]:
        x, least, most = exhibits.envelope
        moments = canvas(self.along, f"Moment ({self.moment})", WIDE, 2.0)
        moments.fill_between(
            x, least / self.scale, most / self.scale, facecolor="#cfd9e5", edgecolor=INK, linewidth=0.8
        )
        moments.axhline(0, color=GREY, linewidth=0.6)
        ratios = canvas(self.along, "Design ratio", WIDE, 2.2)
        edges = np.unique([x for check in self.calc.checks for x in (check.case.start, check.case.end)])
        for path in self.calc.paths:
            worst = np.zeros(len(edges) - 1)
            for check in self.calc.on(path.name):
                span = slice(*np.searchsorted(edges, [check.case.start, check.case.end]))
                worst[span] = np.maximum(worst[span], check.values.get("ratio", 0))
            ratios.stairs(worst, edges, baseline=None, linewidth=1.3, **self.style(path.name))
        ratios.axhline(1, color=RED, linewidth=0.8)
        ratios.set_ylim(0, None)
        return [
            picture(ratios, "The largest design ratio of all loads in each unbraced length."),
            picture(moments, "The envelope of the moments."),
        ]

    def shear(self, curves: ShearCurves) -> Picture:
        units, demand = self.calc.units, curves.demand
        axes = canvas(self.along, f"Shear ({units.bare_label(FORCE)})", WIDE, 2.2)
        axes.fill_between(demand.x, demand.y / units.scale(FORCE), color="#e8edf3", linewidth=0)
        axes.plot(demand.x, demand.y / units.scale(FORCE), color=INK, label="demand")
        self.strengths(axes, curves.strengths, units.scale(FORCE))
        axes.set_ylim(0, 1.08 * axes.get_ylim()[1])
        return picture(
            axes,
            "The largest shear and each path's available strength, under the kind of load that is worst in shear. "
            "Dots mark where each governs.",
        )

    def interaction(self, curve: Series) -> Picture:
        axes = canvas("Flexural ratio, both axes together", "Axial ratio")
        axes.plot(curve.x, curve.y, color=INK)
        for path in self.calc.paths:
            values = [c.values for c in self.calc.on(path.name)]
            if any("axial_ratio" in each for each in values):
                flexure = [each.get("bending_ratio", np.nan) + each.get("minor_ratio", 0) for each in values]
                axes.plot(
                    flexure,
                    [each.get("axial_ratio", 0) for each in values],
                    "o",
                    color=self.style(path.name)["color"],
                    label=path.name,
                    clip_on=False,
                )
        axes.set(xlim=(0, None), ylim=(0, None))
        return picture(axes, "The interaction curve of AISC Eq. H1-1, with every load and unbraced length on it.")
