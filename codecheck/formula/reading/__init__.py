"""Formula text to its tree, and back."""
