"""Validates a member file and builds the member and the loads that it describes."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pydantic import ValidationError

from haunch.engine.quantity import LENGTH, Quantity, Units
from haunch.members.curves import largest
from haunch.members.display import Display, Unit
from haunch.members.errors import InputError, clean_name, quoted
from haunch.members.model import FORMAT, SIDES, End, Load, Member, Settings
from haunch.members.reading import sizes
from haunch.members.reading.fields import Context, measured, one_of, units_of
from haunch.members.reading.messages import ForcesError, problems_of
from haunch.members.reading.positions import as_list, places
from haunch.members.reading.tables.forces_schema import Forces, forces_table
from haunch.members.reading.text_files import check_nesting
from haunch.members.results import MadeLoad
from haunch.members.roundoff import bends_sideways, noise_of

from .bare_lengths import bare_lengths
from .bound_inputs import typed_inputs
from .brace_builder import held_on_one_flange, held_tips, mechanisms
from .bridge_combinations import Recipe, as_combinations, bridge_warnings, made_by_bridge, missing_minima
from .bridge_schema import ROLES
from .load_combinations import loading_of
from .member_builder import build_load, build_member, snapper, with_deck
from .point_builder import point_problems, point_warnings, with_concentrated, with_points
from .report_schema import display_of
from .schema import FOR_A_BRIDGE, MemberFile

if TYPE_CHECKING:
    from haunch.members.reading.tables.force_table import ForceTable

TableReader = Callable[[Forces, Units, float | None, bool], "ForceTable"]
"""Takes the [forces] table, the units, the member's length, and whether the loads are parts of combinations."""

_FIXITIES: dict[str, End] = {"warping-fixed": "warping-fixed", "lateral-fixed": "lateral-fixed", "fixed": "fixed"}


@dataclass(frozen=True)
class Job:
    source: str
    document: dict[str, Any]
    """The file as typed, with any table of forces written in as loads."""
    file: MemberFile
    units: Units
    member: Member
    loads: list[Load]
    """The loads to check, which are the combinations if there are any."""
    parts: dict[str, list[int]]
    """For each of `loads`, the indices of the file's loads that it is made from."""
    part_names: list[str]
    settings: Settings
    tables: list[Path]
    """Other files that were read."""
    display: Display
    made: list[MadeLoad]
    """The combinations that [bridge] made. Those that are sums follow the typed ones in `file.combination`."""
    notes: list[str] = field(default_factory=list)
    """How the `tables` were read. These are shown, but not saved in a result."""


def validate(
    typed: Mapping[str, Any],
    source: str,
    folder: Path,
    paths: Iterable[str],
    sources: Iterable[str],
    quantities: Mapping[str, Quantity],
    recipes: Sequence[Recipe],
    read_table: TableReader | None = None,
) -> Job:
    """Builds a job or raises InputError. `read_table` supplies the table of forces in place of a file."""
    check_nesting(typed, source)
    document = _without_nulls({key: value for key, value in typed.items() if key != "$schema"})
    version = document.get("format")
    if isinstance(version, int) and version > FORMAT:
        raise InputError(source, f"format: this file is in format {version}, newer than {FORMAT}; upgrade Haunch")
    units = units_of(document)
    known = Context(units, paths=paths, sources=sources, quantities=quantities)
    with suppress(ValueError, KeyError, TypeError):
        known.length = float(measured(document["member"]["length"], LENGTH, units, positive=True))
    tables = forces_files(document.get("forces"), folder)
    notes: list[str] = []
    offered: Sequence[str] = ()
    try:
        notes = _write_in_forces(document, tables, known, read_table)
        problems = _gather_loads(document, known)
    except InputError as error:
        problems = error.problems
        offered = _lines_offered(error)
    try:
        file = MemberFile.model_validate(document, context=known)
    except ValidationError as error:
        raise ForcesError(source, problems_of(error, MemberFile) + problems, offered) from None
    problems += _size_problems(file)
    if problems:
        raise ForcesError(source, problems, offered)
    moments = (point.M for load in file.load for point in load.moment)
    display = display_of(file.report, file.member, moments, units)
    member, typed_loads = _build(file, known.parts or [], display.along)
    settings = _settings(file, member)
    problems = [*mechanisms(member, settings.ends), *_uniform_loads_without_support_moments(file, member)]
    if problems := [*problems, *point_problems(member, file, typed_loads, units)]:
        raise InputError(source, problems)
    file.warnings += point_warnings(member, file, typed_loads, units)
    file.warnings += held_tips(member, (file.check.left_end, file.check.right_end))
    file.warnings += bare_lengths(file, member, units)
    named = {load.name: load for load in typed_loads}
    file.warnings += bridge_warnings(file, named)
    made = made_by_bridge(file, named, recipes)
    names = _names(document.get("combination") or [], "combination")
    file.combination += as_combinations(made)
    names += [each.name for each in file.combination[len(names) :]]
    loading = loading_of(file, member, typed_loads, names)
    if made and (problems := _name_problems(file, [load.name for load in loading.loads])):
        raise InputError(source, problems)
    file.warnings += [*loading.warnings, *missing_minima(file, member, named, recipes, display)]
    if "paths" not in file.check.model_fields_set and _is_for_aashto(file, member, loading.loads):
        file.check.paths = [FOR_A_BRIDGE, *file.check.paths]
    return Job(
        source=source,
        document=document,
        file=file,
        units=units,
        member=member,
        loads=loading.loads,
        parts=loading.parts,
        part_names=known.parts or [],
        settings=settings,
        tables=tables,
        display=display,
        made=made,
        notes=notes,
    )


def _is_for_aashto(file: MemberFile, member: Member, loads: Sequence[Load]) -> bool:
    """Whether the member is a bridge girder, with no basis or force that the AASHTO paths do not take."""
    beyond = (
        largest(load.axial) > noise_of(member, load).axial or bends_sideways(member, load.minor_moment)
        for load in loads
    )
    return bool(file.deck or file.bridge) and file.check.basis == "LRFD" and not any(beyond)


def forces_files(forces: object, folder: Path) -> list[Path]:
    """Lists the file that a member's `forces` names, if any."""
    name = forces.get("file") if isinstance(forces, dict) else forces
    return [folder / name.replace("\\", "/")] if isinstance(name, str) and name else []


def _without_nulls(item: Any) -> Any:
    if isinstance(item, dict):
        return {key: _without_nulls(value) for key, value in item.items() if value is not None}
    if isinstance(item, list):
        return [_without_nulls(value) for value in item]
    return item


def _write_in_forces(
    document: dict[str, Any], tables: list[Path], known: Context, read_table: TableReader | None
) -> list[str]:
    """Replaces a table of forces by its loads and warnings. Returns the notes on it."""
    if not tables:
        return []
    if "load" in document:
        raise InputError("forces", "forces: the file has both `forces` and [[load]]; keep one")
    from .forces_file import read_forces  # Slow to load, and most files have no table.

    try:
        stated = Forces.model_validate(forces_table(document["forces"]), context=known)
    except ValidationError:
        return []  # `forces` stays in the document, and is refused with the file's other problems.
    geometry = document.get("member")
    stated._reads_reactions = isinstance(geometry, dict) and bool(
        geometry.get("supports") or geometry.get("load_points")
    )
    try:
        read = read_table or partial(read_forces, tables[0])
        table = read(
            stated, known.units, known.length, bool(document.get("combination")) or _makes_combinations(document)
        )
    except InputError as error:
        problems = [f"forces: {error.source}: {problem}" for problem in error.problems]
        raise ForcesError("forces", problems, _lines_offered(error)) from None
    document["load"] = table.loads
    if "forces_load_height" in document:
        height = document.pop("forces_load_height")
        for load in table.loads:
            load["load_height"] = height
    del document["forces"]
    if table.warnings and isinstance(document.setdefault("warnings", []), list):
        document["warnings"] += table.warnings
    # A saved result holds no table, and must still show its moments in the table's unit.
    if table.moment_unit and isinstance(report := document.get("report", {}), dict) and not report.get("moment"):
        document["report"] = report | {"moment": table.moment_unit}
    return table.notes


def _lines_offered(error: InputError) -> Sequence[str]:
    return error.lines if isinstance(error, ForcesError) else ()


def _gather_loads(document: dict[str, Any], known: Context) -> list[str]:
    """Normalises the loads and combinations, and records their names in `known`. Returns the problems."""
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
        if load.keys() & {"w", "minor_moment", "lateral_stress", "axial"}:
            load.setdefault("moment", 0)
    known.parts = known.loads = _names(loads, "load")
    problems = _repeated(known.parts, "load")
    combinations = as_list(document.get("combination"))
    if combinations and isinstance(combinations, list):
        document["combination"] = combinations
        known.loads = _names([each for each in combinations if isinstance(each, dict)], "combination")
        problems += _repeated(known.loads, "combination")
    if _makes_combinations(document):
        known.loads = None  # They are not known until the loads have been read.
    return problems


def _makes_combinations(document: Mapping[str, Any]) -> bool:
    bridge = document.get("bridge")
    return isinstance(bridge, dict) and any(bridge.get(role) for role in ROLES)


def _name_problems(file: MemberFile, names: list[str]) -> list[str]:
    """Checks the names that could not be checked until [bridge] had made its combinations."""
    problems = _repeated(names, "combination")
    for key, entries in (("given", file.given), ("claim", file.claim)):
        for number, entry in enumerate(entries, 1):
            try:
                entry.load = entry.load and one_of(entry.load, names, "load")
            except ValueError as error:
                problems.append(f"{key}[{number}].load: {error}")
    return problems


def _names(tables: list[dict[str, Any]], key: str) -> list[str]:
    return [clean_name(str(table.get("name", ""))) or f"{key} {n}" for n, table in enumerate(tables, 1)]


def _repeated(names: list[str], key: str) -> list[str]:
    repeated = [name for name, count in Counter(names).items() if count > 1]
    return [f"{key}: more than one {key} is named {quoted(name)}; give each its own name" for name in repeated]


def _uniform_loads_without_support_moments(file: MemberFile, member: Member) -> Iterator[str]:
    for number, load in enumerate(file.load, 1):
        if any(member.tips) and load.w and not any(point.M for point in load.moment):
            yield (
                f"load[{number}].moment: `w` adds only the moments of a simple span, and this member has a free end; "
                "give the moments at the supports too, as in −w·L²/2 at the root of a cantilever"
            )


def _size_problems(file: MemberFile) -> Iterator[str]:
    described = file.member.model_dump(
        include={"braces", "stiffeners", "load_points", "holes", "details"}, by_alias=True
    )
    counts = {key: sum(len(places(each, file.member.length)) for each in listed) for key, listed in described.items()}
    for key, count in counts.items():
        if count > sizes.PARTS:
            yield f"member.{key}: there are {count}, more than the limit of {sizes.PARTS}; check the spacings' units"
    if len(file.combination or file.load) * (counts["braces"] + 1) > sizes.CASES:
        yield f"load: loads times unbraced lengths exceed the limit of {sizes.CASES}; split the file"


def _settings(file: MemberFile, member: Member) -> Settings:
    options = file.check
    left, right = (_FIXITIES.get(end, "fork") for end in (options.left_end, options.right_end))
    # An overhang stands only by its continuity with the back span.
    overhangs = any(member.free_ends) and any(brace.holds == "both" for brace in member.braces)
    return Settings(
        units=file.units,
        asd=options.basis == "ASD",
        ends=("free" if member.free_ends[0] else left, "free" if member.free_ends[1] else right),
        continuous=options.continuous or overhangs,
        in_plane_length=None if options.in_plane_length is None else float(options.in_plane_length),
        second_order=options.second_order,
    )


def _build(file: MemberFile, names: list[str], along: Unit) -> tuple[Member, list[Load]]:
    described = file.model_dump(include={"member", "steel", "deck", "load"}, by_alias=True)
    snap = snapper(float(file.member.length))
    geometry, ends = described["member"], {0.0: file.check.left_end, float(file.member.length): file.check.right_end}
    stated = [key in file.check.model_fields_set for key in ("left_end", "right_end")]
    left, right = (
        not is_stated and held_on_one_flange(geometry["braces"], x, snap)
        for x, is_stated in zip(ends, stated, strict=True)
    )

    def member_with(braces: list[dict[str, Any]]) -> Member:
        # An end that is held on one flange is free but for a brace there, and is no tip in the plane of the web.
        at_ends = [{"at": x, "holds": end} for x, end in ends.items() if end in SIDES]
        free = (file.check.left_end in ("free", *SIDES), file.check.right_end in ("free", *SIDES))
        member = build_member(geometry | {"braces": braces + at_ends}, described["steel"], file.units, snap, free)
        tips = (file.check.left_end == "free", file.check.right_end == "free")
        member = replace(member, inputs=typed_inputs(file, snap), tips=tips, doubted_ends=(left, right), along=along)
        member = with_points(member, file, snap)
        return with_deck(member, described["deck"], file.units, snap) if file.deck else member

    member = member_with(geometry["braces"])
    while_built = [brace for brace in geometry["braces"] if brace["in_construction"] or not brace["continuous"]]
    if len(while_built) < len(geometry["braces"]):
        member = replace(member, in_construction=member_with(while_built))
    loads = [build_load(name, load, snap) for name, load in zip(names, described["load"], strict=True)]
    return member, with_concentrated(member, file, loads)
