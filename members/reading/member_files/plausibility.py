"""Warns of values that look like typing mistakes or wrong units."""

from collections.abc import Sequence

from haunch.engine.notation import figures
from haunch.engine.quantity import FORCE, UNIT_SYSTEMS, Units
from haunch.members.curves import extremes, largest
from haunch.members.model import DEFAULT_MODULI, Deck, Load, Member, tip_loads
from haunch.members.reading import sizes
from haunch.members.shear import shortfalls

_YIELD = {"us": (24, 130), "si": (165, 900)}
_STRONGEST_GRADE = {"us": 100.1, "si": 690.1}
"""100 ksi and 690 MPa are one grade, and either may be typed in the other system."""
_ROUND_OFF = 1e-5
"""A force below this share of the section's strength counts as zero."""
_PROPPED = 0.02
"""A force at a free end counts as real above this share of the whole uniform load."""
_CONCRETE = {"us": (2.4, 15), "si": (16, 105)}
_THICKNESS = {"us": (0.04, 6.0), "si": (2.5, 150)}
_OTHER = {"us": "MPa or psi", "si": "ksi, Pa or GPa"}


def suspicions(member: Member, loads: Sequence[Load], units: str) -> list[str]:
    """Returns a warning for each unusual value. `units` is "us" or "si"."""
    stress, length = ("ksi", "in") if units == "us" else ("MPa", "mm")
    found = []
    plates = [plate for section in member.sections for plate in section.plates]
    for value in sorted(member.grades):
        if not _YIELD[units][0] <= value <= _YIELD[units][1]:
            found.append(f"Fy = {value:g} {stress} is unusual for structural steel. Is it in {_OTHER[units]}?")
        if value > _STRONGEST_GRADE[units]:
            found.append(
                f"Fy = {value:g} {stress} is outside these standards, which have no grade above 100 ksi (690 MPa)."
            )
    for name, value, usual in zip("EG", (member.E, member.G), DEFAULT_MODULI[units], strict=True):
        if not 0.75 < value / usual < 1.15:
            found.append(f"{name} = {value:g} {stress} is far from steel's {usual:g}. Is it in {_OTHER[units]}?")
    for value in sorted({plate.t for plate in plates}):
        if not _THICKNESS[units][0] <= value <= _THICKNESS[units][1]:
            found.append(f"A plate thickness of {value:g} {length} is unusual. Check its unit.")
    depth = max(max(run.first, run.last) for run in member.depth)
    if member.length < 1.25 * depth:
        larger = "feet" if units == "us" else "metres"
        found.append(
            f"The length of {member.length:g} {length} is short for a web {depth:g} {length} deep. Is it in {larger}?"
        )
    if not member.shape and depth < 0.5 * max(plate.b for plate in plates):
        found.append(f"A web depth of {depth:g} {length} is small beside the flange width. Check its unit.")
    found += _shear_warnings(member, loads, UNIT_SYSTEMS[units])
    found += _tip_warnings(member, loads)
    if member.deck:
        found += _deck_warnings(member, member.deck, loads, units)
    return found + _force_warnings(loads, max(plate.b * plate.t * plate.Fy for plate in plates), depth, units)


def _deck_warnings(member: Member, deck: Deck, loads: Sequence[Load], units: str) -> list[str]:
    found = []
    if not _CONCRETE[units][0] <= deck.fc <= _CONCRETE[units][1]:
        found.append(f"fc = {deck.fc:g} is unusual for a deck. Is it in {_OTHER[units]}?")
    if not 4 <= deck.n <= 15:
        found.append(
            f"n = {deck.n:g} is unusual. Give the short-term modular ratio; Haunch takes 3n for the long term."
        )
    for grade in sorted({layer.Fy for layer in deck.bars}):
        if not _YIELD[units][0] <= grade <= _YIELD[units][1]:
            found.append(f"Fy = {grade:g} is unusual for the deck's bars. Is it in {_OTHER[units]}?")
    for name, size, most in (("haunch", deck.haunch, 2), ("width", deck.width, 30)):
        if size > most * deck.thickness:
            found.append(f"The deck's {name} of {size:g} is large beside its thickness. Check its unit.")
    if deck.haunch < min(section.top.t for section in member.sections):
        found.append("The haunch is less than the top flange's thickness. It is measured from the top of the web.")
    if deck.simple_span and any(-extremes(load.moment)[0] > 0.1 * extremes(load.moment)[1] for load in loads):
        found.append("simple_span lifts the cap of 1.3·R_h·M_y, but the girder has negative moments. Is it continuous?")
    return found


def _tip_warnings(member: Member, loads: Sequence[Load]) -> list[str]:
    for load in loads:
        for x, force, _ in tip_loads(member, load, 0.0, member.length):
            if member.tips[x > 0] and load.w and -force / (load.w * member.length) > _PROPPED:
                return [
                    f"The moments of {load.name} imply a force that holds its free end up against w. Since w adds "
                    "only the moments of a simple span, check the moment at the support."
                ]
    return []


def _shear_warnings(member: Member, loads: Sequence[Load], units: Units) -> list[str]:
    typed = {part.name: part for load in loads for part in load.made_of or (load,)}
    short = shortfalls(member, list(typed.values()))
    if not short:
        return []
    load, x, *forces = max(short, key=lambda found: found.slope - found.shear)
    V, slope = (f"{figures(force / units.scale(FORCE))} {units.bare_label(FORCE)}" for force in forces)
    others = f", and in {len(short) - 1} more" if len(short) > 1 else ""
    return [
        f"The given shear falls well short of the slope of the moments in {load.name}{others}: {V} against {slope} "
        f"near x = {member.along.distance(x)}. The given shear is used; check it and its unit."
    ]


def _force_warnings(loads: Sequence[Load], flange_force: float, depth: float, units: str) -> list[str]:
    """Warns of forces far too small or large for the section, judged by a flange's yield force."""
    moment = max((largest(load.first_order.moment) for load in loads), default=0.0)
    axial = max((largest(load.axial) for load in loads), default=0.0)
    share = moment / (flange_force * depth)
    others = any(any(extremes(load.shear + load.minor_moment) + load.lateral_stress) for load in loads)
    if share < _ROUND_OFF and axial < _ROUND_OFF * flange_force and not others:
        return ["Every force is zero, or mere round-off, so the verdict says nothing. Check the loads and their units."]
    if moment > sizes.LEAST and not 0.01 < share < 20:
        unit = "kip-in" if units == "us" else "kN-m"
        size = "small" if share < 1 else "large"
        return [f"The largest moment is very {size} for this section. Bare moments are in {unit}."]
    return []
