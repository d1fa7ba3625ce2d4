"""Words the model of a buckling analysis, so that it can be built again from the page."""

from collections.abc import Iterator

from haunch.engine.quantity import LINE_LOAD, STRESS
from haunch.members.buckling.out_of_plane import CEILING
from haunch.members.curves import clip
from haunch.members.exhibits import AnalysisModel
from haunch.members.lengths import sections_between
from haunch.members.model import continuous_within
from haunch.reports.words.numbers import Numbers

from .description import HEIGHTS

_ENDS = {
    "fork": "a fork (held sideways and against twist; free to warp and to turn in plan)",
    "warping-fixed": "a fork that cannot warp",
    "lateral-fixed": "a fork that cannot turn in plan",
    "fixed": "fixed (a fork that can neither warp nor turn in plan)",
    "free": "free",
}
_HELD = {"both": "both flanges", "top": "the top flange", "bottom": "the bottom flange"}
_STRAIGHT = {0.0: "top of the web", 0.5: "middle of the web", 1.0: "bottom of the web"}


def described(model: AnalysisModel, numbers: Numbers) -> dict[str, str]:
    """Returns a sentence or two under each heading."""
    parts = {"Restraints": _restraints, "Plates": _plates, "Stiffness": _stiffness, "Loads": _loads}
    return {heading: " ".join(words(model, numbers)) for heading, words in parts.items()}


def _restraints(model: AnalysisModel, numbers: Numbers) -> Iterator[str]:
    (start, end), (left, right) = model.stretch, model.ends
    ends = (
        f"Each end is {_ENDS[left]}"
        if left == right
        else f"The left end is {_ENDS[left]}, and the right {_ENDS[right]}"
    )
    yield f"The model runs from {numbers.shown.along.stretch(start, end)}. {ends}."
    free = [x for x, kind in zip(model.stretch, model.ends, strict=True) if kind == "free"]
    braces = [brace for brace in model.member.braces if start < brace.at < end or brace.at in free]
    for holds in dict.fromkeys(brace.holds for brace in braces):
        places = ", ".join(numbers.distance(brace.at) for brace in braces if brace.holds == holds)
        yield f"Rigid braces hold {_HELD[holds]} sideways at {places}."
    continuous = continuous_within(model.member.continuous_braces, start, end)
    for brace in continuous:
        yield f"A brace holds {_HELD[brace.holds]} sideways from {numbers.shown.along.stretch(brace.start, brace.end)}."
    if model.is_decked:
        yield "The deck is left out: the steel alone takes the hogging moments that give its bottom flange its stress."
    if continuous or model.is_decked:
        yield f"The factor is taken as at most {CEILING:g}."


def _plates(model: AnalysisModel, numbers: Numbers) -> Iterator[str]:
    member, size = model.member, numbers.size
    for each in sections_between(member, *model.stretch):
        top, bottom = (f"{size(plate.b)} × {size(plate.t)}" for plate in (each.top, each.bottom))
        stretch = numbers.shown.along.stretch(each.start, each.end)
        yield f"From {stretch}: top {top}, web {size(each.web.t)}, bottom {bottom}."
    if not member.depth_is_constant:
        line = _STRAIGHT.get(member.line, f"line at {member.line:g} of the web's depth from its top")
        yield f"The {line} is straight."
    if any(run.bow for run in clip(member.depth, *model.stretch)):
        yield "Where the web's depth curves, it is a parabola."
    if member.shape:
        yield f"The constants are those tabulated for {member.shape.name}."


def _stiffness(model: AnalysisModel, numbers: Numbers) -> Iterator[str]:
    member, unit = model.member, numbers.shown.units.label(STRESS)
    yield f"E = {member.E:g} {unit} and G = {member.G:g} {unit}. The sections keep their shape."
    if not member.depth_is_constant:
        yield "A sloping flange's lateral stiffness is multiplied by the cube of the cosine of its slope."
    start, end = model.stretch
    if any(first <= start and end <= last for first, last in model.without_torsion):
        yield "St Venant torsion is left out (J = 0)."
    elif model.without_torsion:
        parts = ", ".join(numbers.shown.along.stretch(*each) for each in model.without_torsion)
        yield f"St Venant torsion is left out from {parts}."
    else:
        yield "St Venant torsion is counted."


def _loads(model: AnalysisModel, numbers: Numbers) -> Iterator[str]:
    height = HEIGHTS.get(model.height, model.height)
    yield "The factor multiplies the moments below, with no axial force."
    if model.is_sampled:
        yield "They are a sample of the diagram's points."
    if model.w:
        w = f"{numbers.bare(model.w, LINE_LOAD)} {numbers.shown.unit(LINE_LOAD).label}"
        yield f"They are parabolas under a uniform load of {w}, positive downward, which acts at {height}."
        yield "So does any point load, found from a jump in their slope."
    else:
        yield f"They are straight between the points; a change in their slope is a point load at {height}."
