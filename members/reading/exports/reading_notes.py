"""Says how an export was read, and what was assumed."""

from collections.abc import Iterator
from itertools import pairwise

from haunch.members.errors import quoted
from haunch.members.reading.messages import listing, quoted_list
from haunch.members.reading.tables.column_units import NumberColumn
from haunch.members.results import Listing

from .block_finder import Contents
from .blocks import Block
from .element_forces import ElementForces
from .headers import ExportHeader
from .layouts import MEANINGS, OWN
from .load_cases import is_mode_shape
from .member_diagram import joints_of
from .request import Request, Scale

_SAGGING = {"sagging": "sagging (top flange in compression)", "hogging": "hogging (bottom flange in compression)"}


def origin(name: str, blocks: list[Block]) -> str:
    sheets = [quoted(sheet) for sheet in dict.fromkeys(block.grid.sheet for block in blocks) if sheet]
    where = f", {'sheet' if len(sheets) == 1 else 'sheets'} {listing(sheets)}" if sheets else ""
    return f"Forces were read from {name}{where}, in the {blocks[0].header.layout.name} layout."


def columns_read(request: Request, header: ExportHeader, columns: list[NumberColumn]) -> str:
    def unit(column: NumberColumn) -> str:
        return " or ".join(column.units_shown[:4]) or f"{request.units.bare_label(column.dimension)}, assumed"

    read = [f"{MEANINGS[column.name]} from {header.heading(column.name)} ({unit(column)})" for column in columns]
    return f"Columns: {listing(read)}."


def signs(request: Request, header: ExportHeader) -> str:
    stated, usual = request.stated, header.layout.moment_positive
    text = f"A positive moment was read as {_SAGGING[stated.moment_positive or 'sagging']}"
    if "P" in header.places:
        text += f", and a positive axial force as {stated.axial_positive or 'compression'}"
    if usual and stated.moment_positive not in (usual, None) and header.layout is not OWN:
        return f"{text}. In this layout a positive moment is usually {usual}."
    return f"{text}."


def unusual_sign(request: Request, header: ExportHeader) -> Iterator[str]:
    """Warns if the stated sign of P is not the program's. Unlike M's, it does not depend on local axes."""
    stated, layout = request.stated.axial_positive, header.layout
    if "P" in header.places and stated and layout.axial_positive not in (stated, None) and layout is not OWN:
        yield (
            f"A positive axial force was read as {stated}, as stated, but in the {layout.name} layout it is usually "
            f"{layout.axial_positive}. Check it against the model."
        )


def elements(parts: list[ElementForces], scale: Scale) -> Iterator[str]:
    def described(part: ElementForces) -> str:
        facts = [scale(part.extent.length)]
        if part.chosen.backwards:
            facts.append("drawn from right to left")
        if part.chosen.upside_down:
            facts.append("upside down, so the signs of its moments were changed")
        elif part.chosen.backwards:
            facts.append("its moments keeping their signs")
        return f"{part.chosen.name} ({', '.join(facts)})"

    if parts[0].chosen.name:
        listed = [described(part) for part in parts]
        lead = "Elements, from left to right" if len(parts) > 1 else "Element"
        yield Listing(f"{lead}: {listing(listed, len(listed))}.")
    if not parts[0].has_distances:
        yield "The table has no distances, so its points were spaced along the lengths given."


def loads(contents: Contents, read: list[str], has_load_column: bool) -> Iterator[str]:
    source = "" if has_load_column else ", named after the sheet, title or file"
    yield Listing(f"Loads read{source}: {quoted_list(read, most=20)}.")
    kinds = {label.load: label.case_type.lower() for label in contents.loads if label.load in read}
    if cases := [quoted(name) for name, kind in kinds.items() if kind.startswith("lin")]:
        yield f"Load cases, and not combinations, in the model: {listing(cases)}. No factor was applied in reading."
    if modes := dict.fromkeys(label.load for label in contents.loads if is_mode_shape(label)):
        yield f"Mode shapes are not loads, and were left out: {quoted_list(modes)}."
    if contents.left_out:
        yield f"Sheets that `sheet` leaves out also hold forces: {quoted_list(contents.left_out)}."
    if contents.other_sheets:
        yield f"Sheets with no such forces were not read: {quoted_list(contents.other_sheets)}."


def over_offsets(parts: list[ElementForces], scale: Scale) -> Iterator[str]:
    stretches = []
    for part, (left, right) in zip(parts, pairwise(joints_of(parts)), strict=True):
        at_left, at_right = part.extent.offsets[:: -1 if part.chosen.backwards else 1]
        ends = [(left, left + at_left), (right - at_right, right)]
        stretches += [f"from {scale(start)} to {scale(end)}" for start, end in ends if end > start]
    if stretches:
        yield (
            f"The table has no forces {listing(stretches)}, which was taken for end offsets. Each force was carried "
            "on to the joint at its slope, and never taken as less than at the last station."
        )


def envelopes(names: list[str], has_shear: bool) -> Iterator[str]:
    if names:
        yield (
            f"Envelopes were split into Max and Min loads: {quoted_list(names)}. Their extremes "
            "need not act together, so each moment was paired with the worst axial force, shear and minor-axis moment "
            "at its station. Buckling was found from the envelope's shape, which is no real moment diagram; "
            "check the governing combinations too."
        )
    if names and not has_shear:
        yield "The table has no shears, and the slope of an envelope's moments may be less than the shear. Export them."
