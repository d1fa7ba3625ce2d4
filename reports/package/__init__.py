"""The calculation package: the report of one member, as HTML or PDF."""
