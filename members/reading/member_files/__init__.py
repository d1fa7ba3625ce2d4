"""Descriptions of a member: a member file, a study that varies one, or a row of a batch table."""
