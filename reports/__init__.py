"""Turns a calculation into text, HTML, PDF and data files. Nothing here computes a design number."""
