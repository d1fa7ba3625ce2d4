"""What changes when a member is a rolled shape from the table."""
