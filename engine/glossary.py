"""The symbols and sentences that reports show in place of the names that rules use."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from .quantity import Quantity

APPLIES = "_applies"
"""Ends the name of the flag that selects a limit state's sections."""
_SPELT = ["alpha", "beta", "gamma", "lambda", "xi", "pi", "rho", "phi", "chi", "Delta", "Omega"]
_GREEK = dict(zip(_SPELT, "αβγλξπρφχΔΩ", strict=True))


@dataclass(frozen=True)
class Glossary:
    symbols: Mapping[str, str]
    """The symbol for each name that is not one already. A subscript follows an underscore."""
    denials: Mapping[str, str]
    """The negative of each flag whose meaning cannot be negated by adding "not"."""
    ranges: Mapping[str, str]
    """Words for the stations that a reduction's condition (written without brackets) or label selects."""
    terms: Mapping[str, str]
    """Words for any other name that a sentence may hold."""
    tabulated: frozenset[str]
    """The topics whose values are shown in a table."""
    describes_a_section: frozenset[str]
    """The inputs that are shown in that table too."""
    explained_by: Mapping[str, Collection[str]] = field(default_factory=dict)
    """For an input that an analysis may have changed, the quantities that show how."""
    guards: frozenset[str] = frozenset()
    """Flags that change nothing unless they hold. Until then, their working is left to the record."""
    prominent: frozenset[str] = frozenset()
    """Quantities that get a line of their own, however short their formulas."""

    def symbol(self, name: str) -> str | None:
        """Turns lambda_pw into λ_pw. Returns None for a name that is a word, such as a user's own."""
        if name in self.symbols:
            return self.symbols[name]
        base, *subscripts = name.split("_")
        if subscripts[-1:] == ["ratio"]:
            base, subscripts = "U", [base, *subscripts[:-1]]
        if len(base) > 1 and base not in _GREEK:
            return None
        return _GREEK.get(base, base) + (f"_{','.join(subscripts)}" if subscripts else "")

    def range_of(self, selection: str) -> str:
        """Returns the words for a reduction's condition or label; nothing if there are none."""
        if selection.endswith(APPLIES):
            return "where it is checked"
        return self.ranges.get(re.sub("[()]", "", selection), "")

    def statement(self, flag: Quantity, holds: bool) -> str:
        if holds:
            return flag.meaning
        if flag.name in self.denials:
            return self.denials[flag.name]
        denial, verbs = re.subn(r"\b(is|are)\b", r"\1 not", flag.meaning, count=1)
        return denial if verbs else f"{flag.meaning}: no"
