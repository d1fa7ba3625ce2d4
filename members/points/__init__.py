"""Measures the places along a member that have checks of their own, such as supports, holes and braces."""
