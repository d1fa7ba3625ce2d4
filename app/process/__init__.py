"""Deals with the operating system: output files, streams, signals and worker processes."""
