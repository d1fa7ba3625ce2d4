"""Field types and the base class for the pydantic models of input files."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Annotated, Any, get_args

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainValidator,
    ValidationInfo,
    WithJsonSchema,
)
from pydantic.fields import FieldInfo

from haunch.engine.quantity import DIMENSION_NAMES, UNIT_SYSTEMS, US, Dimension, Quantity, Units
from haunch.engine.spelling import suggest
from haunch.members.errors import clean_name, quoted

from . import sizes
from .measures import measure, tidy


@dataclass
class Context:
    """What validators need to know about the rest of the file. A value that is itself invalid is None."""

    units: Units
    length: float | None = None
    parts: list[str] | None = None
    """The names of the file's loads."""
    loads: list[str] | None = None
    """The names of what is checked: the combinations, or else the loads."""
    paths: Iterable[str] = ()
    sources: Iterable[str] = ()
    quantities: Mapping[str, Quantity] = field(default_factory=dict)


def context(info: ValidationInfo) -> Context:
    assert isinstance(info.context, Context)
    return info.context


class Measured(float):
    """A value in consistent units that remembers how it was typed."""

    typed: object
    dimension: Dimension


def measured(value: object, dimension: Dimension, units: Units, positive: bool = False) -> Measured:
    """Reads a typed value, and keeps the text beside the number. `positive` refuses zero and less."""
    # In an SI file, the comma in 1,375 may mark decimals or thousands.
    number = Measured(measure(value, dimension, units, mark="." if units.name == "us" else "?"))
    if positive and number <= sizes.LEAST:
        raise ValueError(f"must be greater than zero, not {quoted(value)}; correct it")
    number.typed, number.dimension = value, dimension
    return number


def number(dimension: Dimension, positive: bool = False) -> PlainValidator:
    """Returns a validator for a number of this dimension, typed with or without a unit."""
    typed = Annotated[float | str, Field(json_schema_extra={"dimension": DIMENSION_NAMES[dimension]})]
    return PlainValidator(
        lambda value, info: measured(value, dimension, context(info).units, positive), json_schema_input_type=typed
    )


def _text(value: object) -> str:
    if isinstance(value, bool | dict | list) or value is None:
        raise ValueError("expected text; put it in quotes")
    if len(str(value)) > sizes.TEXT_CHARACTERS:
        raise ValueError(f"text may have at most {sizes.TEXT_CHARACTERS} characters; shorten it")
    return clean_name(str(value))


Text = Annotated[str, PlainValidator(_text), WithJsonSchema({"type": "string"})]


def one_of(value: object, choices: Iterable[str], kind: str = "") -> str:
    """Returns the choice that a value names, in any letter case. `kind` names the choices in the error."""
    known = {choice.lower(): choice for choice in choices}
    word = tidy(str(value)[:100]).lower().replace("centre", "center")
    if word not in known:
        expected = f"a known {kind}" if kind else "a choice here"
        wrong = f"{quoted(value)} is not {expected}."
        raise ValueError(f"{wrong}{suggest(word, known.values())} Use one of: {', '.join(known.values())}")
    return known[word]


def units_of(document: Mapping[str, Any]) -> Units:
    """Returns a document's system of units, or US if it is invalid, which validation reports later."""
    with suppress(ValueError):
        return UNIT_SYSTEMS[one_of(document.get("units"), UNIT_SYSTEMS)]
    return US


def part_named(name: str, info: ValidationInfo) -> str:
    """Returns the name of the file's load that `name` refers to, or raises ValueError."""
    name, parts = clean_name(name), context(info).parts
    return name if not parts or name in parts else one_of(name, parts, "load")


def choice(literal: Any) -> BeforeValidator:
    return BeforeValidator(lambda value: one_of(value, get_args(literal)))


class Table(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True, use_attribute_docstrings=True)

    @classmethod
    def fields_by_key(cls) -> dict[str, FieldInfo]:
        """Returns the fields by their keys in the file, which differ where Python reserves the word."""
        return {info.alias or name: info for name, info in cls.model_fields.items()}

    def values_by_key(self, typed_only: bool = False) -> dict[str, Any]:
        fields = type(self).model_fields
        return {
            fields[name].alias or name: value for name, value in self if not typed_only or name in self.model_fields_set
        }


def place_of(location: Iterable[int | str]) -> str:
    """Writes a pydantic location as the user knows it, such as member.top_flange[2].t, counting from 1."""
    return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part[:60]}" for part in location).lstrip(".")


def tables_in(annotation: Any) -> list[type[Table]]:
    if isinstance(annotation, type) and issubclass(annotation, Table):
        return [annotation]
    return [table for argument in get_args(annotation) for table in tables_in(argument)]
