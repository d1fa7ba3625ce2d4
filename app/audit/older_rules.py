"""Compares a result saved under other rules with today's run of its input."""

import math
from collections.abc import Iterator

from haunch.engine.notation import figures
from haunch.jobs.calculation import TRACED_CASES
from haunch.members.reading.member_files.schema import ALL
from haunch.rules.verdict.outputs import ALIASES

from .record import HAUNCHS, CheckRecord, Record

_RERUN = 1e-6
"""The relative difference allowed for another machine's eigenvalue solution."""


def agree(first: object, second: object) -> bool:
    if type(first) in (int, float) and isinstance(first, int | float) and isinstance(second, int | float):
        return math.isclose(first, second, rel_tol=_RERUN, abs_tol=1e-7)
    return first == second


def inconsistencies(old: Record) -> Iterator[str]:
    """Describes signs of editing: values that no step gives, or missing steps."""
    if not any(each.steps for each in old.checks):
        yield "It records no steps."
    # Every case has a check on the first path.
    cases = len({(each.load, each.segment) for each in old.checks})
    for each in old.checks:
        if not each.steps:
            if cases <= TRACED_CASES:
                yield f"The steps of {each.name} are missing."
            continue
        named = ((step.name.removesuffix(HAUNCHS), step.value) for step in each.steps)
        worked = {(ALIASES.get(name, name), value) for name, value in named}
        for name, value in each.values.items():
            if not any(name == other and agree(value, found) for other, found in worked):
                yield f"{each.name} records {name} = {value:.9g}, which none of its steps gives."


def moves(old: Record, new: Record) -> Iterator[str]:
    """Describes each verdict and limit state's ratio that differs under today's rules."""
    if old.status != new.status:
        yield f"The verdict: {old.status} → {new.status}."
    before, after = ({each.name: each for each in record.checks} for record in (old, new))
    for each in old.checks:
        if each.name not in after:
            yield f"{each.name}: {_verdict(each)} → no longer a check of this member."
        elif move := _move(each, after[each.name]):
            yield move
    # Under "all", a path that is new since then is no change.
    paths = {each.path for each in old.checks} | (set(new.options["paths"]) - {ALL})
    for each in new.checks:
        if each.name not in before and each.path in paths:
            yield f"{each.name}: not checked → {_verdict(each)}."
    rows = {row.name: row.ratio for row in new.limit_states}
    for row in old.limit_states:
        if not agree(row.ratio, rows.get(row.name)):
            yield f"The ratio for {row.name}: {_shown(row.ratio)} → {_shown(rows.get(row.name))}."
    if len(old.claims) != len(new.claims):
        yield f"The claims: {len(old.claims)} judged → {len(new.claims)} judged."
        return
    for was, now in zip(old.claims, new.claims, strict=True):
        if was.ok != now.ok:
            yield f"The claim on {now.name}: {'does not hold → holds' if now.ok else 'holds → does not hold'}."


def _move(old: CheckRecord, new: CheckRecord) -> str:
    changed = [
        name for name in old.values if name.endswith("_ratio") and not agree(old.values[name], new.values.get(name))
    ]
    # Earlier releases left some limit states out of the design ratio, so it may now be another's.
    others = (
        new.values[name] for name in ("interaction_ratio", "shear_ratio", "stiffener_ratio") if name in new.values
    )
    todays = [new.values.get("ratio"), *others]
    if old.status == new.status and not changed and any(agree(old.values.get("ratio"), each) for each in todays):
        return ""
    changes = "".join(f"; {_change(name, old, new)}" for name in changed)
    return f"{old.name}: {_verdict(old)} → {_verdict(new)}{changes}."


def remarks(old: Record, new: Record) -> Iterator[str]:
    """Describes the other differences, which change no verdict."""
    after = {each.name: each for each in new.checks}
    for each in old.checks:
        today = after[each.name]
        changes = [
            _change(name, each, today) for name in each.values if not agree(each.values[name], today.values.get(name))
        ]
        if each.limit_state != today.limit_state:
            changes.append(f"governed by {each.limit_state} → {today.limit_state}")
        # A step's id changes with the sections that are shown, so steps are matched by their place.
        places = {(step.name, step.at, step.flange) for step in today.steps}
        values = {(step.name, step.value) for step in today.steps}
        different = [
            step.id
            for step in each.steps
            if (step.name, step.at, step.flange) in places
            and not any(step.name == name and agree(step.value, value) for name, value in values)
        ]
        if different:
            changes.append(f"today's rules give other values for the steps {', '.join(different)}")
        if changes:
            yield f"{each.name}: {'; '.join(changes)}."
    known, paths = {row.name for row in old.limit_states}, {each.path for each in old.checks}
    # Release 0.1.0 recorded no rows, so there is nothing to compare.
    for row in new.limit_states if known else ():
        if row.name not in known and row.path in paths:
            yield f"Newly checked: {row.name}, at a ratio of {_shown(row.ratio)}."
    yield from (f"New warning: {warning}" for warning in new.warnings if warning not in old.warnings)


def _verdict(each: CheckRecord) -> str:
    return f"{each.status} at ratio {_shown(each.values.get('ratio'))}"


def _change(name: str, old: CheckRecord, new: CheckRecord) -> str:
    return f"{name} {_shown(old.values.get(name))} → {_shown(new.values.get(name))}"


def _shown(value: float | None) -> str:
    return "none" if value is None else figures(value, 7)
