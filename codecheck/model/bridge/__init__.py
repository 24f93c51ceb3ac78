"""A bridge: its piers and spans, their forces, and the waterway and site."""
