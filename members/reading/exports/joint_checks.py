"""Looks for elements that are out of order, drawn backwards or turned over, by how their ends meet."""

from collections.abc import Callable
from itertools import pairwise, product
from typing import NamedTuple

from haunch.members.errors import quoted
from haunch.members.reading.messages import ForcesError, listing

from .element_forces import ElementForces
from .request import Request, Scale, as_toml

_JUMP = 0.03
_MATCH = 0.005
"""Tolerances, as shares of a load's largest moment. A match must be close, since it suggests a new arrangement."""
_NOISE = 0.001
"""A moment below this share of the largest under any load counts as zero."""
_MOST_TRIES = 200_000
_ACCEPT = "If the list is right as it stands, add joints_checked = true"


class _End(NamedTuple):
    node: str
    moments: tuple[float, ...]
    """The greatest and the least moment under each load."""


class _Placement(NamedTuple):
    """One way to place an element in the member: forwards or backwards, and either side up."""

    number: int
    backwards: bool
    turned: bool
    left: _End
    right: _End


_Meet = Callable[[_End, _End], bool]


def check_joints(request: Request, parts: list[ElementForces], scale: Scale) -> list[str]:
    """Refuses the listed elements if another arrangement would make them meet. Returns the warnings."""
    joints = _Joints(parts)
    laid = [_placement(parts, number, part.chosen.backwards, False) for number, part in enumerate(parts)]
    unchained, jumps, hinges, unconfirmed = [], [], [], []
    for a, b in pairwise(laid):
        names = f"elements {quoted(parts[a.number].chosen.name)} and {quoted(parts[b.number].chosen.name)}"
        if not _nodes_agree(a.right, b.left):
            unchained.append(f"of {names}, one ends at node {a.right.node}, the next begins at {b.left.node}")
        # An end offset means a column at the joint, which takes moment.
        has_offset = parts[a.number].extent.offsets[not a.backwards] or parts[b.number].extent.offsets[b.backwards]
        if not has_offset and (jump := joints.jump(a.right, b.left)):
            load, before, after = jump
            jumps.append(
                f"the moment jumps from {scale(before)} to {scale(after)} between {names} under {quoted(load)}"
            )
        elif not a.right.node and not joints.has_moment(a.right) and joints.continues(laid[-1].right, laid[0].left):
            hinges.append(f"there is no moment between {names} under any load, while those at the member's ends match")
        if a.backwards != b.backwards and (has_offset or not joints.has_moment(a.right)):
            unconfirmed.append(names)
    faults = unchained + jumps + hinges
    if faults and not request.stated.joints_checked:
        better = _arrangement(parts, joints.continues)
        if unchained and not better:
            better = _arrangement(parts, lambda a, b: a.node == b.node != "")
        if better:
            raise _offer(request, parts, better, faults[0])
        if unchained and jumps:
            raise request.refusal(f"{unchained[0]}; list the member's own elements, in order. {_ACCEPT}")
    odd = []
    if faults:
        odd.append(f"The elements may not meet, unless something frames in: {listing(faults, most=3)}.")
    if unconfirmed:
        odd.append(
            f"The {unconfirmed[0]} are drawn opposite ways, and were taken to have the same side up. "
            "The moments at their joint cannot confirm that."
        )
    return odd


def _placement(parts: list[ElementForces], number: int, backwards: bool, turned: bool) -> _Placement:
    part = parts[number]

    def end(index: int) -> _End:
        pairs = [(band.high[index].M, band.low[index].M) for band in part.bands.values()]
        if turned:
            pairs = [(-low, -high) for high, low in pairs]
        return _End(part.nodes[index], tuple(moment for pair in pairs for moment in pair))

    left, right = (end(-1), end(0)) if backwards else (end(0), end(-1))
    return _Placement(number, backwards, turned, left, right)


def _nodes_agree(a: _End, b: _End) -> bool:
    return a.node == b.node or not (a.node and b.node)


class _Joints:
    def __init__(self, parts: list[ElementForces]) -> None:
        largest = {name: max(part.bands[name].largest_moment for part in parts) for name in parts[0].bands}
        self.loads = [name for name in largest for _ in ("high", "low")]
        self.noise = _NOISE * max(largest.values())
        self.largest = [largest[name] for name in self.loads]

    def jump(self, a: _End, b: _End, share: float = _JUMP) -> tuple[str, float, float] | None:
        for load, before, after, largest in zip(self.loads, a.moments, b.moments, self.largest, strict=True):
            if abs(before - after) > share * largest + self.noise:
                return load, before, after
        return None

    def has_moment(self, end: _End) -> bool:
        return any(abs(moment) > self.noise for moment in end.moments)

    def continues(self, a: _End, b: _End) -> bool:
        """Whether two ends evidently join. Two pinned ends must share a node, since their moments always match."""
        return (
            _nodes_agree(a, b)
            and not self.jump(a, b, _MATCH)
            and (bool(a.node) or (self.has_moment(a) and self.has_moment(b)))
        )


def _arrangement(parts: list[ElementForces], meet: _Meet) -> list[_Placement]:
    """Returns the arrangement nearest to the listed one in which every joint meets, or an empty list."""
    ways = [
        _placement(parts, number, part.chosen.backwards != other_way, turned)
        for turned, other_way in product((False, True), repeat=2)
        for number, part in enumerate(parts)
    ]
    found = []
    chains = [[way] for way in reversed(ways)]
    for _ in range(_MOST_TRIES // len(ways)):
        if not chains:
            break
        chain = chains.pop()
        if len(chain) == len(parts):
            found.append(chain)
        used = {each.number for each in chain}
        chains += [[*chain, way] for way in ways[::-1] if way.number not in used and meet(chain[-1].right, way.left)]

    def changes(chain: list[_Placement]) -> tuple[int, int, bool]:
        reversals = sum(each.backwards != parts[each.number].chosen.backwards for each in chain)
        moves = sum(each.number != place for place, each in enumerate(chain))
        turns = sum(each.turned for each in chain)
        return turns, 2 * reversals + moves, chain[0].turned

    return min(found, key=changes, default=[])


def _offer(request: Request, parts: list[ElementForces], chain: list[_Placement], fault: str) -> ForcesError:
    chosen = [parts[each.number].chosen for each in chain]
    from_the_right = ["-" * (not each.backwards) + own.name for each, own in zip(chain, chosen, strict=True)][::-1]
    return request.offer(
        f"{fault}. Arranged as below, the elements meet at every joint. {_ACCEPT}",
        {
            "elements": f"or, if the member begins at the other end, {as_toml(from_the_right)}",
            "upside_down": "check that `moment_positive` is right for the others",
        },
        elements=["-" * each.backwards + own.name for each, own in zip(chain, chosen, strict=True)],
        upside_down=[own.name for each, own in zip(chain, chosen, strict=True) if own.upside_down != each.turned],
        element_lengths=[
            request.stated.element_lengths[each.number] for each in chain if request.stated.element_lengths
        ],
    )
