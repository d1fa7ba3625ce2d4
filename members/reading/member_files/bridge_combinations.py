"""Makes AASHTO's combinations from the loads that [bridge] names, and finds typed ones that lack the least factors."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from haunch.members.combinations import added, envelope, level
from haunch.members.curves import extremes, largest
from haunch.members.display import Display
from haunch.members.errors import quoted
from haunch.members.model import Diagram, Load, Member
from haunch.members.reading.messages import listing
from haunch.members.results import MadeLoad

from .schema import MadeCombination, MemberFile

_MATERIAL = 0.01
"""A moment below this share of the largest makes no combination worth checking."""


class Recipe(NamedTuple):
    """One row of the standard's table of load factors."""

    name: str
    kind: str
    DC: float
    DW: float
    live: float
    cite: str


def made_by_bridge(file: MemberFile, loads: Mapping[str, Load], recipes: Sequence[Recipe]) -> list[MadeLoad]:
    """Lists the combinations. One that could govern nowhere, or would repeat another, is left out."""
    bridge = file.bridge
    if not bridge:
        return []
    made: list[MadeLoad] = []
    for recipe in recipes:
        permanent = dict.fromkeys(bridge.DC, recipe.DC) | dict.fromkeys(bridge.DW, recipe.DW)
        if recipe.kind == "fatigue":
            found = {recipe.name: dict.fromkeys(bridge.fatigue, recipe.live)}
        elif not recipe.live:
            found = {recipe.name: permanent}
        elif _mixes_extremes(recipe, recipes) and not _oppose(bridge.DC, bridge.DW, loads):
            continue
        else:
            found = {f"{recipe.name}: {name}": permanent | {name: recipe.live} for name in bridge.live}
        for name, factors in found.items():
            if factors and all(factors != other.factors for other in made):
                made.append(MadeLoad(name, recipe.kind, factors, recipe.cite))
    return made


def as_combinations(made: Sequence[MadeLoad]) -> list[MadeCombination]:
    """The fatigue combinations are no sums, and are left out."""
    summed = (each for each in made if each.kind != "fatigue")
    return [
        MadeCombination.model_construct(name=each.name, kind=each.kind, factors=dict(each.factors)) for each in summed
    ]


def _extremes(recipes: Sequence[Recipe]) -> tuple[Recipe, Recipe]:
    """Returns Strength I with its greatest, and with its least, factors on the permanent loads."""
    alike = sorted((each for each in recipes if each.kind == "strength" and each.live), key=lambda each: each[2:4])
    return alike[-1], alike[0]


def _mixes_extremes(recipe: Recipe, recipes: Sequence[Recipe]) -> bool:
    return recipe.kind == "strength" and recipe not in _extremes(recipes)


def _oppose(DC: Sequence[str], DW: Sequence[str], loads: Mapping[str, Load]) -> bool:
    """Whether the two kinds of permanent load have moments of opposite signs somewhere, and neither is slight."""
    if not (DC and DW):
        return False
    structure, surfacing = (added((1.0, loads[name].moment) for name in names) for names in (DC, DW))
    against = added([(-1.0, surfacing)])
    both = (envelope([structure, against], -1), added([(-1.0, envelope([structure, against], 1))]))
    return max(extremes(each)[1] for each in both) > _MATERIAL * max(largest(structure), largest(surfacing))


def bridge_warnings(file: MemberFile, loads: Mapping[str, Load]) -> Iterator[str]:
    bridge = file.bridge
    if not bridge:
        return
    if (bridge.live or bridge.fatigue or bridge.DW) and not bridge.DC:
        yield "[bridge] names no DC, so its combinations have none of the structure's weight. List those loads."
    if bridge.DC and not bridge.live and not any(each.kind == "strength" for each in file.combination):
        yield "[bridge] names no live load, so Strength I and Service II were not made. List it under `live`."
    staged = {*file.deck.on_steel, *file.deck.long_term} if file.deck else set()
    if moving := [quoted(name) for name in (*bridge.live, *bridge.fatigue) if name in staged]:
        yield f"[deck] gives {listing(moving)} a stage, though [bridge] calls it traffic, which is short-term."
    if (file.deck or file.member.stiffeners) and not all(loads[name].shear for name in bridge.fatigue):
        yield (
            "A fatigue load has no shear, so the studs and the web in fatigue rest on the slope of its moments. "
            "An envelope's slope is far below its shear near midspan; give the shear."
        )
    if any(any(loads[name].lateral_stress) for name in bridge.fatigue):
        yield "The lateral stress of a fatigue load is not added to the stress range."


def missing_minima(
    file: MemberFile, member: Member, loads: Mapping[str, Load], recipes: Sequence[Recipe], shown: Display
) -> Iterator[str]:
    """Warns if a typed Strength I, with the least factors on its permanent loads, would give a moment that none has."""
    greatest, least = _extremes(recipes)
    for_strength = [each.factors for each in file.combination if each.kind == "strength"]
    lowered = [
        {name: _least_factor(name, factor, file, greatest, least) for name, factor in factors.items()}
        for factors in for_strength
        if {greatest.DC, greatest.live} <= set(factors.values())
    ]
    if not lowered:
        return

    def moments(sums: Sequence[Mapping[str, float]]) -> list[Diagram]:
        return [added((factor, loads[name].moment) for name, factor in each.items()) for each in sums]

    typed = [level(member), *moments(for_strength)]
    gaps = [added([(sign, envelope(moments(lowered), sign)), (-sign, envelope(typed, sign))]) for sign in (1, -1)]
    gap, x = max(
        (value, x)
        for each in gaps
        for curve in each
        for x, value in ((curve.start, curve.first), (curve.end, curve.last))
    )
    if gap > _MATERIAL * max(map(largest, typed)):
        yield (
            f"No strength combination has the least load factors, {least.DC:g} on DC and {least.DW:g} on DW. Near "
            f"{shown.along.distance(x)} they give more moment than any that was checked. Add them, or list the "
            "loads under [bridge]."
        )


def _least_factor(name: str, factor: float, file: MemberFile, greatest: Recipe, least: Recipe) -> float:
    """A load is known as DC by its factor. DW's factor is a usual one, so that needs its name or its stage too."""
    is_DW = name in (file.deck.long_term if file.deck else ()) or re.search(r"DW|FWS|wear", name, re.IGNORECASE)
    return least.DC if factor == greatest.DC else least.DW if factor == greatest.DW and is_DW else factor
