"""The same rules over many variants of a model."""
