"""Checks a saved result twice: each step from its recorded operands, then the whole from its input."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from haunch.engine.exact import exact_value
from haunch.engine.expression import parse
from haunch.engine.quantity import UNIT_SYSTEMS, Units
from haunch.members.errors import InputError, printable
from haunch.members.fields import place_of
from haunch.reports.saved import seal_of
from haunch.rules.sources import REGISTRY

from .checking import check
from .loading import read_source
from .records import CheckRecord, StepRecord, read_record

_ARITHMETIC = 1e-8
_RERUN = 1e-6
"""Relative differences allowed for rounding, and for another machine's eigenvalue solution."""
_NOT_RESULTS = ("version", "rules_digest", "seal", "input", "options", "input_digest")


def verify(file: Path) -> tuple[bool, str]:
    document, source, _ = read_source(file)
    record = read_record(document, source)
    units = UNIT_SYSTEMS[record.units]
    try:
        fresh, refusal = check(document).to_dict(), ""
    except InputError as error:
        fresh, refusal = {"checks": []}, f"Its input cannot be run again: {error.problems[0]}"
    again = {(c["load"], c["segment"], c["path"]): {step["id"]: step for step in c["steps"]} for c in fresh["checks"]}
    wrong = (
        f"First step that disagrees: {step.id} in {each.name} ({step.cite}). {complaint}"
        for each in record.checks
        for step, complaint in _complaints(each, again.get((each.load, each.segment, each.path), {}), units)
    )
    kept, run = ({key: value for key, value in each.items() if key not in _NOT_RESULTS} for each in (document, fresh))
    first = next(wrong, "") or refusal or next(_differences(kept, run, ()), "")
    edited, other_rules = document.get("seal") != seal_of(document), record.rules_digest != REGISTRY.digest()
    if not (first or edited or other_rules):
        steps = sum(len(each.steps) for each in record.checks)
        return True, (
            f"{printable(source)}: verified. All {steps} recorded steps agree with sympy's "
            "arbitrary-precision evaluation "
            f"and with a fresh run of the input, as do all {len(record.checks)} verdicts."
        )
    lines = [f"{source}: NOT verified.", first or "Every step and verdict still agrees."]
    if edited:
        lines.append("The file was edited after it was written: its content does not match its seal.")
    if other_rules:
        lines.append(
            f"The rule set has changed: the file was made by Haunch {record.version} "
            f"with rules {record.rules_digest[:12]}, "
            f"and these are {REGISTRY.digest()[:12]}. Check it again, and compare the two with haunch diff."
        )
    if not (edited or other_rules):
        lines.append("The rules and the seal are as recorded, so the file was resealed or the program itself differs.")
    return False, "\n  ".join(map(printable, lines))


def _complaints(each: CheckRecord, again: dict[str, dict[str, Any]], units: Units) -> Iterator[tuple[StepRecord, str]]:
    steps = {step.id: step for step in each.steps}
    for step in each.steps:
        if complaint := _recompute(step, steps, units, faulted=each.status == "outside-limits"):
            yield step, complaint
        elif step.id in again and not _same(step.value, again[step.id]["value"]):
            yield step, f"It records {step.value}, but running the input again gives {again[step.id]['value']}."


def _recompute(step: StepRecord, steps: dict[str, StepRecord], units: Units, faulted: bool) -> str:
    if step.rule in ("input", "given") or step.value is None:
        return ""
    if (rule := REGISTRY.rules.get(step.rule)) is None or rule.target != step.name:
        return f"There is no rule {step.rule} for {step.name} here; a user's own rules cannot be verified."

    def scale(name: str) -> float:
        return units.scale(REGISTRY.quantities[name].dimension)

    try:
        used = [steps[name] for name in step.uses]
        if any(each.value is None for each in used):
            return ""
        operands = {each.name: (each.value or 0.0) * scale(each.name) for each in used}
        if rule.when and not exact_value(parse(rule.when), operands):
            return f"Its rule applies only when {rule.when}, which the recorded operands do not meet."
        if rule.operation and rule.operation.kind in ("solve", "holds", "given"):
            return ""
        value = operands[rule.operation.args[0]] if rule.operation else exact_value(rule.expr, operands)
    except KeyError as missing:
        return f"Its operand {missing} is not recorded."
    if faulted and math.isnan(value):
        return ""  # A NaN within a comparison is recorded as false, and is why there is no verdict.
    noise = 1e-13 * max(map(abs, operands.values()), default=0) if REGISTRY.quantities[step.name].signed else 0.0
    if math.isclose(value, step.value * scale(step.name), rel_tol=_ARITHMETIC, abs_tol=max(noise, 1e-12)):
        return ""
    return f"It records {step.value:.9g}, but its recorded operands give {value / scale(step.name):.9g}."


def _same(first: object, second: object) -> bool:
    if type(first) in (int, float) and isinstance(first, int | float) and isinstance(second, int | float):
        return math.isclose(first, second, rel_tol=_RERUN, abs_tol=1e-7)
    return first == second


def _differences(kept: Any, run: Any, place: tuple[int | str, ...]) -> Iterator[str]:
    if isinstance(kept, dict) and isinstance(run, dict):
        for key in kept | run:
            yield from _differences(kept.get(key), run.get(key), (*place, key))
    elif isinstance(kept, list) and isinstance(run, list) and len(kept) == len(run):
        for number, pair in enumerate(zip(kept, run, strict=True)):
            yield from _differences(*pair, (*place, number))
    elif not _same(kept, run):
        old, new = (f"{len(each)} entries" if isinstance(each, list | dict) else repr(each) for each in (kept, run))
        yield f"First entry that disagrees: {place_of(place)} records {old}, but running the input again gives {new}."
