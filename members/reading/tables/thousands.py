"""Doubts a point before three digits, as in 2.100, in a table that does not show its decimal mark.

It is doubted where the value is too small for its column, and a thousand times as much is not too large.
"""

import re
from collections.abc import Mapping
from typing import Any

from haunch.engine.quantity import FORCE, LENGTH, LINE_LOAD, MOMENT, STRESS, Dimension, Units
from haunch.members.errors import quoted
from haunch.members.reading.measures import measure, tidy

_EITHER_WAY = re.compile(r"[-+(]? ?([1-9]\d{0,2}\.\d{3})(?![\d.,]|[eE][-+\d])\D*")
_LEAST = {LENGTH: "100 mm", STRESS: "2 MPa", MOMENT: "20 kN-m", FORCE: "20 kN", LINE_LOAD: "0.2 kN/m"}
_LEAST_BY_NAME = {
    "h_.*": "10 mm",
    "bf_.*": "3 mm",
    "t[wf].*": "0.2 mm",
    "E|G": "1000 MPa",
    "M_minor|T": "1 kN-m",
}
_LEAST_SHARE = 0.005
"""Where the row gives its plates, a force is too small below this share of their strength."""


def doubt_of(cell: object, name: str, dimension: Dimension, value: float, row: Mapping[str, Any], units: Units) -> str:
    """Returns the problem with a cell that was read as `value`, or "". `row` holds the row's other values."""
    found = _EITHER_WAY.fullmatch(tidy(cell)) if isinstance(cell, str) else None
    if not found or abs(value) >= _least(name, dimension, row, units):
        return ""
    digits = f"-{found[1]}" if value < 0 else found[1]
    return (
        f"the point in {quoted(digits)} could mark thousands or decimals; write {digits.replace('.', '')} or {digits}0"
    )


def _least(name: str, dimension: Dimension, row: Mapping[str, Any], units: Units) -> float:
    if dimension in (FORCE, MOMENT) and {"Fy", "bf_top", "tf_top", "h_left", "h_right"} <= row.keys():
        flange: float = row["Fy"] * row["bf_top"] * row["tf_top"]
        arm: float = row["bf_top"] / 2 if name == "M_minor" else max(row["h_left"], row["h_right"])
        return _LEAST_SHARE * flange * (arm if dimension == MOMENT else 2)
    named = [least for pattern, least in _LEAST_BY_NAME.items() if re.fullmatch(pattern, name)]
    return measure(named[0] if named else _LEAST[dimension], dimension, units)
