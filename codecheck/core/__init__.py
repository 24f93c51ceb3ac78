"""Errors, two-language text, safe reading and writing, limits, and YAML with line numbers."""
