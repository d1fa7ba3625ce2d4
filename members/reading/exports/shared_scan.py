"""Lets several members take their forces from one pass through an export."""

from collections.abc import Sequence
from copy import copy, deepcopy
from dataclasses import replace

from haunch.members.errors import InputError
from haunch.members.reading.tables.table_file import TableFile

from .block_finder import Contents, scan
from .blocks import Block
from .headers import Recogniser
from .request import Request
from .selection import element_filter


class SharedScan:
    """`elements` are those that any member lists. The file is scanned again only for other `columns` or units."""

    def __init__(self, elements: Sequence[str] = ()) -> None:
        self._elements = list(elements)
        self._scans: dict[object, Contents | InputError] = {}

    def contents(self, file: TableFile, request: Request, recogniser: Recogniser) -> Contents:
        own = request.stated.elements
        if not (own and set(own) <= set(self._elements)):
            return scan(file, recogniser, element_filter(own))
        key = (tuple(request.columns.items()), request.units.name)
        if key not in self._scans:
            try:
                self._scans[key] = scan(file, recogniser, element_filter(self._elements))
            except InputError as error:
                self._scans[key] = error
        found = self._scans[key]
        if isinstance(found, InputError):
            raise found.with_traceback(None)
        return replace(found, blocks=list(map(_with_own_header, found.blocks)))


def _with_own_header(block: Block) -> Block:
    """Reading a member's rows leaves its findings on the header's columns."""
    own = copy(block)
    own.header = deepcopy(block.header)
    return own
