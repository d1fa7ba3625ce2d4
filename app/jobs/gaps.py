"""Shares out the gap between two paths' ratios in flexure, by taking one's values into the other in turn."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from haunch.engine.evaluation import Evaluation
from haunch.engine.numeric import Array
from haunch.engine.trace import Step, entry
from haunch.engine.values import Override
from haunch.members.results import Check, Gap, Share
from haunch.rules.verdict.outputs import GAMMA_E, LATERAL, PLATEAU, SECTION_STRENGTHS
from haunch.solver.plans import PathPlan
from haunch.solver.solver import Checks, Solver
from haunch.solver.steps import place_at

_NOTHING = 1e-9
_BUCKLING = "M_ltb u_ltb"


class _Reading(NamedTuple):
    """One path's check, at one station."""

    check: Check
    station: int

    def of(self, array: Array) -> float:
        return entry(array, self.check.working.row, self.station)

    def value(self, name: str) -> float:
        evaluation = self.check.working.evaluation
        return self.of(evaluation[name]) if name in evaluation.plan.signature else math.nan

    def step(self, name: str) -> Step:
        return self.check.working.tracer.step(name, self.station)

    def first_read(self, names: str) -> str | None:
        """Returns the first of these that the verdict uses here."""
        needed = self.check.working.evaluation.behind_verdict.needed
        return next((name for name in names.split() if name in needed and self.of(needed[name])), None)

    def varied(self, name: str, changes: Sequence[Override], solver: Solver) -> float:
        value = entry(solver.vary(self.check, changes)[name], 0, self.station) if changes else math.nan
        return value if math.isfinite(value) else self.value(name)

    def without_lateral_bending(self) -> list[Override]:
        return [Override(name, 0.0) for name in LATERAL if self.first_read("u_sec") and self.value(name) > 0]

    def of_the_section(self, changes: Sequence[Override], solver: Solver) -> float:
        """Returns the nominal ratio without lateral-torsional buckling."""
        if not self.first_read(_BUCKLING):
            return self.varied("u", changes, solver)
        if self.first_read("u_sec"):
            return self.varied("u_sec", changes, solver)
        return self.value("M_u") / self.value("M_sec")


def gaps(checks: Checks, plans: Sequence[PathPlan], solver: Solver) -> Iterator[Gap]:
    """Yields a gap for each later path whose strength in flexure can be set beside the first path's."""
    columns = list(zip(*checks.values(), strict=True))
    worst = {number: _worst(column) for number, column in enumerate(columns) if all(map(_is_comparable, column))}
    if 0 not in worst or len(worst) < 2 or not all(each.values.get("bending_ratio") for each in worst.values()):
        return
    cases = dict.fromkeys(check.case for check in worst.values())
    traced = checks | solver.check([case for case in cases if not checks[case][0].traced], plans, trace=True)
    for number in list(worst)[1:]:
        pairs = [(each[0], each[number]) for each in (traced[worst[0].case], traced[worst[number].case])]
        is_barred = any(check.failed for check in (*columns[0], *columns[number]))
        if gap := _gap(pairs, is_barred, solver):
            yield gap


def _is_comparable(check: Check) -> bool:
    return not check.error and all(each.limit.beside_the_method or each.limit.requirement for each in check.failed)


def _worst(checks: Sequence[Check]) -> Check:
    return max(checks, key=lambda check: check.rank_by("bending_ratio"))


def _gap(pairs: Sequence[tuple[Check, Check]], for_information: bool, solver: Solver) -> Gap | None:
    """`pairs` are both paths' checks of the case that governs the first path, and of that which governs the other."""
    checks = pairs[0][0], pairs[1][1]
    stations = [check.working.tracer.station("flexure_ratio") for check in checks]
    is_nominal = solver.settings.asd and not all("Omega_b" in check.values for check in checks)

    def factor(check: Check) -> float:
        return 1.0 if is_nominal else check.values["bending_ratio"] / check.values["flexure_ratio"]

    # A path that checks buckling at its critical section alone can be met only there.
    meetings = [[_Reading(check, at) for check in pair] for pair, at in zip(pairs, stations, strict=True)]
    meetings = [each for each in meetings if all(reading.value("u") > 0 for reading in each)]
    if not meetings:
        return None
    ours, theirs = min(meetings, key=lambda each: len({bool(reading.first_read(_BUCKLING)) for reading in each}))

    ratios = [factor(check) * check.values["flexure_ratio"] for check in checks]
    shares = list(_shares(ours, theirs, factor(ours.check), factor(theirs.check), solver))
    shares.append(Share("place", ratios[1] - ratios[0] - sum(share.amount for share in shares)))
    return Gap(
        checks=checks,
        places=(place_at(checks[0].working, stations[0]), place_at(checks[1].working, stations[1])),
        ratios=(ratios[0], ratios[1]),
        sources=(ours.check.source, theirs.check.source),
        shares=sorted((each for each in shares if abs(each.amount) > _NOTHING), key=lambda each: -abs(each.amount)),
        is_nominal=is_nominal,
        for_information=for_information,
    )


def _shares(ours: _Reading, theirs: _Reading, before: float, after: float, solver: Solver) -> Iterator[Share]:
    """Goes from our ratio to theirs at one section. `before` and `after` are the factors on the nominal ratios."""
    yield Share("factor", (after - before) * ours.value("u"), _furthest_apart(ours, theirs, ["phi_b Omega_b"]))

    # Only some paths count lateral bending in flexure, so the rest is compared without it.
    changes, flat = ours.without_lateral_bending(), theirs.without_lateral_bending()
    u, goal = ours.varied("u", changes, solver), theirs.varied("u", flat, solver)
    yield Share("lateral", after * (theirs.value("u") - goal - ours.value("u") + u))

    has_gamma_e = bool(ours.first_read(GAMMA_E) and theirs.first_read(GAMMA_E))
    if has_gamma_e:
        changes.append(Override(GAMMA_E, theirs.value(GAMMA_E)))
        u, last = ours.varied("u", changes, solver), u
        yield Share("gamma_e", after * (u - last), (ours.step(GAMMA_E), theirs.step(GAMMA_E)))

    # Our curve on their plateau, or else their section. What is then left is the curve's.
    if not math.isclose(ours.value("M_cfy"), theirs.value("M_cfy")):
        changes += _plateau(ours, theirs)
    section = theirs.of_the_section(flat, solver)
    buckling = ours.varied("u_ltb", changes, solver) if ours.first_read(_BUCKLING) else 0.0
    differing = [*PLATEAU, *(SECTION_STRENGTHS if section >= buckling or u > ours.value("u_ltb") else ())]
    yield Share("section", after * (max(section, buckling) - u), _furthest_apart(ours, theirs, differing))
    curves = [reading.step("M_ltb") for reading in (ours, theirs) if reading.first_read("M_ltb")]
    pair = (curves[0], curves[1]) if len(curves) == 2 else None
    yield Share("curve" if has_gamma_e else "buckling", after * (goal - max(section, buckling)), pair)


def _plateau(ours: _Reading, theirs: _Reading) -> Iterator[Override]:
    for names, neutral in PLATEAU.items():
        name, other = ours.first_read(names), theirs.first_read(names)
        if name and other:
            values = _along(theirs.check.working.evaluation, other, theirs.check)
            yield Override(name, values, np.isfinite(values))
        elif name and neutral:
            yield Override(name, neutral)


def _along(evaluation: Evaluation, name: str, check: Check) -> Array:
    """Returns a quantity's row for this check, with one entry if it does not vary along the length."""
    values = evaluation[name]
    return np.asarray(values[[check.working.row if len(values) > 1 else 0]])


def _furthest_apart(ours: _Reading, theirs: _Reading, groups: Sequence[str]) -> tuple[Step, Step] | None:
    """Of the quantities that both paths use here, the first of those that differ most."""
    names = [(ours.first_read(each), theirs.first_read(each)) for each in groups]
    pairs = [(ours.step(name), theirs.step(other)) for name, other in names if name and other]
    apart = {pair: round(abs(pair[1].value / pair[0].value - 1), 6) for pair in pairs if pair[0].value}
    return max(apart, key=apart.__getitem__) if any(apart.values()) else None
