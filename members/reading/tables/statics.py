"""Sets a table's shears against the slopes of its moments, to find forces that are not what they seem."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import pairwise

from haunch.members.reading.messages import quoted_list
from haunch.members.shear import names_an_envelope

from .force_table import has_force
from .station_order import Point

END_FORCES = (
    "these look like end forces, which act on the element's ends, and so have the opposite sign to the internal forces "
    "at one of them; export the forces along the members, at several stations"
)
_SLIGHT = 0.05
"""A change of moment below this share of the largest moment proves nothing."""
_NEGLIGIBLE = 0.001
_ROUNDING = 0.01
_SLACK = 1.25
_WRONG_UNIT = 3
_HALF = re.compile(r"(max|min)(?=(imum|ima)?(?![a-z]))")
_SPECTRUM = re.compile(r"spec(?![ia])|srss|cqc|(?<![a-z])rs[axyz]?(?![a-z])", re.IGNORECASE)
_QUAKE = re.compile(r"quake|seism|(?<![a-z])(eq?|q)[xyz]?(?![a-z])", re.IGNORECASE)

Diagrams = Mapping[str, list[Point]]


def has_other_half(name: str, names: Collection[str]) -> bool:
    """Whether "LL max" has its "LL min" among the names, or the reverse."""
    other = _HALF.sub(lambda found: "min" if found[0] == "max" else "max", name.lower())
    return other != name.lower() and other in map(str.lower, names)


def is_lone_half(name: str, names: Collection[str]) -> bool:
    return bool(_HALF.search(name.lower())) and not has_other_half(name, names)


def names_a_spectrum(name: str, names: Collection[str]) -> bool:
    if has_other_half(name, names):
        return False
    return bool(_SPECTRUM.search(name) or (is_lone_half(name, names) and _QUAKE.search(name)))


def has_no_signs(points: Sequence[Point]) -> bool:
    """Whether no force is negative, as in the results of a response spectrum."""
    return min(min(point[1:]) for point in points) >= 0 and (has_force("M", points) or has_force("P", points))


def _largest_moment(points: Sequence[Point]) -> float:
    return max(abs(point.M) for point in points)


def _steps(points: Sequence[Point]) -> list[tuple[Point, Point]]:
    return [(a, b) for a, b in pairwise(points) if b.x > a.x]


def _rise(points: Sequence[Point]) -> float:
    return sum(abs(b.M - a.M) for a, b in _steps(points))


def is_balanced(points: Sequence[Point]) -> bool:
    """Whether each change of moment is one that the shears at its ends allow, under either sign convention."""
    slight = _SLIGHT * _largest_moment(points)

    def allows(a: Point, b: Point, sign: int) -> bool:
        rises = [sign * V * (b.x - a.x) * slack for V in (a.V, b.V) for slack in (_SLACK, 1 / _SLACK)]
        return min(rises) - slight <= b.M - a.M <= max(rises) + slight

    return any(all(allows(a, b, sign) for a, b in _steps(points)) for sign in (1, -1))


def are_end_forces(diagrams: Sequence[list[Point]], has_shear: bool) -> bool:
    """Whether diagrams of two stations each make sense only with the signs at one end changed."""
    if not diagrams or any(len(points) != 2 for points in diagrams):
        return False
    largest = max(map(_size, diagrams))
    bent = [(a, b) for a, b in diagrams if _size([a, b]) > _NEGLIGIBLE * largest] if has_shear else []
    if not all(is_balanced([a, b._replace(M=-b.M, V=-b.V)]) for a, b in bent):
        return False
    axial = [(a.P, b.P) for a, b in diagrams if has_force("P", [a, b])]
    if not all(first * last < 0 for first, last in axial):
        return False
    if axial and all(abs(first + last) <= _SLIGHT * abs(first) for first, last in axial):
        return True
    # With no shear at all, the column may be unfilled. Only equal and opposite moments are then telling.
    telling = [pair for pair in bent if has_force("V", pair) or balance_as_end_forces(pair)]
    # Opposite shears allow any slope between them, but seldom balance the end moments by chance.
    return any(not is_balanced((a, b)) or (a.V * b.V < 0 and balance_as_end_forces((a, b))) for a, b in telling)


def balance_as_end_forces(ends: Sequence[Point]) -> bool:
    """Whether two sets of forces on an element's ends hold it still, under a uniform load or none."""
    a, b = ends
    return abs(abs(a.M + b.M) - abs(a.V - b.V) * (b.x - a.x) / 2) <= _ROUNDING * _size(ends)


def _size(ends: Sequence[Point]) -> float:
    return max(_largest_moment(ends), abs(ends[0].V) * (ends[-1].x - ends[0].x))


def zero_shears(diagrams: Diagrams) -> Iterator[str]:
    """Warns of loads whose shears are given as zero although their moments change."""
    least = _NEGLIGIBLE * max(map(_largest_moment, diagrams.values()), default=0.0)
    names = [
        name
        for name, points in diagrams.items()
        if not has_force("V", points) and has_force("M", points)
        if _rise(points) > max(_SLIGHT * _largest_moment(points), least)
    ]
    if names:
        yield (
            f"The shears of {quoted_list(names)} are zero, but the moments change, so their slope was used. "
            "Check that these are internal forces, and that the shear is the one in the plane of the web."
        )


def slow_moments(diagrams: Diagrams) -> Iterator[str]:
    """Warns if under every load the moments change far too slowly for the shears, as in a wrong unit."""
    ratios = []
    for name, points in diagrams.items():
        implied = sum(min(abs(a.V), abs(b.V)) * (b.x - a.x) for a, b in _steps(points) if a.V * b.V > 0)
        if implied and _rise(points) > _SLIGHT * _largest_moment(points) and not names_an_envelope(name):
            ratios.append(_rise(points) / implied)
    if ratios and max(ratios) < 1 / _WRONG_UNIT:
        yield (
            f"The moments change only {max(ratios):.2g} times as fast as the shears imply. "
            "Check the units of both, and put them in the headings."
        )


def unsigned_warning(names: list[str]) -> Iterator[str]:
    if names:
        yield (
            f"No force of {quoted_list(names)} is negative, as in a response spectrum, but each was taken with that "
            "sign alone. If they are magnitudes, give the combinations' maxima and minima in their place."
        )
