"""Reads a CSV or XLSX file into named columns with units, and a table of forces in Haunch's own layout."""
