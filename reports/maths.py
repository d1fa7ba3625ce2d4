"""Mathematics as HTML and CSS. WeasyPrint misprints MathML, and SVG formulas are slow and cannot be searched."""

import re
from collections.abc import Callable
from functools import cache

from markupsafe import Markup, escape

from haunch.engine.notation import FIGURES, Notation
from haunch.engine.trace import Outcome, Step

_GREEK = dict(
    zip(
        ["alpha", "beta", "gamma", "lambda", "xi", "pi", "rho", "phi", "chi", "Delta", "Omega"],
        "αβγλξπρφχΔΩ",
        strict=True,
    )
)
_SIGNS = {"add": "+", "sub": "−", "lt": "&lt;", "le": "≤", "gt": "&gt;", "ge": "≥", "eq": "=", "ne": "≠"}
_TALL = 'class="fr"'
_SUBSCRIPTED = re.compile(r"(?<![\w.])([A-Za-zα-ωΩ])_([A-Za-z0-9]+)")


@cache
def symbol(name: str) -> Markup:
    """lambda_pw as λ with the subscript pw. A name that is a word stays a word."""
    base, *subscripts = name.split("_")
    if len(base) > 1 and base not in _GREEK:
        return Markup('<span class="w">{}</span>').format(name)
    letter = Markup("<i>{}</i>").format(_GREEK.get(base, base))
    return letter + Markup("<sub>{}</sub>").format(",".join(subscripts)) if subscripts else letter


def number(text: str) -> Markup:
    if found := re.fullmatch(r"(-?[\d.]+)e\+?(-?\d+)", text):
        return Markup("{}×10<sup>{}</sup>").format(*(part.replace("-", "−") for part in found.groups()))
    return escape(text.replace("-", "−"))


def unit(label: str) -> Markup:
    base, _, power = label.partition("^")
    return escape(base) + Markup("<sup>{}</sup>").format(power) if power else escape(label)


def prose(text: str) -> Markup:
    """Haunch's own sentences, with R_pc set as a symbol. Not for a user's text."""
    return Markup(_SUBSCRIPTED.sub(r"<i>\1</i><sub>\2</sub>", str(escape(text))))


class HtmlNotation(Notation):
    """`link` wraps each symbol, given its name and its markup."""

    stacked = True

    def __init__(
        self,
        values: Step | Outcome | None = None,
        digits: int = FIGURES,
        link: Callable[[str, Markup], str] | None = None,
    ) -> None:
        super().__init__(values, digits)
        self.link = link

    def symbol(self, name: str) -> str:
        return str(self.link(name, symbol(name)) if self.link else symbol(name))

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
        tall = ' class="hi"' if base.startswith('<span class="br">') else ""
        return f"{base}<sup{tall}>{exponent}</sup>"

    def brackets(self, inner: str) -> str:
        return f'<span class="br">{inner}</span>' if _TALL in inner else f"({inner})"

    def call(self, function: str, arguments: list[str]) -> str:
        if function == "sqrt":
            return f'<span class="rt"><span>{arguments[0]}</span></span>'
        return f"|{arguments[0]}|" if function == "abs" else super().call(function, arguments)
