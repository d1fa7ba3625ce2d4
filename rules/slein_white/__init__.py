"""Slein and White (2019). A module for each section of the paper, with its equations in their order."""
