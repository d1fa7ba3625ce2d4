"""Describes the form to the page. Its fields, help and choices are read from the member file's schema."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from haunch.engine.quantity import DIMENSIONS, UNIT_SYSTEMS
from haunch.members.reading.member_files.schema import ALL, MemberFile
from haunch.rules.paths import PATHS
from haunch.rules.paths.gamma_e_sources import SOURCES
from haunch.rules.vocabulary.glossary import GLOSSARY

Schema = dict[str, Any]

SECTIONS = {
    "Member": "title units member.length steel.Fy member.shape",
    "Plates": "member.web_depth member.web member.top_flange member.bottom_flange member.straight member.fabrication "
    "steel.E steel.G",
    "Braces and stiffeners": "member.braces member.stiffeners member.continues",
    "Supports, knees and holes": "member.supports member.load_points member.weld member.knees member.holes steel",
    "Loads": "load forces forces_load_height",
    "Deck and combinations": "deck bridge member combination",
    "Check": "check",
    "Claims and given values": "claim given",
    "Report": "project report",
}
"""The keys in each section of the form. A table's name stands for its remaining keys. Unlisted keys go last."""

_FOLDED_SECTIONS = {"Supports, knees and holes", "Deck and combinations", "Claims and given values", "Report"}
_RARE = {
    "": "format warnings",
    "steel": "E G",
    "member": "straight fabrication continues",
    "member.web_depth": "stiffener",
    "member.web": "Fy",
    "member.top_flange": "Fy",
    "member.bottom_flange": "Fy",
    "member.braces": "from to in_construction kind strength stiffness",
    "member.stiffeners": "from to Fy clip",
    "member.load_points": "every from to rotation_held b t",
    "member.holes": "every from to U",
    "member.knees": "Fy",
    "load": "shear minor_moment concentrated lateral_stress kind",
    "combination": "lateral_stress",
    "forces": "sheet element_lengths columns loads upside_down joints_checked",
    "deck": "simple_span noncomposite mean_thickness",
    "deck.studs": "Fu height",
    "member.details": "every from to",
    "bridge": "fracture_critical",
    "check": "gamma_e shear keep_torsion left_end right_end continuous in_plane_length add_centroid_shift",
    "claim": "load path segment at flange tolerance",
    "given": "load path segment at flange",
}
"""The keys of each table that are shown only on request, or when they have a value."""
_WIDGETS = {
    "load": "cards",
    "combination": "cards",
    "claim": "cards",
    "given": "cards",
    "forces": "export",
    "deck": "optional",
    "bridge": "optional",
    "check.paths": "paths",
    "combination.factors": "factors",
    "deck.on_steel": "loads",
    "deck.long_term": "loads",
    **dict.fromkeys(["bridge.DC", "bridge.DW", "bridge.live", "bridge.fatigue"], "loads"),
}
_SHORT_LABEL = 14


@cache
def form() -> list[Schema]:
    schema = MemberFile.model_json_schema()
    unplaced = {field["key"]: field for field in _children(schema, "", schema["$defs"])}
    sections: list[Schema] = [
        {
            "title": title,
            "folded": title in _FOLDED_SECTIONS,
            "fields": [field for place in places.split() for field in _take(place, unplaced)],
        }
        for title, places in SECTIONS.items()
    ]
    sections[-1]["fields"] += [field for key in list(unplaced) for field in _take(key, unplaced)]
    return sections


def _take(place: str, unplaced: dict[str, Schema]) -> Iterator[Schema]:
    """Removes a key's or a table's fields from `unplaced`, and yields each with its path in the file."""
    table, _, key = place.partition(".")
    if unplaced[table]["kind"] != "table":
        yield unplaced.pop(table) | {"path": [table]}
        return
    fields = unplaced[table]["fields"]
    for field in [each for each in fields if key in ("", each["key"])]:
        fields.remove(field)
        yield field | {"path": [table, field["key"]]}


def _children(table: Schema, place: str, definitions: Schema) -> list[Schema]:
    fields = [
        _field(key, schema, f"{place}.{key}".lstrip("."), definitions)
        | {"required": key in table.get("required", ()), "rare": key in _RARE.get(place, "").split()}
        for key, schema in table["properties"].items()
    ]
    # An engineer writes a plate as its width by its thickness.
    keys = list(table["properties"])
    if "b" in keys:
        fields.insert(keys.index("t") - (keys.index("b") < keys.index("t")), fields.pop(keys.index("b")))
    return fields


def _field(key: str, schema: Schema, place: str, definitions: Schema) -> Schema:
    options = list(_options(schema, definitions))
    by_type = {option.get("type"): option for option in reversed(options)}
    text = schema.get("description", "").replace("`", "")
    field = {"key": key, "label": _label(key, text), "help": text, "default": schema.get("default"), **_unit(options)}
    if "array" in by_type:
        items = list(_options(by_type["array"]["items"], definitions))
        if "properties" in items[0]:
            fields = _children(items[0], place, definitions)
            field |= {"kind": "rows", "fields": fields, "or_one_value": "number" in by_type}
            if key == "moment":
                field["help"] += f" {fields[1]['help']}"
        else:
            field |= {"kind": "list", "numbers": bool(_unit(items)), **_unit(items)}
    elif "properties" in by_type.get("object", {}):
        field |= {"kind": "table", "fields": _children(by_type["object"], place, definitions)}
    elif "boolean" in by_type:
        field["kind"] = "choice" if "null" in by_type else "flag"
        field["choices"] = [[True, "yes"], [False, "no"]]
    else:
        choices = _choices(place) or [[name, name] for option in options for name in option.get("enum", ())]
        is_number = bool(by_type.keys() & {"number", "integer", None})
        field |= {"kind": "number" if is_number else "choice" if choices else "text", "choices": choices}
    if place in _WIDGETS:
        field |= {"kind": _WIDGETS[place], "choices": _choices(place), "help": re.sub(", as in .*", ".", text)}
    return field


def _options(schema: Schema, definitions: Schema) -> Iterator[Schema]:
    """Yields each type that a schema allows, with references resolved."""
    if "$ref" in schema:
        yield definitions[schema["$ref"].rpartition("/")[2]]
    elif "anyOf" in schema:
        shared = {"dimension": schema["dimension"]} if "dimension" in schema else {}
        yield from (each | shared for option in schema["anyOf"] for each in _options(option, definitions))
    else:
        yield schema


def _unit(options: list[Schema]) -> Schema:
    for option in options:
        if "dimension" in option:
            labels = {name: units.bare_label(DIMENSIONS[option["dimension"]]) for name, units in UNIT_SYSTEMS.items()}
            return {"unit": {name: label.replace("^2", "²") for name, label in labels.items()}}
    return {}


def _label(key: str, text: str) -> str:
    """Returns a field's label. A symbol such as Fy gets the first words of its help, if they make a short name."""
    is_symbol = (len(key) == 1 or key[0].isupper() or key == "fc") and "_" not in key
    opening = re.split(r"[.,;:]| of ", text)[0]
    if is_symbol and len(opening) <= _SHORT_LABEL and not re.match(r"Positive|Its |Compression is|The ", opening):
        return f"{opening} {key}"
    return key if is_symbol else key.replace("gamma_e", "source of γe").replace("_", " ").capitalize()


def _choices(place: str) -> list[list[str]]:
    """Returns the choices of paths or γe sources for a field. They come from the rules, not the schema."""
    paths = [[path.name, path.title] for path in PATHS.values()]
    sources = [[name, GLOSSARY.terms.get(name, name)] for name in SOURCES]
    every = [ALL, "Every other path that covers the member"]
    choices = {"check.paths": [*paths, every], "check.gamma_e": sources, "claim.path": paths, "given.path": paths}
    return choices.get(place, [])
