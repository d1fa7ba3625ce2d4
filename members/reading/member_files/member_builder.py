"""Builds a member and its loads from their description, whether a member file or a row of a table gave it.

A description has the keys of a member file, is already validated, and is in consistent units.
"""

from bisect import bisect
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from haunch.members.combinations import magnitude, with_lateral_stresses
from haunch.members.curves import Curve, depth_runs, force_curves, largest
from haunch.members.model import (
    DEFAULT_MODULI,
    LINES,
    BarLayer,
    Deck,
    Load,
    Member,
    Plate,
    Stiffener,
    Studs,
    join_plates,
)
from haunch.members.reading.positions import SNAP, places
from haunch.members.shapes import RolledShape, rolled_shape

from .bound_inputs import default_inputs
from .brace_builder import bracing_of

_BAR_GRADE = {"us": 60.0, "si": 420.0}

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


def build_member(
    geometry: Description,
    steel: Description,
    units: str,
    snap: Snap = float,
    free_ends: tuple[bool, bool] = (False, False),
) -> Member:
    length = float(geometry["length"])
    shape = rolled_shape(geometry["shape"], units) if geometry.get("shape") else None
    if shape:
        geometry = {**geometry, **_as_plates(shape, length)}

    def plates(key: str) -> list[tuple[float, Plate]]:
        return [(snap(plate.get("to") or length), _plate(plate, steel)) for plate in geometry[key]]

    # The first position to be snapped is the one kept: a brace's, then a plate's, then a kink's.
    bracing = bracing_of(geometry.get("braces", []), length, free_ends, snap)
    sections = join_plates(plates("top_flange"), plates("bottom_flange"), plates("web"))
    depths, kink_stiffeners = [], []
    for point in geometry["web_depth"]:
        x = snap(point["at"])
        depths.append((x, float(point["h"]), point.get("shape") == "parabola"))
        if point.get("stiffener"):
            kink_stiffeners.append(x)
    straight = geometry.get("straight", "top")
    E, G = DEFAULT_MODULI[units]
    return Member(
        length=length,
        depth=depth_runs(depths),
        sections=sections,
        E=float(steel["E"] or E),
        G=float(steel["G"] or G),
        inputs=default_inputs(),
        line=LINES[straight] if isinstance(straight, str) else straight,
        shape=shape,
        rolled=geometry["fabrication"] == "rolled",
        braces=bracing.points,
        continuous_braces=bracing.continuous,
        brace_details=bracing.details,
        free_ends=bracing.free_ends,
        kink_stiffeners=tuple(kink_stiffeners),
        stiffeners=_stiffeners(geometry.get("stiffeners", []), steel, length, snap),
        continues=(geometry.get("continues") in ("left", "both"), geometry.get("continues") in ("right", "both")),
    )


def with_deck(member: Member, slab: Description, units: str, snap: Snap) -> Member:
    layers = tuple(
        BarLayer(
            start=snap(layer["from"] or 0.0),
            end=snap(layer["to"] or member.length),
            area=float(layer["area"]),
            depth=float(layer["depth"]),
            Fy=float(layer["Fy"] or _BAR_GRADE[units]),
        )
        for layer in slab["bars"]
    )
    noncomposite = tuple(
        (snap(each["from"] or 0.0), snap(each["to"] or member.length)) for each in slab["noncomposite"]
    )
    haunch = max(section.top.t for section in member.sections) if slab["haunch"] is None else slab["haunch"]
    width, thickness, haunch, fc, n = map(float, (slab["width"], slab["thickness"], haunch, slab["fc"], slab["n"]))
    studs = tuple(
        Studs(
            snap(each["from"] or 0.0),
            snap(each["to"] or member.length),
            float(each["every"]),
            each["per_row"],
            *(float(each[key] or 0) for key in ("d", "Fu", "height")),
        )
        for each in slab["studs"]
    )
    deck = Deck(width, thickness, haunch, fc, n, layers, slab["simple_span"], noncomposite, studs)
    return replace(member, deck=deck._replace(mean_thickness=float(slab["mean_thickness"] or 0)))


def _as_plates(shape: RolledShape, length: float) -> Description:
    d, b_f, t_f, t_w = (shape.properties[name] for name in ("d", "b_f", "t_f", "t_w"))
    return {
        "fabrication": "rolled",
        "web_depth": [{"at": x, "h": d - 2 * t_f} for x in (0.0, length)],
        "web": [{"t": t_w}],
        "top_flange": [{"b": b_f, "t": t_f}],
        "bottom_flange": [{"b": b_f, "t": t_f}],
    }


def build_load(name: str, load: Description, snap: Snap = float) -> Load:
    def points(key: str, value: str) -> list[tuple[float, float]]:
        return [(snap(point["at"]), float(point[value])) for point in load.get(key, ())]

    built = Load(
        name=name,
        moment=force_curves(points("moment", "M"), float(load["w"])),
        axial=force_curves(points("axial", "P")),
        height=load["load_height"],
        shear=_shear_curves(points("shear", "V")),
        minor_moment=force_curves(points("minor_moment", "M")),
        kind=load.get("kind", "strength"),
    )
    return with_typed_lateral_stress(built, load.get("lateral_stress"), snap)


def with_typed_lateral_stress(load: Load, typed: Description | None, snap: Snap) -> Load:
    """Adds a `lateral_stress` to what the load already has."""
    if not typed:
        return load
    length = load.moment[-1].end
    points = [[(snap(point["at"]), float(point["f"])) for point in typed[flange]] for flange in ("top", "bottom")]
    top, bottom = (magnitude(force_curves(each or [(0.0, 0.0), (length, 0.0)])) for each in points)
    varies = any(len({f for _, f in each}) > 1 for each in points)
    part = Load(
        "", (), lateral_stress=(largest(top), largest(bottom)), lateral_diagrams=(top, bottom) if varies else None
    )
    return with_lateral_stresses(load, [(1.0, load), (1.0, part)], length)


def _shear_curves(points: list[tuple[float, float]]) -> tuple[Curve, ...]:
    """Builds the shear diagram. Of two values at an end it keeps the larger, as the outer acts over no length."""
    if not points:
        return ()
    ends = [
        max((point for point in points if point[0] == x), key=lambda point: abs(point[1]))
        for x, _ in (points[0], points[-1])
    ]
    return force_curves([ends[0], *(point for point in points if ends[0][0] < point[0] < ends[1][0]), ends[1]])


def _stiffeners(described: list[Description], steel: Description, length: float, snap: Snap) -> tuple[Stiffener, ...]:
    """Builds the stiffeners. Of two at one position, one listed with `at` wins, or else the later."""
    found = {}
    for each in sorted(described, key=lambda each: each.get("at") is not None):
        plate = Plate(float(each.get("b") or 0), float(each.get("t") or 0), float(each.get("Fy") or steel["Fy"]))
        for x in map(snap, places(each, length)):
            found[x] = Stiffener(x, plate, each.get("pair", False), float(each.get("clip", 0)))
    return tuple(sorted(found.values()))


def _plate(plate: Description, steel: Description) -> Plate:
    return Plate(b=float(plate.get("b", 0)), t=float(plate["t"]), Fy=float(plate.get("Fy") or steel["Fy"]))
