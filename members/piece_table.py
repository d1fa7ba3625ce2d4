"""The pieces of many cases as arrays, from which any station's inputs can be read."""

from collections.abc import Iterable, Sequence
from itertools import chain

import numpy as np

from haunch.engine.numeric import Array

from .brace_loads import NO_BRACE, BraceLoad
from .curves import Curve
from .deck import NO_BARS, Bars
from .panels import NO_PANEL, HalfPanel
from .pieces import Piece, StepLabel

_NO_FORCE = Curve(0.0, 0.0, 0.0, 0.0)
_OCCASIONAL: dict[str, HalfPanel | BraceLoad | Bars] = {"panel": NO_PANEL, "brace": NO_BRACE, "bars": NO_BARS}
"""The parts that most pieces lack, and what stands for each then."""
_ZERO_UNLESS_GIVEN = (*HalfPanel._fields, *BraceLoad._fields, *Bars._fields, "M_minor", "M_on_steel", "M_long_term")


class PieceTable:
    """Each array has an entry for every piece."""

    def __init__(self, pieces: Sequence[Piece]) -> None:
        self.checked = np.array([piece.checked for piece in pieces], bool)
        self.continues = np.array([piece.continues for piece in pieces], bool)
        self._constants = _columns(list(pieces[0].inputs), (piece.inputs.values() for piece in pieces))
        for part, absent in _OCCASIONAL.items():
            if any(getattr(piece, part) is not absent for piece in pieces):
                self._constants |= _columns(absent._fields, (getattr(piece, part) for piece in pieces))
        self._steps_at_start = _columns(StepLabel._fields, (piece.step_at_start for piece in pieces))
        self._steps_at_end = _columns(StepLabel._fields, (piece.step_at_end for piece in pieces))
        self._curves = {"h": _columns(Curve._fields, (piece.depth for piece in pieces))}
        for name in {name for piece in pieces for name in piece.forces}:
            self._curves[name] = _columns(Curve._fields, (piece.forces.get(name, _NO_FORCE) for piece in pieces))
        self.start, self.end = self._curves["h"]["start"], self._curves["h"]["end"]

    def __len__(self) -> int:
        return len(self.start)

    def inputs_at(self, piece: Array, share: Array) -> dict[str, Array]:
        """The inputs at these shares of the way along these pieces."""
        inputs: dict[str, Array] = dict.fromkeys(_ZERO_UNLESS_GIVEN, np.zeros((len(piece), 1)))
        inputs |= {name: values[piece] for name, values in self._constants.items()}
        start, end = self.start[piece], self.end[piece]
        at_start, at_end = share == 0, share == 1
        inputs["x"] = start * (1 - share) + end * share
        arch = (end - start) ** 2 * share * (share - 1)
        for name, curve in self._curves.items():
            first, last = curve["first"][piece], curve["last"][piece]
            chord = np.where(at_end, last, first + (last - first) * share)
            inputs[name] = chord + curve["bow"][piece] * arch
        for name in ("h", "M"):
            curve = self._curves[name]
            chord = (curve["last"] - curve["first"]) / np.where(self.end > self.start, self.end - self.start, 1.0)
            inputs[f"{name}_slope"] = chord[piece] + curve["bow"][piece] * (end - start) * (2 * share - 1)
        for name in StepLabel._fields:
            inputs[name] = np.select(
                [at_start, at_end], [self._steps_at_start[name][piece], self._steps_at_end[name][piece]], default=0.0
            )
        return inputs


def _columns(names: Sequence[str], records: Iterable[Iterable[float]]) -> dict[str, Array]:
    # fromiter is several times faster than np.array on a list of records.
    rows = np.fromiter(chain.from_iterable(records), float).reshape(-1, len(names))
    return dict(zip(names, rows.T, strict=True))
