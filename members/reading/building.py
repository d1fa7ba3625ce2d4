"""Builds a member and its loads from their description, whether a member file or a row of a table gave it.

A description has the keys of a member file, is already validated, and is in consistent units.
"""

from bisect import bisect
from collections.abc import Callable, Mapping
from typing import Any

from haunch.members.model import (
    DEFAULT_MODULI,
    Brace,
    Load,
    Member,
    Plate,
    depth_runs,
    force_curves,
    join_plates,
)

from .points import SNAP

Description = Mapping[str, Any]
Snap = Callable[[float], float]
"""Gives the position to use for one that was typed."""


def snapper(length: float) -> Snap:
    """Maps each position to an earlier one within SNAP, so that two ways to type a place leave no sliver."""
    seen = [0.0, length]

    def snap(x: float) -> float:
        index = bisect(seen, x)
        for near in seen[max(index - 1, 0) : index + 1]:
            if abs(near - x) <= SNAP * length:
                return near
        seen.insert(index, float(x))
        return float(x)

    return snap


def build_member(geometry: Description, steel: Description, units: str, snap: Snap = float) -> Member:
    length = float(geometry["length"])

    def plates(key: str) -> list[tuple[float, Plate]]:
        return [(snap(plate.get("to") or length), _plate(plate, steel)) for plate in geometry[key]]

    # The first position to be snapped is the one kept: a brace's, then a plate's, then a kink's.
    braces = _braces(geometry.get("braces", []), length, snap)
    sections = join_plates(plates("top_flange"), plates("bottom_flange"), plates("web"))
    depths, stiffeners = [], []
    for point in geometry["web_depth"]:
        x = snap(point["at"])
        depths.append((x, float(point["h"]), point.get("shape") == "parabola"))
        if point.get("stiffener"):
            stiffeners.append(x)
    E, G = DEFAULT_MODULI[units]
    return Member(
        length=length,
        depth=depth_runs(depths),
        sections=sections,
        E=float(steel["E"] or E),
        G=float(steel["G"] or G),
        straight=geometry["straight"],
        rolled=geometry["fabrication"] == "rolled",
        braces=braces,
        stiffeners=tuple(stiffeners),
    )


def build_load(name: str, load: Description, snap: Snap = float) -> Load:
    moments = [(snap(point["at"]), float(point["M"])) for point in load["moment"]]
    forces = [(snap(point["at"]), float(point["P"])) for point in load["axial"]]
    return Load(
        name=name,
        moment=force_curves(moments, float(load["w"])),
        axial=force_curves(forces) if forces else (),
        height=load["load_height"],
    )


def _plate(plate: Description, steel: Description) -> Plate:
    return Plate(b=float(plate.get("b", 0)), t=float(plate["t"]), Fy=float(plate.get("Fy") or steel["Fy"]))


def _braces(described: list[Description], length: float, snap: Snap) -> tuple[Brace, ...]:
    """Those between the ends. A brace on each flange at one position is one that holds both."""
    held: dict[float, Brace] = {}
    for brace in described:
        x = snap(brace["at"])
        if not 0 < x < length:
            continue
        if x in held and held[x].holds != brace["holds"]:
            held[x] = Brace(x, "both")
        else:
            held[x] = Brace(x, brace["holds"])
    return tuple(sorted(held.values()))
