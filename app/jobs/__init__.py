"""Checks a member file, a batch or a sweep with the solver, and finds what its verdict rests on."""
