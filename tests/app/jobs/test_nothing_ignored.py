"""Each key of the schema either can change the result, or is named beside the verdict. New keys need no edit here."""

import copy
import random

import pytest
from builders import composite, member, purlins

import haunch
from haunch.members.reading.member_files.schema import MemberFile

SCHEMA = MemberFile.model_json_schema()
OWN_TESTS = ("format", "units", "forces", "forces_load_height", "given", "claim", "check.paths", "member.length")
"""These choose what is read or run, or need a file or a quantity's name."""
MOST_MEMBERS = 2
"""Each key is tried on so many of the members that take it, chosen by its name."""
NUMBERS = (0.3, 1.2, 7, 45, 150, 5000)


def rafter():
    load = {"w": 0.03, "axial": 20, "lateral_stress": {"top": 2}}
    stiffeners = [{"every": 40, "b": 3, "t": 0.375}]
    web, flange = [{"t": 0.25, "to": 100}, {"t": 0.1875}], [(8, 0.625, 100), (8, 0.5)]
    return member(
        240, [30, 20], web, flange, M=[-2400, 600], load=load, braces=purlins(240, "top"), stiffeners=stiffeners
    )


def girder(path, M):
    file = composite(member(240, 54, 0.5, (16, 1), stiffeners=[{"every": 80}]), M, M / 4, 1.2 * M, paths=[path])
    file["combination"][0]["lateral_stress"] = {"top": 3, "bottom": 3}
    return file


def whole_bridge():
    studs = [{"from": 1, "to": 239, "every": 12, "per_row": 3, "d": 0.875}]
    file = composite(member(240, 54, 0.5, (16, 1)), [0, 900, 0], [0, 200, 0], [0, 900, 0], studs=studs)
    file["load"] += [
        {"name": name, "moment": [{"at": 0, "M": 100}, {"at": 240, "M": 300}], "shear": 20}
        for name in ("Truck", "Spare")
    ]
    detail = {"flange": "bottom", "category": "E"}
    file["member"]["details"] = [detail | {"at": 20}, detail | {"every": 30, "from": 50, "to": 110}]
    return file | {"bridge": {"DC": ["DC1"], "fatigue": ["Truck"], "adtt_sl": 900}}


def beam():
    file = member(check={"paths": ["aisc360-16"]}, braces=[{"holds": "top", "continuous": True}])
    file["member"] = {"length": 180, "shape": "W18x50", "braces": file["member"]["braces"]}
    return file


def frame_member():
    """With each part whose keys are valid only together."""
    load = {"axial": -60, "concentrated": [{"at": 60, "R": 70}]}
    points = [{"at": 60, "bearing": 2, "b": 6, "t": 0.5}, {"at": 60, "flange": "bottom"}, {"at": 66, "bearing": 2}]
    file = member(150, M=[-1500, 600], load=load, load_points=points, stiffeners=[{"at": 60, "b": 3, "t": 0.375}])
    row = {"flange": "bottom", "count": 2, "diameter": 0.875}
    file["member"]["holes"] = [row | {"at": 120}, row | {"every": 10, "from": 110, "to": 140}]
    file["member"]["knees"] = [{"end": "left", "width": 24, "t": 0.1875}]
    return file | {"steel": {"Fy": 50, "Fu": 65}}


MEMBERS = [
    frame_member(),
    whole_bridge(),
    rafter(),
    girder("aashto-2024", 9000),
    girder("aashto-2017", -9000),
    girder("dg25", 6000),
    beam(),
]


def forms(schema):
    """The plain forms that a value may take, looking through references, unions and lists."""
    schema = SCHEMA["$defs"][schema["$ref"].split("/")[-1]] if "$ref" in schema else schema
    if "anyOf" in schema:
        return [form for each in schema["anyOf"] for form in forms(each)]
    return [each | {"listed": True} for each in forms(schema["items"])] if "items" in schema else [schema]


def table_form(schema):
    return next((form for form in forms(schema) if "properties" in form), None)


def keys(table, place=()):
    for key, schema in table["properties"].items():
        if ".".join((*place, key)) not in OWN_TESTS:
            inner = table_form(schema)
            yield from keys(inner, (*place, key)) if inner else [(*place, key)]


def samples(schema, now):
    """Values to try for a key that now has this one."""
    if isinstance(now, dict):
        return [{name: 1.5 * factor for name, factor in now.items()}]
    found = [now * factor for factor in (0.5, 1.1)] if type(now) in (int, float) else []
    for form in forms(schema):
        by_type = {
            "boolean": [True, False],
            "number": NUMBERS,
            "integer": [1],
            "string": ["LL", "Spare", "W24x55", "manual", "ft", "kip-ft"],
        }
        values = [*form.get("enum", by_type.get(form.get("type"), ()))]
        found += [[value] for value in values] if form.get("listed") else values
    return [value for value in found if value != now and value != schema.get("default")]


def variants(table, schema, place):
    """The table with each sample for the key at this place. A table that is missing is made, with any position."""
    key, *rest = place
    schema = schema["properties"][key]
    if not rest:
        return [table | {key: value} for value in samples(schema, table.get(key))]
    form, now = table_form(schema), table.get(key)
    required = [{name: 60 if name == "at" else size for name in form.get("required", ())} for size in (7, 500)]
    if not form.get("listed"):
        return [table | {key: each} for each in variants(now or required[0], form, rest)]
    parts = now if isinstance(now, list) else []
    lists = [[*parts[:n], each, *parts[n + 1 :]] for n, part in enumerate(parts) for each in variants(part, form, rest)]
    for start in (*required, {"at": 60}, {"every": 60}):
        for each in variants(start, form, rest):
            lists += [[each], [each | {"at": 0}, each | {"at": 240}]]
    return [table | {key: each} for each in lists]


def outcome(file):
    result = haunch.check(copy.deepcopy(file))
    saved = result.to_dict()
    return saved["not_used"], (
        saved["checks"],
        saved["warnings"],
        saved["title"],
        result._calculation.project,
        result._calculation.display,
    )


@pytest.fixture(scope="module")
def before():
    return [outcome(file)[1] for file in MEMBERS]


@pytest.mark.parametrize("place", list(keys(SCHEMA)), ids=".".join)
def test_a_typed_key_can_change_the_result_or_is_named(place, before):
    tried = 0
    numbered = list(enumerate(MEMBERS))
    random.Random(".".join(place)).shuffle(numbered)
    for number, file in numbered:
        is_valid = is_heeded = False
        for variant in variants(file, SCHEMA, place):
            try:
                not_used, after = outcome(variant)
            except haunch.InputError:
                continue
            names = [".".join(part.partition("[")[0] for part in each.split(".")) for each in not_used]
            is_valid, is_heeded = (
                True,
                after != before[number] or any(".".join(place).startswith(each) for each in names),
            )
            if is_heeded:
                break
        assert is_heeded or not is_valid, f"on member {number}, the key changes nothing and is not named"
        tried += is_valid
        if tried == MOST_MEMBERS:
            break
    assert tried, "no member here takes any of the samples for this key"


def test_a_lateral_stress_in_a_flange_that_the_deck_holds_is_named():
    result = haunch.check(girder("aashto-2024", 9000))
    assert "combination[1].lateral_stress.top" in result.to_dict()["not_used"]
    assert "Typed, but not needed:" in str(result) and "Typed, but not needed:" in result.to_html()
