"""Reads a number as an engineer types it: with a unit, as a fraction, or in feet and inches.

The text is matched against a fixed grammar and never evaluated. pint supplies factors and dimensions.
"""

import re
import unicodedata
from functools import cache, lru_cache
from itertools import product
from typing import Any, Literal

from haunch.engine.quantity import DIMENSION_NAMES, LENGTH, Dimension, Units
from haunch.members.errors import quoted

from . import sizes

Mark = Literal[".", ",", "?", "unknown"]
"""The file's decimal mark. With "?" a point is decimal but a comma may be too; with "unknown", either may be."""
DATE_ADVICE = (
    "A spreadsheet may have made it from a fraction such as 3/8; retype it as a decimal, or format the column as text"
)

# Each key is pint's name for a unit, and its value lists the ways in which people type it.
_US_LENGTHS = {"inch": "in inch inches", "foot": "ft foot feet"}
_US_FORCES = {"kip": "k kip kips kipf", "lbf": "lb lbs lbf pound pounds"}
_METRIC_LENGTHS = {"mm": "mm", "cm": "cm", "m": "m meter meters metre metres"}
_METRIC_FORCES = {
    "N": "n",
    "daN": "dan",
    "kN": "kn",
    "MN": "mn",
    "kgf": "kgf kp",
    "tf": "tf tonf tonnef tonne tonnes",
}
_OTHERS = {
    "inch": '"',
    "foot": "'",
    "ksi": "ksi",
    "psi": "psi",
    "kip/foot**2": "ksf",
    "lbf/foot**2": "psf",
    "kgf/cm**2": "ksc",
    "Pa": "pa",
    "kPa": "kpa",
    "MPa": "mpa",
    "GPa": "gpa",
    "kip/foot": "klf",
    "lbf/foot": "plf",
    "mm/mm": "deg °",
}


def _by_spelling(*tables: dict[str, str]) -> dict[str, str]:
    return {spelling: unit for table in tables for unit, spellings in table.items() for spelling in spellings.split()}


def _run_together(firsts: dict[str, str], seconds: dict[str, str]) -> dict[str, str]:
    """Returns the spellings of moments that are written as one word, such as kNcm or ftlb."""
    pairs = product(_by_spelling(firsts).items(), _by_spelling(seconds).items())
    return {first + second: f"{unit}*{other}" for (first, unit), (second, other) in pairs}


_UNITS = (
    _run_together(_US_FORCES, _US_LENGTHS)
    | _run_together(_US_LENGTHS, _US_FORCES)
    | _run_together(_METRIC_FORCES, _METRIC_LENGTHS)
    | _by_spelling(_US_LENGTHS, _US_FORCES, _METRIC_LENGTHS, _METRIC_FORCES, _OTHERS)
)
_ANY_TON = re.compile(r"\b(tons?(c?m|ft|in)?|tc?m)\b|^t\b")
_METRIC_TON = re.compile(r"\b(tf|tonf)\b")
_US_LENGTH = re.compile(r"\b(in|inch|inches|ft|foot|feet)\d?\b")
_LOOKALIKES = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑", "-"),
        **dict.fromkeys("’‘′´", "'"),
        **dict.fromkeys("”“„″", '"'),
        **dict.fromkeys("\u200b\ufeff", ""),
        **{part: " " + unicodedata.normalize("NFKC", part).replace("⁄", "/") for part in "½⅓⅔¼¾⅛⅜⅝⅞"},
        "⁄": "/",
    }
)
_NUMBER = r"(?:\d+(?: ?- ?| )\d+/\d+|\d+/\d+|\d{1,3}(?:[ ']\d{3})+(?:[.,]\d+)?|[.,]?\d[\d.,]*(?:e[-+]?\d+)?)"
_FEET_AND_INCHES = re.compile(rf"""([-+]?) ?(\d+) ?(?:'|ft\.?|feet) ?-? ?({_NUMBER}) ?(?:"|in\.?|inch|inches)?""")
_SWISS_THOUSANDS = re.compile(r"-?\d+'\d{3}([.,]\d+)?")
_WITH_UNIT = re.compile(rf"""([-+]?) ?({_NUMBER}) ?([a-z'"°].*)?""")
_FRACTION = re.compile(r"(?:(\d+)[ -]+)?(\d+)/(\d+)")
_PLAIN = re.compile(r"-?\d{1,12}(?:\.\d+)?")
_MONTH = "(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*"
_DATE = re.compile(rf"\d+[-. /]+{_MONTH}.*|{_MONTH}[-. /]+\d.*|\d+/\d+/\d+.*|\d{{4}}-\d\d-\d\d.*|\d\d?\.\d\d?\.\d{{4}}")
_FACTOR = re.compile(r"""([a-z'"°]+)\^?([1-6])?""")
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


def tidy(text: str) -> str:
    """Replaces typographic characters with plain ones, and runs of spaces with one."""
    # A raised digit straight after a number is a numerator or a footnote mark, never one more digit.
    text = re.sub(r"(?<=[0-9])([⁰¹²³⁴-⁹]+)([⁄/])?", lambda found: f" {found[0]}" if found[2] else f"^{found[1]}", text)
    return " ".join(unicodedata.normalize("NFKC", text.translate(_LOOKALIKES)).replace("''", '"').split())


def measure(value: object, dimension: Dimension, units: Units, unit: str = "", mark: Mark = ".") -> float:
    """Returns a typed value in consistent units. A bare number is in `unit`, or else in the system's default."""
    if isinstance(value, str):
        if len(value) > sizes.VALUE_CHARACTERS:
            raise ValueError(f"a value may have at most {sizes.VALUE_CHARACTERS} characters; shorten it")
        if mark == "." and _PLAIN.fullmatch(value):
            number = float(value)
        else:
            number, typed_unit = _read(value, mark)
            unit = typed_unit or unit
    elif isinstance(value, int | float) and not isinstance(value, bool):
        number = value
    else:
        raise ValueError(f"expected a number, such as {_example(dimension, units)}, not {quoted(value)}")
    if not abs(number) <= sizes.MAGNITUDE:
        raise ValueError(f"{quoted(value)} is not a usable number; give a finite one below {sizes.MAGNITUDE:.0e}")
    factor = unit_factor(unit, dimension, units) if unit else units.scale(dimension)
    return number * factor + 0.0  # Adding zero turns -0.0 into 0.0.


@lru_cache(maxsize=4096)
def _read(typed: str, mark: Mark) -> tuple[float, str]:
    text = tidy(typed).lower()
    if _DATE.fullmatch(text):
        raise ValueError(f"{quoted(typed)} is a date. {DATE_ADVICE}")
    if text.startswith("(") and text.endswith(")"):
        text = f"-{text[1:-1]}"  # The accountant's minus sign.
    found = _FEET_AND_INCHES.fullmatch(text)
    if found and not _SWISS_THOUSANDS.fullmatch(text):
        inches = _number(found[3], mark)
        if inches >= 12 and int(found[2]):
            raise ValueError(f"{quoted(typed)} has 12 inches or more after the feet; correct it")
        number, unit = 12 * int(found[2]) + inches, "in"
    elif found := _WITH_UNIT.fullmatch(text):
        number, unit = _number(found[2], mark), found[3] or ""
    else:
        raise ValueError(
            f"cannot read {quoted(typed)} as a number; write, for example, 24, 1 3/8, 21'-8\" or 118 kip-ft"
        )
    return -number if found[1] == "-" else number, unit


def _number(text: str, mark: Mark) -> float:
    if found := _FRACTION.fullmatch(text):
        whole, top, bottom = (int(part or 0) for part in found.groups())
        if not bottom:
            raise ValueError(f"{quoted(text)} divides by zero; correct the fraction")
        return whole + top / bottom
    if _EITHER_WAY.fullmatch(text) and (mark == "unknown" or (mark == "?" and "," in text)):
        raise ValueError(
            f"the {'comma' if ',' in text else 'point'} in {quoted(text)} could mark thousands or decimals; "
            f"write {text.replace(',', '').replace('.', '')} or {text.replace(',', '.')}0"
        )
    digits = text.replace(" ", "").replace("'", "")
    for group, decimal in (",.", ".,"):
        grouped = re.fullmatch(rf"[1-9]\d{{0,2}}(?:[{group}]\d{{3}})+(?:[{decimal}]\d*)?", digits)
        lone_decimal = _EITHER_WAY.fullmatch(digits) and (group == ",") == (mark == ",")
        if grouped and not lone_decimal:
            digits = digits.replace(group, "")
            break
    try:
        return float(digits.replace(",", "."))
    except ValueError:
        raise ValueError(f"cannot read {quoted(text)} as a number; check its points and commas") from None


def decimal_mark_in(text: str) -> str:
    """Returns the decimal mark that a typed value proves its file to use, or "" if it proves none."""
    found = re.fullmatch(r"[-+−]?([\d.,]*([.,])\d+)(?:[eE][-+]?\d+)?(?:\s*[^\d.,]*)", text.strip())
    if not found or _EITHER_WAY.fullmatch(found[1]) or found[1].count(found[2]) > 1:
        return ""
    return found[2]


def unit_typed_in(text: str) -> str:
    """Returns the unit written after a number, or "" if there is none."""
    rest = text.lstrip("0123456789.,+-−( ")
    try:
        return _read(f"1{rest[: sizes.VALUE_CHARACTERS].removesuffix(')')}", ".")[1] if rest else ""
    except ValueError:
        return ""


def is_unit(text: str) -> bool:
    try:
        _in_pint_spelling(text)
    except ValueError:
        return False
    return True


def is_unclear_ton(unit: str) -> bool:
    """Whether a ton could be short, long or metric. A tonf is metric, except beside feet or inches."""
    text = tidy(unit).lower()
    return bool(_ANY_TON.search(text) or (_METRIC_TON.search(text) and _US_LENGTH.search(text)))


def unit_factor(unit: str, dimension: Dimension, units: Units) -> float:
    """Returns the size of one `unit` in consistent units. Raises ValueError if it is not of this dimension."""
    factor = _conversion(unit, units.label(dimension) or "deg")
    if factor is None:
        raise ValueError(
            f"{quoted(unit)} is not a unit of {DIMENSION_NAMES[dimension]}; "
            f"write, for example, {_example(dimension, units)}"
        )
    return factor


@lru_cache(maxsize=1024)
def _conversion(unit: str, target: str) -> float | None:
    """Returns the size of one `unit` in `target`, or None if their dimensions differ."""
    given, wanted = _in_pint_spelling(unit), _in_pint_spelling(target)
    if given == wanted:
        return 1.0
    ratio = _pint()(f"({given}) / ({wanted})")
    # Rounding makes 12 inches of a foot, not 12.000000000000002.
    return float(f"{ratio.m_as(''):.14g}") if ratio.dimensionless else None


def _in_pint_spelling(unit: str) -> str:
    """Translates a typed unit for pint. Only known names get through, so no user text is evaluated."""
    if is_unclear_ton(unit):
        raise ValueError(
            f"the ton in {quoted(unit)} could be short, long or metric; "
            "write tonf or tonf-m for the metric one, or convert to kip or kN"
        )
    factors = []
    for slashes, side in enumerate(tidy(unit).lower().split("/")):
        for word in re.findall(r"[^-·⋅•*×._ ]+", side) or [""]:
            found = _FACTOR.fullmatch(word)
            if not found or found[1] not in _UNITS or len(unit) > sizes.VALUE_CHARACTERS:
                raise ValueError(
                    f"{quoted(unit)} is not a known unit; use in, ft, mm, m, kip, lb, N, kN, kgf, tonf, ksi, psi "
                    "or MPa, or a product such as kip-ft or kN/m"
                )
            power = int(found[2] or 1) * (-1 if slashes else 1)
            factors.append(f"({_UNITS[found[1]]})**{power}")
    return "*".join(factors)


@cache
def _pint() -> Any:
    import pint  # Slow to load, and not needed for a file of bare numbers.

    return pint.UnitRegistry()


def _example(dimension: Dimension, units: Units) -> str:
    label = units.bare_label(dimension)
    other = ' or "2 ft"' if dimension == LENGTH and units.name == "us" else ""
    return f'"24 {label}"{other}' if label else "1.2"
