"""What the checks of a project's members found together."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from .results import SEVERITY, Calculation, Status
from .roundoff import noise_of

Compressed = Literal["top", "bottom", ""]


class NotTaken(NamedTuple):
    """The elements of a table of forces that belong to no member."""

    file: str
    elements: list[str]


@dataclass(frozen=True)
class Submittal:
    given_title: str
    project: dict[str, str]
    members: list[Calculation]
    warnings: list[str]
    """Those of the project as a whole."""
    not_taken: list[NotTaken]

    @property
    def title(self) -> str:
        return self.given_title or self.project.get("name") or f"{len(self.members)} members"

    @property
    def worst(self) -> Calculation:
        return max(self.members, key=lambda each: each.governing().rank)

    @property
    def status(self) -> Status:
        return max((each.status for each in self.members), key=SEVERITY.__getitem__)

    @property
    def ratio(self) -> float | None:
        values = (each.governing().values for each in self.members)
        return max((each["ratio"] for each in values if "ratio" in each), default=None)

    @property
    def claims_hold(self) -> bool:
        return all(each.claims_hold for each in self.members)


def compressed_at_ends(calc: Calculation) -> dict[str, tuple[Compressed, Compressed]]:
    """For each load that bends the member, the flange that it compresses at the left end and at the right."""
    found = {}
    for load in (load for load in calc.loads if not load.fatigue):
        least = noise_of(calc.member, load).moment
        found[load.name] = _flange(load.moment[0].first, least), _flange(load.moment[-1].last, least)
    return found


def _flange(moment: float, least: float) -> Compressed:
    return "" if abs(moment) <= least else "top" if moment > 0 else "bottom"
