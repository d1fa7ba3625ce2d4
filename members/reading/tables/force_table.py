"""The result of reading a table of forces, whatever its layout."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from haunch.engine.quantity import FORCE, MOMENT, Units
from haunch.members.reading import sizes

from .forces_schema import AxialSign, Forces, MomentSign
from .station_order import Point, Station

_ROUND_OFF = 1e-3
"""A force below this, in default units, is too small for its sign to matter."""


class ForceTable(NamedTuple):
    loads: list[dict[str, Any]]
    """The loads as a member file would give them, in its default units."""
    warnings: list[str]
    notes: list[str]
    moment_unit: str
    """The unit that the table gives its moments; empty if it gives none."""
    elements: Sequence[str] = ()
    """The elements of an export that were taken."""
    every_element: Sequence[str] = ()


class Survey(NamedTuple):
    """What a table holds, for choosing the keys of [forces]."""

    layout: str
    """Empty if it is not recognised. Only the headings are then known, and `columns` must map them."""
    headings: list[str]
    columns: dict[str, str]
    """The heading that is read for each key of `columns`."""
    elements: dict[str, float | None]
    """Each name for `elements`, with its last station in inches or millimetres if the table has distances."""
    loads: list[str]
    needs_lengths: bool
    moment_positive: MomentSign | None
    axial_positive: AxialSign | None
    """The program's usual signs. They are to be suggested, never assumed."""


def has_force(name: str, stations: Sequence[Station] | Sequence[Point]) -> bool:
    return any(abs(getattr(station, name) or 0) > sizes.LEAST for station in stations)


def assumed_signs(stated: Forces, points: list[Point], units: Units, exported: bool) -> Iterator[str]:
    """Warns of each sign convention that was assumed. `exported` says that the table looks like a program's."""
    axial = [point.P for point in points if abs(point.P) > _ROUND_OFF * units.scale(FORCE)]
    in_tension = any(P < 0 for P in axial)
    if axial and not stated.axial_positive and (exported or in_tension):
        result = ", so its negative values were checked as tension" if in_tension else ""
        yield (
            f"The sign of P is not stated, and compression was assumed positive{result}. Many programs export tension "
            'as positive; set axial_positive = "tension" or "compression" under [forces].'
        )
    has_moment = any(abs(point.M) > _ROUND_OFF * units.scale(MOMENT) for point in points)
    if has_moment and exported and not stated.moment_positive:
        yield (
            "The sign of M is not stated, and sagging (top flange in compression) was assumed positive. "
            'Programs differ; set moment_positive = "sagging" or "hogging" under [forces].'
        )


def load_of(name: str, points: list[Point], stated: Forces, units: Units) -> dict[str, Any]:
    """Writes a diagram as a member file's load, in Haunch's signs and the file's default units."""
    moment_unit = -units.scale(MOMENT) if stated.moment_positive == "hogging" else units.scale(MOMENT)
    axial_unit = -units.scale(FORCE) if stated.axial_positive == "tension" else units.scale(FORCE)

    def diagram(column: str, key: str, unit: float) -> list[dict[str, float]]:
        # Adding zero turns -0.0 into 0.0.
        return [{"at": point.x, key: getattr(point, column) / unit + 0.0} for point in points]

    load: dict[str, Any] = {"name": name, "moment": diagram("M", "M", moment_unit)}
    if any(point.P for point in points):
        load["axial"] = diagram("P", "P", axial_unit)
    # A column of zeros is an unfilled template more often than a load with no shear, whose slope is zero anyway.
    if has_force("V", points):
        load["shear"] = diagram("V", "V", units.scale(FORCE))
    if has_force("M_minor", points):
        load["minor_moment"] = diagram("M_minor", "M", units.scale(MOMENT))
    return load
