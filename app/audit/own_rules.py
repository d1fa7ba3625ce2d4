"""Tells which paths of a saved result are a firm's own, and checks the others again."""

import re
from typing import Any

from haunch.members.errors import InputError
from haunch.rules.paths import PATHS

from .older_rules import moves
from .record import CheckRecord, Record, read_record
from .review import saved_result


def own_paths(record: Record) -> list[str]:
    return list(dict.fromkeys(each.path for each in record.checks if _is_a_firms(each)))


def _is_a_firms(check: CheckRecord) -> bool:
    """A firm may have given its path a name that Haunch took later, so its rules and limits are looked for too."""
    return (
        check.path not in PATHS
        or any(step.basis == "user" for step in check.steps)
        or any(re.fullmatch(rf"{re.escape(check.path)}-\d+", limit.id) for limit in check.limits)
    )


def moves_on(paths: list[str], document: dict[str, Any], record: Record) -> list[str]:
    """Describes what today's rules change on these paths of Haunch's, or why the input cannot be run on them."""
    # A claim, or a value given for another path, may name a quantity that only the firm has.
    givens = record.input.get("given", [])
    if isinstance(givens, list):
        givens = [each for each in givens if not isinstance(each, dict) or each.get("path") in (None, *paths)]
    changed = {"input": record.input | {"claim": [], "given": givens}, "options": record.options | {"paths": paths}}
    try:
        today = read_record(saved_result(document | changed), "today's result")
    except InputError as error:
        return [f"Its input cannot be run without the firm's rules: {error.problems[0]}"]
    part = {
        "status": today.status,
        "checks": [each for each in record.checks if each.path in paths],
        "limit_states": [row for row in record.limit_states if row.path in paths],
        "claims": [],
    }
    return list(moves(record.model_copy(update=part), today))
