"""Lays each entry of a project over its `like` or `file`, and those over the project's own keys."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import PurePosixPath
from typing import Any, NamedTuple

from haunch.members.errors import InputError, clean_name, quoted
from haunch.members.reading import sizes
from haunch.members.reading.messages import quoted_list
from haunch.members.reading.tables.forces_schema import forces_table

Document = dict[str, Any]

_PLATES = ("web_depth", "web", "top_flange", "bottom_flange", "fabrication")
_RIVALS = {"load": ("forces", "forces_load_height"), "forces": ("load",), "shape": _PLATES}
_RIVALS |= dict.fromkeys(_PLATES[:-1], ("shape",))
"""A layer that gives one of these drops what it inherits of those that stand in its place."""
_MEASURED = ("steel", "member", "deck", "load", "combination", "given", "claim")


class Entry(NamedTuple):
    """One member of a project, as a whole member file."""

    title: str
    document: Document
    like: str


def is_project(document: Mapping[str, Any]) -> bool:
    return "members" in document


def entries_of(project: Document, source: str, read: Callable[[str], Document]) -> tuple[list[Entry], list[str]]:
    """Returns the members that can be laid out, and the problems of the rest. `read` opens an entry's `file`."""
    listed = project["members"]
    if not (isinstance(listed, list) and listed and all(isinstance(each, dict) for each in listed)):
        raise InputError(source, "members: expected one table or more; begin each member with [[members]]")
    check_count(len(listed), source)
    shared = {key: value for key, value in project.items() if key not in ("members", "title")}
    problems: dict[int, str] = {}
    own: list[Document] = []
    for number, entry in enumerate(listed):
        try:
            own.append(_with_its_file(entry, read))
        except (InputError, ValueError) as error:
            own.append({"title": entry.get("title")})
            problems[number] = str(error)
    titles = [clean_name(str(each.get("title") or f"Member {number}")) for number, each in enumerate(own, 1)]
    entries, found = [], []
    for number, title in enumerate(titles):
        try:
            chain = _chain(number, own, titles)
            if not problems.keys() & set(chain):
                layers = [shared, *(own[each] for each in reversed(chain))]
                like = titles[chain[1]] if chain[1:] else ""
                entries.append(Entry(title, _laid(layers) | {"title": title}, like))
        except ValueError as error:
            problems.setdefault(number, str(error))
        if number in problems:
            found.append(f"member {quoted(title)}: {problems[number]}")
    return entries, [*repeated_titles(titles), *found]


def check_count(count: int, source: str) -> None:
    if count > sizes.MEMBERS:
        raise InputError(source, f"members: {count} are more than the limit of {sizes.MEMBERS}; split the project")


def repeated_titles(titles: Sequence[str]) -> list[str]:
    return [
        f"members: {titles.count(title)} have the title {quoted(title)}; give each its own"
        for title in dict.fromkeys(titles)
        if titles.count(title) > 1
    ]


def _with_its_file(entry: Document, read: Callable[[str], Document]) -> Document:
    if "file" not in entry:
        return entry
    if "like" in entry:
        raise ValueError("it has both `file` and `like`; keep one")
    if not (isinstance(entry["file"], str) and entry["file"]):
        raise ValueError('file: expected the name of a member file, as in file = "rafter.toml"')
    name = PurePosixPath(entry["file"].replace("\\", "/"))
    document = read(str(name))
    if is_project(document):
        raise ValueError(f"file: {quoted(name)} is a project itself; list its members here")
    # Its table of forces lies beside it, and not beside the project.
    if isinstance(forces := forces_table(document.get("forces")), dict) and isinstance(forces.get("file"), str):
        document["forces"] = forces | {"file": str(name.parent / forces["file"].replace("\\", "/"))}
    laid = _over(document, {key: value for key, value in entry.items() if key != "file"})
    return laid | {"title": laid.get("title") or name.stem}


def _chain(number: int, own: Sequence[Document], titles: Sequence[str]) -> list[int]:
    """Returns the member, then the one that it is like, and so on."""
    chain = [number]
    while (like := own[chain[-1]].get("like")) is not None:
        if (name := clean_name(str(like))) not in titles:
            raise ValueError(f"like: no member has the title {quoted(like)}; write one of {quoted_list(titles)}")
        chain.append(titles.index(name))
        if chain[-1] in chain[:-1]:
            loop = " is like ".join(quoted(titles[each]) for each in chain)
            raise ValueError(f"like: {loop}, which is a loop; describe one of them in full")
    return chain


def _laid(layers: Sequence[Document]) -> Document:
    laid: Document = {}
    for layer in layers:
        laid = _over(laid, {key: value for key, value in layer.items() if key != "like"})
    # A member with a table of its own may be like one whose loads are typed.
    if "forces" in laid and "load" not in laid:
        laid = _over({key: layers[0][key] for key in _RIVALS["load"] if key in layers[0]}, laid)
    return laid


def _survives(under: Document, over: Document, key: str) -> bool:
    """Whether anything at this key is left when one layer is laid over the other."""
    old, new = under.get(key), over.get(key)
    if isinstance(old, dict) and isinstance(new, dict):
        return any(_survives(old, new, each) for each in old)
    return old is not None and new is None


def _over(under: Document, over: Document) -> Document:
    """Tables merge, and all else is replaced."""
    units = [str(each.get("units", "")).lower() for each in (under, over)]
    if all(units) and units[0] != units[1] and (inherited := [key for key in _MEASURED if _survives(under, over, key)]):
        raise ValueError(
            f"units: it is in {quoted(units[1])}, but inherits {quoted_list(inherited)} in {quoted(units[0])}; "
            "use one system, or give those to each member"
        )
    dropped = {rival for key in over for rival in _RIVALS.get(key, ())}
    laid = {key: value for key, value in under.items() if key not in dropped}
    for key, value in over.items():
        old, new = (forces_table(each) if key == "forces" else each for each in (laid.get(key), value))
        laid[key] = _over(old, new) if isinstance(old, dict) and isinstance(new, dict) else new
    return laid
