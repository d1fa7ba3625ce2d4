"""The one error that bad input raises."""

import logging
import re
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_MOST_SHOWN = 60


class InputError(ValueError):
    """Bad input. `problems` holds every problem found, each with its place and cure."""

    def __init__(self, source: str, problems: Iterable[str] | str) -> None:
        self.source = source
        self.problems = [problems] if isinstance(problems, str) else list(dict.fromkeys(problems))
        super().__init__(source, self.problems)

    def __str__(self) -> str:
        shown = [printable(problem) for problem in self.problems[:_MOST_SHOWN]]
        if len(shown) == 1:
            return f"{printable(self.source)}: {shown[0]}"
        if len(self.problems) > _MOST_SHOWN:
            shown.append(f"and {len(self.problems) - _MOST_SHOWN} more")
        return "\n  - ".join([f"{printable(self.source)}: {len(self.problems)} problems", *shown])


@contextmanager
def input_from(source: str) -> Iterator[None]:
    """Turns a ValueError within the block into an InputError from this source."""
    try:
        yield
    except ValueError as error:
        raise InputError(source, str(error)) from None


def printable(text: str) -> str:
    """Replaces the control characters that could steer a terminal or break a document."""
    return _CONTROL.sub(" ", text)


def clean_name(text: str) -> str:
    """Normalises spaces and accents, so that names that look the same are equal."""
    return " ".join(unicodedata.normalize("NFC", printable(text)).split())


def warn(source: object, text: str) -> None:
    """Logs a warning about saving a file. It is not about the member, so it stays out of the result."""
    logging.getLogger("haunch").warning("haunch: warning: %s", printable(f"{source}: {text}"))


def quoted(value: object) -> str:
    text = str(value)
    return f'"{text[:57]}..."' if len(text) > 60 else f'"{text}"'
