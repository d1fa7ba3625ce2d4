"""Limits on the size of input. Each is far above real use, and lets an absurd file be refused quickly."""

FILE_BYTES = 5_000_000
"""A member or study file."""
TABLE_BYTES = 100_000_000
"""A CSV, XLSX or JSON file. A saved result has no limit."""
UNPACKED_BYTES = 500_000_000
ROWS = 500_000
COLUMNS = 200
LOADS = 1_000
POINTS = 5_000
"""Moment points in one load."""
PARTS = 500
"""Depth points, plates of one kind, braces, givens or claims."""
MEMBERS = 200
"""In one project."""
CASES = 50_000
"""Loads times unbraced lengths."""
NESTING = 20
VALUE_CHARACTERS = 80
TEXT_CHARACTERS = 2_000
MAGNITUDE = 1e15
LEAST = 1e-6
"""A size or a stress below this counts as zero."""
