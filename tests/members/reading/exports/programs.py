"""One girder's forces, from statics, written as each analysis program writes them."""

import io
from itertools import pairwise
from typing import NamedTuple

import openpyxl
import pytest
from sheets import csv_of

from haunch.engine.quantity import US
from haunch.members.reading.fields import Context
from haunch.members.reading.member_files.forces_file import forces_from
from haunch.members.reading.tables.forces_schema import Forces

SPAN = 24
FACTORS = {"D": 1.0, "W": -0.4}
EDGES = {"1": (0, 6), "2": (6, 16), "3": (16, 24)}
CSI = {"moment_positive": "sagging", "axial_positive": "tension"}
HOGGING = {"moment_positive": "hogging", "axial_positive": "compression"}
LENGTHS = ["6 ft", "10 ft", "8 ft"]


def moment(x):
    """In kip-ft at x ft, sagging positive, under 2 kip/ft."""
    return -160 + 32 * x - x * x


def shear(x):
    return 32 - 2 * x


def thrust(x):
    return 30 - x / 4


class Row(NamedTuple):
    """Sagging and compression are positive, and x is from the element's start."""

    element: str
    load: str
    number: int
    x: float
    P: float
    V: float
    M: float
    node: int | None
    step: str = ""
    M_minor: float = 0
    T: float = 0


def girder(backwards=(), edges=EDGES, count=5, factors=FACTORS, faces=(0, SPAN)):
    """Stations stop at the `faces`. Nodes are numbered by their distance, from 100."""
    rows = []
    for element, (left, right) in edges.items():
        first, last = max(left, faces[0]), min(right, faces[1])
        places = [first + (last - first) * n / (count - 1) for n in range(count)]
        origin, way = (right, -1) if element in backwards else (left, 1)
        for load, factor in factors.items():
            for number, at in enumerate(places[::way]):
                node = 100 + int(at) if number in (0, count - 1) else None
                forces = (factor * thrust(at), factor * way * shear(at), factor * moment(at))
                rows.append(Row(element, load, number, abs(at - origin), *forces, node))
    return rows


def model(**keys):
    """The girder after a beam that is no part of it."""
    return girder(edges={"9": (1, 20)}) + girder(**keys)


def sap(rows, units=("ft", "Kip", "Kip-ft"), factors=(1, 1)):
    (length, force, both), (per_foot, per_kip) = units, factors
    table = [
        ["TABLE:  Element Forces - Frames"],
        ["Frame", "Station", "OutputCase", "CaseType", "StepType", "P", "V2", "V3", "T", "M2", "M3", "FrameElem"],
        ["Text", length, "Text", "Text", "Text", force, force, force, both, both, both, "Text"],
    ]
    for r in rows:
        forces = [-r.P * per_kip, -r.V * per_kip, 0, *(each * per_kip * per_foot for each in (r.T, r.M_minor, r.M))]
        table.append([r.element, r.x * per_foot, r.load, "Combination", r.step, *forces, f"{r.element}-1"])
    return table


def etabs(rows, story="Roof", first_id=500):
    table = [
        ["Story", "Beam", "Unique Name", "Output Case", "Station", "P", "V2", "V3", "T", "M2", "M3", "Element"],
        ["", "", "", "", "ft", "kip", "kip", "kip", "kip-ft", "kip-ft", "kip-ft", ""],
    ]
    for r in rows:
        unique = first_id + int(r.element)
        table.append([story, r.element, unique, r.load, r.x, -r.P, -r.V, 0, 0, 0, r.M, f"{unique}-{r.number // 3}"])
    return table


def midas(rows):
    forces = [f"{name} (kips)" for name in ("Axial", "Shear-y", "Shear-z")]
    table = [["Elem", "Load", "Part", *forces, *(f"{name} (kips*ft)" for name in ("Torsion", "Moment-y", "Moment-z"))]]
    for r in rows:
        part = f"{r.number}/4" if r.node is None else f"{'J' if r.number else 'I'}[{r.node}]"
        table.append([r.element, r.load + (f"({r.step.lower()})" if r.step else ""), part, -r.P, 0, -r.V, 0, r.M, 0])
    return table


def rfem(rows):
    """One load's sheet, with each member's extremes after its stations."""
    table = [
        ["Member", "Node", "Location", "Forces [kip]", None, None, "Moments [kipft]", None, None],
        ["No.", "No.", "x [ft]", "N", "Vy", "Vz", "MT", "My", "Mz"],
    ]
    for element in dict.fromkeys(r.element for r in rows):
        own = [r for r in rows if r.element == element]
        marked = [(r.node, r) for r in own]
        marked += [("Max My", max(own, key=lambda r: r.M)), ("Min My", min(own, key=lambda r: r.M))]
        for count, (node, r) in enumerate(marked):
            table.append([None if count else int(element), node, r.x, -r.P, 0, r.V, 0, r.M, 0])
    return table


def rfem_book(rows):
    sheets = {f"CO{n} - 4.1 Members": rfem([r for r in rows if r.load == load]) for n, load in enumerate(FACTORS, 1)}
    return workbook(**sheets)


def staad(rows):
    table = [["Beam", "L/C", "Dist ft", "Fx kip", "Fy kip", "Fz kip", "Mx kip-ft", "My kip-ft", "Mz kip-ft"]]
    for before, r in pairwise([None, *rows]):
        element = "" if before and before.element == r.element else r.element
        load = "" if r.number else f"{list(FACTORS).index(r.load) + 1} {r.load}"
        table.append([element, load, r.x, r.P, r.V, 0, 0, 0, -r.M])
    return table


def risa(rows):
    table = [["LC", "Member Label", "Sec", "Axial[k]", "y Shear[k]", "y-y Moment[k-ft]", "z-z Moment[k-ft]"]]
    for r in rows:
        table.append([*(["", ""] if r.number else [r.load, r.element]), r.number + 1, r.P, r.V, 0, -r.M])
    return table


def pynite(rows):
    head = ["member", "combo", "x", "axial", "Fy", "Mz"]
    return [head, *([r.element, r.load, 12 * r.x, r.P, r.V, -12 * r.M] for r in rows)]


def text_of(table, delimiter=",", mark="."):
    def written(cell):
        return f"{cell:.8f}".replace(".", mark) if isinstance(cell, float) else "" if cell is None else str(cell)

    return "\n".join(delimiter.join(map(written, row)) for row in table) + "\n"


def printed(table, align=">"):
    def written(cell):
        return f"{cell:.6f}" if isinstance(cell, float) else "" if cell == "Text" else cell

    return "".join("".join(f"{written(cell):{align}14}" for cell in row) + "\n" for row in table)


def workbook(**sheets):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, table in sheets.items():
        sheet = book.create_sheet(title.lstrip("_"))
        sheet.sheet_state = "hidden" if title.startswith("_") else "visible"
        for row in table:
            sheet.append(row)
    book.save(saved)
    return saved.getvalue()


def read(content, span=SPAN, **keys):
    """`content` is rows, text or bytes. A key set to None is left out."""
    text = csv_of(*content) if isinstance(content, list) else content
    keys = {"file": "in.csv", "elements": list(EDGES), **CSI, **keys}
    stated = Forces.model_validate({k: v for k, v in keys.items() if v is not None}, context=Context(US))
    return forces_from(text.encode() if isinstance(text, str) else text, "in.csv", stated, US, 12 * span)


def diagram(load, key="moment"):
    """In feet, and kips or kip-feet."""
    divisor = 12 if "moment" in key else 1
    return [(at / 12, value / divisor) for at, value in (point.values() for point in load[key])]


def assert_is_the_girder(table, stations=13):
    assert (len(table.loads), table.warnings) == (len(FACTORS), [])
    for load, factor in zip(table.loads, FACTORS.values(), strict=True):
        for key, formula in (("moment", moment), ("axial", thrust)):
            places, values = zip(*diagram(load, key), strict=True)
            assert (places[0], places[-1], len(places)) == (0, pytest.approx(SPAN), stations)
            assert values == pytest.approx([factor * formula(x) for x in places], abs=1e-4)
        places, values = zip(*diagram(load, "shear"), strict=True)
        assert list(map(abs, values)) == pytest.approx([abs(factor * shear(x)) for x in places], abs=1e-4)
