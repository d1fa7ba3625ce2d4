"""The two paragraphs on page one that describe the member and the basis of the verdict."""

from collections.abc import Iterator

from haunch.engine.notation import figures
from haunch.engine.quantity import STRESS
from haunch.members.results import Calculation
from haunch.reports.words.method_remarks import source_of_gamma_e
from haunch.reports.words.numbers import Numbers
from haunch.reports.words.remarks import Remark

HEIGHTS = {"top": "the top flange", "bottom": "the bottom flange", "shear-center": "the shear centre"}


def described(calc: Calculation) -> list[Remark]:
    return [Remark(f"{'; '.join(_member(calc))}.", "Member"), Remark(" ".join(_basis(calc)), "Basis")]


def _member(calc: Calculation) -> Iterator[str]:
    member, numbers, stress = calc.member, Numbers(calc.display), calc.units.label(STRESS)
    yield "rolled" if member.rolled else "welded"
    yield f"F_y {' and '.join(map(figures, sorted(member.grades)))} {stress}"
    yield f"E {member.E:g} {stress}"
    if any(run.bow for run in member.depth):
        yield "each curve of the web is a parabola, level at its shallow end"
    sizes = dict.fromkeys((each.plate.b, each.plate.t, each.pair) for each in member.stiffeners if each.plate.b)
    named = [f"{numbers.size(b)} × {numbers.size(t)}{' in pairs' * pair}" for b, t, pair in sizes]
    if named or not member.stiffeners:
        yield f"stiffeners {' and '.join(named[:3])}{' and others' * (len(named) > 3)}" if named else "web unstiffened"
    if deck := member.deck:
        yield f"deck f_ck {figures(deck.fc)} {stress}, n {figures(deck.n)}"
    heights = dict.fromkeys(HEIGHTS.get(load.height, load.height) for load in calc.loads)
    yield f"any transverse load at {' or '.join(heights)}"


def _basis(calc: Calculation) -> Iterator[str]:
    path = calc.paths[0]
    yield path.note
    yield from source_of_gamma_e(calc.leading)
    if not any(check.failed for check in calc.on(path.name)):
        yield "No limit on proportions or scope bars the verdict."
    yield "Clauses of AISC and AASHTO were checked against published examples and programs, not the standards' text."
