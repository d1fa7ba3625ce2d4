"""Writes the reference pages from the registry and the input models: python docs/generate.py"""

from collections.abc import Iterable, Iterator
from pathlib import Path

from pydantic.fields import FieldInfo
from pydantic_core import PydanticUndefined

from haunch.engine.quantity import DIMENSION_NAMES
from haunch.members.reading import sizes
from haunch.members.reading.fields import Table, tables_in
from haunch.members.reading.member_files import batch_rows as schedule
from haunch.members.reading.member_files.schema import MemberFile, json_schema
from haunch.members.reading.tables import own_layout
from haunch.rules.verdict.outputs import ALIASES, VALUES
from haunch.solver.book import every_rule

HEADER = "<!-- Written by docs/generate.py. -->\n"
SIZES = {
    "FILE_BYTES": "Bytes in a TOML file",
    "TABLE_BYTES": "Bytes in a CSV, XLSX or JSON file, but for a saved result",
    "UNPACKED_BYTES": "Bytes in an XLSX file, unpacked",
    "ROWS": "Rows in a table, or members in a sweep",
    "COLUMNS": "Columns in a table",
    "LOADS": "Loads",
    "POINTS": "Points in one load",
    "PARTS": "Depth points, plates of one kind, braces, givens or claims",
    "CASES": "Loads times unbraced lengths",
    "NESTING": "Levels of nesting",
    "VALUE_CHARACTERS": "Characters in a value with its unit",
    "TEXT_CHARACTERS": "Characters in a name or note",
}


def table(title: str, head: str, rows: Iterable[Iterable[str]]) -> str:
    lines = [head.split(", "), ["---"] * len(head.split(", ")), *rows]
    return f"\n## {title}\n\n" + "".join(f"| {' | '.join(cells)} |\n" for cells in lines)


def default_of(field: FieldInfo) -> str:
    if field.is_required():
        return "required"
    if field.default in (PydanticUndefined, None, ""):
        return ""
    if isinstance(field.default, bool):
        return f"`{str(field.default).lower()}`"
    return f"`{field.default}`"


def keys(model: type[Table], within: str = "") -> Iterator[list[str]]:
    for name, field in model.fields_by_key().items():
        yield [f"`{within}{name}`", default_of(field), field.description or ""]
        for inner in tables_in(field.annotation):
            yield from keys(inner, f"{within}{name}.")


def columns(listed: dict) -> Iterator[list[str]]:
    for name, column in listed.items():
        kind = DIMENSION_NAMES.get(column.dimension, "text")
        yield [
            f"`{name}`",
            f"unless `{column.unless}`" if column.unless else "yes" if column.required else "",
            kind,
            column.meaning,
            ", ".join(each for each in column.aliases if each != name),
        ]


def pages() -> dict[str, str]:
    head = "Column, Required, Kind, Meaning, Also read as"
    values = [
        [f"`{name}`", every_rule().quantities[name].meaning, f"`{at}`" if at else ""]
        for at, names in VALUES.items()
        for name in names.split()
        if name not in ALIASES
    ]
    return {
        "input-reference.md": f"{HEADER}# Input reference\n"
        + table("Member file", "Key, Default, Meaning", keys(MemberFile))
        + table("Table of forces", head, columns(own_layout.COLUMNS))
        + table("Batch table", head, columns(schedule.COLUMNS))
        + table(
            "Size limits", "What, At most", ([words, f"{getattr(sizes, name):,}"] for name, words in SIZES.items())
        ),
        "rule-reference.md": f"{HEADER}# Limits and reported values\n\n"
        f"The registry holds {len(every_rule().rules)} rules. `haunch rules --html book.html` writes them all.\n"
        + table(
            "Limits",
            "Id, Limit, Condition, Source",
            (
                [f"`{m.id}`", m.title if m.binding else f"{m.title} (warning only)", f"`{m.text}`", str(m.cite)]
                for m in every_rule().limits
            ),
        )
        + table("Values of a check", "Name, Meaning, Read at the section of", values),
        "member.schema.json": json_schema(),
    }


if __name__ == "__main__":
    for name, text in pages().items():
        (Path(__file__).parent / name).write_text(text, "utf-8")
