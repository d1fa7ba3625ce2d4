"""AASHTO LRFD Bridge Design Specifications. A module for each article, named by its number."""
