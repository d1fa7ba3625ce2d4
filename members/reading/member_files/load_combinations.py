"""Makes the loads that are checked: the file's own, or its combinations of them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from haunch.members.bridge_loads import fatigue_load, with_stud_regions
from haunch.members.combinations import combine, heights_of
from haunch.members.errors import quoted
from haunch.members.model import Load, Member
from haunch.members.reading.messages import listing

from .member_builder import snapper, with_typed_lateral_stress
from .schema import Combination, LoadCase, MemberFile

FATIGUE = "Fatigue"
"""The name of the one load that serves for both of the fatigue combinations."""


class Loading(NamedTuple):
    loads: list[Load]
    parts: dict[str, list[int]]
    """For each load's name, the indices of the file's loads that it combines."""
    warnings: list[str]


def loading_of(file: MemberFile, member: Member, typed: Sequence[Load], names: Sequence[str]) -> Loading:
    """Returns the loads to check. `typed` are the file's loads, and `names` are the combinations' names."""
    typed = [_with_stage(load, file) for load in typed]
    loading = _sums(file, member, typed, names)
    if file.bridge and file.bridge.fatigue:
        named = {load.name: load for load in typed}
        DC, DW, trucks = ([named[name] for name in getattr(file.bridge, role)] for role in ("DC", "DW", "fatigue"))
        service = [load for load in loading.loads if load.kind == "service"]
        loading.loads.append(fatigue_load(FATIGUE, member, DC, DW, trucks, service))
        loading.parts[FATIGUE] = [typed.index(load) for load in (*DC, *DW, *trucks)]
        if len(trucks) == 1:
            loading.warnings.append(
                f"Fatigue has only the load {quoted(trucks[0].name)}, so each range is taken from zero. "
                "A moving truck reverses the shear, and the moment of a continuous span. List both its extremes."
            )
    if file.deck and (file.deck.studs or (file.bridge and file.bridge.live)):
        return loading._replace(loads=with_stud_regions(member, loading.loads))
    return loading


def _sums(file: MemberFile, member: Member, typed: Sequence[Load], names: Sequence[str]) -> Loading:
    if not (file.combination or (file.bridge and file.bridge.fatigue)):
        loads = [
            _made_composite(replace(load, kind_doubted=_is_doubted(table, [load])), member)
            for table, load in zip(file.load, typed, strict=True)
        ]
        return Loading(loads, {load.name: [number] for number, load in enumerate(typed)}, list(_stage_warning(file)))
    numbers = {load.name: number for number, load in enumerate(typed)}
    loading = Loading([], {}, list(_unused(file, typed)))
    for name, combination in zip(names, file.combination, strict=True):
        parts = [(float(factor), typed[numbers[part]]) for part, factor in combination.factors.items() if factor]
        load = _made_composite(combine(name, combination.kind, parts, member), member)
        load = replace(load, kind_doubted=_is_doubted(combination, [part for _, part in parts]))
        if more := combination.lateral_stress:
            load = with_typed_lateral_stress(load, more.model_dump(), snapper(member.length))
        loading.loads.append(load)
        loading.parts[name] = [numbers[part.name] for _, part in parts]
        if len(heights_of(parts, member)) > 1 and not load.composite:
            loading.warnings.append(f"The loads of {name} act at different heights. All were taken at: {load.height}.")
    return loading


def _is_doubted(table: LoadCase | Combination, parts: Sequence[Load]) -> bool:
    """Whether a load has no `kind`, though it acts on the bare steel alone or has a part that is for construction."""
    suggested = all(part.on_steel for part in parts) or any(part.kind == "construction" for part in parts)
    return suggested and "kind" not in table.model_fields_set


def _with_stage(load: Load, file: MemberFile) -> Load:
    deck, permanent = file.deck, [*file.bridge.DC, *file.bridge.DW] if file.bridge else []
    if deck and load.name in deck.on_steel:
        return replace(load, on_steel=load.moment)
    if deck and load.name in (*deck.long_term, *permanent):
        return replace(load, long_term=load.moment)
    return load


def _made_composite(load: Load, member: Member) -> Load:
    """Marks a load as acting on the hardened deck, if it does. Its height then no longer affects buckling."""
    if member.deck is None or load.kind == "construction":
        return load
    return replace(load, composite=True, height="mid-depth")


def _stage_warning(file: MemberFile) -> Iterator[str]:
    if file.deck and file.deck.on_steel + file.deck.long_term and len(file.load) > 1:
        yield "There is no [[combination]], so each load was checked alone and the stages were not added. Write one."


def _unused(file: MemberFile, typed: Sequence[Load]) -> Iterator[str]:
    kinds: dict[str, set[str]] = {}
    for combination in file.combination:
        for name in (name for name, factor in combination.factors.items() if factor):
            kinds.setdefault(name, set()).add(combination.kind)
    trucks = file.bridge.fatigue if file.bridge else []
    if unused := [quoted(load.name) for load in typed if load.name not in (*kinds, *trucks)]:
        yield f"No combination uses {listing(unused)}, which was therefore not checked. Give it a factor, or remove it."
    for load in typed:
        if load.kind != "strength" and load.kind not in kinds.get(load.name, {load.kind}):
            yield f'The kind of {quoted(load.name)} is "{load.kind}", but only a combination\'s own kind counts.'
