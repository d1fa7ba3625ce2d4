"""Names the loads of an export, and tells which rows are the halves of an envelope."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from .blocks import EXTREME, LoadLabel

_BRACKETED_HALF = re.compile(r"(.+?) ?\((max|min|all)\)", re.IGNORECASE)
_TRAILING_HALF = re.compile(r"(.+) (max|min)", re.IGNORECASE)
_MODE_SHAPE = re.compile(r"(lin)?(modal|buckling|modritz|modeigen)", re.IGNORECASE)
_SAYS_NOTHING = re.compile(r"step( by step)?|single value|last step", re.IGNORECASE)


class LoadCase(NamedTuple):
    load: str
    """The table's name for the load, without Max or Min."""
    name: str
    """That name with its stage or step, if it has one."""
    half: str
    """Max, Min or All in an envelope; otherwise empty."""


def is_mode_shape(label: LoadLabel) -> bool:
    """Whether the rows are a mode shape, whose forces have no scale and cannot be checked."""
    is_mode = label.step.lower() == "mode"
    return is_mode or (bool(_MODE_SHAPE.match(label.case_type)) and "hist" not in label.case_type.lower())


def cases_of(labels: Iterable[LoadLabel]) -> dict[LoadLabel, LoadCase]:
    loads = [label for label in labels if not is_mode_shape(label)]
    names = {label.load.lower() for label in loads}
    return {label: _case(label, names) for label in loads}


def _case(label: LoadLabel, names: set[str]) -> LoadCase:
    if found := EXTREME.match(label.step):
        return LoadCase(label.load, label.load, found[1].title())
    if found := _BRACKETED_HALF.fullmatch(label.load):
        return LoadCase(found[1], found[1], found[2].title())
    found = _TRAILING_HALF.fullmatch(label.load)
    # Alone, "Snow max" is a name like any other.
    if found and {f"{found[1].lower()} max", f"{found[1].lower()} min"} <= names:
        return LoadCase(found[1], found[1], found[2].title())
    step = "" if _SAYS_NOTHING.fullmatch(label.step) else label.step
    number = f"step {label.step_number}" if label.step_number not in ("", "0") else ""
    return LoadCase(label.load, " ".join(filter(None, (label.load, label.stage, step, number))), "")
