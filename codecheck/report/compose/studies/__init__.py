"""A study's chapter."""
