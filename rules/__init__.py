"""Declarations only: quantities, rules with their citations and limits, and the paths that select among them."""
