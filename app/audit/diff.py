"""Compares two members or projects. A saved result is compared as recorded, not run again."""

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from haunch.engine.notation import figures_against
from haunch.engine.quantity import UNIT_SYSTEMS
from haunch.members.reading.member_files.project_file import is_project
from haunch.members.reading.messages import listing
from haunch.members.reading.tables.forces_schema import forces_table
from haunch.reports.data.json_result import project_dict
from haunch.reports.documents.document import Block, Document
from haunch.solver.job import Opened, is_saved_project, is_saved_result, listed, read_source
from haunch.solver.project import project_of

from . import changed_checks
from .changed_checks import Rows
from .changed_forces import ForceChange, largest_changes
from .changed_inputs import ABSENT, Change, changes
from .record import CheckRecord, Record, read_record, severity
from .review import saved_result
from .submittal import review_project

_MOST_ROWS, _MOST_IN_BRIEF = 200, 14
_FEW_FORCES = 6
"""Up to so many changed entries of a member's forces are listed with its other inputs."""
_NOTICEABLE = 0.005
_LARGE = 0.1
"""A change of this share of the largest force is listed, though another force of its load changed more."""
_FIGURES = re.compile(r"^\S+\.\w+: |\[.*\]|[\d.,]+")
"""A table's name, the case and the numbers."""


class Pair(NamedTuple):
    """A member before and after."""

    title: str
    old: Record
    new: Record

    def checks(self) -> list[tuple[CheckRecord, CheckRecord]]:
        after = {each.name: each for each in self.new.checks}
        pairs = [(each, after[each.name]) for each in self.old.checks if each.name in after]
        return sorted(pairs, key=lambda pair: -pair[1].values.get("ratio", float("inf")))


class Table(NamedTuple):
    """The first column names the member."""

    heading: str
    head: Sequence[str]
    rows: Iterable[Sequence[str]]
    note: str = ""
    is_essential: bool = False
    """Whether a brief diff lists all its rows."""


def difference(old_file: Path, new_file: Path, in_full: bool = False) -> Document:
    sources = [read_source(file) for file in (old_file, new_file)]
    (old, warned), (new, warnings) = map(_records, sources)
    old = _renamed(old, new)
    is_one = not any(is_project(each.document) for each in sources)
    if is_one:
        old, new = ({"": next(iter(each.values()))} for each in (old, new))
    pairs = [Pair(title, old[title], record) for title, record in new.items() if title in old]
    forces = {pair.title: largest_changes(pair.old, pair.new) for pair in pairs}
    tables = [
        Table(
            "Verdicts moved",
            ("member", "path", "old", "new", "old ratio", "new ratio", "now governed by"),
            _verdicts(old, new),
            is_essential=True,
        ),
        Table("Inputs changed", ("member", "place", "old", "new"), _inputs(pairs, forces, in_full), is_essential=True),
        Table(
            "Forces changed",
            ("member", "load", "force", "at", "old", "new"),
            _forces(forces),
            "Each load's largest change, and any other of a tenth or more.",
        ),
        Table("New warnings", ("member", "warning"), _warnings(pairs, warned, warnings)),
        Table("Limit states moved", ("member", "limit state", "old", "new"), _limit_states(pairs, in_full)),
        Table("Limits flipped", ("member", "check", "limit", "old", "new"), _limits(pairs, in_full)),
        *(_case_by_case(pairs) if in_full else ()),
    ]
    blocks = [block for table in tables if (block := _block(table, is_one, in_full))]
    opening = Block(paragraphs=list(_opening(old, new, pairs, bool(blocks), in_full)))
    return Document(f"From {old_file.name} to {new_file.name}", [opening, *blocks], wraps=not in_full)


def files_read(file: Path) -> list[Path]:
    return [file, *project_of([read_source(file)]).inputs]


def _records(opened: Opened) -> tuple[dict[str, Record], list[str]]:
    """Returns each member's result by its title, and the warnings of the project as a whole."""
    document, source, _ = opened
    project = project_of([opened])
    if not is_project(document):
        members, warnings = [document if is_saved_result(document) else saved_result(opened)], []
    else:
        whole = document if is_saved_project(document) else project_dict(review_project(project).submittal)
        members, warnings = whole["members"], listed(whole.get("warnings"))
    records = [read_record(each, source) for each in members]
    for record, member in zip(records, project.members, strict=True):
        if isinstance(forces := forces_table(member.document.get("forces")), dict):
            record.forces = forces | {"file": ""}  # A new export may have a new name.
    return {each.title: each for each in records}, list(map(str, warnings))


def _renamed(old: dict[str, Record], new: dict[str, Record]) -> dict[str, Record]:
    """If as many members are gone as are new, they are taken to be the same ones, in order."""
    gone, added = ([title for title in each if title not in other] for each, other in ((old, new), (new, old)))
    titles = dict(zip(gone, added, strict=True)) if len(gone) == len(added) else {}
    return {titles.get(title, title): record for title, record in old.items()}


def _warnings(pairs: Sequence[Pair], old: Sequence[str], new: Sequence[str]) -> Rows:
    """A warning whose numbers alone have changed is not new."""
    members: dict[str, list[str]] = {}
    for title, before, after in [
        ("the project", old, new),
        *((p.title, p.old.warnings, p.new.warnings) for p in pairs),
    ]:
        known = {_FIGURES.sub("", text) for text in before}
        for text in (text for text in after if _FIGURES.sub("", text) not in known):
            members.setdefault(text, []).append(title)
    return ((listing(titles, 4), text) for text, titles in members.items())


def _opening(
    old: dict[str, Record], new: dict[str, Record], pairs: Sequence[Pair], differs: bool, in_full: bool
) -> Iterator[str]:
    before, after = (max((record.status for record in each.values()), key=severity) for each in (old, new))
    yield f"Verdict: {before} → {after}." if before != after else f"Verdict: {after} in both."
    for word, these, others in (("Removed", old, new), ("Added", new, old)):
        if titles := [f"{title} ({record.status})" for title, record in these.items() if title not in others]:
            yield f"{word}: {listing(titles, len(titles))}."
    if not differs:
        yield (
            "No differences."
            if in_full or all(pair.old.checks == pair.new.checks for pair in pairs)
            else "No verdict, input or force differs. --all lists the values that do."
        )
    elif not in_full:
        yield "Each check's ratio, branches and values are left out; --all lists them."
    if any(pair.old.rules_digest != pair.new.rules_digest for pair in pairs):
        yield "The two were made with different rule sets."
    if in_full and any(not (a.steps and b.steps) for pair in pairs for a, b in pair.checks()):
        yield "Branches are compared only in the cases whose steps both results hold."


def _block(table: Table, is_one: bool, in_full: bool) -> Block | None:
    rows, most = [row[is_one:] for row in table.rows], _MOST_ROWS if in_full else _MOST_IN_BRIEF
    if table.is_essential and not in_full:
        most = len(rows)
    notes = [table.note] * bool(table.note) + [f"And {len(rows) - most} more."] * (len(rows) > most)
    return Block(table.heading, head=table.head[is_one:], rows=rows[:most], notes=notes) if rows else None


def _verdicts(old: dict[str, Record], new: dict[str, Record]) -> Rows:
    for title in new | old:
        records = [old.get(title), new.get(title)]
        paths = [dict.fromkeys(check.path for check in each.checks) if each else {} for each in records]
        for path in paths[1] | paths[0]:
            pair = [
                each.governing(path) if each and path in own else None for each, own in zip(records, paths, strict=True)
            ]
            if moved := changed_checks.moved(*pair):
                yield title, path, *moved[:-1], pair[1].limit_state if pair[1] else ABSENT


def _inputs(pairs: Sequence[Pair], forces: dict[str, list[ForceChange] | None], in_full: bool) -> Rows:
    """A change that several members share is listed once."""
    members: dict[Change, list[str]] = {}
    for pair in pairs:
        found = changes(pair.old, pair.new)
        of_forces = [each for each in found if each.is_of_forces]
        is_typed = len(of_forces) <= _FEW_FORCES and not (pair.old.forces or pair.new.forces)
        is_summed_up = not (in_full or is_typed) and forces[pair.title] is not None
        for change in (each for each in found if not (is_summed_up and each.is_of_forces)):
            members.setdefault(change, []).append(pair.title)
    for change, titles in sorted(members.items(), key=lambda item: item[0].is_of_forces):
        yield "every member" if len(titles) == len(pairs) > 1 else listing(titles, 4), *change


def _forces(forces: dict[str, list[ForceChange] | None]) -> Rows:
    found = [(title, change) for title, own in forces.items() for change in own or ()]
    shown: dict[str, set[str]] = {}
    for title, change in sorted(found, key=lambda pair: -pair[1].share):
        if change.load not in shown or (change.share >= _LARGE and change.force not in shown[change.load]):
            shown.setdefault(change.load, set()).add(change.force)
            yield title, change.load, change.force, change.at, change.old, change.new


def _limit_states(pairs: Sequence[Pair], in_full: bool) -> Rows:
    """On the path that gives the verdict. Those that begin or cease to fail come first, then the highest."""
    found = []
    for title, old, new in (pair for pair in pairs if pair.old.limit_states):
        before, after = (
            {(row.limit_state, row.kind): row for row in each.limit_states if row.path == new.checks[0].path}
            for each in (old, new)
        )
        for name, kind in after | before:
            rows = [each.get((name, kind)) for each in (before, after)]
            ratios = [row.ratio if row else 0.0 for row in rows]
            flips, is_idle = (ratios[0] > 1) != (ratios[1] > 1), all(row.remark for row in rows if row)
            if flips or (abs(ratios[1] - ratios[0]) > (1e-4 if in_full else _NOTICEABLE) and not is_idle):
                texts = [figures_against(row.ratio) if row else ABSENT for row in rows]
                found.append((flips, max(ratios), (title, name if kind == "strength" else f"{name} ({kind})", *texts)))
    return (row for *_, row in sorted(found, key=lambda each: each[:2], reverse=True))


def _limits(pairs: Sequence[Pair], in_full: bool) -> Rows:
    """In brief, each limit is listed once for a member, in its worst check."""
    for pair in pairs:
        listed_limits: set[str] = set()
        for old, new in pair.checks():
            for check, limit, *states in changed_checks.limits(old, new, binding_only=not in_full):
                if in_full or limit not in listed_limits:
                    listed_limits.add(limit)
                    yield pair.title, check, limit, *states


def _case_by_case(pairs: Sequence[Pair]) -> Iterator[Table]:
    def checks(pair: Pair) -> Rows:
        before, after = ({each.name: each for each in record.checks} for record in (pair.old, pair.new))
        moved = ((name, changed_checks.moved(before.get(name), after.get(name))) for name in before | after)
        return ((pair.title, name, *cells) for name, cells in moved if cells)

    def values(pair: Pair) -> Rows:
        units = UNIT_SYSTEMS[pair.old.units], UNIT_SYSTEMS[pair.new.units]
        return ((pair.title, *row) for each in pair.checks() for row in changed_checks.values(*each, *units))

    branches = (
        (pair.title, *row) for pair in pairs for each in pair.checks() for row in changed_checks.branches(*each)
    )
    head: Sequence[str] = ("member", "check", "old", "new", "old ratio", "new ratio", "governed by")
    yield Table("Checks moved", head, (row for pair in pairs for row in checks(pair)))
    yield Table("Branches flipped", ("member", "check", "quantity", "old", "new"), branches)
    head = ("member", "check", "quantity", "old", "new", "change")
    yield Table("Values moved", head, (row for pair in pairs for row in values(pair)))
