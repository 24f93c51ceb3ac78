"""Ground motions and time histories."""
