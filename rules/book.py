"""All the rules together. A check needs only those of its paths."""

import hashlib
from functools import cache
from pathlib import Path

from haunch.engine.registry import Registry

from .paths import PATHS
from .paths.gamma_e_sources import SOURCES
from .paths.shared import common


@cache
def every_rule() -> Registry:
    selections = [common, *SOURCES.values(), *(path.topics for path in PATHS.values())]
    selections += [variant for path in PATHS.values() for variant in path.variants.values()]
    return Registry(topic for selection in selections for topic in selection())


@cache
def rules_digest() -> str:
    """Of the text of every module here, so that it needs none of them loaded."""
    folder, digest = Path(__file__).parent, hashlib.sha256()
    for name in sorted(file.relative_to(folder).as_posix() for file in folder.rglob("*.py")):
        # Read as text, so that Windows line endings change nothing.
        digest.update(f"{name}\n{(folder / name).read_text('utf-8')}".encode())
    return digest.hexdigest()
