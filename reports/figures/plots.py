"""The plots of a check."""

from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes

from haunch.engine.quantity import FORCE
from haunch.members.exhibits import Curves, Exhibits, Series, ShearCurves
from haunch.members.lengths import Case
from haunch.members.results import Calculation

from .drawing import canvas, house_style, picture
from .overview import is_whole_girder, overview_picture
from .picture import COLOURS, GREY, INK, RED, WASH, Picture, line_style
from .section import section_picture


@dataclass(frozen=True)
class Figures:
    overview: Picture
    section: Picture
    shows_ratios: bool
    cases: dict[Case, list[Picture]]
    """The first also holds the plots of the whole member."""


def figures_of(calc: Calculation, exhibits: Exhibits) -> Figures:
    plotter, whole = _Plotter(calc), is_whole_girder(calc)
    with house_style():
        cases = {case: plotter.case(curves) for case, curves in exhibits.curves.items()}
        first = cases[calc.worked[0]]
        first += [plotter.shear(exhibits.shear)] if exhibits.shear else []
        first += [plotter.interaction(exhibits.interaction)] if exhibits.interaction else []
        first.sort(key=lambda each: each.width != "half")
        first += [plotter.ratios()] if whole and len(calc.paths) > 1 else []
    overview = overview_picture(calc, exhibits.overview, with_ratios=whole)
    return Figures(overview, section_picture(calc, exhibits.overview.cut, 52 if whole else 150), whole, cases)


class _Plotter:
    def __init__(self, calc: Calculation) -> None:
        self.calc = calc
        self.moment, self.length = calc.display.moment, calc.display.along
        self.along = f"x ({self.length.label})"
        self.styles = {path.name: line_style(number) for number, path in enumerate(calc.paths)}

    def strengths(self, axes: Axes, lines: list[Series], x_scale: float, y_scale: float) -> None:
        for series in lines:
            colour, dash = self.styles[series.label]
            axes.plot(series.x / x_scale, series.y / y_scale, color=colour, linestyle=dash)
            if series.point:
                axes.plot(series.point[0] / x_scale, series.point[1] / y_scale, "o", color=colour, clip_on=False)

    def against(self, label: str, demand: Series, strengths: list[Series], scale: float) -> Axes:
        axes = canvas(self.along, label, "half")
        x, y = demand.x / self.length.scale, demand.y / scale
        axes.fill_between(x, y, color=WASH, linewidth=0)
        axes.plot(x, y, color=INK)
        axes.axhline(0, color=GREY, linewidth=0.6)
        self.strengths(axes, strengths, self.length.scale, scale)
        return axes

    def case(self, curves: Curves) -> list[Picture]:
        if not curves.resistance:
            return []
        axes = self.against(f"Moment ({self.moment.label})", curves.demand, curves.resistance, self.moment.scale)
        caption = "Moment, and each path's available strength. Dots mark where each governs."
        if any(series.label in ("aashto-proposed", "aashto-2024") for series in curves.resistance):
            caption += " AASHTO checks buckling at the dot alone; elsewhere its line is the section's strength."
        pictures = [picture(axes, caption)]
        if curves.stress_ratio:
            pictures.append(self.stress_ratio(curves.stress_ratio, curves.stress_marks))
        for lines, label, scale in (
            (curves.by_slenderness, "√(Fy / Fe)", 1.0),
            (curves.by_length, f"Unbraced length ({self.length.label})", self.length.scale),
        ):
            if lines:
                axes = canvas(label, f"Strength ({self.moment.label})", "third")
                self.strengths(axes, lines, scale, self.moment.scale)
                axes.set(xlim=(0, None), ylim=(0, None))
                caption = "The nominal buckling curve. The dot is this member, at a highly stressed section."
                pictures.append(picture(axes, caption))
        if curves.shape:
            x, top, bottom = curves.shape
            axes = canvas(self.along, "Sideways movement", "third")
            axes.axhline(0, color=GREY, linewidth=0.6)
            axes.plot(x / self.length.scale, top, color=INK)
            axes.plot(x / self.length.scale, bottom, color=RED, linestyle="--")
            pictures.append(picture(axes, "The buckled shape by analysis, in plan. The bottom flange is dashed."))
        return pictures

    def stress_ratio(self, line: Series, marks: dict[str, tuple[float, float]]) -> Picture:
        axes = canvas(self.along, "ρ", "third")
        axes.plot(line.x / self.length.scale, line.y, color=INK)
        for name, (x, y) in marks.items():
            largest, point = name == "max", (x / self.length.scale, y)
            axes.plot(*point, "D" if largest else "o", color=RED if largest else COLOURS[0], clip_on=False)
            axes.annotate(name, point, xytext=(0, 5 if largest else -10), textcoords="offset points", ha="center")
        axes.set_ylim(0, 1.2 * np.nanmax([y for _, y in marks.values()]))
        return picture(axes, "ρ = f_bu/F_e1, and the values in C_b. Near a step they lie above the curve (§4.4).")

    def ratios(self) -> Picture:
        axes = canvas(self.along, "Design ratio", "half")
        edges = np.unique([x for check in self.calc.checks for x in check.case.stretch])
        for path, (colour, dash) in self.styles.items():
            worst = np.zeros(len(edges) - 1)
            for check in self.calc.on(path):
                span = slice(*np.searchsorted(edges, check.case.stretch))
                worst[span] = np.maximum(worst[span], check.values.get("ratio", 0))
            axes.stairs(worst, edges / self.length.scale, baseline=None, linewidth=1.3, color=colour, linestyle=dash)
        axes.axhline(1, color=RED, linewidth=0.8)
        axes.set_ylim(0, None)
        return picture(axes, "The largest design ratio of all loads in each unbraced length.")

    def shear(self, curves: ShearCurves) -> Picture:
        unit = self.calc.display.unit(FORCE)
        axes = self.against(f"Shear ({unit.label})", curves.demand, curves.strengths, unit.scale)
        axes.set_ylim(0, 1.08 * axes.get_ylim()[1])
        return picture(axes, "The largest shear and the available strength, under the kind of load worst in shear.")

    def interaction(self, curve: Series) -> Picture:
        axes = canvas("Flexural ratio, both axes", "Axial ratio", "third")
        axes.plot(curve.x, curve.y, color=INK)
        for path, (colour, _) in self.styles.items():
            values = [check.values for check in self.calc.on(path)]
            if any("axial_ratio" in each for each in values):
                flexure = [each.get("bending_ratio", np.nan) + each.get("minor_ratio", 0) for each in values]
                axes.plot(flexure, [each.get("axial_ratio", 0) for each in values], "o", color=colour, clip_on=False)
        axes.set(xlim=(0, None), ylim=(0, None))
        return picture(axes, "AISC Eq. H1-1, with every load and unbraced length on it.")
