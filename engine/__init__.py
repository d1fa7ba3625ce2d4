"""Quantities, rules, limits, their graph, evaluation and trace. Nothing here knows about steel."""
