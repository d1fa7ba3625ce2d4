"""Lists a member file's entries for the report, each as it was typed and as it was used."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from haunch.engine.notation import figures
from haunch.engine.quantity import STRESS, Units
from haunch.members.display import Display
from haunch.members.lengths import Case
from haunch.members.reading.fields import Measured, Table
from haunch.members.results import Entry

from .job import Job

_MOST_POINTS = 24


def entries(job: Job, worked: Sequence[Case], options: Mapping[str, Any]) -> list[Entry]:
    """Returns the listing, with only the loads behind the `worked` cases. `options` holds the run's choices."""
    file, document, units = job.file, job.document, job.units
    moduli = {"E": job.member.E, "G": job.member.G}
    stress = units.label(STRESS)
    rows = [Entry("units", str(document["units"]), units.name)]
    rows += _table("steel", file.steel, document["steel"], units)
    for key, value in moduli.items():
        if not getattr(file.steel, key):
            rows.append(Entry(f"steel.{key}", "", f"{value:g} {stress}"))
    geometry = file.member.model_copy(update={"fabrication": "rolled"}) if file.member.shape else file.member
    rows += _table("member", geometry, document["member"], units)
    for key, table in (("deck", file.deck), ("bridge", file.bridge)):
        rows += _table(key, table, document[key], units) if table else ()
    behind: dict[int, list[Case]] = {}
    for case in worked:
        for number in job.parts[case.load.typed_name]:
            behind.setdefault(number, []).append(case)
    for number, cases in sorted(behind.items()):
        window = (min(case.start for case in cases), max(case.end for case in cases))
        typed = document["load"][number]
        if job.tables:
            typed = typed | _as_tabulated(file.load[number], job.display)
        rows += _table(f"load[{number + 1}]", file.load[number], typed, units, window)
    for number, typed in enumerate(document.get("combination") or ()):
        rows += _table(f"combination[{number + 1}]", file.combination[number], typed, units)
    used = file.check.model_copy(update={key: options[key] for key in ("paths", "gamma_e")})
    asked = {key: "(set for this run)" for key in ("paths", "gamma_e") if getattr(file.check, key) != options[key]}
    return rows + list(_table("check", used, document.get("check", {}) | asked, units))


def _as_tabulated(load: Table, display: Display) -> dict[str, list[dict[str, str]]]:
    """A table's forces are held in bare units. This gives their points back the units that the report shows."""

    def shown(key: str, value: object) -> str:
        if not isinstance(value, Measured):
            return _typed(value)
        unit = display.along if key == "at" else display.unit(value.dimension)
        return f"{value / unit.scale:.10g} {unit.label}"

    return {
        name: [
            {key: shown(key, value) for key, value in point.values_by_key().items() if key in point.model_fields_set}
            for point in points
        ]
        for name, points in load.values_by_key().items()
        if isinstance(points, list) and points
    }


def _table(
    place: str, table: Table, typed: dict[str, Any], units: Units, window: tuple[float, float] | None = None
) -> Iterator[Entry]:
    for key, value in table.values_by_key().items():
        raw = typed.get(key)
        if value in (None, [], ""):
            continue
        if isinstance(value, Table):
            yield from _table(f"{place}.{key}", value, raw or {}, units)
        elif not (isinstance(value, list) and isinstance(value[0], Table)):
            yield Entry(f"{place}.{key}", "" if raw is None else _typed(raw), _used(value, units))
        elif not isinstance(raw, list | dict):
            # One number was typed, and stands for equal points at the two ends.
            _position, number, *_ = dict(value[0]).values()
            yield Entry(f"{place}.{key}", _typed(raw), _used(number, units))
        else:
            yield from _parts(f"{place}.{key}", value, [raw] if isinstance(raw, dict) else raw, units, window)


def _parts(
    place: str, parts: list[Any], typed: list[dict[str, Any]], units: Units, window: tuple[float, float] | None
) -> Iterator[Entry]:
    """Lists each table of a list. A long list of forces is cut to the points in `window`, a range of x."""
    for n, (part, raw) in enumerate(zip(parts, typed, strict=True)):
        after, before = parts[min(n + 1, len(parts) - 1)], parts[max(n - 1, 0)]
        if window and len(parts) > _MOST_POINTS and (after.at <= window[0] or before.at >= window[1]):
            continue
        yield Entry(
            f"{place}[{n + 1}]",
            ", ".join(f"{key} = {_typed(value)}" for key, value in raw.items()),
            ", ".join(f"{key} = {_used(part.values_by_key()[key], units)}" for key in raw),
        )


def _typed(value: object) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key} = {_typed(each)}" for key, each in value.items())
    if isinstance(value, list):
        return ", ".join(map(_typed, value))
    if isinstance(value, float):
        return f"{value:.12g}"
    return str(value).lower() if isinstance(value, bool) else str(value)


def _used(value: object, units: Units) -> str:
    if isinstance(value, Measured):
        return f"{figures(value / units.scale(value.dimension), 7)} {units.bare_label(value.dimension)}"
    return figures(value) if isinstance(value, float) else _typed(value)
