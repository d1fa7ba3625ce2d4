"""Checks a saved result twice: each step from its recorded operands, then the whole from its input."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from haunch.engine.quantity import UNIT_SYSTEMS
from haunch.members.errors import InputError, printable, quoted
from haunch.members.reading.fields import place_of
from haunch.process.workers import with_progress
from haunch.reports.data.json_result import digest_of, is_sealed
from haunch.solver.book import rules_digest
from haunch.solver.job import is_saved_project, read_source
from haunch.version import VERSION

from .arithmetic import complaint
from .older_rules import agree, inconsistencies, moves, remarks
from .own_rules import moves_on, own_paths
from .record import Record, read_record, severity
from .review import saved_result

RELEASES = ("0.1.0", "0.2.0")
"""Every version that has saved results, this one included."""
_NOT_RESULTS = ("version", "rules_digest", "seal", "input", "options", "input_digest")
_MOST_LISTED = 20
_EDITED = "The file was edited after it was written: its content does not match its seal."


def verify(file: Path) -> tuple[bool, str]:
    document, source, _ = read_source(file)
    return _verify_project(document, source) if is_saved_project(document) else _verify_member(document, source)


def _verify_project(document: dict[str, Any], source: str) -> tuple[bool, str]:
    members = document["members"]
    records = [read_record(each, f"{source}, member {number}") for number, each in enumerate(members, 1)]
    found = [
        _verify_member(each, quoted(each.get("title")))
        for each in with_progress(members, "Verifying members", len(members))
    ]
    faults = [] if is_sealed(document) else [_EDITED]
    ratios = [each.governing().values["ratio"] for each in records if "ratio" in each.governing().values]
    worst = max((each.status for each in records), key=severity), max(ratios, default=None)
    if (document.get("status"), document.get("ratio")) != worst:
        faults.append("Its status and ratio are not those of its worst member.")
    sound = not faults and all(ok for ok, _ in found)
    first = f"{source}: verified, in all {len(members)} members." if sound else f"{source}: NOT verified."
    return sound, "\n".join([printable(first), *faults, *(text for _, text in found)]).replace("\n", "\n  ")


def _verify_member(document: dict[str, Any], source: str) -> tuple[bool, str]:
    record = read_record(document, source)
    # A path that is unknown here may also be that of a later release.
    own = own_paths(record) if record.version in RELEASES else []
    edits = list(_edits(document, record, bool(own)))
    if own:
        sound, lines = False, _without_the_firms_rules(document, record, own, edits)
    else:
        try:
            fresh, refusal = saved_result(document), ""
        except InputError as error:
            fresh, refusal = {"checks": []}, f"Its input cannot be run again: {error.problems[0]}"
        is_todays = (record.version, record.rules_digest) == (VERSION, rules_digest())
        sound, lines = (_by_todays_rules if is_todays else _by_other_rules)(document, record, fresh, refusal, edits)
    lines[0] = f"{source}: {lines[0]}"
    return sound, "\n  ".join(map(printable, lines))


def _edits(document: dict[str, Any], record: Record, own_rules: bool) -> Iterator[str]:
    if not is_sealed(document, own_rules):
        yield _EDITED
    if document.get("input_digest") != digest_of(record.input):
        yield "Its input_digest is not the digest of its input, so one of the two was edited."
    if record.version not in RELEASES:
        yield (
            f"Its version, {quoted(record.version)}, is no release up to this one ({VERSION}). "
            "Either it was edited, or a later Haunch made it and must verify it."
        )


def _by_todays_rules(
    document: dict[str, Any], record: Record, fresh: dict[str, Any], refusal: str, edits: list[str]
) -> tuple[bool, list[str]]:
    kept, run = ({key: value for key, value in each.items() if key not in _NOT_RESULTS} for each in (document, fresh))
    wrong = _wrong_steps(record, fresh["checks"], as_recorded=False)
    first = next(wrong, "") or refusal or next(_differences(kept, run, ()), "")
    if not (first or edits):
        return True, [
            f"verified. All {_step_count(record)} recorded steps agree with sympy's arbitrary-precision evaluation "
            f"and with a fresh run of the input, as do all {len(record.checks)} verdicts."
        ]
    causes = edits or ["The rules and the seal are as recorded, so the file was resealed or the program differs."]
    return False, ["NOT verified.", first or "Every step and verdict still agrees.", *causes]


def _by_other_rules(
    document: dict[str, Any], record: Record, fresh: dict[str, Any], refusal: str, edits: list[str]
) -> tuple[bool, list[str]]:
    origin = _origin(record)
    if first := next(_wrong_steps(record, [], as_recorded=True), "") or next(inconsistencies(record), "") or refusal:
        return False, ["NOT verified.", first, *edits, origin]
    kept, run = ({key: each.get(key) for key in ("title", "units")} for each in (document, fresh))
    faults = [*_differences(kept, run, ()), *edits]
    today = read_record(fresh, "today's result")
    if moved := _listed(moves(record, today)):
        advice = "Check it again, and compare the two with haunch diff."
        return False, ["NOT verified.", "What moves under today's rules:", *moved, *faults, f"{origin} {advice}"]
    if faults:
        return False, ["NOT verified.", "Every step and verdict still agrees.", *faults, origin]
    lines = [
        f"verified. All {_step_count(record)} recorded steps agree with their recorded formulas, "
        f"and today's rules give the same verdicts and limit states' ratios in all {len(record.checks)} checks.",
        origin,
    ]
    if others := _listed(remarks(record, today)):
        lines += ["These differ today, and move no verdict and no limit state's ratio:", *others]
    return True, lines


def _without_the_firms_rules(document: dict[str, Any], record: Record, own: list[str], edits: list[str]) -> list[str]:
    theirs = ", ".join(map(quoted, own))
    origin = (
        f"Haunch {record.version} made it with a firm's own rules, on {theirs}, and the file does not hold them all."
    )
    first = next(_wrong_steps(record, [], as_recorded=True), "") or next(inconsistencies(record), "")
    steps = f"All {_step_count(record)} recorded steps agree with their recorded formulas."
    if first or edits:
        return ["NOT verified.", first or steps, *edits, origin]
    lines = ["NOT verified in full.", origin, f"Its seal holds. {steps}"]
    if ours := list(dict.fromkeys(each.path for each in record.checks if each.path not in own)):
        if moved := _listed(moves_on(ours, document, record)):
            lines += [f"On {', '.join(ours)}, today's rules do not confirm it:", *moved]
        else:
            lines.append(f"On {', '.join(ours)}, today's rules give the same verdicts and limit states' ratios.")
    return [
        *lines,
        f"Not checked on {theirs}: that the formulas are the firm's, the choice of branches and sections, the limits, "
        "the buckling analysis and the verdicts; nor is any claim.",
        "To check those, give this file and the firm's path to haunch.check in Python, save the result, "
        "and compare the two with haunch diff.",
    ]


def _origin(record: Record) -> str:
    if record.rules_digest == rules_digest():
        return f"The file names Haunch {record.version} as its maker, with the same rules as this one, {VERSION}."
    return (
        f"The rules have changed since: the file was made by Haunch {record.version} with rules "
        f"{record.rules_digest[:12]}, and the rule set has changed to {rules_digest()[:12]}."
    )


def _step_count(record: Record) -> int:
    return sum(len(each.steps) for each in record.checks)


def _listed(lines: Iterable[str]) -> list[str]:
    found = list(lines)
    if len(found) > _MOST_LISTED:
        found[_MOST_LISTED:] = [f"And {len(found) - _MOST_LISTED} more."]
    return [f"  {line}" for line in found]


def _wrong_steps(record: Record, fresh: list[dict[str, Any]], as_recorded: bool) -> Iterator[str]:
    """Describes each step that does not follow from its operands, or differs in the `fresh` checks."""
    units = UNIT_SYSTEMS[record.units]
    runs = {(each["load"], each["segment"], each["path"]): each["steps"] for each in fresh}
    for each in record.checks:
        steps = {step.id: step for step in each.steps}
        again = {step["id"]: step["value"] for step in runs.get((each.load, each.segment, each.path), ())}
        for step in each.steps:
            wrong = complaint(step, steps, units, each.status == "outside-limits", as_recorded)
            if not wrong and step.id in again and not agree(step.value, again[step.id]):
                wrong = f"It records {step.value}, but running the input again gives {again[step.id]}."
            if wrong:
                yield f"First step that disagrees: {step.id} in {each.name} ({step.cite}). {wrong}"


def _differences(kept: Any, run: Any, place: tuple[int | str, ...]) -> Iterator[str]:
    if kept == run:
        return
    if isinstance(kept, dict) and isinstance(run, dict):
        for key in kept | run:
            yield from _differences(kept.get(key), run.get(key), (*place, key))
    elif isinstance(kept, list) and isinstance(run, list) and len(kept) == len(run):
        for number, pair in enumerate(zip(kept, run, strict=True)):
            yield from _differences(*pair, (*place, number))
    elif not agree(kept, run):
        old, new = (f"{len(each)} entries" if isinstance(each, list | dict) else repr(each) for each in (kept, run))
        yield f"First entry that disagrees: {place_of(place)} records {old}, but running the input again gives {new}."
