"""Lists the inputs that differ between two results."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import Any, NamedTuple

from .record import Record

ABSENT = "–"
_FORCES = ("moment", "shear", "axial", "minor_moment", "concentrated")


class Change(NamedTuple):
    place: str
    old: str
    new: str

    @property
    def is_of_forces(self) -> bool:
        """A table's warnings go with its forces."""
        of_a_load = self.place.startswith("load[") and self.place.rpartition("].")[0] != ""
        return self.place == "warnings" or (of_a_load and any(f"].{name}" in self.place for name in _FORCES))


def changes(old: Record, new: Record) -> list[Change]:
    reading = _between(old.forces, new.forces, "forces") if old.forces and new.forces else ()
    return [*_between(_as_run(old), _as_run(new), ""), *reading]


def _as_run(record: Record) -> dict[str, Any]:
    options = {key: value for key, value in record.options.items() if key != "detail"}
    check = record.input.get("check")
    return record.input | {"check": (check if isinstance(check, dict) else {}) | options}


def _between(old: Any, new: Any, place: str) -> Iterator[Change]:
    if old == new:
        return
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old | new:
            yield from _between(old.get(key), new.get(key), f"{place}.{key}".lstrip("."))
    elif _holds_tables(old) and _holds_tables(new):
        for label, before, after in _paired(old, new, by_name=place in ("load", "combination")):
            yield from _between(before, after, f"{place}[{label}]")
    elif place.startswith("load[") and place.endswith("]") and "]." not in place:
        yield Change(place, *(ABSENT if each is None else "a load" for each in (old, new)))
    else:
        yield Change(place, _text(old), _text(new))


def _holds_tables(item: Any) -> bool:
    return isinstance(item, list) and all(isinstance(each, dict) for each in item)


def _paired(old: list[Any], new: list[Any], by_name: bool) -> Iterator[tuple[object, Any, Any]]:
    """Pairs the entries of two lists, so that adding one does not seem to change the rest."""
    if by_name:
        before, after = ({str(each.get("name", n)): each for n, each in enumerate(own, 1)} for own in (old, new))
        yield from ((name, before.get(name), after.get(name)) for name in before | after)
        return
    if len(old) == len(new):
        yield from zip(range(1, len(new) + 1), old, new, strict=True)
        return
    for _, a, a_end, b, b_end in SequenceMatcher(None, list(map(repr, old)), list(map(repr, new))).get_opcodes():
        for n in range(max(a_end - a, b_end - b)):
            after_it = new[b + n] if b + n < b_end else None
            yield 1 + n + (a if after_it is None else b), old[a + n] if a + n < a_end else None, after_it


def _text(item: Any) -> str:
    if isinstance(item, dict):
        return ", ".join(f"{key} = {_text(value)}" for key, value in item.items())
    if isinstance(item, list):
        return ("; " if _holds_tables(item) else ", ").join(map(_text, item))
    if isinstance(item, bool):
        return str(item).lower()
    return ABSENT if item is None else f"{item:.10g}" if isinstance(item, float) else str(item)
