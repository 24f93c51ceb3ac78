"""Load and resistance factors for a target reliability."""
