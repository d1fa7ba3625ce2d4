"""Mathematics as HTML and CSS. WeasyPrint misprints MathML, and SVG formulas are slow and cannot be searched."""

import re
from collections.abc import Callable

from markupsafe import Markup, escape

from haunch.engine.glossary import Glossary
from haunch.engine.notation import FIGURES, Notation
from haunch.engine.trace import Outcome, Step

_SIGNS = {"add": "+", "sub": "−", "lt": "&lt;", "le": "≤", "gt": "&gt;", "ge": "≥", "eq": "=", "ne": "≠"}
_TALL = 'class="fr"'
_SUBSCRIPTED = re.compile(r"(?<![^\W\d])(?<!\.)([α-ω]?[A-Za-zα-ωΩ])_([A-Za-z0-9]+)")
AS_NAMED = Glossary({}, {}, {}, {}, frozenset(), frozenset())
"""A glossary that renames nothing, so that the rule book shows the names that a user must type."""


def symbol(name: str, glossary: Glossary = AS_NAMED) -> Markup:
    """Typesets a name, such as lambda_pw as λ with the subscript pw. A name with no symbol stays a word."""
    text = glossary.symbol(name)
    if text is None:
        return Markup('<span class="w">{}</span>').format(name)
    base, _, subscript = text.partition("_")
    return Markup("<i>{}</i><sub>{}</sub>" if subscript else "<i>{}</i>").format(base, subscript)


def number(text: str) -> Markup:
    if found := re.fullmatch(r"(-?[\d.]+)e\+?(-?\d+)", text):
        return Markup("{}×10<sup>{}</sup>").format(*(part.replace("-", "−") for part in found.groups()))
    return escape(text.replace("-", "−"))


def unit(label: str) -> Markup:
    base, _, power = label.partition("^")
    return escape(base) + Markup("<sup>{}</sup>").format(power) if power else escape(label)


def prose(text: str) -> Markup:
    """Typesets symbols such as R_pc within Haunch's own sentences. Do not use it on a user's text."""
    # In a sans-serif face, γe reads as "ye".
    marked = _SUBSCRIPTED.sub(r'<span class="m"><i>\1</i><sub>\2</sub></span>', str(escape(text)).replace("γe", "γ_e"))
    return Markup(marked)


class HtmlNotation(Notation):
    """Prints formulas as HTML. `symbols` typesets each name, and `stacked` turns on fraction bars."""

    guards_quotients = True

    def __init__(
        self,
        values: Step | Outcome | None = None,
        digits: int = FIGURES,
        symbols: Callable[[str], Markup] = symbol,
        stacked: bool = True,
    ) -> None:
        super().__init__(values, digits)
        self.symbols, self.stacked, self.displayed = symbols, stacked, stacked

    def symbol(self, name: str) -> str:
        return str(self.symbols(name))

    def number(self, text: str) -> str:
        return str(number(text))

    def infix(self, operator: str, left: str, right: str) -> str:
        if operator == "div" and not self.stacked:
            return f"{left}/{right}"
        if operator == "div":
            return f'<span {_TALL}><span class="nu">{left}</span><span class="de">{right}</span></span>'
        if operator == "mul":
            # Symbols stand side by side, as in print; numbers need the sign.
            plain = self.values is None and not right[0].isdigit() and not right.startswith(f"<span {_TALL}>")
            return f"{left}\u202f{right}" if plain else f"{left}\u00a0× {right}"
        return f"{left} {_SIGNS.get(operator, operator)}\u00a0{right}"

    def prefix(self, operator: str, operand: str) -> str:
        return f"−{operand}" if operator == "neg" else f"not\u00a0{operand}"

    def power(self, base: str, exponent: str, simple: bool) -> str:
        return f"{base}<sup>{exponent}</sup>"

    def brackets(self, inner: str) -> str:
        return f'<span class="br">{inner}</span>' if _TALL in inner else f"({inner})"

    def call(self, function: str, arguments: list[str]) -> str:
        if function == "sqrt" and not self.displayed:
            return f"√({arguments[0]})"
        if function == "sqrt":
            return f'<span class="rt"><span>{arguments[0]}</span></span>'
        return f"|{arguments[0]}|" if function == "abs" else super().call(function, arguments)
