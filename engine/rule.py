"""Rules, limits and citations, as data."""

import ast
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from .expression import Expr, RuleError, names_in, parse, renamed, syntax

Basis = Literal["printed", "reconstructed", "standard", "derived", "user"]
BASES: dict[Basis, str] = {
    "printed": "printed in the cited text",
    "reconstructed": "rebuilt from the cited text's prose and worked values, without its figure",
    "standard": "a clause of a standard, checked against public implementations and published examples",
    "derived": "mechanics, or Haunch's own joining of two sources",
    "user": "the user's own rule, not part of Haunch",
}
Grade = Literal["", "A", "B", "C", "D"]
GRADES: dict[Grade, str] = {
    "A": "it reproduces published numbers",
    "B": "two sources agree on it",
    "C": "it is known from one source",
    "D": "it is recalled or derived",
}
"""The strength of the evidence for a rule whose source's own text was not read."""

PLACEHOLDER = re.compile(r"\{([^{}\s][^{}]*)\}")


@dataclass(frozen=True)
class Source:
    short: str
    reference: str
    basis: Basis

    def eq(self, number: str) -> "Citation":
        return Citation(self, f"Eq. {number}")

    def section(self, number: str) -> "Citation":
        return Citation(self, f"§{number}")

    def at(self, place: str) -> "Citation":
        return Citation(self, place)


@dataclass(frozen=True)
class Citation:
    source: Source
    place: str

    def __str__(self) -> str:
        return f"{self.source.short}, {self.place}"


HAUNCH = Source("Haunch", "Haunch: elementary mechanics, or its own joining of sources; see its manual.", "derived")
DEFINITION = HAUNCH.at("definition")


@dataclass(frozen=True)
class Limit:
    """A condition on the use of a rule. If a binding limit fails there is no verdict; others only warn."""

    id: str
    text: str
    title: str
    cite: Citation
    when: str = ""
    binding: bool = True
    broken: str = ""
    """The message when it fails. A formula in braces, as in {h / t_w}, is replaced by its value; { x} is not."""
    warn_when: str = ""
    """Where a failure that takes no verdict away gives a warning. By default, wherever the limit does not bind."""
    cure: str = ""
    """Tells the user what to type. Reports leave it out."""
    requirement: bool = False
    """Whether it is the standard's demand on the member, and not a method's range. Then a ratio above 1 still fails."""
    fails: bool = False
    """Whether breaking this requirement fails the member, whatever its ratio."""
    at_points: bool = False
    """Whether it is also judged at the stations that stand for supports, holes and the like."""
    need: str = ""
    """What the member needs wherever the limit is broken, such as "a stiffener". It is a condition of a pass, and
    no warning. `broken` then follows each place, and its first value says how much is needed."""
    lead: str = ""
    """What is said of a need once, before its places."""
    beside_the_method: bool = False
    """Whether it bars the verdict for something that the path leaves out, so that the rest still holds."""

    def __str__(self) -> str:
        return f"{self.title} ({self.cite})"

    @cached_property
    def names(self) -> tuple[str, ...]:
        return names_in(" ".join([self.text, self.when, *PLACEHOLDER.findall(self.broken)]))


REDUCTIONS = {"largest": 1, "anywhere": 1, "smallest": -1, "everywhere": -1}
_ARITY = {**dict.fromkeys(REDUCTIONS, 1), "at": 2, "holds": 1}


@dataclass(frozen=True)
class Operation:
    """A right-hand side that is not a formula.

    largest(q), smallest(q), anywhere(flag) and everywhere(flag) range over the primary stations;
    `where=` narrows those, `among=` selects from all stations instead, `by=` reduces within each
    group of stations that share a label, and `tie=` prefers the station where another quantity is
    largest. at(q, r) is q at the station that reduction r chose. holds(q) tells whether every binding
    limit behind q holds. given(q, ...) tells whether the user gave a value or a rule for any of them.
    solve(name, ...) calls a numerical procedure. worst(q=condition, ...) is the largest q whose condition holds;
    a plan fills worst() with the ratios of its limit states.
    """

    kind: str
    args: tuple[str, ...]
    procedure: str = ""
    where: str = ""
    among: str = ""
    by: str = ""
    tie: str = ""
    conditions: tuple[str, ...] = ()

    @property
    def condition(self) -> str:
        return self.where or self.among

    @property
    def names(self) -> tuple[str, ...]:
        return names_in(" ".join([*self.args, self.condition, self.by, self.tie, *self.conditions]))


@dataclass(frozen=True)
class Rule:
    """One equation for one quantity. `when` chooses among the rules for that quantity."""

    id: str
    equation: str
    title: str
    cite: Citation
    basis: Basis
    topic: str
    when: str = ""
    case: str = ""
    note: str = ""
    limits: tuple[Limit, ...] = ()
    was: str = ""
    """The quantity's earlier name, which the id keeps."""
    grade: Grade = ""

    @property
    def standing(self) -> str:
        """Its basis, and the grade of its evidence if it has one."""
        return f"{self.basis}, grade {self.grade}" if self.grade else self.basis

    @cached_property
    def target(self) -> str:
        return self.equation.partition("=")[0].strip()

    @cached_property
    def formula(self) -> str:
        return self.equation.partition("=")[2].strip()

    @property
    def expr(self) -> Expr:
        return parse(self.formula)

    @cached_property
    def operation(self) -> Operation | None:
        kind = self.formula.partition("(")[0]
        if kind not in (*_ARITY, "solve", "given", "worst"):
            return None
        call = syntax(self.formula)
        if isinstance(call, ast.Call) and all(isinstance(arg, ast.Name) for arg in call.args):
            args = tuple(map(ast.unparse, call.args))
            options = {str(word.arg): ast.unparse(word.value) for word in call.keywords}
            if kind == "solve" and args:
                return Operation(kind, args[1:], procedure=args[0])
            if kind == "worst" and not args:
                return Operation(kind, tuple(options), conditions=tuple(options.values()))
            if kind == "given" and args:
                return Operation(kind, args)
            if len(args) == _ARITY.get(kind) and set(options) <= {"where", "among", "by", "tie"}:
                return Operation(kind, args, conditions=(), **options)
        raise RuleError(f"rule {self.id}: {kind}(...) must stand alone, on plain names")

    @cached_property
    def operands(self) -> tuple[str, ...]:
        """The quantities that the formula and the condition read."""
        used = self.operation.names if self.operation else names_in(self.formula)
        return tuple(dict.fromkeys((*used, *names_in(self.when))))

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The operands, and the quantities that the limits read."""
        limited = (name for limit in self.limits for name in limit.names if name != self.target)
        return tuple(dict.fromkeys((*self.operands, *limited)))

    def recited(self, recite: Callable[[Citation], Citation]) -> "Rule":
        limits = tuple(replace(limit, cite=recite(limit.cite)) for limit in self.limits)
        return replace(self, cite=recite(self.cite), limits=limits)

    def renamed(self, names: Mapping[str, str]) -> "Rule":
        return replace(self, equation=renamed(self.equation, names), when=renamed(self.when, names))


def both(first: str, second: str) -> str:
    """Joins two conditions with `and`. Either may be empty."""
    if not (first and second):
        return first or second
    return " and ".join(f"({text})" if " or " in text else text for text in (first, second))
