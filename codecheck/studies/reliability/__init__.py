"""Limit states with random variables, and the reliability study. Other studies build on them."""
