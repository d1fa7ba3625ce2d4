"""Input models and readers, geometry, stations, unbraced lengths and the buckling analysis."""
