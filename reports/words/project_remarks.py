"""What a project's summary says of its members together. What they share is said once."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from haunch.members.reading.messages import listing, quoted_list
from haunch.members.results import Calculation, Status, Unchecked
from haunch.members.submittal import Submittal, compressed_at_ends

from . import method_remarks, wording
from .numbers import Numbers, ratio_of
from .remarks import Remark, Remarks

SIGNS = "The flange that each load compresses at the left end, then at the right: T top, B bottom, – neither."
_LETTERS = {"top": "T", "bottom": "B", "": "–"}
_COUNTED: dict[Status, tuple[str, str]] = {
    "fail": ("fails", "fail"),
    "outside-limits": ("has no verdict", "have no verdict"),
}


class Scheduled(NamedTuple):
    title: str
    status: str
    verdict: str
    ratio: str
    limit_state: str
    load: str
    place: str


class Said(NamedTuple):
    who: str
    remark: Remark
    members: list[Calculation]


def count(submittal: Submittal) -> str:
    """Such as "1 of 4 members fails"."""
    statuses = [each.status for each in submittal.members]
    total = f"{len(statuses)} member{'s' * (len(statuses) > 1)}"
    found = [f"{n} of {total} {verbs[n > 1]}" for status, verbs in _COUNTED.items() if (n := statuses.count(status))]
    text = ", and ".join(found) or (f"all {total} pass" if statuses[1:] else "the member passes")
    return text + ("" if submittal.claims_hold else "; a claim does not hold")


def scheduled(calc: Calculation, remarks: Remarks) -> Scheduled:
    check, row = calc.headline(calc.paths[0].name), calc.governing_state()
    x = row.place.x if row else check.x
    is_qualified = calc.status == "pass" and (remarks.resting_on() or not calc.claims_hold)
    verdict = wording.VERDICTS[calc.status] + "*" * bool(is_qualified)
    state = wording.name_of(row) if row and row.heading != row.title else check.limit_state
    place = "" if x is None else Numbers(calc.display).distance(x)
    return Scheduled(calc.title, calc.status, verdict, ratio_of(check), state, check.case.load.name, place)


def beside_the_verdicts(submittal: Submittal, remarks_of: Callable[[Calculation], Remarks]) -> list[Said]:
    """What each verdict rests on, with the members of which it is said."""
    said: dict[Remark, list[Calculation]] = {}
    for calc in submittal.members:
        remarks = remarks_of(calc)
        own = [
            Remark("", verbatim=f"The verdict is by {remarks.name(calc.paths[0].name)} ({calc.basis})."),
            *remarks.beside_verdict(),
        ]
        own += [
            Remark(f"its {each.name} is the first that departs.", "A claim does not hold")
            for each in calc.findings
            if each.first
        ]
        own += [Remark(f"{each.title}.", "Not checked") for each in calc.not_checked if each.qualifies]
        for remark in (*own, *map(Remark, method_remarks.beside_the_verdict(calc))):
            said.setdefault(remark, []).append(calc)
    found = [Said(_who(members, submittal), remark, members) for remark, members in said.items()]
    return sorted(found, key=lambda each: len(each.members) < len(submittal.members))


def not_checked(submittal: Submittal) -> list[tuple[str, list[Unchecked]]]:
    """What is left out, by the members of which that is so."""
    members: dict[Unchecked, list[Calculation]] = {}
    for calc in submittal.members:
        for item in calc.not_checked:
            members.setdefault(item, []).append(calc)
    items: dict[str, list[Unchecked]] = {}
    for item, own in sorted(members.items(), key=lambda pair: -len(pair[1])):
        items.setdefault(_who(own, submittal), []).append(item)
    return list(items.items())


def _who(members: Sequence[Calculation], submittal: Submittal) -> str:
    if len(members) == len(submittal.members) > 1:
        return "Every member"
    return listing([each.title for each in members], most=12)


def not_taken(submittal: Submittal) -> Iterator[str]:
    for file, elements in submittal.not_taken:
        counted = f"{len(elements)} elements belong" if elements[1:] else "1 element belongs"
        yield f"In {file}, {counted} to no member: {quoted_list(elements, 12)}."


def signs(submittal: Submittal) -> tuple[list[str], list[list[str]]]:
    """Returns the loads' names, and for each member a cell for each load."""
    ends = [compressed_at_ends(calc) for calc in submittal.members]
    loads = list(dict.fromkeys(load for each in ends for load in each))
    return loads, [["".join(_LETTERS[end] for end in each.get(load, ())) for load in loads] for each in ends]
