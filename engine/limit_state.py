"""A limit state compares a demand with a capacity, and gives a ratio and a row of the summary."""

from dataclasses import dataclass
from typing import NamedTuple

from .quantity import Dimension


class LeftOpen(NamedTuple):
    """Where a limit state is shown but stays out of the design ratio, since the file leaves its remedy undescribed."""

    when: str
    qualifier: str
    """What is added to the row's title, such as "unstiffened"."""
    remedy: str
    """The row's outcome if the ratio is above 1, such as "stiffen"."""


@dataclass(frozen=True)
class LimitState:
    """A limit state with its own `ratio`, or one that is `part_of` another.

    `Topic.limit_state` builds one from a demand and a capacity. Those with one id, as for LRFD and ASD, share a row.
    """

    id: str
    title: str
    formula: str
    """The demand over the capacity at a section."""
    strength: str
    """The quantity whose rule gives the clause. The row appears wherever the verdict uses this quantity."""
    where: str = ""
    """A further condition on the sections that the row covers."""
    ratio: str = ""
    """The quantity that holds its largest ratio in a case. The design ratio is the largest of these."""
    when: str = ""
    """The condition under which that ratio counts."""
    at: str = ""
    """The reduction that finds the governing section."""
    part_of: str = ""
    """The id of the limit state that takes its worst part. That one has a row only if no part gives its ratio."""
    combines: tuple[str, ...] = ()
    """The ids of the limit states that it adds up. Where it governs, it is named after them."""
    whole_case: bool = False
    """Whether it judges the case as a whole, though it is read at one section."""
    only_if_critical: bool = False
    """Whether its row is left out unless it fails or is the worst part."""
    titles: tuple[tuple[Dimension, str], ...] = ()
    """For a ratio that is the worst of several, the title to use for each dimension of demand."""
    sides: tuple[str, str] | None = None
    """The demand and the capacity, if they are to be plotted along the member and reported."""
    key: str = ""
    """What to type to have it checked. If set, the limit state is listed as not checked when it never counts."""
    at_points: bool = False
    """Whether it is checked at stations of its own, such as supports, and not along the length."""
    remedy: str = ""
    """If set, it is only shown: it has no `ratio`, and this is its outcome where the demand is too high."""
    if_alike: str = ""
    """What a part says, with a colon and the reason, if it only repeats the part that has no such words."""
    if_absent: str = ""
    """Why a part does not apply, if the path has its strength and no verdict uses it."""
