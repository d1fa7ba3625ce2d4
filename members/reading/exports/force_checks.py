"""Compares an export's forces with each other, to find a wrong axis, unit or length, or too few stations."""

import math
from collections.abc import Iterator
from itertools import pairwise

from haunch.engine.quantity import MOMENT
from haunch.members.errors import quoted
from haunch.members.reading.measures import measure
from haunch.members.reading.messages import quoted_list
from haunch.members.reading.tables import statics
from haunch.members.reading.tables.station_order import Point

from .block_values import RowValues
from .blocks import LoadLabel
from .element_forces import ElementForces
from .headers import ExportHeader
from .request import Request, Scale

_TORSION = 0.001
"""Torsion above this share of the largest moment is warned of, since an I-section resists twist poorly."""
_LEAST_MOMENT = "0.1 kip-in"
_WRONG_AXIS = 0.05
"""A major-axis moment below this share of the minor-axis one is most likely the other axis."""
_SLOPE = 1.25
_WRONG_UNIT = 3
"""The factors by which the slope of the moments may differ from the shear, before a warning and before a refusal."""
_SLIGHT = 0.05
_MISSED_PEAK = 0.02
_LOST_PEAK = 0.15
_BULGE = 0.1
"""These three are shares of the largest moment."""


def _least_moment(request: Request) -> float:
    return measure(_LEAST_MOMENT, MOMENT, request.units)


def torsion(request: Request, readings: list[RowValues], scale: Scale) -> Iterator[str]:
    worst = max(readings, key=lambda reading: abs(reading.T))
    if abs(worst.T) > max(_TORSION * max(abs(reading.point.M) for reading in readings), _least_moment(request)):
        yield (
            f"The table has a torsion of up to {scale(abs(worst.T))}, under {quoted(worst.row.load.load)} in "
            f"{worst.place}. Torsion is not checked, and its stresses add to those that are."
        )


def wrong_axis(request: Request, readings: list[RowValues], header: ExportHeader, scale: Scale) -> Iterator[str]:
    major = max(abs(reading.point.M) for reading in readings)
    minor = max(abs(reading.point.M_minor) for reading in readings)
    if minor <= max(major, _least_moment(request)) or "M" in request.columns or "M_minor" not in header.places:
        return
    found = (
        f"{header.heading('M')}, read as the major-axis moment, reaches {scale(major)}, but "
        f"{header.heading('M_minor')}, read as the minor-axis moment, reaches {scale(minor)}"
    )
    if major < _WRONG_AXIS * minor:
        raise request.offer(
            f"{found}. If the section is turned in the model, name the other heading as below; "
            f"if the member does bend about its web, write M = {quoted(header.heading('M'))}",
            {"moment_positive": "check it for this axis"},
            columns=request.columns | {"M": header.heading("M_minor")},
        )
    yield f"{found}. Check the section's axes in the model, and name the major-axis moment in `columns`."


def _ordinary_diagrams(part: ElementForces) -> dict[str, list[Point]]:
    """Returns the diagrams with true distances. Envelopes are left out, as their V and M do not match."""
    stretch = part.extent.length / (part.extent.end - part.extent.start)
    return {
        name: [point._replace(x=point.x * stretch) for point in band.high]
        for name, band in part.bands.items()
        if not (band.is_envelope or statics.has_other_half(name, part.bands))
    }


def check_end_forces(request: Request, parts: list[ElementForces], has_shear: bool) -> None:
    if statics.are_end_forces([points for part in parts for points in _ordinary_diagrams(part).values()], has_shear):
        raise request.refusal(statics.END_FORCES)


def magnitudes(request: Request, parts: list[ElementForces], labels: list[LoadLabel]) -> Iterator[str]:
    """Refuses or warns of a response spectrum, or half an envelope, that no column of steps shows to be one."""
    by_part = [_ordinary_diagrams(part) for part in parts]
    names = list(parts[0].bands)
    by_type = {label.load for label in labels if "spec" in label.case_type.lower()}
    refused, unsigned, halves = [], [], []
    for name in names:
        diagrams = [each[name] for each in by_part if name in each]
        if len(diagrams) < len(parts):
            continue
        has_no_signs = statics.has_no_signs([point for points in diagrams for point in points])
        is_balanced = all(statics.is_balanced(points) for points in diagrams if any(point.V for point in points))
        is_half = statics.is_lone_half(name, [label.load for label in labels])
        is_named = is_half or statics.names_a_spectrum(name, names)
        if has_no_signs and (name in by_type or (is_named and not is_balanced)):
            refused.append(name)
        elif has_no_signs and (is_named or (not is_balanced and any(map(_dips, diagrams)))):
            unsigned.append(name)
        elif is_half and not is_balanced:
            halves.append(name)
    if refused:
        problem = (
            f"{quoted_list(refused)}: these are magnitudes with no signs, as of a response spectrum, "
            "so the worst forces are not known; combine them in the model, and export each combination's Max and Min"
        )
        if (others := [name for name in names if name not in refused]) and not request.is_combined:
            raise request.offer(f"{problem}, or check only the other loads", loads=others)
        raise request.refusal(problem)
    yield from statics.unsigned_warning(unsigned)
    if halves:
        yield f"{quoted_list(halves)} seems to be half an envelope, whose other half was not checked. Export both."


def _dips(points: list[Point]) -> bool:
    """Whether the moment falls and rises again, as a magnitude does where the moment changes sign."""
    return 2 * min(point.M for point in points) < min(points[0].M, points[-1].M)


def slope_over_shear(part: ElementForces) -> float | None:
    """Returns the moments' slope divided by the shear, which should be 1, or None if it cannot be found."""
    diagrams = _ordinary_diagrams(part).values()
    steps = [(a, b) for points in diagrams for a, b in pairwise(points) if b.x > a.x]
    rise = sum(abs(b.M - a.M) for a, b in steps)
    least = sum(min(abs(a.V), abs(b.V)) * (b.x - a.x) for a, b in steps if a.V * b.V > 0)
    most = sum(max(abs(a.V), abs(b.V)) * (b.x - a.x) for a, b in steps)
    moments = sum(max(abs(point.M) for point in points) for points in diagrams)
    if not most or max(rise, least) <= _SLIGHT * moments:
        return None
    expected = min(max(rise, least), most)
    return rise / expected if expected else None


def out_of_balance(request: Request, parts: list[ElementForces], header: ExportHeader) -> Iterator[str]:
    for part in parts:
        ratio = slope_over_shear(part)
        largest = max(abs(point.V) for band in part.bands.values() for point in band.high) * part.extent.length
        if ratio is None or 1 / _SLOPE <= ratio <= _SLOPE or largest < _least_moment(request):
            continue
        found = f"moments of {part.chosen.called} change {ratio:.3g} times as fast as its shears imply"
        if not header.unit("M") and not 1 / _WRONG_UNIT <= ratio <= _WRONG_UNIT:
            raise request.refusal(
                f"the {found}, and the table gives them no unit; state each unit in `columns`, "
                f"as in M = {quoted(header.heading('M') + ' (kip-ft)')}"
            )
        suspects = "the units" if part.has_distances else "its length"
        yield f"The {found}. Check {suspects}, and that the moment and the shear are in one plane."
        return


def too_few_stations(request: Request, parts: list[ElementForces], scale: Scale) -> Iterator[str]:
    """Warns or refuses if the shears show that the moment curves far from a line between stations."""
    largest = max(max(band.largest_moment for part in parts for band in part.bands.values()), _least_moment(request))
    peaks, bulges = [(0.0, "")], [(0.0, "")]
    for part in parts:
        for name, points in _ordinary_diagrams(part).items():
            where = f"{part.chosen.called} under {quoted(name)}"
            steps = [(a, b) for a, b in pairwise(points) if b.x > a.x]
            sign = math.copysign(1, sum((b.M - a.M) * (a.V + b.V) for a, b in steps))
            for a, b in steps:
                bulge, peak = _bulge_and_peak(a._replace(V=sign * a.V), b._replace(V=sign * b.V))
                bulges.append((bulge, where))
                peaks.append((peak, where))
    (peak, at_peak), (bulge, at_bulge) = max(peaks), max(bulges)
    if peak > _LOST_PEAK * largest:
        raise request.refusal(
            f"the moment in {at_peak} peaks between two stations, about {scale(peak)} beyond either, "
            "as the shears show; export more stations"
        )
    if peak > _MISSED_PEAK * largest or bulge > _BULGE * largest:
        yield (
            "The stations are far apart. The moment was drawn straight between them, but the shears show that in "
            f"{at_bulge} it departs from that line by about {scale(bulge)}. Export more stations."
        )


def _bulge_and_peak(a: Point, b: Point) -> tuple[float, float]:
    """Returns how far the moment departs from its chord, and how far it peaks beyond both stations."""
    run = b.x - a.x
    chord = (b.M - a.M) / run
    leaving, arriving = a.V - chord, chord - b.V
    if leaving * arriving <= 0:
        return 0.0, 0.0  # Any load acts at a station, so the moment is straight.
    to_apex = run * arriving / (leaving + arriving)
    bulge = abs(leaving) * to_apex / 2
    if a.V * b.V >= 0:
        return bulge, 0.0
    on_tangents = min(abs(a.V) * to_apex, abs(b.V) * (run - to_apex))
    on_parabola = min(a.V**2, b.V**2) * run / (2 * abs(a.V - b.V))
    return bulge, min(on_tangents, on_parabola)
