"""Places stations on many cases at once, and gathers their inputs as arrays."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from operator import itemgetter

import numpy as np

from haunch.engine.numeric import Array

from .lengths import Case
from .model import Settings
from .piece_table import PieceTable, columns_of
from .pieces import Layout
from .spans import SAME_PLACE

INTERVALS = 32
"""Equal intervals to a length, before the pieces' own ends are added."""
_PROBE = 3e-4
"""A station this near to each end of a piece shows whether a peak lies at the end or just inside."""
_SUBDIVISION = 10
_UNITS = {
    "us": {"si": 0.0, "ksi": 1.0, "MPa": 1 / 6.894757, "inch": 1.0},
    "si": {"si": 1.0, "ksi": 6.894757, "MPa": 1.0, "inch": 25.4},
}
"""Inputs with which a rule can state a constant that has a unit."""


@dataclass(frozen=True)
class Stations:
    """The stations of many cases, a row for each. A row with fewer than the widest repeats its last."""

    cases: Sequence[Case]
    facts: Mapping[str, Array]
    table: PieceTable
    piece: Array
    """Each station's piece, as an index into the table."""
    share: Array
    """How far along its piece each station lies."""
    spacing: Array
    """The distance to the neighbouring stations, as a share of the piece."""

    @classmethod
    def place(
        cls, cases: Sequence[Case], layouts: Sequence[Layout], settings: Settings, intervals: int = INTERVALS
    ) -> "Stations":
        table = PieceTable(layouts)
        facts = _fact_columns(layouts, settings)
        extent = (table.end - table.start) / facts["L_b"][table.row, 0]

        # Even intervals on a checked piece; only its two ends on any other.
        count = np.where(table.checked, np.maximum(np.ceil(extent * intervals - 1e-6), 1), 1).astype(int)
        piece = np.repeat(np.arange(len(table)), count + 1)
        first_of_piece = np.searchsorted(piece, piece)
        share = (np.arange(len(piece)) - first_of_piece) / count[piece]
        needed = (share > 0) | ~table.continues[piece]

        probed = np.flatnonzero(table.checked & (extent > 3 * _PROBE))
        piece = np.concatenate([piece[needed], probed, probed])
        share = np.concatenate([share[needed], _PROBE / extent[probed], 1 - _PROBE / extent[probed]])
        piece, share, spacing = _by_row(table.row[piece], piece, share, spacing=1 / count[piece])
        return cls(cases, facts, table, piece, share, spacing)

    def __len__(self) -> int:
        return len(self.cases)

    @cached_property
    def checked(self) -> Array:
        return np.asarray(self.table.checked[self.piece])

    @cached_property
    def inputs(self) -> dict[str, Array]:
        inputs = {**self.facts, **self.table.inputs_at(self.piece, self.share)}
        starts = np.array([[case.start] for case in self.cases])
        inputs["position"] = (inputs["x"] - starts) / self.facts["L_b"]
        # Adding zero turns -0.0 into 0.0.
        inputs["M_f"] = inputs["M"] * inputs["side"] + 0.0
        inputs["M_u"] = np.maximum(inputs["M_f"], 0)
        inputs["V_u"], inputs["M_uy"] = np.abs(inputs["V"]), np.abs(inputs["M_minor"])
        inputs["P_u1"], inputs["T_u1"] = np.maximum(inputs["P"], 0), np.maximum(0 - inputs["P"], 0)
        inputs["P_x"] = inputs["P"] + self.facts["P_uniform"]
        if self.cases[0].load.p_delta:
            inputs["M_nt"] = inputs["M_before"] * inputs["side"] + 0.0
        if self.cases[0].load.composite:
            inputs["M_D1"] = inputs["M_on_steel"] * inputs["side"] + 0.0
            inputs["M_D2"] = inputs["M_long_term"] * inputs["side"] + 0.0
            inputs["M_ST"] = inputs["M_f"] - inputs["M_D1"] - inputs["M_D2"]
        taper = np.abs(inputs["h_slope"])
        inputs["slope_c"], inputs["slope_t"] = taper * inputs["line"], taper * (1 - inputs["line"])
        inputs["narrows"] = (inputs["side"] * inputs["M_slope"] * inputs["h_slope"] <= 0).astype(float)
        return inputs | self._placed_inputs(inputs["x"])

    def _placed_inputs(self, x: Array) -> dict[str, Array]:
        found: dict[str, Array] = {}
        for row, case in enumerate(self.cases):
            for name, points in case.member.inputs.placed.items():
                if name not in found:
                    found[name] = np.zeros(x.shape)
                for at, value in points:
                    found[name][row, np.abs(x[row] - at) <= 2 * SAME_PLACE * case.length] = value
        return found

    def take(self, rows: Sequence[int] | Array, width: int | None = None) -> "Stations":
        facts = {name: values[rows] for name, values in self.facts.items()}
        cases = [self.cases[row] for row in rows]
        arrays = (np.asfortranarray(each[rows, :width]) for each in (self.piece, self.share, self.spacing))
        return Stations(cases, facts, self.table, *arrays)

    def parts(self, most: float) -> Iterator[tuple[Array, "Stations"]]:
        """Yields groups of rows of similar width, about `most` stations each, without needless padding."""
        if self.piece.size <= most:
            yield np.arange(len(self)), self
            return
        widths = 1 + ((self.piece != self.piece[:, -1:]) | (self.share != self.share[:, -1:])).sum(axis=1)
        order = widths.argsort(kind="stable")
        so_far = widths[order].cumsum()
        count = math.ceil(so_far[-1] / most)
        for rows in np.split(order, np.searchsorted(so_far, so_far[-1] * np.arange(1, count) / count)):
            if len(rows):
                yield rows, self.take(rows, widths[rows].max())

    @property
    def inside_pieces(self) -> Array:
        return (self.share > 0) & (self.share < 1)

    def refined(self, peaks: Array) -> "Stations":
        """Returns the rows that have one of these peaks, with closer stations around each."""
        rows = np.flatnonzero(peaks.any(axis=1))
        old = self.take(rows)
        row, station = np.nonzero(peaks[rows])
        spacing = old.spacing.copy()
        spacing[row, station] /= _SUBDIVISION
        offsets = np.array([k for k in range(1 - _SUBDIVISION, _SUBDIVISION) if k])
        share = (old.share[row, station, None] + spacing[row, station, None] * offsets).ravel()
        within = (share > 1e-9) & (share < 1 - 1e-9)
        row, station = (np.repeat(index, len(offsets))[within] for index in (row, station))
        piece, share, spacing = _by_row(
            np.concatenate([np.repeat(np.arange(len(rows)), old.piece.shape[1]), row]),
            np.concatenate([old.piece.ravel(), old.piece[row, station]]),
            np.concatenate([old.share.ravel(), share[within]]),
            np.concatenate([spacing.ravel(), spacing[row, station]]),
        )
        return Stations(old.cases, old.facts, self.table, piece, share, spacing)


def _fact_columns(layouts: Sequence[Layout], settings: Settings) -> dict[str, Array]:
    names = list(layouts[0].facts)
    columns = columns_of(names, map(itemgetter(*names), (layout.facts for layout in layouts)))
    facts = {name: column[:, None] for name, column in columns.items()}
    shared = {"asd": settings.asd, "compare": settings.always_analyse, **_UNITS[settings.units]}
    return facts | {name: np.full((len(layouts), 1), float(value)) for name, value in shared.items()}


def _by_row(row: Array, piece: Array, share: Array, spacing: Array) -> tuple[Array, Array, Array]:
    """Sorts a flat list of stations into padded rows, without repeats."""
    order = np.lexsort((spacing, share, piece))
    distinct = np.concatenate([[True], (np.diff(piece[order]) != 0) | (np.diff(share[order]) > 1e-12)])
    order = order[distinct]
    counts = np.bincount(row[order])
    first_of_row = np.cumsum(counts) - counts
    place_in_row = np.minimum(np.arange(counts.max()), counts[:, None] - 1)
    # Column order makes broadcasting and reducing by case several times quicker.
    grid = np.asfortranarray(order[first_of_row[:, None] + place_in_row])
    return piece[grid], share[grid], spacing[grid]
