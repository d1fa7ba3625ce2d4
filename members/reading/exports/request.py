"""Holds what the member file asks of an export, and builds errors that suggest lines for [forces]."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from haunch.engine.quantity import Dimension, Units
from haunch.members.reading.fields import Measured
from haunch.members.reading.measures import unit_factor
from haunch.members.reading.messages import ForcesError
from haunch.members.reading.tables.forces_schema import Forces


@dataclass(frozen=True)
class Request:
    source: str
    stated: Forces
    units: Units
    length: float | None
    is_combined: bool
    """Whether the member file adds the loads up in combinations of its own."""

    @property
    def columns(self) -> dict[str, str]:
        return {key: heading for key, heading in self.stated.columns if heading is not None}

    def refusal(self, *problems: str) -> ForcesError:
        return ForcesError(self.source, problems)

    def offer(self, problem: str, remarks: Mapping[str, str] | None = None, **changes: object) -> ForcesError:
        """Returns an error that suggests a [forces] table with these `changes`. `remarks` become its comments."""
        keys = self.stated.values_by_key(typed_only=True) | {"columns": self.columns} | changes
        lines = ["[forces]"]
        for key in Forces.model_fields:
            if keys.get(key):
                remark = f"   # {remarks[key]}" if remarks and key in remarks else ""
                lines.append(f"{key} = {as_toml(keys[key])}{remark}")
        return ForcesError(self.source, [problem], lines)


def as_toml(value: object) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{key} = {as_toml(each)}" for key, each in value.items()) + " }"
    if isinstance(value, list):
        return "[" + ", ".join(map(as_toml, value)) + "]"
    return json.dumps(value.typed if isinstance(value, Measured) else value, ensure_ascii=False)


class Scale(NamedTuple):
    """Formats a value for a message, in the unit that the table uses."""

    unit: str
    factor: float

    @classmethod
    def of(cls, unit: str, dimension: Dimension, units: Units) -> "Scale":
        if unit:
            return cls(unit, unit_factor(unit, dimension, units))
        return cls(units.bare_label(dimension), units.scale(dimension))

    def __call__(self, value: float) -> str:
        return f"{float(f'{value / self.factor:.5g}'):.12g} {self.unit}"
