"""The plots of a check."""

import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import cycle

import numpy as np
from matplotlib.axes import Axes

from haunch.engine.numeric import Array
from haunch.members.exhibits import Curves, DemandAndCapacity, Exhibits, Series, Strip
from haunch.members.lengths import Case
from haunch.members.results import Calculation
from haunch.reports.words.method_remarks import strength_line_note
from haunch.reports.words.wording import capital

from .overview import elevation_picture, overview_picture
from .picture import COLOURS, GREY, INK, RED, WASH, Picture, line_style
from .plot_style import canvas, in_house_style, picture
from .section import section_picture


@dataclass(frozen=True)
class Figures:
    elevation: Picture
    """For a single length, it has the forces under it."""
    section: Picture
    with_ratios: Picture | None
    """For several lengths: the elevation again, over the forces and each limit state's ratio."""
    plots: dict[Case, list[Picture]]
    """The plots of the whole member are listed with the first case."""


def figures_of(calc: Calculation, exhibits: Exhibits) -> Figures:
    whole, plots = calc.has_several_lengths, _plots(calc, exhibits) if exhibits.curves else {}
    overview = overview_picture(calc, exhibits.overview, with_ratios=whole)
    section = section_picture(calc, exhibits.overview.cut, 70 if whole else 150)
    if whole:
        return Figures(elevation_picture(calc, exhibits.overview), section, overview, plots)
    return Figures(overview, section, None, plots)


@in_house_style()
def _plots(calc: Calculation, exhibits: Exhibits) -> dict[Case, list[Picture]]:
    plotter, whole = _Plotter(calc), calc.has_several_lengths
    plots = {case: list(plotter.case(case, curves)) for case, curves in exhibits.curves.items()}
    first = plots[calc.worked[0]]
    first += map(plotter.limit_state, exhibits.limit_states)
    # A whole girder has these under its elevation.
    if not whole and (at_points := [strip for strip in exhibits.overview.strips if strip.at_points]):
        first.append(plotter.at_points(at_points))
    first += [plotter.interaction(exhibits.interaction)] if exhibits.interaction else []
    first.sort(key=lambda each: each.width != "half")
    first += [plotter.ratios()] if whole and len(calc.paths) > 1 else []
    return plots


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
                _dots(axes, series.point[0] / x_scale, series.point[1] / y_scale, colour)

    def against(self, label: str, demand: Series, strengths: list[Series], scale: float) -> Axes:
        axes, x, y = canvas(self.along, label, "half"), demand.x / self.length.scale, demand.y / scale
        axes.fill_between(x, y, color=WASH, linewidth=0)
        axes.plot(x, y, color=INK)
        axes.axhline(0, color=GREY, linewidth=0.6)
        self.strengths(axes, strengths, self.length.scale, scale)
        return axes

    def case(self, case: Case, curves: Curves) -> Iterator[Picture]:
        if not curves.resistance:
            return
        axes = self.against(f"Moment ({self.moment.label})", curves.demand, curves.resistance, self.moment.scale)
        caption = "Moment, and each path's available strength. Dots mark where each governs."
        yield picture(axes, caption + strength_line_note(self.calc.of(case)))
        if curves.stiffness:
            yield self.softened(curves.stiffness, curves.softened_shape)
        if curves.stress_ratio:
            yield self.stress_ratio(curves.stress_ratio, curves.stress_marks)
        for lines, label, scale in (
            (curves.by_slenderness, "√(Fy / Fe)", 1.0),
            (curves.by_length, f"Unbraced length ({self.length.label})", self.length.scale),
        ):
            if lines:
                axes = canvas(label, f"Strength ({self.moment.label})", "third")
                self.strengths(axes, lines, scale, self.moment.scale)
                axes.set(xlim=(0, None), ylim=(0, None))
                yield picture(axes, "The nominal buckling curve. The dot is this member, at a highly stressed section.")
        if curves.shape:
            axes = canvas(self.along, "Sideways movement", "third")
            axes.axhline(0, color=GREY, linewidth=0.6)
            self.flanges(axes, curves.shape)
            yield picture(axes, "The buckled shape by analysis, in plan. The bottom flange is dashed.")

    def softened(self, stiffness: Series, shape: tuple[Array, Array, Array] | None) -> Picture:
        axes, x = canvas(self.along, "τ, and movement" if shape else "τ", "half"), stiffness.x / self.length.scale
        colour, _ = self.styles[stiffness.label]
        axes.fill_between(x, stiffness.y, color=WASH, linewidth=0)
        axes.plot(x, stiffness.y, color=colour, linewidth=2)
        axes.axhline(0, color=GREY, linewidth=0.6)
        if stiffness.point:
            _dots(axes, stiffness.point[0] / self.length.scale, stiffness.point[1], colour)
        caption = "The stiffness factor τ at the nominal strength (shaded). The dot is the softest section."
        if shape:
            self.flanges(axes, shape)
            caption += " The thin lines are the buckled shape in plan, scaled to 1; the bottom flange is dashed."
        return picture(axes, caption)

    def flanges(self, axes: Axes, shape: tuple[Array, Array, Array]) -> None:
        x, top, bottom = shape
        axes.plot(x / self.length.scale, top, color=INK)
        axes.plot(x / self.length.scale, bottom, "--", color=RED)

    def stress_ratio(self, line: Series, points: dict[str, tuple[float, float]]) -> Picture:
        axes = canvas(self.along, "ρ", "third")
        axes.plot(line.x / self.length.scale, line.y, color=INK)
        for name, (x, y) in points.items():
            colour, marker, rise = (RED, "D", 5) if name == "max" else (COLOURS[0], "o", -10)
            _dots(axes, x / self.length.scale, y, colour, marker)
            axes.annotate(name, (x / self.length.scale, y), (0, rise), textcoords="offset points", ha="center")
        axes.set_ylim(0, 1.2 * max(y for _, y in points.values()))
        return picture(
            axes, "ρ = f_bu/F_e1, and the values in C_b. Near a step they lie above the curve (Slein and White, §4.4)."
        )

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

    def limit_state(self, curves: DemandAndCapacity) -> Picture:
        row, unit = curves.row, self.calc.display.unit(curves.row.dimension)
        # The axis is too short for a long title on one line.
        label = textwrap.fill(capital(row.title) + (f" ({unit.label})" if unit.label else ""), 18)
        axes = self.against(label, curves.demand, curves.strengths, unit.scale)
        _dots(axes, row.place.x / self.length.scale, row.demand.value / unit.scale, GREY)
        axes.set_ylim(0, 1.08 * axes.get_ylim()[1])
        caption = f"{capital(row.title)}: the demand under the load that governs it, and each path's capacity."
        return picture(axes, f"{caption} Dots mark the worst section.")

    def at_points(self, strips: list[Strip]) -> Picture:
        axes = canvas(self.along, "Ratio", "half")
        for strip, colour, marker in zip(strips, cycle(COLOURS), cycle("os^Dv<>P")):
            x = strip.x / self.length.scale
            axes.plot(x, strip.ratios, marker, color=colour, label=capital(strip.title), clip_on=False)
        axes.axhline(1, color=RED, linewidth=0.8)
        axes.set(xlim=(0, self.calc.member.length / self.length.scale), ylim=(0, None))
        axes.legend(frameon=False)
        return picture(axes, f"The checks at single places, by {self.calc.paths[0].title}: the worst of all loads.")

    def interaction(self, curve: Series) -> Picture:
        axes = canvas("Flexural ratio, both axes", "Axial ratio", "third")
        axes.plot(curve.x, curve.y, color=INK)
        for path, (colour, _) in self.styles.items():
            values = [check.values for check in self.calc.on(path)]
            if any("axial_ratio" in each for each in values):
                flexure = [each.get("bending_ratio", np.nan) + each.get("minor_ratio", 0) for each in values]
                _dots(axes, flexure, [each.get("axial_ratio", 0) for each in values], colour)
        axes.set(xlim=(0, None), ylim=(0, None))
        return picture(axes, "AISC Eq. H1-1, with every load and unbraced length on it.")


def _dots(axes: Axes, x: float | list[float], y: float | list[float], colour: str, marker: str = "o") -> None:
    axes.plot(x, y, marker, color=colour, clip_on=False)
