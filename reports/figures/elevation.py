"""The member's elevation, to scale."""

from itertools import groupby

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from haunch.engine.notation import figures
from haunch.members.model import Member
from haunch.members.results import Calculation

from .drawing import COLOURS, GREY, INK, RED, WIDE, Picture, picture

_WEB, _CONCRETE = "#e8edf3", "#cfc9bd"
_TALLEST = 1.6
_MARGIN = 0.45
"""Inches of paper, for the member and for the labels on each side of it."""


def elevation(calc: Calculation) -> Picture:
    member, unit = calc.member, calc.units.length
    outlines = []
    for section in member.sections:
        inner = [run.start for run in member.depth if section.start < run.start < section.end]
        x = np.union1d(np.linspace(section.start, section.end, 40), inner)
        outlines.append((x, np.array([member.faces(section, place) for place in x]).T))
    top, bottom = max(z[0].max() for _, z in outlines), min(z[3].min() for _, z in outlines)
    slab = []
    if deck := member.deck:
        slab = [(x, z[1] + deck.haunch, z[1] + deck.haunch + deck.thickness) for x, z in outlines]
        top = max(upper.max() for _, _, upper in slab)
    scale = min((WIDE - 2 * _MARGIN) / member.length, _TALLEST / (top - bottom))
    height = (top - bottom) * scale + 2 * _MARGIN + 0.2
    axes = Figure(figsize=(WIDE, height)).add_axes((0, 0, 1, 1))
    side = (WIDE / scale - member.length) / 2
    axes.set(xlim=(-side, member.length + side), ylim=(bottom - (_MARGIN + 0.3) / scale, top + (_MARGIN - 0.1) / scale))
    axes.set_axis_off()
    for x, lower, upper in slab:
        axes.fill_between(x, lower, upper, color=_CONCRETE, linewidth=0)
    for x, z in outlines:
        axes.fill_between(x, z[1], z[2], facecolor=_WEB, edgecolor=GREY, linewidth=0.5)
        for upper, lower in (z[:2], z[2:]):
            axes.fill_between(x, upper, lower, color=INK, linewidth=0.5)
    _plate_labels(axes, member, scale, top, bottom)
    _stiffeners(axes, member)
    _braces(axes, member, scale)
    _positions(axes, member, scale, bottom - 0.42 / scale)
    at = calc.governing().x
    if at is not None:
        faces = _faces(member, at)
        axes.plot(
            [at, at], [faces[0] + 0.07 / scale, faces[3] - 0.07 / scale], color=RED, linewidth=1.4, linestyle="--"
        )
    webs = ", ".join(dict.fromkeys(figures(section.web.t) for section in member.sections))
    marks = "Circles are braces"
    if member.continuous_braces:
        marks += ", and a dotted line a continuous one"
    if member.stiffeners:
        marks += "; upright lines are stiffeners"
    return picture(
        axes, f"Elevation to scale ({unit}); web {webs} thick. {marks}; the dashed line is the governing section."
    )


def _faces(member: Member, x: float) -> tuple[float, float, float, float]:
    return member.faces(next(section for section in member.sections if section.end >= x - 1e-9 * member.length), x)


def _plate_labels(axes: Axes, member: Member, scale: float, top: float, bottom: float) -> None:
    if member.shape:
        axes.text(member.length / 2, top + 0.17 / scale, member.shape.name, ha="center", va="center", color=INK)
        return
    hybrid = len(member.grades) > 1
    for name in ("top", "bottom", "web"):
        for plate, group in groupby(member.sections, key=lambda section: getattr(section, name)):
            sections = list(group)
            start, end = sections[0].start, sections[-1].end
            text = f"web {figures(plate.t)}" if name == "web" else f"{figures(plate.b)} × {figures(plate.t)}"
            if hybrid:
                text += f", Fy {figures(plate.Fy)}"
            middle = (start + end) / 2
            if name == "top":
                z = top + 0.14 / scale
            elif name == "bottom":
                z = bottom - 0.17 / scale
            else:
                _, web_top, web_bottom, _ = _faces(member, middle)
                z = (web_top + web_bottom) / 2
            fits = name != "web" or member.depth_at(middle) * scale > 0.2
            if fits and (end - start) * scale > 0.05 * len(text):
                backing = {"facecolor": _WEB, "linewidth": 0, "pad": 1} if name == "web" else None
                axes.text(middle, z, text, ha="center", va="center", fontsize=7, color=INK, bbox=backing)
            if start and name != "web":
                axes.plot([start, start], [z - 0.06 / scale, z + 0.06 / scale], color=GREY, linewidth=0.6)


def _braces(axes: Axes, member: Member, scale: float) -> None:
    points = []
    ends = [(x, "both") for x, is_free in zip((0.0, member.length), member.free_ends, strict=True) if not is_free]
    for x, holds in (*ends, *member.braces):
        top, _, _, bottom = _faces(member, x)
        if holds in ("both", "top"):
            points.append((x, top))
        if holds in ("both", "bottom"):
            points.append((x, bottom))
    for brace in member.continuous_braces:
        along = np.linspace(brace.start, brace.end, 60)
        for side, face in ((1, 0), (-1, 3)):
            if brace.holds_side(side):
                z = [_faces(member, x)[face] + side * 0.035 / scale for x in along]
                axes.plot(along, z, color=COLOURS[0], linewidth=1.6, linestyle=(0, (1, 1)))
    size = 5 if len(points) < 30 else 2.5
    axes.plot(*zip(*points, strict=True), "o", markersize=size, markerfacecolor="white", color=COLOURS[0])


def _stiffeners(axes: Axes, member: Member) -> None:
    places = [*member.kink_stiffeners, *(stiffener.at for stiffener in member.stiffeners)]
    webs = [_faces(member, x)[1:3] for x in places]
    axes.vlines(places, [top for top, _ in webs], [bottom for _, bottom in webs], color=INK, linewidth=0.8)


def _positions(axes: Axes, member: Member, scale: float, z: float) -> None:
    """A dimension line with the ends, kinks, steps and braces, as many as there is room to name."""
    depths = [0.0, member.length, *(run.start for run in member.depth[1:])]
    places = [*depths, *(section.start for section in member.sections[1:]), *(brace.at for brace in member.braces)]
    axes.plot(sorted(places), [z] * len(places), color=GREY, linewidth=0.6, marker="|", markersize=5)
    named: list[float] = []
    for x in places:
        if all(abs(x - other) * scale > 0.36 for other in named):
            named.append(x)
            axes.text(x, z - 0.12 / scale, figures(x, 5), ha="center", va="center", fontsize=7, color=INK)
            if x in depths and not member.shape:
                depth = f"h {figures(member.depth_at(x))}"
                axes.text(x, z - 0.25 / scale, depth, ha="center", va="center", fontsize=7, color=COLOURS[0])
