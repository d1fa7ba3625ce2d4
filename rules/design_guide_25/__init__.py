"""AISC Design Guide 25. Its method for flexure is in slein_white, as that paper states it."""
