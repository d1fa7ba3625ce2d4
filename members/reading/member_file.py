"""Validates a member file and builds the member and the loads that it describes."""

from bisect import bisect
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from haunch.engine.quantity import LENGTH, UNIT_SYSTEMS, US, Quantity, Units
from haunch.members.errors import InputError, clean_name, quoted
from haunch.members.model import (
    DEFAULT_MODULI,
    FORMAT,
    Brace,
    Load,
    Member,
    Plate,
    Settings,
    depth_runs,
    force_curves,
    join_plates,
)

from . import sizes
from .fields import Context, measured, problems_of
from .files import check_nesting
from .schema import SNAP, Forces, MemberFile, forces_table


@dataclass(frozen=True)
class Job:
    source: str
    document: dict[str, Any]
    """The file as typed, with any table of forces written in as loads."""
    file: MemberFile
    units: Units
    member: Member
    loads: list[Load]
    settings: Settings
    tables: list[Path]
    """Other files that were read."""
    notes: list[str] = field(default_factory=list)
    """How they were read. These are shown, but are no part of a saved result."""


def validate(
    typed: Mapping[str, Any],
    source: str,
    folder: Path,
    paths: Iterable[str],
    sources: Iterable[str],
    quantities: Mapping[str, Quantity],
) -> Job:
    check_nesting(typed, source)
    document = _without_nulls({key: value for key, value in typed.items() if key != "$schema"})
    if isinstance(version := document.get("format"), int) and version > FORMAT:
        raise InputError(source, f"format: this file is in format {version}, newer than {FORMAT}; upgrade Haunch")
    units = UNIT_SYSTEMS.get(str(document.get("units")).strip().lower(), US)
    known = Context(units, paths=paths, sources=sources, quantities=quantities)
    with suppress(ValueError, KeyError, TypeError):
        known.length = float(measured(document["member"]["length"], LENGTH, units, positive=True))
    tables = forces_files(document.get("forces"), folder)
    notes: list[str] = []
    try:
        notes = _write_in_forces(document, tables, known)
        problems = _gather_loads(document, known)
    except InputError as error:
        problems = error.problems
    try:
        file = MemberFile.model_validate(document, context=known)
    except ValidationError as error:
        raise InputError(source, problems_of(error, MemberFile) + problems) from None
    if len(file.load) * (len(file.member.braces) + 1) > sizes.CASES:
        problems.append(f"load: loads times unbraced lengths exceed the limit of {sizes.CASES}; split the file")
    if problems:
        raise InputError(source, problems)
    member, loads = _build(file, known.loads or [])
    options = file.check
    settings = Settings(
        units.name,
        options.basis == "ASD",
        options.keep_torsion,
        (options.left_end, options.right_end),
        options.continuous,
        options.in_plane_length and float(options.in_plane_length),
    )
    return Job(source, document, file, units, member, loads, settings, tables, notes)


def forces_files(forces: object, folder: Path) -> list[Path]:
    """The file that a member's `forces` names, if it names one."""
    name = forces.get("file") if isinstance(forces, dict) else forces
    return [folder / name.replace("\\", "/")] if isinstance(name, str) and name else []


def _without_nulls(item: Any) -> Any:
    """A copy in which a key set to JSON's null is left out."""
    if isinstance(item, dict):
        return {key: _without_nulls(value) for key, value in item.items() if value is not None}
    return [_without_nulls(value) for value in item] if isinstance(item, list) else item


def _write_in_forces(document: dict[str, Any], tables: list[Path], known: Context) -> list[str]:
    """Replaces a table of forces by its loads and warnings. Returns the notes on how it was read."""
    if not tables:
        return []
    if "load" in document:
        raise InputError("forces", "forces: the file has both `forces` and [[load]]; keep one")
    from .forces import read_forces

    try:
        stated = Forces.model_validate(forces_table(document["forces"]))
    except ValidationError:
        return []  # `forces` stays in the document, and is refused with the file's other problems.
    try:
        table = read_forces(tables[0], stated, known.units, known.length)
    except InputError as error:
        raise InputError("forces", [f"forces: {error.source}: {problem}" for problem in error.problems]) from None
    height = {"load_height": document.pop("forces_load_height")} if "forces_load_height" in document else {}
    document["load"] = [load | height for load in table.loads]
    del document["forces"]
    if table.warnings and isinstance(document.setdefault("warnings", []), list):
        document["warnings"] += table.warnings
    return table.notes


def _gather_loads(document: dict[str, Any], known: Context) -> list[str]:
    """Notes the loads' names. Returns the problems."""
    if document.get("forces"):
        return []
    if "forces_load_height" in document:
        return ["forces_load_height: this goes with `forces`; in a [[load]], write load_height"]
    if isinstance(document.get("load"), dict):
        document["load"] = [document["load"]]
    if not document.get("load"):
        return ['load: missing; add a [[load]] with its moment, or forces = "forces.csv" at the top']
    if not isinstance(document["load"], list):
        return []
    loads = [load for load in document["load"] if isinstance(load, dict)]
    for load in loads:
        if "w" in load:
            load.setdefault("moment", 0)
    known.loads = [clean_name(str(load.get("name", ""))) or f"load {n}" for n, load in enumerate(loads, 1)]
    repeated = [name for name, count in Counter(known.loads).items() if count > 1]
    return [f"load: more than one load is named {quoted(name)}; give each its own name" for name in repeated]


def _snapper(length: float) -> Callable[[float], float]:
    """Maps each position to an earlier one within SNAP, so that two ways to type a place leave no sliver."""
    seen = [0.0, length]

    def snap(x: float) -> float:
        index = bisect(seen, x)
        for near in seen[max(index - 1, 0) : index + 1]:
            if abs(near - x) <= SNAP * length:
                return near
        seen.insert(index, float(x))
        return float(x)

    return snap


def _build(file: MemberFile, names: list[str]) -> tuple[Member, list[Load]]:
    geometry, steel, length = file.member, file.steel, float(file.member.length)
    snap = _snapper(length)
    held: dict[float, Brace] = {}
    for brace in geometry.braces:
        if 0 < (x := snap(brace.at)) < length:
            held[x] = Brace(x, brace.holds if x not in held or held[x].holds == brace.holds else "both")
    layers = [
        [
            (
                snap(length if p.to is None else p.to),
                Plate(float(getattr(p, "b", 0)), float(p.t), float(p.Fy or steel.Fy)),
            )
            for p in plates
        ]
        for plates in (geometry.top_flange, geometry.bottom_flange, geometry.web)
    ]
    E, G = DEFAULT_MODULI[file.units]
    member = Member(
        length,
        depth_runs([(snap(point.at), float(point.h), point.shape == "parabola") for point in geometry.web_depth]),
        join_plates(*layers),
        float(steel.E or E),
        float(steel.G or G),
        geometry.straight,
        geometry.fabrication == "rolled",
        tuple(sorted(held.values())),
        tuple(snap(point.at) for point in geometry.web_depth if point.stiffener),
    )
    loads = [
        Load(
            name,
            force_curves([(snap(point.at), float(point.M)) for point in load.moment], float(load.w)),
            force_curves([(snap(point.at), float(point.P)) for point in load.axial]) if load.axial else (),
            load.load_height,
        )
        for name, load in zip(names, file.load, strict=True)
    ]
    return member, loads
