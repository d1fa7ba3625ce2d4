"""The pieces of many cases as arrays, from which any station's inputs can be read."""

from collections.abc import Iterable, Sequence
from itertools import chain

import numpy as np

from haunch.engine.numeric import Array

from .curves import Curve
from .deck import NO_BARS, Bars
from .panels import NO_PANEL, HalfPanel
from .pieces import Layout, StepLabel
from .points.kinds import ABSENT
from .spans import SAME_PLACE

_NO_FORCE = Curve(0.0, 0.0, 0.0, 0.0)
_OPTIONAL_PARTS: dict[str, HalfPanel | Bars] = {"panel": NO_PANEL, "bars": NO_BARS}
"""The parts that most pieces lack, each with its placeholder."""
_ZERO_UNLESS_GIVEN = (
    *HalfPanel._fields,
    *(name for absent in ABSENT for name in absent._fields),
    *Bars._fields,
    "P",
    "M_minor",
    "M_on_steel",
    "M_long_term",
)


class PieceTable:
    """Cuts the layouts' pieces at their points. Each array has an entry for every resulting piece."""

    def __init__(self, layouts: Sequence[Layout]) -> None:
        pieces = [piece for layout in layouts for piece in layout.pieces]
        row = np.repeat(np.arange(len(layouts)), [len(layout.pieces) for layout in layouts])
        curves = {"h": columns_of(Curve._fields, (piece.depth for piece in pieces))}
        for name in {name for piece in pieces for name in piece.forces}:
            curves[name] = columns_of(Curve._fields, (piece.forces.get(name, _NO_FORCE) for piece in pieces))
        points = np.array([layout.points for layout in layouts])[row]
        slack = SAME_PLACE * np.array([layout.facts["L_b"] for layout in layouts])[row]
        whole, self.start, self.end = _cut(curves["h"]["start"], curves["h"]["end"], points, slack)
        start, end = curves["h"]["start"][whole], curves["h"]["end"][whole]
        is_first, is_last = self.start == start, self.end == end

        self.row = row[whole]
        self.checked = np.array([piece.checked for piece in pieces], bool)[whole]
        self.continues = np.array([piece.continues for piece in pieces], bool)[whole] | ~is_first
        self._constants = columns_of(list(pieces[0].inputs), (piece.inputs.values() for piece in pieces), whole)
        for part, absent in _OPTIONAL_PARTS.items():
            if any(getattr(piece, part) is not absent for piece in pieces):
                self._constants |= columns_of(absent._fields, (getattr(piece, part) for piece in pieces), whole)
        present = {type(each) for piece in pieces for each in piece.point}
        for none in (each for each in ABSENT if type(each) in present):
            rows = (next((each for each in piece.point if type(each) is type(none)), none) for piece in pieces)
            self._constants |= columns_of(none._fields, rows, whole)
        at_start = columns_of(StepLabel._fields, (piece.step_at_start for piece in pieces), whole)
        at_end = columns_of(StepLabel._fields, (piece.step_at_end for piece in pieces), whole)
        self._steps = {name: (at_start[name] * is_first, at_end[name] * is_last) for name in StepLabel._fields}

        length = np.where(end > start, end - start, 1.0)
        shares = (self.start - start) / length, np.where(is_last, 1.0, (self.end - start) / length)
        self._curves = {}
        for name, curve in curves.items():
            first, last, bow = (curve[field][whole] for field in ("first", "last", "bow"))
            left, right = (_along(first, last, bow, end - start, share) for share in shares)
            self._curves[name] = left, right, bow

    def __len__(self) -> int:
        return len(self.start)

    def inputs_at(self, piece: Array, share: Array) -> dict[str, Array]:
        """Returns the inputs at these shares of the way along these pieces."""
        inputs: dict[str, Array] = dict.fromkeys(_ZERO_UNLESS_GIVEN, np.zeros((len(piece), 1)))
        inputs |= {name: values[piece] for name, values in self._constants.items()}
        start, end = self.start[piece], self.end[piece]
        at_start, at_end = share == 0, share == 1
        inputs["x"] = start * (1 - share) + end * share
        for name, (first, last, bow) in self._curves.items():
            inputs[name] = _along(first[piece], last[piece], bow[piece], end - start, share)
        for name in ("h", "M"):
            first, last, bow = self._curves[name]
            chord = (last - first) / np.where(self.end > self.start, self.end - self.start, 1.0)
            inputs[f"{name}_slope"] = chord[piece] + bow[piece] * (end - start) * (2 * share - 1)
        inputs["m_h"] = 2 * self._curves["h"][2][piece]
        for name, (first, last) in self._steps.items():
            inputs[name] = first[piece] * at_start + last[piece] * at_end
        return inputs


def _cut(start: Array, end: Array, points: Array, slack: Array) -> tuple[Array, Array, Array]:
    """Cuts stretches at their points. Returns each part's stretch index, start and end."""
    within = (points - start[:, None] > slack[:, None]) & (end[:, None] - points > slack[:, None])
    always = np.ones(len(start), bool)
    starts, ends = np.column_stack([always, within]), np.column_stack([within, always])
    return np.nonzero(starts)[0], np.column_stack([start, points])[starts], np.column_stack([points, end])[ends]


def _along(first: Array, last: Array, bow: Array, length: Array, share: Array) -> Array:
    """Evaluates a curve at a share of its length, exactly at both ends and wherever it is level."""
    chord = np.where(share == 1, last, first + (last - first) * share)
    return np.asarray(chord + bow * (length**2 * share * (share - 1))) if bow.any() else chord


def columns_of(
    names: Sequence[str], records: Iterable[Iterable[float]], order: Array | None = None
) -> dict[str, Array]:
    # fromiter is several times faster than np.array on a list of records.
    rows = np.fromiter(chain.from_iterable(records), float).reshape(-1, len(names))
    return dict(zip(names, np.ascontiguousarray((rows if order is None else rows[order]).T), strict=True))
