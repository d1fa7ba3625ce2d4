"""Renders HTML from the templates, and prints it as PDF."""
