"""Quantities as an engineer types them, their units and their dimensions."""
