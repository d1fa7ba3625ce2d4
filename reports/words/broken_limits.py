"""Gathers the limits that a calculation breaks, so that each is said once."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from haunch.engine.breach import Breach
from haunch.members.results import Calculation, Check


@dataclass
class Broken:
    """One broken limit, with the checks that break it and what it rules out."""

    found: list[tuple[Breach, Check]] = field(default_factory=list)
    rules_out: dict[str, Breach] = field(default_factory=dict)
    """The paths and the sources of γe that it rules out, by name."""

    @property
    def worst(self) -> tuple[Breach, Check]:
        return max(self.found, key=lambda pair: pair[1].rank)

    @property
    def breach(self) -> Breach:
        return self.worst[0] if self.found else next(iter(self.rules_out.values()))

    @property
    def paths(self) -> list[str]:
        return list(dict.fromkeys(check.path for _, check in self.found))

    @property
    def cases(self) -> str:
        others = len({check.case for _, check in self.found}) - 1
        return self.worst[1].case.name + (f" and {others} more" if others else "")


def binding(calc: Calculation) -> list[Broken]:
    """Returns the broken limits that withhold a verdict, or rule out a path or an estimate."""
    limits = _gathered((breach, check) for check in calc.checks for breach in check.failed)
    ruled_out = [("manual", check.beyond_estimate) for check in calc.of(calc.leading.case)]
    ruled_out += [(each.source, each.check.failed) for each in calc.estimates if each.case in calc.worked]
    ruled_out += [(path.name, check.failed) for path, check in calc.left_out]
    for name, breaches in ruled_out:
        for breach in breaches:
            # Editions and methods that share a limit's id share its reason.
            alike = next((each for each in limits if each.breach.limit.id == breach.limit.id), None)
            if alike is None:
                limits.append(alike := Broken())
            alike.rules_out.setdefault(name, breach)
    return limits


def cautions(checks: Iterable[Check]) -> list[Broken]:
    return _gathered((breach, check) for check in checks for breach in check.cautions)


def _gathered(found: Iterable[tuple[Breach, Check]]) -> list[Broken]:
    limits: dict[str, Broken] = {}
    for breach, check in found:
        limits.setdefault(str(breach.limit), Broken()).found.append((breach, check))
    return list(limits.values())
