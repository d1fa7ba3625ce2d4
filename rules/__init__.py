"""Declarations only: quantities, rules with their citations and limits, and the paths that select among them."""

# Importing the paths declares every rule, so the registry is never seen half full.
from . import paths as paths
