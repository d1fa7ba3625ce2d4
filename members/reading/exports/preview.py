"""Summarises an export's layout, elements and loads, so that the user can choose among them."""

from collections.abc import Mapping
from contextlib import suppress

from haunch.engine.quantity import LENGTH, Units
from haunch.members.reading.measures import measure
from haunch.members.reading.tables.force_table import Survey
from haunch.members.reading.tables.forces_schema import ForceColumns
from haunch.members.reading.tables.grids import Cells, cell_text, is_blank
from haunch.members.reading.tables.table_file import TableFile

from .block_finder import Contents, scan
from .blocks import Element, short_names
from .headers import Recogniser
from .load_cases import cases_of


def survey_of(file: TableFile, columns: Mapping[str, str], units: Units) -> Survey:
    recogniser = Recogniser(columns, units)
    return summarise(scan(file, recogniser, lambda element: False), recogniser)


def summarise(contents: Contents, recogniser: Recogniser) -> Survey:
    if not contents.blocks:
        cells = likeliest_header(contents, recogniser)
        headings = ["" if is_blank(cell) else cell_text(cell) for cell in cells]
        columns = _by_key(recogniser.known_columns(cells), headings)
        return Survey("", [text for text in headings if text], columns, {}, [], False, None, None)
    header = contents.blocks[0].header
    lengths = _last_stations(contents, recogniser.units)
    return Survey(
        layout=header.layout.name,
        headings=[text for text in header.headings if text],
        columns=_by_key(header.places, header.headings),
        elements={name: lengths.get(element) for element, name in short_names(contents.elements).items() if name},
        loads=list(dict.fromkeys(case.load for case in cases_of(contents.loads).values())),
        needs_lengths=any("x" not in block.header.places for block in contents.blocks),
        moment_positive=header.layout.moment_positive,
        axial_positive=header.layout.axial_positive,
    )


def likeliest_header(contents: Contents, recogniser: Recogniser) -> Cells:
    """Returns the row most likely to be the header, in a file of no known layout."""
    return max(
        contents.unknown_headers, key=lambda cells: (len(recogniser.known_columns(cells)), len(cells)), default=()
    )


def _by_key(places: Mapping[str, int], headings: list[str]) -> dict[str, str]:
    return {key: headings[places[key]] for key in ForceColumns.model_fields if key in places}


def _last_stations(contents: Contents, units: Units) -> dict[Element, float]:
    last: dict[Element, float] = {}
    for block in contents.blocks:
        if "x" not in block.header.places:
            continue
        unit, mark = block.header.unit("x"), block.mark()
        values = {}
        for cell in set().union(*block.stations.values()):
            with suppress(ValueError):  # A bad cell matters only if its element is chosen.
                values[cell] = measure(cell, LENGTH, units, unit, mark)
        for element, cells in block.stations.items():
            if stations := [values[cell] for cell in cells if cell in values]:
                last[element] = max(*stations, last.get(element, 0.0))
    return last
