"""A checker's tools: extract a project, compare two, and explain a value."""
