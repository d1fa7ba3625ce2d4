"""Section properties, the buckling analyses, and the guards that Haunch adds to every method."""
