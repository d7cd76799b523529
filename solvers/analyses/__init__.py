"""Statics, buckling and load paths."""
