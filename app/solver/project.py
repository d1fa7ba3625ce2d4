"""Turns a project, or several files, into a validated job for each member."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from haunch.members.errors import InputError, clean_name, quoted
from haunch.members.reading.member_files.job import Job, forces_files
from haunch.members.reading.member_files.project_file import check_count, entries_of, is_project, repeated_titles
from haunch.members.reading.messages import ForcesError, listing, quoted_list
from haunch.members.reading.tables.forces_schema import forces_table
from haunch.members.submittal import NotTaken
from haunch.rules.paths import DesignPath

from .job import Opened, is_saved_project, is_saved_result, read_source, saved_input, saved_member_file, validate_job

if TYPE_CHECKING:
    from haunch.members.reading.member_files.forces_file import SharedTable


class Listed(NamedTuple):
    """A member that has been laid out, but not yet validated."""

    title: str
    document: dict[str, Any]
    folder: Path
    options: dict[str, Any]
    """Those that a saved result was run with."""
    like: str = ""


@dataclass
class Project:
    source: str
    title: str = ""
    heading: dict[str, Any] = field(default_factory=dict)
    """The project's own [project] table."""
    members: list[Listed] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)
    """The member files that its entries name."""
    warnings: list[str] = field(default_factory=list)
    not_taken: list[NotTaken] = field(default_factory=list)

    def only(self, title: str) -> "Project":
        """Returns the project with this member alone."""
        titles = [each.title for each in self.members]
        chosen = [each for each in self.members if each.title == clean_name(title)]
        chosen = chosen or [each for each in self.members if each.title.casefold() == clean_name(title).casefold()]
        if len(chosen) != 1:
            cure = f"--member: no member has the title {quoted(title)}; write one of {quoted_list(titles, 40)}"
            raise InputError(self.source, self.problems or cure)
        return Project(self.source, members=chosen, files=self.files)

    @property
    def inputs(self) -> list[Path]:
        """The files that it names, tables of forces included."""
        return [*self.files, *(path for each in self.members for path in _table_of(each))]


def project_of(sources: Sequence[Opened]) -> Project:
    """A file of one member counts as a project of one."""
    parts = [_project_in(*each) for each in sources]
    if len(parts) == 1:
        return parts[0]
    whole = Project(listing([each.source for each in parts], 3))
    for part in parts:
        whole.members += part.members
        whole.problems += [f"{part.source}: {problem}" for problem in part.problems]
        whole.files += part.files
        whole.warnings += part.warnings
        whole.not_taken += part.not_taken
    check_count(len(whole.members), whole.source)
    whole.problems += repeated_titles([each.title for each in whole.members])
    return whole


def _project_in(document: dict[str, Any], source: str, folder: Path) -> Project:
    if not is_project(document):
        return Project(source, members=[_listed(document, source, folder)])
    heading = document.get("project")
    project = Project(
        source, clean_name(str(document.get("title") or "")), heading if isinstance(heading, dict) else {}
    )
    if is_saved_project(document):
        check_count(len(document["members"]), source)
        project.members = [_listed(each, source, folder) for each in document["members"]]
        try:
            project.warnings = list(map(str, document["warnings"]))
            project.not_taken = [NotTaken(**each) for each in document["not_taken"]]
        except (KeyError, TypeError):
            raise InputError(source, "the saved result is damaged; check the project again") from None
        return project

    def read(name: str) -> dict[str, Any]:
        project.files.append(folder / name)
        member, member_source, member_folder = read_source(folder / name)
        if is_saved_result(member):
            member = saved_member_file(member, member_source)
        return _listed(member, member_source, member_folder).document

    entries, project.problems = entries_of(document, source, read)
    project.members = [Listed(each.title, each.document, folder, {}, each.like) for each in entries]
    return project


def _listed(document: dict[str, Any], source: str, folder: Path) -> Listed:
    typed, options = saved_input(document, source) if is_saved_result(document) else (document, {})
    title = clean_name(str(typed.get("title") or Path(source).stem))
    return Listed(title, typed | {"title": title}, folder, options)


def jobs_of(project: Project, custom: Sequence[DesignPath] = ()) -> list[Job]:
    """Validates every member, and notes on the project what its tables show. Raises all the problems together."""
    tables, jobs, errors = _shared_tables(project.members), [], {}
    for member in project.members:
        read = next((partial(tables[path].read, member.title) for path in _table_of(member)), None)
        try:
            jobs.append(validate_job(member.document, project.source, member.folder, custom, read))
        except InputError as error:
            errors[member.title] = error
    refuse(project, errors)
    names = [path.name for path in tables]
    for path, table in tables.items():
        name = path.name if names.count(path.name) == 1 else path.as_posix()
        project.warnings += _shared_elements(table, name)
        if left := [element for element in table.every_element if element not in table.takers]:
            project.not_taken.append(NotTaken(name, left))
    return jobs


def refuse(project: Project, errors: Mapping[str, InputError]) -> None:
    """Raises the project's problems and its members', if there are any. One that members share is said once."""
    members: dict[str, list[str]] = {}
    for title, error in errors.items():
        for problem in error.problems:
            members.setdefault(problem, []).append(title)
    problems = [*project.problems]
    for problem, titles in members.items():
        who = (
            "every member"
            if len(titles) == len(project.members) > 1
            else f"member{'s' * (len(titles) > 1)} {quoted_list(titles)}"
        )
        problems.append(f"{who}: {problem}")
    offers = ((title, error.lines) for title, error in errors.items() if isinstance(error, ForcesError) and error.lines)
    for title, lines in islice(offers, 1):
        keys = ", ".join(line.partition("   #")[0] for line in lines[1:])
        problems.append(f"member {quoted(title)}: check these keys for its `forces`, or the project's: {keys}")
    if problems:
        raise InputError(project.source, problems)


def _table_of(member: Listed) -> list[Path]:
    return forces_files(member.document.get("forces"), member.folder)


def _shared_tables(members: Sequence[Listed]) -> "dict[Path, SharedTable]":
    elements: dict[Path, list[str]] = {}
    for member in members:
        for path in _table_of(member):
            forces = forces_table(member.document["forces"])
            listed = forces.get("elements", []) if isinstance(forces, dict) else []
            elements.setdefault(path, []).extend(
                clean_name(str(each)) for each in (listed if isinstance(listed, list) else [listed])
            )
    if not elements:
        return {}
    from haunch.members.reading.member_files.forces_file import SharedTable  # Slow to load.

    return {path: SharedTable(path, listed) for path, listed in elements.items()}


def _shared_elements(table: "SharedTable", name: str) -> Iterator[str]:
    shared: dict[tuple[str, ...], list[str]] = {}
    for element, titles in table.takers.items():
        if len(titles) > 1:
            shared.setdefault(tuple(titles), []).append(element)
    for members, elements in shared.items():
        yield (
            f"{name}: {quoted_list(members)} are each given the forces of {quoted_list(elements)}. "
            "If they are different members, give each its own `elements`."
        )
