"""Builds the errors that say what an export holds, and which keys [forces] needs in order to read it."""

import math
from contextlib import suppress
from itertools import accumulate

from haunch.engine.quantity import FORCE, LENGTH, MOMENT
from haunch.members.errors import quoted
from haunch.members.reading.messages import ForcesError, listing, quoted_list
from haunch.members.reading.tables.force_table import Survey
from haunch.members.reading.tables.program_texts import KEYED

from .block_finder import Contents
from .element_lengths import ROUNDING
from .headers import Recogniser
from .layouts import MEANINGS, OWN
from .preview import likeliest_header, summarise
from .request import Request, Scale

_MOST_LISTED = 20
_LONGEST_RUN = 50
_TO_MAP = ("element", "load", "x", "M", "P", "V")
_SIGNS = {"moment_positive": "sagging or hogging", "axial_positive": "tension or compression"}


def unknown_layout(request: Request, contents: Contents, recogniser: Recogniser) -> ForcesError:
    found = summarise(contents, recogniser)
    if not found.headings:
        return request.refusal(
            "no header row was found; the table needs the columns load, x and M, or those of an analysis program's "
            "forces along its members, with rows of numbers below"
        )
    headings = quoted_list(found.headings, most=40)
    if absent := recogniser.missing(likeliest_header(contents, recogniser)):
        wrong = listing([f"{key} = {quoted(request.columns[key])}" for key in absent])
        return request.refusal(f"`columns` has {wrong}, but the table's headings are {headings}; use one of those")
    known = {*found.columns, *request.columns}
    needed = [key for key in _TO_MAP if key not in known and not (key == "x" and "point" in known)]
    meanings = listing([f"{key} for {MEANINGS[key]}" for key in needed])
    rest = "M_minor, T and step may be added"
    if "x" in needed:
        rest += (
            ", and point takes the place of x where points are numbered. "
            "Forces at the members' ends alone are not enough; export those along them"
        )
    signs = {key: getattr(request.stated, key) or "?" for key in _SIGNS}
    return request.offer(
        f"the layout is not one that Haunch knows, nor its own of load, x and M. Its columns are {headings}. "
        f"Name the heading of each force and label under `columns`: {meanings}. {rest}",
        {**_SIGNS, "columns": "put a heading in place of each ?, or remove its key"},
        columns=request.columns | dict.fromkeys(needed, "?"),
        **signs,
    )


def check_keyed_units(request: Request, contents: Contents) -> None:
    """Refuses SAP2000's keyed text without its units, which stand in a table of their own."""
    block = contents.blocks[0]
    if block.grid.delimiter != KEYED or all(column.unit for column in block.header.numeric):
        return
    length, force = ("ft", "kip") if request.units.name == "us" else ("m", "kN")
    usual = {LENGTH: length, FORCE: force, MOMENT: f"{force}-{length}"}
    bare = [column for column in block.header.numeric if not column.unit]
    raise request.offer(
        "this is SAP2000's keyed text (.s2k), and the table that gives its units is missing; "
        'export "Program Control" with "Element Forces - Frames", or state the units in `columns`',
        {"columns": "these units are a guess; check each against the model"},
        columns=request.columns | {c.name: f"{block.header.heading(c.name)} ({usual[c.dimension]})" for c in bare},
    )


def missing_keys(request: Request, contents: Contents) -> list[str]:
    stated, headers = request.stated, [block.header for block in contents.blocks]
    exported = [header for header in headers if header.layout is not OWN]
    needed = {
        "elements": len(contents.elements) > 1,
        "moment_positive": bool(exported),
        "axial_positive": any("P" in header.places for header in exported),
        "element_lengths": len(stated.elements or contents.elements) > 1
        and any("x" not in header.places for header in headers),
    }
    return [key for key, is_needed in needed.items() if is_needed and not getattr(stated, key)]


def incomplete(request: Request, contents: Contents, recogniser: Recogniser, missing: list[str]) -> ForcesError:
    found = summarise(contents, recogniser)
    scale = Scale.of("", LENGTH, request.units)
    with suppress(ValueError):  # Reading the rows will name a unit that is not known.
        scale = Scale.of(contents.blocks[0].header.unit("x"), LENGTH, request.units)
    changes: dict[str, object] = {}
    remarks = {}
    elements = request.stated.elements
    if "elements" in missing:
        run = _only_run(found, request.length)
        changes["elements"] = elements = run or ["?"]
        hint = "these add up to the member's length; check them" if run else "the member's labels"
        remarks["elements"] = f'{hint}. Left to right; "-" before one drawn the other way'
    for key in _SIGNS.keys() & missing:
        changes[key] = getattr(found, key) or "?"
        remarks[key] = f"usual in {found.layout}; check it against the model" if getattr(found, key) else _SIGNS[key]
    if "element_lengths" in missing:
        changes["element_lengths"] = ["?"] * len(elements)
        remarks["element_lengths"] = "one for each element, with its unit; the table has no distances"
    named = [quoted(name) + (f" ({scale(last)})" if last else "") for name, last in found.elements.items()]
    holds = f"the elements {listing(named, _MOST_LISTED)}, and " if named else ""
    return request.offer(
        f"this table has the {found.layout} layout, with {holds}the loads "
        f"{quoted_list(found.loads, _MOST_LISTED)}. "
        f"[forces] must also give {listing([f'`{key}`' for key in missing])}",
        remarks,
        **changes,
    )


def _only_run(found: Survey, length: float | None) -> list[str]:
    """Returns the consecutive elements whose lengths add up to the member's, if only one such run exists."""
    if not length:
        return []
    names, lengths = list(found.elements), [last or math.inf for last in found.elements.values()]
    runs = [
        names[start : start + count]
        for start in range(len(names))
        for count, total in enumerate(accumulate(lengths[start : start + _LONGEST_RUN]), 1)
        if abs(total - length) <= ROUNDING * length
    ]
    return runs[0] if len(runs) == 1 else []
