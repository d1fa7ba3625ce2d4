"""The plots of a check."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from haunch.members.exhibits import Curves, DemandAndCapacity, Exhibits, Series
from haunch.members.lengths import Case
from haunch.members.results import Calculation
from haunch.reports.words.wording import capital

from .chart import Chart, Dots, Label, Level, Line, Mark
from .drawing import drawn, house_style
from .overview import is_whole_girder, overview_picture
from .picture import COLOURS, GREY, RED, Picture, line_style
from .section import section_picture


@dataclass(frozen=True)
class Figures:
    overview: Picture
    section: Picture
    shows_ratios: bool
    plots: dict[Case, list[Picture]]
    """The first case also has those of the whole member."""


def figures_of(calc: Calculation, exhibits: Exhibits) -> Figures:
    plotter, whole = _Plotter(calc), is_whole_girder(calc)
    charts = {case: list(plotter.case(curves)) for case, curves in exhibits.curves.items()}
    first = charts[calc.worked[0]]
    first += map(plotter.limit_state, exhibits.limit_states)
    first += [plotter.interaction(exhibits.interaction)] if exhibits.interaction else []
    first.sort(key=lambda each: each.width != "half")
    first += [plotter.ratios()] if whole and len(calc.paths) > 1 else []
    with house_style():
        plots = {case: [drawn(chart) for chart in own] for case, own in charts.items()}
    overview = overview_picture(calc, exhibits.overview, with_ratios=whole)
    section = section_picture(calc, exhibits.overview.cut, 52 if whole else 150)
    return Figures(overview, section, whole, plots)


class _Plotter:
    def __init__(self, calc: Calculation) -> None:
        self.calc = calc
        self.moment, self.length = calc.display.moment, calc.display.along
        self.along = f"x ({self.length.label})"
        self.styles = {path.name: line_style(number) for number, path in enumerate(calc.paths)}

    def strengths(self, lines: list[Series], x_scale: float, y_scale: float) -> Iterator[Mark]:
        for series in lines:
            colour, dash = self.styles[series.label]
            yield Line(series.x / x_scale, series.y / y_scale, colour, dash)
            if series.point:
                yield Dots(series.point[0] / x_scale, series.point[1] / y_scale, colour)

    def against(self, demand: Series, strengths: list[Series], scale: float) -> list[Mark]:
        line = Line(demand.x / self.length.scale, demand.y / scale, kind="filled")
        return [line, Level(0, GREY), *self.strengths(strengths, self.length.scale, scale)]

    def case(self, curves: Curves) -> Iterator[Chart]:
        if not curves.resistance:
            return
        caption = "Moment, and each path's available strength. Dots mark where each governs."
        if any(series.label in ("aashto-proposed", "aashto-2024") for series in curves.resistance):
            caption += " AASHTO checks buckling at the dot alone; elsewhere its line is the section's strength."
        marks = self.against(curves.demand, curves.resistance, self.moment.scale)
        yield Chart(self.along, f"Moment ({self.moment.label})", "half", caption, marks)
        if curves.stress_ratio:
            yield self.stress_ratio(curves.stress_ratio, curves.stress_marks)
        for lines, label, scale in (
            (curves.by_slenderness, "√(Fy / Fe)", 1.0),
            (curves.by_length, f"Unbraced length ({self.length.label})", self.length.scale),
        ):
            if lines:
                caption = "The nominal buckling curve. The dot is this member, at a highly stressed section."
                marks = list(self.strengths(lines, scale, self.moment.scale))
                yield Chart(label, f"Strength ({self.moment.label})", "third", caption, marks, from_zero="xy")
        if curves.shape:
            x, top, bottom = curves.shape
            marks = [Level(0, GREY), Line(x / self.length.scale, top), Line(x / self.length.scale, bottom, RED, "--")]
            caption = "The buckled shape by analysis, in plan. The bottom flange is dashed."
            yield Chart(self.along, "Sideways movement", "third", caption, marks)

    def stress_ratio(self, line: Series, points: dict[str, tuple[float, float]]) -> Chart:
        marks: list[Mark] = [Line(line.x / self.length.scale, line.y)]
        for name, (x, y) in points.items():
            largest, point = name == "max", (x / self.length.scale, y)
            marks.append(Dots(*point, RED, "D") if largest else Dots(*point, COLOURS[0]))
            marks.append(Label(name, point, above=largest))
        caption = "ρ = f_bu/F_e1, and the values in C_b. Near a step they lie above the curve (§4.4)."
        top = 1.2 * max(y for _, y in points.values())
        return Chart(self.along, "ρ", "third", caption, marks, from_zero="y", top=top)

    def ratios(self) -> Chart:
        marks: list[Mark] = []
        edges = np.unique([x for check in self.calc.checks for x in check.case.stretch])
        for path, (colour, dash) in self.styles.items():
            worst = np.zeros(len(edges) - 1)
            for check in self.calc.on(path):
                span = slice(*np.searchsorted(edges, check.case.stretch))
                worst[span] = np.maximum(worst[span], check.values.get("ratio", 0))
            marks.append(Line(edges / self.length.scale, worst, colour, dash, "stairs"))
        marks.append(Level(1, RED, 0.8))
        caption = "The largest design ratio of all loads in each unbraced length."
        return Chart(self.along, "Design ratio", "half", caption, marks, from_zero="y")

    def limit_state(self, curves: DemandAndCapacity) -> Chart:
        row, unit = curves.row, self.calc.display.unit(curves.row.dimension)
        marks = self.against(curves.demand, curves.strengths, unit.scale)
        marks.append(Dots(row.place.x / self.length.scale, row.demand.value / unit.scale, GREY))
        caption = f"{capital(row.title)}: the demand under the load that governs it, and each path's capacity."
        label = f"Demand and capacity ({unit.label})" if unit.label else "Demand and capacity"
        return Chart(self.along, label, "half", caption, marks, from_zero="y", headroom=1.08)

    def interaction(self, curve: Series) -> Chart:
        marks: list[Mark] = [Line(curve.x, curve.y)]
        for path, (colour, _) in self.styles.items():
            values = [check.values for check in self.calc.on(path)]
            if any("axial_ratio" in each for each in values):
                flexure = [each.get("bending_ratio", np.nan) + each.get("minor_ratio", 0) for each in values]
                marks.append(Dots(flexure, [each.get("axial_ratio", 0) for each in values], colour))
        caption = "AISC Eq. H1-1, with every load and unbraced length on it."
        return Chart("Flexural ratio, both axes", "Axial ratio", "third", caption, marks, from_zero="xy")
