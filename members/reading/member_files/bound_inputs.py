"""The keys of a member file that the rules read as they are typed.

Such a key has a `Quantity` in its annotation, and needs no other declaration:

    width: Annotated[Size, Quantity("b_s", LENGTH, "Effective width of the slab")]

It is 0 if it is left out. In a list of tables that each have a position, it is 0 everywhere but at those positions.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

from haunch.engine.quantity import Quantity
from haunch.members.model import Inputs
from haunch.members.reading.fields import Table, tables_in
from haunch.members.reading.positions import places

from .schema import MemberFile

_OF_THE_MEMBER = ("steel", "member", "deck", "bridge", "check")


class _Binding(NamedTuple):
    keys: tuple[str, ...]
    quantity: Quantity
    default: float


def bound_quantities() -> list[Quantity]:
    return [binding.quantity for binding in _bindings()]


def typed_inputs(file: MemberFile, snap: Callable[[float], float]) -> Inputs:
    """`snap` gives the position to use for one that was typed."""
    whole, placed = dict(default_inputs().whole), {}
    for (*tables, key), quantity, _ in _bindings():
        holder: Any = file
        for name in tables:
            holder = getattr(holder, name, None)
        if isinstance(holder, list):
            found = ((places(each.values_by_key(), file.member.length), getattr(each, key)) for each in holder)
            placed[quantity.name] = [(snap(x), float(value or 0)) for positions, value in found for x in positions]
        elif holder is not None:
            whole[quantity.name] = float(getattr(holder, key) or 0)
    return Inputs(whole, placed)


@cache
def default_inputs() -> Inputs:
    return Inputs({binding.quantity.name: binding.default for binding in _bindings()}, {})


@cache
def _bindings() -> list[_Binding]:
    return list(_bindings_in(MemberFile, ()))


def _bindings_in(table: type[Table], keys: tuple[str, ...]) -> Iterator[_Binding]:
    for name, field in table.model_fields.items():
        for quantity in (each for each in field.metadata if isinstance(each, Quantity)):
            assert keys and keys[0] in _OF_THE_MEMBER, f"{quantity.name}: only a key of the member can be bound"
            quantity = replace(quantity, origin=f"Member file, [{keys[0]}]", along="at" in table.model_fields)
            default = 0 if field.is_required() or quantity.along else field.default
            yield _Binding((*keys, name), quantity, float(default or 0))
        for inner in tables_in(field.annotation):
            yield from _bindings_in(inner, (*keys, name))
