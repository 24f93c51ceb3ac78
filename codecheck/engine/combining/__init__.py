"""Load combinations, for any member."""
