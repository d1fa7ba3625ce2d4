"""A result in; text, HTML, PDF and tables out. Nothing here computes a design number."""
