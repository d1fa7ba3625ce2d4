"""The JSON result, format 1. Numbers are in the member file's bare-number units."""

import hashlib
import json
import math
from typing import Any

from haunch.engine.notation import Notation
from haunch.engine.quantity import Units
from haunch.engine.rule import Limit
from haunch.engine.trace import Outcome, Step
from haunch.members.model import FORMAT
from haunch.members.results import BraceRow, Calculation, Check, Finding, Gap, SummaryRow
from haunch.members.submittal import Submittal
from haunch.reports.words.method_remarks import fatigue_assumptions, shear_assumptions, stability
from haunch.reports.words.remarks import Remarks
from haunch.reports.words.wording import not_checked

_FIRST_RELEASE = {
    "version": "0.1.0",
    "rules_digest": "997ca8eaeeb7d5c30a58d8282e7e7f3917f31b2bd4521b615e73f413cb89c16e",
}
"""This release's seal left out these two keys, so it is accepted only with these values, or with a firm's digest."""


def digest_of(data: object) -> str:
    # Other programs write 60.0 as 60, which is no edit.
    canonical = json.loads(json.dumps(data), parse_int=float)
    return hashlib.sha256(json.dumps(canonical, sort_keys=True).encode()).hexdigest()


def seal_of(result: dict[str, Any]) -> str:
    """Returns a checksum that reveals a careless edit. It is not a signature."""
    return digest_of({key: value for key, value in result.items() if key != "seal"})


def is_sealed(result: dict[str, Any], own_rules: bool = False) -> bool:
    if all(result.get(key) == _FIRST_RELEASE[key] for key in (["version"] if own_rules else _FIRST_RELEASE)):
        covered = {key: value for key, value in result.items() if key not in _FIRST_RELEASE}
        if result.get("seal") == seal_of(covered):
            return True
    return result.get("seal") == seal_of(result)


def as_json(result: dict[str, Any]) -> str:
    return json.dumps(result, indent=1, allow_nan=False) + "\n"


def as_dict(calc: Calculation) -> dict[str, Any]:
    units, remarks = calc.units, Remarks(calc)
    result: dict[str, Any] = {
        "format": FORMAT,
        "version": calc.version,
        "title": calc.given_title,
        "units": units.name,
        "status": calc.status,
        "basis": calc.basis,
        "warnings": list(map(str, [*remarks.conditions(), *remarks.warnings()])),
        "needs": [
            {
                "id": need.breach.limit.id,
                "what": need.breach.limit.need,
                "at": need.x,
                "load": need.load,
                "how_much": need.breach.sentence,
                "cite": str(need.breach.limit.cite),
            }
            for need in calc.needs
        ],
        "not_checked": not_checked(calc.not_checked),
        "not_checked_items": [{"id": each.id, "title": each.title, "key": each.key} for each in calc.not_checked],
        "not_used": calc.not_used,
        "shear_assumptions": list(shear_assumptions(calc)),
        "stability": list(stability(calc)),
        "fatigue_assumptions": list(fatigue_assumptions(calc)),
        "combinations": [each._asdict() for each in calc.made],
        "checks": [_check(check, calc) for check in calc.checks],
        "limit_states": [_limit_state(row, units) for row in calc.limit_states],
        "claims": [_claim(finding, calc) for finding in calc.findings],
        "braces": [_brace(brace, units) for brace in calc.braces],
        "gaps": [_gap(gap) for gap in calc.gaps],
        "left_out": [{"path": path.name, "reason": check.exclusion} for path, check in calc.left_out],
        "estimates": [
            {
                "load": estimate.case.load.name,
                "segment": estimate.case.number,
                "source": estimate.source,
                "gamma_e": estimate.value,
                "analysis": estimate.analysis,
                "ratio": estimate.ratio,
                "excluded_by": estimate.check.exclusion,
            }
            for estimate in calc.estimates
        ],
        **json.loads(json.dumps({"options": calc.options, "input": calc.document})),
        "input_digest": digest_of(calc.document),
        "rules_digest": calc.rules_digest,
    }
    return result | {"seal": seal_of(result)}


def project_dict(submittal: Submittal) -> dict[str, Any]:
    result: dict[str, Any] = {
        "format": FORMAT,
        "version": submittal.members[0].version,
        "title": submittal.given_title,
        "status": submittal.status,
        "ratio": submittal.ratio,
        "project": submittal.project,
        "warnings": submittal.warnings,
        "not_taken": [each._asdict() for each in submittal.not_taken],
        "members": [as_dict(calc) for calc in submittal.members],
    }
    return result | {"seal": seal_of(result)}


def _check(check: Check, calc: Calculation) -> dict[str, Any]:
    units, case = calc.units, check.case
    limits, others = ([_outcome(each, check) for each in own] for own in (check.limits, check.other_limits))
    if not check.steps:  # A check that was not traced knows only the limits that it breaks.
        limits, others = ([_limit(each.limit, False) for each in own] for own in (check.failed, check.cautions))
    return {
        "load": case.load.name,
        "kind": case.load.kind,
        "segment": case.number,
        "start": case.start,
        "end": case.end,
        "path": check.path,
        "status": check.status,
        "for_information_only": check.status == "outside-limits",
        "limit_state": check.limit_state,
        "at": check.x,
        "shear_at": check.found_at.get("shear_ratio"),
        "gamma_e_source": check.source,
        "gamma_e_reason": check.why_analysis_in_full,
        "error": check.error,
        "values": {name: value / units.scale(calc.quantities[name].dimension) for name, value in check.values.items()},
        "limits": limits,
        "other_limits": others,
        "steps": [_step(step, check, calc) for step in check.steps],
    }


def _limit_state(row: SummaryRow, units: Units) -> dict[str, Any]:
    case, scale = row.check.case, units.scale(row.dimension)
    return {
        "path": row.check.path,
        "id": row.state.id,
        "limit_state": row.title,
        "kind": case.load.kind,
        "load": case.load.name,
        "segment": case.number,
        "at": row.place.x,
        "flange": row.place.flange,
        "cite": str(row.clause or "Member file, [[given]]"),
        "demand": row.demand.value / scale,
        "capacity": row.capacity.value / scale,
        "unit": units.bare_label(row.dimension),
        "ratio": row.ratio,
        "ok": row.holds,
        "in_design_ratio": row.counts,
        "remark": row.idle,
    }


def _gap(gap: Gap) -> dict[str, Any]:
    return {
        "from": gap.checks[0].path,
        "to": gap.checks[1].path,
        "ratios": list(gap.ratios),
        "shares": {share.cause: share.amount for share in gap.shares},
        "nominal": gap.is_nominal,
        "for_information_only": gap.for_information,
    }


def _brace(brace: BraceRow, units: Units) -> dict[str, Any]:
    strength, stiffness = ("M_br", "beta_T") if brace.kind == "torsional" else ("P_br", "beta_br")
    return {
        "at": brace.x,
        "holds": brace.holds,
        "kind": brace.kind,
        strength: brace.strength / units.scale(brace.dimensions[0]),
        f"{strength}_load": brace.strength_load,
        stiffness: brace.stiffness / units.scale(brace.dimensions[1]),
        f"{stiffness}_load": brace.stiffness_load,
    }


def _limit(limit: Limit, ok: bool) -> dict[str, Any]:
    return {"id": limit.id, "title": limit.title, "cite": str(limit.cite), "condition": limit.text, "ok": ok}


def _outcome(outcome: Outcome, check: Check) -> dict[str, Any]:
    uses = [step.id for step in outcome.operands.values()]
    found = "; ".join(Notation.facts(outcome.expr, outcome))
    return _limit(outcome.limit, outcome.ok) | {"found": found, "uses": uses} | _place(outcome.station, check)


def _place(station: int | None, check: Check) -> dict[str, Any]:
    return {} if station is None else {"at": check.places[station].x, "flange": check.places[station].flange}


def _bare(value: float, step: Step, units: Units) -> float | None:
    return value / units.scale(step.quantity.dimension) + 0.0 if math.isfinite(value) else None


def _step(step: Step, check: Check, calc: Calculation) -> dict[str, Any]:
    rule, units = step.rule, calc.units
    origin = "Member file, [[given]]" if step.given else step.quantity.origin or "no rule applies"
    entry: dict[str, Any] = {
        "id": step.id,
        "name": calc.path_of(check).saved_name(step.name),
        "rule": rule.id if rule else "given" if step.given else "input",
        "cite": str(rule.cite) if rule else origin,
        "value": _bare(step.value, step, units),
        "unit": units.bare_label(step.quantity.dimension),
        "uses": [used.id for used in step.uses],
        **_place(step.station, check),
    }
    if rule:
        entry |= {"basis": rule.basis, "equation": rule.equation} | ({"grade": rule.grade} if rule.grade else {})
    if step.given:
        entry |= {"given": True, "note": step.note, "replaced": _bare(step.replaced, step, units)}
    return entry


def _claim(finding: Finding, calc: Calculation) -> dict[str, Any]:
    check, step, units = finding.check, finding.step, calc.units
    return {
        "name": calc.path_of(check).saved_name(finding.name),
        "claimed": _bare(finding.claimed, step, units),
        "computed": _bare(step.value, step, units),
        "unit": units.bare_label(step.quantity.dimension),
        "ok": finding.ok,
        "load": check.case.load.name,
        "segment": check.case.number,
        "path": check.path,
        "step": step.id,
        "tolerance": float(finding.tolerance),
        "difference": finding.difference,
        "conservative": finding.conservative,
        "ratio_if_claimed": finding.ratio_if_claimed,
        "first": finding.first,
        "root": not finding.ok and not finding.follows_from,
        "follows_from": finding.follows_from,
        "slips": finding.slips,
    }
