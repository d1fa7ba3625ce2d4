"""A job into checks and their steps."""
