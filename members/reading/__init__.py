"""Reads member files, tables and exports into validated members and loads."""
