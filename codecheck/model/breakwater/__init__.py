"""A caisson breakwater and its sea."""
