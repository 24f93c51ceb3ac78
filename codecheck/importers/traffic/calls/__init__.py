"""Lists of port calls."""
