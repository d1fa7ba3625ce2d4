"""The shorter documents: the summaries of a batch and a sweep, and the rule book."""
