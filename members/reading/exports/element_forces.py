"""Gathers each chosen element's forces under each chosen load."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from haunch.members.errors import quoted
from haunch.members.reading.messages import ForcesError, listing, quoted_list
from haunch.members.reading.tables.station_order import Point

from .block_values import RowValues
from .blocks import Element, LoadLabel
from .element_stations import end_nodes, in_order, section_number
from .envelopes import Envelope, envelope_of
from .load_cases import LoadCase
from .request import Request
from .selection import Chosen


class Extent(NamedTuple):
    """Where an element begins and ends, in the coordinates of its stations."""

    start: float
    end: float
    length: float
    """Its length along the member."""
    offsets: tuple[float, float] = (0.0, 0.0)
    """The end offsets before its first station and after its last."""


class ElementForces(NamedTuple):
    """One element's forces under each load, with x measured from the element's own start."""

    chosen: Chosen
    bands: dict[str, Envelope]
    nodes: tuple[str, str]
    has_distances: bool
    first: float
    last: float
    """The first and the last station, which are the same under every load."""
    extent: Extent


def forces_by_element(
    request: Request, chosen: list[Chosen], readings: list[RowValues], cases: Mapping[LoadLabel, LoadCase]
) -> list[ElementForces]:
    grouped: dict[Element, dict[str, dict[LoadLabel, list[RowValues]]]] = {each.element: {} for each in chosen}
    for reading in readings:
        label = reading.row.load
        grouped[reading.row.element].setdefault(cases[label].name, {}).setdefault(label, []).append(reading)
    names = list(dict.fromkeys(cases[reading.row.load].name for reading in readings))
    sections = max(map(section_number, readings), default=0)
    parts = []
    for each in chosen:
        loads = grouped[each.element]
        if not loads:
            raise request.refusal(f"{each.called} has no rows under the loads to be read; export them")
        if missing := [name for name in names if name not in loads]:
            raise request.refusal(
                f"{each.called} has no rows under {quoted(missing[0])}; export them, or list the others in `loads`"
            )
        _check_halves(request, loads, cases)
        bands = {name: _envelope(request, each, name, loads[name], sections) for name in names}
        extents = {name: (band.high[0].x, band.high[-1].x) for name, band in bands.items()}
        if odd := [name for name in names if extents[name] != extents[names[0]]]:
            raise request.refusal(
                f"the stations of {each.called} begin or end at different places under {quoted(names[0])} and "
                f"{quoted(odd[0])}; export every station under every load"
            )
        first_rows = next(iter(loads[names[0]].values()))
        first, last = extents[names[0]]
        extent = Extent(first, last, last - first)
        parts.append(ElementForces(each, bands, end_nodes(first_rows), first_rows[0].mark is None, first, last, extent))
    return parts


def _check_halves(
    request: Request, loads: Mapping[str, Iterable[LoadLabel]], cases: Mapping[LoadLabel, LoadCase]
) -> None:
    halves = {name: {cases[label].half for label in labels} - {""} for name, labels in loads.items()}
    if lone := [name for name, found in halves.items() if found and not {"Max", "Min"} <= found]:
        problem = (
            f"{quoted_list(lone)}: there are only {listing(sorted(halves[lone[0]]))} rows, "
            "as of a response spectrum or half an envelope, so the worst forces are not known; export both Max and Min"
        )
        if others := [name for name in loads if name not in lone]:
            raise request.offer(f"{problem}, or check only the other loads", loads=others)
        raise request.refusal(problem)


def _envelope(
    request: Request, chosen: Chosen, name: str, series: Mapping[LoadLabel, list[RowValues]], sections: int
) -> Envelope:
    def refusal(load: str, first: RowValues, error: ValueError) -> ForcesError:
        return request.refusal(f"{chosen.called} under {quoted(load)}, from {first.place}: {error}")

    diagrams = []
    for label, readings in series.items():
        try:
            diagrams.append(in_order(readings, sections))
        except ValueError as error:
            raise refusal(
                f"{label.load} {label.step}".strip() if len(series) > 1 else name, readings[0], error
            ) from None
    if chosen.upside_down:
        diagrams = [[Point(x, -M, P, -V, -M_minor) for x, M, P, V, M_minor in each] for each in diagrams]
    try:
        return envelope_of(diagrams)
    except ValueError as error:
        raise refusal(name, next(iter(series.values()))[0], error) from None
