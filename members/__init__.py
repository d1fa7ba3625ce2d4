"""The member, its loads, its lengths and stations, and what a check found."""
