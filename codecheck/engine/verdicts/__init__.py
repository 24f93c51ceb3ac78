"""From demand and capacity to a verdict. This code decides whether a gap becomes a pass."""
