"""Lays out the report's wide tables: the plates, the loads' keys, and the forces along the member."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple, TypeVar

from haunch.engine.quantity import FORCE, MOMENT, STRESS, Dimension
from haunch.members.exhibits import Exhibits
from haunch.members.results import Calculation
from haunch.reports.figures.elevation import plate_label
from haunch.reports.words.numbers import Numbers

Item = TypeVar("Item")

_MOST_LOADS = 12
_CHARACTERS = 102
"""The figures that fit across a table of numbers, beside its places."""
_SHOWN = {
    "flexure": {"M": MOMENT, "f_bu": STRESS, "f_tu": STRESS, "F_ltb": STRESS, "M_c": MOMENT},
    "shear": {"V_u": FORCE, "V_c": FORCE},
}
_FORCES = {"M": ("Moment", MOMENT), "V": ("Shear", FORCE), "P": ("Axial force", FORCE)}


class Column(NamedTuple):
    heading: str
    load: str
    cells: list[str]


class Group(NamedTuple):
    """One limit state's columns in the table of what is worst at each place."""

    title: str
    names: dict[str, Dimension]
    loads: list[str]


class ForceTables(NamedTuple):
    places: list[str]
    tables: list[list[Column]]
    loads_left_out: int


def in_parts(items: Sequence[Item], most: int) -> list[Sequence[Item]]:
    """Splits items into the fewest parts of at most so many, all of about one size."""
    parts = -(-len(items) // most)
    return [items[number * len(items) // parts : (number + 1) * len(items) // parts] for number in range(parts)]


def load_keys(calc: Calculation, longest: int) -> dict[str, str]:
    """What a table's cell calls each load: its name, or a number if any name is too long for a cell."""
    names = list(dict.fromkeys(check.case.load.name for check in calc.checks))
    is_long = max(map(len, names)) > longest
    return {name: f"({number})" if is_long else name for number, name in enumerate(names, 1)}


def plate_schedule(calc: Calculation) -> Iterator[tuple[str, str]]:
    """Each size of each plate, with the stretches that have it."""
    member, numbers = calc.member, Numbers(calc.display)
    for name, title in (("top", "Top flange"), ("web", "Web"), ("bottom", "Bottom flange")):
        stretches: dict[str, list[str]] = {}
        for plate, group in groupby(member.sections, key=lambda section: getattr(section, name)):
            first, *rest = group
            label = plate_label(member, plate, numbers, is_web=name == "web").removeprefix("web ")
            ends = (numbers.position(x) for x in (first.start, (first, *rest)[-1].end))
            stretches.setdefault(label, []).append("–".join(ends))
        unit = calc.display.along.label
        yield title, "; ".join(f"{label} at {', '.join(own)} {unit}" for label, own in stretches.items())


def groups_of(exhibits: Exhibits) -> Iterator[Group]:
    for title in dict.fromkeys([*_SHOWN, *(title for each in exhibits.sections for title in each.readings)]):
        if readings := [each.readings[title][0] for each in exhibits.sections if title in each.readings]:
            shown = _SHOWN.get(title, {})
            names = {name: kind for name, kind in shown.items() if any(each.values.get(name) for each in readings)}
            yield Group(title, names, [each.check.case.load.name for each in readings if names])


def force_tables(calc: Calculation, exhibits: Exhibits) -> ForceTables:
    numbers = Numbers(calc.display)
    loads = list(dict.fromkeys(each.load for each in exhibits.forces))
    governing = [reading.check.case.load for each in exhibits.sections for reading, _ in each.readings.values()]
    wanted = [part.name for load in governing for part in load.made_of or (load,)]
    shown = sorted(loads, key=lambda name: -wanted.count(name))[:_MOST_LOADS]
    columns = []
    for force, (title, dimension) in _FORCES.items():
        values = {name: [getattr(each, force) for each in exhibits.forces if each.load == name] for name in loads}
        if largest := max(abs(value) for own in values.values() for value in own):
            heading = f"{title}, {calc.display.unit(dimension).label}"
            columns += [
                Column(heading, name, [numbers.aligned(value, largest, dimension) for value in values[name]])
                for name in loads
                if name in shown
            ]
    rows = (each for each in exhibits.forces if each.load == loads[0])
    places = [f"{each.side[:1].upper()} {numbers.position(each.mark.x)}".strip() for each in rows]
    widest = max((len(cell) for column in columns for cell in column.cells), default=0)
    tables = [list(part) for part in in_parts(columns, _CHARACTERS // (max(widest, 6) + 1))]
    return ForceTables(places, tables, len(loads) - len(shown))
