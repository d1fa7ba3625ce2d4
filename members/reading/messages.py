"""Words the messages about bad input: pydantic's errors in plain words, and short lists of names and rows."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from pydantic import ValidationError

from haunch.engine.spelling import suggest
from haunch.members.errors import InputError, printable, quoted

from .fields import Table, place_of, tables_in

_MOST = 500
_PLAIN_WORDS = {
    "missing": ("missing", "add it"),
    "extra_forbidden": ("unknown key", ""),
    "greater_than": ("must be greater than zero", "correct it"),
    "less_than": ("must be a share below 1", "for 5%, write 0.05"),
    "too_short": ("is empty", "add at least one entry"),
    "list_type": ("expected a list", "put the entries in [ ]"),
    "model_type": ("expected a table", "write its keys as { key = value }"),
    "dict_type": ("expected a table", "write its keys as { key = value }"),
    "bool_type": ("write true or false", ""),
    "bool_parsing": ("write true or false", ""),
}
"""The fault and the cure, for each of pydantic's kinds of error."""


class ForcesError(InputError):
    """An input error that may end with suggested lines for the [forces] table."""

    def __init__(self, source: str, problems: Iterable[str], lines: Sequence[str] = ()) -> None:
        super().__init__(source, problems)
        self.lines = lines

    def __str__(self) -> str:
        if not self.lines:
            return super().__str__()
        advice = "Check these lines, and put them at the end of the member file in place of its `forces`:"
        return "\n".join([super().__str__(), "", advice, "", *map(printable, self.lines)])


class Problem(NamedTuple):
    location: tuple[int | str, ...]
    kind: str
    """pydantic's name for it."""
    fault: str
    cure: str

    @property
    def place(self) -> str:
        return place_of(self.location)

    def sentence(self, prefix: str = "") -> str:
        """Returns the message after its place in the file. `prefix` goes before the place, as in "column "."""
        message = f"{self.fault}; {self.cure}" if self.cure else self.fault
        return f"{prefix}{self.place}: {message}" if self.location else message


def problems_in(error: ValidationError) -> list[Problem]:
    errors = error.errors(include_url=False)[:_MOST]
    return [Problem(found["loc"], found["type"], *_plain_words(found)) for found in errors]


def _plain_words(found: Mapping[str, Any]) -> tuple[str, str]:
    if found["type"] in _PLAIN_WORDS:
        return _PLAIN_WORDS[found["type"]]
    if found["type"] == "too_long":
        return f"has more than the limit of {found['ctx']['max_length']} entries", "use fewer"
    return found["msg"].removeprefix("Value error, "), ""


def problems_of(error: ValidationError, root: type[Table]) -> list[str]:
    """Returns a message for each validation error, with help on unknown and missing keys. `root` is the model."""
    return [problem.sentence() + _help_with_key(problem, root) for problem in problems_in(error)]


def _help_with_key(problem: Problem, root: type[Table]) -> str:
    if problem.kind not in ("missing", "extra_forbidden"):
        return ""
    key = str(problem.location[-1])
    fields = _table_at(problem.location[:-1], root).fields_by_key()
    if problem.kind == "missing":
        return f". {fields[key].description or ''}".rstrip()
    homes = _tables_with_key(root, key)
    hint = f" It belongs {homes[0]}." if len(homes) == 1 else suggest(key, fields)
    return f".{hint} The keys here are: {', '.join(fields)}"


def _table_at(location: tuple[int | str, ...], root: type[Table]) -> type[Table]:
    table = root
    for part in location:
        if isinstance(part, str) and part in table.fields_by_key():
            table = next(iter(tables_in(table.fields_by_key()[part].annotation)), table)
    return table


def _tables_with_key(model: type[Table], key: str, within: str = "") -> list[str]:
    """Describes each place in the file where this key is allowed."""
    found = []
    if key in model.fields_by_key():
        found.append(f"under [{within}]" if within else "at the top, before any [table]")
    for name, info in model.fields_by_key().items():
        for table in tables_in(info.annotation):
            found += _tables_with_key(table, key, f"{within}.{name}".lstrip("."))
    return found


def listing(items: Sequence[str], most: int = 8) -> str:
    """Joins items as "a, b and c", and counts those beyond the first `most`."""
    if len(items) > most:
        return f"{', '.join(items[:most])} and {len(items) - most} more"
    if len(items) > 1:
        return f"{', '.join(items[:-1])} and {items[-1]}"
    return "".join(items)


def quoted_list(names: Iterable[object], most: int = 8) -> str:
    return listing([quoted(name) for name in names], most)


def rows_named(numbers: Sequence[int]) -> str:
    return f"{'row' if len(numbers) == 1 else 'rows'} {listing([str(number) for number in numbers])}"
