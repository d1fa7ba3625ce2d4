"""A limit state sets a demand against a capacity. Its one declaration gives its share of the verdict and its row."""

from dataclasses import dataclass

from .quantity import Dimension


@dataclass(frozen=True)
class LimitState:
    """It has either a `ratio` of its own, or is `part_of` one that has.

    `Topic.limit_state` fills all this in from a demand and a capacity. Declarations that share an id are forms of one
    limit state, as for two design bases, and share its row.
    """

    id: str
    title: str
    formula: str
    """The demand over the capacity at a section."""
    strength: str
    """The quantity whose rule gives its clause. It has a row wherever the verdict rests on that quantity."""
    where: str = ""
    """A further condition on the sections that its row ranges over."""
    ratio: str = ""
    """The quantity that holds its largest ratio in a case. The design ratio is the largest of these."""
    when: str = ""
    """The cases in which that ratio counts."""
    at: str = ""
    """The reduction that finds its section."""
    part_of: str = ""
    """The id of a limit state that takes the worst of several. That one has a row only if no part gives its ratio."""
    combines: tuple[str, ...] = ()
    """The ids of the limit states that it adds up. Where it governs, it is named after them."""
    whole_case: bool = False
    """Whether it judges the case as a whole, though it is read at one section."""
    only_if_critical: bool = False
    """Whether its row is left out unless it fails or is the worst part."""
    titles: tuple[tuple[Dimension, str], ...] = ()
    """If its ratio is the worst of several: a closer title for each, by the dimension of the demand."""
    sides: tuple[str, str] | None = None
    """The demand and the capacity, if they are to be plotted along the member and reported."""
    key: str = ""
    """What to type to have it checked. With this, it is listed as not checked wherever it never counts."""
