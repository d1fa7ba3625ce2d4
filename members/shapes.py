"""Rolled shapes and their tabulated properties. shapes.csv names its source."""

import csv
import difflib
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from .errors import quoted

_INCH = {"us": 1.0, "si": 25.4}
_POWERS = {"A_g": 2, "Z_x": 3, "S_x": 3, "Z_y": 3, "S_y": 3, "I_x": 4, "I_y": 4, "J": 4, "C_w": 6}
"""The power of length in each property, where it is not 1."""
_DESIGNATION = re.compile(r"([A-Z]+)(\d{1,4}(?:\.\d+)?)X(\d{1,4}(?:\.\d+)?)")
_POUND_PER_FOOT = 1.488
"""In kg/m, the unit of weight in metric names."""


@dataclass(frozen=True, eq=False)
class RolledShape:
    name: str
    properties: Mapping[str, float]
    """In consistent units, under their names in the rules."""


@cache
def _table() -> dict[str, dict[str, str]]:
    _credit, *lines = (files("haunch.members") / "shapes.csv").read_text("utf-8").splitlines()
    return {row["name"].upper(): row for row in csv.DictReader(lines)}


def shape_names() -> list[str]:
    return [row["name"] for row in _table().values()]


def known_shape(typed: str) -> str | None:
    """Returns the table's name for a shape typed in any letter case, with x or ×."""
    row = _table().get(_key(typed))
    return row["name"] if row else None


def shape_name(typed: str) -> str:
    name = known_shape(typed)
    if name is None:
        nearest = _nearest(_key(typed))
        hint = f' Did you mean "{_table()[nearest]["name"]}"?' if nearest else ""
        raise ValueError(f"{quoted(typed)} is not a known W, M, S or HP shape.{hint} Use its US name, as in W18x50")
    return name


@cache
def rolled_shape(name: str, units: str) -> RolledShape:
    row = _table()[name.upper()]
    found = {key: float(text) * _INCH[units] ** _POWERS.get(key, 1) for key, text in row.items() if key != "name"}
    return RolledShape(name, found | {"S_xc": found["S_x"], "S_xt": found["S_x"]})


def _key(typed: str) -> str:
    key = re.sub(r"[\s-]", "", typed[:40]).replace("×", "x").replace("*", "x").upper()
    return re.sub(r"\.0+$", "", key)


def _nearest(key: str) -> str | None:
    """Returns the shape of that series and depth with the nearest weight, or else the nearest spelling."""
    typed = _DESIGNATION.fullmatch(key.replace("O", "0"))
    if typed and float(typed[3]):
        depth, weight, slack = float(typed[2]), float(typed[3]), 0.0
        if depth >= 100:
            depth, weight, slack = depth / _INCH["si"], weight / _POUND_PER_FOOT, 0.6
        parts = [found for found in map(_DESIGNATION.fullmatch, _table()) if found and found[1] == typed[1]]
        alike = [found for found in parts if abs(float(found[2]) - depth) <= slack]
        if alike:
            return min(alike, key=lambda found: abs(math.log(float(found[3]) / weight)))[0]
    return next(iter(difflib.get_close_matches(key, _table(), n=1)), None)
