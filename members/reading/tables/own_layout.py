"""Reads a table of one member's forces under Haunch's own headings."""

import re
from collections.abc import Iterator

from haunch.engine.quantity import FORCE, LENGTH, MOMENT, STRESS, Units
from haunch.members.errors import InputError, quoted
from haunch.members.reading import sizes
from haunch.members.reading.fields import one_of
from haunch.members.reading.messages import listing, quoted_list, rows_named
from haunch.members.shear import names_an_envelope

from . import statics
from .columns import AXIAL_ALIASES, SHEAR_ALIASES, Column, Headings
from .force_table import ForceTable, assumed_signs, has_force, load_of
from .forces_schema import Forces
from .grids import Unreadable, cell_at, cell_text, is_blank
from .sheet import Sheet, read_sheet
from .station_order import Point, Station, has_several_diagrams, in_order, overlapping
from .table_file import TableFile
from .table_search import has_table
from .totals import says_total, totals_warning

COLUMNS = {
    "load": Column(None, "The load's name", True, ("load case", "case", "combination", "load combination", "combo")),
    "x": Column(LENGTH, "Distance from the member's left end", True, ("station", "at", "position")),
    "M": Column(MOMENT, "Moment; positive compresses the top flange", True, ("moment",)),
    "P": Column(FORCE, "Axial force; compression is positive", False, AXIAL_ALIASES),
    "V": Column(FORCE, "Shear; the moments' slope if left out", aliases=SHEAR_ALIASES, is_recent=True),
    "M_minor": Column(MOMENT, "Moment about the web's axis", aliases=("minor moment",), is_recent=True),
    "R": Column(FORCE, "Force at a support or load point; a push is positive", is_recent=True),
    "f_top": Column(STRESS, "Lateral bending stress in the top flange", is_recent=True),
    "f_bottom": Column(STRESS, "Lateral bending stress in the bottom flange", is_recent=True),
}
_OPTIONAL = ("P", "V", "M_minor")
_OWN_ONLY = ("R", "f_top", "f_bottom")
"""The columns that no program's export has."""
_HEADINGS = Headings(COLUMNS)
_NAMES_A_MEMBER = re.compile(
    r"(frame|member|memb?|mbr|element|elem|beam|girder|rafter|column|bar|line|stab|story|storey|object|unique)"
    r"(elem)?(name|label|id|no|nr|number|#)?|name|label|mark|id"
)
_IN_OWN_TABLES = re.compile(r"load|x|notes?|comments?|remarks?")


def is_own_table(file: TableFile) -> bool:
    return has_table(file, _HEADINGS)


def read_own_table(file: TableFile, stated: Forces, units: Units, length: float | None) -> ForceTable:
    columns = {name: column for name, column in COLUMNS.items() if name != "R" or stated._reads_reactions}
    sheet = read_sheet(file, columns, units)
    members = {
        index: heading
        for index, heading in sheet.ignored.items()
        if _NAMES_A_MEMBER.fullmatch(_HEADINGS.split(heading)[0])
    }
    loads, totals, problems = _stations(sheet, list(members), stated.loads)
    if problems:
        raise InputError(sheet.source, problems)
    diagrams: dict[str, list[Point]] = {}
    for name in loads:
        try:
            _check_one_member(loads[name], list(members.values()))
            _check_filled(loads[name])
            _check_reactions(loads[name])
            diagrams[name] = in_order(loads[name], length, units)
        except ValueError as error:
            problems.append(f"load {quoted(name)}: {error}")
    if problems:
        raise InputError(sheet.source, problems)

    sheared = {name: points for name, points in diagrams.items() if loads[name][0].V is not None}
    spectra = [name for name in diagrams if statics.names_a_spectrum(name, diagrams)]
    warnings = [
        *sheet.warnings,
        *_end_forces(sheet, diagrams, sheared),
        *statics.zero_shears(sheared),
        *statics.slow_moments(sheared),
        *statics.unsigned_warning([name for name in spectra if statics.has_no_signs(diagrams[name])]),
        *totals_warning(totals),
        *_doubtful_loads(loads, list(members.values())),
        *assumed_signs(
            stated, [point for points in diagrams.values() for point in points], units, _looks_exported(sheet)
        ),
    ]
    signs: str = stated.moment_positive or "sagging"
    if "P" in sheet.header.places:
        signs += f" and {stated.axial_positive or 'compression'}"
    stresses = [name for name in ("f_top", "f_bottom") if name in sheet.header.places]
    lateral = [f"{listing(stresses)}: read as flange lateral bending stress."] if stresses else []
    return ForceTable(
        [
            load_of(name, points, stated, units)
            | _reactions(loads[name], units)
            | _lateral_stresses(loads[name], points)
            for name, points in diagrams.items()
        ],
        [f"{file.name}: {warning}" for warning in warnings],
        [f"Forces were read from {sheet.origin}, {signs} positive.", *sheet.notes, *lateral],
        sheet.header.places["M"][1],
    )


def _stations(
    sheet: Sheet, member_indices: list[int], only: list[str]
) -> tuple[dict[str, list[Station]], list[int], list[str]]:
    """Returns each load's stations, the rows that are totals, and the problems. `only` names the loads to keep."""
    totals = _totals(sheet)
    x_index = sheet.header.places["x"][0]
    loads: dict[str, list[Station]] = {}
    problems = []
    labels = ("",) * len(member_indices)
    for number, cells in sheet.rows:
        if number in totals:
            continue
        values, wrong = sheet.header.read(cells)
        if member_indices:
            # Some programs name a member on its first row only.
            written = [cell_at(cells, index) for index in member_indices]
            wrong += [f"the member's label: {cell.reason}" for cell in written if isinstance(cell, Unreadable)]
            labels = tuple(old if is_blank(new) else cell_text(new) for old, new in zip(labels, written, strict=True))
        if wrong:
            problems += [f"row {number}, {problem}" for problem in wrong]
        else:
            P, V, M_minor = (values.get(name) for name in _OPTIONAL)
            station = Station(
                values["x"], values["M"], P, V, M_minor, number, cells[x_index], labels, *map(values.get, _OWN_ONLY)
            )
            loads.setdefault(values["load"], []).append(station)
        if len(problems) > 500:
            break
    if only and not problems:
        try:
            loads = {
                name: loads[name] for name in (each if each in loads else one_of(each, loads, "load") for each in only)
            }
        except ValueError as error:
            problems.append(f"`loads`: {error}")
    if len(loads) > sizes.LOADS:
        problems.append(f"the table has more than the limit of {sizes.LOADS} loads; split it")
    if not (loads or problems):
        problems.append("there are no rows below the header but a total; add some")
    return loads, sorted(totals), problems


def _totals(sheet: Sheet) -> set[int]:
    """Returns the numbers of the rows that are totals. "Total" at several stations is an ordinary load."""
    name_index, x_index = (sheet.header.places[name][0] for name in ("load", "x"))
    stations: dict[str, dict[int, object]] = {}
    for number, cells in sheet.rows:
        name = cell_at(cells, name_index)
        if says_total(name):
            stations.setdefault(cell_text(name), {})[number] = cell_at(cells, x_index)
    return {number for rows in stations.values() if len(set(rows.values())) == 1 for number in rows}


def _check_one_member(stations: list[Station], headings: list[str]) -> None:
    for place, heading in enumerate(headings):
        if pair := overlapping(stations, place):
            raise ValueError(
                f"the stations of {quoted_list(pair)} in the column {quoted(heading)} "
                "overlap; keep the rows of one member, and measure x from its left end, "
                "or list its `elements` under [forces]"
            )


def _check_filled(stations: list[Station]) -> None:
    for name in (*_OPTIONAL, "f_top", "f_bottom"):
        blank = [station.row for station in stations if getattr(station, name) is None]
        if blank and has_force(name, stations):
            raise ValueError(
                f"column {name} is blank in {rows_named(blank)} but filled in its others; write the force, or 0"
            )


def _check_reactions(stations: list[Station]) -> None:
    first: dict[float, Station] = {}
    for station in (each for each in stations if each.R):
        other = first.setdefault(station.x, station)
        if other.R != station.R:
            raise ValueError(
                f"column R differs in {rows_named([other.row, station.row])}, at one station; give it once"
            )


def _reactions(stations: list[Station], units: Units) -> dict[str, object]:
    """Returns the load's key `concentrated`. A blank or a zero gives no force, so that the shears then decide."""
    forces = {station.x: station.R / units.scale(FORCE) for station in stations if station.R}
    return {"concentrated": [{"at": x, "R": R} for x, R in sorted(forces.items())]} if forces else {}


def _lateral_stresses(stations: list[Station], diagram: list[Point]) -> dict[str, object]:
    """Returns the load's key `lateral_stress`. Of two rows at one station, the larger counts."""
    first, last = min(each.x for each in stations), max(each.x for each in stations)
    ends = {first: diagram[0].x, last: diagram[-1].x}
    flanges = {}
    for flange in ("top", "bottom"):
        if has_force(f"f_{flange}", stations):
            by_size = sorted(stations, key=lambda each: abs(getattr(each, f"f_{flange}")))
            stresses = {ends.get(each.x, each.x): getattr(each, f"f_{flange}") for each in by_size}
            flanges[flange] = [{"at": x, "f": f} for x, f in sorted(stresses.items())]
    return {"lateral_stress": flanges} if flanges else {}


def _end_forces(sheet: Sheet, diagrams: statics.Diagrams, sheared: statics.Diagrams) -> Iterator[str]:
    """Refuses end forces if the axial force shows them too. A typed shear alone may be a safe round figure."""
    ordinary = [points for name, points in diagrams.items() if not names_an_envelope(name)]
    if not statics.are_end_forces(ordinary, len(sheared) == len(diagrams)):
        return
    if sheared and any(has_force("P", points) for points in ordinary):
        raise InputError(sheet.source, f"{statics.END_FORCES}, or change the signs at that end")
    if not sheared or all(map(statics.balance_as_end_forces, ordinary)):
        yield f"The forces were read as internal ones, but {statics.END_FORCES}."


def _doubtful_loads(loads: dict[str, list[Station]], headings: list[str]) -> Iterator[str]:
    every = [station for stations in loads.values() for station in stations]
    for column in ("P", "M_minor"):
        blank = [quoted(name) for name, own in loads.items() if all(getattr(each, column) is None for each in own)]
        if blank and has_force(column, every):
            where = f"for {listing(blank)} but filled for other loads"
            yield f"Column {column} is blank {where}, and was taken as zero there."
    if mixed := [quoted(name) for name, stations in loads.items() if has_several_diagrams(stations)]:
        yield f"The stations of {listing(mixed)} go back and start again, and were sorted into one diagram."
    for place, heading in enumerate(headings):
        if overlapping(every, place):
            yield f"The column {quoted(heading)} names several members, and the loads of all were put on this one."


def _looks_exported(sheet: Sheet) -> bool:
    """Whether the table seems to come from an analysis program, whose signs may not be Haunch's."""
    indices = [sheet.header.places["load"][0], sheet.header.places["x"][0], *sheet.ignored]
    has_other_headings = any(not _IN_OWN_TABLES.fullmatch(_HEADINGS.split(sheet.heading[n])[0]) for n in indices)
    return has_other_headings or any(str(cells[0]).upper().startswith("TABLE:") for _, cells in sheet.titles)
