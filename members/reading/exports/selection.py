"""Finds the elements and the loads that [forces] names."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from haunch.engine.spelling import suggest
from haunch.members.errors import quoted
from haunch.members.reading.messages import quoted_list

from .blocks import Element, label_text, short_names
from .load_cases import LoadCase
from .request import Request

_MINUS = ("-", "−", "–")
_MOST_LISTED = 20


class Chosen(NamedTuple):
    """An element that [forces] lists, and which way round it lies."""

    element: Element
    name: str
    backwards: bool
    upside_down: bool

    @property
    def called(self) -> str:
        return f"element {quoted(self.name)}" if self.name else "the member"


def _unsigned(name: str) -> str:
    return label_text(name[1:] if name.startswith(_MINUS) else name)


def element_filter(names: list[str]) -> Callable[[Element], bool]:
    """Returns a test of whether an element's rows may be needed. With no names, it accepts only the first."""
    keys = {form.casefold() for name in names for form in (name, _unsigned(name))}
    first: list[Element] = []

    def wants(element: Element) -> bool:
        if keys:
            return any(name.casefold() in keys for name in element.names)
        if not first:
            first.append(element)
        return element == first[0]

    return wants


def choose_elements(request: Request, elements: list[Element]) -> list[Chosen]:
    names = short_names(elements)
    if not request.stated.elements:
        found = [(elements[0], False)]
    elif not any(names.values()):
        raise request.refusal(
            "no column of elements was recognised; remove `elements`, or name the column, "
            'as in columns = { element = "Bar" }'
        )
    else:
        found = [_element_named(request, "elements", name, names) for name in request.stated.elements]
    listed = [element for element, _ in found]
    if twice := [element for element in listed if listed.count(element) > 1]:
        raise request.refusal(f"`elements` lists {quoted(names[twice[0]])} twice; list each once")
    turned = [_element_named(request, "upside_down", name, names)[0] for name in request.stated.upside_down]
    if strays := [element for element in turned if element not in listed]:
        raise request.refusal(f"`upside_down` has {quoted(names[strays[0]])}, which is not in `elements`; remove it")
    return [Chosen(element, names[element], backwards, element in turned) for element, backwards in found]


def _element_named(request: Request, key: str, name: str, names: dict[Element, str]) -> tuple[Element, bool]:
    """Returns the element that a name means, and whether the name has a minus sign. `key` is for messages."""
    for form in dict.fromkeys((name, _unsigned(name))):
        found = [each for each in names if form in each.names] or [
            each for each in names if form.casefold() in map(str.casefold, each.names)
        ]
        if len(found) == 1:
            return found[0], form != name and name.startswith(_MINUS)
        if found:
            others = quoted_list([names[each] for each in found], _MOST_LISTED)
            why = "is on several storeys" if len({each.story for each in found}) > 1 else "means several elements"
            raise request.refusal(f"{quoted(form)} in `{key}` {why}; write one of {others}")
    raise request.refusal(_not_found(_unsigned(name), key, "elements", names.values()))


def choose_loads(request: Request, cases: Iterable[LoadCase]) -> dict[str, set[str]]:
    """Returns the names of the loads to read, each with the halves of its envelope that are wanted."""
    known = list(dict.fromkeys(cases))
    if not request.stated.loads:
        return {case.name: {"Max", "Min"} for case in known}
    chosen: dict[str, set[str]] = {}
    for name in request.stated.loads:
        found = _loads_named(label_text(name), known)
        if not found:
            raise request.refusal(_not_found(name, "loads", "loads", dict.fromkeys(case.load for case in known)))
        for case in found:
            chosen.setdefault(case.name, set()).update({case.half} if case.half in ("Max", "Min") else {"Max", "Min"})
    return chosen


def _loads_named(name: str, known: list[LoadCase]) -> list[LoadCase]:
    def in_full(case: LoadCase) -> set[str]:
        return {case.load, case.name, f"{case.name} {case.half}".strip(), f"{case.name}({case.half.lower()})"}

    def in_part(case: LoadCase) -> set[str]:
        """Adds the number alone and the title alone, since STAAD names a load by both."""
        number, _, title = case.load.partition(" ")
        return {form.casefold() for form in in_full(case) | ({number, title} if number.isdigit() else set())}

    exact = [case for case in known if name in in_full(case)]
    return exact or [case for case in known if name.casefold() in in_part(case)]


def _not_found(name: str, key: str, kind: str, known: Iterable[str]) -> str:
    names = list(known)
    endings = [each for each in names if each.endswith(name) and not each.removesuffix(name)[-1:].isdigit()]
    hint = f" Did you mean {quoted(endings[0])}?" if len(endings) == 1 else suggest(name, names)
    held = quoted_list(names, _MOST_LISTED)
    return f"{quoted(name)} in `{key}` is not in the table.{hint} Its {kind} are {held}; use those names"
