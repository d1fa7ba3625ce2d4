"""Reads one member's forces out of an analysis program's export."""

from collections.abc import Iterator, Mapping

from haunch.engine.quantity import FORCE, LENGTH, MOMENT, Units
from haunch.members.errors import quoted
from haunch.members.reading import sizes
from haunch.members.reading.fields import Measured
from haunch.members.reading.measures import unit_typed_in
from haunch.members.reading.messages import ForcesError, quoted_list
from haunch.members.reading.tables.force_table import ForceTable, assumed_signs, load_of
from haunch.members.reading.tables.forces_schema import Forces
from haunch.members.reading.tables.statics import zero_shears
from haunch.members.reading.tables.station_order import Point
from haunch.members.reading.tables.table_file import TableFile

from . import error_hints, force_checks, reading_notes
from .block_finder import Contents
from .block_values import BlockValues, read_block
from .blocks import Block, LoadLabel, short_names
from .element_forces import ElementForces, forces_by_element
from .element_lengths import fitted_to_member
from .envelopes import Envelope, loads_of
from .headers import Recogniser
from .joint_checks import check_joints
from .load_cases import cases_of
from .member_diagram import join_elements, merge_stations
from .request import Request, Scale
from .selection import Chosen, choose_elements, choose_loads
from .shared_scan import SharedScan
from .sheet_choice import with_sheet_offered, without_other_sheets_columns

_CHECK_JOINTS = "Check their order and axes in the model, then set joints_checked = true under [forces]."


def read_export(
    file: TableFile, stated: Forces, units: Units, length: float | None, is_combined: bool, shared: SharedScan
) -> ForceTable:
    request = Request(file.source, stated, units, length, is_combined)
    recogniser = Recogniser(request.columns, units)
    if twice := list(recogniser.shared_headings()):
        raise request.refusal(*twice)
    contents = shared.contents(file, request, recogniser)
    if not contents.blocks:
        mended, warning = without_other_sheets_columns(request, contents, recogniser)
        if not warning:
            raise error_hints.unknown_layout(request, contents, recogniser)
        table = read_export(file, mended.stated, units, length, is_combined, shared)
        return table._replace(warnings=[f"{file.name}: {warning}", *table.warnings])
    if missing := error_hints.missing_keys(request, contents):
        raise error_hints.incomplete(request, contents, recogniser, missing)
    error_hints.check_keyed_units(request, contents)
    try:
        return _member_forces(file, request, contents)
    except ForcesError as error:
        raise with_sheet_offered(error, request, contents, recogniser) from None


def _member_forces(file: TableFile, request: Request, contents: Contents) -> ForceTable:
    stated, units = request.stated, request.units
    chosen = choose_elements(request, contents.elements)
    cases = cases_of(contents.loads)
    wanted = choose_loads(request, cases.values())
    values = _values(request, contents, chosen, {label for label, case in cases.items() if case.name in wanted})
    readings = [reading for each in values.values() for reading in each.readings]
    parts = forces_by_element(request, chosen, readings, cases)

    header, first = next((block.header, each) for block, each in values.items())
    lengths = Scale.of(header.unit("x") or _typed_unit(stated), LENGTH, units)
    moments = Scale.of(header.unit("M"), MOMENT, units)
    warnings = [*contents.warnings, *(warning for each in values.values() for warning in each.warnings)]
    warnings += force_checks.wrong_axis(request, readings, header, moments)
    parts = fitted_to_member(request, parts, lengths)
    warnings += force_checks.magnitudes(request, parts, contents.loads)
    force_checks.check_end_forces(request, parts, first.has("V"))
    warnings += force_checks.out_of_balance(request, parts, header)
    odd_joints = check_joints(request, parts, moments)
    bands = {name: join_elements(parts, name) for name in parts[0].bands}
    diagrams = _diagrams(request, bands, wanted)

    if not stated.joints_checked:
        warnings += [f"{text} {_CHECK_JOINTS}" for text in odd_joints]
    if absent := [name for name in wanted if name not in bands]:
        warnings.append(
            f"Other elements have rows under {quoted_list(absent)}, but this member has none, so that was not checked."
        )
    warnings += [
        *_unconfirmed_units(request, values, parts),
        *reading_notes.unusual_sign(request, header),
        *reading_notes.envelopes([name for name, band in bands.items() if band.is_envelope], first.has("V")),
        *reading_notes.over_offsets(parts, lengths),
        *zero_shears(diagrams if first.has("V") else {}),
        *force_checks.too_few_stations(request, parts, moments),
        *force_checks.torsion(request, readings, moments),
        *assumed_signs(stated, [point for points in diagrams.values() for point in points], units, exported=True),
    ]
    remarks = [
        reading_notes.origin(file.name, list(values)),
        *reading_notes.elements(parts, lengths),
        *(odd_joints if stated.joints_checked else []),
        *(reading_notes.columns_read(request, block.header, each.columns) for block, each in values.items()),
        reading_notes.signs(request, header),
        *reading_notes.loads(contents, list(bands), "load" in header.places),
    ]
    return ForceTable(
        [load_of(name, points, stated, units) for name, points in diagrams.items()],
        [f"{file.name}: {warning}" for warning in dict.fromkeys(warnings)],
        list(dict.fromkeys(remarks)),
        header.unit("M"),
        [each.name for each in chosen if each.name],
        list(filter(None, short_names(contents.elements).values())),
    )


def _values(
    request: Request, contents: Contents, chosen: list[Chosen], loads: set[LoadLabel]
) -> dict[Block, BlockValues]:
    elements = {each.element for each in chosen}
    values = {}
    for block in contents.blocks:
        if rows := [row for row in block.rows if row.element in elements and row.load in loads]:
            values[block] = read_block(request, block, rows)
    if len({(block.header.layout.name, each.has("V")) for block, each in values.items()}) > 1:
        raise request.refusal("the member's forces are in several tables, with different columns; export them alike")
    return values


def _typed_unit(stated: Forces) -> str:
    typed = [length.typed for length in stated.element_lengths if isinstance(length, Measured)]
    return unit_typed_in(str(typed[0])) if typed else ""


def _diagrams(
    request: Request, bands: Mapping[str, Envelope], wanted: Mapping[str, set[str]]
) -> dict[str, list[Point]]:
    diagrams = {}
    for name, band in bands.items():
        for load, points in loads_of(name, band, wanted[name], request):
            if load in diagrams:
                raise request.refusal(f"two loads would be named {quoted(load)}; rename one in the model")
            diagrams[load] = merge_stations(points)
            if len(diagrams[load]) > sizes.POINTS:
                raise request.refusal(f"{quoted(load)} has more than the limit of {sizes.POINTS} stations; use fewer")
    if len(diagrams) > sizes.LOADS:
        raise request.refusal(f"the table has more than the limit of {sizes.LOADS} loads; choose some with `loads`")
    return diagrams


def _unconfirmed_units(
    request: Request, values: Mapping[Block, BlockValues], parts: list[ElementForces]
) -> Iterator[str]:
    shows_units = all(any(column.units_shown for column in each.columns) for each in values.values())
    # Moments that balance the shears over inches are in kips, or in pounds, which is safe. Metric forces may be tonnes.
    is_confirmed = request.units.name == "us" and any(map(force_checks.slope_over_shear, parts))
    if not (shows_units or is_confirmed):
        force, moment = map(request.units.bare_label, (FORCE, MOMENT))
        yield f"The table gives no units, and {force} and {moment} were assumed. State the units in `columns`."
