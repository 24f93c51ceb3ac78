"""A rule set's chapter: its formulas, worked steps and tables."""
