"""All the rules together, and their digest."""

import hashlib
from functools import cache
from pathlib import Path

from haunch import rules
from haunch.engine.registry import Registry
from haunch.engine.topic import Topic
from haunch.members.reading.member_files.bound_inputs import bound_quantities
from haunch.rules.paths import PATHS
from haunch.rules.paths.gamma_e_sources import SOURCES
from haunch.rules.paths.shared import COMMON

from .retired import RETIRED

TYPED = Topic("typed", "Inputs", quantities=bound_quantities())
"""The inputs that the schema of the member file declares."""


@cache
def every_rule() -> Registry:
    lists = [[TYPED], COMMON, *SOURCES.values(), *(path.topics for path in PATHS.values()), RETIRED]
    lists += [topics for path in PATHS.values() for topics in path.features.values()]
    return Registry(topic for topics in lists for topic in topics)


@cache
def rules_digest() -> str:
    """The digest of the text of every module of the rules."""
    folder, digest = Path(rules.__file__).parent, hashlib.sha256()
    for name in sorted(file.relative_to(folder).as_posix() for file in folder.rglob("*.py")):
        # Read as text, so that Windows line endings change nothing.
        digest.update(f"{name}\n{(folder / name).read_text('utf-8')}".encode())
    return digest.hexdigest()
