"""The cross-section that governs, with its dimensions."""

from haunch.members.exhibits import Cut
from haunch.members.results import Calculation
from haunch.reports.words.numbers import Numbers

from .drafting import Draft, box
from .elevation import CONCRETE, plate_label
from .picture import INK, RED, SLATE, Picture

_WIDTH, _WIDEST, _MARGIN = 130.0, 44.0, 13.0


def section_picture(calc: Calculation, cut: Cut, deepest: float) -> Picture:
    member, numbers, section = calc.member, Numbers(calc.display), cut.section
    deck = member.deck if cut.is_composite else None
    slab = max(deck.haunch + deck.thickness - section.top.t, 0) if deck else 0.0
    depth, widest = slab + section.top.t + cut.h + section.bottom.t, max(section.top.b, section.bottom.b)
    scale = min(deepest / depth, _WIDEST / widest)
    draft, centre = Draft(_WIDTH), 22 + widest * scale / 2
    top = _MARGIN + slab * scale
    web_top = top + section.top.t * scale
    web_bottom = web_top + cut.h * scale
    bottom = web_bottom + section.bottom.t * scale
    beside = centre + widest * scale / 2 + 5

    if deck:
        under = _MARGIN + deck.thickness * scale
        half = section.top.b * scale / 2
        draft.area(box(8, _MARGIN, beside + 9, under), box(centre - half, under, centre + half, top), fill=CONCRETE)
        draft.text(8, _MARGIN / 2, f"deck {numbers.size(deck.width)} × {numbers.size(deck.thickness)}", "start", SLATE)
    plates = (
        (section.top.b, top, web_top),
        (section.web.t, web_top, web_bottom),
        (section.bottom.b, web_bottom, bottom),
    )
    draft.area(*(box(centre - b * scale / 2, y, centre + b * scale / 2, to) for b, y, to in plates), fill=INK, edge=INK)

    for flange, y, inward in (("top", web_top + (3 if deck else 0), 9), ("bottom", web_bottom, -9)):
        draft.text(beside, y, plate_label(member, getattr(section, flange), numbers, is_web=False), "start")
        if flange == cut.compressed:
            draft.text(beside, y + inward, "compressed", "start", RED)
    middle = (web_top + web_bottom) / 2
    draft.text(centre + 5, middle, plate_label(member, section.web, numbers, is_web=True), "start")
    ticks = ([(12, y), (19, y)] for y in (web_top, web_bottom))
    draft.line([(15.5, web_top), (15.5, middle - 10)], [(15.5, middle + 10), (15.5, web_bottom)], *ticks)
    draft.text(15.5, middle - 4.5, "web", colour=SLATE)
    draft.text(15.5, middle + 4.5, numbers.size(cut.h))

    name = member.shape.name if member.shape else "Section"
    caption = f"{name} at {numbers.distance(cut.x)}{cut.side}, in {numbers.size_unit}."
    if cut.compressed:
        caption += f" The {cut.compressed} flange is in compression."
    return Picture(draft.svg(bottom + 6), caption, "third")
