"""Member files for the tests."""

import copy
import json
import math
import random
from pathlib import Path

import haunch

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"


def points(key, value, length):
    """A number, values at even spacing, or (position, value) pairs."""
    if not isinstance(value, list | tuple):
        return value
    if isinstance(value[0], dict):
        return list(value)
    pairs = value if isinstance(value[0], tuple) else [(length * n / (len(value) - 1), v) for n, v in enumerate(value)]
    return [{"at": x, key: v} for x, v in pairs]


def plates(value):
    return [
        dict(zip(("b", "t", "to"), plate, strict=False)) for plate in (value if isinstance(value, list) else [value])
    ]


def member(L=180, h=24, tw=0.375, top=(8, 0.75), bottom=None, M=1000, Fy=50, load=None, check=None, given=None, **more):
    return {
        "units": "us",
        "steel": {"Fy": Fy},
        "member": {
            "length": L,
            "web_depth": points("h", h, L),
            "web": tw if isinstance(tw, list) else [{"t": tw}],
            "top_flange": plates(top),
            "bottom_flange": plates(bottom or top),
            **more,
        },
        "load": [{"name": "LC1", "moment": points("M", M, L), **(load or {})}],
        "check": {"paths": ["dg25"], "basis": "LRFD", **(check or {})},
        "given": [{"name": name, "value": value} for name, value in (given or {}).items()],
    }


def as_shape(file, name):
    for key in ("web_depth", "web", "top_flange", "bottom_flange", "fabrication"):
        file["member"].pop(key, None)
    file["member"]["shape"] = name
    return file


def first(file, path=None, gamma_e=None):
    return haunch.check(file, path, gamma_e).to_dict()["checks"][0]


def values(file, path=None, gamma_e=None):
    return first(file, path, gamma_e)["values"]


def steps(check, name):
    return [step for step in check["steps"] if step["name"] == name]


def broken(check):
    return {limit["id"] for limit in check["limits"] if not limit["ok"]}


def save(folder, file, name="member.json"):
    (folder / name).write_text(json.dumps(file))
    return folder / name


def rise(degrees, run):
    return run * math.tan(math.radians(degrees))


def mirrored(file):
    file = copy.deepcopy(file)
    geometry, length = file["member"], file["member"]["length"]

    def turned(part):
        if "at" in part:
            return part | {"at": length - part["at"]}
        return part | {"from": length - part["to"], "to": length - part["from"]}

    def turn(listed):
        return [turned(part) for part in reversed(listed)] if isinstance(listed, list) else listed

    ends = [file["check"].get(key, "fork") for key in ("left_end", "right_end")]
    file["check"]["right_end"], file["check"]["left_end"] = ends

    depth = turn(geometry.get("web_depth"))
    if isinstance(depth, list):
        geometry["web_depth"] = depth
        for point, shape in zip(depth[1:], [point.pop("shape", "line") for point in depth], strict=False):
            point["shape"] = shape
    for key in {"web", "top_flange", "bottom_flange"} & geometry.keys():
        starts = [0, *(plate["to"] for plate in geometry[key][:-1])]
        geometry[key] = [plate | {"to": length - x} for plate, x in zip(geometry[key], starts, strict=True)][::-1]
    for key in ("braces", "stiffeners"):
        geometry[key] = turn(geometry.get(key, []))
    for load in file["load"]:
        load |= {key: turn(load[key]) for key in ("moment", "shear", "minor_moment") if key in load}
    return file


def scaled(file, factor, forces=("moment", "w")):
    def times(item):
        if isinstance(item, list):
            return [times(each) for each in item]
        if isinstance(item, dict):
            return {key: value if key == "at" else value * factor for key, value in item.items()}
        return item * factor

    file = copy.deepcopy(file)
    for load in (*file["load"], *file.get("combination", ())):
        load |= {key: times(load[key]) for key in forces if key in load}
    return file


def upside_down(file):
    file, other = scaled(file, -1), {"top": "bottom", "bottom": "top"}
    geometry = file["member"]
    if "shape" not in geometry:
        geometry["top_flange"], geometry["bottom_flange"] = geometry["bottom_flange"], geometry["top_flange"]
    holders = [(geometry, "straight", "top"), *((load, "load_height", "mid-depth") for load in file["load"])]
    for holder, key, default in [*holders, *((brace, "holds", "both") for brace in geometry.get("braces", ()))]:
        value = holder.get(key, default)
        holder[key] = 1 - value if isinstance(value, float) else other.get(value, value)
    return file


KIP, INCH = 4.4482216152605, 25.4
KSI, KIP_INCH = 1000 * KIP / INCH**2, KIP * INCH / 1000
_TO_SI = {
    **dict.fromkeys(
        ["length", "at", "from", "to", "h", "b", "t", "web_depth", "width", "thickness", "haunch", "depth"], INCH
    ),
    **dict.fromkeys(["bearing", "weld", "clip"], INCH),
    **dict.fromkeys(["Fy", "E", "G", "fc", "top", "bottom"], KSI),
    "area": INCH**2,
    **dict.fromkeys(["M", "moment", "minor_moment"], KIP_INCH),
    **dict.fromkeys(["P", "axial", "V", "shear"], KIP),
    "w": 1000 * KIP / INCH,
}


def in_si(file):
    def convert(item, key=""):
        if isinstance(item, dict):
            return {name: convert(value, name) for name, value in item.items()}
        if isinstance(item, list):
            return [convert(value) for value in item]
        return item * _TO_SI[key] if key in _TO_SI else item

    return convert(file | {"units": "si", "steel": {"E": 29000, "G": 11200} | file["steel"]})


def purlins(length, flange, spacing=60):
    return [{"at": x, "holds": flange} for x in range(spacing, length, spacing)]


def rolled_over(scale=1.0):
    """Braced below and loaded on top, at a brace. Shell models buckle at 0.63 to 0.66 of the load."""
    file = member(480, 24, 0.25, (6, 0.375), M=[-2600, -100, -2600], Fy=55, braces=purlins(480, "bottom"))
    file["load"][0]["load_height"] = "top"
    return scaled(file, scale)


def random_member(seed):
    """Any kind of member that a file can describe, inside or outside the limits."""
    chance = random.Random(seed)
    pick, between = chance.choice, chance.uniform
    h = between(14, 64)
    L, x = h * pick([1.2, 3, 4.5, 6, 6, 9, 14, 33]) * between(1, 1.1), between(0.1, 0.9)
    tw, b = h / pick([30, 60, 85, 110, 130, 145, 190, 300]), h / between(1.5, 6.5)
    t = b / pick([6, 10, 14, 18, 21, 23, 32, 44])

    def flange(b, t):
        wide, thick = pick([(1, 1.4), (1, 1.9), (1.2, 1.2), (1.5, 1.2), (1.7, 2), (0.9, 1.5), (1.4, 0.9)])
        large, end = (b * wide, t * thick), L * pick([0.1, 0.2, 0.3, 0.4])
        return {
            "none": [(b, t)],
            "one": [(*large, x * L), (b, t)],
            "ends": [(*large, end), (b, t, L - end), large],
            "middle": [(b, t, end), (*large, L - end), (b, t)],
            "many": [(b, t * (1 + n / 12), L * (n + 1) / 6) for n in range(6)],
        }[pick(["none"] * 5 + ["one", "one", "ends", "ends", "middle", "many"])]

    top = flange(b, t)
    bottom = pick([top, top, flange(b * between(0.45, 2), min(t * between(0.7, 2.5), b / 4))])
    other, kink = h * pick([0.08, 0.6, 0.85, 1.3, 2.5]), h * pick([0.7, 0.95, 1.1, 1.5])
    curve = {"h": other, "shape": "parabola"}
    depth = pick(
        [h] * 7
        + [[h, other]] * 2
        + [[(0, h), (x * L, kink), (L, other)], [(0, h), (x * L, kink), (L, h)], [h, kink, 1.55 * h, 1.6 * h]]
        + [[{"at": 0, "h": h}, {"at": L, **curve}]]
        + [
            [
                {"at": 0, "h": h},
                {"at": pick([0.7, 0.85]) * L, **curve, "stiffener": pick([True, False])},
                {"at": L, "h": other},
            ]
        ]
    )
    M = 50 * b * t * h * between(0.2, 0.9) * pick([1, -1])
    shape = pick([[1, 1], [1, 0.5], [0, 1], [1, -0.6], [0, 1, 0], [1, -0.7, 1], [1, -1, 1, -1], [0.3, 1], [0, 0]])
    moment = pick([[M * share for share in shape]] * 9 + [[(0, 0), (x * L, M), (x * L, -M / 2), (L, 0)]])
    load = pick([{}] * 4 + [{"w": pick([6, -9]) * M / L**2}]) | {
        "load_height": pick(["mid-depth"] * 6 + ["top", "bottom", "shear-center"])
    }
    P = 50 * b * t * pick([0.05, 0.8])
    load |= pick([{}] * 7 + [{"axial": P}] * 3 + [{"axial": -P}, {"axial": [{"at": 0, "P": P}, {"at": L, "P": -P}]}])
    Fy = pick([36, 50, 50, 55, 65, 100])
    web = pick([[{"t": tw}]] * 7 + [[{"t": tw, "Fy": 0.72 * Fy}]] * 2 + [[{"t": tw, "to": 0.55 * L}, {"t": 1.3 * tw}]])
    return member(
        *(L, depth, web, top, bottom, moment, Fy, load, {"basis": pick(["LRFD"] * 5 + ["ASD"])}),
        straight=pick(["top", "top", "bottom", "mid-depth"]),
        fabrication=pick(["welded"] * 4 + ["rolled"]),
        braces=pick([[]] * 7 + [[{"at": 0.45 * L, "holds": pick(["top", "bottom", "both"])}]] * 2),
    )


def random_whole_member(seed):
    """A random member, with what the check of a whole member adds."""
    file, chance = random_member(seed), random.Random(-seed)
    pick, between = chance.choice, chance.uniform
    geometry, load = file["member"], file["load"][0]
    L, t_w = geometry["length"], geometry["web"][0]["t"]
    if pick([True, False, False, False]):
        as_shape(file, pick(["W14x90", "W24x55", "W40x149", "M12.5x11.6", "S24x121", "HP14x73", "W6x15"]))
    geometry["straight"] = pick([geometry["straight"], 0.3])
    reach = pick([(0, L), (0, L), (0, 0.6 * L), (0.3 * L, 0.8 * L)])
    along = {"continuous": True, "from": reach[0], "to": reach[1], "holds": pick(["top", "top", "bottom", "both"])}
    geometry["braces"] = geometry["braces"] + pick([[], [], [along]])
    if pick([True] + [False] * 4) and any(point["M"] for point in load["moment"]):
        file["check"] |= {"left_end": "fixed", "right_end": "free"}
    size = pick([{}, {"b": 14 * t_w, "t": 1.2 * t_w, "pair": pick([True, False])}, {"b": 4 * t_w, "t": 0.3 * t_w}])
    count = pick([0, 1, 2, 3, 5, 8])
    geometry["stiffeners"] = [{"at": L * n / count, **size} for n in range(count + 1)] if count else []
    if pick([True, False]):
        load["shear"] = points("V", [between(0, 600) * t_w, between(-400, 400) * t_w], L)
    if pick([True, False, False]):
        load["minor_moment"] = points("M", [between(0, 300), between(-300, 300)], L)
    return file


def composite(file, steel, long_term, short_term, kind="strength", bars=10, paths=("aashto-2024",), **deck):
    """The member under a deck, with these factored moments at each stage."""
    length = file["member"]["length"]
    stages = {"DC1": steel, "DC2": long_term, "LL": short_term}
    slab = {"width": 108, "thickness": 9, "haunch": 3.5, "fc": 4, "n": 8, "on_steel": ["DC1"], "long_term": ["DC2"]}
    return file | {
        "deck": slab | {"bars": [{"area": bars, "depth": 4, "Fy": 60}] if bars else []} | deck,
        "load": [{"name": name, "moment": points("M", M, length)} for name, M in stages.items()],
        "combination": [{"name": "LC1", "kind": kind, "factors": dict.fromkeys(stages, 1)}],
        "check": {"paths": list(paths)},
    }


def random_girder(seed):
    """A bridge girder, mostly within AASHTO's proportions, under any kind of load."""
    chance = random.Random(seed)
    pick, between = chance.choice, chance.uniform
    h = between(30, 90)
    L, tw, b = h * pick([1.2, 3, 4.5, 9]), h / pick([60, 90, 125, 145]), h / between(2.5, 5.5)
    top = (b, max(b / pick([12, 18, 23]), 1.1 * tw))
    wider, thicker = pick([(1, 1), (1.2, 1.3), (1.3, 3.5)])
    bottom = [(b * wider, top[1] * thicker)]
    bottom = pick([bottom, bottom, [(*bottom[0], 0.15 * L), (b * wider, 1.5 * bottom[0][1])]])
    depth = pick([h, h, [0.8 * h, h], [{"at": 0, "h": 0.8 * h}, {"at": L, "h": h, "shape": "parabola"}]])
    Fy = pick([50, 50, 70, 100])
    file = member(L, depth, [{"t": tw, "Fy": pick([Fy, 0.72 * Fy])}], top, bottom, Fy=Fy)
    file["member"]["stiffeners"] = pick([[], [{"at": L * n / 3} for n in range(4)]])
    if pick([True] + [False] * 7):
        as_shape(file, "W36x150")
    M = 50 * b * top[1] * h * between(0.1, 0.5)
    shapes = [[1, 1], [-1, -1], [-0.4, -1], [1, 0.5], [0.5, -1], [-0.1, -0.1]]
    diagram = pick(shapes)
    stages = [[M * k * each for each in pick([diagram] * 4 + shapes)] for k in (1, 0.3, 1.2)]
    bars = min(pick([0, 0.1, 0.2, 1.5]) * h * tw, 50)
    kind = pick(["strength"] * 4 + ["construction", "service"])
    file = composite(file, *stages, kind, bars, width=pick([60, 108, 160]), simple_span=pick([True, False, False]))
    file["combination"][0]["lateral_stress"] = pick([{}, {"top": 4, "bottom": 3}])
    return pick([file] * 3 + [{key: value for key, value in file.items() if key != "deck"}])


def unwrapped(summary):
    """A terminal summary, with each sentence that wraps back on one line."""
    return " ".join(str(summary).split())
