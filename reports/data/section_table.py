"""The table of sections along the member, as a spreadsheet. Numbers are in the units of the report."""

from collections.abc import Sequence
from pathlib import Path

from haunch.engine.quantity import FORCE, MOMENT, POSITION
from haunch.members.exhibits import Forces, Reading
from haunch.members.results import Calculation

from .spreadsheet import Cell, table_bytes

_FORCES = {"M": MOMENT, "V": FORCE, "P": FORCE}


Rows = list[dict[str, Cell]]


def section_table(path: Path, rows: Rows) -> bytes:
    head = list(dict.fromkeys(heading for row in rows for heading in row))
    head.sort(key=lambda heading: heading.startswith("ratio: "))
    return table_bytes(path, head, [list(map(row.get, head)) for row in rows])


def section_rows(calc: Calculation, forces: Sequence[Forces], readings: Sequence[Reading]) -> Rows:
    """Each place has a row for each load that is only a part of a combination, then one for each check."""
    names = dict.fromkeys(name for each in readings for name in each.values if name not in _FORCES)
    dimensions = _FORCES | {name: calc.quantities[name].dimension for name in names}
    units = {name: calc.display.unit(dimension) for name, dimension in dimensions.items()}
    titles = list(dict.fromkeys(state.title for each in readings for state in each.ratios))
    along = calc.display.unit(POSITION)

    def numbers(values: dict[str, float]) -> list[Cell]:
        return [round(values[name] / unit.scale, 9) + 0.0 if name in values else None for name, unit in units.items()]

    def unfactored(each: Forces) -> list[Cell]:
        return [each.load, "", "", "", *numbers(each._asdict()), *[None] * len(titles)]

    def checked(each: Reading) -> list[Cell]:
        ratios = {state.title: ratio for state, ratio in sorted(each.ratios.items(), key=lambda pair: pair[1])}
        described = [
            each.check.case.load.name,
            each.check.path,
            each.check.status,
            each.flange if each.values.get("M") else "",
        ]
        return [*described, *numbers(each.values), *map(ratios.get, titles)]

    whole = {load.name for load in calc.loads}
    rows = [(each.mark, each.side, unfactored(each)) for each in forces if each.load not in whole]
    rows += [(each.mark, each.side, checked(each)) for each in readings]
    rows.sort(key=lambda row: row[0].x)
    head = [f"x ({along.label})", "place", "side", "load", "path", "status of the length", "compression flange"]
    head += [*(f"{name} ({unit.label})" for name, unit in units.items()), *(f"ratio: {title}" for title in titles)]
    return [dict(zip(head, [mark.x / along.scale, mark.what, side, *cells], strict=True)) for mark, side, cells in rows]
