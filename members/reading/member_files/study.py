"""A study file: a base member, and the inputs to vary."""

import copy
import math
import re
from collections.abc import Iterator, Mapping
from itertools import product
from pathlib import Path
from typing import Annotated, Any

import numpy as np
from pydantic import AfterValidator, Field, ValidationError, field_validator

from haunch.engine.expression import names_in, parse
from haunch.engine.numeric import value_of
from haunch.engine.quantity import LENGTH
from haunch.engine.spelling import suggest
from haunch.members.errors import InputError, quoted
from haunch.members.reading import sizes
from haunch.members.reading.fields import Table, Text, units_of
from haunch.members.reading.measures import measure
from haunch.members.reading.messages import problems_of
from haunch.members.reading.text_files import read_document

_LONGEST_FORMULA = 300


def _formula(text: str) -> str:
    if len(text) > _LONGEST_FORMULA:
        raise ValueError(f"a formula may have at most {_LONGEST_FORMULA} characters; split it with [let]")
    if text:
        parse(text)
    return text


Formula = Annotated[str, AfterValidator(_formula)]


class Finding(Table):
    title: Text
    of: Formula
    """The number to summarise."""
    where: Formula = ""
    by: list[str] = Field(default_factory=list)
    """Variables to group by."""
    beyond: Formula = ""
    """A condition whose share is counted."""
    published: Text = ""


class Plot(Table):
    x: Formula
    y: Formula = ""
    """Left out for a histogram of x."""
    by: str = ""
    where: Formula = ""
    lines: bool = False
    mark: float | None = None
    """A value to rule a line at."""
    caption: Text = ""


class Study(Table):
    title: Text = ""
    about: Text = ""
    base: Any
    """A member file's name, or the member itself as a table."""
    vary: dict[str, Any] = Field(min_length=1)
    """Lists or ranges, under a place in the member file or a variable's name."""
    let: dict[str, Formula] = Field(default_factory=dict)
    keep: Formula = ""
    finding: list[Finding] = Field(default_factory=list)
    plot: list[Plot] = Field(default_factory=list)

    @field_validator("vary")
    @classmethod
    def _expand(cls, vary: dict[str, Any]) -> dict[str, list[Any]]:
        lists = dict(_flattened(vary))
        if math.prod(map(len, lists.values())) > sizes.ROWS:
            raise ValueError(f"the combinations exceed the limit of {sizes.ROWS}; use fewer values")
        return lists

    def points(self) -> Iterator[dict[str, Any]]:
        """Yields the variables of each member that the study keeps. A table in a list sets several together."""
        for combination in product(*self.vary.values()):
            point: dict[str, Any] = {}
            for name, value in zip(self.vary, combination, strict=True):
                if isinstance(value, dict) and not is_place(name):
                    point |= value
                else:
                    point[name] = value
            for name, text in self.let.items():
                point[name] = evaluate(text, point)
            if not self.keep or evaluate(self.keep, point):
                yield point

    def member(self, point: Mapping[str, Any]) -> dict[str, Any]:
        document: dict[str, Any] = _filled(self.base, point)
        for place, value in point.items():
            if is_place(place):
                _set(document, place, copy.deepcopy(value))
        return document

    def forces(self, point: Mapping[str, Any]) -> object:
        """Returns the `forces` key of a point's member, without building the rest of it."""
        if "forces.file" in point:
            return point["forces.file"]
        return _filled(self.base.get("forces"), point)


def is_place(name: str) -> bool:
    """Whether a name is a path into the member file, such as steel.Fy, and not a variable."""
    return "." in name


def _flattened(vary: Mapping[str, Any], within: str = "") -> Iterator[tuple[str, list[Any]]]:
    for name, values in vary.items():
        if isinstance(values, dict) and "from" not in values:
            yield from _flattened(values, f"{within}{name}.")
        elif isinstance(values, dict):
            yield within + name, _range(within + name, values)
        elif isinstance(values, list) and values:
            yield within + name, values
        else:
            raise ValueError(
                f"{within}{name} needs a list of values, or a range such as {{ from = 10, to = 20, count = 5 }}"
            )


def _range(name: str, given: Mapping[str, Any]) -> list[float]:
    numbers = all(isinstance(value, int | float) and abs(value) < sizes.MAGNITUDE for value in given.values())
    if numbers and set(given) == {"from", "to", "count"} and 1 <= given["count"] <= sizes.ROWS:
        values = np.linspace(given["from"], given["to"], int(given["count"]))
    elif (
        numbers
        and set(given) == {"from", "to", "step"}
        and given["step"]
        and 0 <= (given["to"] - given["from"]) / given["step"] <= sizes.ROWS
    ):
        values = np.arange(given["from"], given["to"] + given["step"] * 1e-6, given["step"])
    else:
        raise ValueError(
            f"{name}: a range takes bare numbers for from, to, and either count or step, "
            f"giving at most {sizes.ROWS} values"
        )
    return [float(f"{value:.12g}") for value in values]


def evaluate(text: str, variables: Mapping[str, Any]) -> float:
    for name in names_in(text):
        if not isinstance(variables.get(name), int | float):
            raise ValueError(
                f"{quoted(text)}: {name} is not a number of this study.{suggest(name, set(variables) - {name})}"
            )
    return value_of(parse(text), lambda name: float(variables[name]))


def _filled(item: Any, point: Mapping[str, Any]) -> Any:
    """Returns a copy with each "= formula" replaced by its value."""
    if isinstance(item, dict):
        return {key: _filled(value, point) for key, value in item.items()}
    if isinstance(item, list):
        return [_filled(value, point) for value in item]
    if isinstance(item, str) and item.startswith("="):
        text = item[1:].strip()
        return copy.deepcopy(point[text]) if text in point else evaluate(_formula(text), point)
    return item


def _set(document: dict[str, Any], place: str, value: Any) -> None:
    parts = re.findall(r"[^.\[\]]+", place) or [""]
    keys = [int(part) - 1 if part.isdigit() else part for part in parts]
    try:
        if place == "member.length":
            units = units_of(document)
            old = measure(document["member"]["length"], LENGTH, units)
            _stretch(document, measure(value, LENGTH, units) / old, units)
        holder: Any = document
        for key in keys[:-1]:
            if isinstance(holder, dict) and isinstance(key, str):
                holder.setdefault(key, {})
            holder = holder[key]
        if -1 in keys:  # Indices count from 1, so [0] does not exist.
            raise IndexError
        holder[keys[-1]] = value
    except (KeyError, IndexError, TypeError, ZeroDivisionError):
        raise ValueError(
            f"vary: the base member has no {quoted(place)}; write places as member.top_flange[1].t, counting from 1"
        ) from None


def _stretch(item: Any, factor: float, units: Any) -> None:
    """Moves every position in proportion to the length."""
    if isinstance(item, list):
        for entry in item:
            _stretch(entry, factor, units)
    elif isinstance(item, dict):
        for key, value in item.items():
            if key in ("at", "from", "to", "every"):
                item[key] = measure(value, LENGTH, units) * factor
            else:
                _stretch(value, factor, units)


def with_value(document: Mapping[str, Any], place: str, value: Any) -> dict[str, Any]:
    """Returns a member file with one value changed. A new length moves every position in proportion."""
    changed = copy.deepcopy(dict(document))
    _set(changed, place, value)
    return changed


def read_study(path: Path) -> tuple[Study, Path]:
    """Returns the study with its base member read in, and the file that holds that member."""
    try:
        study = Study.model_validate(read_document(path))
    except ValidationError as error:
        raise InputError(str(path), problems_of(error, Study)) from None
    base = path
    if isinstance(study.base, str):
        base = path.parent / study.base
        study.base = read_document(base)
    if not isinstance(study.base, dict):
        raise InputError(str(path), 'base: give a member file, as in base = "rafter.toml", or a [base] table')
    return study, base
