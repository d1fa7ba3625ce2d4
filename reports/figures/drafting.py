"""An SVG sheet for dimensioned drawings. Coordinates are points from its top left corner."""

from collections.abc import Iterable
from xml.etree.ElementTree import Element, SubElement, tostring

from haunch.members.errors import printable

from .picture import GREY, INK

Point = tuple[float, float]
TEXT = 8.0
CHARACTER = 0.54 * TEXT
"""The rough width of a digit."""
_FONT = "Liberation Sans, Arial, Helvetica, DejaVu Sans, sans-serif"


class Draft:
    def __init__(self, width: float) -> None:
        self.width = width
        self._root = Element("svg", xmlns="http://www.w3.org/2000/svg")

    def line(self, *strokes: Iterable[Point], colour: str = GREY, weight: float = 0.5, dash: str = "") -> None:
        if path := "".join(map(_path, strokes)):
            dashed = {"stroke_dasharray": dash} if dash else {}
            self._add("path", d=path, fill="none", stroke=colour, stroke_width=weight, **dashed)

    def area(self, *outlines: Iterable[Point], fill: str, edge: str = "none", weight: float = 0.5) -> None:
        path = "".join(f"{_path(outline)}Z" for outline in outlines)
        self._add("path", d=path, fill=fill, stroke=edge, stroke_width=weight, stroke_linejoin="round")

    def dots(self, points: Iterable[Point], radius: float, fill: str, edge: str = "none") -> None:
        r = f"{radius:g}"
        circle = f"a{r} {r} 0 1 0 {2 * radius:g} 0a{r} {r} 0 1 0 {-2 * radius:g} 0"
        if path := "".join(f"M{x - radius:.1f} {y:.1f}{circle}" for x, y in points):
            self._add("path", d=path, fill=fill, stroke=edge, stroke_width=0.8)

    def text(
        self, x: float, y: float, text: str, anchor: str = "middle", colour: str = INK, bold: bool = False
    ) -> None:
        """Writes one line of text, centred vertically on `y`."""
        weight = {"font_weight": "bold"} if bold else {}
        element = self._add("text", x=f"{x:.1f}", y=f"{y + 0.35 * TEXT:.1f}", fill=colour, text_anchor=anchor, **weight)
        element.text = printable(text)

    def svg(self, height: float) -> bytes:
        size = {"width": f"{self.width:.0f}pt", "height": f"{height:.0f}pt", "font-size": f"{TEXT:g}"}
        self._root.attrib |= {"viewBox": f"0 0 {self.width:.0f} {height:.0f}", "font-family": _FONT, **size}
        return bytes(tostring(self._root, encoding="utf-8"))

    def _add(self, tag: str, **attributes: object) -> Element:
        return SubElement(self._root, tag, {key.replace("_", "-"): str(value) for key, value in attributes.items()})


def box(left: float, top: float, right: float, bottom: float) -> list[Point]:
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def _path(points: Iterable[Point]) -> str:
    written = [f"{x:.1f} {y:.1f}" for x, y in points]
    heights = [point.partition(" ")[2] for point in written]
    # A level run needs only its ends.
    kept = [
        point for n, point in enumerate(written) if n in (0, len(written) - 1) or len(set(heights[n - 1 : n + 2])) > 1
    ]
    return f"M{'L'.join(kept)}" if kept else ""
