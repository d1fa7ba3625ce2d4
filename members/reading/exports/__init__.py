"""Reads the tables of forces that analysis programs export."""
