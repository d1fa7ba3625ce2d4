"""Works out what the first page draws: the forces, the ratios along the member, and the section that governs."""

from collections.abc import Iterator, Sequence

import numpy as np

from haunch.engine.numeric import Array
from haunch.engine.trace import entry
from haunch.members.buckling.profile import sample
from haunch.members.curves import Curve
from haunch.members.exhibits import Band, Cut, Overview, Strip
from haunch.members.results import Calculation
from haunch.members.shear import shear_of

_SAMPLES = 241
_MOST_JOINTS = 600


def overview(calculation: Calculation) -> Overview:
    member, loads = calculation.member, calculation.loads
    axial = [load.axial or (Curve(0.0, member.length, 0.0, 0.0),) for load in loads]
    return Overview(
        moment=band([load.moment for load in loads]),
        shear=band([shear_of(member, load) for load in loads]),
        axial=band(axial) if any(load.axial for load in loads) else None,
        strips=list(_strips(calculation)),
        cut=_cut(calculation),
    )


def band(diagrams: Sequence[Sequence[Curve]]) -> Band:
    joints = np.unique([curve.start for curves in diagrams for curve in curves])
    joints = joints[:: len(joints) // _MOST_JOINTS + 1]
    x = np.unique(np.concatenate([np.linspace(0, diagrams[0][-1].end, _SAMPLES), joints, np.nextafter(joints, 0)]))
    values = np.array([sample(curves, x, x)[0] for curves in diagrams])
    return Band(x, values.min(axis=0), values.max(axis=0))


def _strips(calculation: Calculation) -> Iterator[Strip]:
    """Each limit state's ratio along the member, on the path that gives the verdict."""
    path, member = calculation.paths[0], calculation.member
    states, checks = calculation.states_on(path.name), calculation.on(path.name)
    # A ratio jumps at a brace, a step or a stiffener, so each is sampled on both sides.
    jumps = {check.case.start for check in checks} | {section.start for section in member.sections}
    jumps |= {stiffener.at for stiffener in member.stiffeners} | {state.place.x for state in states}
    beside = [x + side * 1e-5 * member.length for x in jumps for side in (-1, 1)]
    x = np.unique(np.clip([*np.linspace(0, member.length, 2 * _SAMPLES), *beside], 0, member.length))
    ratios: dict[str, Array] = {}
    at_points: dict[str, dict[float, float]] = {}
    for check in checks:
        within = slice(np.searchsorted(x, check.case.start), np.searchsorted(x, check.case.end, "right"))
        for rating in check.ratings:
            if rating.state.at_points and rating.along is not None:
                found = at_points.setdefault(rating.heading, {})
                for at, ratio in rating.along.T.tolist():
                    found[at] = max(ratio, found.get(at, 0.0))
                continue
            worst = ratios.setdefault(rating.heading, np.zeros(len(x)))
            own = rating.ratio if rating.along is None else np.interp(x[within], rating.along[0], rating.along[1])
            worst[within] = np.maximum(worst[within], own)
    for state in (each for each in states if not each.idle):
        peak = state.place.x, state.ratio
        if found := at_points.get(state.heading, {}):
            yield Strip(state.heading, np.array(list(found)), np.array(list(found.values())), peak, at_points=True)
        else:
            yield Strip(state.heading, x, ratios[state.heading], peak)


def _cut(calculation: Calculation) -> Cut:
    member, state = calculation.member, calculation.governing_state()
    check = state.check if state else calculation.governing()
    working = check.working
    station = state.station if state else working.tracer.station("flexure_ratio")
    x, h, moment = (entry(working.stations.inputs[name], working.row, station) for name in ("x", "h", "M"))
    # At a step, the station's own piece says which side is meant.
    piece, table = working.stations.piece[working.row, station], working.stations.table
    middle = (table.start[piece] + table.end[piece]) / 2
    section = next(each for each in member.sections if each.end >= middle)
    if check.case.start == middle == section.end < member.length:
        section = member.sections[member.sections.index(section) + 1]
    side = ""
    if 0 < x < member.length and x in (section.start, section.end):
        side = f", {'left' if x == section.end else 'right'} of the step"
    return Cut(x, section, h, "" if not moment else "top" if moment > 0 else "bottom", check.case.load.composite, side)
