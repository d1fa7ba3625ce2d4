"""Finds the name that a mistyped one was meant to be."""

import difflib
import re
import unicodedata
from collections.abc import Iterable


def suggest(name: str, known: Iterable[str]) -> str:
    """Returns ' Did you mean "x"?' for the nearest known name, or "" if none is near."""
    folded = {_fold(candidate): candidate for candidate in known}
    near = difflib.get_close_matches(_fold(name), folded, n=1, cutoff=0.6)
    return f' Did you mean "{folded[near[0]]}"?' if near else ""


def _fold(name: str) -> str:
    spelt = re.sub("[α-ω]", lambda letter: unicodedata.name(letter[0]).split()[-1], name[:100])
    return spelt.lower().replace("_", "").replace("-", "").replace(" ", "")
