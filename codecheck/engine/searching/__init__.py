"""Solve, integrate and find peaks, by working part of a calculation again."""
