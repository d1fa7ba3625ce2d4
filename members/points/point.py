"""A station of its own, at one place and seen from one flange."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

from haunch.members.lengths import Case


class Measured(Protocol):
    """A named tuple whose fields are inputs of the rules. They are 0 at every other station."""

    @property
    def _fields(self) -> tuple[str, ...]: ...

    def __iter__(self) -> Iterator[float]: ...


class Point(NamedTuple):
    x: float
    side: int
    """The flange that the rules take as the compression flange there: 1 top, −1 bottom."""
    inputs: Sequence[Measured]
    towards: float | None = None
    """A position on the side of x whose plates count. If there is none, both sides are checked."""
    has_forces: bool = True
    """False for a station that stands for its plates alone."""


def lies_in(case: Case, x: float) -> bool:
    return case.start <= x <= case.end
