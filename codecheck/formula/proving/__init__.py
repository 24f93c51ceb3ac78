"""Prove a formula's dimensions and axes before any number is computed."""
