"""Reinforced concrete sections."""
