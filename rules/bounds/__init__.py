"""Bounds that the buckling analysis puts on the standards' formulas."""
