"""What a spreadsheet's number format shows besides the digits: a unit, or a scale.

openpyxl gives the format's code, but does not interpret it.
"""

import math
import re
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from haunch.engine.quantity import Dimension, Units
from haunch.members.errors import quoted
from haunch.members.reading.measures import is_unit, measure, tidy

_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|general|e[-+]|(?<=[?#])/[?#\d]+|.', re.IGNORECASE | re.DOTALL)
_DIGITS = re.compile(r"[0#?@]|general|e[-+]|/[?#\d]+", re.IGNORECASE)
_CURRENCY = re.compile(r"\[\$(.*?)(-[0-9A-F]+)?\]")
_CONDITION = re.compile(r"\[[<>=]")
_PUNCTUATION = " ()[]+-−.$€£"


@dataclass(frozen=True)
class Formatted:
    """A number whose cell's format adds a label, such as a unit, or shows it multiplied by a scale."""

    number: float
    label: str
    scale: float

    def measured(self, dimension: Dimension, units: Units, unit: str) -> float:
        """Returns the value in consistent units. Refuses a format that contradicts `unit`, the column's."""
        held = measure(self.number, dimension, units, unit)
        try:
            shown = measure(self.number * self.scale, dimension, units, self.label or unit)
        except ValueError as error:
            raise ValueError(f"in the cell's number format, {error}") from None
        if (self.scale == 1 and not unit) or math.isclose(shown, held):
            return shown
        seen = f"{self.number * self.scale:g} {self.label}".strip()
        raise ValueError(
            f"the cell's number format shows {quoted(seen)}, but it holds {self.number:g} "
            f"{unit or units.bare_label(dimension)}; format it as a plain number, with its unit in the header"
        )


class _Section(NamedTuple):
    before: str
    after: str
    scale: float
    marks_sign: bool

    @property
    def label(self) -> str:
        # Whole feet are often formatted as 20'-0".
        after = tidy(self.after).removesuffix('-0"').strip(_PUNCTUATION)
        # Before the digits, only a unit counts: "PL " and "M = " say nothing of the number.
        before = tidy(self.before).strip(_PUNCTUATION)
        return after or (before if is_unit(before) else "")


def shown_number(number: float, code: str) -> float | Formatted:
    label, scale = _label_and_scale(code, number < 0)
    return Formatted(number, label, scale) if number and (label or scale != 1) else number


def shown_text(text: str, code: str) -> str:
    if "@" not in code:
        return text
    section = _sections(code)[-1]
    return f"{section.before}{text}{section.after}"


@lru_cache(maxsize=1024)
def _label_and_scale(code: str, negative: bool) -> tuple[str, float]:
    """Returns the label and the scale with which a format shows a number of this sign."""
    sections = _sections(code)
    if _CONDITION.search(code):
        # The section then depends on the value. If they differ, the code itself is the label, and is refused.
        choices = {(section.label, section.scale) for section in sections[:3]} - {("", 1.0)}
        if len(choices) > 1:
            return code, 1.0
        return choices.pop() if choices else ("", 1.0)
    if not negative or len(sections) == 1 or (code.endswith(";@") and len(sections) == 2):
        return sections[0].label, sections[0].scale
    second = sections[1]
    scale = second.scale if second.marks_sign else -second.scale
    return second.label or sections[0].label, scale


@lru_cache(maxsize=1024)
def _sections(code: str) -> list[_Section]:
    """Splits a format into its sections: for positive numbers, then negative numbers, zero and text."""
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return [_section(tokens) for tokens in parts]


def _section(tokens: list[str]) -> _Section:
    digits = [place for place, token in enumerate(tokens) if _DIGITS.fullmatch(token)]
    if not digits:
        return _Section("", "", 1.0, True)
    before, after = tokens[: digits[0]], tokens[digits[-1] + 1 :]
    # Each comma after the last digit divides by a thousand.
    scale = 100.0 ** tokens.count("%") / 1000.0 ** after.count(",")
    # Text between the digits, as in 0"'-"00, makes a label that is no unit.
    between = [token for token in tokens[digits[0] : digits[-1]] if token[0] in '"\\']
    marks_sign = any(re.search(r"[-−(\[]", token) for token in before) or _printed(after).strip().endswith("-")
    return _Section(_printed(before), _printed(between + after), scale, marks_sign)


def _printed(tokens: list[str]) -> str:
    text = ""
    for token in tokens:
        if token[0] == '"':
            text += token[1:-1]
        elif token[0] == "\\":
            text += token[1:]
        elif found := _CURRENCY.fullmatch(token):
            text += found[1]
        elif token[0] not in "_*[,%":
            text += token
    return text
