"""Compares results with claims, saved results, published values and one another."""
