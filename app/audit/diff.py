"""Compares two member files or saved results. A saved result is compared as recorded, not run again."""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from haunch.engine.notation import figures, figures_against
from haunch.engine.quantity import UNIT_SYSTEMS, Units
from haunch.members.reading.measures import unit_factor
from haunch.members.reading.member_files.job import forces_files
from haunch.reports.documents.document import Block, Document
from haunch.reports.words.numbers import percent
from haunch.solver.book import every_rule
from haunch.solver.job import is_saved_result, read_source

from .record import CheckRecord, Record, read_record
from .review import saved_result

_MOVED = 1e-4
_MOST_ROWS = 200
_ABSENT = "–"

Rows = Iterator[Sequence[str]]


def difference(old_file: Path, new_file: Path) -> Document:
    old, new = _record(old_file), _record(new_file)
    before, after = ({each.name: each for each in record.checks} for record in (old, new))
    pairs = [(each, after[name]) for name, each in before.items() if name in after]
    pairs.sort(key=lambda pair: -pair[1].values.get("ratio", math.inf))
    values = (row for pair in pairs for row in _values(*pair, UNIT_SYSTEMS[old.units], UNIT_SYSTEMS[new.units]))
    tables = [
        ("Inputs changed", ("place", "old", "new"), _inputs(old, new)),
        ("Verdicts moved", ("check", "old", "new", "old ratio", "new ratio", "governed by"), _verdicts(before, after)),
        ("Limits flipped", ("check", "limit", "old", "new"), (row for pair in pairs for row in _limits(*pair))),
        ("Branches flipped", ("check", "quantity", "old", "new"), (row for pair in pairs for row in _branches(*pair))),
        ("Values moved", ("check", "quantity", "old", "new", "change"), values),
    ]
    blocks = []
    for heading, head, found in tables:
        rows = list(found)
        if rows:
            blocks.append(Block(heading, head=head, rows=rows[:_MOST_ROWS]))
        if len(rows) > _MOST_ROWS:
            blocks[-1].notes.append(f"And {len(rows) - _MOST_ROWS} more.")
    verdict = f"{old.status} → {new.status}" if old.status != new.status else f"{new.status} in both"
    opening = [f"Verdict: {verdict}."]
    if not blocks:
        opening.append("No differences.")
    if old.rules_digest != new.rules_digest:
        opening.append("The two were made with different rule sets.")
    if any(not (a.steps and b.steps) for a, b in pairs):
        opening.append("Branches are compared only in the cases whose steps both results hold.")
    return Document(f"From {old_file.name} to {new_file.name}", [Block(paragraphs=opening), *blocks])


def files_read(file: Path) -> list[Path]:
    document, _, folder = read_source(file)
    return [file, *forces_files(document.get("forces"), folder)]


def _record(file: Path) -> Record:
    document, source, _ = read_source(file)
    return read_record(document if is_saved_result(document) else saved_result(file), source)


def _flat(item: Any, place: str) -> Iterator[tuple[str, Any]]:
    if isinstance(item, dict):
        for key, value in item.items():
            yield from _flat(value, f"{place}.{key}".lstrip("."))
    elif isinstance(item, list) and any(isinstance(each, dict) for each in item):
        for number, each in enumerate(item, 1):
            # Loads go by name, so that adding one does not seem to change the rest.
            label = each.get("name", number) if place == "load" and isinstance(each, dict) else number
            yield from _flat(each, f"{place}[{label}]")
    else:
        yield place, ", ".join(map(str, item)) if isinstance(item, list) else item


def _inputs(old: Record, new: Record) -> Rows:
    before, after = (dict(_flat(each.input, "")) for each in (old, new))
    for flat, record in ((before, old), (after, new)):
        flat |= {f"check.{key}": value for key, value in _flat(record.options, "") if key != "detail"}
    for place in before | after:
        if before.get(place) != after.get(place):
            yield place, str(before.get(place, _ABSENT)), str(after.get(place, _ABSENT))


def _verdicts(before: dict[str, CheckRecord], after: dict[str, CheckRecord]) -> Rows:
    for name in before | after:
        pair = [before.get(name), after.get(name)]
        statuses = [each.status if each else _ABSENT for each in pair]
        ratios = [
            figures_against(each.values["ratio"]) if each and "ratio" in each.values else _ABSENT for each in pair
        ]
        states = dict.fromkeys(each.limit_state for each in pair if each)
        if statuses[0] != statuses[1] or ratios[0] != ratios[1] or len(states) > 1:
            yield name, *statuses, *ratios, " → ".join(states)


def _limits(old: CheckRecord, new: CheckRecord) -> Rows:
    before, after = ({limit.id: limit for limit in each.other_limits + each.limits} for each in (old, new))
    for name, limit in (before | after).items():
        pair = [before.get(name), after.get(name)]
        if len({each is None or each.ok for each in pair}) > 1:
            states = (f"{'holds' if each.ok else 'fails'} {each.found}".strip() if each else _ABSENT for each in pair)
            yield new.name, f"{limit.title} ({limit.cite})", *states


def _branches(old: CheckRecord, new: CheckRecord) -> Rows:
    def taken(each: CheckRecord) -> dict[str, set[str]]:
        found: dict[str, set[str]] = {}
        for step in each.steps:
            rule = every_rule().rules.get(step.rule)
            found.setdefault(step.name, set()).add(f"{rule.case} ({step.cite})" if rule and rule.case else step.rule)
        return found

    before, after = taken(old), taken(new)
    for name in before:
        if name in after and before[name] != after[name]:
            yield new.name, name, "; ".join(sorted(before[name])), "; ".join(sorted(after[name]))


def _values(old: CheckRecord, new: CheckRecord, source: Units, target: Units) -> Rows:
    """Lists the values that moved, with the old ones converted from `source` to `target` units."""
    for name in old.values | new.values:
        before, after, unit = old.values.get(name), new.values.get(name), ""
        if quantity := every_rule().quantities.get(name):
            dimension, unit = quantity.dimension, target.bare_label(quantity.dimension)
            if before is not None and unit and source is not target:
                before *= unit_factor(source.bare_label(dimension), dimension, target) / target.scale(dimension)
        if name != "mesh_change" and (
            before is None or after is None or not math.isclose(before, after, rel_tol=_MOVED)
        ):
            shown = (_ABSENT if value is None else f"{figures(value, 5)} {unit}".strip() for value in (before, after))
            yield new.name, name, *shown, percent(after / before - 1 if before and after is not None else None)
