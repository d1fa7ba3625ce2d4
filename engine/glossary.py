"""How a reader meets the quantities: by symbol and in sentences, never by the names that rules use."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from .quantity import Quantity

_SPELT = ["alpha", "beta", "gamma", "lambda", "xi", "pi", "rho", "phi", "chi", "Delta", "Omega"]
_GREEK = dict(zip(_SPELT, "αβγλξπρφχΔΩ", strict=True))


@dataclass(frozen=True)
class Glossary:
    symbols: Mapping[str, str]
    """For the names that are not symbols already. A subscript follows an underscore."""
    denials: Mapping[str, str]
    """For the flags whose meaning is not denied by putting "not" after its verb."""
    ranges: Mapping[str, str]
    """The stations that each condition or label of a reduction selects. A condition is written without brackets."""
    terms: Mapping[str, str]
    """Any other name that a sentence may hold."""
    tabulated: frozenset[str]
    """The topics whose values stand in a table."""
    describes_a_section: frozenset[str]
    """The inputs that stand there too."""

    def symbol(self, name: str) -> str | None:
        """lambda_pw as λ_pw. A name that is a word, such as a user's own, has none."""
        if name in self.symbols:
            return self.symbols[name]
        base, *subscripts = name.split("_")
        if subscripts[-1:] == ["ratio"]:
            base, subscripts = "U", [base, *subscripts[:-1]]
        if len(base) > 1 and base not in _GREEK:
            return None
        return _GREEK.get(base, base) + (f"_{','.join(subscripts)}" if subscripts else "")

    def statement(self, flag: Quantity, holds: bool) -> str:
        if holds:
            return flag.meaning
        if flag.name in self.denials:
            return self.denials[flag.name]
        denial, verbs = re.subn(r"\b(is|are)\b", r"\1 not", flag.meaning, count=1)
        return denial if verbs else f"{flag.meaning}: no"
