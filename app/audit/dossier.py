"""Runs the published cases that ship with the package, as claims."""

import math
import tomllib
from dataclasses import dataclass
from importlib.resources import files
from itertools import groupby
from typing import Any

from haunch.engine.notation import figures
from haunch.members.errors import InputError
from haunch.reports.documents.document import Block, Document
from haunch.reports.words.numbers import percent
from haunch.solver.book import rules_digest
from haunch.version import VERSION

from .review import saved_result

_DRIFT = 2e-3
"""A known difference counts as new if our value moves this far from the recorded one."""
_NOT_CLAIM_KEYS = ("label", "reason", "recorded", "per", "inverse")


@dataclass(frozen=True)
class Compared:
    """One published value beside ours, both in the unit that it was printed in."""

    case: str
    source: str
    label: str
    published: float
    ours: float
    tolerance: float
    agrees: bool
    reason: str
    recorded: float | None

    @property
    def outcome(self) -> str:
        if self.is_new:
            return "NEW DIFFERENCE"
        return "known difference" if self.reason else "agrees"

    @property
    def is_new(self) -> bool:
        if self.recorded is None:
            return not self.agrees
        return not math.isclose(self.ours, self.recorded, rel_tol=_DRIFT)


def published_cases() -> list[dict[str, Any]]:
    """Loads the cases. Each one's `file` is its data file's member with the case's own changes."""
    cases = []
    for file in sorted((files("haunch") / "published").iterdir(), key=lambda each: each.name):
        data = tomllib.loads(file.read_text("utf-8"))
        cases += [case | {"file": _merged(data.get("file", {}), case.get("file", {}))} for case in data["case"]]
    return cases


def _merged(base: dict[str, Any], changes: dict[str, Any]) -> dict[str, Any]:
    return base | {
        key: base.get(key, {}) | value if isinstance(value, dict) else value for key, value in changes.items()
    }


def run_case(case: dict[str, Any]) -> list[Compared]:
    """Checks a case's values as claims."""
    values = case["values"]
    claims = [
        {k: v for k, v in value.items() if k not in _NOT_CLAIM_KEYS} | {"value": _as_claimed(value)} for value in values
    ]
    try:
        found = saved_result(case["file"] | {"claim": claims})["claims"]
    except InputError:
        # A rule that no longer yields a published quantity is a new difference, not bad input.
        found = [{"computed": math.nan, "ok": False, "tolerance": 0.0}] * len(claims)
    return [
        Compared(
            case=case["title"],
            source=case["source"],
            label=value.get("label", value["name"]),
            published=value["value"],
            ours=_as_printed(claim["computed"], value),
            tolerance=claim["tolerance"],
            agrees=claim["ok"],
            reason=value.get("reason", ""),
            recorded=value.get("recorded"),
        )
        for value, claim in zip(values, found, strict=True)
    ]


def _as_claimed(value: dict[str, Any]) -> float:
    """`per` converts a printed value, as 12 does a moment in kip-ft. An `inverse` one is a load factor, not a ratio."""
    return float(1 / value["value"] if value.get("inverse") else value["value"] * value.get("per", 1))


def _as_printed(ours: float, value: dict[str, Any]) -> float:
    return float(1 / ours if value.get("inverse") else ours / value.get("per", 1))


def run_published() -> list[Compared]:
    return [compared for case in published_cases() for compared in run_case(case)]


def dossier(outcomes: list[Compared]) -> Document:
    new, known = sum(each.is_new for each in outcomes), sum(bool(each.reason) and not each.is_new for each in outcomes)
    opening = [
        f"{len(outcomes)} published values: {len(outcomes) - new - known} agree, "
        f"{known} are known differences, and {new} are new.",
        f"Haunch {VERSION}, rule set {rules_digest()[:12]}. "
        "The difference is ours over the published value, less one. "
        "Values are in the units of the source.",
    ]
    blocks = [Block(paragraphs=opening)]
    for (title, source), group in groupby(outcomes, key=lambda each: (each.case, each.source)):
        block = Block(
            title, [f"Source: {source}"], ("quantity", "published", "ours", "difference", "tolerance", "outcome")
        )
        for each in group:
            numbers = (f"{each.published:g}", figures(each.ours), percent(each.ours / each.published - 1))
            block.rows.append([each.label, *numbers, f"{100 * each.tolerance:g}%", each.outcome])
            if each.reason:
                block.notes.append(f"{each.label}: {each.reason}")
        blocks.append(block)
    return Document("Haunch validation dossier", blocks)
