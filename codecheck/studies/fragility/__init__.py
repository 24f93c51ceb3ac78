"""The probability of failure against an intensity."""
