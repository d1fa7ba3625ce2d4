"""AISC 360, Specification for Structural Steel Buildings. A module for each clause, named by its number."""
