"""Builds a member's supports, load points, holes and knees, and puts each load's forces on them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from haunch.engine.notation import amount
from haunch.engine.quantity import FORCE, Quantity, Units
from haunch.members.concentrated import Typed, forces_on_bearings, is_concurrent, upward_force
from haunch.members.curves import largest
from haunch.members.errors import quoted
from haunch.members.model import CATEGORIES, SIDES, Bearing, Detail, Holds, Holes, Knee, Load, Member, Plate
from haunch.members.reading.positions import Spaced, places
from haunch.members.roundoff import SHARE, noise_of
from haunch.members.shear import shear_of

from .schema import LoadCase, MemberFile

_ROUNDED = 1e-4
"""A table's station may lie this share of the length from the support that it stands for."""
_FAR_BELOW = 0.5
_FORCE = Quantity("R", FORCE, "Concentrated force")


def with_points(member: Member, file: MemberFile, snap: Callable[[float], float]) -> Member:
    def positions(spaced: Spaced) -> list[float]:
        return [snap(x) for x in places(spaced.values_by_key(), member.length)]

    geometry = file.member
    bearings = {}
    for point in geometry.load_points:
        side, plate = SIDES[point.flange], (float(point.b or 0), float(point.t or 0))
        for x in positions(point):
            bearings[x, side] = Bearing(x, side, float(point.bearing), False, point.rotation_held, plate)
    for support in geometry.supports:
        bearings[snap(support.at), -1] = Bearing(snap(support.at), -1, float(support.bearing), is_support=True)
    holes: dict[tuple[float, int], Holes] = {}
    for row in geometry.holes:
        for place in ((x, side) for x in positions(row) for side in _sides(row.flange)):
            old = holes.get(place, Holes(*place, 0, 0.0, 0.0))
            U = min(filter(None, (old.U, row.U)), default=0.0)
            holes[place] = Holes(*place, old.number + row.count, old.width + row.count * row.diameter, float(U))
    knees = []
    for knee in geometry.knees:
        panel = Plate(float(knee.width), float(knee.t), float(knee.Fy or file.steel.Fy))
        knees.append(Knee(0.0 if knee.end == "left" else member.length, panel, knee.full_stiffener))
    details = [
        Detail(x, side, CATEGORIES.index(each.category) + 1)
        for each in geometry.details
        for x in positions(each)
        for side in _sides(each.flange)
    ]
    return replace(
        member,
        bearings=tuple(sorted(bearings.values())),
        holes=tuple(sorted(holes.values())),
        knees=tuple(knees),
        details=tuple(details),
    )


def _sides(flanges: Holds) -> list[int]:
    return [side for flange, side in SIDES.items() if flanges in ("both", flange)]


def with_concentrated(member: Member, file: MemberFile, loads: Sequence[Load]) -> list[Load]:
    if not member.bearings:
        return list(loads)
    return [
        replace(load, concentrated=forces_on_bearings(member, load, _typed(member, table), loads))
        for load, table in zip(loads, file.load, strict=True)
    ]


def _bearings_meant(member: Member, x: float, flange: str | None) -> list[Bearing]:
    """Returns the bearings at the place nearest to x, if x is on them."""
    near = [
        each
        for each in member.bearings
        if abs(each.at - x) <= max(each.length / 2, _ROUNDED * member.length)
        and each.side == SIDES.get(flange or "", each.side)
    ]
    nearest = min((each.at for each in near), key=lambda at: abs(at - x), default=None)
    return [each for each in near if each.at == nearest]


def _typed(member: Member, table: LoadCase) -> dict[tuple[float, int], float]:
    forces: dict[tuple[float, int], float] = {}
    for force in table.concentrated:
        for bearing in _bearings_meant(member, force.at, force.flange):
            forces[bearing.at, bearing.side] = forces.get((bearing.at, bearing.side), 0.0) + force.R
    return forces


def point_problems(member: Member, file: MemberFile, loads: Sequence[Load], units: Units) -> Iterator[str]:
    yield from _hole_problems(member, file, units)
    if len({knee.at for knee in member.knees}) < len(member.knees):
        yield "member.knees: two are at one end; keep one"
    for number, (load, table) in enumerate(zip(loads, file.load, strict=True), 1):
        for count, force in enumerate(table.concentrated, 1):
            if not _bearings_meant(member, force.at, force.flange):
                where = f"at {member.along.distance(force.at)}" + (
                    f" on the {force.flange} flange" if force.flange else ""
                )
                yield (
                    f"load[{number}].concentrated[{count}]: {quoted(load.name)} has a force {where}, where there is no "
                    "support or load point; add one under [member], in `supports` or `load_points`, or move the force"
                )
        typed = _typed(member, table)
        for bearing, found in zip(member.bearings, load.concentrated, strict=True):
            goes_on = bearing.at in (0, member.length) and member.continues[bearing.at > 0]
            if goes_on and found.most and (bearing.at, bearing.side) not in typed:
                yield (
                    f"load[{number}].concentrated: the girder continues beyond {member.along.distance(bearing.at)}, "
                    f"so the shear of {quoted(load.name)} on one side does not give the force there; "
                    f"give it, as in concentrated = [{{ at = {bearing.at:g}, R = 250 }}]"
                )


def _hole_problems(member: Member, file: MemberFile, units: Units) -> Iterator[str]:
    if member.holes and not file.steel.Fu:
        usual = 65 if units.name == "us" else 450
        yield f"steel.Fu: missing, and holes need it; give the flange's tensile strength, as in Fu = {usual}"
    # An allowance of 1/16 in. is added to each hole.
    allowance = 1 / 16 if units.name == "us" else 25.4 / 16
    for holes in member.holes:
        where = f"the {'top' if holes.side > 0 else 'bottom'} flange at {member.along.distance(holes.at)}"
        for plate in _flanges_at(member, holes):
            if holes.width + holes.number * allowance >= plate.b:
                yield (
                    f"member.holes: {holes.number} holes, {holes.width:g} {units.length} in all, leave nothing of "
                    f"{where}, which is {plate.b:g} wide; count only the holes across one section"
                )
                return
            if file.steel.Fu and file.steel.Fu <= plate.Fy:
                yield f"steel.Fu: {file.steel.Fu:g} is not above the Fy of {where}, {plate.Fy:g}; give that plate's Fu"
                return


def _flanges_at(member: Member, holes: Holes) -> list[Plate]:
    return [each.flange(holes.side) for each in member.sections if each.start <= holes.at <= each.end]


def point_warnings(member: Member, file: MemberFile, loads: Sequence[Load], units: Units) -> Iterator[str]:
    """Warns where a force that was typed or found may not be the one that acts."""
    if len({plate.Fy for holes in member.holes for plate in _flanges_at(member, holes)}) > 1:
        yield "The flanges with holes differ in grade, but share one Fu. It must be that of the weakest."
    typed = [_typed(member, table) for table in file.load]
    for load, forces in zip(loads, typed, strict=True):
        yield from _unlike_the_jump(member, load, forces, units)
    for number, bearing in enumerate(member.bearings):
        x, place = bearing.at, (bearing.at, bearing.side)
        name = f"the {'support' if bearing.is_support else 'load point'} at {member.along.distance(x)}"
        found = [load for load, forces in zip(loads, typed, strict=True) if place not in forces]
        is_untyped = len(found) == len(loads)
        is_shared = any(each.at == x and each is not bearing for each in member.bearings)
        if is_untyped and is_shared and not any((x, -bearing.side) in forces for forces in typed):
            if bearing.side > 0:
                yield f"Both flanges are loaded at {name}, and shears give only the difference. Give `concentrated`."
        elif is_untyped and all(_is_slight(member, load, load.concentrated[number].most) for load in loads):
            yield f"No load's shear jumps at {name}, so no force was found there. Give it as `concentrated`."
        elif (
            x in (0, member.length) and not member.continues[x > 0] and any(_is_bent(member, each, x) for each in found)
        ):
            yield (
                f"There is moment at {name}, yet its force is taken from the shear on one side. If the girder goes on, "
                "give `continues` and `concentrated`."
            )


def _unlike_the_jump(member: Member, load: Load, typed: Typed, units: Units) -> Iterator[str]:
    """Warns of typed forces far below the jump in shear; or, within a span, far above it."""
    if not (typed and is_concurrent(member, load)):
        return
    for x in sorted({x for x, _ in typed}):
        here = [each for each in member.bearings if each.at == x]
        if not all((x, each.side) in typed for each in here):
            continue
        net, jump = abs(sum(each.side * typed[x, each.side] for each in here)), abs(upward_force(member, load, x))
        theirs, ours = (amount(_FORCE, each, units) for each in (net, jump))
        found = f"The concentrated forces of {load.name} come to {theirs} at {member.along.distance(x)}"
        if net < _FAR_BELOW * jump and not _is_slight(member, load, jump):
            yield f"{found}, but its shear jumps by {ours} there. The typed forces are used; check them."
            return
        if jump < _FAR_BELOW * net and not any(each.is_support for each in here):
            yield f"{found}, but its shear jumps by only {ours}. They add no moment: `moment` must include them."
            return


def _is_slight(member: Member, load: Load, force: float) -> bool:
    return abs(force) <= SHARE * largest(shear_of(member, load))


def _is_bent(member: Member, load: Load, x: float) -> bool:
    moment = load.moment[-1].last if x else load.moment[0].first
    return abs(moment) > max(noise_of(member, load).moment, 0.05 * largest(load.moment))
